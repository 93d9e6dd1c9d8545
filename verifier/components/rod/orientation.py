"""An orientation left out: the readings in which the weight may matter, with bounds that spare most their run."""

import math
from collections.abc import Iterator

from verifier.components.rod import terms
from verifier.components.rod.cross_sections import GRAVITY, UNKNOWN_EDGE, density_of
from verifier.components.rod.inputs import Rod
from verifier.components.rod.members import Member
from verifier.components.rod.walls import thin_walls
from verifier.mechanics.beam import PINNED, RIGID, Joint, Link, Span, Support, find_mechanism
from verifier.mechanics.buckling import elastic_buckling
from verifier.sheet.sheet import Sheet
from verifier.sheet.text import _

_NEGLIGIBLE = 0.01  # of a stress or a force
_PIECES = 4  # of a segment, for the closer bound on buckling
_SAFETIES = (terms.YIELD_SAFETY, terms.ELASTIC_SAFETY, terms.BUCKLING_SAFETY, terms.WALL_SAFETY)
_DOUBT = _("No orientation is given, so the rod was taken as weightless.")
_CURE = _("Give the orientation: horizontal, standing or hanging.")

Floors = dict[str, float]  # the least that each safety can be in a reading; empty where that is not known


def question_orientation(sheet: Sheet, rod: Rod, ends: list[list[Member]]) -> None:
    common = density_of(rod.material) if rod.material else math.nan
    weights = [
        (density_of(segment.material) if segment.material else common) * GRAVITY * member.area
        for segment, member in zip(rod.segments, ends[0], strict=True)
    ]
    if rod.bends or rod.cycles or rod.has_threads:
        upright = {way: Floors() for members in ends for way, _floors in _upright({}, rod, members, weights)}
        readings = {"horizontal": Floors()} | upright
    else:
        safeties = {term.name: float(sheet[term.name]) for term in _SAFETIES if term.name in sheet}
        readings = dict(
            [*_horizontal(safeties, rod, ends[0], max(weights)), *_upright(safeties, rod, ends[0], weights)]
        )
    for way, floors in readings.items():
        sheet.second_reading("orientation", _DOUBT, {"orientation": way}, _CURE, floors)


def _upright(safeties: Floors, rod: Rod, members: list[Member], weights: list[float]) -> Iterator[tuple[str, Floors]]:
    """A weight that adds at most a share to every force lowers no safety by more than that share."""
    carried = share = squashing = 0.0
    for member, weight in zip(reversed(members), reversed(weights), strict=True):
        carried += weight * member.length
        share = max(share, carried / abs(member.force) if member.force else math.inf)
        squashing = max(squashing, carried / (member.area * member.yield_strength))
    if share <= _NEGLIGIBLE:
        return
    floors = {name: safety / (1 + share) for name, safety in safeties.items()} if share < math.inf else {}
    if all(member.force > 0 for member in members):
        if floors and _needs_a_closer_bound(safeties, rod, share):
            least = _least_standing_safety(rod, members, weights)
            floors |= dict.fromkeys((terms.ELASTIC_SAFETY.name, terms.BUCKLING_SAFETY.name), least)
        # A rod that buckles keeps no safety against yield.
        yield "standing", floors if floors.get(terms.ELASTIC_SAFETY.name, 0) > 1 else {}
    elif share > 1 or any(member.force > 0 for member in members):
        # Where tension steadies the rod, a weight that slackens it may cost more than its share.
        yield "standing", {}
    if squashing > _NEGLIGIBLE / 10 and any(member.force <= 0 for member in members):
        yield "hanging", floors


def _needs_a_closer_bound(safeties: Floors, rod: Rod, share: float) -> bool:
    """Where the share leaves the usual limit open. Both buckling safeties are one while every segment stays elastic."""
    elastic = safeties[terms.ELASTIC_SAFETY.name]
    is_open = elastic / (1 + share) < terms.USUAL_BUCKLING_SAFETY <= elastic
    return is_open and rod.inelastic == "johnson" and 2 * elastic * (1 + share) <= safeties[terms.YIELD_SAFETY.name]


def _least_standing_safety(rod: Rod, members: list[Member], weights: list[float]) -> float:
    """Each piece is given the force at its foot, which is the greatest in it."""
    spans, carried = [], 0.0
    for member, weight in zip(reversed(members), reversed(weights), strict=True):
        step, rigidity = member.length / _PIECES, member.modulus * member.second_moment
        forces = [member.force + carried + weight * step * count for count in range(_PIECES, 0, -1)]
        spans.append([Span(step, rigidity, force) for force in forces])
        carried += weight * member.length
    found = elastic_buckling(rod.links(spans[::-1]))
    return found.factor * (1 - found.relative_error)


def _horizontal(safeties: Floors, rod: Rod, members: list[Member], weight: float) -> Iterator[tuple[str, Floors]]:
    """The sag is bounded at the loads times the usual limit, so that the factor at first yield is bounded too."""
    relief = 1 - terms.USUAL_YIELD_SAFETY / safeties[terms.ELASTIC_SAFETY.name]
    length, rigidities = _longest_bay(rod), [member.modulus * member.second_moment for member in members]
    moment = weight * length**2 / (8 * relief) if relief > 0 else math.inf
    slope = moment * length / (2 * min(rigidities))
    if (pull := -max(member.force for member in members)) > 0 and _is_pinned_at_its_ends(rod):
        moment, slope = min(moment, weight * max(rigidities) / pull), min(slope, weight * length / (2 * pull))
    if flexibility := _flexibility_of_springs(rod):
        overturning = weight * sum(segment.length for segment in rod.segments) ** 2
        slope += overturning * flexibility / relief if relief > 0 else math.inf
    if slope > terms.STEEPEST:
        yield "horizontal", {}
        return
    floors, walls, matters = dict(safeties), thin_walls(rod), False
    for segment, member in zip(rod.segments, members, strict=True):
        edge = UNKNOWN_EDGE * math.sqrt(member.second_moment / member.area) if segment.area else segment.depth / 2
        sag, axial = moment * edge / member.second_moment, abs(member.stress)
        matters = matters or sag > _NEGLIGIBLE * axial
        for term, limit in ((terms.YIELD_SAFETY, member.yield_strength), (terms.WALL_SAFETY, walls.get(member.number))):
            if limit:
                floors[term.name] = min(floors[term.name], limit / (axial + sag))
    if matters:
        yield "horizontal", floors if floors[terms.YIELD_SAFETY.name] >= terms.USUAL_YIELD_SAFETY else {}


def _flexibility_of_springs(rod: Rod) -> float:
    """Their rotation for a unit of moment, where the rod would tip without them. A lateral one acts on a lever."""
    springs: list[float | None] = [segment.joint_stiffness for segment in rod.segments]
    lever = min(segment.length for segment in rod.segments)
    for support in filter(None, (rod.base, *(segment.support for segment in rod.segments))):
        springs.append(support.rotational_stiffness)
        if support.lateral_stiffness:
            springs.append(support.lateral_stiffness * lever**2)
    if not any(springs):
        return 0.0
    bare = [_without_spring(link) for link in rod.links([[Span(1, 1, 0)]] * len(rod.segments))]
    return sum(1 / stiffness for stiffness in springs if stiffness) if find_mechanism(bare) else 0.0


def _without_spring(link: Link) -> Link:
    if isinstance(link, Support):
        return Support(*(RIGID if own == RIGID else 0 for own in (link.lateral, link.rotational)))
    return Joint(0) if isinstance(link, Joint) else link


def _is_pinned_at_its_ends(rod: Rod) -> bool:
    *inner, last = rod.segments
    plain = all(segment.support is None and segment.joint_stiffness is None for segment in inner)
    return plain and last.support is not None and rod.base.springs == last.support.springs == PINNED


def _longest_bay(rod: Rod) -> float:
    """The length l for which q·l²/8 bounds the moment. An overhang counts twice, and a joint may make all of it one."""
    bays, held = [0.0], rod.base.springs.lateral == RIGID
    for segment in rod.segments:
        bays[-1] += segment.length
        if segment.support and segment.support.springs.lateral == RIGID:
            bays.append(0.0)
    if len(bays) + held < 3 or any(segment.joint_stiffness is not None for segment in rod.segments):
        return 2 * sum(bays)
    return max(*bays, 2 * bays[-1], 0 if held else 2 * bays[0])

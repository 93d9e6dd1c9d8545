"""The most that its weight can do to a rod, found without solving for its bending. `weights` are per length."""

import math
from typing import NamedTuple

from verifier.components.rod.inputs import Rod
from verifier.components.rod.members import Member
from verifier.mechanics.beam import FIXED, FREE, PINNED, RIGID, Joint, Link, Span, Support, find_mechanism
from verifier.mechanics.buckling import elastic_buckling

_PIECES = 4  # of a standing segment


class Sag(NamedTuple):
    moment: float
    slope: float


def least_standing_safety(rod: Rod, members: list[Member], weights: list[float]) -> float:
    """Each piece is given the force at its foot, which is the greatest in it."""
    spans, carried = [], 0.0
    for member, weight in zip(reversed(members), reversed(weights), strict=True):
        step, rigidity = member.length / _PIECES, member.modulus * member.second_moment
        forces = [member.force + carried + weight * step * count for count in range(_PIECES, 0, -1)]
        spans.append([Span(step, rigidity, force) for force in forces])
        carried += weight * member.length
    found = elastic_buckling(rod.links(spans[::-1]))
    return found.factor * (1 - found.relative_error)


def greatest_sag(rod: Rod, members: list[Member], weights: list[float], factor: float, critical: float) -> Sag:
    """Lying down, with its loads times anything from 1 to `factor`. It buckles at `critical` times its loads."""
    relief, weight = 1 - factor / critical, max(weights)
    if relief <= 0:
        return Sag(math.inf, math.inf)
    length, rigidities = _longest_bay(rod), [member.modulus * member.second_moment for member in members]
    moment = weight * length**2 / (8 * relief)
    slope = moment * length / (2 * min(rigidities))
    pull, ends = -members[0].force, _ends_of_single_bay(rod)
    if ends == (PINNED, PINNED) and pull > 0 and all(member.force == -pull for member in members):
        return Sag(min(moment, weight * max(rigidities) / pull), min(slope, weight * length / (2 * pull)))
    if ends == (FIXED, FREE) and (closer := _sag_of_cantilever(members, weights, factor)):
        return closer
    lengths = [segment.length for segment in rod.segments]
    slope += weight * sum(lengths) ** 2 * _flexibility_of_springs(rod) / relief
    if _has_joints(rod):  # a short link spans what the rest sags
        slope *= max(1, sum(lengths) / (2 * min(lengths)))
    return Sag(moment, slope)


def _sag_of_cantilever(members: list[Member], weights: list[float], factor: float) -> Sag | None:
    """With V the weight beyond a section, the slope obeys (E·J·θ′)′ + N·θ = −V. It is positive, and grows with N.

    Compression adds at most θ_max·∫N to the moment, and so `gain`·θ_max to the slope. A pull T keeps θ below V/T.
    A moment M fades no faster than V, so it turns the rod by M²/(2·V·E·J) or more, which bounds M too.
    """
    shear = moment = push = slope = gain = stiffest = 0.0
    for member, weight in zip(reversed(members), reversed(weights), strict=True):
        length, rigidity, force = member.length, member.modulus * member.second_moment, factor * max(member.force, 0)
        slope += length / rigidity * (moment + shear * length / 2 + weight * length**2 / 6)
        gain += length / rigidity * (push + force * length / 2)
        moment += shear * length + weight * length**2 / 2
        shear, push, stiffest = shear + weight * length, push + force * length, max(stiffest, rigidity)
    if (pull := -max(member.force for member in members)) > 0:
        return Sag(min(moment, shear * math.sqrt(2 * stiffest / pull)), min(slope, shear / pull))
    return Sag(moment + push * slope / (1 - gain), slope / (1 - gain)) if gain < 1 else None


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


def _ends_of_single_bay(rod: Rod) -> tuple[Support, Support] | None:
    *inner, last = rod.segments
    if any(segment.support or segment.joint_stiffness is not None for segment in inner):
        return None
    return rod.base.springs, last.support.springs if last.support else FREE


def _has_joints(rod: Rod) -> bool:
    return any(segment.joint_stiffness is not None for segment in rod.segments)


def _longest_bay(rod: Rod) -> float:
    """The length l for which q·l²/8 bounds the moment. An overhang counts twice.

    A joint, or a support that holds only against rotation, may make all of it one.
    """
    bays, held, slides = [0.0], rod.base.springs.lateral == RIGID, False
    for segment in rod.segments:
        bays[-1] += segment.length
        if segment.support and segment.support.springs.lateral == RIGID:
            bays.append(0.0)
        elif segment.support and segment.support.springs.rotational:
            slides = True
    if len(bays) + held < 3 or slides or _has_joints(rod):
        return 2 * sum(bays)
    return max(*bays, 2 * bays[-1], 0 if held else 2 * bays[0])

"""Finding where along one input the verdict changes.

A grid is tried first. Then points are added between neighbours that differ, between neighbours that fail for
different reasons, and around any peak of the margin that might reach past zero.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from verifier.studies.trials import State, Study, Trial, TrialCheck
from verifier.studies.variables import Variable, typed
from verifier.units.kinds import TEMPERATURE

PRECISION = 1e-4  # relative, of the end of a passing stretch
ROUGH = 0.02  # of the other ends
MOST_TRIALS = 600
_DECADES = (0, 0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.5, 2)  # to either side of the present value
_KELVINS = (0, 10, 20, 35, 50, 75, 100, 150, 200)
_POINTS = 21


class Sample(NamedTuple):
    at: float
    trial: Trial


@dataclass(frozen=True)
class Stretch:
    """Neighbouring samples with one verdict."""

    samples: Sequence[Sample]
    before: Trial | None  # just outside; None at an end of the search
    after: Trial | None

    @property
    def low(self) -> float:
        return self.samples[0].at

    @property
    def high(self) -> float:
        return self.samples[-1].at

    @property
    def state(self) -> State:
        states = [sample.trial.state for sample in self.samples]
        return "fail" if "fail" in states else states[0]

    @property
    def ends(self) -> list[float | None]:
        return [self.low if self.before else None, self.high if self.after else None]


def usual_grid(variable: Variable) -> list[float] | None:
    """Around the present value, or over the usual values of an input that has none."""
    measure, present = variable.measure, variable.present
    if present and variable.kind == TEMPERATURE:
        return [at for step in _KELVINS for at in (present - step, present + step) if at > 0]
    if present:
        return [present * 10 ** (sign * decades) for decades in _DECADES for sign in (-1, 1)]
    return grid_between(variable, *usual) if (usual := measure.usual_for(variable.kind)) else None


def grid_between(variable: Variable, low: float, high: float) -> list[float]:
    grid = (np.geomspace if low * high > 0 else np.linspace)(low, high, _POINTS).tolist()
    if low * high <= 0:  # even steps alone would miss what happens at small values
        grid += [0, *(end * 10**-decades for end in (low, high) for decades in (1.5, 2, 2.5, 3, 4))]
    return [*grid, *(at for at in variable.band or () if low < at < high)]


def searched(
    study: Study, grid: Iterable[float], precision: float = PRECISION, known: Iterable[Stretch] = ()
) -> list[Stretch]:
    (variable,) = study.variables
    whole = variable.measure.whole
    first = sorted({float(round(at)) if whole else float(f"{at:.12g}") for at in grid})
    search = _Search(precision, 1.0 if whole else 1e-9 * (first[-1] - first[0]), whole)
    tried = dict(samples_of(known))
    samples = search.run(lambda at: tried.get(at) or study([typed(at, variable.kind)]), [*tried, *first])
    groups = [list(group) for _kind, group in groupby(samples, key=lambda sample: _kind(sample.trial))]
    return [
        Stretch(group, before[-1].trial if before else None, after[0].trial if after else None)
        for before, group, after in zip([None, *groups], groups, [*groups[1:], None], strict=False)
    ]


def samples_of(stretches: Iterable[Stretch]) -> list[Sample]:
    return [sample for stretch in stretches for sample in stretch.samples]


def obstacles(samples: Iterable[Sample]) -> list[TrialCheck]:
    """A few checks such that one of them is unmet in every valid sample, the most widespread first."""
    left = [unmet for sample in samples if (unmet := _causes(sample.trial))]
    found = []
    while left:
        checks = [check for unmet in left for check in unmet]
        paths = [check.path for check in checks]
        found.append(commonest := checks[paths.index(max(dict.fromkeys(paths), key=paths.count))])
        left = [unmet for unmet in left if all(check.path != commonest.path for check in unmet)]
    return found


def _causes(trial: Trial) -> list[TrialCheck]:
    """Checks that lack their value after a failure are not its cause."""
    return [check for check in trial.unmet if check.verdict == "fail"] or trial.unmet


def _kind(trial: Trial) -> State:
    """The sliver in which a margin is within the numerical error counts to the failing stretch beside it."""
    marginal = trial.state == "inconclusive" and all(check.margin is not None for check in trial.unmet)
    return "fail" if marginal else trial.state


def _least_margin(trial: Trial) -> float:
    margins = [math.nan if check.margin is None else check.margin for check in trial.checks]
    return float(np.min(margins)) if margins else math.nan


@dataclass(frozen=True)
class _Search:
    precision: float
    finest: float
    whole: bool

    def run(self, trial_at: Callable[[float], Trial], wanted: Sequence[float]) -> list[Sample]:
        tried: dict[float, Trial] = {}
        samples: list[Sample] = []
        rounds = 0
        while wanted and len(tried) < MOST_TRIALS:
            tried |= {at: trial_at(at) for at in wanted}
            samples, rounds = [Sample(at, tried[at]) for at in sorted(tried)], rounds + 1
            # Interpolation stalls at a jump, so after a while every other round halves.
            more = {*self._between(samples, halve=rounds > 4 and rounds % 2 == 1), *self._around_peaks(samples)}
            wanted = sorted(more - tried.keys())
        return samples

    def _between(self, samples: Sequence[Sample], halve: bool) -> Iterator[float]:
        for a, b in pairwise(samples):
            kinds = {_kind(a.trial), _kind(b.trial)}
            if "pass" in kinds:
                if len(kinds) == 2 and (width := _width(a, b)) > self.precision:
                    share = None if halve else _crossing(a.trial, b.trial)
                    # A step past the estimate closes the gap from both sides.
                    past = max(0.06 * min(width, 1), 0.45 * self.precision / width)
                    yield from self._at(a, b, 0.5 if share is None else np.clip(0.5, share - past, share + past))
                continue
            reasons = [{(check.path, check.side) for check in own.trial.unmet} for own in (a, b)]
            apart = any(reasons) and not reasons[0] & reasons[1]
            figured = apart and all(reasons) and all(side for _path, side in reasons[0] | reasons[1])
            if (apart or len(kinds) == 2) and _width(a, b) > (
                self.precision if figured else max(ROUGH, 8 * self.precision)
            ):
                yield from self._at(a, b, 0.5)

    def _around_peaks(self, samples: Sequence[Sample]) -> Iterator[float]:
        margins = [_least_margin(sample.trial) for sample in samples]
        for index in range(1, len(samples) - 1):
            left, middle, right = margins[index - 1 : index + 2]
            nearest = left * middle > 0 < right * middle and abs(middle) < min(abs(left), abs(right))
            if nearest and 2 * abs(middle) < max(abs(left), abs(right)):
                for a, b in pairwise(samples[index - 1 : index + 2]):
                    if _width(a, b) > 10 * self.precision:
                        yield from self._at(a, b, 0.5)

    def _at(self, a: Sample, b: Sample, share: float) -> Iterator[float]:
        if b.at - a.at > self.finest:
            at = float(a.at * (b.at / a.at) ** share if a.at * b.at > 0 else a.at + share * (b.at - a.at))
            yield min(max(round(at), a.at + 1), b.at - 1) if self.whole else float(f"{at:.12g}")


def _width(a: Sample, b: Sample) -> float:
    return (b.at - a.at) / max(abs(a.at), abs(b.at))


def _crossing(a: Trial, b: Trial) -> float | None:
    """The share of the way from `a` to `b` at which the passing one of them would stop passing."""
    passing, other = (a, b) if a.state == "pass" else (b, a)
    margins = {check.path: check.margin for check in passing.checks}
    shares = [
        start / (start - check.margin)
        for check in other.unmet
        if check.margin and check.margin < 0 and (start := margins.get(check.path)) is not None
        if math.isfinite(start - check.margin)
    ]
    return None if not shares else min(shares) if passing is a else 1 - min(shares)

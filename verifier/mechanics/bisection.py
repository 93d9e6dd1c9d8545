"""Bisection that is sped up by secants, for a margin that may be undefined beyond its root."""

import math
from collections.abc import Callable

_MOST_SECANTS = 20  # at a double root they are slower than halving


def last_positive(
    margin: Callable[[float], float | None], low: float, at_low: float, high: float, width: float
) -> float:
    """The lower end of a bracket of relative `width` in which `margin` stops being positive.

    It is `at_low` > 0 at `low` ≥ 0, and None or not positive at `high`. Each trial lies where a secant through the last
    two known margins meets zero. The secant only proposes: the sign alone moves the bracket.
    """
    last, at_last, trial, secants = low, at_low, 2 * low, _MOST_SECANTS
    while high - low > width * low:
        if not (secants > 0 and low < trial < high):
            trial = (low + high) / 2
        secants -= 1
        if (found := margin(trial)) is None:
            high = trial
            continue
        low, high = (trial, high) if found > 0 else (low, trial)
        falls = at_last > found if trial > last else at_last < found
        step = (trial - last) * found / (at_last - found) if falls else math.copysign(math.inf, found)
        least = trial * width / 2  # so that the bracket also closes from the other side
        last, at_last = trial, found
        trial += max(step, least) if found > 0 else min(step, -least)
    return low

"""What a drawn Kaplan–Meier curve must have in common with its numbers. Rules FG-1 to FG-3, FG-5.

These need no steps, so they also hold for a curve that a journal has redrawn.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

from .identities import Span


class RiskCount(NamedTuple):
    """A printed number at risk, with or without those who leave at exactly this time."""

    time: float
    at_risk: int


class Fall(NamedTuple):
    """A drop to `survival`. One that is drawn as a slope may stand for several steps."""

    start: float
    end: float
    survival: float


@dataclass(frozen=True)
class Staircase:
    """Corners (time, survival) in order of time, each within both errors of the true curve."""

    corners: Sequence[tuple[float, float]]
    time_error: float
    survival_error: float

    @cached_property
    def times(self) -> list[float]:
        return [time for time, _ in self.corners]

    @cached_property
    def falls(self) -> list[Fall]:
        first = self.corners[0]
        start = [(0.0, 1.0)] if first[1] < 1 - self.survival_error else []
        return [
            Fall(time, later, lower)
            for (time, survival), (later, lower) in pairwise([*start, *self.corners])
            if survival - lower > self.survival_error / 100
        ]

    def around(self, time: float) -> Span:
        """Give all that S(t−) and S(t) can be. Past the curve's end, they can only be lower."""
        before = bisect_left(self.times, time - self.time_error) - 1
        after = bisect_right(self.times, time + self.time_error)
        levels = [survival for _, survival in self.corners[max(before, 0) : after + 1]]
        high = (max(levels) if before >= 0 else 1) + self.survival_error
        is_past_end = time - self.time_error > self.times[-1]
        return Span(0 if is_past_end else min(levels) - self.survival_error, high)


def first_rise(stairs: Staircase) -> tuple[float, float, float] | None:
    """Give the time at which the curve has risen, with its levels before and then. Rule FG-1."""
    lowest = 1.0
    for time, survival in stairs.corners:
        if survival > lowest + 2 * stairs.survival_error:
            return time, lowest, survival
        lowest = min(lowest, survival)
    return None


def outside_envelope(
    stairs: Staircase, counts: Sequence[RiskCount]
) -> tuple[RiskCount, RiskCount] | None:
    """Give the two counts between which the curve falls most in excess of them. Rule FG-2."""
    levels = {count: stairs.around(count.time) for count in counts}

    def excess(pair: tuple[RiskCount, RiskCount]) -> float:
        earlier, later = pair
        if levels[earlier].low <= 0:
            return -math.inf
        return later.at_risk - earlier.at_risk * levels[later].high / levels[earlier].low

    worst = max(combinations(counts, 2), key=excess, default=None)
    return worst if worst and excess(worst) > 1e-9 else None


def falls_with_nobody(stairs: Staircase, counts: Sequence[RiskCount]) -> RiskCount | None:
    """Give a count of 0 after which the curve still falls. Rule FG-3."""
    last = stairs.corners[-1][1] + stairs.survival_error
    empty = (count for count in counts if not count.at_risk)
    return next((count for count in empty if stairs.around(count.time).low > last), None)


def outlasts_curve(stairs: Staircase, counts: Sequence[RiskCount]) -> RiskCount | None:
    """Give a count of patients who are still at risk after the curve has ended. Rule FG-3."""
    end = stairs.times[-1] + stairs.time_error
    return next((count for count in counts if count.at_risk and count.time > end), None)


def allows_quantile(stairs: Staircase, share: float, time: Span | None) -> bool:
    """Tell whether this share can have failed at that time, or never for None. Rule FG-5."""
    if time is None:
        return stairs.around(math.inf).high >= 1 - share
    return stairs.around(time.low).high >= 1 - share >= stairs.around(time.high).low

"""What no survival curve can do, whatever its data and its ties. Rules BD-1, BD-2 and BD-10."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from .identities import Span
from .monotone import AT, BEFORE, Bound, Falling, Sources


class Known(NamedTuple):
    """A printed number, or one that follows from the printed numbers in `sources`."""

    span: Span
    sources: Sources = ()

    @property
    def floor(self) -> Bound:
        return Bound(self.span.low, self.sources)

    @property
    def ceiling(self) -> Bound:
        return Bound(self.span.high, self.sources)

    def minus(self, other: "Known") -> "Known":
        return Known(self.span.minus(other.span), self.sources + other.sources)

    def since(self, earlier: "Known") -> "Known":
        """The rise in a running total, in which the terms of both cancel."""
        both = set(self.sources) & set(earlier.sources)
        span, sources = self.minus(earlier)
        return Known(span, tuple(source for source in sources if source not in both))

    def over(self, other: "Known") -> "Known":
        return Known(self.span.over(other.span), self.sources + other.sources)


class Landmark(NamedTuple):
    """What is printed of a curve at one time. None is not printed."""

    time: float
    survival: Known | None = None
    at_risk: Known | None = None  # With or without those who leave at exactly this time.
    failed: Known | None = None  # Events so far, those at this time included.
    error: Known | None = None  # Greenwood's, where 0 < S < 1.
    tied: float = math.inf  # The most events that are supposed to fall at exactly this time.


class Summary(NamedTuple):
    """What is printed of one curve."""

    landmarks: Sequence[Landmark] = ()  # In order of time.
    quantiles: Sequence[tuple[float, Known]] = ()  # p and its time, infinite if not reached.
    subjects: Known | None = None
    events: Known | None = None


def survival_of(summary: Summary) -> Falling:
    """S is at least 1 − p before its p-quantile, and at most 1 − p from then on. BD-1, BD-2."""
    rates = [
        ((landmark.time, AT), landmark.survival)
        for landmark in summary.landmarks
        if landmark.survival
    ]
    floors = [(moment, rate.floor) for moment, rate in rates]
    ceilings = [(moment, rate.ceiling) for moment, rate in rates]
    for p, (time, sources) in summary.quantiles:
        floors.append(((time.low, BEFORE), Bound(1 - p, sources)))
        if math.isfinite(time.high):
            ceilings.append(((time.high, AT), Bound(1 - p, sources)))
    return Falling(floors, ceilings, 0, 1)


def between(function: Falling, time: float) -> Known:
    """The span in which a falling function must lie at this time."""
    floor, ceiling = function.at_least((time, AT)), function.at_most((time, AT))
    return Known(Span(floor.value, ceiling.value), floor.sources + ceiling.sources)


def area(survival: Falling, tau: Span) -> tuple[Bound, Bound]:
    """The areas under the lowest and under the highest curve. Rule BD-2."""
    times = {time for (time, _), _ in (*survival.floors, *survival.ceilings) if time > 0}
    least, most = Bound(0), Bound(0)
    for start, end in pairwise([0, *sorted(time for time in times if time < tau.low), tau.low]):
        least = least.plus(end - start, survival.at_least((end, BEFORE)))
    for start, end in pairwise([0, *sorted(time for time in times if time < tau.high), tau.high]):
        most = most.plus(end - start, survival.at_most((start, AT)))
    return least, most


def least_error_of_log_ratio(events: Sequence[float]) -> float:
    """For a Cox model, from the events of each of two arms, or of both together. Rule BD-10."""
    each = events if len(events) == 2 else [events[0] / 2] * 2
    return math.sqrt(sum(1 / count for count in each))

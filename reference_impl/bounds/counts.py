"""What a Kaplan–Meier curve's counts allow, for any ties. Rules BD-3 to BD-9.

They hold without late entry or weights. Then two more things never rise: the number not yet
censored, and the cohort M = n / S(t−), which is the number of subjects that the n at risk stand
for. Each printed count or error puts a floor or a ceiling on them.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from .curves import Known, Landmark, Summary, between, survival_of
from .identities import NOISE, Span, exceeds, greenwood_sum
from .monotone import (
    AFTER,
    AT,
    BEFORE,
    START,
    Bound,
    Conflict,
    Falling,
    Moment,
    TimedBound,
    higher,
    lower,
)

ZERO, ONE = Known(Span(0, 0)), Known(Span(1, 1))
ORIGIN = Landmark(-math.inf, survival=ONE, failed=ZERO)


class CountBounds:
    """A summary's counts and errors, held against its survival.

    With `stepwise`, Greenwood's sum is also taken from one landmark to the next.
    """

    def __init__(self, summary: Summary, *, stepwise: bool = True) -> None:
        self.summary, self.stepwise = summary, stepwise
        self.survival = survival_of(summary)
        self.counted = [ORIGIN, *(landmark for landmark in summary.landmarks if landmark.failed)]
        if summary.events:
            self.counted.append(Landmark(math.inf, failed=summary.events))
        # Events so far never fall, so their negative never rises.
        unfailed = [
            ((landmark.time, AT), ZERO.minus(landmark.failed))
            for landmark in self.counted
            if landmark.failed
        ]
        self.unfailed = _falling(unfailed, -math.inf, 0)
        self.estimates = {
            landmark.time: (landmark.survival, landmark.error)
            for landmark in summary.landmarks
            if landmark.survival and landmark.error
        }
        self.cohort = self._cohort()

    def conflicts(self) -> list[Conflict]:
        """The conflicts under the first rule that has any, as later ones would repeat them."""
        for conflicts in (
            self.unfailed.conflicts("BD-3"),
            self._uncensored().conflicts("BD-3"),
            self._falls_without_events(),
            self.cohort.conflicts("BD-5"),
            self._total_events(),
            self._not_whole(),
        ):
            if found := list(conflicts):
                return found
        return []

    def _uncensored(self) -> Falling:
        """Those at risk and those who failed earlier are N less the censored. Rule BD-3."""
        subjects = self.summary.subjects
        floors = [
            ((landmark.time, AT), landmark.failed.floor)
            for landmark in self.counted
            if landmark.failed
        ]
        ceilings = [(START, subjects.ceiling)] if subjects else []
        for landmark in self.summary.landmarks:
            if landmark.at_risk:
                earlier = self.unfailed.at_most((landmark.time, BEFORE))
                floors.append(((landmark.time, AT), landmark.at_risk.floor.plus(-1, earlier)))
                so_far = self.unfailed.at_least((landmark.time, AT))
                ceilings.append(((landmark.time, AT), landmark.at_risk.ceiling.plus(-1, so_far)))
        return Falling(floors, ceilings, 0, math.inf)

    def _stretches_with_events(self) -> Iterator[tuple[float, float, Known, Known]]:
        """The start and end of each stretch whose events are known, those events, and S's fall."""
        stretches = [
            *pairwise(self.counted),
            *((ORIGIN, landmark) for landmark in self.counted[2:]),
        ]
        for first, last in stretches:
            if first.failed and last.failed:
                before = first.survival or between(self.survival, first.time)
                fall = before.minus(last.survival or between(self.survival, last.time))
                yield first.time, last.time, last.failed.since(first.failed), fall

    def _falls_without_events(self) -> Iterator[Conflict]:
        """Rule BD-4."""
        for _, _, events, fall in self._stretches_with_events():
            if events.span.high < 1 and exceeds(fall.span.low, 0):
                yield Conflict("BD-4", Bound(1, fall.sources), events.ceiling)

    def _cohort(self) -> Falling:
        """Rule BD-5. An average of M is at most its first value, and at least its last."""
        floors: list[TimedBound] = []
        ceilings: list[TimedBound] = []
        if subjects := self.summary.subjects:
            ceilings.append((START, subjects.ceiling))
        for landmark in self.summary.landmarks:
            if landmark.at_risk:
                floor, ceiling = self._cohort_at(landmark, landmark.at_risk)
                floors.append(((landmark.time, AT), floor))
                ceilings.append(((landmark.time, AFTER), ceiling))
        for start, end, average in self._averages():
            floors.append(((start, AFTER), average.floor))
            ceilings.append(((end, AT), average.ceiling))
        return Falling(floors, ceilings, 0, math.inf)

    def _cohort_at(self, landmark: Landmark, at_risk: Known) -> tuple[Bound, Bound]:
        """M is n / S(t−), and also (n − d) / S(t). Rule BD-5."""
        time = landmark.time
        before, now = self.survival.at_most((time, BEFORE)), self.survival.at_most((time, AT))
        since = self.unfailed.at_most((time, BEFORE)).plus(-1, self.unfailed.at_least((time, AT)))
        survivors = at_risk.floor.plus(-1, lower(Bound(landmark.tied), since))
        floor = higher(_quotient(at_risk.floor, before, 0), _quotient(survivors, now, 0))
        return floor, _quotient(at_risk.ceiling, self.survival.at_least((time, AT)), math.inf)

    def _averages(self) -> Iterator[tuple[float, float, Known]]:
        """Over a stretch, events / ΔS and Δ(1/S) / ΔG are averages of M. Rules BD-6 and BD-7."""
        for start, end, events, fall in self._stretches_with_events():
            yield start, end, events.over(fall)
        for time, estimate in self.estimates.items():
            yield ORIGIN.time, time, _effective_size(*estimate)
        if self.stepwise:
            for start, end in pairwise(self.estimates):
                yield start, end, _size_between(self.estimates[start], self.estimates[end])

    def _total_events(self) -> Iterator[Conflict]:
        """The events are ∑ M ΔS over the steps of the curve. Rule BD-8."""
        events = self.summary.events
        if not events:
            return
        too_many = (
            bound for bound in self._fewest_events() if exceeds(bound.value, events.span.high)
        )
        if fewest := next(too_many, None):
            yield Conflict("BD-8", fewest, events.ceiling)
        too_few = (bound for bound in self._most_events() if exceeds(events.span.low, bound.value))
        if most := next(too_few, None):
            yield Conflict("BD-8", events.floor, most)

    def _fewest_events(self) -> Iterator[Bound]:
        """The curve falls as late as it may, when M is least. Ever larger bounds."""
        sizes = {(time, AT): _effective_size(*pair).floor for time, pair in self.estimates.items()}
        total, level = Bound(0), 1.0
        for moment, ceiling in self.survival.ceilings:
            if ceiling.value < level:
                total = total.plus(level - ceiling.value, self.cohort.at_least(moment))
                total, level = total.citing(ceiling), ceiling.value
                if moment in sizes:  # BD-7: the events so far are at least this size × (1 − S).
                    total = higher(total, Bound(0).plus(1 - level, sizes[moment]).citing(ceiling))
                yield total

    def _most_events(self) -> Iterator[Bound]:
        """The curve falls as early as it may, when M is largest. Ever smaller bounds."""
        total, level, since = Bound(0), 1.0, START
        for moment, _ in self.survival.floors:
            floor, size = self.survival.at_least(moment), self.cohort.at_most(since)
            yield total.plus(level, size)
            total = total.plus(level - floor.value, size).citing(floor)
            level, since = floor.value, _just_after(moment)
            if moment == (math.inf, BEFORE):  # A quantile that is never reached.
                yield total

    def _not_whole(self) -> Iterator[Conflict]:
        """Where nobody is censored, N S is a whole number. Rule BD-9."""
        subjects, events = self.summary.subjects, self.summary.events
        if not (subjects and events and events.span.low == subjects.span.high):
            return
        for landmark in self.summary.landmarks:
            if landmark.survival:
                low, high = (subjects.span.high * end for end in landmark.survival.span)
                if exceeds(low, whole := math.floor(high * (1 + NOISE))):
                    counts = subjects.sources + events.sources
                    yield Conflict(
                        "BD-9", Bound(low, landmark.survival.sources), Bound(whole, counts)
                    )


def _effective_size(survival: Known, error: Known) -> Known:
    """S (1 − S) / se². Rule BD-7."""
    low, high = survival.span
    variances = [s * (1 - s) for s in (low, high, min(max(0.5, low), high))]
    size = Span(min(variances), max(variances)).over(error.span.squared())
    return Known(size, error.sources + survival.sources)


def _size_between(first: tuple[Known, Known], last: tuple[Known, Known]) -> Known:
    """Δ(1/S) / ΔG, from S and its error at two times. Rule BD-7."""
    earlier, later = (
        Known(greenwood_sum(survival.span, error.span), error.sources)
        for survival, error in (first, last)
    )
    return ONE.over(last[0]).minus(ONE.over(first[0])).over(later.minus(earlier))


def _falling(values: Sequence[tuple[Moment, Known]], least: float, most: float) -> Falling:
    floors = [(moment, value.floor) for moment, value in values]
    return Falling(floors, [(moment, value.ceiling) for moment, value in values], least, most)


def _just_after(moment: Moment) -> Moment:
    return moment[0], moment[1] + 1


def _quotient(above: Bound, below: Bound, otherwise: float) -> Bound:
    if below.value <= 0:
        return Bound(otherwise)
    return Bound(above.value / below.value, above.sources + below.sources)

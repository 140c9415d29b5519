"""Who is at risk, who has the event and who is censored, at each time. Rules RISK-1 to RISK-8."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .arithmetic import Real, arithmetic_for
from .records import Conventions, ExactTime, Subject, Undefined, Weight


class RiskSet(NamedTuple):
    """How many are at risk just before a time, and how many of them leave at it, and how."""

    time: ExactTime
    at_risk: Real
    events: Real
    censored: Real


def is_counted(subject: Subject, conventions: Conventions) -> bool:
    """Whether it is ever at risk. Rules DATA-3 and RISK-6."""
    if not subject.weight or subject.entry != subject.time:
        return bool(subject.weight)
    from_start = subject.entry == 0 and conventions["entry_zero"] == "from-start"
    return from_start or conventions["entry_at_exit"] == "counted"


class RiskTable:
    """Iterating gives a risk set for every exit time, and for every time in `also_at`."""

    def __init__(
        self,
        subjects: Iterable[Subject],
        conventions: Conventions,
        also_at: Iterable[ExactTime] = (),
    ) -> None:
        self.conventions = conventions
        self.from_start: Weight = 0
        self.events: dict[ExactTime, Weight] = {}
        self.censored: dict[ExactTime, Weight] = {}
        self.entering: dict[ExactTime, Weight] = {}
        self.momentary: dict[ExactTime, Weight] = {}  # At risk for the instant of their exit alone.
        for subject in subjects:
            self._count(subject)
        exits = self.events | self.censored
        if not exits:
            raise Undefined("nobody is ever at risk (rule DATA-8)")
        self.times = sorted(exits, key=float)  # Nearly right, and much the quicker for decimals.
        self.times.sort()  # RISK-8: times that differ, however little, are not tied.
        self.first_time, self.last_time = self.times[0], self.times[-1]
        if others := {time for time in also_at if time not in exits}:
            self.times = sorted([*self.times, *others])
        self.number = arithmetic_for(len(self.times))

    def _count(self, subject: Subject) -> None:
        time, event, entry, weight = subject
        if not weight:  # DATA-3
            return
        if entry is None:  # RISK-4
            self.from_start += weight
        elif entry < time:
            self.entering[entry] = self.entering.get(entry, 0) + weight
        elif is_counted(subject, self.conventions):
            self.momentary[time] = self.momentary.get(time, 0) + weight
        else:
            return
        leaving = self.events if event else self.censored
        leaving[time] = leaving.get(time, 0) + weight

    def __iter__(self) -> Iterator[RiskSet]:
        number = self.number
        few = lru_cache(number)  # The same small counts come again and again.
        for time, at_risk, events, censored in self.counts():
            yield RiskSet(time, number(at_risk), few(events), few(censored))

    def counts(self) -> Iterator[tuple[ExactTime, Weight, Weight, Weight]]:
        """The risk sets in exact counts, whatever the table's size."""
        at_risk = self.from_start
        waiting = sorted(self.entering, reverse=True)
        enter_at_zero = self.times[0] == 0 and 0 in self.entering
        if enter_at_zero and self.conventions["entry_zero"] == "from-start":  # RISK-4
            at_risk += self.entering[waiting.pop()]
        for time in self.times:
            while waiting and waiting[-1] < time:  # RISK-3: strictly before.
                at_risk += self.entering[waiting.pop()]
            at_risk += self.momentary.get(time, 0)
            events, censored = self.events.get(time, 0), self.censored.get(time, 0)
            yield time, at_risk, events, censored
            at_risk -= events + censored  # RISK-2: the censored leave after the events.

    def is_unknown_at(self, time: ExactTime) -> bool:
        """Whether `time` is past a censored last time, where curves are undefined. Rule KM-4."""
        return (
            time > self.last_time
            and self.last_time in self.censored
            and self.conventions["after_last"] == "undefined"
        )

"""The risk sets of several groups side by side, from which they are compared. Rule GR-1."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .records import Conventions, ExactTime, Subject, Weight
from .risk_table import RiskTable

Stratum = Sequence[Sequence[Subject]]  # The subjects of each group, in one order for all strata.


class EventTime(NamedTuple):
    """Each group's counts at a time when any of them has an event."""

    time: ExactTime
    at_risk: Sequence[Weight]
    events: Sequence[Weight]
    rows: int  # How many rows of data hold those events, whatever their weights.


class GroupTable:
    """Two or more groups, numbered from 0. Everyone given must be at risk at some time."""

    def __init__(self, strata: Sequence[Stratum], conventions: Conventions) -> None:
        self.conventions = conventions
        self.groups = range(len(strata[0]))
        self.strata = [list(_event_times(stratum, conventions)) for stratum in strata]
        self.event_times = [counts for stratum in self.strata for counts in stratum]
        weights = [
            [subject.weight for stratum in strata for subject in stratum[group]]
            for group in self.groups
        ]
        self.sizes: list[Weight] = [sum(of_group) for of_group in weights]
        self.has_whole_weights = not any(w % 1 for of_group in weights for w in set(of_group))


def _event_times(stratum: Stratum, conventions: Conventions) -> Iterator[EventTime]:
    rows = Counter(subject.time for subjects in stratum for subject in subjects if subject.event)

    def counts(subjects: Sequence[Subject]) -> list[tuple[Weight, Weight]]:
        if not subjects:
            return [(0, 0)] * len(rows)
        table = RiskTable(subjects, conventions, also_at=rows)
        return [(n, d) for time, n, d, _ in table.counts() if time in rows]

    for time, *by_group in zip(sorted(rows), *map(counts, stratum), strict=True):
        at_risk, events = zip(*by_group, strict=True)
        yield EventTime(time, at_risk, events, rows[time])

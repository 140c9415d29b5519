"""The counts beside a curve at chosen times, as in the table under a plot. Rule RISK-9."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import accumulate, pairwise
from typing import cast

from .arithmetic import Real
from .records import Conventions, ExactTime, Subject


def still_followed(
    subjects: Iterable[Subject], chosen: Iterable[ExactTime]
) -> dict[ExactTime, Real]:
    """The number at risk just after each time: its exits are gone, and its entries have come."""
    moves: dict[ExactTime, Real] = defaultdict(Real)
    for subject in subjects:  # No time is negative, so -1 is before them all.
        moves[-1 if subject.entry is None else subject.entry] += subject.weight
        moves[subject.time] -= subject.weight
    return _so_far(moves, chosen)


def exits_shown(
    exits: Mapping[ExactTime, Real], chosen: Iterable[ExactTime], conventions: Conventions
) -> dict[ExactTime, Real]:
    """What stands at each chosen time, from the events, or the censorings, at every time."""
    shown = _so_far(exits, chosen)
    if conventions["exits_counted"] == "since-previous":
        return shown | {time: shown[time] - shown[before] for before, time in pairwise(shown)}
    return shown


def _so_far(counts: Mapping[ExactTime, Real], chosen: Iterable[ExactTime]) -> dict[ExactTime, Real]:
    """The sum up to and including each chosen time, in order of time."""
    times = sorted(counts)
    sums = [cast(Real, 0), *accumulate(counts[time] for time in times)]
    return {time: sums[bisect_right(times, time)] for time in sorted(set(chosen))}

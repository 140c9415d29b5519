"""The redistribution to the right of Efron (1967). Rule RD-1."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .arithmetic import Real, arithmetic_for
from .records import ExactTime, Subject, Weight


class Mass(NamedTuple):
    """The mass that ends up on one time, and the mass that lies beyond it."""

    time: ExactTime
    jump: Real
    survival: Real


def efron(subjects: Sequence[Subject]) -> Iterator[Mass]:
    """Everyone starts with 1/N, and the censored share theirs among those with a later time."""
    events: dict[ExactTime, Weight] = defaultdict(int)
    censored: dict[ExactTime, Weight] = defaultdict(int)
    for subject in subjects:
        (events if subject.event else censored)[subject.time] += subject.weight
    times = sorted(events.keys() | censored.keys())
    number = arithmetic_for(len(times))
    later: Weight = sum(subject.weight for subject in subjects)
    each = 1 / number(later)
    for time in times:
        later -= events[time] + censored[time]
        yield Mass(time, each * number(events[time]), each * number(later + censored[time]))
        if later:
            each += each * number(censored[time]) / number(later)

"""The empirical distribution of uncensored times. Rule KM-6."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from .records import ExactTime, Subject, Undefined, Weight


class Share(NamedTuple):
    """The shares of all times that are at most this time, and after it."""

    time: ExactTime
    events: Weight
    failure: Fraction
    survival: Fraction


def empirical(subjects: Sequence[Subject]) -> Iterator[Share]:
    """F(t) is the share of the times that are at most t, and S = 1 − F."""
    counts: dict[ExactTime, Weight] = defaultdict(int)
    for row, subject in enumerate(subjects):
        if not subject.event:
            raise Undefined("the empirical distribution needs uncensored times (rule KM-6)", row)
        counts[subject.time] += subject.weight
    total = sum(counts.values())
    so_far: Weight = 0
    for time in sorted(counts):
        so_far += counts[time]
        failure = Fraction(so_far, total)
        yield Share(time, counts[time], failure, 1 - failure)

"""Three tempting estimates of survival, all WRONG under censoring. Rule LT-9.

They are here so that a number computed this way can be recognised.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from .records import ExactTime, Period, Weight


class Naive(NamedTuple):
    """The three estimates of survival to the end of one interval."""

    end: ExactTime
    events_so_far: Weight
    censored_so_far: Weight
    wrong_ignoring_censoring: Fraction | None  # Too high: as if the censored never failed.
    wrong_dropping_withdrawn: Fraction | None  # Too low: as if they had left on entering.
    wrong_complete_cases: Fraction | None  # Lower still: only those seen to fail are kept.


def naive_survival(periods: Sequence[Period]) -> Iterator[Naive]:
    """1 − D/N for the events D so far, with three choices of N. Rule LT-9."""
    all_censored = sum(period.censored for period in periods)
    subjects = periods[0].entering or all_censored + sum(period.events for period in periods)
    events: Weight = 0
    censored: Weight = 0
    for period in periods:
        events += period.events
        censored += period.censored
        if period.end is not None:
            sizes = (subjects, subjects - censored, subjects - all_censored)
            estimates = (1 - Fraction(events, size) if size > 0 else None for size in sizes)
            yield Naive(period.end, events, censored, *estimates)

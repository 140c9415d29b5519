"""Sums over runs of neighbouring positions, in one pass for all the runs."""

from collections.abc import Iterable
from itertools import accumulate

# Running totals are kept as whole multiples of 1 / _SCALE. Differences of float totals would lose
# a small term that follows a large one.
_SCALE = 2.0**200

IndexRange = tuple[int, int]  # range(first, stop)


def span_sums(spans: Iterable[IndexRange], values: Iterable[float]) -> list[float]:
    """For each span, the sum of the values in it."""
    totals = [0, *accumulate(int(value * _SCALE) for value in values)]
    return [(totals[stop] - totals[first]) / _SCALE for first, stop in spans]


def covering_sums(spans: Iterable[IndexRange], amounts: Iterable[float], size: int) -> list[float]:
    """For each position, the sum of the amounts of the spans that hold it."""
    changes = [0] * (size + 1)
    for (first, stop), amount in zip(spans, amounts, strict=True):
        whole = int(amount * _SCALE)
        changes[first] += whole
        changes[stop] -= whole
    return [total / _SCALE for total in accumulate(changes[:size])]

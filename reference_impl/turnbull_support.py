"""Where Turnbull's estimate can put mass: the innermost intervals. Rules TB-2 and TB-4."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from .records import ExactTime, Interval

# A cut divides the time axis just before (0) or just after (1) a time, so that an exact time is
# an interval like any other.
Cut = tuple[ExactTime | float, int]
START: Cut = (0, 0)
END: Cut = (inf, 0)


class SupportPattern(NamedTuple):
    """A row by support numbers: the event is in range(first, stop), seen in range(entry, limit)."""

    entry: int
    first: int
    stop: int
    limit: int


class FittedMasses(NamedTuple):
    """The mass on each support interval, at the maximum of the likelihood."""

    masses: list[float]
    loose: set[int]  # The boundaries between supports across which mass moves at no cost.


def innermost(
    intervals: Iterable[Interval],
) -> tuple[list[tuple[Cut, Cut]], dict[SupportPattern, Fraction | int]]:
    """The support intervals in order, and the weight of each pattern of rows over them.

    A support interval runs from a left end to the very next right end (Turnbull 1976). Mass also
    gains by moving to before an entry or past a `latest`, so an entry counts as a right end and a
    `latest` as a left end (Frydman 1994).
    """
    rows = [(_cuts(interval), interval.weight) for interval in intervals]
    opening = {cut for (_, left, _, latest), _ in rows for cut in (left, latest)}
    closing = {cut for (entry, _, right, _), _ in rows for cut in (entry, right)}
    cuts = sorted(opening | closing)
    change = dict.fromkeys(cuts, 0)
    for (_, left, right, _), _ in rows:
        change[left] += 1
        change[right] -= 1
    supports = [
        (left, right)
        for (left, right), rows_over in zip(
            pairwise(cuts), accumulate(change.values()), strict=False
        )
        if rows_over and left in opening and right in closing
    ]
    lefts = [left for left, _ in supports]
    number = {cut: bisect_left(lefts, cut) for cut in cuts}
    patterns: dict[SupportPattern, Fraction | int] = defaultdict(int)
    for ends, weight in rows:
        patterns[SupportPattern(*(number[cut] for cut in ends))] += weight
    return supports, patterns


def _cuts(row: Interval) -> tuple[Cut, Cut, Cut, Cut]:
    """Entry, left, right and latest, with the event's interval kept inside the other two."""
    entry = START if row.entry is None else (row.entry, 1)
    latest = END if row.latest is None else (row.latest, 1)
    left = START if row.left is None else (row.left, 0 if row.left == row.right else 1)
    right = END if row.right is None else (row.right, 1)
    return entry, max(left, entry), min(right, latest), latest

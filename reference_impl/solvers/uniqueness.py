"""What the data leave open about a maximum of Turnbull's likelihood. Rules TB-1 and TB-2."""

from collections import defaultdict
from collections.abc import Iterable

from ..turnbull_support import SupportPattern
from .ascent import AscentPoint
from .spans import IndexRange, span_sums

NEGLIGIBLE = 1e-5  # A share of a row's probability that no longer ties it to a range of times.
LEVEL = 1e-9  # A slope this small, relative to its terms, counts as none.


def loose_boundaries(events: Iterable[IndexRange], point: AscentPoint) -> set[int]:
    """The boundaries at which S differs between one maximum and another.

    All maxima share the sum of x over each row's interval, and keep x at 0 where its slope is
    negative. S is fixed at a boundary if such ties bound it by S = 1 from above and from below.
    """
    at_most = [pair for first, stop in events for pair in ((first, stop), (stop, first))]
    for index, value in enumerate(point.values):
        if value <= LEVEL:
            at_most.append((index, index + 1))
        if point.slopes[index] < -LEVEL * point.gains[index]:
            at_most.append((index + 1, index))
    fixed = _reachable(at_most) & _reachable((stop, first) for first, stop in at_most)
    return set(range(len(point.values) + 1)) - fixed


def _reachable(arrows: Iterable[tuple[int, int]]) -> set[int]:
    onward = defaultdict(list)
    for source, target in arrows:
        onward[source].append(target)
    reached, waiting = {0}, [0]
    while waiting:
        for target in onward.pop(waiting.pop(), ()):
            reached.add(target)
            waiting.append(target)
    return reached


def closed_range(rows: list[SupportPattern], masses: list[float]) -> IndexRange:
    """The least likely truncation window, widened by those of the rows with events in it.

    Unless it comes to hold all the mass, shrinking its share costs nothing (Vardi 1985).
    """
    windows = [(row.entry, row.limit) for row in rows]
    _, (first, stop) = min(zip(span_sums(windows, masses), windows, strict=True))
    whole = span_sums([(row.first, row.stop) for row in rows], masses)
    while True:
        inside = span_sums([(max(row.first, first), min(row.stop, stop)) for row in rows], masses)
        tied = [(first, stop)]
        tied += [w for w, a, b in zip(windows, inside, whole, strict=True) if a > NEGLIGIBLE * b]
        wider = min(entry for entry, _ in tied), max(limit for _, limit in tied)
        if wider == (first, stop):
            return wider
        first, stop = wider

"""The masses that Turnbull's self-consistency step tends to, in a dozen rounds. Rule TB-1.

The likelihood is put in the terms in which `ascent` climbs it best, which depend on the truncation.
"""

from collections import defaultdict
from itertools import accumulate
from math import exp, expm1, log1p

from ..records import Undefined
from ..turnbull_support import Cut, FittedMasses, SupportPattern
from .ascent import MOST_ROUNDS, TOLERANCE, AscentPoint, Objective, maximise
from .spans import IndexRange, covering_sums
from .uniqueness import NEGLIGIBLE, closed_range, loose_boundaries


def accelerated(
    shares: dict[SupportPattern, float], supports: list[tuple[Cut, Cut]]
) -> FittedMasses:
    size = len(supports)
    if all(row.limit == size for row in shares):
        reasons = [f"survival reaches 0 at {end}, before others enter" for _, (end, _) in supports]
        return _fit_hazards(shares, reasons)
    if any(row.entry for row in shares):
        return _fit_masses(shares, supports)
    # Right truncation is delayed entry with time running backwards.
    mirrored = {SupportPattern(*(size - k for k in reversed(row))): shares[row] for row in shares}
    reasons = [
        f"no mass is left before {start}, where other rows are truncated"
        for (start, _), _ in reversed(supports)
    ]
    masses, loose = _fit_hazards(mirrored, reasons)
    return FittedMasses(masses[::-1], {size - boundary for boundary in loose})


def _fit_hazards(shares: dict[SupportPattern, float], reasons: list[str]) -> FittedMasses:
    """Without right truncation, in x = the fall of log S at each support but the last.

    A row adds log(1 − exp(−x summed over its interval)), less the x that it is known to have
    survived. That is concave, so the maximum is global. `reasons` words a failure at each support.
    """
    size = len(reasons) - 1
    survivors = covering_sums([(row.entry, row.first) for row in shares], shares.values(), size)
    events: dict[IndexRange, float] = defaultdict(float)
    for row, share in shares.items():
        if row.stop <= size:
            events[row.first, row.stop] += share
    start = []
    for deaths, alive, reason in zip(_spread(events, size), survivors, reasons, strict=False):
        if deaths and not alive:
            raise Undefined(f"the likelihood has no maximum: {reason}")
        # The product-limit estimate if every time is exact (TB-3), and otherwise a first guess.
        start.append(log1p(deaths / alive) if deaths else 0.0)
    # The data say nothing of a gap in the risk set. Any cost keeps it empty, as RISK-7 does.
    costs = [alive or 1.0 for alive in survivors]
    point = _converged(
        maximise(Objective([*events], [*events.values()], costs, True), start), shares
    )
    reached = [exp(-total) for total in accumulate(point.values, initial=0.0)]
    hazards = [*(-expm1(-value) for value in point.values), 1.0]
    masses = [share * hazard for share, hazard in zip(reached, hazards, strict=True)]
    return FittedMasses(masses, loose_boundaries(events, point))


def _fit_masses(
    shares: dict[SupportPattern, float], supports: list[tuple[Cut, Cut]]
) -> FittedMasses:
    """With truncation on both sides, in the masses themselves. The maximum may be a local one.

    Scaling all masses changes nothing, so log(total) − total is added, which is largest at 1.
    """
    size = len(supports)
    events: dict[IndexRange, float] = defaultdict(float)
    terms: dict[IndexRange, float] = defaultdict(float, {(0, size): 1.0})
    for row, share in shares.items():
        events[row.first, row.stop] += share
        terms[row.first, row.stop] += share
        terms[row.entry, row.limit] -= share
    objective = Objective([*terms], [*terms.values()], [1.0] * size, False)
    point = maximise(objective, _spread(events, size))
    first, stop = closed_range(list(shares), point.values)
    if sum(point.values[:first]) + sum(point.values[stop:]) > NEGLIGIBLE:
        raise Undefined(
            "the likelihood has no single maximum: the rows with events from "
            f"{supports[first][0][0]} to {supports[stop - 1][1][0]} could not have been seen "
            "at other times, so nothing fixes their share"
        )
    return FittedMasses(_converged(point, shares).values, set())


def _spread(events: dict[IndexRange, float], size: int) -> list[float]:
    """Each row's weight in equal parts over the supports in its interval."""
    parts = [share / (stop - first) for (first, stop), share in events.items()]
    return covering_sums(events, parts, size)


def _converged(point: AscentPoint, shares: dict[SupportPattern, float]) -> AscentPoint:
    """The maximum, with 0 for each value too small to hold any part of any row."""
    if not point.is_maximum():
        raise Undefined(
            f"no convergence: the conditions for a maximum did not hold to {TOLERANCE:g} "
            f"within {MOST_ROUNDS} rounds"
        )
    lightest = min(shares.values())
    values = [
        value if value * max(1, gain / lightest) > TOLERANCE else 0.0
        for value, gain in zip(point.values, point.gains, strict=True)
    ]
    return point._replace(values=values)

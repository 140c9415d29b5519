"""Turnbull's estimate for censored and truncated data. Rules TB-1 to TB-4.

Row i has its event in a set A_i, and was seen only because the event lay in a set B_i. The estimate
puts masses p_j on the support intervals so as to maximise ∏ P(A_i) / P(B_i).

Turnbull (1976), with the support as corrected by Frydman (1994).
"""

from collections.abc import Callable, Iterable
from itertools import accumulate, pairwise
from typing import NamedTuple

from .records import ExactTime, Interval, Undefined
from .solvers.turnbull import accelerated
from .turnbull_support import END, START, Cut, FittedMasses, SupportPattern, innermost

SETTLED = 1e-12
MOST_STEPS = 100_000

Solver = Callable[[dict[SupportPattern, float], list[tuple[Cut, Cut]]], FittedMasses]


class SupportInterval(NamedTuple):
    """Mass `jump` lies in (left, time], or at `time` if the two are equal. None is the start."""

    time: ExactTime | float
    left: ExactTime | float | None
    jump: float
    survival: float


def self_consistency_step(rows: dict[SupportPattern, float], p: list[float]) -> list[float]:
    """The masses M_j / ∑ M, where M_j = ∑ w_i (μ_ij + ν_ij) is the expected number of events in j.

    μ_ij = p_j / P(A_i) for j in A_i: the row's own event, shared among the places it could be.
    ν_ij = p_j / P(B_i) for j outside B_i: the events of those like it who were never seen.
    """
    expected = [0 * p_j for p_j in p]
    for row, weight in rows.items():
        a, b = range(row.first, row.stop), range(row.entry, row.limit)
        chance_of_a, chance_of_b = sum(p[j] for j in a), sum(p[j] for j in b)
        for j, p_j in enumerate(p):
            if j in a:
                expected[j] += weight * p_j / chance_of_a
            if j not in b:
                expected[j] += weight * p_j / chance_of_b
    total = sum(expected)
    return [m_j / total for m_j in expected]


def self_consistent(
    rows: dict[SupportPattern, float], supports: list[tuple[Cut, Cut]]
) -> FittedMasses:
    """The definition: from equal masses, repeat the step until it changes nothing."""
    p = [1 / len(supports)] * len(supports)
    for _ in range(MOST_STEPS):
        before, p = p, self_consistency_step(rows, p)
        if all(abs(new - old) <= SETTLED for new, old in zip(p, before, strict=True)):
            return FittedMasses(p, loose=set())
    raise Undefined(f"no convergence: the masses still move after {MOST_STEPS:,} steps")


def turnbull(intervals: Iterable[Interval], solver: Solver = accelerated) -> list[SupportInterval]:
    """A row for each finite support interval, with or without mass.

    `self_consistent` can need millions of steps, so by default a faster solver finds its limit.
    That one also finds neighbours between which the data cannot divide the mass, which make one
    row (TB-2), and says why if there is no maximum.
    """
    supports, weights = innermost(intervals)
    total = sum(weights.values())
    shares = {row: float(weight / total) for row, weight in weights.items()}
    masses, loose = solver(shares, supports)
    beyond = [*accumulate(reversed(masses), initial=0.0)][::-1]
    rows = []
    for first, stop in pairwise(k for k in range(len(supports) + 1) if k not in loose):
        left, right = supports[first][0], supports[stop - 1][1]
        if right != END:
            jump, survival = sum(masses[first:stop]) / beyond[0], beyond[stop] / beyond[0]
            start = None if left == START and right[0] else left[0]
            rows.append(SupportInterval(right[0], start, jump, survival))
    return rows

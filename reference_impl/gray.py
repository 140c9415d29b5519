"""Gray's test that groups have the same cumulative incidence of a cause. Rules GT-1 to GT-3.

Gray (1988), with the corrections for ties of his own program, cmprsk.

At an event time, group g has n_g at risk, e_g events of the cause and o_g of other causes. S_g is
its all-cause survival and F_g its incidence, and a minus sign marks a value just before the time.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from .arithmetic import DECIMAL_NOISE, Arithmetic, Real, arithmetic_for
from .chi_square import chi_square_tail, quadratic_form
from .group_table import EventTime, GroupTable
from .log_rank import power
from .records import ExactTime, Weight

Matrix = list[list[Real]]


class GrayTest(NamedTuple):
    """One group's score and its variance, beside the test of all groups."""

    score: Real | None = None
    variance: Real | None = None
    chi2: Real | None = None
    df: int | None = None
    p_value: float | None = None


class GroupAtRisk(NamedTuple):
    """A group that has anyone at risk at an event time, in the letters of this file."""

    n: Real
    e: Real
    o: Real
    before: Real  # S⁻
    after: Real  # S
    h: Real  # n/S⁻
    r: Real  # h (1 − F⁻): at risk, if those who failed of other causes are kept in.


class PooledEventTime(NamedTuple):
    """An event time, with the incidence F₀ that the groups share if they do not differ."""

    groups: dict[int, GroupAtRisk]
    e: Real
    h: Real
    free_before: Real  # 1 − F₀⁻
    free_after: Real  # 1 − F₀, where F₀ = ∑ e/h.


def gray_test(all_causes: GroupTable, of_cause: GroupTable, rho: Fraction) -> list[GrayTest]:
    """χ² = U′ V⁻ U, with U and V summed over the strata. A row for each group. Rule GT-3.

    `of_cause` is the table of the same subjects in which only that cause counts as an event.
    """
    # Each term divides by a sum over the groups, so fractions grow far faster than elsewhere.
    groups = all_causes.groups
    number = arithmetic_for(len(all_causes.event_times) ** 2 * (len(groups) - 1))
    scores, covariance = [number(0) for _ in groups], _zeros(len(groups), number)
    for stratum, cause in zip(all_causes.strata, of_cause.strata, strict=True):
        event_times = list(
            _pooled_event_times(stratum, {counts.time: counts.events for counts in cause}, number)
        )
        if not all(_has_weight(pooled, rho) for pooled in event_times):
            return [GrayTest() for _ in groups]
        weights = [power(pooled.free_before, rho, number) for pooled in event_times]
        for pooled, weight in zip(event_times, weights, strict=True):  # GT-1
            r = sum(group.r for group in pooled.groups.values())
            for g, group in pooled.groups.items():
                scores[g] += weight * (group.e - pooled.e * group.r / r)
        for influence, variance in _influences(event_times, weights, len(groups), number):  # GT-2
            for g, h in product(groups, groups):
                covariance[g][h] += influence[g] * influence[h] * variance
    chi2, df = quadratic_form(scores, covariance)
    test = (chi2, df, chi_square_tail(float(chi2), df)) if df and chi2 >= 0 else (None, df, None)
    return [GrayTest(scores[g], covariance[g][g], *test) for g in groups]


def _pooled_event_times(
    stratum: Sequence[EventTime], of_cause: dict[ExactTime, Sequence[Weight]], number: Arithmetic
) -> Iterator[PooledEventTime]:
    """The event times at which at least two groups are at risk. Later ones add nothing."""
    survival: dict[int, Real] = {}
    incidence: dict[int, Real] = {}
    free = number(1)
    for time, at_risk, events, _ in stratum:
        groups = {}
        for g in (g for g, n_g in enumerate(at_risk) if n_g):
            n, d = number(at_risk[g]), number(events[g])
            e = number(of_cause[time][g] if time in of_cause else 0)
            before, failed = survival.get(g, number(1)), incidence.get(g, number(0))
            survival[g], incidence[g] = before * (n - d) / n, failed + before * e / n
            groups[g] = GroupAtRisk(
                n, e, d - e, before, survival[g], n / before, n * (1 - failed) / before
            )
        if len(groups) < 2:
            return
        e = sum((group.e for group in groups.values()), number(0))
        h = sum((group.h for group in groups.values()), number(0))
        yield PooledEventTime(groups, e, h, free, free - e / h)
        free -= e / h


def _has_weight(pooled: PooledEventTime, rho: Fraction) -> bool:
    """F₀ can reach 1, and pass it, once a group has left. Rule GT-3."""
    free = Fraction(pooled.free_before)
    return free > DECIMAL_NOISE or (free < -DECIMAL_NOISE and not rho % 1)


def _influences(
    event_times: Sequence[PooledEventTime], weights: Sequence[Real], size: int, number: Arithmetic
) -> Iterator[tuple[list[Real], Real]]:
    """How each count of events in a group k moves the scores, and its variance. Rule GT-2.

    a_gk = W h_g (δ_gk − h_k/h)      c_gk = ∑ a_gk (e/h) / (1 − F₀⁻) over the later times
    q_k  = (1 − F₀)/S_k, or 0 where S_k = 0

    The cause moves U_g by a_gk + (1 − q_k) c_gk, with variance (e/h) / h_k.
    The others move it by −q_k c_gk, with variance o_k / h_k².
    """
    c = _zeros(size, number)
    for pooled, weight in zip(reversed(event_times), reversed(weights), strict=True):
        jump = pooled.e / pooled.h
        for k, group in pooled.groups.items():
            a = [number(0)] * size
            for g, other in pooled.groups.items():
                a[g] = weight * other.h * ((g == k) - group.h / pooled.h)
            q = pooled.free_after / group.after if group.after else number(0)
            if pooled.e:
                variance = jump / group.h * _for_ties(pooled.e, pooled.h * group.before)
                yield [a[g] + (1 - q) * c[g][k] for g in range(size)], variance
            if group.o:
                variance = group.o / group.h**2 * _for_ties(group.o, group.n)
                yield [-q * c[g][k] for g in range(size)], variance
            for g in range(size):
                c[g][k] += a[g] * jump / pooled.free_before


def _for_ties(events: Real, among: Real) -> Real | int:
    """(n − d)/(n − 1), for more than one event."""
    return (among - events) / (among - 1) if events > 1 and among > 1 else 1


def _zeros(size: int, number: Arithmetic) -> Matrix:
    return [[number(0)] * size for _ in range(size)]

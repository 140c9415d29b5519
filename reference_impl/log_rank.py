"""The log-rank test of k groups, with strata and weights, and its trend. Rules LR-1 to LR-8.

Mantel (1966); Klein and Moeschberger (2003), sections 7.3 to 7.5.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, product
from typing import NamedTuple

from .arithmetic import Arithmetic, Real, arithmetic_for
from .chi_square import chi_square_tail, quadratic_form, two_sided_tail
from .group_table import EventTime, GroupTable
from .records import Weight


class Weighting(NamedTuple):
    """The weight W of each event time, by name. `rho` and `gamma` are Fleming and Harrington's."""

    name: str = "log-rank"
    rho: Fraction = Fraction(1)
    gamma: Fraction = Fraction(0)


class LogRankSums(NamedTuple):
    """O, E and V, with a place for each group."""

    observed: list[Real]
    expected: list[Real]
    covariance: list[list[Real]]

    @property
    def excess(self) -> list[Real]:
        """U = O − E."""
        return [seen - due for seen, due in zip(self.observed, self.expected, strict=True)]


class LogRankTest(NamedTuple):
    """One group's observed and expected events, beside the test of all groups."""

    n: Weight
    observed: Real
    expected: Real
    variance: Real
    z: float | None
    chi2: Real | None
    df: int
    p_value: float | None
    pearson_chi2: Real


class Trend(NamedTuple):
    """The test for a trend over the groups' scores."""

    statistic: Real
    variance: Real
    z: float | None = None
    chi2: Real | None = None
    p_value: float | None = None


def log_rank_sums(table: GroupTable, weighting: Weighting) -> LogRankSums:
    """Summed over the event times of every stratum. Rules LR-1, LR-2 and LR-5.

    O_g  = ∑ W d_g
    E_g  = ∑ W d n_g/n
    V_gh = ∑ W² d (n − d)/(n − 1) × n_g/n × (δ_gh − n_h/n)
    """
    number, groups = arithmetic_for(len(table.event_times)), table.groups
    observed, expected = [number(0) for _ in groups], [number(0) for _ in groups]
    covariance = [[number(0) for _ in groups] for _ in groups]
    for stratum in table.strata:
        for counts, weight in zip(stratum, _weights(stratum, weighting, number), strict=True):
            n, d = number(sum(counts.at_risk)), number(sum(counts.events))
            share = [number(n_g) / n for n_g in counts.at_risk]
            for g in groups:
                observed[g] += weight * number(counts.events[g])
                expected[g] += weight * d * share[g]
            if n > 1:
                spread = weight**2 * d * (n - d) / (n - 1)
                for g, h in product(groups, groups):
                    covariance[g][h] += spread * share[g] * ((g == h) - share[h])
    return LogRankSums(observed, expected, covariance)


def _weights(
    stratum: Sequence[EventTime], weighting: Weighting, number: Arithmetic
) -> Iterator[Real]:
    """W at each event time. Rule LR-4."""
    before = number(1)  # The pooled Kaplan–Meier estimate, just before the time.
    peto = number(1)  # ∏ (1 − d/(n + 1)), up to and including the time.
    for counts in stratum:
        n, d = number(sum(counts.at_risk)), number(sum(counts.events))
        match weighting.name:
            case "gehan":
                yield n
            case "tarone-ware":
                yield power(n, Fraction(1, 2), number)
            case "peto" | "modified-peto":
                peto *= 1 - d / (n + 1)
                yield peto if weighting.name == "peto" else peto * n / (n + 1)
            case "fleming-harrington":
                early = power(before, weighting.rho, number)
                yield early * power(1 - before, weighting.gamma, number)
                before *= 1 - d / n
            case _:
                yield number(1)


def power(base: Real, exponent: Fraction, number: Arithmetic) -> Real:
    """Exact for a whole exponent, and with 0⁰ = 1."""
    if exponent % 1:
        return number(float(base) ** float(exponent))
    return base ** int(exponent) if exponent else number(1)


def log_rank(table: GroupTable, weighting: Weighting) -> Iterator[LogRankTest]:
    """A row for each group. Rules LR-3, LR-6 and LR-7.

    χ² = U′ V⁻ U        z_g = U_g / √V_gg        Pearson's χ² = ∑ U_g² / E_g
    """
    sums = log_rank_sums(table, weighting)
    observed, expected, covariance = sums
    excess = sums.excess
    chi2, rank = quadratic_form(excess, covariance)
    pearson = sum((u**2 / due for u, due in zip(excess, expected, strict=True) if due), 0 * chi2)
    df = _degrees_of_freedom(table, expected, rank)
    is_defined = rank > 0 or table.conventions["log_rank_no_variance"] == "zero"
    shown, p_value = (chi2, chi_square_tail(float(chi2), df)) if is_defined else (None, None)
    for g in table.groups:
        variance = covariance[g][g]
        z = float(excess[g]) / math.sqrt(variance) if variance else None
        yield LogRankTest(
            table.sizes[g], observed[g], expected[g], variance, z, shown, df, p_value, pearson
        )


def _degrees_of_freedom(table: GroupTable, expected: Sequence[Real], rank: int) -> int:
    """Rule LR-3."""
    if rank == len(table.groups) - 1:
        return rank
    expecting = max(sum(due > 0 for due in expected), 1)
    choices = {"rank": rank, "groups": len(table.groups) - 1, "expecting": expecting - 1}
    return choices[table.conventions["log_rank_df"]]


def trend(table: GroupTable, weighting: Weighting, scores: Sequence[Fraction]) -> Trend:
    """z = a′U / √(a′Va), for the groups' scores a. Rule LR-8.

    As the rows of V add up to 0, a′Va = ∑ −V_gh (a_g − a_h)² over the pairs of groups.
    """
    sums = log_rank_sums(table, weighting)
    number, excess = arithmetic_for(len(table.event_times)), sums.excess
    a, pairs = [number(score) for score in scores], combinations(table.groups, 2)
    statistic = sum((a[g] * excess[g] for g in table.groups), number(0))
    variance = sum((-sums.covariance[g][h] * (a[g] - a[h]) ** 2 for g, h in pairs), number(0))
    if not variance:
        return Trend(statistic, variance)
    z = float(statistic) / math.sqrt(variance)
    return Trend(statistic, variance, z, statistic**2 / variance, two_sided_tail(z))

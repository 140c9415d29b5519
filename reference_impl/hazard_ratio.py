"""The hazard of each group over that of a reference group. Rules HR-4 to HR-9.

The two ratios that come from the log-rank table are in Machin, Cheung and Parmar (2006).
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .chi_square import dot, quadratic_form, two_sided_tail
from .cox import CoxModel
from .group_table import GroupTable
from .limits import exp
from .log_rank import Weighting, log_rank_sums
from .solvers.elimination import solve


class Ratio(NamedTuple):
    """A hazard ratio with its limits and Wald's test, or the reason that there is none."""

    ratio: float | None = None
    log_se: float | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None
    z: float | None = None  # Wald's statistic.
    log_ratio: float | None = None  # Infinite, with its sign, where the ratio is 0 or infinite.
    reason: str | None = None  # Why there is no ratio.


def wald(log_ratio: float, log_variance: float, z: float) -> Ratio:
    """exp(β ± z se), and the test of β/se. Rule HR-6."""
    se = math.sqrt(log_variance)
    lower, upper = exp(log_ratio - z * se), exp(log_ratio + z * se)
    test = two_sided_tail(log_ratio / se), log_ratio / se
    return Ratio(math.exp(log_ratio), se, lower, upper, *test, log_ratio)


def cox_ratio(model: CoxModel, group: int, reference: int, limits: str, z: float) -> Ratio:
    """exp(β_g − β_r) at the maximum, with the variance c′ I⁻ c of that contrast c. HR-4 to HR-6."""

    def profile_limit(start: float) -> float:
        return exp(model.profile_limit(group, reference, z, start))

    groups = model.bound_to(reference)
    if group in groups:
        beta, likelihood = model.fit(groups)
        contrast = _contrast(groups, group, reference)
        log_ratio = dot(contrast, beta)
        variance, _ = quadratic_form(contrast, likelihood.information)
        ratio = wald(log_ratio, variance, z)
        if limits == "wald" or not z:
            return ratio
        margin = min(z * math.sqrt(variance), 1)
        lower, upper = profile_limit(log_ratio - margin), profile_limit(log_ratio + margin)
        return ratio._replace(lower=lower, upper=upper)
    has_events = [any(counts.events[g] for counts in model.times) for g in (group, reference)]
    has_limit = limits == "profile" and z > 0
    if reference in model.below(group):
        return _infinite(has_events[1])._replace(lower=profile_limit(0) if has_limit else None)
    if group in model.below(reference):
        return _zero(has_events[0])._replace(upper=profile_limit(0) if has_limit else None)
    return _undefined(any(has_events))


def mantel_haenszel_ratios(table: GroupTable, reference: int, z: float) -> dict[int, Ratio]:
    """β = V⁻ (O − E) from the log-rank test: (O − E)/V for two groups, with variance 1/V. HR-8."""
    sums = log_rank_sums(table, Weighting())
    beta = [float(beta_g) for beta_g in solve(sums.covariance, sums.excess)[0]]
    covariance = [[float(cell) for cell in row] for row in sums.covariance]
    linked = {reference}
    for _ in table.groups:
        linked |= {h for g in linked for h in table.groups if covariance[g][h]}

    def ratio(group: int) -> Ratio:
        if group not in linked:
            return _undefined(bool(sums.observed[group] or sums.observed[reference]))
        contrast = _contrast(table.groups, group, reference)
        return wald(dot(contrast, beta), quadratic_form(contrast, covariance)[0], z)

    return {group: ratio(group) for group in table.groups if group != reference}


def observed_expected_ratios(table: GroupTable, reference: int, z: float) -> dict[int, Ratio]:
    """(O_g/E_g) / (O_r/E_r), whose logarithm is given the variance 1/E_g + 1/E_r. Rule HR-9."""
    observed, expected, _ = log_rank_sums(table, Weighting())

    def ratio(g: int, r: int) -> Ratio:
        has_events = bool(observed[g] or observed[r])
        if not (has_events and expected[g] and expected[r]):
            return _undefined(has_events)
        if not (observed[g] and observed[r]):
            return _infinite(False) if observed[g] else _zero(False)
        log_ratio = math.log((observed[g] / expected[g]) / (observed[r] / expected[r]))
        return wald(log_ratio, float(1 / expected[g] + 1 / expected[r]), z)

    return {group: ratio(group, reference) for group in table.groups if group != reference}


def _contrast(groups: Sequence[int], group: int, reference: int) -> list[float]:
    return [float((g == group) - (g == reference)) for g in groups]


def _infinite(reference_has_events: bool) -> Ratio:
    when = " while this group has anyone left at risk" if reference_has_events else ""
    reason = f"the ratio is infinite: the reference group has no events{when}"
    return Ratio(log_ratio=math.inf, reason=reason)


def _zero(group_has_events: bool) -> Ratio:
    when = " while the reference group has anyone left at risk" if group_has_events else ""
    return Ratio(log_ratio=-math.inf, reason=f"the ratio is 0: this group has no events{when}")


def _undefined(either_has_events: bool) -> Ratio:
    if either_has_events:
        return Ratio(reason="the ratio is undefined: no event time tells the two groups apart")
    return Ratio(reason="the ratio is undefined: neither group has an event")

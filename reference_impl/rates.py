"""Events for each unit of time at risk, and two such rates compared. Rules PR-1 to PR-4.

d events in the person-time T are taken as a Poisson count with the mean λ T.
"""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from .chi_square import two_sided_tail
from .limits import exp, normal_quantile
from .records import Subject, Undefined, Weight
from .solvers.discrete_tails import binomial_at_most, binomial_chance, falls_to, poisson_at_most

RATE_METHODS = ("exact", "log", "plain", "byar")
RATIO_METHODS = ("wald", "exact")
MOST_EXACT_EVENTS = 1_000_000  # About a second of work.


class Rate(NamedTuple):
    """The events for each unit of person-time, with its limits."""

    rate: Fraction
    lower: float | None = None
    upper: float | None = None


class RateContrast(NamedTuple):
    """The ratio or the difference of two rates. None is infinite or undefined."""

    estimate: Fraction | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None


def person_time(subjects: Iterable[Subject]) -> Fraction:
    """T = ∑ w (time − entry). Rule PR-1."""
    spans = (s.weight * (Fraction(s.time) - Fraction(s.entry or 0)) for s in subjects)
    return sum(spans, Fraction(0))


def rate(events: Weight, time: Fraction, level: Fraction, method: str = "exact") -> Rate:
    """d/T, with the limits of the count's mean over T. Rules PR-1 and PR-2."""
    _require_time_at_risk(time)
    estimate, d, z = events / time, float(events), normal_quantile(level)
    if method == "exact":
        lower, upper = _exact_limits(_whole(events), float(1 - level) / 2)
    elif method == "byar":
        lower = d * max(1 - 1 / (9 * d) - z / (3 * math.sqrt(d)), 0) ** 3 if d else 0.0
        upper = (d + 1) * (1 - 1 / (9 * (d + 1)) + z / (3 * math.sqrt(d + 1))) ** 3
    elif method == "plain":
        lower, upper = d - z * math.sqrt(d), d + z * math.sqrt(d)
    elif d:
        lower, upper = d * exp(-z / math.sqrt(d)), d * exp(z / math.sqrt(d))
    else:
        return Rate(estimate)
    return Rate(estimate, lower / float(time), upper / float(time))


def _exact_limits(d: int, tail: float) -> tuple[float, float]:
    """The means at which d or more events, and d or fewer, have the chance `tail`."""
    lower = falls_to(1 - tail, lambda mean: poisson_at_most(d - 1, mean)) if d else 0.0
    return lower, falls_to(tail, lambda mean: poisson_at_most(d, mean))


def rate_ratio(
    events: Weight,
    time: Fraction,
    reference_events: Weight,
    reference_time: Fraction,
    level: Fraction,
    method: str = "wald",
) -> RateContrast:
    """(d/T) / (d₀/T₀). Wald's limits give its logarithm the variance 1/d + 1/d₀. Rule PR-3."""
    _require_time_at_risk(time, reference_time)
    ratio = events / time * reference_time / reference_events if reference_events else None
    if method == "exact" and (events or reference_events):
        counts = _whole(events), _whole(reference_events)
        return RateContrast(ratio, *_conditional(*counts, float(time / reference_time), level))
    if not ratio:
        return RateContrast(ratio)
    log_se = math.sqrt(1 / events + 1 / reference_events)
    factor = exp(normal_quantile(level) * log_se)
    p_value = two_sided_tail(math.log(ratio) / log_se)
    return RateContrast(ratio, float(ratio) / factor, float(ratio) * factor, p_value)


def _conditional(
    d: int, d_0: int, time_ratio: float, level: Fraction
) -> tuple[float, float | None, float]:
    """The exact limits and p-value. Given d + d₀, d is binomial with the odds ratio × T/T₀."""
    n, tail = d + d_0, float(1 - level) / 2
    lower = falls_to(1 - tail, lambda odds: binomial_at_most(d - 1, n, odds)) if d else 0.0
    upper = falls_to(tail, lambda odds: binomial_at_most(d, n, odds)) / time_ratio if d_0 else None
    return lower / time_ratio, upper, _no_more_likely(d, n, time_ratio)


def _no_more_likely(d: int, n: int, odds: float) -> float:
    """The chance of all counts that are no more likely than d, as R's poisson.test has it."""
    chances = [binomial_chance(count, n, odds) for count in range(n + 1)]
    equal_but_for_rounding = chances[d] * (1 + 1e-7)
    return min(math.fsum(chance for chance in chances if chance <= equal_but_for_rounding), 1.0)


def rate_difference(
    events: Weight,
    time: Fraction,
    reference_events: Weight,
    reference_time: Fraction,
    level: Fraction,
) -> RateContrast:
    """d/T − d₀/T₀, with the variance d/T² + d₀/T₀². Rule PR-4."""
    _require_time_at_risk(time, reference_time)
    difference = events / time - reference_events / reference_time
    se = math.sqrt(events / time**2 + reference_events / reference_time**2)
    margin = normal_quantile(level) * se
    p_value = two_sided_tail(difference / se) if se else None
    return RateContrast(difference, difference - margin, difference + margin, p_value)


def _require_time_at_risk(*times: Fraction) -> None:
    if not all(times):
        raise Undefined("a rate needs some time at risk (rule PR-1)")


def _whole(events: Weight) -> int:
    if events % 1 or events > MOST_EXACT_EVENTS:
        most = f"{MOST_EXACT_EVENTS:,} at most"
        raise Undefined(f"exact limits need a whole number of events, {most} (rule PR-2)")
    return int(events)

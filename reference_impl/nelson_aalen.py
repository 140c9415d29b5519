"""The cumulative hazard H and the survival exp(−H). Rules NA-1 to NA-4. Nelson (1972)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .arithmetic import Arithmetic, Real, arithmetic_for
from .limits import UNDEFINED, Confidence, Limits, exp
from .records import ExactTime, Undefined
from .risk_table import RiskTable

MOST_SMOOTHED_EVENTS = 1_000_000


class Hazard(NamedTuple):
    """H at one time, with exp(−H), and the errors and limits of both."""

    time: ExactTime
    at_risk: Real
    events: Real
    cumhaz: Real | None = None
    survival: float | None = None
    cumhaz_variance: Real | None = None
    cumhaz_se: float | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None
    cumhaz_lower: float | None = None
    cumhaz_upper: float | None = None


def variance_term(n: Real, d: Real, variance: str) -> Real | None:
    """Rule NA-2."""
    if variance == "simple":
        return d / n**2
    if variance == "binomial":
        return d * (n - d) / n**3
    return d * (n - d) / (n**2 * (n - 1)) if n > 1 else None


def nelson_aalen(
    table: RiskTable, variance: str, ties: str, confidence: Confidence
) -> Iterator[Hazard]:
    """H(t) = ∑ d/n, at each time of the table. Rules NA-1 to NA-4."""
    number = _smoothing_arithmetic(table) if ties == "smoothed" else table.number
    cumhaz = number(0)
    summed: Real | None = number(0)
    for time, at_risk, events, _ in table.counts():
        n, d = number(at_risk), number(events)
        if table.is_unknown_at(time):
            yield Hazard(time, n, d)
            continue
        if ties == "smoothed":  # NA-3
            draws = [(n - earlier, number(1)) for earlier in range(int(d))]
        else:
            draws = [(n, d)] if d else []
        for among, failing in draws:
            cumhaz += failing / among
            term = variance_term(among, failing, variance)
            summed = None if summed is None or term is None else summed + term
        survival = math.exp(-cumhaz)
        if summed is None:
            yield Hazard(time, n, d, cumhaz, survival)
            continue
        error = math.sqrt(summed)
        if cumhaz:
            limits = confidence.around(survival, -math.expm1(-cumhaz), error)
        else:
            limits = confidence.at_one(before_first_exit=time < table.first_time)
        of_hazard = _hazard_limits(float(cumhaz), error, limits, confidence)
        yield Hazard(
            time, n, d, cumhaz, survival, summed, error, survival * error, *limits, *of_hazard
        )


def _hazard_limits(cumhaz: float, error: float, limits: Limits, confidence: Confidence) -> Limits:
    """Minus the logarithms of the limits of survival. Rule NA-4."""
    lower, upper = limits
    if lower is None or upper is None:
        return UNDEFINED
    if cumhaz and confidence.transform == "log-log":
        # Taken directly, as the lower limit of survival can be too small for a float.
        factor = exp(confidence.z * error / cumhaz)
        return cumhaz / factor, cumhaz * factor
    return 0 - math.log(upper), 0 - math.log(lower) if lower > 0 else None


def _smoothing_arithmetic(table: RiskTable) -> Arithmetic:
    """Smoothing adds a term for every event, so their number decides what can be done."""
    if any(events % 1 for events in table.events.values()):
        raise Undefined("smoothed ties need whole numbers of events (rule NA-3)")
    terms = int(sum(table.events.values()))
    if terms > MOST_SMOOTHED_EVENTS:
        raise Undefined(f"smoothed ties take {MOST_SMOOTHED_EVENTS:,} events at most (rule NA-3)")
    return arithmetic_for(max(terms, len(table.times)))

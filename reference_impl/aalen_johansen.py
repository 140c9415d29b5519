"""The cumulative incidence of one cause among competing risks. Rules AJ-1 to AJ-4.

At an event time n are at risk, d fail of any cause and e of this one. S is all-cause survival just
before, and Δ the incidence gained from then until t.

Aalen and Johansen (1978). The variances are those of Pintilie (2006) and of Aalen (1978).
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from .arithmetic import Real
from .kaplan_meier import product_limit
from .limits import UNDEFINED, Confidence, Limits
from .records import Conventions, ExactTime, Weight
from .risk_table import RiskTable


class Incidence(NamedTuple):
    """The incidence F at one time, with its error and limits. None is undefined.

    `events` are those of this cause alone, and `censored` those who leave without any event.
    """

    time: ExactTime
    at_risk: Real
    events: Real
    censored: Real
    incidence: Real | None = None
    variance: Real | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None


class VarianceTerm(NamedTuple):
    """An event time adds a Δ² − 2 b Δ + c to the variance at t."""

    a: Real
    b: Real
    c: Real


def delta_term(s: Real, n: Real, d: Real, e: Real) -> VarianceTerm:
    """Δ² d / (n (n − d)) − 2 Δ S e / n² + S² e (n − e) / n³. Rule AJ-2."""
    return VarianceTerm(
        a=_over(d, n * (n - d)),
        b=s * e / n**2,
        c=s**2 * e * (n - e) / n**3,
    )


def aalen_term(s: Real, n: Real, d: Real, e: Real) -> VarianceTerm:
    """Rule AJ-3.

    Δ² d / ((n − 1) (n − d)) − 2 Δ S v / (n (n − d)) + S² v / n², with v = e (n − e) / (n − 1).
    """
    v = _over(e * (n - e), n - 1)
    return VarianceTerm(
        a=_over(d, (n - 1) * (n - d)),
        b=_over(s * v, n * (n - d)),
        c=s**2 * v / n**2,
    )


def cmprsk_term(s: Real, n: Real, d: Real, e: Real) -> VarianceTerm:
    """Aalen's, with the causes taken as independent. Rule AJ-3.

    Δ² (v(e) + v(d − e)) / (n − d)² − 2 Δ S v(e) / (n (n − d)) + S² v(e) / n²,
    with v(k) = k (n − k) / (n − 1) and v(1) = 1.
    """

    def v(k: Real) -> Real:
        return k if k == 1 else _over(k * (n - k), n - 1)

    return VarianceTerm(
        a=_over(v(e) + v(d - e), (n - d) ** 2),
        b=_over(s * v(e), n * (n - d)),
        c=s**2 * v(e) / n**2,
    )


def _over(top: Real, bottom: Real) -> Real:
    """A term whose divisor is not positive is 0."""
    return top / bottom if bottom > 0 else 0 * top


class RunningVariance:
    """∑ a Δ² − 2 ∑ b Δ + ∑ c over the event times so far, kept up to date as t moves on."""

    def __init__(self, zero: Real) -> None:
        self.a = self.a_delta = self.a_delta_squared = self.b = self.b_delta = self.c = zero

    def advance(self, jump: Real, term: VarianceTerm) -> Real:
        """Every earlier time's Δ becomes Δ + jump. The new time starts with Δ = 0."""
        self.a_delta_squared += 2 * jump * self.a_delta + jump**2 * self.a
        self.a_delta += jump * self.a
        self.b_delta += jump * self.b
        self.a, self.b, self.c = self.a + term.a, self.b + term.b, self.c + term.c
        return self.a_delta_squared - 2 * self.b_delta + self.c


def aalen_johansen(
    all_causes: RiskTable,
    of_cause: Mapping[ExactTime, Weight],
    variance: str,
    confidence: Confidence,
) -> Iterator[Incidence]:
    """F(t) = ∑ S e/n. Rule AJ-1."""
    number, conventions = all_causes.number, all_causes.conventions
    before, incidence, of_others = number(1), number(0), number(0)
    sums, summed = RunningVariance(number(0)), number(0)
    for risk, survival, _ in product_limit(all_causes):
        n, d, e = risk.at_risk, risk.events, number(of_cause.get(risk.time, 0))
        counts = risk.time, n, e, risk.censored
        if d:
            jump = before * e / n
            incidence += jump
            of_others += before * (d - e) / n
            summed = sums.advance(jump, _term(variance, conventions)(before, n, d, e))
            before = survival
        if survival and all_causes.is_unknown_at(risk.time):
            yield Incidence(*counts)
            continue
        if not survival and conventions["incidence_error_at_end"] == "undefined":
            yield Incidence(*counts, incidence)
            continue
        rest = survival + of_others  # 1 − F, which is exactly 0 when it should be, in decimals too.
        positive = max(summed, number(0))
        se = math.sqrt(positive)
        limits = _limits(incidence, rest, se, confidence, risk.time < all_causes.first_time)
        yield Incidence(*counts, incidence, positive, se, *limits)


def _term(
    variance: str, conventions: Conventions
) -> Callable[[Real, Real, Real, Real], VarianceTerm]:
    if variance == "delta":
        return delta_term
    return aalen_term if conventions["aalen_variance"] == "pintilie" else cmprsk_term


def _limits(
    incidence: Real, rest: Real, se: float, confidence: Confidence, before_first_exit: bool
) -> Limits:
    """Rule AJ-4."""
    if incidence and rest:
        return confidence.around(float(incidence), float(rest), se / float(incidence))
    edge, name = (1.0, "one") if incidence else (0.0, "zero")
    choice = confidence.conventions[f"incidence_limits_at_{name}.{confidence.transform}"]
    is_given = choice == name or (choice == "zero-then-undefined" and before_first_exit)
    return (edge, edge) if is_given else UNDEFINED

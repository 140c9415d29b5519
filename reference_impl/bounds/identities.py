"""What some printed numbers say of another, whatever the data. Rules ID-1 to ID-8.

A printed number stands for the span of values that round to it. Each function gives the span in
which one number must lie if the others lie in theirs.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..chi_square import chi_square_tail, two_sided_tail
from ..limits import exp

EDGE = 1e-12  # How near to 0 or 1 a probability is taken, where a transform is infinite there.
LARGEST = 1e9  # Stands for a statistic without an upper end.
NOISE = 1e-11  # The relative error that floats may gather.


class Span(NamedTuple):
    """The values from `low` to `high`, such as all that round to a printed number."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def gap(self, other: "Span") -> float:
        """How far apart the two are. It is 0 if some value lies in both. Rule ID-1."""
        low, high = max(self.low, other.low), min(self.high, other.high)
        return low - high if exceeds(low, high) else 0.0

    def minus(self, other: "Span") -> "Span":
        return Span(self.low - other.high, self.high - other.low)

    def over(self, other: "Span") -> "Span":
        """The quotient of two amounts that cannot be negative."""
        low = max(self.low, 0) / other.high if other.high > 0 else 0.0
        return Span(low, self.high / other.low if other.low > 0 else math.inf)

    def size(self) -> "Span":
        """The absolute value."""
        return Span(max(self.low, -self.high, 0), max(self.high, -self.low))

    def squared(self) -> "Span":
        low, high = self.size()
        return Span(low * low, high * high)


def exceeds(one: float, other: float) -> bool:
    """Whether `one` is the larger by more than the error of floats."""
    return one > other and not math.isclose(one, other, rel_tol=NOISE, abs_tol=NOISE)


class IntervalScale(NamedTuple):
    """An increasing function g, on whose values an interval may be symmetric."""

    forward: Callable[[float], float]
    back: Callable[[float], float]
    slope: Callable[[float], float]
    least: float = 0
    most: float = 1

    def inside(self, value: float) -> float:
        return min(max(value, self.least + EDGE), self.most - EDGE)

    def of(self, span: Span) -> Span:
        """A limit at an end of the range may have been clipped, so it stands for all beyond."""
        return Span(
            self.forward(self.inside(span.low)) if span.low > self.least else -math.inf,
            self.forward(self.inside(span.high)) if span.high < self.most else math.inf,
        )


LINEAR = IntervalScale(float, float, lambda _: 1, -math.inf, math.inf)  # For differences and means.
LOGARITHMIC = IntervalScale(math.log, exp, lambda x: 1 / x, 0, math.inf)  # For ratios.
TRANSFORMS = {  # For probabilities: those of rules CI-2 to CI-6.
    "log-log": IntervalScale(
        lambda s: -math.log(-math.log(s)), lambda x: exp(-exp(-x)), lambda s: -1 / (s * math.log(s))
    ),
    "log": IntervalScale(math.log, exp, lambda s: 1 / s),
    "plain": IntervalScale(float, float, lambda _: 1),
    "logit": IntervalScale(
        lambda s: math.log(s / (1 - s)), lambda x: 1 / (1 + exp(-x)), lambda s: 1 / (s * (1 - s))
    ),
    "arcsine": IntervalScale(
        lambda s: math.asin(math.sqrt(s)),
        lambda x: math.sin(min(max(x, 0), math.pi / 2)) ** 2,
        lambda s: 0.5 / math.sqrt(s * (1 - s)),
    ),
}


def centre(lower: Span, upper: Span, scale: IntervalScale) -> Span:
    """The estimate of a Wald interval: 2 g(estimate) = g(lower) + g(upper). Rule ID-2."""
    below, above = scale.of(lower), scale.of(upper)
    return Span(scale.back((below.low + above.low) / 2), scale.back((below.high + above.high) / 2))


def margin(estimate: Span, lower: Span, upper: Span, scale: IntervalScale) -> Span:
    """z times the error of g(estimate). Beside a clipped limit the other half gives it. ID-3."""
    below, middle, above = scale.of(lower), scale.of(estimate), scale.of(upper)
    if math.isinf(below.low):
        low, high = above.minus(middle)
    elif math.isinf(above.high):
        low, high = middle.minus(below)
    else:
        low, high = (width / 2 for width in above.minus(below))
    return Span(max(low, 0), max(high, 0))


def standard_error(
    estimate: Span, lower: Span, upper: Span, scale: IntervalScale, z: float
) -> Span:
    """The error of the estimate itself, by the delta method. Rule ID-3."""
    # Each slope is monotone, or is least at 1/2 or at 1/e.
    turns = [turn for turn in (0.5, 1 / math.e) if estimate.low < turn < estimate.high]
    slopes = [z * scale.slope(scale.inside(value)) for value in (*estimate, *turns)]
    return margin(estimate, lower, upper, scale).over(Span(min(slopes), max(slopes)))


def wald_statistic(distance: Span, error: Span) -> Span:
    """|z|, for an estimate that lies at `distance` from no effect. Rule ID-4."""
    return distance.size().over(error)


def p_value(statistic: Span) -> Span:
    """Two-sided, for a normal statistic. Rule ID-4."""
    low, high = statistic.size()
    return Span(two_sided_tail(high), two_sided_tail(low))


def chi_square_p_value(chi2: Span, df: int) -> Span:
    """Rule ID-8."""
    return Span(chi_square_tail(min(chi2.high, LARGEST), df), chi_square_tail(chi2.low, df))


def complement(probability: Span) -> Span:
    """Failure from survival, or the reverse. The limits change places. Rule ID-5."""
    return Span(1 - probability.high, 1 - probability.low)


def error_of_difference(one: Span, other: Span) -> Span:
    """The variances of two independent arms add. Rule ID-6."""
    first, second = one.size(), other.size()
    return Span(math.hypot(first.low, second.low), math.hypot(first.high, second.high))


def greenwood_sum(survival: Span, error: Span) -> Span:
    """G = (se / S)². Rule ID-7."""
    return error.over(survival).squared()


def pearson_term(observed: Span, expected: Span) -> Span:
    """(O − E)² / E. Rule ID-8."""
    return observed.minus(expected).squared().over(expected)

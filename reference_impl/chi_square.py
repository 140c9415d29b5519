"""From scores U and their covariance V to a chi-square test. Rule LR-3."""

import math
from collections.abc import Sequence

from .arithmetic import Scalar
from .solvers.elimination import solve


def quadratic_form(
    scores: Sequence[Scalar], covariance: Sequence[Sequence[Scalar]]
) -> tuple[Scalar, int]:
    """U′ V⁻ U, and the rank of V. The scores, and each row of V, add up to 0."""
    solution, rank = solve(covariance, scores)
    return dot(scores, solution), rank


def dot(one: Sequence[Scalar], other: Sequence[Scalar]) -> Scalar:
    return sum((a * b for a, b in zip(one, other, strict=True)), type(one[0])(0))


def chi_square_tail(chi2: float, df: int) -> float:
    """P(X > chi2), as a sum of positive terms so that a tiny value keeps its digits."""
    if chi2 <= 0:
        return 1.0
    half = chi2 / 2
    tail = math.erfc(math.sqrt(half)) if df % 2 else 0.0
    for twice in range(df % 2, df, 2):
        tail += math.exp(twice / 2 * math.log(half) - half - math.lgamma(twice / 2 + 1))
    return tail


def two_sided_tail(z: float) -> float:
    """P(|Z| > |z|) for a standard normal Z."""
    return math.erfc(abs(z) / math.sqrt(2))

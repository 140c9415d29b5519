"""Newton's equations H x = g for Turnbull's likelihood, by preconditioned conjugate gradients.

H is given by spans: x′Hx = ∑ c (x[stop] − x[first])², with a curvature c for each span. x[0] is
held at 0. The three middle diagonals of H are quick to solve, and serve as the preconditioner.
"""

from operator import mul

from .spans import IndexRange

Factors = list[tuple[float, float]]  # For each x after the first: minus the subdiagonal, the pivot.


def tridiagonal_factors(hessian: dict[IndexRange, float], least: list[float]) -> Factors:
    """Elimination of the three middle diagonals from the last row up, in positive terms alone."""
    subdiagonal, of_long_spans = list(least), [0.0] * (len(least) + 1)
    for (first, stop), curvature in hessian.items():
        if stop == first + 1:
            subdiagonal[first] = max(subdiagonal[first], abs(curvature))
        elif curvature > 0:
            of_long_spans[first] += curvature
            of_long_spans[stop] += curvature
    factors, from_below = [], 0.0
    for beside, own in zip(reversed(subdiagonal), reversed(of_long_spans), strict=False):
        rest = own + from_below
        factors.append((beside, beside + rest))
        from_below = beside * rest / (beside + rest)
    return factors[::-1]


def _precondition(factors: Factors, residual: list[float]) -> list[float]:
    """The solution if H were its three middle diagonals."""
    eliminated, from_below = [], 0.0
    for (beside, pivot), value in zip(reversed(factors), reversed(residual), strict=False):
        eliminated.append(value + from_below)
        from_below = eliminated[-1] * beside / pivot
    x = [0.0]
    for (beside, pivot), value in zip(factors, reversed(eliminated), strict=True):
        x.append((value + beside * x[-1]) / pivot)
    return x


def _times(hessian: dict[IndexRange, float], x: list[float]) -> list[float]:
    """H x."""
    product = [0.0] * len(x)
    for (first, stop), curvature in hessian.items():
        term = curvature * (x[stop] - x[first])
        product[stop] += term
        product[first] -= term
    return product


def conjugate_gradients(
    hessian: dict[IndexRange, float], gradient: list[float], factors: Factors
) -> list[float]:
    """x with H x = g, or as far towards it as H is positive."""
    x, residual = [0.0] * len(gradient), gradient
    direction = _precondition(factors, residual)
    size = first_size = sum(map(mul, residual, direction))
    for attempt in range(min(2 * len(gradient), 200)):
        product = _times(hessian, direction)
        curvature = sum(map(mul, direction, product))
        if curvature <= 0:
            return x if attempt else direction
        x = [a + size / curvature * b for a, b in zip(x, direction, strict=True)]
        residual = [a - size / curvature * b for a, b in zip(residual, product, strict=True)]
        preconditioned = _precondition(factors, residual)
        previous, size = size, sum(map(mul, residual, preconditioned))
        if size <= 1e-8 * first_size:
            break
        direction = [
            a + size / previous * b for a, b in zip(preconditioned, direction, strict=True)
        ]
    return x

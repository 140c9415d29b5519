"""Simultaneous confidence bands of a survival curve. Rule FG-8.

A band is a pointwise interval with a wider spread, so `limits.TRANSFORMS` serve for both. Of n
subjects, with G the variance of log S, the band holds between the times at which n G / (1 + n G) is
`first` and `last`. The formulas are those of Klein and Moeschberger (2003), section 4.4.
"""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate
from statistics import NormalDist

_REFLECTIONS = range(-3, 4)  # Further ones add less than 1e-9 where the bound is above 0.5.
_STRIPS = 60  # Of Simpson's rule.
_HALVINGS = 30


def hall_wellner(size: float, variances: Sequence[float], level: float) -> list[float]:
    """The spread k (1 + n G) / √n for each G, where k bounds a Brownian bridge."""
    first, last = _ends(size, variances)
    bound = hall_wellner_bound(first, last, level)
    return [bound * (1 + size * variance) / math.sqrt(size) for variance in variances]


def equal_precision(size: float, variances: Sequence[float], level: float) -> list[float]:
    """The spread c √G for each G, where c bounds a standardised Brownian bridge."""
    bound = equal_precision_bound(*_ends(size, variances), level)
    return [bound * math.sqrt(variance) for variance in variances]


BANDS = {"Hall–Wellner": hall_wellner, "equal-precision": equal_precision}


def never_rising(band: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """Narrow a band as SAS does: survival is above each later limit, and below each earlier one."""
    lower = list(accumulate((low for low, _ in reversed(band)), max))
    return list(zip(reversed(lower), accumulate((high for _, high in band), min), strict=True))


def _ends(size: float, variances: Sequence[float]) -> tuple[float, float]:
    first, last = size * min(variances), size * max(variances)
    return first / (1 + first), last / (1 + last)


def hall_wellner_bound(first: float, last: float, level: float) -> float:
    """The k within which a Brownian bridge stays from `first` to `last`, with this chance."""
    return _root(lambda bound: _stays_within(bound, first, last) - level, 0.01, 4)


def equal_precision_bound(first: float, last: float, level: float) -> float:
    """The c of Miller and Siegmund's approximation, from which the usual tables are made."""
    length = math.log(last * (1 - first) / (first * (1 - last)))

    def chance_within(bound: float) -> float:
        return 1 - NormalDist().pdf(bound) * (4 / bound + (bound - 1 / bound) * length)

    return _root(lambda bound: chance_within(bound) - level, 1, 8)


def _stays_within(bound: float, first: float, last: float) -> float:
    """Sum over the bridge's value x at `first`, and reflect its way to `last` in both bounds.

    A bridge from x to 0 is a free motion, weighted by the density of its way to 0. The images of x
    that make the free motion vanish at the bounds are each the start of such a bridge too.
    """
    start = NormalDist(0, math.sqrt(first))
    rest, shrink = NormalDist(0, math.sqrt(1 - first)), (1 - last) / (1 - first)
    end = NormalDist(0, math.sqrt((last - first) * shrink) or 1e-12)

    def arrives(image: float) -> float:
        return rest.pdf(image) * (
            end.cdf(bound - image * shrink) - end.cdf(-bound - image * shrink)
        )

    def density(x: float) -> float:
        images = sum(
            arrives(x + 4 * turn * bound) - arrives((4 * turn + 2) * bound - x)
            for turn in _REFLECTIONS
        )
        return start.pdf(x) * images / NormalDist().pdf(0)

    width = min(bound, 6 * start.stdev) / _STRIPS
    weights = [1, *[4, 2] * (_STRIPS // 2 - 1), 4, 1]
    return 2 * width / 3 * sum(weight * density(at * width) for at, weight in enumerate(weights))


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2

"""Means over j = 1, …, m in a time that does not grow with m, for Efron's ties."""

import math
from typing import NamedTuple

ADDED_ONE_BY_ONE = 40  # Beyond that, the first term that the series leave out is below 1e-16.


class Means(NamedTuple):
    """The three means over j = 1, …, m that Efron's likelihood and its derivatives need."""

    log: float  # Of log(x + j).
    inverse: float  # Of 1/(x + j).
    inverse_square: float  # Of 1/(x + j)².


def means(x: float, m: int) -> Means:
    """The first terms as they stand, and the rest by the Euler–Maclaurin formula."""
    first = m if m <= ADDED_ONE_BY_ONE else max(ADDED_ONE_BY_ONE - int(x), 0)
    logs = inverses = squares = 0.0
    for j in range(1, first + 1):
        logs += math.log(x + j)
        inverses += 1 / (x + j)
        squares += 1 / (x + j) ** 2
    if count := m - first:
        low, high = x + first, x + m
        growth = math.log1p(count / low)
        above, below = _corrections(high), _corrections(low)
        logs += count * (math.log(high) - 1) + (low + 0.5) * growth + above[0] - below[0]
        inverses += growth + above[1] - below[1]
        squares += count / low / high + above[2] - below[2]
    return Means(logs / m, inverses / m, squares / m)


def _corrections(end: float) -> tuple[float, float, float]:
    """What each sum up to `end` adds to its integral."""
    u = 1 / end
    return (
        u / 12 - u**3 / 360 + u**5 / 1260 - u**7 / 1680,
        u / 2 - u**2 / 12 + u**4 / 120 - u**6 / 252 + u**8 / 240,
        u**2 / 2 - u**3 / 6 + u**5 / 30 - u**7 / 42 + u**9 / 30,
    )

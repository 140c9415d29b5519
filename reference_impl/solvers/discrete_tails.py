"""Poisson and binomial tails, and the parameter at which a tail has a given size."""

import math
from collections.abc import Callable

# A count this many standard deviations from the mean, and this many more events, has no chance that
# a float would notice beside the others. So a sum over a million events needs few of its terms.
_REACH = 40
_LOG_RANGE = 100.0  # A limit lies between exp(−100) and exp(100).
_HALVINGS = 60  # They leave less than 1e-15 of that range.


def poisson_at_most(count: int, mean: float) -> float:
    """P(X ≤ count) = ∑ exp(−mean) mean^k / k!."""
    counts = _likely_counts(mean, count)
    return math.fsum(math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in counts)


def binomial_chance(count: int, trials: int, odds: float) -> float:
    """P(X = count), where each trial succeeds with the chance odds / (1 + odds)."""
    ways = math.lgamma(trials + 1) - math.lgamma(count + 1) - math.lgamma(trials - count + 1)
    return math.exp(ways + count * math.log(odds) - trials * math.log1p(odds))


def binomial_at_most(count: int, trials: int, odds: float) -> float:
    """P(X ≤ count)."""
    counts = _likely_counts(trials * odds / (1 + odds), count)
    return math.fsum(binomial_chance(k, trials, odds) for k in counts)


def _likely_counts(mean: float, most: int) -> range:
    """The counts up to `most` that matter, if the variance is no more than the mean."""
    reach = _REACH * (math.sqrt(mean) + 1)
    return range(max(int(mean - reach), 0), min(int(mean + reach), most) + 1)


def falls_to(target: float, falling: Callable[[float], float]) -> float:
    """The positive number at which a falling function equals `target`, by halving its logarithm."""
    low, high = -_LOG_RANGE, _LOG_RANGE
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if falling(math.exp(middle)) > target:
            low = middle
        else:
            high = middle
    return math.exp((low + high) / 2)

"""Newton's method for the maximum of a regression's likelihood, which may lie at infinity.

Where a coefficient diverges, the log likelihood still rises to a bound, and each step closes all
but 1/e of the gap. So the steps end in either case, and the last one shows which case it was: at a
true maximum the variances have settled, while on the way to infinity they grow by a factor near e.
"""

from collections.abc import Callable, Sequence
from operator import mul
from typing import NamedTuple

from ..partial_likelihood import Likelihood
from ..records import Undefined
from .sweep import generalised_inverse

_SETTLED_GAIN = 1e-11  # In log likelihood for each event. One more step then squares the error.
_RIDGE = 1e-13  # This part of the information at 0 is added, so that it never fades to noise.
_MOST_STEPS = 200
_MOST_HALVINGS = 60


class RegressionMaximum(NamedTuple):
    """Where the steps ended, with the last step and the covariance from before it."""

    beta: list[float]
    likelihood: Likelihood
    covariance: list[list[float]]
    last_step: list[float]
    earlier_covariance: list[list[float]]


def maximise_likelihood(
    likelihood_at: Callable[[Sequence[float]], Likelihood], at_zero: Likelihood, events: float
) -> RegressionMaximum:
    """Climb from β = 0, halving any step that would lower the likelihood."""

    def covariance_of(likelihood: Likelihood) -> list[list[float]]:
        rows = zip(likelihood.information, at_zero.information, strict=True)
        return generalised_inverse(
            [[i + _RIDGE * i_0 for i, i_0 in zip(*pair, strict=True)] for pair in rows]
        )

    beta, likelihood = [0.0] * len(at_zero.score), at_zero
    tolerance = _SETTLED_GAIN * events
    for _ in range(_MOST_STEPS):
        covariance = covariance_of(likelihood)
        step = [sum(map(mul, row, likelihood.score)) for row in covariance]
        is_last = sum(map(mul, step, likelihood.score)) <= tolerance
        for _ in range(_MOST_HALVINGS):
            new_beta = [now + change for now, change in zip(beta, step, strict=True)]
            new_likelihood = likelihood_at(new_beta)
            if new_likelihood.log >= likelihood.log - tolerance:
                break
            step = [change / 2 for change in step]
        beta, likelihood = new_beta, new_likelihood
        if is_last:
            return RegressionMaximum(beta, likelihood, covariance_of(likelihood), step, covariance)
    raise Undefined(f"the regression did not converge in {_MOST_STEPS} steps (rule CR-3)")

"""A group's survival or restricted mean, less that of a reference group. Rules DF-1 to DF-4.

The groups are independent, so their variances add. Uno and others (2014).
"""

import math
from typing import NamedTuple

from .arithmetic import Real
from .chi_square import two_sided_tail
from .kaplan_meier import Estimate
from .limits import exp
from .restricted_mean import Mean


class Difference(NamedTuple):
    """One group's estimate less the reference group's, with Wald's limits and test."""

    difference: Real | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None
    reason: str | None = None  # Why a value is missing.


class MeanRatio(NamedTuple):
    """One group's restricted mean over the reference group's."""

    ratio: Real | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None


def survival_difference(group: Estimate, reference: Estimate, test: str, z: float) -> Difference:
    """S_g − S_r ± z √(se_g² + se_r²), from the two curves at one time. Rule DF-1."""
    plain = _difference(group.survival, group.se, reference.survival, reference.se, z)
    if test == "plain" or plain.p_value is None:
        return plain
    on_scale = _difference(*_log_log(group), *_log_log(reference), z)
    reason = "there is no log-log test: a curve is at 0 or 1" if on_scale.reason else None
    return plain._replace(p_value=on_scale.p_value, reason=reason)


def _log_log(curve: Estimate) -> tuple[Real | None, float | None]:
    """log H with its error √G / H, where H = −log S. Rule DF-4."""
    if not curve.survival or not curve.failure or curve.log_se is None:
        return None, None
    hazard = math.log1p(curve.failure / curve.survival)
    return Real(math.log(hazard)), curve.log_se / hazard


def restricted_mean_difference(group: Mean, reference: Mean, z: float) -> Difference:
    """μ_g − μ_r ± z √(se_g² + se_r²), from the two means up to one horizon. Rule DF-2."""
    return _difference(group.mean, group.se, reference.mean, reference.se, z)


def restricted_mean_ratio(group: Mean, reference: Mean, z: float) -> MeanRatio:
    """μ_g/μ_r, whose logarithm has the variance (se_g/μ_g)² + (se_r/μ_r)². Rule DF-3."""
    if not group.mean or not reference.mean or group.se is None or reference.se is None:
        return MeanRatio()
    ratio = Real(group.mean) / Real(reference.mean)
    log_se = math.hypot(group.se / float(group.mean), reference.se / float(reference.mean))
    p_value = two_sided_tail(math.log(ratio) / log_se) if log_se else None
    return MeanRatio(ratio, ratio * exp(-z * log_se), ratio * exp(z * log_se), p_value)


def time_lost(mean: Mean) -> Mean:
    """tau − μ, the area above the curve, which has the same error. Rule DF-3."""
    if mean.mean is None:
        return mean
    lost = Real(mean.tau) - Real(mean.mean)
    return Mean(mean.tau, lost, mean.variance, mean.se)


def _difference(
    value: Real | None, se: float | None, other: Real | None, other_se: float | None, z: float
) -> Difference:
    if value is None or other is None:
        whose = "this group" if value is None else "the reference group"
        return Difference(reason=f"the difference is undefined: follow-up of {whose} ends earlier")
    difference = Real(value) - Real(other)  # One may be a decimal and the other a fraction.
    if se is None or other_se is None:
        return Difference(difference, reason="the error is undefined: a curve has reached 0")
    error = math.hypot(se, other_se)
    limits = difference - z * error, difference + z * error
    if not error:
        return Difference(difference, error, *limits, reason="there is no test: the error is 0")
    return Difference(difference, error, *limits, two_sided_tail(difference / error))

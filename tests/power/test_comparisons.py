"""Comparisons written from the textbook pass, and each slip in them is caught and named."""

import math
import re
from statistics import NormalDist
from typing import Literal

import pytest

from power.judging import judge, with_verdict


def two_sided(z):
    return math.erfc(abs(z) / math.sqrt(2))


def two_arms(time, event, group):
    labels = sorted(set(group))
    if len(labels) != 2:
        raise NotImplementedError("two groups only")
    rows = list(zip(time, event, group, strict=True))
    return labels[1], [[(t, e) for t, e, g in rows if g == label] for label in labels]


def breslow(base, other, steps, longest):
    """The log ratio and its information, by Newton's method."""
    beta, times = 0.0, [t for t, e in base + other if e]
    for _ in range(steps):
        risks = [[sum(u >= t for u, _ in arm) for arm in (base, other)] for t in times]
        shares = [n * math.exp(beta) / (m + n * math.exp(beta)) for m, n in risks]
        information = sum(p * (1 - p) for p in shares)
        if information < 1e-8:
            raise ValueError("the ratio is not finite")
        beta += max(-longest, min(longest, (sum(e for _, e in other) - sum(shares)) / information))
    return beta, information


def cox_with(steps=30, longest=1, z=None, spoil=lambda row, arms: {}):
    def hazard_ratio(time, event, group, ties: Literal["breslow"] = "breslow", level=0.95):
        label, arms = two_arms(time, event, group)
        beta, information = breslow(*arms, steps, longest)
        se, quantile = information**-0.5, NormalDist().inv_cdf((1 + level) / 2)
        quantile = z if z and level == 0.95 else quantile
        row = {"ratio": math.exp(beta), "log_se": se, "p_value": two_sided(beta / se)}
        row |= {"lower": math.exp(beta - quantile * se), "upper": math.exp(beta + quantile * se)}
        return {"group": [label], **row, **spoil(row | {"z": quantile}, arms)}

    return "hazard_ratio", hazard_ratio


def difference_with(sign=1, combine=math.hypot):
    def at_time(arm, end):
        survival, greenwood = 1.0, 0.0
        for t in sorted({t for t, e in arm if e and t <= end}):
            n, d = sum(u >= t for u, _ in arm), sum(e for u, e in arm if u == t)
            survival *= 1 - d / n
            greenwood += d / (n * (n - d)) if n > d else math.nan
        return survival, survival * math.sqrt(greenwood)

    def survival_difference(time, event, group, at):
        label, arms = two_arms(time, event, group)
        pairs = [[at_time(arm, end) for arm in arms] for end in at]
        gaps = [sign * (other[0] - base[0]) for base, other in pairs]
        errors = [combine(other[1], base[1]) for base, other in pairs]
        return {"group": label, "time": at, "difference": gaps, "se": errors}

    return "survival_difference", survival_difference


def crude(exposure):
    def spoil(row, arms):
        base, other = (sum(e for _, e in arm) / sum(exposure(t) for t, _ in arm) for arm in arms)
        return {"ratio": other / base}

    return spoil


def observed_over_expected(row, arms):
    risks = [[sum(u >= t for u, _ in arm) for arm in arms] for arm in arms for t, e in arm if e]
    expected = [sum(pair[side] / sum(pair) for pair in risks) for side in (0, 1)]
    base, other = (sum(e for _, e in arm) / due for arm, due in zip(arms, expected, strict=True))
    return {"ratio": other / base}


def symmetric(row, arms):
    margin = row["z"] * row["ratio"] * row["log_se"]
    return {"lower": row["ratio"] - margin, "upper": row["ratio"] + margin}


def judged(estimator, function, **settings):
    estimates = (f"exhaustive/{estimator}/plain/{name}" for name in ("estimate", "error", "limits"))
    only = (*estimates, f"invariant/{estimator}/*/plain")
    return judge(estimator, function, only=only, depth=4, **settings)


@pytest.mark.parametrize("right", [cox_with(), difference_with()], ids=lambda pair: pair[0])
@pytest.mark.parametrize(
    ("run", "least"), [(judged, 6), pytest.param(judge, 9, marks=pytest.mark.study)]
)
def test_a_right_function_passes(right, run, least):
    record = run(*right)
    assert with_verdict(record, "fail", "error") == []
    assert len(with_verdict(record, "pass", "convention")) >= least


SLIPS = {
    "groups are swapped": cox_with(spoil=lambda row, arms: {"ratio": 1 / row["ratio"]}),
    "logarithm of the ratio": cox_with(spoil=lambda row, arms: {"ratio": math.log(row["ratio"])}),
    "log-rank table": cox_with(spoil=observed_over_expected),
    "constant hazards": cox_with(spoil=crude(lambda time: time)),
    "ignores time": cox_with(spoil=crude(lambda time: 1)),
    "where its root belongs": cox_with(spoil=lambda row, arms: {"log_se": row["log_se"] ** 2}),
    "not of its logarithm": cox_with(spoil=lambda row, _: {"log_se": row["log_se"] * row["ratio"]}),
    "not formed on the log scale": cox_with(spoil=symmetric),
    "before it has converged": cox_with(steps=1, longest=math.inf),
    "one-sided": cox_with(spoil=lambda row, arms: {"p_value": row["p_value"] / 2}),
    "two groups are swapped": difference_with(sign=-1),
    "errors are added": difference_with(combine=lambda one, other: one + other),
    "that of one curve": difference_with(combine=lambda one, other: one + 0 * other),
}


@pytest.mark.parametrize("cause", SLIPS)
def test_a_slip_is_caught_and_named(cause):
    failures = with_verdict(judged(*SLIPS[cause], fail_fast=True), "fail")
    assert failures
    assert re.search(cause, failures[0]["cause"] or "unknown"), failures[0]


def test_a_slip_within_the_bound_for_iteration_is_caught_by_an_invariant():
    failures = with_verdict(judged(*cox_with(z=1.96)), "fail")
    assert [one["id"].split("/")[2] for one in failures] == ["wald-limits-follow-from-the-error"]


def test_stopping_after_one_step_is_caught():
    assert with_verdict(judged(*cox_with(steps=1), fail_fast=True), "fail")

"""No true summary breaks a bound, and each bound is as tight as the example worked beside it."""

import math
import random
from fractions import Fraction
from itertools import combinations_with_replacement, product

import pytest
from kmcheck.reference_impl.bounds import (
    CountBounds,
    Known,
    Landmark,
    Summary,
    area,
    least_error_of_log_ratio,
    survival_of,
)
from kmcheck.reference_impl.bounds.identities import Span, exceeds

from kmcheck.model.compute import compute
from support.sampling import sampled

EXITS = list(product((1, 2, 3), (0, 1)))
SMALL = [data for size in range(1, 7) for data in combinations_with_replacement(EXITS, size)]


def large(chance):
    """Up to 300 subjects, seen at visits so that ties fall on the landmarks."""
    step, censoring = chance.choice([0.1, 0.5, 1]), chance.choice([0.01, 0.3, 1])
    pairs = [
        (chance.expovariate(0.5), chance.expovariate(censoring))
        for _ in range(chance.choice([20, 80, 300]))
    ]
    return [(round(math.ceil(min(t, c) / step) * step, 1), int(t <= c)) for t, c in pairs]


def steps(data):
    """Time, S and Greenwood's sum at each event, computed here and not by the reference."""
    survival, greenwood = Fraction(1), 0
    for time in sorted({time for time, event in data if event}):
        n, d = sum(other >= time for other, _ in data), data.count((time, 1))
        survival *= Fraction(n - d, n)
        greenwood += d / (n * (n - d)) if n > d else 0
        yield time, survival, greenwood


def summarise(data, chance, *, kept, blur):
    """Each number is printed with the chance `kept`, as a span of up to `blur` around it."""

    def known(value, blur=blur):
        span = Span(float(value) - blur * chance.random(), float(value) + blur * chance.random())
        return Known(span) if chance.random() < kept else None

    curve, landmarks, after = [(0, 1, 0), *steps(data)], [], chance.random() < 0.5
    for time in (0.5, 1, 1.5, 2, 3, 4):
        _, survival, greenwood = [step for step in curve if step[0] <= time][-1]
        at_risk = sum(other > time if after else other >= time for other, _ in data)
        failed = sum(event for other, event in data if other <= time)
        error = known(survival * math.sqrt(greenwood), blur / 10) if 0 < survival < 1 else None
        landmarks.append(
            Landmark(time, known(survival), known(at_risk, 0), known(failed, 0), error)
        )
    quantiles = []
    for p in (0.25, 0.5, 0.75):
        left = next((time for time, survival, _ in curve if survival <= 1 - p), math.inf)
        right = next((time for time, survival, _ in curve if survival < 1 - p), math.inf)
        if time := known(chance.choice([left, right, (left + right) / 2])):
            quantiles.append((p, time))
    events = sum(event for _, event in data)
    return Summary(landmarks, quantiles, known(len(data), 0), known(events, 0))


def assert_possible(data, chance):
    curve = [(0, 1, 0), *steps(data)]
    ends = [*(min(time, 2.5) for time, _, _ in curve[1:]), 2.5]
    mean = sum(s * (end - min(t, 2.5)) for (t, s, _), end in zip(curve, ends, strict=True))
    for kept, blur in ((1, 0), (0.7, 0), (0.4, 0), (0.7, 0.05)):
        summary = summarise(data, chance, kept=kept, blur=blur)
        survival = survival_of(summary)
        assert [*survival.conflicts("BD-1"), *CountBounds(summary).conflicts()] == [], (
            data,
            summary,
        )
        least, most = area(survival, Span(2.5, 2.5))
        assert not exceeds(least.value, mean) and not exceeds(mean, most.value)


@sampled(7)
def test_every_small_data_set_is_possible(every):
    chance = random.Random(1)
    assert len(SMALL) == 923
    for data in SMALL[::every]:
        assert_possible(data, chance)


@sampled(5)
def test_large_data_with_ties_are_possible(every):
    chance = random.Random(2)
    for _ in range(100 // every):
        assert_possible(large(chance), chance)


def exactly(value):
    return None if value is None else Known(Span(value, value), (value,))


def at(time, survival=None, at_risk=None, failed=None, error=None, **others):
    return Landmark(time, *map(exactly, (survival, at_risk, failed, error)), **others)


def given(*landmarks, median=None, subjects=None, events=None):
    quantiles = [] if median is None else [(0.5, exactly(median))]
    return Summary(landmarks, quantiles, exactly(subjects), exactly(events))


EDGES = {
    "S does not rise": ("BD-1", lambda x: given(at(1, 0.6), at(2, x)), 0.6, 0.61),
    "before the median": ("BD-1", lambda x: given(at(1, x), median=2), 0.5, 0.49),
    "at the median": ("BD-1", lambda x: given(at(2, x), median=2), 0.5, 0.51),
    "not reached": ("BD-1", lambda x: given(at(9, x), median=math.inf), 0.5, 0.49),
    "events so far": ("BD-3", lambda x: given(at(1, failed=x), events=7), 7, 8),
    "events and subjects": ("BD-3", lambda x: given(subjects=9, events=x), 9, 10),
    # 3 of 10 have failed, which leaves 7.
    "at risk": ("BD-3", lambda x: given(at(1, failed=3), at(2, at_risk=x), subjects=10), 7, 8),
    "no events": ("BD-4", lambda x: given(at(1, x), events=0), 1, 0.99),
    # All 100 may be at risk at the first scan, but only the 40 survivors at the second.
    "ties": ("BD-5", lambda x: given(at(1, 0.4, 100), at(2, at_risk=x), subjects=100), 40, 41),
    "few ties": ("BD-5", lambda x: given(at(1, 0.4, x, tied=2), subjects=100), 42, 43),
    # 30 events among 100 take S to 0.7 at least.
    "BD-6, early": ("BD-5", lambda x: given(at(1, x, failed=30), subjects=100), 0.7, 0.71),
    # 10 events with 30 left take it to 30/40 at most.
    "BD-6, late": ("BD-5", lambda x: given(at(1, x, failed=10), at(2, x, 30)), 0.75, 0.74),
    # At S = 1/2 without censoring, se² = 1 / (4 N).
    "BD-7, narrow": ("BD-5", lambda x: given(at(1, 0.5, error=0.05), subjects=x), 100, 99),
    "BD-7, wide": ("BD-5", lambda x: given(at(1, 0.5, error=0.05), at(2, at_risk=x)), 50, 51),
    "BD-7, events": ("BD-8", lambda x: given(at(1, 0.5, error=0.05), events=x), 50, 49),
    # 20 fail by time 1, and the 10 who are left may follow.
    "most events": ("BD-3", lambda x: given(at(1, 0.8, 10, 20), subjects=100, events=x), 30, 31),
    "most, from S": ("BD-8", lambda x: given(at(1, 0.8, 10), subjects=100, events=x), 30, 31),
    "no median": ("BD-8", lambda x: given(median=math.inf, subjects=100, events=x), 50, 51),
    # M ≥ 60 / 0.8 = 75 while S falls by 0.2, and 20 / 0.4 = 50 while it falls by 0.4.
    "fewest events": (
        "BD-8",
        lambda x: given(at(1, 0.8), at(2, 0.8, 60), at(3, 0.4), at(4, 0.4, 20), events=x),
        35,
        34,
    ),
    "whole": ("BD-9", lambda x: given(at(1, x), subjects=20, events=20), 0.35, 0.36),
}


@pytest.mark.parametrize(("rule", "summary", "possible", "impossible"), EDGES.values(), ids=EDGES)
def test_a_bound_is_tight_and_names_its_numbers(rule, summary, possible, impossible):
    def conflicts(value):
        found = list(survival_of(summary(value)).conflicts("BD-1"))
        return found or CountBounds(summary(value)).conflicts()

    assert conflicts(possible) == []
    conflict = conflicts(impossible)[0]
    assert conflict.rule == rule
    assert impossible in conflict.floor.sources + conflict.ceiling.sources


def test_areas_under_the_lowest_and_highest_curve():
    # S(2) = 0.8 and the median is 6: 2 × 0.8 + 4 × 0.5, and 2 × 1 + 4 × 0.8 + 4 × 0.5.
    least, most = area(survival_of(given(at(2, 0.8), median=6)), Span(10, 10))
    assert (least.value, most.value) == pytest.approx((3.6, 7.2))


@pytest.mark.parametrize("ties", ["efron", "breslow", "discrete"])
def test_no_cox_model_has_a_smaller_error_than_its_events_allow(ties):
    chance, ratios = random.Random(3), []
    arms = [one for one in SMALL if len(one) <= 2 and any(event for _, event in one)]
    trials = [*product(arms, arms), *([large(chance)[:40] for _ in range(3)] for _ in range(8))]
    for trial in trials:
        rows = [(*row, f"arm {arm}") for arm, data in enumerate(trial) for row in data]
        table = dict(
            zip(("time", "event", "group"), map(list, zip(*rows, strict=True)), strict=True)
        )
        if error := compute("hazard_ratio", table, {"ties": ties})["log_se"][0]:
            events = [sum(event for _, event in data) for data in trial[:2]]
            assert not exceeds(*map(least_error_of_log_ratio, ([sum(events)], events)))
            ratios.append(error / least_error_of_log_ratio(events))
    assert len(ratios) > 50
    assert 1 - 1e-6 < min(ratios) < 1.05

"""Rates and their ratios, by hand and against R's poisson.test."""

import json
import math
import subprocess
from fractions import Fraction
from itertools import product

import pytest
from kmcheck.reference_impl.rates import person_time, rate, rate_difference, rate_ratio
from kmcheck.reference_impl.records import Subject, Undefined

from support.programs import need

LEVEL, Z = Fraction(19, 20), 1.959963984540054
TEN, FORTY = Fraction(10), Fraction(40)


def test_person_time_counts_from_entry_and_by_weight():
    assert person_time([Subject(5, 1), Subject(7, 0, entry=3, weight=Fraction(1, 2))]) == 7


def test_the_limits_of_four_events_by_each_formula():
    assert rate(4, TEN, LEVEL, "plain") == pytest.approx((0.4, 0.4 - Z / 5, 0.4 + Z / 5))
    factor = math.exp(Z / 2)
    assert rate(4, TEN, LEVEL, "log") == pytest.approx((0.4, 0.4 / factor, 0.4 * factor))
    lower, upper = 4 * (35 / 36 - Z / 6) ** 3, 5 * (44 / 45 + Z / math.sqrt(45)) ** 3
    assert rate(4, TEN, LEVEL, "byar") == pytest.approx((0.4, lower / 10, upper / 10))


def test_without_events():
    # No event has the chance exp(−mean), which is 0.025 at a mean of log 40.
    assert rate(0, TEN, LEVEL) == pytest.approx((0, 0, math.log(40) / 10))
    assert rate(0, TEN, LEVEL, "log") == (0, None, None)
    assert rate_ratio(0, TEN, 3, TEN, LEVEL) == (0, None, None, None)
    assert rate_ratio(0, TEN, 0, TEN, LEVEL, "exact") == (None, None, None, None)
    assert rate_difference(0, TEN, 0, TEN, LEVEL).p_value is None


def test_walds_ratio_and_difference_by_hand():
    # 8/10 against 8/40. The log ratio has the error √(1/8 + 1/8), the difference √(8/100 + 8/1600).
    factor, p_value = math.exp(Z / 2), math.erfc(2 * math.log(4) / math.sqrt(2))
    assert rate_ratio(8, TEN, 8, FORTY, LEVEL) == pytest.approx(
        (4, 4 / factor, 4 * factor, p_value)
    )
    margin = Z * math.sqrt(0.085)
    found = rate_difference(8, TEN, 8, FORTY, LEVEL)
    assert found[:3] == pytest.approx((0.6, 0.6 - margin, 0.6 + margin))


def test_exact_limits_and_tests_are_those_of_r():
    pairs = list(product([0, 1, 7, 52, 400], [0, 2, 70]))[1:]
    script = """
        pairs <- jsonlite::fromJSON(file("stdin"))
        cat(jsonlite::toJSON(digits = NA, na = "null", t(apply(pairs, 1, function(d) {
          both <- poisson.test(d, c(10, 40), conf.level = 0.9)
          c(poisson.test(d[1], 10, conf.level = 0.9)$conf.int, both$conf.int, both$p.value)
        }))))"""
    command, level = [need("Rscript"), "-e", script], Fraction(9, 10)
    done = subprocess.run(
        command, input=json.dumps(pairs), text=True, capture_output=True, check=True
    )
    for (events, others), theirs in zip(pairs, json.loads(done.stdout), strict=True):
        ratio = rate_ratio(events, TEN, others, FORTY, level, "exact")
        ours = [*rate(events, TEN, level)[1:], *ratio[1:]]
        for found, expected in zip(ours, theirs, strict=True):
            assert found == (expected and pytest.approx(expected, rel=1e-8, abs=0))


@pytest.mark.parametrize(
    ("events", "time", "message"),
    [(1, 0, "some time at risk"), (Fraction(1, 2), 1, "whole number"), (10**7, 1, "at most")],
)
def test_what_has_no_exact_limits(events, time, message):
    with pytest.raises(Undefined, match=message):
        rate(events, Fraction(time), LEVEL)

"""Each identity holds for the reference's own results once they are rounded, and no wider."""

import math
import random
import re
from itertools import combinations_with_replacement, product
from pathlib import Path

import pytest
from kmcheck.reference_impl.bounds import identities
from kmcheck.reference_impl.bounds.identities import LINEAR, LOGARITHMIC, TRANSFORMS, Span

from kmcheck.model.compute import compute

Z = 1.959963984540054
ROOT = Path(__file__).parents[3]


def rounded(value, digits):
    printed, half = round(float(value), digits), 0.5 / 10**digits
    return Span(printed - half, printed + half)


def holds(span, value):
    return not span.gap(Span(float(value), float(value)))


def samples():
    """Every data set of up to four subjects at two times, and seeded large ones with ties."""
    exits, chance = list(product((1, 2), (0, 1))), random.Random(1)
    small = [one for size in range(1, 5) for one in combinations_with_replacement(exits, size)]
    large = [
        [(chance.randint(1, 6), int(chance.random() < 0.7)) for _ in range(size)]
        for size in (10, 30, 100, 400) * 5
    ]
    return [
        {"time": [time for time, _ in rows], "event": [event for _, event in rows]}
        for rows in small + large
    ]


def two_arms():
    for one, other in zip(samples()[:-1], samples()[1:], strict=True):
        groups = ["a"] * len(one["time"]) + ["b"] * len(other["time"])
        yield {"group": groups, **{name: one[name] + other[name] for name in one}}


@pytest.mark.parametrize("ci", TRANSFORMS)
def test_limits_give_back_the_rate_and_its_error(ci):
    tested = 0
    for data, digits in product(samples(), (2, 3, 6)):
        curve = compute("kaplan_meier", data, {"ci": ci})
        for row in zip(
            *(curve[name] for name in ("survival", "lower", "upper", "se")), strict=True
        ):
            if row[0] is not None and 0 < row[0] < 1:
                survival, lower, upper, error = (rounded(value, digits) for value in row)
                assert holds(identities.centre(lower, upper, TRANSFORMS[ci]), row[0])
                found = identities.standard_error(survival, lower, upper, TRANSFORMS[ci], Z)
                assert holds(found, row[3])
                assert holds(identities.greenwood_sum(survival, error), (row[3] / row[0]) ** 2)
                if digits == 6 and row[1] > 0.01 and row[2] < 0.99:
                    assert found.high - found.low < 1e-4
                    tested += 1
    assert tested > 50


def test_limits_give_back_the_ratio_and_its_p_value():
    fits = [compute("hazard_ratio", data) for data in two_arms()]
    fits = [{name: column[0] for name, column in fit.items()} for fit in fits if fit["log_se"][0]]
    assert len(fits) > 40
    for fit, digits in product(fits, (1, 2, 4)):
        ratio, lower, upper = (rounded(fit[name], digits) for name in ("ratio", "lower", "upper"))
        assert holds(identities.centre(lower, upper, LOGARITHMIC), fit["ratio"])
        error = identities.margin(ratio, lower, upper, LOGARITHMIC).over(Span(Z, Z))
        statistic = identities.wald_statistic(LOGARITHMIC.of(ratio), error)
        assert holds(error, fit["log_se"]) and holds(identities.p_value(statistic), fit["p_value"])


def test_two_rates_give_their_difference():
    tested = 0
    for data in two_arms():
        curves = compute("kaplan_meier", data, {"at": [1]})
        found = compute("survival_difference", data, {"at": [1]})
        if found["se"][0]:
            first, second = (rounded(value, 3) for value in curves["survival"])
            assert holds(second.minus(first), found["difference"][0])
            errors = (rounded(value, 3) for value in curves["se"])
            assert holds(identities.error_of_difference(*errors), found["se"][0])
            tested += 1
    assert tested > 20


def test_a_log_rank_statistic_gives_its_p_value():
    tests = [test for data in two_arms() if (test := compute("log_rank", data))["p_value"][0]]
    assert len(tests) > 40
    for test in tests:
        found = identities.chi_square_p_value(rounded(test["chi2"][0], 1), 1)
        assert holds(found, test["p_value"][0])


def test_values_worked_by_hand():
    assert identities.centre(Span(0.5, 0.5), Span(2, 8), LOGARITHMIC) == pytest.approx((1, 2))
    assert identities.margin(Span(2, 2), Span(0, 1), Span(3, 4), LINEAR) == (1, 2)
    assert identities.p_value(Span(-Z, 0)) == pytest.approx((0.05, 1))
    assert identities.error_of_difference(Span(3, 5), Span(4, 12)) == (5, 13)
    assert identities.pearson_term(Span(9, 9), Span(4, 5)) == (16 / 5, 25 / 4)
    assert identities.complement(Span(0.25, 0.5)) == (0.5, 0.75)
    # With 2 degrees of freedom the tail is exp(−x / 2).
    assert identities.chi_square_p_value(Span(2, math.inf), 2) == pytest.approx((0, 1 / math.e))
    assert (Span(1, 2).gap(Span(2, 3)), Span(1, 2).gap(Span(5, 6))) == (0, 3)


def test_the_rules_of_the_specification_are_those_of_the_code():
    def rules(*paths):
        return set(re.findall(r"\b[IB]D-\d+", "".join(one.read_text("utf-8") for one in paths)))

    sources = ROOT.glob("reference_impl/bounds/*.py")
    assert rules(ROOT / "docs/specification.md") == rules(*sources)

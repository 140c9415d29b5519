"""One transform fits the intervals of rates."""

from fractions import Fraction

import pytest

from support.figures import hold, result, verdict


def rate(texts, at=None, **others):
    return result("survival", texts, at, **others)


def test_the_transform_is_named_and_no_fit_is_only_a_query():
    # 49.4 × 69.1 = 58.43², so the interval is symmetric in log S.
    assert set(hold(rate("58.4% 49.4% 69.1%")).methods.values()) == {"log limits"}
    assert verdict(hold(rate("58.4% 55.0% 75.0%"))) == "query"
    assert verdict(hold(rate("58.4% 49.4% 69.1%", ci="log-log"))) == "query"


def test_a_clipped_limit_still_fits():
    [method] = set(hold(rate("90.9% 75.4% 100%")).methods.values())
    assert "log" in method.replace(",", "").split()


def test_limits_of_one_minus_survival_fit_either_way():
    # 1 − S from the interval above, and an interval that is symmetric in log (1 − S).
    assert verdict(hold(result("failure", "41.6% 30.9% 50.6%"))) == "fits"
    assert set(hold(result("failure", "20.0% 10.0% 40.0%")).methods.values()) == {
        "log limits of 1 − S"
    }


@pytest.mark.parametrize(
    ("third", "expected"), [("40.0% 32.0% 50.0%", []), ("40.0% 30.0% 50.0%", ["C"])]
)
def test_one_transform_fits_a_whole_table(third, expected):
    # Each has lower × upper = S², but 30 to 50 is plain.
    rates = {"A": "80.0% 71.1% 90.0%", "B": "60.0% 50.0% 72.0%", "C": third}
    found = hold(*(rate(printed, arm=arm) for arm, printed in rates.items()))
    assert [query.claims[0].curve.arm for query in found.queries] == expected


@pytest.mark.parametrize(("error", "expected"), [("0.0500", "fits"), ("0.0600", "query")])
def test_limits_follow_from_a_printed_error(error, expected):
    assert verdict(hold(rate("0.600 0.502 0.698", se=error, level=Fraction(95, 100)))) == expected

"""A heading such as "95% CI" is of a row or column before it."""

from support.tables import claims, quantities, unread


def test_limits_pass_over_a_range():
    assert quantities("OS\n| A\nMedian | 5\nRange | 1-9\n95% CI | (3, 8)")[-2:] == [
        "3 quantile lower",
        "8 quantile upper",
    ]


def test_the_limits_of_a_response_rate_are_not_those_of_the_median_above():
    text = "OS\n| A | B\nMedian | 5 | 6\nResponse, n (%) | 9 (25) | 8 (22)\n95% CI | 17-32 | 18-33"
    assert {"17", "32", "18", "33"} <= set(unread(text))


def test_the_error_after_failure_is_that_of_survival():
    found = claims("time | Survival | Failure | Standard Error\n3 | 0.9 | 0.1 | 0.095")
    assert found["0.095"].measure.name == "survival"


def test_a_difference_has_the_time_of_the_rates_above():
    found = claims("OS\n| A | B\n6-month rate, % | 33 | 65\nDifference in rates | | 32")
    assert (found["32"].measure.name, found["32"].key.time.value) == ("survival_difference", 6)


def test_a_bare_difference_is_of_the_estimate_above():
    found = claims("OS\n| A | B\nMedian | 5 | 8\nDifference (95% CI) | | 3 (1, 6)")
    assert found["3"].measure.name == "quantile_difference"

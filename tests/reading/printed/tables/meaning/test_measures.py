"""The same word names different measures in different places."""

import pytest

from support.tables import claims, quantities, unread


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("time | events | survival\n3 | 2 | 0.8", ["2 events_in_row", "0.8 survival"]),
        (
            "interval | events | survival\n0-3 | 2 | 0.8",
            ["2 interval_events", "0.8 interval_survival"],
        ),
        (
            "Number at risk (number censored)\nTime | 0 | 6\nDrug | 30 (0) | 17 (4)",
            ["30 at_risk", "0 censored_so_far", "17 at_risk", "4 censored_so_far"],
        ),
        (
            "| A\nDuration of response ≥ 6 months, n (%) | 21 (55)",
            ["21 at_risk", "55 at_risk percent"],
        ),
        ("DOR\n| A\n> 6 months | 21 (55)", ["21 remaining", "55 remaining percent"]),
        (
            "Outcome | Drug no. (2-Year KM%) | HR\nStroke | 310 (5.6) | 0.8",
            ["310 events_so_far", "5.6 failure", "0.8 hazard_ratio"],
        ),
        (
            "OS\n| A\nFollow-up |\n  Mean (SD) | 13.8 (7.78)\n  Min, Max | 0.5, 31.9",
            ["13.8 mean_follow_up", "7.78 follow_up_deviation", "0.5 follow_up", "31.9 follow_up"],
        ),
        (
            "OS\n| A | B\nPerson-years | 92 | 85\nRate ratio | 0.74 |",
            ["92 time_at_risk", "85 time_at_risk", "0.74 rate_ratio"],
        ),
        (
            "OS\n| A | B | Fisher's p\nEvents | 52 | 70 | 0.01",
            ["52 events", "70 events", "0.01 other"],
        ),
    ],
)
def test_measures(text, expected):
    assert quantities(text) == expected


def test_percentages_that_a_note_calls_estimates_are_not_n_over_n():
    text = "OS{}\n| A\nDeaths, n (%) | 43 (61.2)\nPercentages are Kaplan-Meier estimates."
    assert claims(text.format(" at 2 years"))["61.2"].measure.name == "failure"
    assert unread(text.format("")) == ["61.2"]


def test_a_rate_ratio_without_time_at_risk_is_not_read():
    assert unread("OS\n| A | B\nMedian | 9 | 8\nRate ratio | 0.74 |") == ["0.74"]


@pytest.mark.parametrize(
    ("row", "measure", "time"),
    [("Median", "test", None), ("1-year survival", "test", 1), ("Events", "other", None)],
)
def test_a_p_value_in_the_row_of_another_result(row, measure, time):
    claim = claims(f"OS\n| A | B | p\n{row} | 52 | 70 | 0.01")["0.01"]
    assert (claim.measure.name, claim.key.time and claim.key.time.value) == (measure, time)


def test_the_n_of_a_listing_is_the_number_at_risk():
    assert quantities("time | n | survival\n3 | 10 | 0.9")[0] == "10 at_risk"

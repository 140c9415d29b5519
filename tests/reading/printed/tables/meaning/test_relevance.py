"""Only survival tables are read, and only their survival results."""

import pytest

from support.tables import reading, table


@pytest.mark.parametrize(
    "text",
    [
        "Baseline\n| A | B\nMedian age (range) | 61 (40-80) | 63 (41-82)",
        "Pharmacokinetics\n| A | B\nt1/2 (hr) | 12.1 (30.3) | 11.4 (28.0)",
        "Vital signs\n| A | B\nHR (bpm) | 71 | 74",
        "Response\n| N | Response rate (%)\nDisease-free interval | |\n  ≤3 years | 112 | 21",
    ],
)
def test_other_tables_are_not_read(text):
    assert reading(text).passages == ()


def test_a_median_with_events_shows_a_survival_table():
    assert len(table("Results\n| Events | Median\nDrug | 52 | 9.8").claims) == 2


def test_another_measure_in_a_survival_table_is_not_read():
    [number] = table("OS\n| A\nMedian | 9.8\nMedian dose intensity | 91").unread
    assert number.why == "'Median dose intensity' is not known to be about survival"


@pytest.mark.parametrize(
    "rows",
    [
        "| A | B\nMedian | 9.8 | 6.4\nHazard ratio | OR 91 |",
        "| A | Median age\nMedian | 9.8 | 91",
    ],
)
def test_a_cell_or_a_column_may_name_another_measure(rows):
    assert [number.text for number in table(f"OS\n{rows}").unread] == ["91"]


def test_a_reason_for_censoring_may_be_anything():
    assert (
        table("OS\n| A\nCensored | 28\n  Adverse event | 3").claims[1].key.cause == "Adverse event"
    )


def test_heart_failure_is_no_failure_curve():
    text = "Deciles\n| 1 | 2 | 3\nHeart failure, % | 59.8 | 40.0 | 27.0\nScores from a Cox model."
    assert reading(text).passages == ()

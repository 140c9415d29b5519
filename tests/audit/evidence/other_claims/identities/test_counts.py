"""Counts add up, and a percentage is its count over the subjects."""

import pytest

from support.figures import hold, result, verdict


@pytest.mark.parametrize(
    ("events", "percent", "others", "expected"),
    [
        (29, "33.7%", {}, "fits"),
        (29, "33.9%", {}, "contradiction"),
        (28, "32.5%", {}, "fits"),  # 32.56, cut off.
        (29, "38.0%", {"column": None}, "query"),  # In a sentence, it may be 1 − S.
        (29, "31.0%", {"column": None}, "contradiction"),
    ],
)
def test_a_percentage_is_its_count_over_the_subjects(events, percent, others, expected):
    found = hold(result("subjects", 86), result("events", events, percent=percent, **others))
    assert verdict(found) == expected


def test_a_kind_of_event_may_be_a_share_of_the_events():
    deaths = result("events", 10, percent="25%", cause="Death")
    assert verdict(hold(result("subjects", 86), result("events", 40), deaths)) == "fits"


@pytest.mark.parametrize(("censored", "expected"), [(57, "fits"), (58, "contradiction")])
def test_events_and_censored_make_the_subjects(censored, expected):
    found = hold(result("subjects", 86), result("events", 29), result("censored", censored))
    assert verdict(found) == expected


@pytest.mark.parametrize(
    ("subjects", "events", "expected"), [(100, 50, "fits"), (100, 53, "query"), (60, 30, "fits")]
)
def test_a_total_column(subjects, events, expected):
    counts = {"A": (40, 20), "B": (60, 30), None: (subjects, events)}
    table = [
        result(name, count, arm=arm)
        for arm, both in counts.items()
        for name, count in zip(("subjects", "events"), both, strict=True)
    ]
    assert verdict(hold(*table)) == expected

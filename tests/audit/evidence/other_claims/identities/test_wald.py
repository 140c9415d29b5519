"""A ratio against its interval, its p-value and its events."""

from fractions import Fraction

import pytest

from kmcheck.report.audit.finding_words import conflict_message
from support.figures import hold, result, texts, verdict


def ratio(texts, **others):
    return result("hazard_ratio", texts, **others)


@pytest.mark.parametrize(
    ("printed", "stated", "expected"),
    [
        # √(0.70 × 1.06) = 0.861, and z = 0.149 / 0.106 = 1.41 gives p = 0.16.
        ("0.86 0.70 1.06 0.16", {}, "fits"),
        ("1.16 0.70 1.06", {}, "contradiction"),
        ("0.86 1.06 0.70", {}, "contradiction"),
        ("0.99 0.70 1.06", {}, "query"),
        ("0.73 0.70 1.06", {}, "query"),
        ("0.88 0.70 1.06", {}, "fits"),
        ("0.86 0.70 1.06 0.002", {}, "query"),
        ("0.86 0.70 1.06 <0.001", {}, "query"),
        ("0.86 0.70 1.06 0.61", {}, "query"),
        ("0.86 0.70 1.06 >0.05", {}, "fits"),
        ("0.86 0.70 1.06 0.27", {}, "fits"),
        ("0.86 0.70 1.06 0.27", {"test": "wald"}, "query"),
        ("0.86 0.70 1.06 0.08", {"one_sided": True}, "fits"),
        ("0.86 0.70 1.06 0.92", {"one_sided": True}, "fits"),
        ("0.86 0.70 1.06 1.6", {}, "contradiction"),
        # z = 0.357 / 0.172 = 2.08 at 95%, but 0.357 / 0.131 = 2.73 at 99%.
        ("0.70 0.50 0.98 0.004", {"level": Fraction(99, 100)}, "fits"),
        ("0.70 0.50 0.98 0.004", {"one_sided": False}, "query"),
        # Gehan's data in R: profile limits, and the log-rank test beside Breslow's Wald limits.
        ("4.817 2.215 11.368", {}, "fits"),
        ("4.523 2.027 10.094 0.000042", {}, "fits"),
        ("0.00 0.00 >999", {}, "fits"),
    ],
)
def test_a_ratio_against_its_interval_and_p_value(printed, stated, expected):
    assert verdict(hold(ratio(printed, **stated))) == expected


def test_a_query_gives_its_size():
    # √(0.695 × 1.055) = 0.856 and √(0.705 × 1.065) = 0.867, which 0.985 exceeds by 14%.
    [query] = hold(ratio("0.99 0.70 1.06")).queries
    assert "centred on 0.86 to 0.87" in conflict_message(query) and "by 14%" in conflict_message(
        query
    )


def test_a_query_says_where_a_profile_interval_would_explain_it():
    # Both are centred on 0.133, but a profile interval leans away from 1.
    [outwards] = hold(ratio("0.170 0.025 0.710")).queries
    [inwards] = hold(ratio("0.100 0.025 0.710")).queries
    assert "profile" in conflict_message(outwards) and not outwards.changes_conclusion
    assert "profile" not in conflict_message(inwards)


def test_a_query_that_changes_the_conclusion_comes_first():
    found = hold(ratio("0.50 0.40 0.62 0.01", arm="A"), ratio("0.86 0.70 1.06 0.002", arm="B"))
    assert [query.changes_conclusion for query in found.queries] == [True, False]
    assert "0.002" in texts(found.queries[0])


@pytest.mark.parametrize(
    ("test", "expected"),
    [({}, "query"), ({"test": "gehan"}, "fits"), ({"analysis": "Stratified"}, "fits")],
)
def test_a_ratio_against_the_test_of_the_same_arms(test, expected):
    assert (
        verdict(hold(ratio("0.86 0.70 1.06"), result("test", p_value="0.002", **test))) == expected
    )


@pytest.mark.parametrize(("count", "expected"), [(180, "fits"), (140, "fits"), (100, "query")])
def test_an_interval_too_narrow_for_its_events(count, expected):
    # The error is at most 0.109. √(2/180) = 0.105, √(2/140) = 0.120 and √(2/100) = 0.141.
    arms = [result("events", count, arm=arm) for arm in "AB"]
    assert verdict(hold(ratio("0.86 0.70 1.06"), *arms)) == expected
    assert verdict(hold(ratio("0.86 0.70 1.06"), result("events", 2 * count))) == expected


def test_what_changes_the_conclusion_leads_where_several_things_are_wrong():
    # The limits are centred on 0.94. Any two of the three numbers give z < 0.8, and 0.02 needs 2.3.
    [query] = hold(ratio("0.85 0.55 1.62 0.02")).queries
    assert (query.rule, query.changes_conclusion) == ("ID-4", True)
    assert "0.02" in texts(query)
    assert query.explanation.index("significant") < query.explanation.index("centred on 0.94")


def test_a_p_value_that_fits_two_of_three_numbers_is_not_blamed_for_the_third():
    # 0.72 and 0.58 give z = 3.0 and p = 0.003, whatever the upper limit is.
    [query] = hold(ratio("0.72 0.58 1.29 0.003")).queries
    assert (query.rule, "0.003" in texts(query)) == ("ID-2", False)


def test_a_tiny_p_value_is_held_against_a_value_and_not_a_bound():
    # z = log(2.15) / (log(3.03 / 1.52) / 3.92) = 4.35, whose two tails are 1.4e-05.
    [query] = hold(ratio("2.15 1.52 3.03 4.1e-12")).queries
    assert "e-05" in query.explanation

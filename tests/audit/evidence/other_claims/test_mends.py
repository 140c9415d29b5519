"""The one change to the print that would make the numbers fit."""

import pytest

from kmcheck.report.audit.finding_words import conflict_message
from support.figures import hold, result, texts


def only_mend(finding):
    """What its first number could have been, where one slip alone explains it."""
    if len(finding.mends) != 1:
        return None
    return finding.mends[0].changes[finding.claims[0]].printed.text


@pytest.mark.parametrize(
    ("printed", "mend", "words"),
    [
        ("1.39 0.64 0.81", "0.72", "1.39 were its inverse, 0.72"),
        ("0.27 0.58 0.89", "0.72", "0.27 were 0.72"),
        ("7.2 0.58 0.89", "0.72", "7.2 were 0.72"),
        ("0.42 0.58 0.89", "0.72", "0.42 were 0.72"),
        ("0.72 0.89 0.58", "0.58", "0.89 and 0.58 were swapped"),
    ],
)
def test_a_slip_in_a_ratio(printed, mend, words):
    [objection] = hold(result("hazard_ratio", printed)).contradictions
    assert only_mend(objection) == mend
    assert conflict_message(objection).endswith(f"They would fit if {words}.")


def test_the_other_numbers_say_which_of_several_slipped():
    # 59 + 57 is not 86, and only 29 is 33.7% of it.
    found = hold(
        result("subjects", 86),
        result("censored", 57, percent="66.3%"),
        result("events", 59, percent="33.7%"),
    )
    assert {(texts(one)[0], only_mend(one)) for one in found.contradictions} == {("59", "29")}


def test_slips_that_fit_equally_are_all_named():
    [objection] = hold(result("median", "61 12 19")).contradictions
    assert only_mend(objection) is None
    assert "61 were 16" in conflict_message(objection) and "19 were 91" in conflict_message(
        objection
    )


def test_no_slip_is_offered_where_many_would_do():
    [objection] = hold(result("median", "5.5"), result("survival", "77%", "6")).contradictions
    assert only_mend(objection) is None
    assert "would fit" not in conflict_message(objection)


def test_an_inverse_that_lies_inside_the_interval():
    # √(0.70 × 1.23) = 0.93.
    [query] = hold(result("hazard_ratio", "1.08 0.70 1.23")).queries
    assert "1.08 were its inverse, 0.93" in conflict_message(query)


def test_a_lost_digit():
    # √(0.82 × 0.88) = 0.85.
    [objection] = hold(result("hazard_ratio", "0.5 0.82 0.88")).contradictions
    assert only_mend(objection) == "0.85"


@pytest.mark.parametrize(
    ("name", "printed", "absurd"),
    [("hazard_ratio", "1.93 1.70 2.19 0.005", "0.000"), ("survival", "50% 23% 24%", "240%")],
)
def test_no_slip_is_offered_that_nobody_would_mean(name, printed, absurd):
    found = hold(result(name, printed))
    [objection] = found.contradictions + found.queries
    assert f"were {absurd}" not in conflict_message(objection)


def test_a_slip_must_close_the_gap_of_a_query():
    # √(0.48 × 4.63) = 1.49, which 1.524 only comes near.
    [query] = hold(result("hazard_ratio", "1.254 0.48 4.63")).queries
    assert "1.524" not in conflict_message(query)


def test_one_value_is_offered_once():
    [objection] = hold(result("hazard_ratio", "0.79 0.60 1.04", p_value="0.009")).queries
    assert conflict_message(objection).count(" were ") == 1

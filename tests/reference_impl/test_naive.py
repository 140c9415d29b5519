"""The corners of the three naive estimates."""

from fractions import Fraction as F

from support.reference_tables import table


def test_naive_estimates_with_few_left():
    counts = {"start": [0, 1], "end": [1, 2], "events": [0, 1], "censored": [1, 0]}
    assert table("naive_survival", counts)["wrong_complete_cases"] == [1, 0]  # Of 2 − 1.
    assert (
        table("naive_survival", counts | {"events": [0, 0]})["wrong_complete_cases"] == [None] * 2
    )
    given = counts | {"entering": [4, 3]}
    assert table("naive_survival", given)["wrong_ignoring_censoring"] == [1, F(3, 4)]

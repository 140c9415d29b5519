"""Percentages become proportions, and marked ends of a range are censored."""

from fractions import Fraction

import pytest

from support.tables import claims


@pytest.mark.parametrize(
    ("row", "value"),
    [
        ("1-year survival, % | 0.9 | 0.8", "0.009"),
        ("1-year survival | 0.9 | 41.2 | 55.0", "0.009"),
        ("1-year survival | 0.9 | 0.8 | 8.1", "0.9"),
    ],
)
def test_the_heading_or_most_values_show_percentages(row, value):
    assert claims(f"| A | B | C\n{row}")["0.9"].printed.value == Fraction(value)


@pytest.mark.parametrize(
    ("cell", "note", "censored"),
    [
        ("0.7+ to 19.2", "", [True, False]),
        ("0.7 to 19.2 {1}", "{1} - Censored observation: range minimum", [True, False]),
        ("0.7 to 19.2*", "* One site only.", [None, None]),
    ],
)
def test_censored_ends(cell, note, censored):
    found = claims(f"OS\n| A\nRange | {cell}\n{note}")
    assert [claim.censored for claim in found.values()] == censored

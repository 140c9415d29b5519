"""A comparison's direction comes from words and layout."""

from dataclasses import replace

import pytest

from kmcheck.reading.printed.tables.surroundings import TableSetting
from kmcheck.reading.printed.tables.table import read_table
from support.tables import claims, grid


@pytest.mark.parametrize(
    ("text", "arm", "reference"),
    [
        ("| New | Old\nHR | 0.5 |", "New", None),
        ("| New | Old\nHR | 0.5 | <", None, None),
        ("| New | Old\nHR | 0.5 | Ref", "New", "Old"),
        ("| New | Old\nHR, Old vs New | 0.5 |", "Old", "New"),
        ("| Old | New\nHR vs Old | 0.5 |", None, "Old"),
        ("| Placebo | New\nHR | 0.5 |", "New", None),
        ("| Old | New\nHR | 0.5 |\nA ratio < 1 favours New.", "New", None),
        ("| New | Old | HR\nMedian | 9 | 6 | 0.5\nOld is the reference group.", None, "Old"),
        ("| Old | Low | High\nHR | | 0.8 | 0.5\nHR < 1 favours Low.", "High", None),
    ],
)
def test_direction(text, arm, reference):
    contrast = claims(f"Overall survival\n{text}")["0.5"].about
    assert (contrast.curve.arm, contrast.reference) == (arm, reference)


@pytest.mark.parametrize("heading", ["P for interaction", "p-value"])
def test_a_p_value_beside_a_variable_tests_its_interaction(heading):
    rows = "Sex | | 0.31\n  Male | 0.6 |\n  Female | 0.4 |"
    claim = claims(f"OS\nSubgroup | HR | {heading}\n{rows}")["0.31"]
    assert (claim.stated.test, claim.curve.population) == ("interaction", "Sex")


def test_an_interaction_is_not_the_p_value_of_the_ratio_in_its_row():
    header = "Subgroup | HR | P for interaction"
    under_variable = claims(f"OS\n{header}\nSex | |\n  Male | 0.6 | 0.31\n  Female | 0.4 |")["0.31"]
    assert under_variable.curve.population == "Sex"
    assert claims(f"OS\n{header}\nMale | 0.6 | 0.31")["0.31"].measure.name == "other"


def test_two_models_are_two_analyses():
    found = claims(
        "OS\n| Model 1 | < | Model 2 | <\n| HR | p | HR | p\nDrug | 0.5 | 0.01 | 0.6 | 0.02"
    )
    assert (found["0.5"].about.analysis, found["0.02"].about.analysis) == ("Model 1", "Model 2")


def test_a_heading_names_the_reference():
    found = claims("OS\n| HR\nArm (reference = Old) |\n  New | 0.5")["0.5"].about
    assert (found.curve.arm, found.curve.population, found.reference) == ("New", None, "Old")


def test_a_ratio_that_spans_the_rows_of_both_arms_is_neither_arms():
    rows = grid("| Median OS | HR\nOld | 6 | 0.5\nNew | 9 |")
    cells = (replace(cell, row_span=2) if cell.text == "0.5" else cell for cell in rows.cells)
    passage = read_table(replace(rows, cells=tuple(cells)), TableSetting())
    assert [claim.curve.arm for claim in passage.claims] == ["Old", None, "New"]


def test_a_name_over_a_column_of_ratios_is_an_analysis():
    header = "| New | Old | Investigator HR | Reviewer HR"
    assert claims(f"OS\n{header}\nMedian | 9 | 6 | 0.5 | 0.6")["0.6"].about.analysis == "Reviewer"


def test_a_heading_over_whole_terms_is_their_subgroup():
    rows = "Medical |\n  Sex (male vs female) | 0.5\nSurgical |\n  Stage (late vs early) | 0.6"
    found = claims(f"Cox model\nFactor | HR\n{rows}")["0.5"].about
    assert (found.curve.population, found.term.variable) == ("Medical", "Sex")

"""Cells that stack several rows are read line by line, and wrapped cells are not."""

import pytest

from support.tables import claims, quantities, table


def test_each_line_is_a_row_and_keeps_its_place_in_the_cell():
    text = "OS\nSubgroup | HR | 95% CI\nMale¶Female | 0.56¶0.51 | 0.24-1.29¶0.31-0.82"
    found = claims(text)
    assert (found["0.51"].curve.population, found["0.82"].part) == ("Female", "upper")
    cell = next(cell for cell in table(text).source.cells if "0.82" in cell.text)
    assert cell.text[slice(*found["0.82"].place.span)] == "0.82"


@pytest.mark.parametrize(
    "row",
    [
        "Median OS¶(95% CI) | 5.2¶(2.4, 6.7)",
        "Median OS¶(95% CI) | 5.2 (2.4,¶6.7)",
        "Median (95% CI) overall¶survival | 5.2¶(2.4, 6.7)",
    ],
)
def test_a_wrapped_result_is_one(row):
    assert quantities(f"| Drug\n{row}") == [
        "5.2 quantile",
        "2.4 quantile lower",
        "6.7 quantile upper",
    ]

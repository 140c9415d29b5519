"""How one line is parted."""

import pytest

from kmcheck.reading.printed.text_tables.fields import (
    chunks_of,
    fields_of,
    longest_run_of_values,
    values_at_end,
    with_brackets_joined,
    words_of,
)


def texts(fields):
    return "¦".join(field.text for field in fields)


def test_the_three_grains():
    line = "Median (95% CI)    5.2 (2.4, 6.7)    NE 1 to 9*"
    assert texts(words_of(line)) == "Median¦(95% CI)¦5.2¦(2.4, 6.7)¦NE¦1¦to¦9*"
    assert texts(fields_of(line)) == "Median (95% CI)¦5.2 (2.4, 6.7)¦NE¦1 to 9*"
    assert texts(chunks_of(line)) == "Median (95% CI)¦5.2 (2.4, 6.7)¦NE 1 to 9*"


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        ("Age < 65  0.2 < 0.001", "Age < 65¦0.2¦< 0.001"),
        ("age 0.05  0.0003 ***", "age¦0.05¦0.0003 ***"),
        ("Min, Max   0.1,   35.8+   3 ± 1", "Min, Max¦0.1,   35.8+¦3 ± 1"),
        ("6-MP | 9 19.25", "6-MP¦9¦19.25"),
        ("Total N = 30 12", "Total N = 30¦12"),
        ("S(4 | 1) 0.5", "S(4 | 1)¦0.5"),
    ],
)
def test_what_belongs_together(line, fields):
    assert texts(fields_of(line)) == fields


def test_without_wide_gaps_a_bracket_may_be_a_cell_of_its_own():
    line = "Events 52 (65.0) 70 (87.5)"
    assert texts(fields_of(line)) == "Events¦52¦(65.0)¦70¦(87.5)"
    assert texts(with_brackets_joined(fields_of(line), line)) == "Events¦52 (65.0)¦70 (87.5)"


def test_the_results_of_a_row_stand_between_its_labels():
    fields = fields_of("1 Drug 0.6 0.3 1.2 LOGLOG 5")
    assert (longest_run_of_values(fields), values_at_end(fields)) == (range(2, 5), 1)

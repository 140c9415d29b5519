"""A number that is no survival result is not read, and says why."""

from dataclasses import replace

from kmcheck.model import quantities as q
from kmcheck.reading.printed.tables.surroundings import TableSetting
from kmcheck.reading.printed.tables.table import read_table
from support.tables import claims, grid, table


def test_a_cell_whose_column_is_in_doubt_is_not_read():
    whole = grid("| A | B\nMedian OS | 6.4 | 9.8")
    doubted = replace(whole, cells=(*whole.cells[:-1], replace(whole.cells[-1], doubt="astray")))
    [number] = read_table(doubted, TableSetting()).unread
    assert (number.text, number.why) == ("9.8", "astray")


def test_each_reason():
    rows = "Median | 6.4 (3)\nMedian age | 61\nLength | 12\nEvents | 9"
    assert [number.why for number in table(f"OS\n| A\n{rows}").unread] == [
        *["its cell does not hold the numbers that its headings announce"] * 2,
        "'Median age' is not known to be about survival",
        "'Length' under 'A' is no result that kmcheck knows",
    ]


def test_the_size_of_a_terms_model_is_read():
    found = claims("Cox model\nFactor | N | HR\nAge | 189 | 1.01\nWeight | 180 | 0.98")
    assert found["189"].measure is q.SUBJECTS


def test_the_only_p_value_of_two_subgroups_is_not_that_of_either_ratio():
    rows = "All | 0.86 (0.77, 0.96) | 0.006\nNo X | 0.84 (0.74, 0.95) |\nX | 0.9 (0.7, 1.2) | 0.99"
    found = claims(f"OS\n| HR (95% CI) | p\n{rows}")
    assert (found["0.006"].measure, found["0.99"].measure) == (q.HAZARD_RATIO, q.OTHER)

"""A grid is cut into titles, panels and footnotes."""

from kmcheck.reading.printed.tables.structure.bands import find_bands
from support.tables import claims, grid


def texts(cells):
    return [cell.text for cell in cells]


def test_rows_of_one_cell_are_titles_and_footnotes():
    bands = find_bands(grid("Table 1 |\n| A | B\nMedian | 6.4 | 9.8\n| A | B\nN | 3 | 4\nA note |"))
    [panel] = bands.panels
    assert (texts(bands.titles), texts(bands.footnotes)) == (["Table 1"], ["A note"])
    assert (len(panel.body), texts(panel.repeated_header)) == (2, ["A", "B"])


def test_a_second_header_starts_another_table():
    found = claims(
        """
        Levels | Events | Median | Lower | Upper
        Control | 24 | 6.50 | 5.00 | 12.0
        Levels | time | Survival | Lower | Upper
        Control | 12 | 25.1% | 13.3% | 47.6%
        """
    )
    assert (found["5.00"].measure.name, found["13.3%"].measure.name) == ("quantile", "survival")
    assert found["13.3%"].part == "lower"


def test_a_scale_of_times_under_the_rows_is_their_header():
    [panel] = find_bands(grid("Drug | 30 | 17 | 7\nMonth | 0 | 6 | 12")).panels
    assert texts(panel.header[0]) == ["Month", "0", "6", "12"]


def test_new_arms_start_a_panel_and_take_the_heading_above_them():
    found = claims("| A | B\nMedian OS | 1 | 2\nPFS |\n| X | W\nMedian | 3 | 4")["3"]
    assert (found.curve.endpoint, found.curve.arm) == ("PFS", "X")

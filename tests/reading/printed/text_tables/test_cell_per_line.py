"""Tables saved with each cell on a line of its own."""

from support.pasting import grids_of, table_of

ROWS = ["Events", "11 (91.7)", "9 (75.0)", "Median", "5.2", "6.4"]


def test_a_blank_line_is_a_blank_cell():
    rows = table_of("Table 1", "", "Placebo", "Drug", *ROWS, "Hazard ratio", "", "0.80", "")
    assert rows == [
        "|Placebo|Drug",
        "Events|11 (91.7)|9 (75.0)",
        "Median|5.2|6.4",
        "Hazard ratio||0.80",
    ]


def test_a_corner_sizes_on_their_own_lines_and_a_merged_cell():
    rows = table_of(
        "Statistic", "Placebo", "(N=12)", "Drug", "(N=12)", *ROWS, "p-value", "0.63", ""
    )
    assert (rows[0], rows[-1]) == ("Statistic|Placebo (N=12)|Drug (N=12)", "p-value|0.63|<")


def test_headings_of_several_lines_leave_it_in_doubt():
    assert table_of("Low", "dose", "High", "dose", *ROWS)[-1] == "?Median|?5.2|?6.4"


def test_one_list_of_numbers_is_no_table():
    assert grids_of("Ages\n61\n58\n70") == []

"""Cells are put in the columns that they stand in."""

from support.pasting import table_of


def test_rows_with_as_many_cells_may_leave_different_columns_blank():
    assert table_of(
        "Variable   Level     N    Hazard ratio    p",
        "arm        Control   30   reference",
        "           Drug      30   0.48            0.018",
    )[1:] == ["arm|Control|30|reference|", "|Drug|30|0.48|0.018"]


def test_a_result_centred_between_two_arms_belongs_to_both():
    rows = table_of(
        "                 Drug      Placebo",
        "Median            9.8        6.4",
        "Hazard ratio           0.50",
    )
    assert rows[-1] == "Hazard ratio|0.50|<"


def test_a_column_that_is_blank_on_this_page_keeps_its_heading():
    rows = table_of(
        "              Placebo    Low     High", "Hazard ratio             0.57    0.50"
    )
    assert rows == ["|Placebo|Low|High", "Hazard ratio||0.57|0.50"]


def test_one_space_parts_columns_but_not_a_label_from_its_number():
    assert table_of("             n events", "arm=Control 35     25", "arm=Drug    35     20")[
        1
    ] == ("arm=Control|35|25")
    assert table_of("Group      n  events", "Stage 1   35      25", "Stage 2   35      20")[1] == (
        "Stage 1|35|25"
    )


def test_the_numbers_of_a_frames_rows_get_a_column():
    rows = table_of("    group median", "1 Control    6.5", "2    Drug   16.0")
    assert rows == ["|group|median", "1|Control|6.5", "2|Drug|16.0"]


def test_a_short_row_is_in_doubt_where_each_row_may_have_moved():
    rows = table_of(
        "Drug         Placebo", "Events, n (%)  25 (23.1)  20 (10.2)", "Median            8.75"
    )
    assert rows[-1] == "Median|?8.75|<"

"""Tables parted by a sign."""

import pytest

from support.pasting import drawn, grids_of, paragraphs_of, table_of


@pytest.mark.parametrize(
    "text",
    [
        "arm,median\nA,6.5",
        '"arm"; "median"\nA;6.5',
        "arm\tmedian\nA\t6.5",
        "| arm | median |\n|--|--|\n| `A` | **6.5** |",
    ],
)
def test_each_sign(text):
    assert table_of(text) == ["arm|median", "A|6.5"]


@pytest.mark.parametrize("between", ["\n", "\nSurvival by arm\n", "Survival by arm\n", ""])
@pytest.mark.parametrize("sign", ["\t", ","])
def test_two_tables_in_a_row(sign, between):
    text = f"arm,n,median\nA,30,6.5\n{between}arm,time,survival,lower\nA,12,0.25,0.13"
    headers = [drawn(grid)[0] for grid in grids_of(text.replace(",", sign))]
    assert headers == ["arm|n|median", "arm|time|survival|lower"]


def test_row_names_without_a_heading():
    assert table_of('"n","events"\n"A",12,7') == ["|n|events", "A|12|7"]


def test_a_header_that_a_browser_cut_at_its_line_breaks():
    rows = table_of("time\tStandard\nError\tNumber\nLeft\n2\t0.09\t9")
    assert rows == ["time|Standard\nError|Number\nLeft", "2|0.09|9"]


def test_names_copied_without_the_cells_that_they_span():
    rows = table_of("\tDrug\tPlacebo", "\tn\tEvents\tn\tEvents", "All\t80\t52\t80\t70")
    assert rows[0] == "|Drug|<|Placebo|<"


def test_commas_of_intervals_and_sentences_part_nothing():
    text = "The median, in months, was 5.2 (2.4, 6.7)\nand, for the others, 6.4 (4.8, 8.3)."
    assert (grids_of(text), len(paragraphs_of(text))) == ([], 1)

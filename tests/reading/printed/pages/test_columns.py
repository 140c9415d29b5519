from itertools import pairwise

import pytest

from support.documents import at, grid, grids, paragraphs, pdf, rows
from support.pdf_pages import BODY, HEADER, TEXT, column, stroke, table


def test_two_columns_are_read_one_after_the_other_and_a_wide_table_whole():
    left = [
        "The patients were followed for three years after",
        "they were assigned to one of the two arms, and",
        "most of them were seen at every planned assess-",
        "ment of the trial. The median of the progression-",
    ]
    right = [
        "free survival was 14.2 months with the drug and",
        "about 9.1 months with placebo, which is much as",
        "we had expected when the trial was first planned",
        "and when its size was chosen by the committee.",
    ]
    content = pdf([*column(50, 100, left), *column(310, 100, right), *table([HEADER, *BODY], 200)])
    (text,) = paragraphs(content)
    assert "planned assessment of the trial" in text
    assert "of the progression-free survival was 14.2 months with the drug and about 9.1" in text
    assert rows(grid(content)) == [HEADER, *BODY]


def test_a_margin_column_is_read_after_the_text_beside_it():
    margin = ["J Trials 2020; 3:", "11-19", "See Comment", "page 4"]
    page = [*column(50, 100, TEXT), *column(290, 100, margin)]
    assert (grids(pdf(page)), paragraphs(pdf(page))[0]) == ([], " ".join(TEXT))


def test_a_table_beside_running_text_takes_none_of_it():
    small = table([HEADER, *BODY], step=12, columns=(50, 150, 220))
    content = pdf([at(50, 84, "Table 1. Survival"), *small, *column(320, 100, TEXT)])
    assert (rows(grid(content)), paragraphs(content)[1:]) == ([HEADER, *BODY], [" ".join(TEXT)])


def test_long_labels_are_no_column_of_the_page():
    label = ["Patients who were alive and free of any", "progression at the end of the first year"]
    page = table([HEADER], columns=(50, 300, 400))
    for top in (120, 150):
        page += [*column(50, top, label), at(300, top, "12"), at(400, top, "20")]
    assert rows(grid(pdf(page)))[1:] == [["\n".join(label), "12", "20"]] * 2


@pytest.mark.parametrize("edges", [(45, 215, 335, 400), ()], ids=["ruled by the cell", "not ruled"])
def test_a_wide_table_with_a_short_caption_is_not_cut_at_the_gutter(edges):
    rules = [stroke((left, 165), (right, 165)) for left, right in pairwise(edges)]
    below = [
        at(50, 160, "Table 1. Survival"),
        *rules,
        *table([HEADER, *BODY], 176, columns=(50, 150, 340)),
    ]
    content = pdf([*column(50, 80, TEXT), *column(310, 80, TEXT), *below])
    assert rows(grid(content)) == [HEADER, *BODY]


def test_two_tables_side_by_side_are_two():
    page = []
    for number, x in enumerate((50, 320), 1):
        page += [at(x, 84, f"Table {number}. Survival"), stroke((x, 88), (x + 220, 88))]
        page += table([HEADER, *BODY], columns=(x, x + 90, x + 160))
    assert list(map(rows, grids(pdf(page)))) == [[HEADER, *BODY]] * 2

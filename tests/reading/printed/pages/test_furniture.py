import pytest

from support.documents import at, blocks, grid, paragraphs, pdf, rows
from support.pdf_pages import BODY, HEADER, TEXT, column, table


def test_the_line_numbers_of_a_manuscript_are_no_cells():
    numbers = [str(number) for number in range(1, 11)]
    lines = ["the median was found to be as long as was planned for it"] * 10
    assert paragraphs(pdf([*column(20, 100, numbers), *column(60, 100, lines)])) == [
        " ".join(lines)
    ]


def counting(first, count, step=1):
    return [str(first + step * number) for number in range(count)]


@pytest.mark.parametrize("margin", [20, 560])
def test_line_numbers_beside_a_table_go_if_another_page_has_them_too(margin):
    first = [*column(margin, 100, counting(11, 12)), *column(60, 100, TEXT * 3)]
    second = [*column(margin, 100, counting(23, 4)), *table([HEADER, *BODY], step=12)]
    assert rows(grid(pdf(first, second))) == [HEADER, *BODY]


@pytest.mark.parametrize("header", [[["Time", "At risk", "Survival"]], []])
def test_times_that_count_up_are_no_line_numbers(header):
    cells = [*header, *([str(time), str(90 - 3 * time), f"0.{99 - time}"] for time in range(1, 13))]
    assert rows(grid(pdf(table(cells)))) == cells


def test_a_level_watermark_is_no_cell():
    page = [*table([HEADER, *BODY]), at(150, 132, "DRAFT", size=60)]
    assert (rows(grid(pdf(page))), paragraphs(pdf(page))) == ([HEADER, *BODY], [])


def test_a_running_head_does_not_part_a_sentence():
    lines = TEXT[:3] * 5
    pages = [
        [at(50, 40, f"J Trials 2020; 3: {folio}"), *column(50, 100, lines[1:])]
        for folio in (11, 12)
    ]
    assert paragraphs(pdf(*pages)) == [" ".join(lines[1:] * 2)]


def test_a_title_that_every_page_of_tables_repeats_is_kept():
    pages = [[at(50, 40, "Safety population"), *table([HEADER, row])] for row in BODY]
    assert paragraphs(pdf(*pages))[0] == "Safety population"


def test_codes_that_count_up_for_a_while_are_no_line_numbers():
    codes = [*counting(43107, 8), "43200", "43250", "43300", "43400"]
    content = pdf([*column(20, 100, codes), *column(80, 100, TEXT * 3)])
    assert all(code in repr(blocks(content)) for code in codes)

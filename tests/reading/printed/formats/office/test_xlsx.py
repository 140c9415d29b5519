import openpyxl
import pytest
from openpyxl.styles import Font

from kmcheck.model.errors import InputError
from support.document_files import (
    saved,
)
from support.documents import (
    blocks,
    grid,
    grids,
    paragraphs,
    rows,
    unopened,
)


def test_a_formula_without_a_saved_value_is_not_an_empty_cell():
    book = openpyxl.Workbook()
    book.active.append(["Median", "=1+1"])
    with pytest.raises(InputError, match="cell B1: a formula has no saved value"):
        blocks(saved(book))


def book_of(*lines):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    return book, book.active


def test_hidden_rows_and_columns_and_struck_out_cells_are_left_out():
    book, sheet = book_of(["a", 9, 1], *[["old", 9, 9]] * 3, ["b", 9, 2, 9])
    sheet.column_dimensions["B"].hidden = True
    for row in (2, 3, 4):
        sheet.row_dimensions[row].hidden = True
    sheet["D5"].font = Font(strike=True)
    found = grid(saved(book))
    assert rows(found) == [["a", "1"], ["b", "2"]]
    assert (found.cells[-1].place.row, found.cells[-1].place.column) == (5, 3)


def test_a_hidden_sheet_and_a_chart_are_named_with_their_words():
    book, sheet = book_of(["a", 1], ["b", 2])
    chart = openpyxl.chart.LineChart()
    chart.title = "Overall survival"
    sheet.add_chart(chart, "D1")
    old = book.create_sheet("Old")
    old.append(["Median", 6.9])
    old.sheet_state = "hidden"
    assert len(grids(saved(book))) == 1
    assert unopened(saved(book)) == [
        ("a hidden sheet", "sheet Old Median 6.9"),
        ("a chart", "sheet Sheet Overall survival"),
    ]


def test_the_header_of_a_printed_sheet_is_read():
    book, sheet = book_of(["a", 1], ["b", 2])
    sheet.oddHeader.center.text, sheet.oddHeader.center.size = "Table 1. Survival", 14
    sheet.oddFooter.right.text = "Page &P of &N"
    assert paragraphs(saved(book)) == ["Table 1. Survival"]

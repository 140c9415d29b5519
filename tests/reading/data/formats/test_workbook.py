"""Excel workbooks."""

import re
import zipfile
from decimal import Decimal

import openpyxl
import pytest

from kmcheck.reading.data.formats import workbook
from kmcheck.reading.shared import limits
from support.adam_frames import START
from support.awkward_files import said


def test_formulas_without_saved_values():
    for command in ("formula.xlsx", "formula.xlsx --drop-invalid"):
        assert "row 6, column time: the formula has no saved value" in said(command, 2)


def save_workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)


def rewrite_part(path, name, change):
    with zipfile.ZipFile(path) as archive:
        parts = {part: archive.read(part) for part in archive.namelist()}
    parts[name] = change(parts.get(name, b""))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for part, content in parts.items():
            archive.writestr(part, content)


HEADER = ["time", "event"]


def test_the_one_sheet_with_data_is_found(files):
    rows = [["Study"], [], HEADER, [1.125, True], [None, None], [" 2,5", "0"]]
    save_workbook(files.path, Notes=[["Read me"]], Data=rows)
    assert files.rows() == [(Decimal("1.125"), 1), (Decimal("2.5"), 0)]


def test_one_of_several_sheets_has_to_be_named(files):
    save_workbook(files.path, OS=[HEADER, [1, 1]], PFS=[HEADER, [2, 1]])
    assert "add --sheet with one of OS, PFS" in files.refusal()
    assert files.rows(sheet="pfs") == files.rows(sheet="2") == [(2, 1)]
    assert "the sheets are OS, PFS" in files.refusal(sheet="TTP")


@pytest.mark.parametrize(
    ("cell", "message"),
    [(START, "is a date"), (True, "'true' is not a number"), ("=1+1", "no saved value")],
)
def test_a_cell_that_is_no_time(files, cell, message):
    save_workbook(files.path, Data=[HEADER, [1, 1], [], [cell, 1]])
    assert re.match(f"row 4, column time: .*{message}", files.refusal())


def test_rows_beyond_the_declared_size_are_read(files):
    save_workbook(files.path, Data=[HEADER, [1, 1], [2, 0]])
    rewrite_part(
        files.path, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"A1:B3", b"A1:B2")
    )
    assert files.rows() == [(1, 1), (2, 0)]


def test_a_workbook_that_unpacks_to_too_much_is_refused_unopened(files, monkeypatch):
    save_workbook(files.path, Data=[HEADER, [1, 1]])
    rewrite_part(files.path, "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * 2**24)
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    assert "times its packed size inside, over the limit of 200" in files.refusal()


@pytest.mark.parametrize(
    "limit", ["MOST_PARTS", "MOST_WORKBOOK_BYTES", "MOST_HELD_BYTES", "MOST_ROWS"]
)
def test_each_limit_on_workbooks_holds(files, monkeypatch, limit):
    save_workbook(files.path, Data=[HEADER, [1, 1], [2, 1]])
    monkeypatch.setattr(limits if hasattr(limits, limit) else workbook, limit, 2)
    assert re.search("over the limit of 2;|more than the 2 rows", files.refusal())


def test_entities_in_a_workbook_cannot_multiply(files):
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    prologue = f'<!DOCTYPE worksheet [<!ENTITY e0 "1">{levels}]>'.encode()
    save_workbook(files.path, Data=[HEADER, [7, 1]])
    rewrite_part(
        files.path,
        "xl/worksheets/sheet1.xml",
        lambda xml: prologue + xml.replace(b">7<", b">&e9;<"),
    )
    assert "cannot be read as an .xlsx workbook" in files.refusal()

"""Workbooks and the files of statistical programs."""

import datetime
import re
import zipfile
from decimal import Decimal

import openpyxl
import pandas
import pyreadstat
import pytest

from kmcheck.reading.data.formats import detection, workbook
from kmcheck.reading.shared import limits
from support.data_files import FREIREICH, estimated

START = datetime.date(2020, 1, 1)


def freireich_as_adam():
    rows = [
        (arm, float(time.rstrip("+")), float("+" in time))
        for arm, times in FREIREICH.items()
        for time in times.split()
    ]
    frame = pandas.DataFrame(rows, columns=["TRTP", "AVAL", "CNSR"])
    ends = [START + datetime.timedelta(weeks=weeks) for weeks in frame["AVAL"]]
    return frame.assign(STARTDT=START, ADT=ends)


WRITERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False),
    "semicolons": lambda frame, path: frame.to_csv(path, sep=";", decimal=","),
    "xlsx": lambda frame, path: frame.to_excel(path, startrow=2, startcol=1, engine="openpyxl"),
    "parquet": lambda frame, path: frame.to_parquet(path),
    "xpt": lambda frame, path: pyreadstat.write_xport(frame, path, file_format_version=5),
    "sas7bdat": pyreadstat.write_sas7bdat,
    "dta": pyreadstat.write_dta,
    "sav": pyreadstat.write_sav,
}


@pytest.mark.parametrize("kind", WRITERS)
def test_every_format_gives_the_published_medians(tmp_path, kind):
    """R's survfit prints 23 (16, NA) and 8 (4, 12) for these data."""
    path = tmp_path / "trial.xlsx"  # The name does not decide the format.
    WRITERS[kind](freireich_as_adam(), path)
    common = ["--censor", "CNSR", "--group", "TRTP", "--estimator", "quantiles", "--p", "0.5"]
    dates = ["--start-date", "STARTDT", "--end-date", "ADT", "--unit", "weeks"]
    for times in (["--time", "AVAL"], dates):
        table = estimated(path, *times, *common, "--ci", "log")
        assert (table["time"], table["lower"], table["upper"]) == ([23, 8], [16, 4], [None, 12])


def test_value_labels_name_groups_and_codes(files):
    frame = pandas.DataFrame({"time": [1, 2, 3], "status": [1, 2, None], "arm": [1, 2, 1]})
    labels = {"status": {1: "Alive", 2: "Dead"}, "arm": {1: "Old", 2: "New"}}
    pyreadstat.write_sav(frame, files.path, variable_value_labels=labels)
    assert "holds 1 (Alive) in 1 row, 2 (Dead) in 1 row" in files.refusal(event="status")
    data = files.read(event="status", event_value="dead", group="arm", drop_invalid=True)
    assert data.table == {"time": [1, 2], "event": [0, 1], "group": ["Old", "New"]}
    assert data.dropped == {"missing, first at row 3, column status": 1}


@pytest.mark.parametrize("writer", ["to_stata", "to_parquet"])
def test_a_four_byte_float_is_the_number_that_was_typed(files, writer):
    frame = pandas.DataFrame({"time": [0.1], "event": [True]}).astype({"time": "float32"})
    getattr(frame, writer)(files.path)
    assert files.rows() == [(Decimal("0.1"), 1)]


def test_a_transport_file_that_lacks_its_end_or_holds_two_tables(files):
    pyreadstat.write_xport(freireich_as_adam(), files.path)
    whole = files.path.read_bytes()
    assert "is cut short" in files.refusal(whole[:-160], time="AVAL", censor="CNSR")
    assert "several data sets" in files.refusal(whole + whole[240:], time="AVAL", censor="CNSR")


def test_a_file_on_which_the_library_crashes(files):
    pyreadstat.write_sav(pandas.DataFrame({"time": [1.0], "event": [1.0]}), files.path)
    damaged = bytearray(files.path.read_bytes())
    damaged[180] = 255  # The type of the first variable.
    assert "cannot be read as SPSS data" in files.refusal(bytes(damaged))


def test_a_missing_library_is_named_with_its_extra(files, monkeypatch):
    monkeypatch.setattr(detection, "find_spec", lambda name: None)
    assert "pip install '.[files]'" in files.refusal(b"PK\x03\x04")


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

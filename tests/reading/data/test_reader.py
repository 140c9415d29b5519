"""Any bytes give a valid table or a refusal in one line, never a traceback."""

import csv
import io
import random
from decimal import Decimal

import pandas
import pyreadstat
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from kmcheck.model.errors import InputError
from kmcheck.model.validation import check_table
from support.sampling import sampled

SEEDED = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
HEADERS = {
    "": {},
    "time,event\n": {},
    "time;event;entry;id\n": {"unit": "months", "round_times": 1},
    "time\tevent\tw\tg\n": {"weight": "w", "group": "g", "where": "g!=1", "event_value": "1"},
    "a,b,event\n": {"start_date": "a", "end_date": "b", "add_day": True},
    "left,right,entry\n": {},
    "start,end,events,censored\n": {},
    "time,events,censored,at_risk\n": {},
    "time\n": {},
}
CELLS = [
    *("0", "1", "1", "0", "2", "7", "1.5", "2,5", "1.234", "-1", "1e400", "1e-400", "9" * 50),
    *("", " ", "NA", "inf", '"', '"a\nb"', "3+", "+", "time", "Total", "٣", "\x00", "\r", "x:"),
    *("2020-01-02", "01/02/2021", "31/12/99", "0000-01-01", "1 Foo 2020", "2020-01-02 99:99"),
]


def table_or_refusal(files, content, **choices):
    try:
        check_table(files.read(content, **choices).table)
    except InputError as error:
        assert str(error).startswith(f"{files.path}: ")
        assert error.cause
        return False
    return True


@SEEDED
@given(header=st.sampled_from(list(HEADERS)), rest=st.binary() | st.text().map(str.encode))
def test_any_bytes(files, header, rest):
    table_or_refusal(files, header.encode() + rest, **HEADERS[header])


@pytest.mark.parametrize("header", HEADERS)
@sampled(4)
def test_any_cells(files, header, every):
    source, read = random.Random(header), 0
    delimiter = next((mark for mark in ";\t," if mark in header), ", ")
    for _ in range(200 // every):
        usual = ["2020-01-02"] * 60 if "a,b" in header else ["0", "1"] * 30
        rows = [
            delimiter.join(source.choices(CELLS + usual, k=header.count(delimiter) + 1))
            for _ in range(source.randint(1, 3))
        ]
        drop = source.random() < 0.5
        read += table_or_refusal(
            files, header + "\n".join(rows), drop_invalid=drop, **HEADERS[header]
        )
    assert 0 < read < 200 // every


@pytest.mark.parametrize(
    ("write", "rounds"),
    [
        (lambda frame, path: frame.to_excel(path.with_suffix(".xlsx")), 60),
        (lambda frame, path: frame.to_parquet(path), 150),
        (pyreadstat.write_xport, 3),
        (pyreadstat.write_sas7bdat, 3),
        (pyreadstat.write_dta, 3),
        (pyreadstat.write_sav, 3),
    ],
)
@sampled(4)
def test_damaged_files(files, write, rounds, every):
    write(pandas.DataFrame({"time": [1.5, 2, 3], "event": [1, 0, 1]}), files.path)
    [whole] = [path.read_bytes() for path in files.path.parent.iterdir()]
    assert not table_or_refusal(files, whole[: len(whole) // 2])
    source = random.Random(1)
    for _ in range(rounds // every):
        damaged = bytearray(whole)
        for _ in range(source.choice([1, 30])):
            damaged[source.randrange(len(whole))] = source.choice([0, 255, source.randrange(256)])
        table_or_refusal(files, bytes(damaged))


@SEEDED
@given(
    rows=st.lists(st.tuples(st.integers(0, 10**7), st.integers(0, 1)), min_size=1, max_size=6),
    delimiter=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_what_is_read_is_what_was_written(
    files, rows, delimiter, mark, quoting, line_end, encoding
):
    expected = [(Decimal(thousandths) / 1000, event) for thousandths, event in rows]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=line_end)
    writer.writerow(["Größe", "time", "event"])
    writer.writerows(["a, b; c", str(time).replace(".", mark), event] for time, event in expected)
    try:
        assert files.rows(text.getvalue().encode(encoding)) == expected
    except InputError as error:
        assert "add --decimal" in error.cause
        assert files.rows(decimal={".": "point", ",": "comma"}[mark]) == expected

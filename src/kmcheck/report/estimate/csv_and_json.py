"""Write a result table as CSV or JSON while it is computed, so that its size does not matter."""

import io
import json
import math
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from decimal import Context, Decimal
from itertools import islice, repeat
from tempfile import SpooledTemporaryFile
from typing import TextIO

from kmcheck.model.table import TableRow, Value, to_json
from kmcheck.model.text import show, show_in_full
from kmcheck.report.shared.escape import csv_text
from kmcheck.tabulate.estimate_table import EstimateTable

# Nothing is written until this many rows are in, so a small table is whole or absent.
FIRST_ROWS = 5_000
_LATER_ROWS = 256  # Few enough to stay in the processor's cache.
_TWENTY_DIGITS = Context(prec=20)  # More than a float holds, and quicker to write than a float.


def column_batches(rows: Iterable[TableRow]) -> Iterator[list[TableRow]]:
    """Yield the rows a batch at a time, each batch as a list of columns."""
    remaining, size = iter(rows), FIRST_ROWS
    while batch := list(islice(remaining, size)):
        yield list(zip(*batch, strict=True))
        size = _LATER_ROWS


def as_fraction(value: Value) -> str | None:
    """Write the value as n/d, if it is an exact fraction, not whole, and short enough to use."""
    text = None if isinstance(value, str) else show(value, fractions=True)
    return text if text and "/" in text else None


def write_csv(result: EstimateTable, out: TextIO, *, fractions: bool) -> None:
    """Write CSV. Numbers have at least the digits of a float, and an undefined cell is empty."""
    if isinstance(out, io.TextIOWrapper):  # Labels must survive whatever the locale is.
        out.reconfigure(encoding="utf-8", errors="backslashreplace")
    header = ",".join(result.columns) + "\n"
    for columns in column_batches(result.rows):
        texts = [
            _plain_numbers(column) or [_csv_cell(cell, fractions) for cell in column]
            for column in columns
        ]
        out.write(header + "\n".join(map(",".join, zip(*texts, strict=True))) + "\n")
        header = ""
    out.write(header)


def write_json(result: EstimateTable, out: TextIO, *, fractions: bool) -> None:
    """Write JSON, column by column. Long columns wait in temporary files until their turn."""
    with ExitStack() as stack:
        spools = [stack.enter_context(SpooledTemporaryFile(1 << 20, "w+")) for _ in result.columns]
        for number, columns in enumerate(column_batches(result.rows)):
            for spool, column in zip(spools, columns, strict=True):
                texts = _plain_numbers(column) or [_json_cell(cell, fractions) for cell in column]
                spool.write((", " if number else "") + ", ".join(texts))
        for number, (name, spool) in enumerate(zip(result.columns, spools, strict=True)):
            out.write(f'{"," if number else "{"}\n  "{name}": [')
            spool.seek(0)
            shutil.copyfileobj(spool, out)
            out.write("]")
        out.write("\n}\n")


def _plain_numbers(column: TableRow) -> list[str] | None:
    """Write a whole column of finite floats or of decimals at once, or return None."""
    types = set(map(type, column))
    if types == {float} and math.isfinite(sum(column)):
        values = set(column)  # Between events a curve repeats its last value.
        shown = map(str.removesuffix, map(repr, values), repeat(".0"))
        return list(map(dict(zip(values, shown, strict=True)).get, column, repeat("")))
    if not types <= {Decimal, int}:
        return None
    if str(column[0]).isdigit() and "".join(texts := list(map(str, column))).isdigit():
        return texts
    texts = list(map(str, map(_TWENTY_DIGITS.normalize, column)))
    if "E" not in "".join(texts):
        return texts
    pairs = zip(texts, column, strict=True)
    return [show_in_full(value) if "E" in text else text for text, value in pairs]


def _csv_cell(value: Value, fractions: bool) -> str:
    if isinstance(value, str):
        return csv_text(value)
    if value is None:
        return ""
    return (fractions and as_fraction(value)) or show_in_full(value)


def _json_cell(value: Value, fractions: bool) -> str:
    return json.dumps((fractions and as_fraction(value)) or to_json(value))

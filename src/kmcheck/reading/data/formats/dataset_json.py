"""Open CDISC's Dataset-JSON: version 1.1, as one document or with a row on each line, and 1.0."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, BinaryIO

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell, plain_cell, text_of
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet, sheet_in_memory
from kmcheck.reading.shared.refusal import Refusal, library_reading

MOST_JSON_BYTES = 256 * 2**20  # The file is held whole, in about ten times its size.

_KIND = "Dataset-JSON"
# An object, or a list of objects. A pasted list of times, such as [6, 7+], has no quoted key.
_JSON_START = re.compile(rb'(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*"')
_NOT_BLANK = re.compile(r"\S")
_NESTED = ValuelessCell("it holds a list or a record, not a single value")


def is_json(start: bytes) -> bool:
    """Whether a file that starts with these bytes is JSON."""
    return bool(_JSON_START.match(start))


def open_dataset_json(stream: BinaryIO, encoding: str | None) -> DataSheet:
    """Return the file's one data set, with the labels of its variables."""
    if stream.seek(0, 2) > MOST_JSON_BYTES:
        raise Refusal(f"is JSON of over {MOST_JSON_BYTES // 2**20} MiB; save it as CSV or Parquet")
    stream.seek(0)
    with library_reading("JSON"):
        document, *further_rows = _json_values(stream.read().decode(encoding or "utf-8-sig"))
    columns, rows, declared = _data_set(document)
    rows = [*rows, *further_rows]
    if isinstance(declared, int) and declared != len(rows):
        raise Refusal(f"declares {declared:,} records and holds {len(rows):,}; is it whole?")
    for number, row in enumerate(rows, start=1):
        if not isinstance(row, list) or len(row) != len(columns):
            cause = f"the row is not a list of {len(columns)} values, one for each column"
            raise Refusal(cause, f"row {number}")
    cells = [[_cell(row[index]) for row in rows] for index in range(len(columns))]
    return sheet_in_memory(
        _KIND,
        [text_of(column["name"]) for column in columns],
        CellBlock(cells, range(1, len(rows) + 1)),
        {index: text_of(column.get("label") or "") for index, column in enumerate(columns)},
    )


def _json_values(text: str) -> Iterator[Any]:
    """Parse the values that follow one another. Decimals keep their digits."""
    decoder, end = json.JSONDecoder(parse_float=Decimal), 0
    while start := _NOT_BLANK.search(text, end):
        value, end = decoder.raw_decode(text, start.start())
        yield value


def _data_set(document: Any) -> tuple[list[dict[str, Any]], list[Any], object]:
    """Return the descriptions of the columns, the rows, and the declared number of rows."""
    match document:
        case {"clinicalData": {"itemGroupData": dict(groups)}} | {
            "referenceData": {"itemGroupData": dict(groups)}
        }:
            if len(groups) > 1:
                raise Refusal("holds several data sets; export the one that is meant on its own")
            data_set, columns_key, rows_key = next(iter(groups.values()), None), "items", "itemData"
        case _:
            data_set, columns_key, rows_key = document, "columns", "rows"
    if isinstance(data_set, dict):
        columns, rows = data_set.get(columns_key), data_set.get(rows_key, [])
        if _are_named(columns) and isinstance(rows, list):
            return data_set[columns_key], rows, data_set.get("records")
    raise Refusal(f"is JSON, but not CDISC's {_KIND} with named columns and rows; save it as CSV")


def _are_named(columns: object) -> bool:
    if not isinstance(columns, list) or not columns:
        return False
    return all(isinstance(column, dict) and "name" in column for column in columns)


def _cell(value: object) -> DataCell:
    return _NESTED if isinstance(value, list | dict) else plain_cell(value)

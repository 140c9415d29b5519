"""Read CSV, TSV and other text with a delimiter, quickly where its lines are plain.

Lines without quotation marks are split many at a time, or counted before they are split. From the
first quotation mark on, the `csv` module reads the rest.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, chain, islice
from typing import BinaryIO, TextIO

from kmcheck.reading.data.cells.text import text_of
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.formats import pasted_list
from kmcheck.reading.data.formats.delimited_header import (
    DelimitedHeader,
    delimited_header,
    split_lines,
)
from kmcheck.reading.data.formats.header import TITLE_ROWS, HeaderScorer
from kmcheck.reading.data.formats.sheet import (
    BLOCK_ROWS,
    CellBlock,
    DataSheet,
    WholeRows,
    are_data,
    block_of,
)
from kmcheck.reading.shared.decoding import NOT_UNICODE, WINDOWS_1252, as_text
from kmcheck.reading.shared.refusal import Refusal

_HEAD = 1 << 20  # Characters in which the header is looked for.
_PART = 1 << 16  # Characters that are split into lines at once.
_MOST_COUNTED = 30_000  # Distinct lines. With more, the file has little to gain from counting them.


def open_text(stream: BinaryIO, choices: DataChoices, score_header: HeaderScorer) -> DataSheet:
    """Open a text file as a table with a header, or as a pasted list of times."""
    with as_text(stream, choices.encoding) as text:
        encoding, head = text.encoding, text.read(_HEAD)
        if (null := head.rstrip("\x00").find("\x00")) >= 0:
            cause = "a NUL byte: this is not text, a workbook or a SAS, Stata, SPSS or Parquet file"
            raise Refusal(cause, f"line {len(head[: null + 1].splitlines())}")
        if pasted_list.is_list(head):
            return pasted_list.open_list(head + text.read(), choices)
    heading = delimited_header(list(islice(io.StringIO(head), TITLE_ROWS)), score_header)
    notes = list(heading.notes)
    if encoding == WINDOWS_1252 and not choices.encoding:
        notes.append(NOT_UNICODE)
    blocks = partial(_blocks, stream, encoding, heading)
    return DataSheet(
        heading.kind,
        heading.names,
        blocks=partial(blocks, False),
        counted_blocks=partial(blocks, True),
        unit="line",
        decimal_point=heading.delimiter[0] in ", ",
        notes=notes,
    )


class _Parts:
    """The text in parts of whole lines, for as long as each line is sure to be a row."""

    def __init__(self, text: TextIO, top: int) -> None:
        self._text, self._unused = text, ""
        self.top = top  # The number of the next line.

    def __iter__(self) -> Iterator[tuple[str, range]]:
        while not self._unused and (part := self._text.read(_PART) + self._text.readline()):
            if '"' in part or len(part) > csv.field_size_limit():
                self._unused = part
                return
            part = part.removesuffix("\n")
            lines = range(self.top, self.top + part.count("\n") + 1)
            self.top = lines.stop
            yield part, lines

    def rest(self) -> Iterator[str]:
        return chain(io.StringIO(self._unused), self._text)


def _blocks(
    stream: BinaryIO, encoding: str, heading: DelimitedHeader, counted: bool, wanted: Sequence[int]
) -> Iterator[CellBlock]:
    """Yield the wanted columns below the header. With `counted`, equal lines come once."""
    delimiter, header, last_line, _ = heading

    def checked(rows: WholeRows) -> CellBlock:
        if set(map(len, rows.cells)) != {len(header)}:
            _check_widths(rows.cells, rows.lines, len(header), delimiter)
        return block_of(rows, header, wanted, "line")

    with as_text(stream, encoding) as text:
        for _ in range(last_line):
            text.readline()
        parts = _Parts(text, last_line + 1)
        if counted and (rows := _counted_rows(parts, delimiter)).lines:
            yield checked(rows)
        for part, lines in parts:
            columns = _plain_columns(part, len(lines), heading, wanted)
            yield (
                CellBlock(columns, lines)
                if columns
                else checked(WholeRows(list(split_lines(part.split("\n"), delimiter)), lines))
            )
        yield from map(checked, _rows(parts.rest(), parts.top, delimiter, len(header)))


def _plain_columns(
    part: str, rows: int, heading: DelimitedHeader, wanted: Sequence[int]
) -> list[list[str]] | None:
    """Split the wanted columns off at one stroke, or return None unless each line is a full row."""
    mark, step = heading.delimiter, len(heading.names) + 1
    text = mark + part.replace("\n", f"{mark}\n{mark}")
    if (mark.isspace() and mark != "\t") or mark + " " in text:
        return None
    cells = text.split(mark)
    if len(cells) != rows * step or cells[step::step].count("\n") != rows - 1:
        return None
    columns = [cells[1 + index :: step] for index in wanted]
    return columns if are_data(cells[1::step], columns[0], heading.names[wanted[0]]) else None


def _rows(text: Iterable[str], top: int, delimiter: str, width: int) -> Iterator[WholeRows]:
    """Parse the lines from number `top` on with the `csv` module, a block at a time."""
    reader = split_lines(text, delimiter)
    while True:
        rows: list[list[str]] = []
        first = top + reader.line_num
        try:
            rows.extend(islice(reader, BLOCK_ROWS))
        except csv.Error as error:
            raise _broken(error, _starts(rows, first)[-1]) from None
        if not rows:
            return
        lines: Sequence[int] = range(first, top + reader.line_num)
        if len(lines) != len(rows):
            lines = _starts(rows, first)[:-1]
            _check_quotes(rows, lines, width, delimiter)
        yield WholeRows(rows, lines)


def _counted_rows(parts: _Parts, delimiter: str) -> WholeRows:
    """Count equal lines before parsing them, for as long as that pays."""
    counts: Counter[str] = Counter()
    first_lines: list[int] = []
    for part, numbers in parts:
        lines, index = part.split("\n"), 0
        counts.update(lines)
        # A counter keeps the order of first occurrence, so one sweep finds all the new lines.
        new = list(islice(reversed(counts), len(counts) - len(first_lines)))[::-1]
        first_lines += [numbers[index := lines.index(line, index)] for line in new]
        if len(counts) >= _MOST_COUNTED:
            break
    return WholeRows(list(split_lines(counts, delimiter)), first_lines, [*counts.values()])


def _starts(rows: Sequence[Sequence[str]], first: int) -> list[int]:
    """Return the line on which each row starts, and the next: quoted cells may span lines."""
    return list(accumulate((1 + "".join(row).count("\n") for row in rows), initial=first))


def _broken(error: csv.Error, line: int) -> Refusal:
    """Put the `csv` module's complaint into a user's words."""
    cause = "a quotation mark is not closed, or text follows the closing one"
    if "field limit" in str(error):
        cause = f"a cell has over {csv.field_size_limit():,} characters; is a quotation mark open?"
    return Refusal(cause, f"line {line}")


def _check_quotes(
    rows: Sequence[Sequence[str]], lines: Sequence[int], width: int, delimiter: str
) -> None:
    """Refuse two stray quotation marks, such as ditto marks, that swallow the rows between."""
    row_start = re.compile(rf"\n(?:[^\n]*?{re.escape(delimiter)})?[0-9.]+{re.escape(delimiter)}")
    for row, line in zip(rows, lines, strict=True):
        for cell in row:
            if cell.count(delimiter) >= width - 1 and row_start.search(cell):
                cause = "a quoted cell runs on over what looks like more rows; is the mark stray?"
                raise Refusal(cause, f"line {line}")


def _check_widths(
    rows: Sequence[Sequence[str]], lines: Sequence[int], width: int, delimiter: str
) -> None:
    """Refuse a row whose cells have slipped sideways, and would be read under the wrong names."""
    for row, line in zip(rows, lines, strict=True):
        too_long = len(row) > width and any(map(text_of, row[width:]))
        too_short = delimiter[0] == " " and len(row) < width and any(map(text_of, row))
        if too_long or too_short:
            cause = f"the row has {len(row)} cells and the header has {width}"
            if delimiter == ",":
                cause += "; a number or text with a comma in it needs quotation marks"
            raise Refusal(cause, f"line {line}")

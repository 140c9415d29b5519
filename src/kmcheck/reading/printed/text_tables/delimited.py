"""Tables whose cells are parted by bars, tabs, semicolons or commas."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from kmcheck.reading.printed.dialects import LONGEST_LINE
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables.fields import fields_of
from kmcheck.reading.printed.text_tables.lines import Text

_DELIMITERS = "|\t;,"
_BAR = re.compile(r"(?<!\\)(?<![(>])\|(?!z\|)|(?<=[a-z]>)\|")
_EMPHASIS = re.compile(r"\*\*(?=\S)(.*?\S)\*\*|__(\S.*?)__|`(.*?)`")
_SPACE = re.compile(r"&(?:nbsp|ensp|emsp|#160);")
_RAISED = re.compile(r"<sup>(.{1,7}?)</sup>|\^(\w{1,3})\^")
_MOST_LINES_IN_ROW = 8
_LONGEST_HEADING = 100


@dataclass(frozen=True)
class _Row:
    line: Text
    cells: list[str]
    size: int = 1  # In lines.

    @property
    def has_results(self) -> bool:
        return len(self.cells) > 1 and any(is_result(text.strip()) for text in self.cells[1:])


def with_delimited_tables(lines: Sequence[Text]) -> Iterator[Grid | Text]:
    index = 0
    refused = dict.fromkeys(_DELIMITERS, 0)  # Up to where each has been tried, to stay linear.
    while index < len(lines):
        for delimiter in _DELIMITERS:
            if index < refused[delimiter] or delimiter not in lines[index].text:
                continue
            rows = _rows(lines, index, delimiter)
            size = sum(row.size for row in rows)
            if _is_table(rows, delimiter):
                yield _grid(_with_header_mended(rows) if delimiter == "\t" else rows)
                index += size
                break
            # Tabs that do not fit their header stand for spaces, in all the rows under it.
            is_spaced = delimiter == "\t" and any(row.has_results for row in rows)
            refused[delimiter] = index + (size if is_spaced or rows[_MOST_LINES_IN_ROW:] else 0)
        else:
            yield lines[index]
            index += 1


def _rows(lines: Sequence[Text], start: int, delimiter: str) -> list[_Row]:
    """As far as the last line that the delimiter parts. Headings may stand between them."""
    rows: list[_Row] = []
    index, kept = start, 0
    while index < len(lines) and len(rows) - kept < 3:
        row = _row(lines, index, delimiter)
        if row is None:
            break
        if len(row.cells) > 1 and not row.line.is_empty:
            is_new = len(rows) > kept and rows[-1].line.text == "" and not row.has_results
            if is_new and (delimiter == "|" or sum(map(bool, row.cells)) > 1):
                break
            kept = len(rows) + 1
        elif not row.line.is_empty and (delimiter == "|" or len(row.line.text) > _LONGEST_HEADING):
            break
        rows.append(row)
        index += row.size
    return rows[:kept]


def _row(lines: Sequence[Text], index: int, delimiter: str) -> _Row | None:
    line = lines[index]
    if len(line.text) > LONGEST_LINE or line.is_title:
        return None
    if delimiter == "|":
        inner = line.text.strip().removeprefix("|").removesuffix("|")
        return _Row(line, [_without_markup(text) for text in _BAR.split(inner)])
    text, size = line.text, 1
    while text.count('"') % 2 and size < _MOST_LINES_IN_ROW and index + size < len(lines):
        text, size = f"{text}\n{lines[index + size].text}", size + 1
    if text.count('"') % 2:
        text, size = line.text, 1
    try:
        cells = next(
            csv.reader([re.sub(rf'(?<={delimiter}) +"', '"', text)], delimiter=delimiter), []
        )
    except csv.Error:
        return None
    is_cut = any(one.count("(") > one.count(")") for one in cells[:-1])
    is_prose = '"' not in text and len(cells) > 1 and max(len(one.split()) for one in cells) > 14
    if delimiter in ",;" and (is_cut or is_prose):
        return None
    return None if line.stands_alone and all(cells) else _Row(line, cells, size)


def _without_markup(text: str) -> str:
    """Spaces only pad a cell of Markdown, so its indent is in entities."""
    text = _EMPHASIS.sub(lambda found: found[found.lastindex or 0], text.strip())
    text = _RAISED.sub(lambda found: f"{{{found[1] or found[2]}}}", re.sub(r"<br */?>", "\n", text))
    text = _SPACE.sub(" ", text).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
    return re.sub(r"\\([^\w\s])", r"\1", text)


def _is_table(rows: list[_Row], delimiter: str) -> bool:
    parted = [row for row in rows if len(row.cells) > 1 and not row.line.is_empty]
    results = [row for row in parted if row.has_results]
    if len(parted) < 2 or not results:
        return False
    if any(_is_spaced(text) for row in results[:50] for text in row.cells):
        return False
    widths = {len(row.cells) for row in results}
    if delimiter == "|":
        return max(widths) > 2 or any(row.line.text.lstrip().startswith("|") for row in results)
    if delimiter == "\t":
        filled = {sum(bool(text.strip()) for text in row.cells) for row in results}
        header = sum(len(row.cells) for row in rows[: rows.index(results[0])])
        is_ragged = len(widths) > 1 and len(filled) == 1
        is_indented = 3 * sum(not row.cells[0] for row in results) > 2 * len(results)
        return not is_ragged and not is_indented and (not header or header >= max(widths) - 1)
    usual = sum(len(row.cells) - len(parted[0].cells) in (0, 1) for row in results)
    return 2 * usual > len(results) and not parted[0].line.text.endswith(".")


def _is_spaced(text: str) -> bool:
    """Whether a supposed cell is several, parted by spaces."""
    return any(
        one.is_value
        and other.is_value
        and other.text[0] not in "(["
        and (other.is_apart or "." in one.text)
        for one, other in pairwise(fields_of(text.replace("\n", " ")))
    ) or bool(re.search(r"[^\W\d] {3,}[0-9]", text))


def _with_header_mended(rows: list[_Row]) -> list[_Row]:
    """A browser copies the line breaks within headings, which cuts the header into short lines."""
    first = next(at for at, row in enumerate(rows) if row.has_results)
    header, width = rows[:first], len(rows[first].cells)
    if len(header) < 2 or sum(len(row.cells) - 1 for row in header) + 1 != width:
        return rows
    if len(header[0].cells) == width:
        return rows
    cells = "\n".join("\t".join(row.cells) for row in header).split("\t")
    return [_Row(header[-1].line, cells), *rows[first:]]


def _grid(rows: list[_Row]) -> Grid:
    rows = [row for row in rows if not (row.line.is_rule and re.search("[-=_—]", row.line.text))]
    body = [len(row.cells) for row in rows[1:] if row.has_results]
    # R's write.table gives the column of row names no heading.
    shift = int(bool(body) and min(body) == len(rows[0].cells) + 1 and bool(rows[0].cells[0]))
    cells: list[Cell] = []
    for number, row in enumerate(rows):
        for column, text in enumerate(row.cells, shift if number == 0 else 0):
            if text.strip():
                indent = len(text) - len(text.lstrip())
                cells.append(row.line.cell(text.strip(), number, column, 1, indent))
    return Grid(tuple(cells), rows[0].line.place)

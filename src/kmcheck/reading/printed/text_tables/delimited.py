"""Find the tables whose cells are parted by bars, tabs, semicolons or commas."""

import csv
import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from kmcheck.reading.printed.dialects import LONGEST_LINE, results_in
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables.by_count import placed_by_count
from kmcheck.reading.printed.text_tables.fields import LineField, fields_of
from kmcheck.reading.printed.text_tables.headings import is_known_header
from kmcheck.reading.printed.text_tables.line_kinds import MOST_WORDS_IN_LABEL, is_furniture
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine
from kmcheck.reading.printed.text_tables.placing import PlacedText, in_order
from kmcheck.reading.shared.numerals import read_numeral

_DELIMITERS = "|\t;,"
# A bar, unless it is escaped or part of "Pr(>|z|)".
_BAR = re.compile(r"(?<!\\)(?<![(>])\|(?!z\|)|(?<=[a-z]>)\|")
_EMPHASIS = re.compile(r"\*\*(?=\S)(.*?\S)\*\*|__(\S.*?)__|`(.*?)`")
_SUPERSCRIPT = re.compile(r"<sup>(.{1,7}?)</sup>|\^(\w{1,3})\^")
_ENDS_IN_A_DECIMAL = re.compile(r" -?[0-9]*\.[0-9]+$")
_ENDS_A_SENTENCE = re.compile(r"\w \w+\.\s*$")
_MOST_LINES_IN_QUOTES = 8
# Headings and blank lines may stand between two rows, but no more than this, nor longer ones.
_MOST_LINES_BETWEEN_ROWS = 2
_LONGEST_HEADING = 100
# So many rows show whether a delimiter really parts the cells.
_ROWS_SAMPLED = 50
# A first column may name each group once, but it is not nearly all blank.
_MOST_SHARE_WITHOUT_LABEL = 2 / 3


@dataclass(frozen=True, eq=False)
class _DelimitedRow:
    line: PastedLine
    cells: list[str]
    size: int = 1  # In lines, as a quoted cell may hold line breaks.

    @property
    def is_parted(self) -> bool:
        return len(self.cells) > 1 and not self.line.is_empty

    @cached_property
    def has_results(self) -> bool:
        return any(is_result(text.strip()) for text in self.cells[1:])

    @property
    def filled(self) -> int:
        return sum(bool(text.strip()) for text in self.cells)


def with_delimited_tables(lines: Sequence[PastedLine]) -> Iterator[Grid | PastedLine]:
    """Yield a grid in place of the lines of each such table, and the other lines as they come."""
    index = 0
    refused_until = dict.fromkeys(_DELIMITERS, 0)  # No long run is tried twice, to stay linear.
    while index < len(lines):
        for delimiter in _DELIMITERS:
            if index < refused_until[delimiter] or delimiter not in lines[index].text:
                continue
            rows = _rows_from(lines, index, delimiter)
            size = sum(row.size for row in rows)
            if _is_table(rows, delimiter):
                yield _grid(rows, delimiter)
                index += size
                break
            # Tabs that do not fit their header stand for spaces, in all the rows under it.
            are_spaces = delimiter == "\t" and any(row.has_results for row in rows)
            if are_spaces or len(rows) > _MOST_LINES_IN_QUOTES:
                refused_until[delimiter] = index + size
        else:
            yield lines[index]
            index += 1


def _rows_from(lines: Sequence[PastedLine], start: int, delimiter: str) -> list[_DelimitedRow]:
    """Return the rows as far as the last that the delimiter parts, before another table starts."""
    rows: list[_DelimitedRow] = []
    between: list[_DelimitedRow] = []
    index = start
    while index < len(lines) and len(between) <= _MOST_LINES_BETWEEN_ROWS:
        row = _row_at(lines, index, delimiter)
        if row is None or (row.is_parted and _starts_another_table(row, between, rows, delimiter)):
            break
        if row.is_parted:
            rows += [*between, row]
            between = []
        elif row.line.is_empty or (delimiter != "|" and len(row.line.text) <= _LONGEST_HEADING):
            between.append(row)
        else:
            break
        index += row.size
    return rows


def _starts_another_table(
    row: _DelimitedRow, between: list[_DelimitedRow], rows: list[_DelimitedRow], delimiter: str
) -> bool:
    """Whether a row is a new header: after a blank line, or wider or narrower than the last."""
    if not rows or row.has_results or (row.filled < 2 and delimiter != "|"):
        return False
    follows_a_blank = any(not other.line.text for other in between)
    is_another_width = rows[-1].has_results and len(row.cells) != len(rows[0].cells)
    return follows_a_blank or (is_another_width and is_known_header("  ".join(row.cells)))


def _row_at(lines: Sequence[PastedLine], index: int, delimiter: str) -> _DelimitedRow | None:
    """Part a line at the delimiter. Return None if no such table can hold it."""
    line = lines[index]
    if len(line.text) > LONGEST_LINE or line.is_title:
        return None
    if delimiter == "|":
        inner = line.text.strip().removeprefix("|").removesuffix("|")
        return _DelimitedRow(line, [_without_markdown(text) for text in _BAR.split(inner)])
    text, size = _with_quotes_closed(lines, index)
    try:
        unpadded = re.sub(rf'(?<={delimiter}) +"', '"', text)
        cells = next(csv.reader([unpadded], delimiter=delimiter), [])
    except csv.Error:
        return None
    if delimiter in ",;" and _is_only_punctuated(cells, text):
        return None
    is_a_programs_own = line.stands_alone and (all(cells) or results_in(line.text))
    return None if is_a_programs_own else _DelimitedRow(line, cells, size)


def _with_quotes_closed(lines: Sequence[PastedLine], index: int) -> tuple[str, int]:
    """Return a line with those that a quoted cell runs over, and how many they are."""
    for size in range(1, _MOST_LINES_IN_QUOTES + 1):
        text = "\n".join(line.text for line in lines[index : index + size])
        if text.count('"') % 2 == 0:
            return text, size
    return lines[index].text, 1


def _is_only_punctuated(cells: list[str], text: str) -> bool:
    """Whether the commas are those of "5.2 (2.4, 6.7)" or of a sentence."""
    cuts_a_bracket = any(cell.count("(") > cell.count(")") for cell in cells[:-1])
    has_a_clause = any(len(cell.split()) > MOST_WORDS_IN_LABEL for cell in cells)
    return cuts_a_bracket or (has_a_clause and len(cells) > 1 and '"' not in text)


def _without_markdown(text: str) -> str:
    """Return a cell of Markdown as shown. Spaces only pad it, so its indent is in entities."""
    text = _EMPHASIS.sub(lambda marked: marked[marked.lastindex or 0], text.strip())
    text = _SUPERSCRIPT.sub(lambda raised: f"{{{raised[1] or raised[2]}}}", text)
    text = re.sub(r"[\xa0\u2002\u2003]", " ", html.unescape(re.sub(r"<br */?>", "\n", text)))
    return re.sub(r"\\([^\w\s])", r"\1", text)


def _is_table(rows: list[_DelimitedRow], delimiter: str) -> bool:
    parted = [row for row in rows if row.is_parted]
    results = [row for row in parted if row.has_results]
    if delimiter in ",;":  # Footnotes have commas too: "Two-sided, as in Section 3.5 of the plan."
        results = [row for row in results if not _ENDS_A_SENTENCE.search(row.line.text)]
    if len(parted) < 2 or not results:
        return False
    if any(_is_several_cells(text) for row in results[:_ROWS_SAMPLED] for text in row.cells):
        return False
    if delimiter == "|":  # Stata's one bar only sets off the labels.
        return any(len(row.cells) > 2 or row.line.text.lstrip()[0] == "|" for row in results)
    if delimiter == "\t":
        return _tabs_part_cells(rows[: rows.index(results[0])], results)
    # A row may have a name that has no heading.
    as_wide = sum(len(row.cells) - len(parted[0].cells) in (0, 1) for row in results)
    return 2 * as_wide > len(results) and not parted[0].line.text.endswith(".")


def _tabs_part_cells(header: list[_DelimitedRow], results: list[_DelimitedRow]) -> bool:
    """Whether each tab parts two cells. If tabs only stand for spaces, the cells are counted."""
    widths = {len(row.cells) for row in results}
    are_padding = len(widths) > 1 and len({row.filled for row in results}) == 1
    # Where R leaves one space, as in "armDrug -0.73", no tab stands.
    lacks_a_tab = any(
        len(row.cells) == max(widths) - 1 and _ENDS_IN_A_DECIMAL.search(row.cells[0])
        for row in results
    )
    if are_padding or lacks_a_tab or _tabs_are_indents(header, results):
        return False
    header = [row for row in header if row.is_parted and not is_furniture(row.line)]
    if not header:
        return not all("" in row.cells[1:] for row in results)
    if _is_cut_at_line_breaks(header, max(widths)):
        return True
    # A first column of row names may have no heading, and then no tab.
    are_full = [len(row.cells) + bool(row.cells[0]) >= max(widths) for row in header]
    keeps_blank_cells = any("" in row.cells[1:] for row in (*header, *results))
    if keeps_blank_cells:
        return any(are_full)
    return all(are_full) and len(header[-1].cells) <= max(widths)


def _tabs_are_indents(header: list[_DelimitedRow], results: list[_DelimitedRow]) -> bool:
    """Whether a tab that starts a row is an indent, and does not follow a blank first cell.

    It is if most rows have one, if it alone puts a label in the second column, or if it would
    leave a row of a listing without its time.
    """
    indented = [row for row in results if not row.cells[0]]
    if not indented:
        return False
    labelled_second = [row for row in results if re.match(r"\s*[^\W\d]{3}", row.cells[1])]
    first_heading = header[-1].cells[0] if header and header[-1].cells else ""
    starts_with_time = "time" in read_label(first_heading).named("keys")
    is_most = len(indented) > _MOST_SHARE_WITHOUT_LABEL * len(results)
    return is_most or labelled_second == indented or starts_with_time


def _is_several_cells(text: str) -> bool:
    """Whether spaces part a supposed cell, as they do "0.917 0.0798", "4 13" and "Drug    12"."""
    if read_numeral(text.strip()):  # "12 345"
        return False
    for left, right in pairwise(fields_of(text.replace("\n", " "))):
        are_two_numbers = left.is_value and right.is_value and right.text[0] not in "(["
        are_counts = left.text.isdecimal() and right.text.isdecimal()
        if are_two_numbers and (right.is_apart or "." in left.text or are_counts):
            return True
    return bool(re.search(r"[^\W\d] {3,}[0-9]", text))


def _is_cut_at_line_breaks(header: list[_DelimitedRow], width: int) -> bool:
    """Whether a browser has copied one row of headings with the line breaks within them."""
    tabs = sum(len(row.cells) - 1 for row in header)
    return len(header) > 1 and tabs == width - 1 and all(len(row.cells) < width for row in header)


def _with_header_mended(rows: list[_DelimitedRow]) -> list[_DelimitedRow]:
    first = next(index for index, row in enumerate(rows) if row.has_results)
    header = rows[:first]
    if not _is_cut_at_line_breaks(header, len(rows[first].cells)):
        return rows
    cells = "\n".join("\t".join(row.cells) for row in header).split("\t")
    return [_DelimitedRow(header[-1].line, cells), *rows[first:]]


def _grid(rows: list[_DelimitedRow], delimiter: str) -> Grid:
    rows = _with_header_mended(rows) if delimiter == "\t" else rows
    rows = [row for row in rows if not (row.line.is_rule and re.search("[-=_—]", row.line.text))]
    results = [row for row in rows[1:] if row.has_results]
    narrowest = min((len(row.cells) for row in results), default=0)
    # R's write.table gives the column of row names no heading.
    has_row_names = narrowest == len(rows[0].cells) + 1 and bool(rows[0].cells[0])
    placed = {row: in_order(row.cells) for row in rows}
    placed[rows[0]] = in_order(rows[0].cells, int(has_row_names))
    if delimiter == "\t" and not any("" in row.cells[1:] for row in results):
        placed |= _short_rows_placed(results, placed[rows[0]])
    cells: list[Cell] = []
    for number, row in enumerate(rows):
        for text in placed[row]:
            if stripped := text.text.strip():
                indent = len(text.text) - len(text.text.lstrip())
                cells.append(text._replace(text=stripped).as_cell(row.line, number, indent))
    return Grid(tuple(cells), rows[0].line.place)


def _short_rows_placed(
    rows: list[_DelimitedRow], headings: list[PlacedText]
) -> dict[_DelimitedRow, list[PlacedText]]:
    """Where no cell is blank, one tab may stand for several, so a short row may lack any cell."""
    if len({len(row.cells) for row in rows}) < 2:
        return {}
    return dict(zip(rows, placed_by_count(list(map(_as_fields, rows)), headings), strict=True))


def _as_fields(row: _DelimitedRow) -> list[LineField]:
    return [LineField(text, 0, 0, is_result(text.strip()), True) for text in row.cells]

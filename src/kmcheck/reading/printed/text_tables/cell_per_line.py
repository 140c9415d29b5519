"""Find the tables that were saved with each cell on a line of its own, as Word saves them as text.

Placebo (N=12)
Active (N=12)
Median, months          a label, and then a line for each column
5.2
6.4
Hazard ratio
                        a blank cell
0.80
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables.by_count import placed_beside
from kmcheck.reading.printed.text_tables.fields import LineField, fields_of, with_brackets_joined
from kmcheck.reading.printed.text_tables.line_kinds import is_furniture, may_head_rows
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine
from kmcheck.reading.printed.text_tables.placing import PlacedText, in_order

UNKNOWN_HEADER = (
    "each cell of its table is on a line of its own, and its header could not be told; "
    "audit the document that it was saved from"
)
# One label with numbers under it is a list. So many are a table.
_FEWEST_ROWS = 2


class _LabelledLines(NamedTuple):
    """A line of words, and the results and blank lines under it."""

    label: PastedLine
    below: list[PastedLine]

    @property
    def results(self) -> list[PastedLine]:
        return [line for line in self.below if not line.is_empty]


def with_cell_per_line_tables(pieces: Iterable[Grid | PastedLine]) -> Iterator[Grid | PastedLine]:
    """Yield a grid in place of the lines of each such table, and all else as it comes."""
    for _, grouped in groupby(pieces, type):
        run = list(grouped)
        yield from (piece for piece in run if isinstance(piece, Grid))
        yield from _with_tables([piece for piece in run if isinstance(piece, PastedLine)])


def _with_tables(lines: list[PastedLine]) -> Iterator[Grid | PastedLine]:
    waiting: list[PastedLine] = []  # The lines since the last table.
    labelled: list[_LabelledLines] = []
    for line in lines:
        if not (line.is_empty or _is_one_result(line)):
            labelled.append(_LabelledLines(line, []))
        else:
            (labelled[-1].below if labelled else waiting).append(line)
    index = 0
    while index < len(labelled):
        rows = labelled[index : _end_of_rows(labelled, index)]
        width = max(len(row.results) for row in rows)
        if width > 1 and sum(len(row.results) == width for row in rows) >= _FEWEST_ROWS:
            yield from _table(waiting, rows, width)
            waiting = []
        else:
            waiting += [line for row in rows for line in (row.label, *row.below)]
        index += len(rows)
    yield from waiting


def _is_one_result(line: PastedLine) -> bool:
    if not is_result(line.text.strip()) or line.stands_alone:
        return False
    return len(with_brackets_joined(fields_of(line.text), line.text)) == 1


def _end_of_rows(labelled: Sequence[_LabelledLines], start: int) -> int:
    """Rows run on while each has results, or is a heading right above one that has."""
    end = start + 1
    while labelled[start].results and end < len(labelled):
        has_results = any(row.results for row in labelled[end : end + 2])
        if not has_results or not may_head_rows(labelled[end].label):
            break
        end += 1
    return end


def _table(
    above: list[PastedLine], rows: list[_LabelledLines], width: int
) -> Iterator[Grid | PastedLine]:
    """Yield the lines above the table that are not its header, and then its grid."""
    header = _header_cells(above)
    # More lines than a corner and a heading for each column: some heading takes several.
    is_certain = len(header) in (width, width + 1) and header[0][0].text[0] != "("
    header = header if is_certain else []
    yield from above[: len(above) - sum(map(len, header))]
    headings = in_order(
        (" ".join(line.text.strip() for line in lines) for lines in header), width + 1 - len(header)
    )
    cells = [heading.as_cell(lines[0], 0) for heading, lines in zip(headings, header, strict=True)]
    for number, row in enumerate(rows, len(cells[:1])):
        cells += _cells_of_row(row, number, width, headings)
    yield Grid(tuple(cells), replace(cells[0].place, column=None))


def _header_cells(above: list[PastedLine]) -> list[list[PastedLine]]:
    """Return the lines of each heading, back to a blank line or a title. "(N=12)" ends another."""
    cells: list[list[PastedLine]] = []
    for line in above:
        if line.is_empty or is_furniture(line) or not may_head_rows(line):
            cells = []
        elif cells and line.text.lstrip().startswith(("(", "N=", "N =")):
            cells[-1].append(line)
        else:
            cells.append([line])
    return cells


def _cells_of_row(
    row: _LabelledLines, number: int, width: int, headings: list[PlacedText]
) -> Iterator[Cell]:
    lines = [row.label, *row.results]
    cells = row.results if len(row.results) == width else row.below[:width]
    # The blank lines after the last result may be no cells, but the end of the table.
    if len(cells) == width and row.results[-1:] == cells[-1:]:
        columns = [0, *(cells.index(line) + 1 for line in row.results)]
        placed = [
            PlacedText(line.text.strip(), at) for line, at in zip(lines, columns, strict=True)
        ]
    else:
        fields = [LineField(line.text.strip(), 0, 0, line is not row.label, True) for line in lines]
        pattern = [fields[0], *[fields[0]._replace(is_value=True)] * width]
        placed = placed_beside(fields, pattern, headings)
    for text, line in zip(placed, lines, strict=False):
        doubt = text.doubt if headings else UNKNOWN_HEADER
        yield text._replace(doubt=doubt).as_cell(line, number, row.label.indent)

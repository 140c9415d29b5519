"""Cut the user's own table into plain text and numbers with their verdicts, for the page."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kmcheck.report.audit.record_types import CellJson, PieceJson, TableJson

# A table's cells, each with its position in the record, by which the page links to it.
NumberedCells = Sequence[tuple[int, CellJson]]


class MarkedText(NamedTuple):
    """A stretch of plain text, or one number with the name of its mark."""

    text: str
    mark: str | None = None
    cell: CellJson | None = None
    position: int | None = None


class MarkedCell(NamedTuple):
    runs: list[MarkedText]
    rows: int = 1
    columns: int = 1
    indent: float = 0

    @property
    def marks(self) -> set[str]:
        return {run.mark for run in self.runs if run.mark}


class MarkedRow(NamedTuple):
    cells: list[MarkedCell]
    is_header: bool
    bears_on_mismatch: bool  # It holds one, or is a heading above one.


def mark_of(cell: CellJson) -> str:
    if cell["verdict"] != "unchecked":
        return cell["verdict"]
    if cell["query"]:
        return "query"
    return "held" if cell["state"] == "held_against_others" else "untestable"


def marked_rows(table: TableJson, cells: NumberedCells) -> list[MarkedRow]:
    """Return the table as it was printed or, for a case file, set out by row and column."""
    pieces = table["as_printed"]
    rows = _as_printed(pieces, cells) if pieces else _set_out(table, cells)
    header_rows = _header_rows(rows)
    marked, is_above_mismatch = [], False
    for index in reversed(range(len(rows))):
        marks = {mark for cell in rows[index] for mark in cell.marks}
        is_header, is_wrong = index < header_rows, "mismatch" in marks
        bears = is_header or is_wrong or (is_above_mismatch and not marks)
        marked.append(MarkedRow(rows[index], is_header, bears))
        is_above_mismatch = is_wrong or (is_above_mismatch and bool(marks))
    return marked[::-1]


def _header_rows(rows: list[list[MarkedCell]]) -> int:
    """The header ends at the first labelled row with a number, or with nothing but its label."""
    for index, (label, *others) in enumerate(rows):
        has_number = any(cell.marks for cell in rows[index])
        if index and label.runs and (has_number or not any(cell.runs for cell in others)):
            return index
    return min(len(rows) - 1, 1)


def _as_printed(pieces: list[PieceJson], cells: NumberedCells) -> list[list[MarkedCell]]:
    """Put the empty cells back, since HTML places a cell after the one before it."""
    by_place = {(piece["row"], piece["column"]): piece for piece in pieces}
    height = max(piece["row"] for piece in pieces) + 1
    width = max(piece["column"] + piece["columns"] for piece in pieces)
    least_indent = min((piece["indent"] for piece in pieces if not piece["column"]), default=0)
    covered: set[tuple[int, int]] = set()
    rows = []
    for row in range(height):
        found = []
        for column in range(width):
            if (row, column) in covered:
                continue
            if (piece := by_place.get((row, column))) is None:
                found.append(MarkedCell([]))
                continue
            down, across = range(row, row + piece["rows"]), range(column, column + piece["columns"])
            covered |= {(below, beside) for below in down for beside in across}
            indent = 0 if column else piece["indent"] - least_indent
            found.append(MarkedCell(list(_runs(piece, cells)), len(down), len(across), indent))
        rows.append(found or [MarkedCell([])])
    return rows


def _runs(piece: PieceJson, cells: NumberedCells) -> Iterator[MarkedText]:
    text, done = piece["text"], 0
    for start, end, index in piece["marks"]:
        start, end = max(start or 0, done), max(end or 0, done)
        if start > done:
            yield MarkedText(text[done:start])
        if index is None:
            yield MarkedText(text[start:end], "unread")
        else:
            yield _number(text[start:end], *cells[index])
        done = end
    if text[done:]:
        yield MarkedText(text[done:])


def _set_out(table: TableJson, cells: NumberedCells) -> list[list[MarkedCell]]:
    runs: dict[tuple[str, str], list[MarkedText]] = defaultdict(list)
    for position, cell in cells:
        runs[cell["row"], cell["column"]].append(_number(cell["printed"], position, cell))
    columns = table["columns"]
    header = [MarkedCell([]), *(MarkedCell([MarkedText(column)]) for column in columns)]
    body = [
        [MarkedCell([MarkedText(row)]), *(MarkedCell(runs[row, column]) for column in columns)]
        for row in table["rows"]
    ]
    return [header, *body] if body else []


def _number(text: str, position: int, cell: CellJson) -> MarkedText:
    return MarkedText(text, mark_of(cell), cell, position)

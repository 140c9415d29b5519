"""Part a row whose cells stack several rows, line by line.

    Local          9 (2.2%)     0.56
    Lymph nodes    26 (6.3%)    0.51

may be a single row of three cells, each with a line break in it.
"""

import re
from dataclasses import dataclass, replace

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result

_OPEN_BRACKET = re.compile(r"[(\[][^)\]]*$")


@dataclass(frozen=True)
class CellSlice(Cell):
    """A part of a cell's text, read as a cell of its own. It keeps the place of the whole."""

    offset: int = 0


def slice_of(cell: Cell, start: int, end: int) -> CellSlice:
    """Return a slice of a cell's text as a cell."""
    raised = tuple(
        replace(superscript, offset=superscript.offset - start)
        for superscript in cell.raised
        if start <= superscript.offset <= end
    )
    whole = CellSlice(**vars(cell))
    return replace(whole, text=cell.text[start:end], raised=raised, offset=whole.offset + start)


def place_in(cell: Cell, start: int, end: int) -> Place:
    """Return the place of a span of a cell, or of a slice of one."""
    offset = _offset_of(cell)
    return cell.place.at(offset + start, offset + end)


def unstacked(row: list[Cell]) -> list[list[Cell]]:
    """Return a row for each line, if the label has a line for each line of the results."""
    label, *others = row
    if "\n" not in label.text or not others:
        return [row]
    stacks = [_lines_of(cell) for cell in row]
    if not all(len(stack) == len(stacks[0]) and _holds_results(stack) for stack in stacks[1:]):
        return [row]
    # A wrapped label over "12.3" and "(9.1, 15.0)" is one result.
    has_bare_limits = any(stack[-1].text[0] in "([" for stack in stacks[1:])
    if has_bare_limits and not read_label(stacks[0][-1].text).parts:
        return [row]
    return [list(cells) for cells in zip(*stacks, strict=True)]


def _holds_results(stack: list[Cell]) -> bool:
    """Whether each line is a whole result, which "5.2 (2.4," is not."""
    return all(is_result(line.text) and not _OPEN_BRACKET.search(line.text) for line in stack)


def _lines_of(cell: Cell) -> list[Cell]:
    lines: list[Cell] = []
    start = 0
    for text in cell.text.split("\n"):
        if text.strip():
            lines.append(slice_of(cell, start + len(text) - len(text.lstrip()), start + len(text)))
        start += len(text) + 1
    return lines


def _offset_of(cell: Cell) -> int:
    return cell.offset if isinstance(cell, CellSlice) else 0

"""Define what every format is reduced to: a header, and blocks of cells with their places."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, compress
from operator import itemgetter
from typing import NamedTuple

from kmcheck.reading.data.cells.text import (
    BLANK_CHARACTERS,
    DataCell,
    ValuelessCell,
    is_numeral,
    text_of,
)
from kmcheck.reading.shared.refusal import Refusal

BLOCK_ROWS = 2_000
_TOTALS = frozenset(
    case(word) + end
    for word in ("total", "totals", "grand total", "sum", "mean", "average", "median")
    for case in (str.lower, str.upper, str.title, str.capitalize)
    for end in ("", ":", " ")
)


class CellBlock(NamedTuple):
    """Some rows of some columns. A file is read block by block, so that it never fills memory."""

    columns: Sequence[Sequence[DataCell]]
    lines: Sequence[int]  # Where each row first stands.
    counts: Sequence[int] | None = None  # How often each row occurs, if not just once.

    def keeping(self, mask: Sequence[object]) -> "CellBlock":
        """Return the rows for which the mask is true."""
        columns = [list(compress(column, mask)) for column in self.columns]
        counts = None if self.counts is None else list(compress(self.counts, mask))
        return CellBlock(columns, list(compress(self.lines, mask)), counts)

    def at(self, rows: Sequence[int]) -> "CellBlock":
        """Return these rows, counted from 0, of a block in which each row occurs once."""
        columns = [[column[row] for row in rows] for column in self.columns]
        return CellBlock(columns, [self.lines[row] for row in rows])

    def size(self) -> int:
        """Return how many of the file's rows the block stands for."""
        return len(self.lines) if self.counts is None else sum(self.counts)


# The blocks of the columns at these places, from the top each time.
BlockReader = Callable[[Sequence[int]], Iterator[CellBlock]]


class WholeRows(NamedTuple):
    """Rows with all their cells, as a format gives them before columns are picked."""

    cells: Sequence[Sequence[DataCell]]
    lines: Sequence[int]
    counts: Sequence[int] | None = None


@dataclass(frozen=True)
class DataSheet:
    """An opened data file: its header, a way to read its columns, and what it says of them."""

    kind: str
    header: Sequence[str]
    blocks: BlockReader
    unit: str = "row"  # What a place in this format is called.
    decimal_point: bool = False  # The format itself says that 1.234 is not 1234.
    labels: dict[int, dict[DataCell, str]] = field(default_factory=dict)  # Value labels, by column.
    periods: dict[int, str] = field(default_factory=dict)  # What a column of dates counts.
    notes: list[str] = field(default_factory=list)  # Reading the rows may add to them.
    is_list: bool = False  # Unmarked times are events, and names are groups, without a flag.
    counted_blocks: BlockReader | None = (
        None  # A quicker way, for callers that need not see each row.
    )
    may_lack_values: bool = False  # Some cells may be a `ValuelessCell`.
    column_labels: dict[int, str] = field(default_factory=dict)  # Such as "Safety Population Flag".
    warnings: list[str] = field(default_factory=list)
    joined_from: dict[int, str] = field(default_factory=dict)  # The file of --join, by column.

    def place(self, line: int, column: int) -> str:
        """Say where a cell stands, such as "line 3, column AGE (joined from adsl.csv)"."""
        source = f" (joined from {self.joined_from[column]})" if column in self.joined_from else ""
        return f"{self.unit} {line}, column {self.header[column]}{source}"

    def whole(self) -> CellBlock:
        """Read every column of every row into one block."""
        width = len(self.header)
        return next(gathered(self.blocks(range(width)), math.inf), CellBlock([()] * width, ()))

    def holding(self, cells: CellBlock) -> "DataSheet":
        """Return a sheet like this one, whose rows are these and need no open file."""
        blocks = partial(_blocks_in_memory, cells)
        return replace(self, blocks=blocks, counted_blocks=None, notes=list(self.notes))

    def read(self, wanted: Sequence[int], *, counted: bool = False) -> Iterator[CellBlock]:
        """Yield the blocks of columns whose every cell matters, refusing one without a value."""
        for block in ((counted and self.counted_blocks) or self.blocks)(wanted):
            for index, cells in zip(wanted, block.columns, strict=True):
                if self.may_lack_values and ValuelessCell in (kinds := list(map(type, cells))):
                    row = kinds.index(ValuelessCell)
                    raise Refusal(cells[row].cause, self.place(block.lines[row], index))
            yield block


def sheet_in_memory(
    kind: str, header: Sequence[str], cells: CellBlock, column_labels: dict[int, str]
) -> DataSheet:
    """Make the sheet of a format that is read whole, and that writes decimals with a point."""
    blocks = partial(_blocks_in_memory, cells)
    return DataSheet(
        kind, header, blocks, decimal_point=True, may_lack_values=True, column_labels=column_labels
    )


def _blocks_in_memory(cells: CellBlock, wanted: Sequence[int]) -> Iterator[CellBlock]:
    for start in range(0, len(cells.lines), BLOCK_ROWS):
        part = slice(start, start + BLOCK_ROWS)
        yield CellBlock([cells.columns[index][part] for index in wanted], cells.lines[part])


def block_of(
    given: WholeRows, header: Sequence[str], wanted: Sequence[int], unit: str
) -> CellBlock:
    """Pick the wanted columns, without the rows that are empty or repeat the header."""
    rows, lines, counts = given
    width = max(wanted) + 1
    if min(map(len, rows)) < width:
        rows = [[*row, *[""] * (width - len(row))] for row in rows]
    _refuse_totals(rows, lines, unit)
    block = CellBlock([list(map(itemgetter(index), rows)) for index in wanted], lines, counts)
    first = block.columns[0]
    suspects = {"", header[wanted[0]]}
    if suspects.isdisjoint(_trimmed(first)):
        return block
    keep = [
        text_of(cell) not in suspects or _holds_data(row, header)
        for cell, row in zip(first, rows, strict=True)
    ]
    return block.keeping(keep)


def are_data(firsts: Sequence[str], cells: Sequence[str], name: str) -> bool:
    """Whether `block_of` would keep every row, given their first cells and the column `name`."""
    if all(cells) and "".join(cells).replace(".", "").isdigit() and not is_numeral(name):
        return firsts == cells or _TOTALS.isdisjoint(firsts)
    return _TOTALS.isdisjoint(firsts) and {"", name}.isdisjoint(_trimmed(cells))


def _refuse_totals(rows: Sequence[Sequence[DataCell]], lines: Sequence[int], unit: str) -> None:
    """Refuse a row headed Total or Mean, whose sums could pass for one more subject.

    A group that is called Total has many rows, so a heading that repeats is let through.
    """
    if _TOTALS.isdisjoint(map(itemgetter(0), rows)):
        return
    found = [index for index, row in enumerate(rows) if row[0] in _TOTALS]
    if len({rows[index][0] for index in found}) == len(found):
        cause = f"the row is headed {rows[found[0]][0]!r}, so it is not data; remove it"
        raise Refusal(cause, f"{unit} {lines[found[0]]}")


def _trimmed(cells: Sequence[DataCell]) -> list[str]:
    return [cell.strip(BLANK_CHARACTERS) for cell in set(cells) if isinstance(cell, str)]


def _holds_data(row: Sequence[DataCell], header: Sequence[str]) -> bool:
    """Whether a row is neither empty nor the header again."""
    texts = [text_of(cell) for cell in row]
    return any(texts) and texts[: len(header)] != list(header)


def gathered(blocks: Iterable[CellBlock], least: float) -> Iterator[CellBlock]:
    """Join blocks of single rows until they have at least so many. The last may have fewer."""
    held: list[CellBlock] = []
    size = 0
    for block in blocks:
        held.append(block)
        if (size := size + len(block.lines)) >= least:
            yield _joined(held)
            held, size = [], 0
    if size:
        yield _joined(held)


def _joined(blocks: Sequence[CellBlock]) -> CellBlock:
    if len(blocks) == 1:
        return blocks[0]
    columns = zip(*(block.columns for block in blocks), strict=True)
    lines = list(chain.from_iterable(block.lines for block in blocks))
    return CellBlock([list(chain(*parts)) for parts in columns], lines)

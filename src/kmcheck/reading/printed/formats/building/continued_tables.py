"""Join the parts of a table that runs over several pages and repeats its header on each."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from kmcheck.reading.printed.document import Block, Cell, Grid, Paragraph

_CONTINUED = re.compile(r"[(\[]?\b(?:continued|cont'?d\b\.?|cont\.)[)\]]?", re.IGNORECASE)
_PAGE_NUMBER = re.compile(r"\bpage *\d* *(?:(?:of|/) *\d*)?|^\d+$", re.IGNORECASE)
_MOST_TITLES = 8  # Lines above a table. A trial report has a protocol, a title and a population.


@dataclass
class _GrowingTable:
    """A table whose next page may follow."""

    first: Grid
    titles: set[str]
    cells: list[Cell]
    last: Grid
    footnotes: dict[str, Paragraph] = field(default_factory=dict)

    def extend(self, part: Grid, repeated: int) -> None:
        shift = self.cells[-1].row + 1 - repeated
        new = (cell for cell in part.cells if cell.row >= repeated)
        self.cells += [replace(cell, row=cell.row + shift) for cell in new]
        self.footnotes |= {note.text: note for note in part.footnotes}
        self.last = part

    def whole(self) -> Grid:
        notes = {note.text: note for note in self.first.footnotes} | self.footnotes
        return replace(self.first, cells=tuple(self.cells), footnotes=tuple(notes.values()))


def with_tables_joined(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """Join each grid to the one before, if it repeats its header and brings no new title."""
    joined: list[Block | _GrowingTable] = []
    between: list[Paragraph] = []
    table: _GrowingTable | None = None
    for block in blocks:
        if isinstance(block, Paragraph):
            between.append(block)
            continue
        if not isinstance(block, Grid):
            joined += [*between, block]
            table, between = None, []
            continue
        above = [line for line in between[-_MOST_TITLES:] if line.place.page == block.place.page]
        titles = [*above, *block.captions]
        repeated = _repeated_rows(table.first, block) if table else 0
        if table and repeated and _continues(table, block, titles, repeated):
            table.extend(block, repeated)
            joined += [line for line in between if _gist(line) not in table.titles]
        else:
            table = _GrowingTable(block, set(map(_gist, titles)), list(block.cells), block)
            joined += [*between, table]
        between = []
    return tuple(
        block.whole() if isinstance(block, _GrowingTable) else block
        for block in [*joined, *between]
    )


def _continues(table: _GrowingTable, part: Grid, titles: list[Paragraph], repeated: int) -> bool:
    new = {_gist(title) for title in titles} - {"", *table.titles}
    if any(_CONTINUED.search(title.text) for title in titles):
        # "Table 2 (continued)" shortens the title that it continues.
        return all(any(old.startswith(f"{gist} ") for old in table.titles) for gist in new)
    on_next_page = table.last.cells[-1].place.page != part.place.page
    # The same rows again are the same table for another endpoint or population.
    same_rows = _row_labels(table.last, repeated) == _row_labels(part, repeated)
    return on_next_page and not same_rows and not new


def _repeated_rows(first: Grid, part: Grid) -> int:
    """Count the rows at the top that are the same in both, as far as they can be a header."""
    ours, theirs = ([[cell.text for cell in row] for row in grid.rows] for grid in (first, part))
    most = min(len(ours), len(theirs)) - 1
    same = next((number for number in range(most) if ours[number] != theirs[number]), most)
    if first.header_rows:
        return first.header_rows if same >= first.header_rows else 0
    return same


def _row_labels(grid: Grid, start: int) -> list[str]:
    return [cell.text for cell in grid.cells if cell.column == 0 and cell.row >= start]


def _gist(title: Paragraph) -> str:
    """Give a title's words, without "continued" and "Page 2 of 3"."""
    words = _PAGE_NUMBER.sub(" ", _CONTINUED.sub(" ", title.text))
    return " ".join(re.findall(r"\w+", words.lower()))

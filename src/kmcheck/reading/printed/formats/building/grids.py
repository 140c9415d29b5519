"""Make a grid from the rows of cells that a format gives."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Cell, Grid, Paragraph, Role
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder


@dataclass
class CellDraft:
    """A cell as its format gives it, before its row is numbered."""

    content: TextBuilder
    column: int = 0
    column_span: int = 1
    row_span: int = 1
    continues_above: bool = False  # Word and RTF write a merged cell again in each row.
    place: Place | None = None  # Where the format says more than the table's place does.


@dataclass
class EdgedCell:
    """A cell that is known by its edges, as in Word and RTF."""

    draft: CellDraft
    left: float
    right: float


def is_tabular(cells_in_rows: Iterable[int]) -> bool:
    """Say whether rows with these numbers of filled cells are a table in their own right.

    It settles what a table inside another's cell is. One of a single row or column only sets out
    that cell's text, as "Active" over "(N=12)". And if the outer one is no table without its
    inner tables, it only lays out the page, as SAS's does around its titles and results.
    """
    return sum(count > 1 for count in cells_in_rows) > 1


def by_edges(rows: Sequence[Sequence[EdgedCell]]) -> list[list[CellDraft]]:
    """Give each cell its columns, from its left and right edges.

    The fullest rows lay the columns down, and other cells take those whose middle they hold.
    Headers are often given widths of their own, so edges need not meet from row to row.
    """
    edges = Counter((row[0].left, *(cell.right for cell in row)) for row in rows if row)
    if not edges:
        return []
    fullest = max(edges, key=lambda row: (len(row), edges[row]))
    middles = [(left + right) / 2 for left, right in pairwise(fullest)]
    return [_placed(row, middles) for row in rows]


def _placed(row: Sequence[EdgedCell], middles: list[float]) -> list[CellDraft]:
    drafts, free = [], 0
    for cell in row:
        start, end = (bisect_left(middles, edge) for edge in (cell.left, cell.right))
        if len(row) == len(middles):
            start, end = free, free + 1
        if cell.draft.content or start < end:
            column = max(start, free)
            free = max(end, column + 1)
            drafts.append(replace(cell.draft, column=column, column_span=free - column))
    return drafts


def table_blocks(
    rows: Sequence[Sequence[CellDraft]],
    place: Place,
    header_rows: int | None = None,
    captions: Sequence[Paragraph] = (),
) -> list[Block]:
    """Make the grid. Rows of one cell across its top and bottom become captions and footnotes.

    A table that has no other rows is only a frame, and gives paragraphs.
    """
    _merge_downwards(rows)
    filled = [[draft for draft in row if draft.content] for row in rows]
    width = max((cell.column + cell.column_span for row in filled for cell in row), default=0)
    inner = [
        number
        for number, row in enumerate(filled)
        if row and not (len(row) == 1 and row[0].column_span == width)
    ]
    if not inner:
        return [*captions, *_as_paragraphs(filled, place, "body")]
    first, end = inner[0], inner[-1] + 1
    cells = tuple(
        Cell(
            draft.content.text,
            replace(place, row=number + 1, column=draft.column + 1)
            if draft.place is None
            else draft.place,
            number - first,
            draft.column,
            min(draft.row_span, end - number),
            draft.column_span,
            draft.content.indent,
            draft.content.raised,
        )
        for number in range(first, end)
        for draft in filled[number]
    )
    above = (*captions, *_as_paragraphs(filled[:first], place, "caption"))
    below = tuple(_as_paragraphs(filled[end:], place, "footnote", end))
    return [Grid(cells, place, max((header_rows or 0) - first, 0) or None, above, below)]


def _merge_downwards(rows: Sequence[Sequence[CellDraft]]) -> None:
    above: dict[int, CellDraft] = {}
    for row in rows:
        here = {}
        for draft in row:
            merged = draft.continues_above and draft.column in above
            if merged:
                above[draft.column].row_span += 1
                draft.content = TextBuilder()  # Word shows the first cell's text alone.
            here[draft.column] = above[draft.column] if merged else draft
        above = here


def _as_paragraphs(
    rows: Sequence[Sequence[CellDraft]], place: Place, role: Role, start: int = 0
) -> list[Paragraph]:
    return [
        draft.content.paragraph(draft.place or replace(place, row=number), role)
        for number, row in enumerate(rows, start + 1)
        for draft in row
    ]

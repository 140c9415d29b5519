"""From the rows that a format gives to a grid."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Cell, Grid, Paragraph, Role
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder


@dataclass
class CellDraft:
    """A cell whose row is yet to be numbered."""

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


def by_edges(rows: Sequence[Sequence[EdgedCell]]) -> list[list[CellDraft]]:
    """Columns are those of the fullest rows. Other cells take the columns whose middle they hold.

    Headers are often given widths of their own, so edges need not meet from row to row.
    """
    edges = Counter((row[0].left, *(cell.right for cell in row)) for row in rows if row)
    if not edges:
        return []
    fullest = max(edges, key=lambda one: (len(one), edges[one]))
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
    """The grid. Rows of one cell across its top and bottom are its captions and footnotes."""
    _merge_downwards(rows)
    filled = [[draft for draft in row if draft.content] for row in rows]
    width = max((one.column + one.column_span for row in filled for one in row), default=0)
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

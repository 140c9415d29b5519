"""The grid of a table, from where its phrases stand. EdgedCell lines are not needed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from kmcheck.reading.printed.document import Block
from kmcheck.reading.printed.formats.building.grids import CellDraft, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.pages.lines import HALF_A_LINE, PageLine, PagePhrase
from kmcheck.reading.printed.pages.running_text import write_line
from kmcheck.reading.printed.pages.table_columns import (
    PageTableColumn,
    PlacedPhrase,
    columns_of,
    header_length,
    placed_lines,
)

_OPEN_END = re.compile(r"(?:[,;/=]|[^\W\d]-|\d ?[-–]|\b(?:to|of|at|and|or|vs\.?|with|in))$")


@dataclass
class _WrappedRow:
    last: PageLine
    cells: dict[int, list[tuple[PlacedPhrase, PageLine]]]

    def text(self, column: int) -> str:
        return " ".join(placed.phrase.text for placed, _ in self.cells.get(column, []))


def table(lines: Sequence[PageLine]) -> list[Block]:
    head = header_length(lines)
    columns = columns_of(lines, head)
    placed = placed_lines(lines, columns, head)
    tight = _line_spacing(lines)
    rows: list[_WrappedRow] = []
    for index, (line, phrases) in enumerate(zip(lines, placed, strict=True)):
        if not rows or not _wraps(rows[-1], line, phrases, tight, index < head, index == head):
            rows.append(_WrappedRow(line, {}))
        rows[-1].last = line
        for one in phrases:
            rows[-1].cells.setdefault(one.first, []).append((one, line))
    drafts = [_drafts(row, columns) for row in rows]
    return table_blocks(drafts, lines[0].place)


def _line_spacing(lines: Sequence[PageLine]) -> float:
    """The widest drop from one line of a cell to its next, where rows stand further apart."""
    drops = sorted(after.below(before) for before, after in pairwise(lines))
    full = [drop for drop in drops if HALF_A_LINE <= drop < float("inf")]
    within = [drop for drop in full if drop < 1.06 * full[0]]
    apart = full[len(within) :]
    stepped = full and full[0] < 1.42 and len(apart) >= max(2, len(within) / 3)
    return 1.06 * full[0] if stepped and apart[0] > 1.12 * full[0] else HALF_A_LINE


def _wraps(
    row: _WrappedRow,
    line: PageLine,
    phrases: list[PlacedPhrase],
    tight: float,
    in_head: bool,
    starts_body: bool,
) -> bool:
    """Whether the line holds further lines of the row's cells."""
    drop = line.below(row.last)
    spans = {(one.first, one.end) for cell in row.cells.values() for one, _ in cell}
    if any(a < one.end and one.first < b and a != one.first for one in phrases for a, b in spans):
        return False
    if in_head and any(one.first == a and one.end != b for one in phrases for a, b in spans):
        return False
    if drop < HALF_A_LINE:
        return True
    if starts_body or (drop > 1.6 and line.place.page == row.last.place.page):
        return False
    if any(_is_open(row.text(one.first)) for one in phrases):
        return True
    label = phrases[0].phrase.text if phrases[0].first == 0 else ""
    both_have_figures = len(phrases) > 1 and any(column for column in row.cells)
    if label and both_have_figures and not in_head:
        return drop < tight and all(one.phrase.text[:1] in "([" for one in phrases[1:])
    return drop < tight or (len(phrases) == 1 and _goes_on(label, row))


def _goes_on(label: str, row: _WrappedRow) -> bool:
    return (
        0 in row.cells and bool(re.match(r"\(|[a-z]{2}", label)) and not row.text(0)[:1].islower()
    )


def _is_open(text: str) -> bool:
    opened = sum(map(text.count, "([")) > sum(map(text.count, ")]"))
    return opened or bool(_OPEN_END.search(text))


def _drafts(row: _WrappedRow, columns: list[PageTableColumn]) -> list[CellDraft]:
    drafts = []
    for number, parts in sorted(row.cells.items()):
        phrases: list[PagePhrase] = [placed.phrase for placed, _ in parts]
        text = TextBuilder()
        if number == 0:
            text.indent = round(2 * max(phrases[0].left - columns[0].left, 0) / phrases[0].size)
        for phrase, following in zip(phrases, [*phrases[1:], None], strict=True):
            write_line(phrase, following, text, "\n")
        place = replace(parts[0][1].place, column=number + 1)
        span = max(placed.end for placed, _ in parts) - number
        drafts.append(CellDraft(text, number, span, place=place))
    return drafts

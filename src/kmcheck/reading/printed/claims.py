"""A document's claims: those of its tables, then those of the text that no table took."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from kmcheck.model.claims import Curve
from kmcheck.reading.printed.document import Document, Grid, Lines, Paragraph
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.passage import Passage, Reading, Unread
from kmcheck.reading.printed.prose import read_paragraphs
from kmcheck.reading.printed.settings import surroundings
from kmcheck.reading.printed.table_pieces import with_halves_joined, with_pieces_joined
from kmcheck.reading.printed.tables.relevance import is_telling
from kmcheck.reading.printed.tables.table import read_table, with_curve
from kmcheck.reading.printed.text_tables import blocks_of

__all__ = ["read_claims"]

_NO_SURVIVAL = "its table is not known to be about survival"


def read_claims(document: Document) -> Reading:
    blocks = list(_blocks(document))
    found = surroundings(blocks)
    tables, elsewhere = [], [Unread(one.text, one.place) for one in found.results]
    for grid, setting in with_halves_joined(found.tables):
        if passage := read_table(grid, replace(setting, is_alone=len(blocks) == 1)):
            tables.append((passage, setting))
        else:
            elsewhere += _rows_with_numbers(grid)
            elsewhere += [Unread(one.text, one.place) for one in setting.results]
    prose = read_paragraphs(found.text)
    order = {block.place: index for index, block in enumerate(blocks)}
    passages = [*_with_scopes(with_pieces_joined(tables)), *prose.passages]
    passages.sort(key=lambda passage: order.get(passage.source.place, 0))
    elsewhere = sorted([*elsewhere, *prose.elsewhere], key=lambda one: one.place.line or 0)
    unopened = (
        part
        for part in document.unopened
        if part.caption is None or is_telling(read_label(part.caption))
    )
    return Reading(tuple(passages), tuple(elsewhere), tuple(unopened))


def _blocks(document: Document) -> Iterator[Grid | Paragraph]:
    for block in document.blocks:
        yield from blocks_of(block) if isinstance(block, Lines) else [block]


def _rows_with_numbers(grid: Grid) -> Iterator[Unread]:
    for row in grid.rows:
        text = " ".join(" ".join(cell.text for cell in row).split())
        if re.search("[0-9]", text):
            yield Unread(text, replace(row[0].place, column=None), _NO_SURVIVAL)


def _with_scopes(tables: Sequence[Passage]) -> Iterator[Passage]:
    """A second table of one endpoint and arm is of other subjects, or of another analysis."""
    seen: set[Curve] = set()
    for table in tables:
        curves = {one.curve for one in table.claims if one.curve.endpoint}
        if curves & seen:
            scoped = {
                one.curve: replace(one.curve, scope=table.source.place) for one in table.claims
            }
            yield replace(
                table, claims=tuple(with_curve(one, scoped[one.curve]) for one in table.claims)
            )
        else:
            yield table
        seen |= curves

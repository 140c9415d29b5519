"""Collect paragraphs, tables and pictures from a tree of elements, in reading order.

Each format says how its elements are shown, as an `Appearance`. An element of which it says nothing
still gives its text, so markup that is not known cannot make a number vanish.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.document import Line, Lines, PaperSection, Paragraph, Role
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    PlaceCounter,
    with_notes,
)
from kmcheck.reading.printed.formats.building.grids import CellDraft, is_tabular, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.markup.table_rows import CELLS, MarkupTable, markup_table

_SOURCE_SPACE = re.compile(r"[ \t\r\n\f]+")
_RAISING = ("msup", "msubsup")  # In MathML, the last child of these is the exponent.


@dataclass(frozen=True)
class Appearance:
    """How an element is shown."""

    hidden: bool = False
    raised: bool = False
    block: bool = False  # It starts and ends a paragraph.
    apart: bool = False  # A space stands on each side of it, so that no digits run together.
    listing: bool = False  # Its spaces and line breaks are kept.
    role: Role | None = None
    section: PaperSection | None = None
    indent: float = 0
    # For a picture or another part that is not opened: makes the entry that stands for it.
    stand_in: Callable[[PlaceCounter], DocumentPiece] | None = None


def by_tag(appearances: Mapping[str, Appearance]) -> dict[str, Appearance]:
    """Spread out a table in which each key holds several tags, with spaces between."""
    return {tag: appearance for tags, appearance in appearances.items() for tag in tags.split()}


@dataclass(frozen=True)
class _Inherited:
    """What an element takes over from those around it."""

    role: Role = "body"
    section: PaperSection | None = None
    raised: bool = False


@dataclass
class TreeWalk:
    places: PlaceCounter
    appearance: Callable[[Element], Appearance]
    _pieces: list[DocumentPiece] = field(default_factory=list)
    _text: TextBuilder = field(default_factory=TextBuilder)
    _postponed: list[Element] = field(default_factory=list)  # Pictures and tables met in a cell.

    def pieces_of(self, root: Element) -> list[DocumentPiece]:
        self._visit(root, _Inherited())
        self._end_paragraph(_Inherited())
        pieces, self._pieces = self._pieces, []
        return pieces

    def text_of(
        self, element: Element, text: TextBuilder | None = None, raised: bool = False
    ) -> TextBuilder:
        """Give all the text below an element, with a line break for each block."""
        text = TextBuilder() if text is None else text
        shown = self.appearance(element)
        if shown.hidden:
            return text
        if shown.stand_in or (element.tag == "table" and self._is_tabular(element)):
            self._postponed.append(element)
            return text
        raised = raised or shown.raised
        edge = "\n" if shown.block else " " if shown.apart and text else ""
        text.indent += 0 if text else shown.indent
        text.add(edge)
        _add(text, element.text, raised)
        for child in element:
            self.text_of(child, text, raised or _is_exponent(child, element))
            _add(text, child.tail, raised)
        text.add(edge)
        return text

    def _visit(self, element: Element, outer: _Inherited) -> None:
        shown = self.appearance(element)
        if shown.hidden:
            return
        if shown.block or shown.listing:
            self._end_paragraph(outer)
        inner = _Inherited(
            shown.role or outer.role, shown.section or outer.section, shown.raised or outer.raised
        )
        if shown.stand_in:
            self._pieces.append(shown.stand_in(self.places))
        elif shown.listing:
            self._listing(element)
        elif element.tag != "table" or not self._table(element, inner):
            edge = " " if shown.apart else ""
            _add(self._text, edge + (element.text or ""), inner.raised)
            for child in element:
                is_exponent = _is_exponent(child, element)
                self._visit(child, replace(inner, raised=True) if is_exponent else inner)
                _add(self._text, child.tail, inner.raised)
            _add(self._text, edge, inner.raised)
        if shown.block:
            self._end_paragraph(inner)

    def _end_paragraph(self, around: _Inherited) -> None:
        if self._text:
            paragraph = self._text.paragraph(self.places.next("paragraph"), around.role)
            self._pieces.append(replace(paragraph, section=around.section))
        self._text = TextBuilder()

    def _listing(self, element: Element) -> None:
        place, lines = self.places.next("listing"), self._typed_text(element).split("\n")
        numbered = (Line(text, replace(place, row=row)) for row, text in enumerate(lines, 1))
        self._pieces.append(Lines(tuple(numbered)))

    def _typed_text(self, element: Element) -> str:
        shown = self.appearance(element)
        if shown.hidden:
            return ""
        if shown.raised:
            return "*"  # A line cannot hold a superscript.
        inner = (self._typed_text(child) + (child.tail or "") for child in element)
        return "\n" if element.tag in ("br", "break") else (element.text or "") + "".join(inner)

    def _table(self, element: Element, around: _Inherited) -> bool:
        """Read a table. Return False if it only lays out the page, or holds no cells."""
        table = self._rows(element)
        if not table.rows or self._only_arranges(table):
            return False
        place, self._postponed = self.places.next("table"), []
        captions = [self.text_of(caption).paragraph(place, "caption") for caption in table.captions]
        drafts = [
            [
                CellDraft(self.text_of(cell.element), cell.column, cell.across, cell.down)
                for cell in row
            ]
            for row in table.rows
        ]
        blocks = [
            replace(block, section=around.section) if isinstance(block, Paragraph) else block
            for block in table_blocks(drafts, place, table.header_rows or None, captions)
        ]
        inner = TreeWalk(self.places, self.appearance)
        others = [*table.strays, *self._postponed]
        self._pieces += with_notes(blocks, [p for other in others for p in inner.pieces_of(other)])
        return True

    def _rows(self, table: Element) -> MarkupTable:
        return markup_table(table, lambda element: self.appearance(element).hidden)

    def _is_tabular(self, table: Element) -> bool:
        rows = self._rows(table).rows
        return is_tabular(sum(_has_text(cell.element) for cell in row) for row in rows)

    def _only_arranges(self, table: MarkupTable) -> bool:
        cells = [[cell.element for cell in row] for row in table.rows]
        plain = [[cell for cell in row if not self._holds_block(cell)] for row in cells]
        return plain != cells and not is_tabular(sum(map(_has_text, row)) for row in plain)

    def _holds_block(self, cell: Element) -> bool:
        return any(
            inner.tag == "table" or self.appearance(inner).listing
            for inner in cell.iter()
            if inner.tag not in CELLS
        )


def _is_exponent(child: Element, parent: Element) -> bool:
    return parent.tag in _RAISING and child is parent[-1]


def _has_text(element: Element) -> bool:
    return any(text.strip() for text in element.itertext())


def _add(text: TextBuilder, source: str | None, raised: bool) -> None:
    if source:
        plain = _SOURCE_SPACE.sub(" ", source)
        text.add(plain if text else plain.lstrip(" "), raised=raised)

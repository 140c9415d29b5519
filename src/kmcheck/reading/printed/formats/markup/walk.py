"""Paragraphs and tables from a tree of elements. HTML, JATS and PubMed differ in their tags."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from html.entities import html5

from lxml import etree
from lxml.etree import _Element

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Line, Lines, Role
from kmcheck.reading.printed.formats.building.grids import CellDraft, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.shared.limits import MOST_COLUMNS, MOST_TEXT_BYTES, require_at_most
from kmcheck.reading.shared.refusal import Refusal

Element = _Element
_SOURCE_SPACE = re.compile(r"[ \t\r\n\f]+")


@dataclass(frozen=True)
class Look:
    """How an element is shown."""

    hidden: bool = False
    raised: bool = False
    block: bool = False  # It starts and ends a paragraph.
    listing: bool = False  # Its spaces and line breaks are kept.
    role: Role | None = None
    indent: float = 0


@dataclass
class Walk:
    """Collects the blocks below an element, in reading order."""

    file: str
    look: Callable[[Element], Look]
    counts: dict[str, int] = field(default_factory=dict)  # Of tables, paragraphs and listings.
    blocks: list[Block] = field(default_factory=list)
    _text: TextBuilder = field(default_factory=TextBuilder)

    def visit(self, element: Element, role: Role = "body", raised: bool = False) -> None:
        look = self.look(element)
        if look.hidden:
            return
        if look.block or look.listing:
            self.end_paragraph(role)
        role, raised = look.role or role, raised or look.raised
        if look.listing:
            self._listing(element)
        elif tag_of(element) == "table" and not _only_arranges(element):
            self._table(element)
        else:
            _add(self._text, element.text, raised)
            for child in element:
                self.visit(child, role, raised)
                _add(self._text, child.tail, raised)
        if look.block:
            self.end_paragraph(role)

    def end_paragraph(self, role: Role = "body") -> None:
        if self._text.text:
            self.blocks.append(self._text.paragraph(self._next("paragraph"), role))
        self._text = TextBuilder()

    def inline(
        self, element: Element, text: TextBuilder | None = None, raised: bool = False
    ) -> TextBuilder:
        """All the text below an element, with a line break for each block."""
        text = TextBuilder() if text is None else text
        look = self.look(element)
        if not look.hidden:
            raised, edge = raised or look.raised, "\n" if look.block else ""
            text.indent += 0 if text else look.indent
            text.add(edge)
            _add(text, element.text, raised)
            for child in element:
                self.inline(child, text, raised)
                _add(text, child.tail, raised)
            text.add(edge)
        return text

    def _next(self, kind: str) -> Place:
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return Place(self.file, part=f"{kind} {self.counts[kind]}")

    def _listing(self, element: Element) -> None:
        for line_break in element.iter("{*}br"):
            line_break.text = "\n"
        place = self._next("listing")
        lines = enumerate("".join(map(str, element.itertext())).split("\n"), 1)
        self.blocks.append(Lines(tuple(Line(text, replace(place, row=at)) for at, text in lines)))

    def _table(self, table: Element) -> None:
        place = self._next("table")
        rows = sorted(table.iter("{*}tr"), key=lambda row: parent_tag(row) == "tfoot")
        head = sum(parent_tag(row) == "thead" for row in rows)
        captions = [
            self.inline(one).paragraph(place, "caption") for one in table.iter("{*}caption")
        ]
        self.blocks += table_blocks(list(self._drafts(rows)), place, head or None, captions)

    def _drafts(self, rows: list[Element]) -> Iterator[list[CellDraft]]:
        free_from: dict[int, int] = {}  # For each column, the row below a merged cell.
        for number, row in enumerate(rows):
            drafts, column = [], 0
            for cell in row.iterchildren("{*}td", "{*}th"):
                while free_from.get(column, 0) > number:
                    column += 1
                if column > MOST_COLUMNS:
                    raise Refusal(f"has a table of more than {MOST_COLUMNS:,} columns")
                across, down = _span(cell, "colspan"), _span(cell, "rowspan")
                if down > 1:
                    free_from |= dict.fromkeys(range(column, column + across), number + down)
                drafts.append(CellDraft(self.inline(cell), column, across, down))
                column += across
            yield drafts


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def parent_tag(element: Element) -> str:
    parent = element.getparent()
    return "" if parent is None else tag_of(parent)


def by_tag(looks: Mapping[str, Look]) -> dict[str, Look]:
    """Each key holds several tags, with spaces between."""
    return {tag: look for tags, look in looks.items() for tag in tags.split()}


def parse_xml(source: InputFile) -> Element:
    """No entity is expanded and no DTD is loaded. Named characters are those of HTML."""
    require_at_most(len(source.content), MOST_TEXT_BYTES)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(source.content.lstrip(), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+.*", "", str(error), flags=re.DOTALL)
        raise Refusal(f"is damaged XML: {cause}", f"line {error.lineno}") from None
    for entity in root.iter(etree.Entity):
        entity.tail = html5.get(str(entity.text)[1:], "\ufffd") + (entity.tail or "")
    etree.strip_elements(root, etree.Entity, with_tail=False)
    return root


def _only_arranges(table: Element) -> bool:
    """Whether it lays out a page, as SAS's does around its tables and listings."""
    return next(table.iterdescendants("{*}table", "{*}pre"), None) is not None


def _add(text: TextBuilder, source: str | None, raised: bool) -> None:
    if source:
        plain = _SOURCE_SPACE.sub(" ", source)
        text.add(plain if text else plain.lstrip(" "), raised=raised)


def _span(cell: Element, name: str) -> int:
    digits = re.match(r"\s*([0-9]{1,4})", cell.get(name) or "")
    return min(max(int(digits[1]), 1), MOST_COLUMNS) if digits else 1

"""Word documents, as they read with every tracked change accepted."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate

import docx
from docx.oxml.ns import qn

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Role
from kmcheck.reading.printed.formats.building.grids import (
    CellDraft,
    EdgedCell,
    by_edges,
    table_blocks,
)
from kmcheck.reading.printed.formats.building.text_builder import (
    SYMBOL_FONT,
    TWIPS_A_CHARACTER,
    TextBuilder,
)
from kmcheck.reading.printed.formats.building.typed_listings import (
    typed_lines,
    with_listings_joined,
)
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import Element, tag_of
from kmcheck.reading.shared.refusal import library_reading

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_NOT_ENTERED = ("del", "moveFrom", "Fallback", "pPr", "rPr", "tbl")
_ROLES: dict[str, Role] = {
    "title": "title",
    "heading": "heading",
    "caption": "caption",
    "bibliography": "reference",
}


def read(source: InputFile) -> list[Document]:
    with library_reading("a Word document"):
        document = docx.Document(io.BytesIO(source.content))
        parts = document.part.related_parts
        margins = {key: part.element for key, part in parts.items() if hasattr(part, "element")}
        body = document.element.body
    reader = _Reader(source.name, margins)
    reader.read_body(body)
    return [Document(source.name, with_listings_joined(reader.blocks))]


@dataclass
class _Reader:
    file: str
    margins: dict[str, Element]  # Headers and footers, where programs put titles and footnotes.
    blocks: list[Block] = field(default_factory=list)
    page: int = 1  # By the breaks that the file holds.
    paragraphs: int = 0
    tables: int = 0

    def read_body(self, body: Element) -> None:
        section: list[Element] = []
        for element in _within(body, "p", "tbl", "sectPr"):
            section.append(element)
            ends = element if tag_of(element) == "sectPr" else _child(element, "pPr", "sectPr")
            if ends is not None:
                self._read_all([*self._margin(ends, "header"), *section])
                self._read_all(self._margin(ends, "footer"), "footnote")
                self.page += _value(ends, "type") != "continuous"
                section = []
        self._read_all(section)

    def _margin(self, section: Element, kind: str) -> list[Element]:
        ties = [one.get(qn("r:id"), "") for one in _within(section, f"{kind}Reference")]
        parts = [self.margins[tie] for tie in ties if tie in self.margins]
        return [element for part in parts for element in _within(part, "p", "tbl")]

    def _read_all(self, elements: list[Element], role: Role = "body") -> None:
        for element in elements:
            if tag_of(element) == "p":
                self._paragraph(element, role)
            elif tag_of(element) == "tbl":
                self._table(element)

    def _paragraph(self, paragraph: Element, role: Role) -> None:
        self.paragraphs += 1
        self.page += _is_on(paragraph, "pPr", "pageBreakBefore")
        place = Place(self.file, self.page, part=f"paragraph {self.paragraphs}")
        if lines := typed_lines(list(_runs(paragraph)), place):
            self.blocks.append(lines)
        elif (text := _written(paragraph, TextBuilder())).text:
            style = re.sub(r"\d+|table|image", "", _value(paragraph, "pPr", "pStyle").lower())
            self.blocks.append(text.paragraph(place, _ROLES.get(style, role)))
        for box in _within(paragraph, "txbxContent"):
            self._read_all(list(_within(box, "p", "tbl")))
        self.page += sum(one.get(qn("w:type")) == "page" for one in _within(paragraph, "br"))

    def _table(self, table: Element) -> None:
        rows = [row for row in _within(table, "tr") if _child(row, "trPr", "del") is None]
        cells = [cell for row in rows for cell in _within(row, "tc")]
        if len(cells) == 1 or any(_child(cell, "tbl") is not None for cell in cells):
            self._read_all([one for cell in cells for one in _within(cell, "p", "tbl")])
            return
        self.tables += 1
        widths = [_whole(one.get(qn("w:w"))) or 1 for one in _within(table, "gridCol")]
        edges = [0, *accumulate(widths)]
        head = next((at for at, row in enumerate(rows) if not _is_on(row, "trPr", "tblHeader")), 0)
        place = Place(self.file, self.page, part=f"table {self.tables}")
        drafts = by_edges([_ruled(row, edges) for row in rows])
        self.blocks += table_blocks(drafts, place, head or None)


def _ruled(row: Element, edges: list[int]) -> list[EdgedCell]:
    def edge(column: int) -> int:
        return edges[column] if column < len(edges) else edges[-1] + column

    cells: list[EdgedCell] = []
    column = max(_whole(_value(row, "trPr", "gridBefore")), 0)
    for cell in _within(row, "tc"):
        start, column = column, column + max(_whole(_value(cell, "tcPr", "gridSpan")), 1)
        if cells and _continues(cell, "hMerge"):
            cells[-1].right = edge(column)
            continue
        text = TextBuilder()
        for paragraph in _within(cell, "p"):
            _written(paragraph, text).add("\n")
        draft = CellDraft(text, continues_above=_continues(cell, "vMerge"))
        cells.append(EdgedCell(draft, edge(start), edge(column)))
    return cells


def _written(paragraph: Element, text: TextBuilder) -> TextBuilder:
    if not text and (indent := _child(paragraph, "pPr", "ind")) is not None:
        sides = [_whole(indent.get(qn(f"w:{side}"))) for side in ("left", "start", "firstLine")]
        text.indent += (sum(sides) - _whole(indent.get(qn("w:hanging")))) / TWIPS_A_CHARACTER
    for piece, raised in _runs(paragraph):
        text.add(piece, raised=raised)
    return text


def _runs(paragraph: Element) -> Iterator[tuple[str, bool]]:
    for run in _within(paragraph, "r"):
        if _is_on(run, "rPr", "vanish"):
            continue
        raised = _value(run, "rPr", "vertAlign") == "superscript"
        for part in run:
            if tag_of(part) == "sym":
                code = re.fullmatch("(?:F0|00)([0-9A-F]{2})", part.get(qn("w:char"), "").upper())
                yield (chr(int(code[1], 16)).translate(SYMBOL_FONT) if code else "\ufffd"), raised
            else:
                text = part.text if tag_of(part) == "t" else _CHARACTERS.get(tag_of(part))
                yield text or "", raised


def _within(parent: Element, *names: str) -> Iterator[Element]:
    """The outermost such elements, through content controls, links and insertions."""
    for child in parent:
        if tag_of(child) in names:
            yield child
        elif tag_of(child) not in _NOT_ENTERED:
            yield from _within(child, *names)


def _child(element: Element, *path: str) -> Element | None:
    return element.find("/".join(qn(f"w:{name}") for name in path))


def _value(element: Element, *path: str) -> str:
    child = _child(element, *path)
    return "" if child is None else child.get(qn("w:val"), "")


def _is_on(element: Element, *path: str) -> bool:
    return _child(element, *path) is not None and _value(element, *path) not in (
        "0",
        "false",
        "off",
    )


def _continues(cell: Element, merge: str) -> bool:
    return _child(cell, "tcPr", merge) is not None and _value(cell, "tcPr", merge) != "restart"


def _whole(text: str | None) -> int:
    found = re.match(r"-?[0-9]{1,9}", text or "")
    return int(found[0]) if found else 0

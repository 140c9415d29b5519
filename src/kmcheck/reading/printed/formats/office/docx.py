"""Read a Word document as it prints with every tracked change accepted.

Headers and footers are read, as programs put a table's titles and footnotes there. Footnotes,
endnotes and text boxes follow the paragraph or table that they hang on.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.util import find_spec
from itertools import accumulate
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.document import Document, DrawingSource, Role
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    Picture,
    PlaceCounter,
    assembled,
    embedded_document,
    with_notes,
    with_notes_of_titles_lowered,
)
from kmcheck.reading.printed.formats.building.grids import (
    CellDraft,
    EdgedCell,
    by_edges,
    is_tabular,
    table_blocks,
)
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.building.typed_listings import (
    typed_lines,
    with_listings_joined,
)
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.office.package import OfficePackage, size_of_drawing
from kmcheck.reading.printed.formats.office.word_runs import ParagraphContent, content_of, within
from kmcheck.reading.printed.formats.office.word_styles import WordStyles, is_on, value_of
from kmcheck.reading.printed.formats.recognition import HTML_LIBRARIES
from kmcheck.reading.printed.formats.xml_tree import whole_number
from kmcheck.reading.shared.refusal import Refusal

_BLOCKS = ("p", "tbl", "altChunk")
# What a drawing may hold besides text boxes, by its tag.
_PICTURES = {
    "pic": "a picture",
    "imagedata": "a picture",
    "chart": "a chart",
    "relIds": "a diagram",
}
_EQUATION_EDITORS = ("Equation", "MathType")


def read(file: InputFile) -> list[Document]:
    pieces = with_notes_of_titles_lowered(list(_WordReader(file).body()))
    return [with_listings_joined(assembled(file.name, pieces))]


class _WordReader:
    def __init__(self, file: InputFile) -> None:
        self._package = package = OfficePackage(file, "a Word document")
        main = package.main_part()
        self._document, self._links = package.tree(main), package.links(main)
        self._styles = WordStyles(package.linked_tree(self._links, "styles"))
        self._settings = package.linked_tree(self._links, "settings")
        self._notes = {
            (f"{kind}Reference", note.get("id")): note
            for kind in ("footnote", "endnote")
            for note in package.linked_tree(self._links, f"{kind}s")
        }
        self._marks: dict[Element, str] = {}  # The number of each reference to a note.
        self._places = PlaceCounter(file.name, page=1)

    def body(self) -> Iterator[DocumentPiece]:
        self._number_notes()
        section: list[Element] = []
        for element in within(self._document, *_BLOCKS, "sectPr"):
            section.append(element)
            end = element if element.tag == "sectPr" else element.find("pPr/sectPr")
            if end is not None:
                yield from self._margin(end, "header", "body")
                yield from self._blocks(section, "body")
                yield from self._margin(end, "footer", "footnote")
                self._places.turn_pages(value_of(end, "type") != "continuous")
                section = []
        yield from self._blocks(section, "body")

    def _number_notes(self) -> None:
        for kind in ("footnote", "endnote"):
            for number, reference in enumerate(self._document.iter(f"{kind}Reference"), 1):
                note = self._notes.get((reference.tag, reference.get("id")), Element(kind))
                if not reference.get("customMarkFollows"):
                    self._marks |= dict.fromkeys([reference, *note.iter(f"{kind}Ref")], str(number))

    def _margin(self, section: Element, kind: str, role: Role) -> Iterator[DocumentPiece]:
        is_shown = {
            "first": is_on(section.find("titlePg")),
            "even": is_on(self._settings.find("evenAndOddHeaders")),
        }
        for reference in section.iterfind(f"{kind}Reference"):
            link = self._links.get(reference.get("id"))
            if link and is_shown.get(reference.get("type", ""), True):
                pieces = self._blocks(within(self._package.tree(link.target), *_BLOCKS), role)
                # A picture in the margin of every page is a logo.
                yield from (piece for piece in pieces if not isinstance(piece, Picture))

    def _blocks(self, elements: Iterable[Element], role: Role) -> Iterator[DocumentPiece]:
        for element in elements:
            if element.tag == "p":
                yield from self._paragraph(element, role)
            elif element.tag == "tbl":
                yield from self._table(element, role)
            elif element.tag == "altChunk":
                yield from self._inserted_file(element)

    def _content(self, paragraph: Element) -> ParagraphContent:
        return content_of(paragraph, self._styles, self._marks)

    def _paragraph(self, paragraph: Element, role: Role) -> Iterator[DocumentPiece]:
        self._places.turn_pages(is_on(paragraph.find("pPr/pageBreakBefore")))
        place, content = self._places.next("paragraph"), self._content(paragraph)
        if lines := typed_lines(content.runs, place):
            yield lines
        elif text := content.written_to(TextBuilder()):
            yield text.paragraph(place, self._styles.role(paragraph) or role)
        yield from self._attachments(content.attachments)
        self._places.turn_pages(content.page_breaks)

    def _attachments(self, elements: list[Element]) -> Iterator[DocumentPiece]:
        """Read the notes, drawings and inner tables that hang on a paragraph or on a table."""
        for element in elements:
            if element.tag in _BLOCKS:
                yield from self._blocks([element], "body")
            elif element.tag.endswith("Reference"):
                note = self._notes.pop((element.tag, element.get("id")), Element("note"))
                yield from self._blocks(within(note, *_BLOCKS), "footnote")
            else:
                yield from self._drawing(element)

    def _drawing(self, drawing: Element) -> Iterator[DocumentPiece]:
        embedded = drawing.find(".//OLEObject")
        if embedded is not None and not embedded.get("ProgID", "").startswith(_EQUATION_EDITORS):
            yield embedded_document(self._places)
            return
        for part in within(drawing, "txbxContent", *_PICTURES):
            if part.tag == "txbxContent":
                yield from self._blocks(within(part, *_BLOCKS), "body")
            else:
                words = " ".join(about.get("descr", "") for about in drawing.iter("docPr"))
                size = size_of_drawing(drawing) or _size_of_old_shape(drawing)
                yield Picture(
                    self._places.next("picture"),
                    words,
                    size,
                    _PICTURES[part.tag],
                    self._vectors(part),
                )

    def _vectors(self, picture: Element) -> DrawingSource | None:
        """Give the SVG or EMF that a picture shows. Word keeps a PNG beside each SVG."""
        for element in picture.iter():
            link = self._links.get(element.get("embed") or element.get("id"))
            if link and link.kind == "image" and link.target.lower().endswith((".svg", ".emf")):
                is_svg = link.target.lower().endswith(".svg")
                with suppress(Refusal):  # The text can be read without it.
                    return DrawingSource(
                        "svg" if is_svg else "emf", self._package.content(link.target)
                    )
        return None

    def _inserted_file(self, chunk: Element) -> list[DocumentPiece]:
        """Read the RTF or HTML that a report generator inserted whole. Other files are named."""
        link = self._links.get(chunk.get("id"))
        name = link.target.lower() if link else ""
        if name.endswith(".rtf") and find_spec("striprtf"):
            from kmcheck.reading.printed.formats.office.rtf import rtf_pieces

            return rtf_pieces(self._package.content(name), self._places)
        if name.endswith((".htm", ".html", ".xhtml")) and all(map(find_spec, HTML_LIBRARIES)):
            from kmcheck.reading.printed.formats.markup.html import html_pieces

            return html_pieces(InputFile(self._package.content(name), name).text, self._places)
        return [embedded_document(self._places)]

    def _table(self, table: Element, role: Role) -> Iterator[DocumentPiece]:
        rows = _rows(table)
        cells = [cell for row in rows for cell in within(row, "tc")]
        holds_tables = any(cell.find("tbl") is not None for cell in cells)
        if len(cells) == 1 or (holds_tables and not _is_tabular(table)):
            yield from self._blocks(
                (part for cell in cells for part in within(cell, *_BLOCKS)), role
            )
            return
        place = self._places.next("table")
        widths = [
            whole_number(column.get("w")) or 1 for column in table.iterfind("tblGrid/gridCol")
        ]
        edges = [0, *accumulate(widths)]
        attachments: list[Element] = []
        drafts = by_edges([self._row(row, edges, attachments) for row in rows])
        repeats = [is_on(row.find("trPr/tblHeader")) for row in rows]
        header_rows = repeats.index(False) if False in repeats else 0
        blocks = table_blocks(drafts, place, header_rows or None)
        yield from with_notes(blocks, list(self._attachments(attachments)))

    def _row(self, row: Element, edges: list[int], attachments: list[Element]) -> list[EdgedCell]:
        def edge(column: int) -> int:
            return edges[column] if column < len(edges) else edges[-1] + column

        cells: list[EdgedCell] = []
        end = max(whole_number(value_of(row, "trPr/gridBefore")), 0)
        for cell in within(row, "tc"):
            start, end = end, end + max(whole_number(value_of(cell, "tcPr/gridSpan")), 1)
            if cells and _continues(cell, "hMerge"):
                cells[-1].right = edge(end)
                continue
            text = self._cell_text(cell, TextBuilder(), attachments)
            draft = CellDraft(text, continues_above=_continues(cell, "vMerge"))
            cells.append(EdgedCell(draft, edge(start), edge(end)))
        return cells

    def _cell_text(
        self, cell: Element, text: TextBuilder, attachments: list[Element]
    ) -> TextBuilder:
        for part in within(cell, *_BLOCKS):
            if part.tag == "p":
                content = self._content(part)
                text.indent += 0 if text else self._styles.indent(part)
                content.written_to(text).add("\n")
                attachments += content.attachments
            elif part.tag == "tbl" and not _is_tabular(part):
                for inner in (inner for row in _rows(part) for inner in within(row, "tc")):
                    self._cell_text(inner, text, attachments)
            else:
                attachments.append(part)
        return text


def _rows(table: Element) -> list[Element]:
    return [row for row in within(table, "tr") if row.find("trPr/del") is None]


def _is_tabular(table: Element) -> bool:
    def is_plain_text(cell: Element) -> bool:
        return cell.find("tbl") is None and cell.find(".//t") is not None

    return is_tabular(sum(map(is_plain_text, within(row, "tc"))) for row in _rows(table))


def _continues(cell: Element, merge: str) -> bool:
    found = cell.find(f"tcPr/{merge}")
    return found is not None and found.get("val") != "restart"


def _size_of_old_shape(drawing: Element) -> tuple[float, float] | None:
    """Read `style="width:450pt;height:300pt"`, as Word 2003 sized a picture."""
    styles = " ".join(shape.get("style", "") for shape in drawing.iter("shape"))
    size = re.search(r"width:([0-9]{1,6})[0-9.]*pt;height:([0-9]{1,6})[0-9.]*pt", styles)
    return (int(size[1]), int(size[2])) if size else None

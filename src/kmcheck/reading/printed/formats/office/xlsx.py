"""Read the visible sheets of a workbook, and cut each into its tables."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Line, Lines, Role, UnopenedPart
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    Picture,
    PlaceCounter,
    assembled,
    embedded_document,
)
from kmcheck.reading.printed.formats.building.grids import CellDraft, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder, is_caption
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.office.package import OfficePackage, size_of_drawing
from kmcheck.reading.printed.formats.office.xlsx_cells import SheetRows, WorkbookCells

# In a header or footer: a font, a size, a colour, or a field such as the page's number.
_MARGIN_CODE = re.compile(r'&(?:"[^"]*"|[0-9]+|K[0-9A-Fa-f+-]{6}|[A-Za-z])')
_MOST_EMPTY_ROWS = 1  # Within one table.
_MOST_WORDS_OF_HIDDEN_SHEET = 2_000  # Characters, which are enough to tell what it is about.


def read(file: InputFile) -> list[Document]:
    package = OfficePackage(file, "an .xlsx workbook")
    main = package.main_part()
    links = package.links(main)
    cells = WorkbookCells(
        *(package.linked_tree(links, kind) for kind in ("sharedStrings", "styles"))
    )
    pieces: list[DocumentPiece] = []
    places = PlaceCounter(file.name)
    for entry in package.tree(main).iterfind("sheets/sheet"):
        if (link := links.get(entry.get("id"))) is None:
            continue
        sheet, place = (
            package.tree(link.target),
            Place(file.name, part=f"sheet {entry.get('name')}"),
        )
        if entry.get("state", "visible") != "visible":
            pieces.append(_hidden_sheet(cells.words_of(sheet), place))
            continue
        pieces += _margin(sheet.findtext("headerFooter/oddHeader"), places, "body")
        for rows in _tables(cells.rows_of(sheet, place)):
            pieces += _blocks(rows, place)
        pieces += _margin(sheet.findtext("headerFooter/oddFooter"), places, "footnote")
        for part in package.links(link.target).values():
            if part.kind == "drawing":
                pieces += _drawings(package, part.target, place, places)
            elif part.kind in ("oleObject", "package"):
                pieces.append(embedded_document(places))
    return [assembled(file.name, pieces)]


def _hidden_sheet(words: str, place: Place) -> UnopenedPart:
    caption = f"{place.part} {words}"[:_MOST_WORDS_OF_HIDDEN_SHEET]
    return UnopenedPart("a hidden sheet", place, "unhide it, or delete it", caption)


def _margin(coded: str | None, places: PlaceCounter, role: Role) -> Iterator[Block]:
    text = TextBuilder()
    text.add(_MARGIN_CODE.sub(" ", re.sub("(?i)page &P(?: of &N)?", "", coded or "")))
    if text:
        yield text.paragraph(places.next("margin"), role)


def _drawings(
    package: OfficePackage, part: str, sheet: Place, places: PlaceCounter
) -> Iterator[DocumentPiece]:
    """Read the text boxes that lie on a sheet, and name its pictures and charts."""
    links = package.links(part)
    for anchor in package.tree(part):
        for paragraph in anchor.iterfind(".//txBody/p"):
            if text := _text_of_box(paragraph):
                yield text.paragraph(places.next("text box"))
        for chart in anchor.iter("chart"):
            link = links.get(chart.get("id"))
            titles = package.tree(link.target).iter("t") if link else iter(())
            words = " ".join([str(sheet.part), *(title.text or "" for title in titles)])
            yield Picture(sheet, words, size_of_drawing(anchor), "a chart")
        if anchor.find(".//pic") is not None:
            yield Picture(sheet, str(sheet.part), size_of_drawing(anchor))


def _text_of_box(paragraph: Element) -> TextBuilder:
    text = TextBuilder()
    for run in paragraph:
        style = next(run.iter("rPr"), run)
        if style.get("strike", "noStrike") == "noStrike":
            raised = bool(re.match("[1-9]", style.get("baseline", "")))
            text.add("\n" if run.tag == "br" else run.findtext("t", ""), raised=raised)
    return text


def _tables(rows: SheetRows) -> Iterator[SheetRows]:
    """Start a new table at a caption, or after two empty rows. One empty row is only a gap."""
    table: SheetRows = {}
    last, has_cells = 0, False
    for number, row in rows.items():
        is_far = number - last - 1 > _MOST_EMPTY_ROWS
        if has_cells and (is_far or is_caption(row[0].content.text)):
            yield table
            table, has_cells = {}, False
        table[number], last, has_cells = row, number, has_cells or len(row) > 1
    if table:
        yield table


def _blocks(rows: SheetRows, place: Place) -> list[Block]:
    drafts: list[CellDraft] = [draft for row in rows.values() for draft in row]
    if len({draft.column for draft in drafts}) == 1:  # A listing that was pasted into one column.
        return [Lines(tuple(Line(draft.content.text, draft.place or place) for draft in drafts))]
    first, numbers = min(draft.column for draft in drafts), list(rows)
    for index, (number, row) in enumerate(rows.items()):
        for draft in row:
            draft.column -= first
            draft.row_span = max(bisect_left(numbers, number + draft.row_span) - index, 1)
    return table_blocks(list(rows.values()), place)

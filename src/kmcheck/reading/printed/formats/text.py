"""Read plain text, which includes CSV and Markdown. Its lines are passed on as they stand."""

import re
from collections.abc import Iterator
from dataclasses import replace
from importlib.util import find_spec

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Line, Lines, UnopenedPart
from kmcheck.reading.printed.formats.building.assembly import (
    PICTURE_ADVICE,
    PlaceCounter,
    assembled,
)
from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.pubmed_text import exported_papers
from kmcheck.reading.printed.formats.recognition import HTML_LIBRARIES
from kmcheck.reading.shared.refusal import Refusal

_RTABLES_PAGE_BREAK = re.compile(r"^\\s\\n", re.MULTILINE)
_MARKDOWN_PICTURE = re.compile(r"\s*!\[([^\]]*)\]\(")
# knitr and Jupyter write tables into Markdown as HTML or as LaTeX.
_TABLE_START = re.compile(r"\s*(?:(<table)[\s>]|\\begin\{(?:table|tabular|longtable))", re.I)
_TABLE_END = re.compile(r"(?:</table>|\\end\{(?:table|tabular|longtable)\*?\w?\})\s*$", re.I)
_LINES_TO_CAPTION = 2  # A blank line may stand between a picture and its caption.


def read(file: InputFile) -> list[Document]:
    if not file.text.strip():
        raise Refusal("is empty")
    lines = list(_lines(file.text, file.name))
    return exported_papers(lines, file.name) or [_document(lines, file.name)]


def _lines(text: str, file: str) -> Iterator[Line]:
    text = _RTABLES_PAGE_BREAK.sub("\f", text)
    page = 1 if "\f" in text else None
    for number, line in enumerate(re.split(r"\r*\n|\r", text), 1):
        page = page and page + line.count("\f")
        yield Line(line, Place(file, page, number))


def _document(lines: list[Line], file: str) -> Document:
    pieces: list[Block | UnopenedPart] = []
    places, taken = PlaceCounter(file), 0
    for start, end in _tables_in_markup(lines):
        pieces += [Lines(tuple(lines[taken:start])), *_table(lines, start, end, places)]
        taken = end
    document = assembled(file, [*pieces, Lines(tuple(lines[taken:]))])
    return replace(document, unopened=(*document.unopened, *_pictures(lines)))


def _tables_in_markup(lines: list[Line]) -> Iterator[tuple[int, int]]:
    start, depth = 0, 0
    for index, line in enumerate(lines):
        if _TABLE_START.match(line.text):
            start, depth = start if depth else index, depth + 1
        if depth and _TABLE_END.search(line.text):
            depth -= 1
            if not depth:
                yield start, index + 1


def _table(
    lines: list[Line], start: int, end: int, places: PlaceCounter
) -> list[Block | UnopenedPart]:
    markup, place = "\n".join(line.text for line in lines[start:end]), lines[start].place
    words = " ".join([*_captions_near(lines, start), markup])
    if not markup.lstrip().startswith("<"):
        return [UnopenedPart("a table in LaTeX", place, "compile it and audit the PDF", words)]
    if not all(map(find_spec, HTML_LIBRARIES)):
        return [UnopenedPart("a table in HTML", place, "install kmcheck's `files` extra", words)]
    from kmcheck.reading.printed.formats.markup.html import html_pieces

    table = assembled(place.file, html_pieces(markup, places))
    return [*table.blocks, *table.unopened]


def _pictures(lines: list[Line]) -> Iterator[UnopenedPart]:
    for index, line in enumerate(lines):
        if picture := _MARKDOWN_PICTURE.match(line.text):
            caption = " ".join([*_captions_near(lines, index), picture[1]]).strip()
            if caption:
                yield UnopenedPart("a picture", line.place, PICTURE_ADVICE, caption)


def _captions_near(lines: list[Line], index: int) -> list[str]:
    near = lines[max(index - _LINES_TO_CAPTION, 0) : index + _LINES_TO_CAPTION + 1]
    return list(filter(is_caption, (line.text.strip("#*_ ") for line in near)))

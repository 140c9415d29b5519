"""PDF with a text layer. It holds only characters and their places, so the rest is inferred:

characters → words → phrases → columns of the page → lines → tables, listings and paragraphs
"""

from collections.abc import Iterator
from itertools import groupby

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.pages.columns import flows
from kmcheck.reading.printed.pages.lines import TextLine, lines_of, phrases_of
from kmcheck.reading.printed.pages.margins import without_margins
from kmcheck.reading.printed.pages.regions import Region, regions
from kmcheck.reading.printed.pages.running_text import listing, paragraph
from kmcheck.reading.printed.pages.tables import table
from kmcheck.reading.printed.pages.words import Word, words_by_page
from kmcheck.reading.shared.refusal import Refusal


def read(source: InputFile) -> list[Document]:
    pages = [
        list(_flows(words, Place(source.name, number)))
        for number, words in enumerate(words_by_page(source.content), 1)
    ]
    if not any(pages):
        raise Refusal("has no text layer, as a scan has none; retype the table, or apply OCR first")
    found = regions(without_margins(pages))
    return [Document(source.name, tuple(block for one in found for block in _blocks(one)))]


def _flows(words: list[Word], page: Place) -> Iterator[list[TextLine]]:
    """The page's runs of lines, in reading order. Text that is turned sideways comes last."""
    count = 0
    for _, turned in groupby(sorted(words, key=lambda one: one.turns), lambda one: one.turns):
        for phrases in flows(phrases_of(list(turned))):
            lines = lines_of(phrases, page, count)
            count += len(lines)
            yield lines


def _blocks(region: Region) -> list[Block]:
    if region.kind == "table":
        return table(region.lines)
    return [listing(region.lines) if region.kind == "listing" else paragraph(region.lines)]

"""Read a PDF that has a text layer. pypdfium2 gives its characters and what is drawn.

A file goes in, and a document comes out. This folder only gets the words (`characters.py`, with
`signs.py`) and shapes (`shapes.py`) that each page shows (`placing.py`). What they are is worked
out in `printed/pages/`. Read this file first.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import pypdfium2
from pypdfium2 import raw

from kmcheck.reading.printed.document import Document, DrawingSource
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.pdf.characters import words_of
from kmcheck.reading.printed.formats.pdf.placing import on_page, placed_objects
from kmcheck.reading.printed.formats.pdf.shapes import shapes_of
from kmcheck.reading.printed.formats.pdf.signs import SignReader
from kmcheck.reading.printed.pages.layout import document_of
from kmcheck.reading.printed.pages.page import PageBox, PageContent
from kmcheck.reading.shared.limits import MOST_CHARACTERS, MOST_PAGES
from kmcheck.reading.shared.refusal import Refusal, library_reading

_LEAST_SCAN = 0.02  # The share of a page that one image covers. A scan may come in strips.


def read(file: InputFile) -> list[Document]:
    def drawing(page: PageContent, figure: PageBox) -> DrawingSource:
        left, top, right, bottom = figure.turned(-page.turns)
        return DrawingSource("pdf", file.content, page.number, (left, -bottom, right, -top))

    pages = list(pages_of(file.content))
    if not any(page.words for page in pages):
        raise Refusal("has no text layer, as a scan has none; retype the table, or apply OCR first")
    return [document_of(pages, file.name, drawing)]


def pages_of(content: bytes) -> Iterator[PageContent]:
    with _opened(content) as document:
        if len(document) > MOST_PAGES:
            raise Refusal(f"has {len(document):,} pages, over the limit of {MOST_PAGES:,}")
        characters, signs = 0, SignReader(document)
        for index in range(len(document)):
            with library_reading("a PDF"):
                page = document[index]
                text = page.get_textpage()
                box = on_page(*page.get_bbox())  # What the crop box leaves of it.
            if (characters := characters + text.count_chars()) > MOST_CHARACTERS:
                raise Refusal(f"has more than {MOST_CHARACTERS:,} characters; split it")
            objects = placed_objects(page, box)
            shapes = list(shapes_of(objects))
            has_image = any(
                shape.kind == "image" and shape.box.area > _LEAST_SCAN * box.area
                for shape in shapes
            )
            words = words_of(page, text, signs, objects, is_scan=has_image)
            page.close()
            shown = [word for word in words if box.meets(word.box)]
            yield _held_upright(PageContent(index + 1, box, shown, shapes))


def _opened(content: bytes) -> pypdfium2.PdfDocument:
    with library_reading("a PDF"):
        try:
            return pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError as error:
            locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            cause = "is encrypted; save it without a password" if locked else "is a damaged PDF"
            raise Refusal(cause) from None


def _held_upright(page: PageContent) -> PageContent:
    """Turn a page whose table or figure is set sideways, as a reader would."""
    counts = Counter(word.turns for word in page.words)
    turns = max(range(4), key=lambda turns: counts[turns])
    if not turns:
        return page
    words = [replace(word, turns=(word.turns - turns) % 4) for word in page.words]
    shapes = [shape._replace(box=shape.box.turned(turns)) for shape in page.shapes]
    return PageContent(page.number, page.box.turned(turns), words, shapes, turns)

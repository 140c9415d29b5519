"""Cut pages into regions, and read each region as what it is."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import (
    Block,
    Document,
    DrawingSource,
    UnopenedPart,
)
from kmcheck.reading.printed.formats.building.assembly import PICTURE_ADVICE, is_size_of_logo
from kmcheck.reading.printed.pages.columns import flows
from kmcheck.reading.printed.pages.figures import PageFigure, figures_of
from kmcheck.reading.printed.pages.furniture import without_furniture
from kmcheck.reading.printed.pages.landmarks import landmarks_of, size_of_running_text
from kmcheck.reading.printed.pages.lines import PageLine, PagePhrase, lines_of
from kmcheck.reading.printed.pages.page import PageBox, PageContent
from kmcheck.reading.printed.pages.regions import PageRegion, regions
from kmcheck.reading.printed.pages.risk_strip import risk_strip
from kmcheck.reading.printed.pages.running_text import listing, paragraph
from kmcheck.reading.printed.pages.tables import table

DrawingOf = Callable[[PageContent, PageBox], DrawingSource]

_SCAN_ADVICE = "apply OCR to the file first, or retype its table"
_MOST_WORDS_ON_SCAN = 25  # A stamp or a footer may have been added to it as text.
_LEAST_SCAN = 0.25  # The share of the page that its images cover.
_FEWEST_OUTLINES = 100  # Shapes on a page whose letters have been turned into paths.
_THICKEST_RULE = 3  # Points.
_TITLE_SIZE = 1.2  # Times that of the running text, at least.
_FEWEST_WORDS_OF_TITLE = 4  # A journal's name is often set larger, and is shorter.
_PAGES_WITH_TITLE = 2  # A cover sheet may come first.


def document_of(pages: Sequence[PageContent], file: str, drawing_of: DrawingOf) -> Document:
    """Read the pages. `drawing_of` gives what the reader of figures needs to open one of them."""
    phrases = without_furniture(pages)
    text_size = size_of_running_text(phrases)
    runs_of_lines: list[list[PageLine]] = []
    unopened: list[UnopenedPart] = []
    strips: list[Block] = []
    for page, own in zip(pages, phrases, strict=True):
        place = Place(file, page.number)
        landmarks = landmarks_of(own, page.shapes, text_size)
        figures = figures_of(page, own, landmarks)
        if not any(figure.caption or figure.phrases for figure in figures) and _is_scan(page, own):
            unopened.append(UnopenedPart("a page that is a picture", place, _SCAN_ADVICE))
            figures = []
        for number, figure in enumerate(figures, 1):
            own_place = replace(place, part=f"figure {number}" if figures[1:] else "figure")
            drawing = drawing_of(page, figure.box) if figure.has_paths else None
            unopened += _entry(figure, own_place, drawing)
            strips += risk_strip(figure, own_place)
        withheld = {phrase for figure in figures for phrase in figure.phrases}
        text = [phrase for phrase in own if phrase not in withheld]
        floats = [*landmarks.ruled_tables, *(figure.box for figure in figures if figure.phrases)]
        runs_of_lines += _in_reading_order(text, floats, page, place)
    found = regions(runs_of_lines)
    title = _title(found, text_size)
    blocks = [block for region in found for block in _blocks(region, region is title)]
    return Document(file, (*blocks, *strips), unopened=tuple(unopened))


def _is_scan(page: PageContent, phrases: list[PagePhrase]) -> bool:
    if sum(len(phrase.words) for phrase in phrases) > _MOST_WORDS_ON_SCAN:
        return False
    images = [shape.box for shape in page.shapes if shape.kind == "image"]
    if sum(box.area for box in images) > _LEAST_SCAN * page.box.area:
        return True
    has_picture = any(not is_size_of_logo(box.width, box.height) for box in images)
    return not phrases and (has_picture or len(page.shapes) > _FEWEST_OUTLINES)


def _entry(figure: PageFigure, place: Place, drawing: DrawingSource | None) -> list[UnopenedPart]:
    words = " ".join(phrase.text for phrase in figure.phrases)
    caption = f"{figure.caption}\n{words}".strip()
    description = "a figure" if figure.has_paths else "a picture"
    return [UnopenedPart(description, place, PICTURE_ADVICE, caption, drawing)] if caption else []


def _in_reading_order(
    phrases: list[PagePhrase], floats: list[PageBox], page: PageContent, place: Place
) -> Iterator[list[PageLine]]:
    """Give the page's runs of lines. Text that is turned sideways comes last."""
    count = 0
    rules = [box for _, box in page.shapes if min(box.width, box.height) < _THICKEST_RULE]
    phrases = sorted(phrases, key=lambda phrase: phrase.turns)
    for turns, turned in groupby(phrases, lambda phrase: phrase.turns):
        for flow in flows(list(turned), [] if turns else floats):
            lines = lines_of(flow, replace(place, line=count + 1), [] if turns else rules)
            count += len(lines)
            yield lines


def _title(found: list[PageRegion], text_size: float) -> PageRegion | None:
    """Take the paragraph in the largest type at the front, if that is larger than the text."""
    for page in range(1, _PAGES_WITH_TITLE + 1):
        large = [
            region
            for region in found
            if region.kind == "paragraph"
            and region.lines[0].place.page == page
            and region.lines[0].whole.size > _TITLE_SIZE * text_size > 0
            and "Journal of" not in region.lines[0].whole.text
            and sum(len(line.whole.words) for line in region.lines) >= _FEWEST_WORDS_OF_TITLE
        ]
        if large:
            return max(large, key=lambda region: round(region.lines[0].whole.size))
    return None


def _blocks(region: PageRegion, is_title: bool) -> list[Block]:
    if region.kind == "table":
        return table(region.lines)
    if region.kind == "listing":
        return [listing(region.lines)]
    text = paragraph(region.lines)
    return [replace(text, role="title") if is_title and text.role == "body" else text]

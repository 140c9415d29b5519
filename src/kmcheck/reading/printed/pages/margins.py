"""The numbers of pages and of a manuscript's lines, which would pass for cells of a table."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.pages.lines import TextLine

Page = list[list[TextLine]]  # Its columns, or other runs of lines.
_PAGE_OF = re.compile(r"Page \d+(?: ?(?:of|/) ?\d+)?", re.IGNORECASE)
_FEWEST_NUMBERED = 8


def without_margins(pages: list[Page]) -> list[list[TextLine]]:
    """All runs of lines, without line numbers and the lines that hold the page's number."""
    outer = [list(_outermost(page)) for page in pages]
    counted = Counter(
        key for lines in outer for key in {one for line in lines for one in _numberings(line)}
    )
    kept = []
    for page, lines in zip(pages, outer, strict=True):
        dropped = {line.place for line in lines if _numbers_the_page(line, counted)}
        kept += [_unnumbered([line for line in flow if line.place not in dropped]) for flow in page]
    return [flow for flow in kept if flow]


def _outermost(page: Page) -> Iterator[TextLine]:
    """The top and bottom lines, if they stand apart from the rest."""
    lines = sorted((line for flow in page for line in flow), key=lambda one: one.whole.baseline)
    upright = [line for line in lines if not line.whole.words[0].turns]
    lines = upright or lines
    for edge in (one.whole for one in lines[:1] + lines[-1:]):
        drops = [(abs(one.whole.baseline - edge.baseline) / edge.size, one) for one in lines]
        if not any(0.5 < drop < 1.7 for drop, _ in drops):
            yield from (line for drop, line in drops if drop <= 0.5)


def _numberings(line: TextLine) -> Iterator[tuple[str, int]]:
    """The line without one of its numbers, and how far that is from the page's."""
    text = line.whole.text
    for number in re.finditer(r"(?<![\d.])\d{1,5}(?![\d.%])", text):
        yield text[: number.start()] + text[number.end() :], int(number[0]) - (line.place.page or 0)


def _numbers_the_page(line: TextLine, counted: Counter[tuple[str, int]]) -> bool:
    text = line.whole.text
    if text.isdecimal() or _PAGE_OF.fullmatch(text):
        return True
    # "Table 1" on page 1 and "Table 2" on page 2 count along too, and so may a row's label.
    if is_caption(text) or not 1 < len(line.phrases) < 4 or len(re.findall(r"\d\.\d", text)) > 1:
        return False
    return any(counted[key] > 1 for key in _numberings(line))


def _unnumbered(flow: list[TextLine]) -> list[TextLine]:
    numbered = [one for one in flow if re.fullmatch("[0-9]{1,5}", one.phrases[0].text)]
    numbers = [int(one.phrases[0].text) for one in numbered]
    counting = sum(after == before + 1 for before, after in pairwise(numbers))
    running = sum(len(one.phrases) == 2 and one.phrases[1].is_wordy for one in numbered)
    if counting < max(_FEWEST_NUMBERED, 0.8 * len(numbers)) or 2 * running < len(numbers):
        return flow
    places = {line.place for line in numbered}
    bare = (replace(one, phrases=one.phrases[one.place in places :]) for one in flow)
    return [line for line in bare if line.phrases]

"""Take off a page what is no part of its text: watermarks, line numbers, running heads, folios.

Left on, a line number passes for a cell of a table, and a running head parts a sentence.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.pages.lines import PagePhrase, levels, phrases_of
from kmcheck.reading.printed.pages.page import PageContent, PageWord, box_around

_WATERMARK_SIZE = 2.5  # Times that of the text, at least.
_FEWEST_LINE_NUMBERS = 8  # In a row, before they prove a margin of line numbers.
_LINE_NUMBER_STEPS = (1, 5, 10)
_LEAST_SHARE_COUNTING = 0.8  # The count may start again, or the page's number stand in line.
_ALIGNED = 2.5  # Points by which the edges of one column of numbers may differ.
_MARGIN = 0.1  # The share of a page, from each edge, in which running heads stand.
_FEWEST_LINES_OF_ARTICLE = 12  # Wordy lines on a page, of which a page of tables has fewer.
_BROWSER_FOOTER = re.compile(r"(?:https?|file)://\S+ \d+/\d+")
_PAGE_OF = re.compile(r"Page \d+(?: ?(?:of|/) ?\d+)?", re.IGNORECASE)


def without_furniture(pages: Sequence[PageContent]) -> list[list[PagePhrase]]:
    """Give the phrases of each page's own text."""
    pages = _without_line_numbers([_without_watermark(page) for page in pages])
    phrases = [phrases_of(page.words) for page in pages]
    return _without_page_numbers(_without_running_heads(pages, phrases))


def _without_watermark(page: PageContent) -> PageContent:
    """Drop large words that lie over others, as "DRAFT" does. Slanted ones never became words."""
    usual = median([word.size for word in page.words] or [0])
    sizes = {
        word.size
        for word in page.words
        if word.size > _WATERMARK_SIZE * usual
        and any(word.box.holds_middle_of(other.box) for other in page.words if other.size <= usual)
    }
    return replace(page, words=[word for word in page.words if word.size not in sizes])


def _without_line_numbers(pages: list[PageContent]) -> list[PageContent]:
    """Drop columns of numbers that count up beside running text, in either margin.

    The times of a table may count up too. So beside a table, a column is dropped only if line
    numbers stand at the same place on another page.
    """
    columns = [list(_counting_columns(page)) for page in pages]
    margins = {
        round(column[-1].right)
        for page, found in zip(pages, columns, strict=True)
        for column in found
        if len(column) >= _FEWEST_LINE_NUMBERS and not _is_column_of_table(column, page)
    }
    bare = []
    for page, found in zip(pages, columns, strict=True):
        numbers = {
            word
            for column in found
            if any(abs(column[-1].right - margin) < column[-1].size for margin in margins)
            for word in column
        }
        bare.append(replace(page, words=[word for word in page.words if word not in numbers]))
    return bare


def _counting_columns(page: PageContent) -> Iterator[list[PageWord]]:
    """Give the columns of whole numbers that count up, with no other word over or among them."""
    whole = [
        word for word in page.words if re.fullmatch("[0-9]{1,5}", word.text) and not word.turns
    ]
    for edge in (_right_edge, _left_edge):
        for aligned in levels(whole, edge):
            for column in _runs_that_count(sorted(aligned, key=lambda word: word.baseline)):
                band, own = box_around(word.box for word in column), set(column)
                band = band._replace(top=band.top - 1.5 * column[0].size)  # Room for a header.
                others = (word for word in page.words if word not in own)
                if not any(band.meets(word.box) for word in others if not word.text.isdecimal()):
                    yield column


def _right_edge(word: PageWord) -> tuple[float, float]:
    return word.right, _ALIGNED


def _left_edge(word: PageWord) -> tuple[float, float]:
    return word.left, _ALIGNED


def _runs_that_count(numbers: list[PageWord]) -> list[list[PageWord]]:
    """Give the runs that count in one step, if hardly a number of the column breaks the count."""
    steps = [int(after.text) - int(before.text) for before, after in pairwise(numbers)]
    step = max(_LINE_NUMBER_STEPS, key=steps.count)
    if steps.count(step) < _LEAST_SHARE_COUNTING * len(steps):
        return []
    runs = [numbers[:1]]
    for number, difference in zip(numbers[1:], steps, strict=True):
        if difference != step:
            runs.append([])
        runs[-1].append(number)
    return [run for run in runs if len(run) > 1]


def _is_column_of_table(column: list[PageWord], page: PageContent) -> bool:
    """Say whether half of its lines hold more numbers than words, or a label and a number."""
    counting = {word.text for word in column}
    rows = 0
    for number in column:
        line = [
            word for word in page.words if abs(word.baseline - number.baseline) < number.size / 2
        ]
        others = [word.text for word in line if word is not number]
        if len(others) == 1 and others[0].isdecimal() and others[0] not in counting:
            rows += abs(line[0].left - line[1].left) < page.box.width / 2  # Else the far margin's.
        elif others:
            rows += 2 * sum(bool(re.search("[0-9]", text)) for text in others) >= len(others)
    return 2 * rows >= len(column)


def _without_running_heads(
    pages: list[PageContent], phrases: list[list[PagePhrase]]
) -> list[list[PagePhrase]]:
    """Drop what the margins of an article's pages repeat, such as the journal's name.

    Pages of tables repeat their titles and footnotes there, and those must be read. So only pages
    of running text count as evidence.
    """
    keys = [
        {phrase: _wording_and_height(phrase) for phrase in found if _is_in_margin(phrase, page)}
        for page, found in zip(pages, phrases, strict=True)
    ]
    seen = Counter(
        key
        for found, keyed in zip(phrases, keys, strict=True)
        if sum(phrase.is_prose for phrase in found) >= _FEWEST_LINES_OF_ARTICLE
        for key in set(keyed.values())
    )
    return [
        [phrase for phrase in found if phrase not in keyed or seen[keyed[phrase]] < 2]
        for found, keyed in zip(phrases, keys, strict=True)
    ]


def _is_in_margin(phrase: PagePhrase, page: PageContent) -> bool:
    if is_caption(phrase.text) or not re.search(r"[^\W\d]{3}", phrase.text):
        return False
    own = page.box.turned(phrase.turns)
    return min(phrase.baseline - own.top, own.bottom - phrase.baseline) < _MARGIN * own.height


def _wording_and_height(phrase: PagePhrase) -> tuple[str, int]:
    return re.sub(r"(?<![\d.])\d+(?![\d.]\d)", "", phrase.text), round(phrase.baseline / 4)


def _without_page_numbers(pages: list[list[PagePhrase]]) -> list[list[PagePhrase]]:
    """Drop a top or bottom line that is a page's number, or holds one that counts along."""
    outer = [list(_outermost_lines(phrases)) for phrases in pages]
    counted = Counter(
        key
        for number, lines in enumerate(outer)
        for key in {key for line in lines for key in _numberings(line, number)}
    )
    kept = []
    for number, (phrases, lines) in enumerate(zip(pages, outer, strict=True)):
        dropped = {
            part for line in lines if _numbers_the_page(line, number, counted) for part in line
        }
        kept.append([phrase for phrase in phrases if phrase not in dropped])
    return kept


def _outermost_lines(phrases: list[PagePhrase]) -> Iterator[list[PagePhrase]]:
    """Give the top and bottom lines, if they stand apart from the rest."""
    for turns in {phrase.turns for phrase in phrases}:
        turned = [phrase for phrase in phrases if phrase.turns == turns]
        for extreme in (min, max):
            edge = extreme(turned, key=lambda phrase: phrase.baseline)
            drops = [
                (abs(phrase.baseline - edge.baseline) / edge.size, phrase) for phrase in turned
            ]
            if not any(0.5 < drop < 1.7 for drop, _ in drops):
                line = (phrase for drop, phrase in drops if drop <= 0.5)
                yield sorted(line, key=lambda phrase: phrase.left)


def _numberings(line: list[PagePhrase], page: int) -> Iterator[tuple[str, int]]:
    """Give the line without each of its whole numbers, and how far that is from the page's."""
    text = " ".join(phrase.text for phrase in line)
    for number in re.finditer(r"(?<![\d.])\d{1,5}(?![\d.%])", text):
        yield text[: number.start()] + text[number.end() :], int(number[0]) - page


def _numbers_the_page(line: list[PagePhrase], page: int, counted: Counter[tuple[str, int]]) -> bool:
    text = " ".join(phrase.text for phrase in line)
    if text.isdecimal() or _PAGE_OF.fullmatch(text) or _BROWSER_FOOTER.fullmatch(text):
        return True
    # "Table 1" on page 1 and "Table 2" on page 2 count along too, and so may a row's label.
    if is_caption(text) or not 1 < len(line) < 4 or len(re.findall(r"\d\.\d", text)) > 1:
        return False
    return any(counted[key] > 1 for key in _numberings(line, page))

"""Put a page that is set in columns, in whole or in part, into reading order.

A table's columns look like a page's. So only a paragraph of running text with something beside it
is evidence of a gutter, and the page is cut along that gutter only as far as nothing crosses it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from kmcheck.reading.printed.pages.landmarks import stacks_of_lines
from kmcheck.reading.printed.pages.lines import PagePhrase
from kmcheck.reading.printed.pages.page import PageBox, box_around

_CLEARANCE = 3  # Points from the edge of a paragraph to the gutter beside it.
_FEWEST_LINES = 3  # That start within a sentence at one edge. A cell's label seldom has so many.
_NARROWEST_COLUMN = 12  # In the size of the type.
_WIDEST_GAP_IN_BAND = 2  # In the size of the type.


@dataclass(frozen=True)
class _PageInHand:
    """What is known of the whole page, whichever piece of it is being cut."""

    running_text: frozenset[PagePhrase]
    paragraphs: list[PageBox]
    floats: Sequence[PageBox]  # Tables under a caption, and figures. No gutter runs through one.


def flows(phrases: Sequence[PagePhrase], floats: Sequence[PageBox]) -> Iterator[list[PagePhrase]]:
    """Cut the page into pieces that are each read from the top down."""
    free = [phrase for phrase in phrases if not _float_of(phrase, floats)]
    stacks = [stack for stack in stacks_of_lines(free) if _is_wide(stack)]
    edges = Counter(
        round(line.left / _CLEARANCE)
        for stack in filter(_runs_on, stacks)
        for line in stack
        if line.text[:1].islower()
    )
    stacks = [
        stack
        for stack in stacks
        if _is_justified(stack)
        or (_runs_on(stack) and _lines_at_edge(stack, edges) >= _FEWEST_LINES)
    ]
    stacks.sort(key=len, reverse=True)
    page = _PageInHand(
        frozenset(line for stack in stacks for line in stack),
        [box_around(line.upright_box for line in stack) for stack in stacks],
        floats,
    )
    yield from _cut(list(phrases), page)


def _float_of(phrase: PagePhrase, floats: Sequence[PageBox]) -> PageBox | None:
    return next((box for box in floats if box.holds_middle_of(phrase.upright_box)), None)


def _is_wide(stack: list[PagePhrase]) -> bool:
    return max(line.right - line.left for line in stack) > _NARROWEST_COLUMN * stack[0].size


def _is_justified(stack: list[PagePhrase]) -> bool:
    """Say whether most of several wordy lines end at one edge, as in a list of references."""
    right = max(line.right for line in stack)
    # Labels that differ only in a digit end at one edge too, and are of one length.
    lengths = [len(line.text) for line in stack if line.is_wordy and right - line.right < 1]
    return len(set(lengths)) >= _FEWEST_LINES and 2 * len(lengths) >= len(stack)


def _runs_on(stack: list[PagePhrase]) -> bool:
    """Say whether a full line of words is followed by one that starts within a sentence."""
    width = max(line.right - line.left for line in stack)
    return any(
        before.is_prose and before.right - before.left > 0.8 * width and line.text[:1].islower()
        for before, line in pairwise(stack)
    )


def _lines_at_edge(stack: list[PagePhrase], edges: Counter[int]) -> int:
    edge = round(min(line.left for line in stack) / _CLEARANCE)
    return edges[edge - 1] + edges[edge] + edges[edge + 1]


def _cut(phrases: list[PagePhrase], page: _PageInHand) -> Iterator[list[PagePhrase]]:
    for gutter in _gutters(phrases, page):
        pieces = list(_pieces(phrases, gutter, page))
        if len(pieces) > 1:
            for piece in pieces:
                yield from _cut(piece, page)
            return
    yield phrases


def _gutters(phrases: list[PagePhrase], page: _PageInHand) -> Iterator[float]:
    """Give the edges of paragraphs that have text beside them, from the longest paragraph on."""
    whole = box_around(phrase.upright_box for phrase in phrases)
    tried: set[int] = set()
    for paragraph in filter(whole.holds_middle_of, page.paragraphs):
        level = [phrase for phrase in phrases if phrase.upright_box.gap_down(paragraph) < 0]
        left, right = paragraph.left - _CLEARANCE, paragraph.right + _CLEARANCE
        for gutter, is_beside in (
            (left, any(phrase.right < left for phrase in level)),
            (right, any(phrase.left > right for phrase in level)),
        ):
            if is_beside and round(gutter) not in tried:
                tried.add(round(gutter))
                yield gutter
    floats = [box for box in page.floats if whole.holds_middle_of(box)]
    for box in floats:  # Two tables may stand side by side, with no running text near.
        if any(other.left > box.right and other.gap_down(box) < 0 for other in floats):
            yield box.right + _CLEARANCE


def _pieces(
    phrases: list[PagePhrase], gutter: float, page: _PageInHand
) -> Iterator[list[PagePhrase]]:
    bands = list(_bands(phrases, gutter, page))
    kinds = _with_gaps_filled([_is_in_columns(band, gutter, page) for band in bands])
    for in_columns, group in groupby(zip(kinds, bands, strict=True), key=lambda pair: pair[0]):
        piece = [phrase for _, band in group for phrase in band]
        left = [phrase for phrase in piece if phrase.left < gutter]
        right = [phrase for phrase in piece if phrase.left >= gutter]
        yield from filter(None, (left, right) if in_columns else (piece,))


def _crosses(phrase: PagePhrase, gutter: float, page: _PageInHand) -> bool:
    around = _float_of(phrase, page.floats) or phrase.upright_box
    return (
        phrase.left < gutter < phrase.right
        or around.left + _CLEARANCE < gutter < around.right - _CLEARANCE
    )


def _bands(
    phrases: list[PagePhrase], gutter: float, page: _PageInHand
) -> Iterator[list[PagePhrase]]:
    """Cut strips off the page, at space that runs right across it and at text over the gutter."""
    band: list[PagePhrase] = []
    crossed = False
    for _, level in groupby(sorted(phrases, key=_height), key=_height):
        line = list(level)
        crosses = any(_crosses(phrase, gutter, page) for phrase in line)
        gap = line[0].baseline - band[-1].baseline if band else 0
        if band and (crosses != crossed or gap > _WIDEST_GAP_IN_BAND * line[0].size):
            yield band
            band = []
        band += line
        crossed = crosses
    yield band


def _height(phrase: PagePhrase) -> int:
    return round(phrase.baseline)


def _is_in_columns(band: list[PagePhrase], gutter: float, page: _PageInHand) -> bool | None:
    """Return None where nothing tells, as for a heading."""
    if any(_crosses(phrase, gutter, page) for phrase in band):
        return False
    if any(phrase in page.running_text or _float_of(phrase, page.floats) for phrase in band):
        return True
    # A row of a table has several cells on one side of the gutter, and one on the other.
    sides = Counter((_height(phrase), phrase.left < gutter) for phrase in band)
    has_rows = any(
        count > 1 and (height, not side) in sides for (height, side), count in sides.items()
    )
    return False if has_rows else None


def _with_gaps_filled(kinds: list[bool | None]) -> list[bool]:
    """Take a band that tells nothing to be in columns if the one before or after it is."""
    filled: list[bool] = []
    for index, kind in enumerate(kinds):
        if kind is None:
            after = next((later for later in kinds[index:] if later is not None), False)
            kind = after or (bool(filled) and filled[-1])
        filled.append(kind)
    return filled

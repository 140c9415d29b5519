"""The reading order of a page that is set in columns, in whole or in part.

A table's columns look like a page's, so only running text counts as evidence of the latter.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from statistics import median

from kmcheck.reading.printed.pages.lines import Phrase

_FEWEST_LINES = 3


@dataclass(frozen=True)
class _Gutter:
    x: float
    column_width: float

    def is_crossed_by(self, phrase: Phrase) -> bool:
        return phrase.left < self.x < phrase.right

    def has_beside_it(self, phrase: Phrase) -> bool:
        """Whether the phrase is a full line of running text in one of the columns."""
        return phrase.is_wordy and phrase.right - phrase.left > 0.8 * self.column_width


def flows(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """The page in pieces that are each read from the top down."""
    gutter = _gutter(phrases)
    if gutter is None:
        yield list(phrases)
        return
    bands = list(_bands(phrases, gutter))
    kinds = _with_gaps_filled([_is_in_columns(band, gutter) for band in bands])
    for in_columns, group in groupby(zip(kinds, bands, strict=True), key=lambda pair: pair[0]):
        piece = [phrase for _, band in group for phrase in band]
        left = [phrase for phrase in piece if phrase.left < gutter.x]
        if in_columns and 0 < len(left) < len(piece):
            yield from flows(left)
            yield from flows([phrase for phrase in piece if phrase.left >= gutter.x])
        else:
            yield piece


def _gutter(phrases: Sequence[Phrase]) -> _Gutter | None:
    """Beside the most lines that start within a sentence and leave room for another column."""
    left, right = min(one.left for one in phrases), max(one.right for one in phrases)
    narrow = [
        one
        for one in phrases
        if one.is_wordy and 0.2 * (right - left) < one.right - one.left < 0.72 * (right - left)
    ]
    starts = Counter(round(one.left / 3) for one in narrow if one.text[:1].islower())
    found = []
    for start, count in starts.most_common(3):
        column = [one for one in narrow if abs(one.left / 3 - start) < 1]
        width = median(one.right - one.left for one in column)
        if count >= _FEWEST_LINES:
            if 3 * start > left + 0.25 * (right - left):
                return _Gutter(3 * start - 4, width)
            end = sorted(one.right for one in column)[int(0.9 * (len(column) - 1))]
            found.append(_Gutter(end + 4, width))
    return found[0] if found else None


def _bands(phrases: Sequence[Phrase], gutter: _Gutter) -> Iterator[list[Phrase]]:
    """Strips of the page, cut at space that runs right across it and at text over the gutter."""
    band: list[Phrase] = []
    crossed = False
    for _, level in groupby(sorted(phrases, key=_height), key=_height):
        line = list(level)
        crosses = any(map(gutter.is_crossed_by, line))
        if band and (crosses != crossed or line[0].baseline - band[-1].baseline > 2 * line[0].size):
            yield band
            band = []
        band, crossed = band + line, crosses
    yield band


def _height(phrase: Phrase) -> int:
    return round(phrase.baseline)


def _is_in_columns(band: list[Phrase], gutter: _Gutter) -> bool | None:
    """None where nothing tells: a heading, or the last line of a paragraph."""
    if any(map(gutter.is_crossed_by, band)):
        return False
    running = [one for one in band if gutter.has_beside_it(one)]
    if len(running) >= 2 and (any(one.text[:1].islower() for one in running) or len(band) < 5):
        return True
    sides = Counter((_height(one), one.left < gutter.x) for one in band)
    in_rows = any(
        count > 1 and (height, not side) in sides for (height, side), count in sides.items()
    )
    return False if in_rows else None


def _with_gaps_filled(kinds: list[bool | None]) -> list[bool]:
    """What tells nothing is in columns if the band before or after it is."""
    filled: list[bool] = []
    for index, kind in enumerate(kinds):
        if kind is None:
            after = next((one for one in kinds[index:] if one is not None), False)
            kind = after or (bool(filled) and filled[-1])
        filled.append(kind)
    return filled

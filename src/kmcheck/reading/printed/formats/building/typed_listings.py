"""Listings that were typed or pasted into a word processor, a paragraph for each line."""

import re
from collections.abc import Sequence

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Line, Lines, Paragraph

_GAP = re.compile(r"(?<=[^.?!:\s])(?: {2,}|\t)\s*\S")
_NUMBER = re.compile(r"[-+(<]?[0-9.]+[%,)+*]*|NA")
_LONGEST_LINE = 250
_LONGEST_HEADING = 100
_MOST_HEADINGS = 6


def typed_lines(runs: Sequence[tuple[str, bool]], place: Place) -> Lines | None:
    """A paragraph's lines, if they are set out in columns or are rows of numbers.

    Each run comes with whether it is a superscript, which a line can show as a mark alone.
    """
    lines = "".join("*" if raised and text.strip() else text for text, raised in runs).split("\n")
    if max(map(len, lines)) > _LONGEST_LINE or not any(map(_is_row, lines)):
        return None
    return Lines(
        tuple(
            Line(
                line, Place(place.file, place.page, part=place.part, row=row if lines[1:] else None)
            )
            for row, line in enumerate(lines, 1)
        )
    )


def _is_row(line: str) -> bool:
    words = line.split()
    numbers = sum(bool(_NUMBER.fullmatch(word)) for word in words)
    gaps = len(_GAP.findall(line))
    return gaps > 1 or (gaps > 0 and 2 * numbers >= len(words)) or 2 < numbers == len(words)


def with_listings_joined(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """A listing takes in the short paragraphs between its rows and above them: its headings."""
    joined: list[Block | list[Line]] = []
    for block in blocks:
        if not isinstance(block, Lines):
            joined.append(block)
            continue
        headings: list[Line] = []
        while len(headings) < _MOST_HEADINGS and joined and (line := _as_line(joined[-1])):
            headings.insert(0, line)
            joined.pop()
        if joined and isinstance(joined[-1], list):
            joined[-1] += [*headings, *block.lines]
        else:
            joined.append([*headings, *block.lines])
    return tuple(Lines(tuple(one)) if isinstance(one, list) else one for one in joined)


def _as_line(block: Block | list[Line]) -> Line | None:
    if isinstance(block, Paragraph) and not block.raised and len(block.text) <= _LONGEST_HEADING:
        return None if block.text.endswith(".") else Line(block.text, block.place)
    return None

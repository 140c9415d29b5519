"""Find a program's listing that was pasted into a word processor, a paragraph for each line."""

import re
from collections.abc import Sequence
from dataclasses import replace

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Line, Lines, Paragraph
from kmcheck.reading.printed.formats.building.text_builder import TextRun

# A tab or several spaces, but not the two spaces that typists put after a sentence.
_GAP = re.compile(r"(?<=[^.?!:\s])(?: {2,}|\t)\s*\S")
_NUMBER = re.compile(r"[-+(<]?[0-9.]+[%,)+*]*|NA")
_LONGEST_LINE = 250  # Characters. Programs print narrower; anything longer is running text.
_LONGEST_HEADING = 100
_MOST_HEADINGS = 6


def typed_lines(runs: Sequence[TextRun], place: Place) -> Lines | None:
    """Give a paragraph's lines as they stand, if they are set in columns or are rows of numbers.

    A line cannot hold a superscript, so `*` stands for it.
    """
    marked = ("*" if run.raised and run.text.strip() else run.text for run in runs)
    lines = "".join(marked).split("\n")
    if max(map(len, lines)) > _LONGEST_LINE or not any(map(_is_row, lines)):
        return None
    if len(lines) == 1:
        return Lines((Line(lines[0], place),))
    return Lines(tuple(Line(line, replace(place, row=row)) for row, line in enumerate(lines, 1)))


def _is_row(line: str) -> bool:
    words = line.split()
    numbers = sum(bool(_NUMBER.fullmatch(word)) for word in words)
    gaps = len(_GAP.findall(line))
    has_columns = gaps > 1  # "time   n.risk   survival"
    has_label_and_value = gaps > 0 and 2 * numbers >= len(words)  # "Median   14.2"
    has_only_numbers = 2 < numbers == len(words)  # "5 20 0.950"
    return has_columns or has_label_and_value or has_only_numbers


def with_listings_joined(document: Document) -> Document:
    """Join rows into listings, with the short paragraphs above and between them as headings."""
    joined: list[Block | list[Line]] = []
    for block in document.blocks:
        if not isinstance(block, Lines):
            joined.append(block)
            continue
        headings: list[Line] = []
        while len(headings) < _MOST_HEADINGS and joined and (line := _as_heading(joined[-1])):
            headings.insert(0, line)
            joined.pop()
        if joined and isinstance(joined[-1], list):
            joined[-1] += [*headings, *block.lines]
        else:
            joined.append([*headings, *block.lines])
    blocks = (Lines(tuple(block)) if isinstance(block, list) else block for block in joined)
    return replace(document, blocks=tuple(blocks))


def _as_heading(block: Block | list[Line]) -> Line | None:
    if isinstance(block, Paragraph) and not block.raised and len(block.text) <= _LONGEST_HEADING:
        return None if block.text.endswith(".") else Line(block.text, block.place)
    return None

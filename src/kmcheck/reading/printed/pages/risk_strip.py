"""Make a table of the numbers at risk under a curve, with the ticks of its axis as their times."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block
from kmcheck.reading.printed.formats.building.grids import CellDraft, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.pages.figures import PageFigure
from kmcheck.reading.printed.pages.lines import PagePhrase, lines_among

_TITLE = re.compile(r"\bat risk\b", re.IGNORECASE)
_TIME = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_COUNT = re.compile(r"[0-9][0-9,]*(?: ?\([0-9]+\))?")
_UNIT = re.compile(r"\b(?:day|week|month|year)s?\b", re.IGNORECASE)
_FEWEST_TIMES = 3
_FARTHEST_ROW = 5  # From the line above it, in the size of the type.


def risk_strip(figure: PageFigure, place: Place) -> list[Block]:
    """Give the strip of a figure that has just one, if every count stands under a tick."""
    lines = lines_among(figure.phrases)
    titles = [phrase for line in lines for phrase in line if _TITLE.search(phrase.text)]
    axes = [line for line in lines if _ticks(line)]
    if len(titles) != 1 or not axes:
        return []
    title = titles[0]
    axis = min(axes, key=lambda line: abs(line[0].baseline - title.baseline))
    ticks = _ticks(axis)
    rows, last = [], title.baseline
    for line in lines:
        if line in axes or not 0 < line[0].baseline - last < _FARTHEST_ROW * title.size:
            continue
        if not (row := _row(line, ticks)):
            break
        rows.append(row)
        last = line[0].baseline
    if not rows:
        return []
    near = (phrase for phrase in figure.phrases if abs(phrase.baseline - axis[0].baseline) < 30)
    unit = next((found[0] for phrase in near if (found := _UNIT.search(phrase.text))), "")
    header = {0: unit} | {column: tick.text for column, tick in enumerate(ticks, 1)}
    drafts = [[_cell(text, column) for column, text in row.items()] for row in [header, *rows]]
    place = replace(place, part=f"{place.part}, numbers at risk")
    captions = [_cell(text, 0).content for text in (figure.caption, title.text) if text]
    return table_blocks(drafts, place, 1, [text.paragraph(place, "caption") for text in captions])


def _ticks(line: Sequence[PagePhrase]) -> list[PagePhrase]:
    """Give the numbers of a line if they rise in equal steps: 0, 6, 12."""
    ticks = [phrase for phrase in line if _TIME.fullmatch(phrase.text)]
    steps = {round(float(after.text) - float(before.text), 6) for before, after in pairwise(ticks)}
    return ticks if len(ticks) >= _FEWEST_TIMES and len(steps) == 1 and min(steps) > 0 else []


def _row(line: Sequence[PagePhrase], ticks: list[PagePhrase]) -> dict[int, str]:
    """Give an arm's name and its counts by column, or nothing if the line is no such row."""
    label, *counts = line
    slack = (ticks[1].middle - ticks[0].middle) / 4
    row = {0: label.text}
    for count in counts:
        under = [at for at, tick in enumerate(ticks, 1) if abs(tick.middle - count.middle) < slack]
        if not under or not _COUNT.fullmatch(count.text):
            return {}
        row[under[0]] = count.text
    return row if len(row) > _FEWEST_TIMES and not _COUNT.fullmatch(label.text) else {}


def _cell(text: str, column: int) -> CellDraft:
    content = TextBuilder()
    content.add(text)
    return CellDraft(content, column)

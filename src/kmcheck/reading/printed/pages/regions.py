"""Which lines make a table, a listing or a paragraph, over columns and pages too."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median
from typing import Literal

from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.pages.lines import TextLine
from kmcheck.reading.printed.pages.table_columns import HALF_A_LINE

_MOST_LABEL_LINES = 5  # Lines in a row that hold only a label, within one table.
_WIDEST_ROW_GAP = 4.5  # In the size of the type.
_MOST_INTERRUPTIONS = 8  # Tables, captions and footnotes within one paragraph.
_SENTENCE_END = re.compile(r"[.?!:][\"”’)]?$")


@dataclass
class Region:
    kind: Literal["table", "listing", "paragraph"]
    lines: list[TextLine]


def regions(flows: Sequence[list[TextLine]]) -> list[Region]:
    found: list[Region] = []
    for flow in flows:
        first, *rest = _regions(flow)
        if rest and _only_labels(first, rest[0], found):
            first, *rest = Region("table", first.lines + rest[0].lines), *rest[1:]
        before = found[-1] if found else None
        if before and before.kind == first.kind != "paragraph" and _goes_on(before, first):
            before.lines += _without_header(first, before)
        else:
            rest.insert(0, first)
        for region in rest:
            if unfinished := _unfinished(found, region, flow):
                unfinished.lines += region.lines
            else:
                found.append(region)
    return found


def _regions(flow: list[TextLine]) -> Iterator[Region]:
    typed = _typed(flow)
    for is_typed, group in groupby(zip(typed, flow, strict=True), key=lambda pair: pair[0]):
        lines = [line for _, line in group]
        if is_typed:
            yield Region("listing", lines)
            continue
        done = 0
        for start, end in _tables(lines):
            yield from _paragraphs(lines[done:start])
            yield Region("table", lines[start:end])
            done = end
        yield from _paragraphs(lines[done:])


def _typed(flow: list[TextLine]) -> list[bool]:
    """For each line, whether it is in a typewriter face. One that does not tell is as the last."""
    typed = bool(next((line.pitch for line in flow if line.pitch is not None), False))
    return [typed := typed if line.pitch is None else bool(line.pitch) for line in flow]


def _tables(lines: list[TextLine]) -> Iterator[tuple[int, int]]:
    rows: list[int] = []
    for index, line in enumerate([*lines, None]):
        is_row = line is not None and len(line.phrases) > 1
        if rows and (line is None or _ends_table(lines, rows, index)):
            if len(rows) > 1 or _has_figures(lines[rows[0]]):
                yield _with_edges(lines, rows)
            rows = []
        if is_row:
            rows.append(index)


def _has_figures(line: TextLine) -> bool:
    return all(re.match(r"\W*(?:\d|N[AER]\b)", phrase.text) for phrase in line.phrases[1:])


def _ends_table(lines: list[TextLine], rows: list[int], index: int) -> bool:
    line = lines[index]
    if line.below(lines[index - 1]) > _WIDEST_ROW_GAP or is_caption(line.whole.text):
        return True
    if len(line.phrases) > 1:
        return False
    last = lines[rows[-1]].whole
    runs_across = line.whole.is_wordy and line.whole.right > last.right - 0.1 * (
        last.right - last.left
    )
    return runs_across or index - rows[-1] > _MOST_LABEL_LINES


def _with_edges(lines: list[TextLine], rows: list[int]) -> tuple[int, int]:
    """With the lines just above and below that are parts of its cells, or head its columns."""
    start, end = rows[0], rows[-1] + 1
    stub = min(lines[row].phrases[1].left for row in rows)
    figures = min(max(one.left, stub) for row in rows for one in lines[row].phrases)
    spacing = lines[rows[1]].below(lines[start]) if rows[1:] else 0
    reach = min(max(2.2, 1.1 * spacing), _WIDEST_ROW_GAP)
    while start and lines[start].below(lines[start - 1]) < reach:
        above = lines[start - 1].whole
        within_cells = lines[start].below(lines[start - 1]) < HALF_A_LINE
        if not within_cells and (
            above.is_wordy or above.left < figures or not _is_short(above.text)
        ):
            break
        start -= 1
    while end < len(lines) and (drop := lines[end].below(lines[end - 1])) < 1.4:
        below = lines[end].whole
        wrapped = (
            below.right < stub and re.match(r"[a-z(]\S", below.text) and not below.words[0].raised
        )
        if not (drop < HALF_A_LINE or wrapped or (below.left >= stub and not below.is_wordy)):
            break
        end += 1
    return start, end


def _is_short(text: str) -> bool:
    return len(text) < 30 and not is_caption(text)


def _paragraphs(lines: list[TextLine]) -> Iterator[Region]:
    if not lines:
        return
    usual = min(median([after.below(one) for one, after in pairwise(lines)] or [1.2]), 2.6)
    left = min(line.whole.left for line in lines)
    right = max(line.whole.right for line in lines)
    current = lines[:1]
    for before, line in pairwise(lines):
        above, here = before.whole, line.whole
        # A line that was broken early had room for the next word.
        room = (right - left) - (above.right - above.left) - (here.words[0].right - here.left)
        ended = bool(_SENTENCE_END.search(above.text))
        if (
            line.below(before) > 1.3 * usual
            or abs(here.size - above.size) > 0.08 * here.size
            or (room > (1 if ended else 6) * here.size and not here.text[:1].islower())
            or (ended and (here.words[0].raised or here.left > above.left + 0.8 * here.size))
            or here.text.startswith("•")
            or (is_caption(here.text) and (ended or len(current) == 1))
        ):
            yield Region("paragraph", current)
            current = []
        current.append(line)
    yield Region("paragraph", current)


def _only_labels(first: Region, second: Region, found: list[Region]) -> bool:
    """Whether a page starts with a heading within a table that the page before began."""
    if not (found and found[-1].kind == second.kind == "table" and first.kind == "paragraph"):
        return False
    stub = min(line.phrases[1].left for line in found[-1].lines if len(line.phrases) > 1)
    labels = all(one.whole.right < stub and not is_caption(one.whole.text) for one in first.lines)
    return labels and len(first.lines) < 3 and _has_figures(second.lines[0])


def _goes_on(before: Region, region: Region) -> bool:
    """Whether the top of a page continues the foot of the last. A new header starts a new table."""
    if region.kind == "listing":
        return True
    rows = [line for line in _without_header(region, before) if len(line.phrases) > 1]
    widest = max(before.lines[-60:], key=lambda line: len(line.phrases))
    fits = bool(rows) and len(rows[0].phrases) <= len(widest.phrases) and _has_figures(rows[0])
    return fits and region.lines[0].place.page != before.lines[-1].place.page


def _without_header(region: Region, before: Region) -> list[TextLine]:
    if region.kind == "listing":
        return region.lines
    pairs = zip(region.lines, before.lines, strict=False)
    same = next((at for at, (one, old) in enumerate(pairs) if one.whole.text != old.whole.text), 0)
    return region.lines[same:]


def _unfinished(found: list[Region], region: Region, flow: list[TextLine]) -> Region | None:
    """The paragraph whose last sentence this one finishes, after a column or a page has ended."""
    first = region.lines[0].whole
    if region.kind != "paragraph" or is_caption(first.text) or first.words[0].raised:
        return None
    for earlier in found[: -_MOST_INTERRUPTIONS - 1 : -1]:
        last = earlier.lines[-1]
        if earlier.kind != "paragraph" or abs(last.whole.size - first.size) > 0.04 * first.size:
            continue
        if is_caption(earlier.lines[0].whole.text) or not last.whole.is_wordy:
            continue
        elsewhere = (last.place.page, last.place.line) < (flow[0].place.page, flow[0].place.line)
        goes_on = not first.text[:1].isupper() or (earlier is found[-1] and len(earlier.lines) > 1)
        return (
            earlier if elsewhere and goes_on and not _SENTENCE_END.search(last.whole.text) else None
        )
    return None

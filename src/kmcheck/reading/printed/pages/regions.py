"""Group lines into tables, listings and paragraphs, and join those that go on in a new column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median
from typing import Literal

from kmcheck.reading.printed.formats.building.sections import section_named
from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.pages.lines import PageLine
from kmcheck.reading.printed.pages.table_extent import has_figures, stub_of, tables_among

_MOST_INTERRUPTIONS = 8  # Tables, captions and footnotes within one paragraph.
_LINES_LOOKED_BACK = 60  # About a page of a long table, which is enough to know its columns.
_MOST_LABELS_AT_TOP = 2  # Lines of a page above the first figures of a table that goes on.
_SENTENCE_END = re.compile(r"[.?!:][\"”’)]?$")
# In the size of the type:
_SINGLE_SPACING, _DOUBLE_SPACING = 1.2, 2.6
_LEAST_INDENT = 0.8


@dataclass
class PageRegion:
    kind: Literal["table", "listing", "paragraph"]
    lines: list[PageLine]


def regions(flows: Sequence[list[PageLine]]) -> list[PageRegion]:
    """Give the regions of all the runs of lines, which are in reading order."""
    found: list[PageRegion] = []
    for flow in flows:
        first, *rest = _regions_of(flow)
        if found and rest and _is_label_within_table(first, rest[0], found[-1]):
            first, *rest = PageRegion("table", first.lines + rest[0].lines), *rest[1:]
        if found and _goes_on(found[-1], first):
            found[-1].lines += _without_repeated_header(first, found[-1])
        else:
            rest.insert(0, first)
        for region in rest:
            if unfinished := _unfinished_paragraph(found, region, flow):
                unfinished.lines += region.lines
            else:
                found.append(region)
    return found


def _regions_of(flow: list[PageLine]) -> Iterator[PageRegion]:
    for is_typed, group in groupby(zip(_typed(flow), flow, strict=True), key=lambda pair: pair[0]):
        lines = [line for _, line in group]
        if is_typed:
            yield PageRegion("listing", lines)
            continue
        done = 0
        for start, end in tables_among(lines):
            yield from _paragraphs(lines[done:start])
            yield PageRegion("table", lines[start:end])
            done = end
        yield from _paragraphs(lines[done:])


def _typed(flow: list[PageLine]) -> list[bool]:
    """Say of each line whether it is in a typewriter face. An unclear one is as the last."""
    typed = bool(next((line.pitch for line in flow if line.pitch is not None), False))
    return [typed := typed if line.pitch is None else bool(line.pitch) for line in flow]


def _paragraphs(lines: list[PageLine]) -> Iterator[PageRegion]:
    if not lines:
        return
    drops = [after.below(before) for before, after in pairwise(lines)]
    leading = min(median(drops or [_SINGLE_SPACING]), _DOUBLE_SPACING)
    width = max(line.whole.right for line in lines) - min(line.whole.left for line in lines)
    current = lines[:1]
    for line in lines[1:]:
        if _starts_paragraph(line, current, leading, width):
            yield PageRegion("paragraph", current)
            current = []
        current.append(line)
    yield PageRegion("paragraph", current)


def _starts_paragraph(line: PageLine, before: list[PageLine], leading: float, width: float) -> bool:
    above, here = before[-1].whole, line.whole
    ended = bool(_SENTENCE_END.search(above.text))
    is_spaced_off = line.below(before[-1]) > 1.3 * leading
    is_in_other_type = abs(here.size - above.size) > 0.08 * here.size
    # The line above was broken early if it had room for the first word of this one.
    room = (width - (above.right - above.left) - (here.words[0].right - here.left)) / here.size
    follows_short_line = room > (1 if ended else 6) and not here.text[:1].islower()
    is_indented = here.left > above.left + _LEAST_INDENT * here.size
    is_item = here.text.startswith("•") or (ended and here.words[0].raised)  # Or a footnote.
    starts_caption = is_caption(here.text) and (ended or len(before) == 1)
    is_heading = ended and here.text[:1].isupper() and bool(section_named(here.text))
    is_set_off = is_spaced_off or is_in_other_type or follows_short_line or (ended and is_indented)
    return is_set_off or is_item or starts_caption or is_heading


def _is_label_within_table(first: PageRegion, second: PageRegion, before: PageRegion) -> bool:
    """Say whether a page starts with a row's label, in a table that the page before began."""
    if not (before.kind == second.kind == "table" and first.kind == "paragraph"):
        return False
    stub = stub_of(before.lines[-_LINES_LOOKED_BACK:])
    are_labels = all(
        line.whole.right < stub and not is_caption(line.whole.text) for line in first.lines
    )
    return are_labels and len(first.lines) <= _MOST_LABELS_AT_TOP and has_figures(second.lines[0])


def _goes_on(before: PageRegion, region: PageRegion) -> bool:
    """Say whether the top of a page continues the foot of the last. A new header ends a table."""
    if before.kind != region.kind or region.kind != "table":
        return before.kind == region.kind == "listing"
    rows = [line for line in _without_repeated_header(region, before) if len(line.phrases) > 1]
    columns = max(len(line.phrases) for line in before.lines[-_LINES_LOOKED_BACK:])
    fits = bool(rows) and len(rows[0].phrases) <= columns and has_figures(rows[0])
    return fits and region.lines[0].place.page != before.lines[-1].place.page


def _without_repeated_header(region: PageRegion, before: PageRegion) -> list[PageLine]:
    if region.kind == "listing":
        return region.lines
    pairs = enumerate(zip(region.lines, before.lines, strict=False))
    same = next((at for at, (new, old) in pairs if new.whole.text != old.whole.text), 0)
    return region.lines[same:]


def _unfinished_paragraph(
    found: list[PageRegion], region: PageRegion, flow: list[PageLine]
) -> PageRegion | None:
    """Find the paragraph whose last sentence this one finishes, in a new column or page."""
    first, top = region.lines[0].whole, flow[0].place
    if region.kind != "paragraph" or is_caption(first.text) or first.words[0].raised:
        return None
    if first.text[:1].isupper() and section_named(first.text):
        return None
    for earlier in reversed(found[-_MOST_INTERRUPTIONS:]):
        last = earlier.lines[-1]
        is_same_type = abs(last.whole.size - first.size) <= 0.04 * first.size
        is_text = earlier.kind == "paragraph" and not is_caption(earlier.lines[0].whole.text)
        if not (is_same_type and is_text and last.whole.is_wordy):
            continue
        is_elsewhere = (last.place.page, last.place.line) < (top.page, top.line)
        # A capital may start a name, but only if nothing stands between the two halves.
        goes_on = not first.text[:1].isupper() or (earlier is found[-1] and len(earlier.lines) > 1)
        is_open = not _SENTENCE_END.search(last.whole.text)
        return earlier if is_elsewhere and goes_on and is_open else None
    return None

"""The columns of a table, and which of them each phrase takes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from kmcheck.reading.printed.pages.lines import HALF_A_LINE, PageLine, PagePhrase

_FIGURE = re.compile(r"[-−+<>≤≥(\[ ]*(?:\.?\d|N[AER]\b)[^a-z=]*(?:to [^a-z=]*)?$|[-–—]+$")
_MOST_HEADER_LINES = 10
_WIDEST_GROUP = 8


@dataclass
class PageTableColumn:
    left: float
    right: float
    lines: set[int] = field(default_factory=set)

    def meets(self, phrase: PagePhrase) -> bool:
        return phrase.left < self.right and self.left < phrase.right


@dataclass(frozen=True)
class PlacedPhrase:
    phrase: PagePhrase
    first: int
    end: int  # One past its last column.


def header_length(lines: Sequence[PageLine]) -> int:
    """How many lines stand above the first row of figures, and above the labels that head it."""
    left = min(line.whole.left for line in lines)
    for index, line in enumerate(lines[:_MOST_HEADER_LINES]):
        figures = sum(bool(_FIGURE.match(phrase.text)) for phrase in line.phrases[1:])
        if index and figures and 2 * figures >= len(line.phrases) - 1:
            while index > 1 and _is_label(lines[index - 1], line, left):
                index -= 1
            return index
    return 0


def _is_label(line: PageLine, row: PageLine, left: float) -> bool:
    return len(line.phrases) == 1 and line.whole.left < min(row.phrases[1].left, left + 40)


def columns_of(lines: Sequence[PageLine], head: int) -> list[PageTableColumn]:
    """The fullest rows of the body lay the columns down. Other rows widen them, or add some."""
    columns: list[PageTableColumn] = []
    for index in sorted(range(len(lines)), key=lambda at: (at < head, -len(lines[at].phrases))):
        phrases = lines[index].phrases
        for phrase in phrases:
            met = [column for column in columns if column.meets(phrase)]
            if not met and (len(phrases) > 1 or index >= head):
                if index >= head or not _heads_others(phrase, lines, index, columns):
                    columns.append(PageTableColumn(phrase.left, phrase.right, {index}))
            elif len(met) == 1:
                met[0].lines.add(index)
                if index >= head and len(phrases) > 1 and sum(map(met[0].meets, phrases)) == 1:
                    met[0].left = min(met[0].left, phrase.left)
                    met[0].right = max(met[0].right, phrase.right)
    return _with_halves_joined(sorted(columns, key=lambda column: column.left), lines, head)


def _heads_others(
    phrase: PagePhrase, lines: Sequence[PageLine], index: int, columns: list[PageTableColumn]
) -> bool:
    """Whether a header that meets no column stands over the gap between two."""
    return len(lines[index].phrases) < len(columns) - 1 and (
        any(one.right <= phrase.left for one in columns)
        and any(one.left >= phrase.right for one in columns)
    )


def _with_halves_joined(
    columns: list[PageTableColumn], lines: Sequence[PageLine], head: int
) -> list[PageTableColumn]:
    """Cells of one column need not overlap: a header at the left, over figures at the right."""
    body = set(range(head, len(lines)))
    joined: list[PageTableColumn] = []
    for column in columns:
        last = joined[-1] if joined else None
        if last and not last.lines & column.lines:
            close = column.left - last.right < lines[0].whole.size
            one_header = bool(head) and (last.lines <= body or column.lines <= body)
            labels = len(joined) == 1 and all(len(lines[at].phrases) == 1 for at in last.lines)
            if close or labels or (one_header and (len(joined) > 1 or not last.lines & body)):
                last.right, last.lines = column.right, last.lines | column.lines
                continue
        joined.append(column)
    return joined


def placed_lines(
    lines: Sequence[PageLine], columns: list[PageTableColumn], head: int
) -> list[list[PlacedPhrase]]:
    placed = [_in_order([_placed(one, columns) for one in line.phrases]) for line in lines]
    labels = [""] * len(columns)
    below = list(labels)
    for index in reversed(range(head)):
        if lines[index + 1].below(lines[index]) >= HALF_A_LINE:
            below = list(labels)
        if any(below):
            placed[index] = _spanning(placed[index], columns, below)
        for one in placed[index]:
            if one.end == one.first + 1 and one.first < len(labels):
                labels[one.first] = f"{one.phrase.text} {labels[one.first]}"
    return placed


def _placed(phrase: PagePhrase, columns: list[PageTableColumn]) -> PlacedPhrase:
    met = [number for number, column in enumerate(columns) if column.meets(phrase)]
    if met:
        return PlacedPhrase(phrase, met[0], met[-1] + 1)
    distances = [max(one.left - phrase.right, phrase.left - one.right) for one in columns]
    nearest = distances.index(min(distances))
    return PlacedPhrase(phrase, nearest, nearest + 1)


def _in_order(line: list[PlacedPhrase]) -> list[PlacedPhrase]:
    """No two take one column. Phrases within the same column are one."""
    ordered = line[:1]
    for one in line[1:]:
        last = ordered[-1]
        if one.first >= last.end:
            ordered.append(one)
        elif one.end > last.end:
            ordered.append(replace(one, first=last.end))
        elif one.first > last.first:
            ordered[-1:] = [replace(last, end=one.first), one]
        else:
            ordered[-1] = replace(last, phrase=PagePhrase(last.phrase.words + one.phrase.words))
    return ordered


def _spanning(
    line: list[PlacedPhrase], columns: list[PageTableColumn], labels: list[str]
) -> list[PlacedPhrase]:
    """A header's reach: a group of columns whose own headers repeat, or those it is centred on."""
    for start, width, count in _repeating_groups(labels):
        inside = [at for at, one in enumerate(line) if start < one.end <= start + width * count]
        differ = len({line[at].phrase.text for at in inside}) > 1
        if differ and [(line[at].end - 1 - start) // width for at in inside] == list(range(count)):
            for group, at in enumerate(inside):
                first = start + group * width
                line[at] = replace(line[at], first=first, end=first + width)
            return line
    for at, fence in enumerate([*(one.first for one in line[1:]), len(columns)]):
        if line[at].first:
            line[at] = _centred(line[at], columns, max(line[at - 1].end if at else 1, 1), fence)
    return line


def _repeating_groups(labels: list[str]) -> Iterator[tuple[int, int, int]]:
    """The first column, the width and the number of groups, as in n, %, n, %."""
    for width in range(2, min(len(labels) // 2, _WIDEST_GROUP) + 1):
        for start in range(min(len(labels) - 2 * width + 1, _WIDEST_GROUP)):
            group, count = labels[start : start + width], 1
            while labels[start + count * width : start + (count + 1) * width] == group:
                count += 1
            if count > 1 and len(set(group)) > 1 and all(group):
                yield start, width, count


def _centred(
    placed: PlacedPhrase, columns: list[PageTableColumn], start: int, end: int
) -> PlacedPhrase:
    """The fewest columns between `start` and `end` that the phrase stands in the middle of."""
    phrase = placed.phrase
    own = columns[placed.first]
    if placed.end == placed.first + 1 and own.meets(phrase):
        edges = (phrase.left - own.left, phrase.right - own.right)
        if min(map(abs, (*edges, sum(edges) / 2))) < phrase.size:
            return placed
    ranges = [
        (abs((columns[first].left + columns[last].right) / 2 - phrase.middle), first, last)
        for first in range(max(start, placed.first - _WIDEST_GROUP), placed.first + 1)
        for last in range(placed.end - 1, min(end, placed.end + _WIDEST_GROUP))
    ]
    close = [(last - first, first, last) for off, first, last in ranges if off < 2 * phrase.size]
    if not close:
        return placed
    _, first, last = min(close)
    return replace(placed, first=first, end=last + 1)

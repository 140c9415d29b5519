"""Work out which columns a heading spans, such as "Drug" over "n" and "Median".

The table's ruled lines say so where it has them. Else the headings below repeat in groups, or the
heading is centred on its columns.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from kmcheck.reading.printed.pages.lines import HALF_A_LINE, PageLine, PagePhrase
from kmcheck.reading.printed.pages.page import PageBox
from kmcheck.reading.printed.pages.table_columns import PageTableColumn, PlacedPhrase

_WIDEST_GROUP = 8  # Columns under one heading.
_RULE_BELOW = 1.2  # From a heading's baseline down to its rule, in the size of the type.


def with_spanners(
    placed: list[list[PlacedPhrase]], header: Sequence[PageLine], columns: list[PageTableColumn]
) -> list[list[PlacedPhrase]]:
    """Widen the headings of the table's first lines, from the lowest line upwards."""
    placed = list(placed)
    labels = [""] * len(columns)  # What heads each column, so far as it has been read.
    below = list(labels)
    for index in reversed(range(len(header))):
        line = header[index]
        if index + 1 == len(header) or header[index + 1].below(line) >= HALF_A_LINE:
            below = list(labels)
        if any(below):
            placed[index] = (
                _by_rules(placed[index], line.rules, columns)
                or _by_repeating_groups(placed[index], below)
                or _by_centring(placed[index], columns)
            )
        for heading in placed[index]:
            if heading.end == heading.first + 1 and heading.first < len(labels):
                labels[heading.first] = f"{heading.phrase.text} {labels[heading.first]}"
    return placed


def _by_rules(
    line: list[PlacedPhrase], rules: Sequence[PageBox], columns: list[PageTableColumn]
) -> list[PlacedPhrase] | None:
    """Widen each heading to its own short rule, or to the borders of its cell."""
    widened = []
    for heading in line:
        others = [other.phrase for other in line if other is not heading]
        for left, right in _ruled_extents(heading.phrase, rules):
            under = [at for at, column in enumerate(columns) if left < column.middle < right]
            is_alone = not any(left < other.middle < right for other in others)
            if len(under) > 1 and 0 < under[0] <= heading.first <= under[-1] and is_alone:
                heading = replace(heading, first=under[0], end=under[-1] + 1)
                break
        widened.append(heading)
    is_in_order = all(before.end <= after.first for before, after in pairwise(widened))
    return widened if widened != line and is_in_order else None


def _ruled_extents(phrase: PagePhrase, rules: Sequence[PageBox]) -> Iterator[tuple[float, float]]:
    borders = [rule.left for rule in rules if rule.top < phrase.baseline - 1 < rule.bottom]
    lefts = [border for border in borders if border < phrase.left]
    rights = [border for border in borders if border > phrase.right]
    if lefts and rights:
        yield max(lefts), min(rights)
    for rule in rules:
        is_below = 0 < rule.top - phrase.baseline < _RULE_BELOW * phrase.size
        if is_below and rule.left < phrase.middle < rule.right:
            yield rule.left, rule.right


def _by_repeating_groups(line: list[PlacedPhrase], labels: list[str]) -> list[PlacedPhrase] | None:
    """Give one heading to each group of columns whose own headings repeat, as in n, %, n, %."""
    for start, width, count in _repeating_groups(labels):
        end = start + width * count
        inside = [at for at, heading in enumerate(line) if start < heading.end <= end]
        differ = len({line[at].phrase.text for at in inside}) > 1
        if differ and [(line[at].end - 1 - start) // width for at in inside] == list(range(count)):
            widened = list(line)
            for group, at in enumerate(inside):
                first = start + group * width
                widened[at] = replace(line[at], first=first, end=first + width)
            return widened
    return None


def _repeating_groups(labels: list[str]) -> Iterator[tuple[int, int, int]]:
    """Give the first column, the width and the number of such groups."""
    for width in range(2, min(len(labels) // 2, _WIDEST_GROUP) + 1):
        for start in range(min(len(labels) - 2 * width + 1, _WIDEST_GROUP)):
            group, count = labels[start : start + width], 1
            while labels[start + count * width : start + (count + 1) * width] == group:
                count += 1
            if count > 1 and len(set(group)) > 1 and all(group):
                yield start, width, count


def _by_centring(line: list[PlacedPhrase], columns: list[PageTableColumn]) -> list[PlacedPhrase]:
    widened: list[PlacedPhrase] = []
    fences = [*(heading.first for heading in line[1:]), len(columns)]
    for heading, fence in zip(line, fences, strict=True):
        start = max(widened[-1].end, 1) if widened else 1  # None spans the column of labels.
        widened.append(_centred(heading, columns, start, fence) if heading.first else heading)
    return widened


def _centred(
    heading: PlacedPhrase, columns: list[PageTableColumn], start: int, end: int
) -> PlacedPhrase:
    """Take the fewest columns between `start` and `end` that a heading is in the middle of."""
    phrase, own = heading.phrase, columns[heading.first]
    if heading.end == heading.first + 1 and own.meets(phrase):
        offsets = (phrase.left - own.left, phrase.right - own.right, phrase.middle - own.middle)
        if min(map(abs, offsets)) < phrase.size:  # It is aligned with one column, and heads that.
            return heading
    centred = [
        (last - first, first, last)
        for first in range(max(start, heading.first - _WIDEST_GROUP), heading.first + 1)
        for last in range(heading.end - 1, min(end, heading.end + _WIDEST_GROUP))
        if abs((columns[first].left + columns[last].right) / 2 - phrase.middle) < 2 * phrase.size
    ]
    if not centred:
        return heading
    _, first, last = min(centred)
    return replace(heading, first=first, end=last + 1)

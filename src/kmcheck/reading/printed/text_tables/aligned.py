"""The lines of one table, whose cells only spaces part, as a grid."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_high, median_low

from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables import headings
from kmcheck.reading.printed.text_tables.fields import (
    Field,
    chunks_of,
    fields_of,
    joined,
    last_values,
    words_of,
)
from kmcheck.reading.printed.text_tables.headings import Extent, Heading
from kmcheck.reading.printed.text_tables.lines import Text

_ROW_NUMBER = re.compile(r" *([0-9]+):? ")
Row = list[Field]


@dataclass
class Spaced:
    header: list[Text]
    body: list[Text] = field(default_factory=list)  # With its headings and blank lines.
    rows: list[Text] = field(default_factory=list)  # Those of the body that hold results.


def grid_of(table: Spaced) -> Grid:
    texts = _without_row_numbers(table)
    lowest = table.header[-1].text if table.header else ""
    is_aligned = _is_aligned([*texts.values()], lowest)
    rows = _parted(texts, table.header) if is_aligned else _counted(texts, lowest)
    width = _width(list(rows.values()))
    columns = _extents(list(rows.values()), width, lowest if is_aligned else "")
    cells: list[Cell] = []
    header = _header(table.header, columns, is_aligned=is_aligned)
    for number, (line, found) in enumerate(header):
        cells += [line.cell(one.text, number, one.column, one.span) for one in found]
    margin = min((row[0].start for row in rows.values()), default=0)
    is_ragged = is_aligned and _is_set_right(list(rows.values()))
    counts = _last_counts([row for row in rows.values() if len(row) == len(columns)])
    for number, line in enumerate(table.body, len(header)):
        if line in rows:
            placed = _counts_alone(rows[line], counts, len(columns)) or _placed(
                rows[line], columns, texts[line], is_aligned=is_aligned
            )
            indent = 0 if is_ragged else rows[line][0].start - margin
            cells += [
                line.cell(text, number, at, span, indent) for text, at, span in placed if text
            ]
        elif not line.is_empty:
            indent = 0 if is_ragged else len(line.text) - len(line.text.lstrip()) - margin
            cells.append(line.cell(line.text.strip(" |\t"), number, 0, 1, indent))
    return Grid(tuple(cells), (table.header or table.rows)[-1 if table.header else 0].place)


def _without_row_numbers(table: Spaced) -> dict[Text, str]:
    """R numbers the rows of a data frame, in a column without a heading."""
    texts = {line: line.text for line in table.rows}
    found = [_ROW_NUMBER.match(text) for text in texts.values()]
    if [one and one[1] for one in found] != [str(at + 1) for at in range(len(found))]:
        return texts
    is_headed = (
        not table.header or table.header[-1].text[: found[0].end() if found[0] else 0].strip()
    )
    if is_headed or all(
        last_values(fields_of(one)) == len(fields_of(one)) for one in texts.values()
    ):
        return texts
    if all(read_label(" ".join(text.split()[:2])).time for text in texts.values()):
        return texts
    return {line: _ROW_NUMBER.sub(lambda one: " " * len(one[0]), line.text, 1) for line in texts}


def _is_aligned(rows: list[str], header: str) -> bool:
    """Whether what stands in one column stands at one place, as it may not after pasting."""
    if any("\t" in text.lstrip("\t") for text in (*rows, header)):
        return False
    if not any("  " in text for text in (*rows, header)):
        return False
    if header and max(map(len, rows)) < len(header) / 2 + 1:
        return False
    last = [fields_of(text)[-1] for text in rows]
    return not header or any(one.start <= len(header) + 8 for one in last)


def _parted(texts: dict[Text, str], header: list[Text]) -> dict[Text, Row]:
    """One space parts words from a number only where it does so in all rows, under a heading."""
    filled = {at for text in texts.values() for one in fields_of(text) for at in range(*one[1:3])}
    ends = {word.end for line in header[-1:] for word in words_of(line.text)}
    value_ends = {
        one.end
        for text in texts.values()
        for one in fields_of(text)
        if one.is_value and one.is_apart
    }
    rows = {}
    for line, text in texts.items():
        fields = fields_of(text)
        runs = [[fields[0]]]
        for before, one in pairwise(fields):
            is_clear = before.end not in filled and one.end in (
                ends | value_ends if runs[1:] else ends
            )
            are_values = before.is_value and one.is_value and runs[-1][0].is_value
            if one.is_apart or are_values or is_clear:
                runs.append([])
            runs[-1].append(one)
        rows[line] = [run[0] if len(run) == 1 else joined(run, text) for run in runs]
    return rows


def _counted(texts: dict[Text, str], header: str) -> dict[Text, Row]:
    """Without positions, a label is all that stands before the values that the header asks for."""
    rows, is_tabbed = {}, "\t" in header.lstrip()
    for line, text in texts.items():
        fields = list(fields_of(text))
        first = 1
        if not fields[0].is_value or (len(fields) > 1 and _has_label(fields)):
            apart = [at for at, one in enumerate(fields) if at and one.is_apart]
            first = apart[0] if apart and is_tabbed else len(fields) - last_values(fields)
            first = apart[0] if apart and not fields[apart[0] - 1].is_value else first
        rows[line] = [joined(fields[: first or 1], text), *fields[first or 1 :]]
    width = _width(list(rows.values()))
    labelled = all(len(row) > 2 and not row[0].is_value for row in rows.values())
    fits = [header and headings.in_order(header, size) for size in (width, width - 1)]
    if labelled and fits[1] and not fits[0]:  # The label ends in a number, as "Stage 2" does.
        return {line: [joined(row[:2], texts[line]), *row[2:]] for line, row in rows.items()}
    numbered = {line: _ROW_NUMBER.match(row[0].text) for line, row in rows.items()}
    if header and any(numbered.values()) and not fits[0] and headings.in_order(header, width + 1):
        return {line: _number_apart(rows[line], found) for line, found in numbered.items()}
    return rows


def _number_apart(row: Row, number: re.Match[str] | None) -> Row:
    """SAS numbers its strata in a column of their own, which the row of totals leaves empty."""
    label, end = row[0], number.end() if number else 0
    own = label._replace(text=label.text[:end].strip(), is_value=True)
    return [own, label._replace(text=label.text[end:]), *row[1:]]


def _has_label(fields: Row) -> bool:
    """Whether a row that starts with a number starts with a label, such as "95% CI"."""
    return not fields[1].is_value and not fields[1].is_apart


def _width(rows: list[Row]) -> int:
    """A row of numbers alone, with one more than all the others, is damaged."""
    counts = Counter(map(len, rows))
    widest = max(counts)
    is_odd = counts[widest] == 1 and counts[widest - 1] > 1
    return widest - (is_odd and all(row[0].is_value for row in rows))


def _extents(rows: list[Row], width: int, header: str) -> list[Extent]:
    """Those of the full rows, and of the columns that only other rows or the header show."""
    full = [row for row in rows if len(row) == width]
    columns = [
        (median_low(row[at].start for row in full), median_high(row[at].end for row in full))
        for at in range(width)
    ]
    if not header:
        return columns
    for one in (one for row in rows if len(row) < width for one in row):
        is_free = all(one.end < start or end < one.start for start, end in columns)
        over = [word for word in chunks_of(header) if _overlap(word, one[1:3])]
        if is_free and over and not any(_overlap(over[0], other) for other in columns):
            columns = sorted([*columns, (one.start, one.end)])
    return sorted([*columns, *_empty_columns(columns, header)])


def _empty_columns(columns: list[Extent], header: str) -> list[Extent]:
    """Headings over nothing, as the reference arm's is on a page of comparisons alone."""
    heads = [one for one in chunks_of(header) if one.start > columns[0][1]]
    if not all(any(_overlap(one, column) for one in heads) for column in columns[1:]):
        return []
    between = (one for one in heads if one.end < columns[-1][0])
    alone = [one for one in between if not any(_overlap(one, column) for column in columns)]
    return [(one.start, one.end) for one in alone if "  " in header[one.end : one.end + 2]]


def _overlap(piece: Field, extent: Extent) -> bool:
    return piece.start < extent[1] and extent[0] < piece.end


def _is_set_right(rows: list[Row]) -> bool:
    """Labels that end together are not indented."""
    return len({row[0].end for row in rows}) == 1


def _last_counts(full: list[Row]) -> int:
    """How many columns of whole numbers end the table, after one of estimates."""
    columns = list(zip(*full, strict=True))[:0:-1]
    whole = [all(one.text.isdecimal() for one in column) for column in columns]
    return whole.index(False) if False in whole else 0


def _counts_alone(row: Row, counts: int, width: int) -> list[Heading]:
    """SAS lists a censored subject without estimates, and pasting may close the gap."""
    is_short = counts > 1 and len(row) == counts + 1 < width and row[0].is_value
    is_whole = all(one.text.isdecimal() for one in row[1:])
    return _to_the_right(row, width) if is_short and is_whole else []


def _placed(row: Row, columns: Sequence[Extent], line: str, *, is_aligned: bool) -> list[Heading]:
    if len(row) == len(columns):
        return [Heading(one.text, at) for at, one in enumerate(row)]
    if not is_aligned:
        return _without_positions(row, len(columns), line)
    placed: list[tuple[Row, list[int]]] = []
    for one in row:
        is_label = one is row[0] and not is_result(one.text) and one.start < columns[1:2][0][0]
        over = [0] if is_label else _under(one, columns)
        if placed and placed[-1][1][-1] >= over[0]:
            free = placed[-1][1][-1] + 1
            if (
                placed[-1][1] == [0]
                and one.is_value
                and not row[0].is_value
                and len(row) <= len(columns)
            ):
                placed.append(([one], [free]))
            else:
                placed[-1][0].append(one)
        else:
            placed.append(([one], over))
    return [Heading(joined(run, line).text, over[0], len(over)) for run, over in placed]


def _under(piece: Field, columns: Sequence[Extent]) -> list[int]:
    """A result midway between two columns belongs to both."""
    middle = piece.start + piece.end
    distances = [abs(start + end - middle) for start, end in columns]
    nearest = sorted(sorted(range(len(columns)), key=distances.__getitem__)[:2])
    near, far = sorted(distances[at] for at in nearest) if len(nearest) > 1 else (0, 1)
    lines_up = [
        at for at, (start, end) in enumerate(columns) if piece.end == end or piece.start == start
    ]
    if len(lines_up) == 1:
        return lines_up
    if nearest[0] and nearest[-1] == nearest[0] + 1 and 3 * near > 2 * far:
        return nearest
    over = headings.covered(piece, columns)
    return [min(over, key=distances.__getitem__)]


def _without_positions(row: Row, width: int, line: str) -> list[Heading]:
    """A short row of a listing cannot be placed, so it stays one cell, in which nothing is read."""
    if width > 1 and len(row) > 1 and (len(row) == 2 or row[0].is_value or len(row) > width):
        return [Heading(row[0].text, 0), Heading(joined(row[1:], line).text, 1, width - 1)]
    return [Heading(joined(row, line).text, 0)] if len(row) == 1 else _to_the_right(row, width)


def _to_the_right(row: Row, width: int) -> list[Heading]:
    """Comparisons leave the first arm empty."""
    first = width - len(row)
    return [Heading(one.text, at and first + at) for at, one in enumerate(row)]


def _header(
    lines: list[Text], columns: list[Extent], *, is_aligned: bool
) -> list[tuple[Text, list[Heading]]]:
    if not lines:
        return []
    *upper, lowest = lines
    ordered = headings.in_order(lowest.text, len(columns))
    if not is_aligned:
        above = [(line, headings.in_order(line.text, len(columns))) for line in upper]
        kept = [
            (line, found)
            for line, found in above
            if found and not headings.is_known_header(lowest.text)
        ]
        return [*kept, (lowest, ordered)] if ordered else []
    placed = headings.by_position(lowest.text, columns, is_lowest=True)
    if ordered:
        is_whole = all(one.span == 1 for one in placed) and len(placed) >= len(columns) - 1
        # Pasting often moves a header against its rows, so a full one may stand anywhere.
        is_full = not upper and len(ordered) == len(columns)
        has_as_many = not is_whole and len(ordered) == len(placed)
        has_more = not is_whole and not upper and len(ordered) > len(placed)
        if has_more or ((is_full or has_as_many) and headings.is_known_header(lowest.text)):
            placed = ordered
    above_lowest = [
        (one, headings.by_position(one.text, columns, is_lowest=False)) for one in upper
    ]
    return [*above_lowest, (lowest, placed)]

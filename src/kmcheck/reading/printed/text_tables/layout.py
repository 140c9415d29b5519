"""Make a grid of a table whose cells only spaces part, by the reading that its header confirms.

Pasting may keep the positions, or lose the indents, or leave one space for each gap. So a reading
is a guess until the header fits it. These are tried in turn:

1. By position, if a heading then stands over every column of results.
2. By count, if the header has as many headings as the rows have cells.
3. By position, if the header has not moved, though it leaves a column without a heading.

If none holds, the cells are marked as in doubt, and their numbers are not read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from kmcheck.reading.printed.dialects import in_plain_words
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.text_tables.by_count import partings_of, placed_by_count
from kmcheck.reading.printed.text_tables.by_position import rows_by_position
from kmcheck.reading.printed.text_tables.fields import chunks_of, fields_of
from kmcheck.reading.printed.text_tables.headings import (
    headings_by_count,
    headings_by_position,
    heads_two_columns,
    is_known_header,
    without_shared_columns,
)
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine
from kmcheck.reading.printed.text_tables.placing import PlacedRows, PlacedText, usual_width
from kmcheck.reading.printed.text_tables.spanners import upper_headings

UNPLACED_HEADER = (
    "its table's headings could not be matched to its columns; paste it with its spaces, or as CSV"
)
# R marks a p-value under 0.1 with a dot, which is no missing value.
_SIGNIFICANCE_DOT = re.compile(r"(?<=[0-9]) \.\s*$")


@dataclass
class SpacedTable:
    """The lines of one table."""

    header: list[PastedLine]  # With the rules that underline its spanners.
    body: list[PastedLine]  # With its headings and blank lines.
    rows: list[PastedLine]  # Those of the body that hold results.


@dataclass(frozen=True)
class _Layout:
    """One reading of a table. A line of the header that it could not place is left out."""

    body: PlacedRows
    header: dict[PastedLine, list[PlacedText]] = field(default_factory=dict)


def laid_out(table: SpacedTable) -> Iterator[Grid | PastedLine]:
    """Yield the lines of the header that could not be placed, as text, and then the grid."""
    layout = _confirmed_layout(table) or _layout_in_doubt(table)
    yield from (line for line in table.header if line not in layout.header)
    cells: list[Cell] = []
    for row, (line, headings) in enumerate(layout.header.items()):
        cells += [heading.as_cell(line, row) for heading in headings]
    cells += _cells_of_body(table, layout.body, first_row=len(layout.header))
    yield Grid(tuple(cells), (table.header[-1] if table.header else table.rows[0]).place)


def _confirmed_layout(table: SpacedTable) -> _Layout | None:
    texts = [line.text for line in table.rows]
    if not table.header:
        return _Layout(rows_by_position(texts, "") or _plainest_count(texts))
    lowest = table.header[-1].text
    if "Pr(>" in lowest:
        texts = [_SIGNIFICANCE_DOT.sub("", text) for text in texts]
    in_place = _header_in_place(table.header, texts)
    if in_place and _heads_every_column(in_place, lowest):
        return _with_shared_columns_joined(in_place)
    if counted := _header_by_count(table.header, texts):
        return counted
    if in_place and _has_not_moved(lowest, in_place):
        return _with_shared_columns_joined(in_place)
    return None


def _header_in_place(header: list[PastedLine], texts: list[str]) -> _Layout | None:
    lowest = header[-1].text
    body = None if "\t" in lowest else rows_by_position(texts, lowest)
    if body is None:
        return None
    leaves = headings_by_position(lowest, body.extents, is_lowest=True)
    return _with_upper_lines(header, leaves, body)


def _heads_every_column(layout: _Layout, lowest: str) -> bool:
    """Whether each heading stands over its own column, and each column of results has one."""
    body, leaves = layout.body, [*layout.header.values()][-1]
    if without_shared_columns(leaves) != leaves or not _suits_the_cells(leaves, body, lowest):
        return False
    if any(leaf.span > 1 and not heads_two_columns(leaf.text) for leaf in leaves):
        return False
    headed = {column for line in layout.header.values() for text in line for column in text.columns}
    return not any(body.holds_results(column) for column in {*range(1, body.width)} - headed)


def _has_not_moved(lowest: str, layout: _Layout) -> bool:
    """Whether a header is still indented, or starts over the labels and reaches the last column."""
    body, leaves = layout.body, [*layout.header.values()][-1]
    for left, right in pairwise(leaves):
        if left.column == right.column and _names_a_result(left) and _names_a_result(right):
            return False
    if lowest.startswith(" "):
        return True
    reaches_the_last = "  " in lowest and len(lowest) > body.extents[-1].start
    heads_the_labels = not read_label(leaves[0].text).name or len(layout.header) > 1
    return reaches_the_last and heads_the_labels and _suits_the_cells(leaves, body, lowest)


def _names_a_result(heading: PlacedText) -> bool:
    """Whether it is such as "HR" or "p", and not the rest of a heading, as "95% CI" may be."""
    return heading.text[0].isalpha() and bool(read_label(heading.text).items)


def _with_shared_columns_joined(layout: _Layout) -> _Layout:
    header = {line: without_shared_columns(placed) for line, placed in layout.header.items()}
    return _Layout(layout.body, header)


def _header_by_count(header: list[PastedLine], texts: list[str]) -> _Layout | None:
    """Of the readings that have a heading for each column, take the one with the fullest rows."""
    lowest, best = header[-1].text, None
    for body, leaves in _counted_readings(lowest, texts):
        if not _suits_the_cells(leaves, body, lowest) or _parts_a_name(leaves, body, lowest):
            continue
        layout = _with_upper_lines(header, leaves, replace(body, extents=()))
        if _has_lost_what_tells_columns_apart(layout, header):
            continue
        if best is None or _misfit(layout.body) < _misfit(best.body):
            best = layout
        if not any(_misfit(best.body)):
            break
    return best


def _counted_readings(
    lowest: str, texts: list[str]
) -> Iterator[tuple[PlacedRows, list[PlacedText]]]:
    if body := rows_by_position(texts, ""):  # Only the header has moved.
        yield from ((body, leaves) for leaves in headings_by_count(lowest, body.width))
    for rows in partings_of(texts):
        width = usual_width(rows)
        for leaves in headings_by_count(lowest, width):
            yield PlacedRows(placed_by_count(rows, leaves), width), leaves


def _misfit(body: PlacedRows) -> tuple[int, int]:
    """Count the rows in doubt, and then those with a blank cell."""
    in_doubt = sum(any(placed.doubt for placed in row) for row in body.rows)
    return in_doubt, sum(len(row) < body.width for row in body.rows)


def _suits_the_cells(leaves: list[PlacedText], body: PlacedRows, lowest: str) -> bool:
    """Whether no heading is over cells that it cannot be meant for, as "n" is over "arm=A 12"."""
    if any(map(body.holds_two_columns, range(1, body.width))):
        return False
    names_statistics = is_known_header(lowest)
    for leaf in leaves:
        label = read_label(leaf.text)
        if names_statistics and label.items and not label.name and body.holds_words(leaf.column):
            return False
        if label.name and not label.items and leaf.column and body.holds_brackets(leaf.column):
            return False  # "Low Dose" over "52 (65.0)".
    # "time" or "Group" in first place heads the first column, unless that only numbers the rows.
    first = read_label(leaves[0].text)
    starts_with_a_key = bool(first.named("keys")) and not first.name
    return not (starts_with_a_key and leaves[0].column) or _is_numbered(body)


def _parts_a_name(leaves: list[PlacedText], body: PlacedRows, lowest: str) -> bool:
    """Whether a count fits only because "Stage 1" or "Low Dose" was taken for two cells."""
    if body.has_numbered_labels_parted:
        return not any(read_label(leaf.text).named("keys") for leaf in leaves if leaf.column == 1)
    starts_with_a_name = leaves[0].column == 0 and bool(read_label(leaves[0].text).name)
    is_parted_at_spaces = len(chunks_of(lowest)) == 1 and not is_known_header(lowest)
    return starts_with_a_name and is_parted_at_spaces and body.holds_words(0)


def _is_numbered(body: PlacedRows) -> bool:
    """Whether the first column holds the row names of a data frame, which are whole numbers."""
    return all(row[0].text.rstrip(":").isdecimal() for row in body.rows)


def _with_upper_lines(
    header: list[PastedLine], leaves: list[PlacedText], body: PlacedRows
) -> _Layout:
    lowest, placed = header[-1], {}
    for line, below in pairwise(header):
        if line.is_empty:
            continue
        extents = () if "\t" in line.text else body.extents
        if headings := upper_headings(line.text, below.text, lowest.text, leaves, extents):
            placed[line] = headings
    return _Layout(body, {**placed, lowest: leaves})


def _has_lost_what_tells_columns_apart(layout: _Layout, header: list[PastedLine]) -> bool:
    """Whether nothing stands over headings that need it, as "n Events n Events" needs the arms.

    Each "Error" or "95% CI" needs nothing, since it belongs to the column before it.
    """
    if len(layout.header) > 1:
        return False
    leaves = in_plain_words([leaf.text for leaf in layout.header[header[-1]]])
    statistics = [text for text in leaves if read_label(text).statistics]
    is_only_sizes = len(header) > 1 and all(text[0] == "(" for text in leaves[1:])  # "(N=80)"
    return len(set(statistics)) < len(statistics) or is_only_sizes


def _plainest_count(texts: list[str]) -> PlacedRows:
    rows = next(partings_of(texts))
    return PlacedRows(placed_by_count(rows), usual_width(rows))


def _layout_in_doubt(table: SpacedTable) -> _Layout:
    """Keep each line of the header whole, so that its words still show a survival table."""
    body = _plainest_count([line.text for line in table.rows])
    rows = [[placed._replace(doubt=UNPLACED_HEADER) for placed in row] for row in body.rows]
    header = {
        line: [PlacedText(line.text.strip(), 0, body.width, UNPLACED_HEADER)]
        for line in table.header
        if not line.is_empty
    }
    return _Layout(PlacedRows(rows, body.width), header)


def _cells_of_body(table: SpacedTable, body: PlacedRows, first_row: int) -> Iterator[Cell]:
    """Yield the cells of the rows and of the headings between them, with their indents."""
    placed_rows = dict(zip(table.rows, body.rows, strict=True))
    starts = {line: fields_of(line.text)[0].start for line in table.rows}
    margin = min(starts.values())
    # Labels that all end together are set flush right, and are not indented.
    ends = {starts[line] + len(row[0].text) for line, row in placed_rows.items()}
    has_indents = len(ends) > 1
    for row, line in enumerate(table.body, first_row):
        if line in placed_rows:
            is_indented = has_indents and placed_rows[line][0].column == 0
            indent = starts[line] - margin if is_indented else 0
            yield from (placed.as_cell(line, row, indent) for placed in placed_rows[line])
        elif not line.is_empty:
            heading = PlacedText(line.text.strip(" |\t"), 0)
            yield heading.as_cell(line, row, line.indent - margin if has_indents else 0)

"""Read the rows of a table by where their cells stand, as the eye does in a typewriter face."""

from collections.abc import Sequence
from itertools import pairwise

from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables.by_count import counts_alone, placed_beside
from kmcheck.reading.printed.text_tables.fields import (
    LineField,
    chunks_of,
    fields_of,
    joined,
    words_of,
)
from kmcheck.reading.printed.text_tables.placing import (
    ColumnExtent,
    PlacedRows,
    PlacedText,
    usual_width,
)

# The columns are those of one of the first full rows, in case the very first is out of line.
_ROWS_TRIED_AS_PATTERN = 3
# A long label may push a row out of line. If more are out of line than this, the columns are lost.
_LEAST_SHARE_IN_LINE = 0.5
# A result stands midway between two columns if the nearer is this far from it, against the other.
_MIDWAY = 2 / 3


def rows_by_position(texts: Sequence[str], header: str) -> PlacedRows | None:
    """Place the cells of each row. Return None if the rows do not stand in columns.

    `header` is the lowest line of the header, or empty if its place is not to be relied on.
    """
    if any("\t" in text for text in texts) or not any("  " in text for text in (*texts, header)):
        return None
    rows = _parted_into_cells(texts, header)
    width = usual_width(rows)
    full = [row for row in rows if len(row) == width]
    in_line = max(
        (
            [row for row in full if _is_in_line(row, pattern)]
            for pattern in full[:_ROWS_TRIED_AS_PATTERN]
        ),
        key=len,
    )
    if len(in_line) < _LEAST_SHARE_IN_LINE * len(full):
        return None
    extents = [
        ColumnExtent(min(cell.start for cell in cells), max(cell.end for cell in cells))
        for cells in zip(*in_line, strict=True)
    ]
    extents = _with_sparse_columns(extents, rows, header)
    # If nothing is indented, each row may have lost an indent of its own. That labels of different
    # lengths leave their rows in line, or that the header is in its place, speaks against it.
    may_have_moved = not any(text.startswith(" ") for text in (*texts, header))
    has_stayed = bool(header) or len({row[0].end for row in in_line}) > 1
    pattern, placed = in_line[0] if len(extents) == width else [], []
    for row, text in zip(rows, texts, strict=True):
        is_sure = not may_have_moved or (has_stayed and _fits_columns(row, extents))
        if counts := counts_alone(row, pattern):
            placed.append(counts)
        elif len(row) < len(extents) and not is_sure:
            if not pattern:
                return None
            placed.append(placed_beside(row, pattern))
        else:
            placed.append(_placed(row, extents, text))
    return PlacedRows(placed, len(extents), extents)


def _fits_columns(row: list[LineField], extents: Sequence[ColumnExtent]) -> bool:
    """Whether each cell after the label lies within a column, or is a wider cell around one."""
    return all(
        any(
            extent.overlap(cell) == min(len(cell.text), extent.end - extent.start)
            for extent in extents
        )
        for cell in row[1:]
    )


def _parted_into_cells(texts: Sequence[str], header: str) -> list[list[LineField]]:
    """Part each row at its wide gaps, and at each single space that parts two columns.

    R leaves one space in "arm=Control 35". That differs from "Stage 2" in that the space runs down
    all the rows, and that 35 lines up with a heading or with another row's number.
    """
    rows = [fields_of(text) for text in texts]
    filled = {at for row in rows for field in row for at in range(field.start, field.end)}
    column_ends = {word.end for word in words_of(header)}
    column_ends |= {cell.end for row in rows for cell in row[1:] if cell.is_value and cell.is_apart}
    heading_starts = {word.start for word in words_of(header)}
    value_starts = {
        cell.start for row in rows for cell in row[1:] if cell.is_value and cell.is_apart
    }
    is_numbered = _is_numbered(rows, header)
    parted = []
    for text, fields in zip(texts, rows, strict=True):
        runs = [[fields[0]]]
        for previous, field in pairwise(fields):
            column_starts = value_starts if field.is_value else heading_starts
            lines_up = field.end in column_ends or field.start in column_starts
            follows_a_number = field.is_value and runs[-1][0].is_value and previous.is_value
            starts_a_column = (lines_up and previous.end not in filled) or (
                is_numbered and previous is fields[0]
            )
            if field.is_apart or follows_a_number or starts_a_column:
                runs.append([])
            runs[-1].append(field)
        parted.append([joined(run, text) for run in runs])
    return parted


def _is_numbered(rows: Sequence[Sequence[LineField]], header: str) -> bool:
    """Whether R has numbered the rows, under no heading. "1 year" and "2 years" are labels."""
    if any(row[0].text.rstrip(":") != str(number) for number, row in enumerate(rows, 1)):
        return False
    are_times = all(row[1:] and read_label(row[1].text).unit for row in rows)
    return bool(header) and not header[: rows[0][0].end].strip() and not are_times


def _is_in_line(row: list[LineField], pattern: list[LineField]) -> bool:
    """Whether each cell of a row stands under its counterpart in the pattern, and no other."""
    results = zip(row[1:], pattern[1:], strict=True)
    if not all(cell.start <= other.end and other.start <= cell.end for cell, other in results):
        return False
    neighbours = zip(pairwise(row), pairwise(pattern), strict=True)
    return all(
        left.end <= above_right.start and above_left.end <= right.start
        for (left, right), (above_left, above_right) in neighbours
    )


def _with_sparse_columns(
    extents: list[ColumnExtent], rows: list[list[LineField]], header: str
) -> list[ColumnExtent]:
    """Add the columns that the fullest rows leave blank, each under a heading of its own.

    Some hold a cell of another row, as "p" does where only some rows have one. Others hold
    nothing, as the reference arm's does on a page of comparisons alone.
    """
    headings = [chunk for chunk in chunks_of(header) if chunk.start > extents[0].end]
    free = [heading for heading in headings if not _overlaps_any(heading, extents)]
    added = []
    for heading in free:
        under = ColumnExtent(heading.start, heading.end)
        cells = (cell for row in rows for cell in row if under.overlap(cell) > 0)
        if cell := next((cell for cell in cells if not _overlaps_any(cell, extents)), None):
            added.append(ColumnExtent(cell.start, cell.end))
        elif all(any(extent.overlap(other) > 0 for other in headings) for extent in extents[1:]):
            added.append(under)
    return sorted({*extents, *added})


def _overlaps_any(field: LineField, extents: Sequence[ColumnExtent]) -> bool:
    return any(extent.overlap(field) > 0 for extent in extents)


def _placed(row: list[LineField], extents: Sequence[ColumnExtent], line: str) -> list[PlacedText]:
    if len(row) == len(extents):
        return [PlacedText(cell.text, column) for column, cell in enumerate(row)]
    placed: list[tuple[list[LineField], list[int]]] = []
    for cell in row:
        is_label = cell is row[0] and not is_result(cell.text)
        starts_in_first = len(extents) == 1 or cell.end <= extents[1].start
        starts_in_first = starts_in_first or cell.start < extents[0].end
        columns = [0] if is_label and starts_in_first else _columns_of(cell, extents)
        if not placed or placed[-1][1][-1] < columns[0]:
            placed.append(([cell], columns))
        elif placed[-1][1] == [0] and cell.is_value and not row[0].is_value and extents[1:]:
            placed.append(([cell], [1]))  # A short label has let its first result move left.
        else:
            placed[-1][0].append(cell)
    return [
        PlacedText(joined(cells, line).text, columns[0], len(columns)) for cells, columns in placed
    ]


def _columns_of(cell: LineField, extents: Sequence[ColumnExtent]) -> list[int]:
    """Return a cell's column, or two if it is centred between them as a hazard ratio may be."""
    flush = [
        column
        for column, extent in enumerate(extents)
        if cell.start == extent.start or cell.end == extent.end
    ]
    if len(flush) == 1:
        return flush
    distances = [abs(extent.start + extent.end - cell.start - cell.end) for extent in extents]
    by_distance = sorted(range(len(extents)), key=distances.__getitem__)
    if len(extents) > 1:
        near, far = by_distance[:2]
        are_neighbouring_results = abs(near - far) == 1 and min(near, far) > 0
        if are_neighbouring_results and distances[near] > _MIDWAY * distances[far]:
            return sorted((near, far))
    return [min(columns_under(cell, extents), key=distances.__getitem__)]


def columns_under(field: LineField, extents: Sequence[ColumnExtent]) -> list[int]:
    """Return the columns that a field reaches into, or else the nearest."""
    overlaps = [extent.overlap(field) for extent in extents]
    reached = [column for column, overlap in enumerate(overlaps) if overlap > 0]
    return reached or [overlaps.index(max(overlaps))]

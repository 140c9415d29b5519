"""Account for the numbers of a panel that are no results: those in its headings and its marks."""

from collections.abc import Iterator, Sequence

from kmcheck.model.place import Place
from kmcheck.reading.printed.cells import contents
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.passage import Unread
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.tables.meaning.headed_cells import (
    HeadedCell,
)
from kmcheck.reading.printed.tables.notes.label_numbers import label_spans
from kmcheck.reading.printed.tables.structure.bands import TablePanel
from kmcheck.reading.printed.tables.structure.rows import PanelRows
from kmcheck.reading.printed.tables.structure.stacked_rows import place_in

_IN_A_HEADING = "it stands in a heading"


def labels_of_headings(panel: TablePanel, rows: PanelRows) -> Iterator[Place]:
    """Yield the spans of the times, levels and names in the header and in the key columns."""
    listed_keys = (cell for row in rows.results if row.is_listed for cell in row.keys)
    for cell in (*panel.repeated_header, *listed_keys):
        yield place_in(cell, 0, len(cell.text))
    for cell in _headings(panel, rows):
        if not _holds_stray_results(cell):
            yield from (place_in(cell, *span) for span in label_spans(cell.text, is_heading=True))
    yield from rows.row_numbers


def labels_among_results(
    cells: Sequence[HeadedCell], references: set[HeadedCell]
) -> Iterator[Place]:
    """Yield the spans of the 1 of a reference group, and of levels and marks within cells."""
    for cell in cells:
        for piece in cell.pieces:
            spans = contents(piece.text, piece.raised).label_spans
            for span in [(0, len(piece.text))] if cell in references else spans:
                yield place_in(piece, *span)


def reasons_of_headings(panel: TablePanel, rows: PanelRows) -> Iterator[Unread]:
    """Say why a number in a heading is not read, if it is no label and no claim takes it."""
    for cell in _headings(panel, rows):
        yield Unread(cell.text, place_in(cell, 0, len(cell.text)), _IN_A_HEADING)


def _headings(panel: TablePanel, rows: PanelRows) -> Iterator[Cell]:
    """Yield the cells that head columns or rows, but for the times of a listing."""
    yield from (cell for row in panel.header for cell in row)
    yield from (cell for cell, _ in rows.headings)
    yield from (cell for row in rows.results if not row.is_listed for cell in row.keys)


def _holds_stray_results(cell: Cell) -> bool:
    """Whether a heading is only numbers, as "1340 (100)" is. A range such as "0–6" is a label."""
    values = contents(cell.text).values
    is_range = (
        len(values) == 2 and values[0].bracket == values[1].bracket and values[1].joint != "/"
    )
    return (
        len(values) > 1 and not is_range and not contents(cell.text).words and is_result(cell.text)
    )

"""Give each cell of results the headings of its row and its column, and so its meaning."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from kmcheck.model.claims import Time
from kmcheck.model.place import Place
from kmcheck.reading.printed.cells import CellValue, contents
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, LabelItem, read_label
from kmcheck.reading.printed.tables.cell_meaning import (
    PROBABILITIES,
    TEST_PARTS,
    CellMeaning,
    HeadingPath,
    meaning_of_cell,
    meaning_of_heading,
    meaning_of_path,
    pairs_count_with_estimate,
    refined,
)
from kmcheck.reading.printed.tables.meaning.shapes import (
    CellToFit,
    FittedValues,
    Slot,
    fit_alike,
    is_filled_by,
)
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow
from kmcheck.reading.printed.tables.structure.stacked_rows import place_in
from kmcheck.reading.shared.numerals import Numeral

_SURVIVAL = CellMeaning((LabelItem("survival"),))
_COUNT_AND_PERCENT = meaning_of_heading(read_label("n (%)"))
_SPOILT_NUMBER = re.compile(r"[0-9.OoIl]\w*\.\w*[0-9]\w*")  # Such as O.5l7, from a scan.


@dataclass(frozen=True, eq=False)
class HeadedCell:
    """The place where a row meets a column, with what it holds and what its headings say."""

    row: HeadedRow
    column: TableColumn
    pieces: tuple[Cell, ...]  # Several, where an estimate and its limits have a cell each.
    meaning: CellMeaning | None  # None where the row and the column name different things.
    column_leads: bool  # It is the column that names the statistic.
    is_spanning: bool = False  # The cell lies under several columns.

    @cached_property
    def values(self) -> list[CellValue]:
        """Those of all its pieces, as if they were one cell."""
        return _values_of(self.pieces)

    @cached_property
    def words(self) -> Label | None:
        """Those among its numbers, such as "HR" and "p"."""
        text = " ".join(contents(piece.text, piece.raised).words for piece in self.pieces).strip()
        return read_label(text) if text else None

    @cached_property
    def labels(self) -> HeadingPath:
        """All its headings, the nearest last. The axis that names the statistic is the nearer."""
        row, column = self.row.path, self.column.path
        own = (self.words,) if self.words else ()
        return (*row, *column, *own) if self.column_leads else (*column, *row, *own)

    @cached_property
    def timed_by(self) -> Label | None:
        """The nearest heading with a time."""
        return next((label for label in reversed(self.labels) if label.time), None)

    @property
    def time(self) -> Time | None:
        return self.timed_by.time if self.timed_by else None

    @property
    def result(self) -> object:
        """What an estimate's cell shares with the cells of its limits and its p-value."""
        label = self.meaning.label if self.meaning else None
        if self.column_leads:
            return self.row, label
        return self.column, self.row.section, label

    @property
    def leading_axis(self) -> TableColumn | HeadedRow:
        """The column or the row that names its statistic, whose cells are all read alike."""
        return self.column if self.column_leads else self.row


@dataclass(frozen=True, eq=False)
class ResultNumber:
    """One number of a cell. Its `slot` is None if the cell has no shape that was announced."""

    value: CellValue
    slot: Slot | None
    cell: HeadedCell

    @property
    def piece(self) -> Cell:
        return self.cell.pieces[self.value.piece]

    @property
    def place(self) -> Place:
        return place_in(self.piece, self.value.start, self.value.end)

    @property
    def marks(self) -> tuple[str, ...]:
        """The marks of footnotes that follow it, whether typed or raised."""
        end = self.value.end
        raised = (mark.text for mark in self.piece.raised if 0 <= mark.offset - end <= 1)
        return (*self.value.marks, *raised)

    @property
    def marks_with_headings(self) -> list[str]:
        """Its own marks, and those of its headings."""
        return [*self.marks, *(mark for label in self.cell.labels for mark in label.marks)]


def headed_cells(
    rows: Sequence[HeadedRow], columns: Sequence[TableColumn], default: CellMeaning
) -> list[HeadedCell]:
    """Return the cells that hold numbers. `default` is what the titles say the table holds."""
    by_index = {index: column for column in columns for index in column.indices}
    found: list[HeadedCell] = []
    positions: dict[TableColumn, int] = {}  # In `found`, of each cell of the current row.
    for row in rows:
        above, positions = positions, {}
        for cell in _cells_of_row(row, by_index, default):
            neighbour = _neighbour_that_heads(cell, found, above)
            if neighbour is not None and _completes(cell, found[neighbour]):
                pieces = (*found[neighbour].pieces, *cell.pieces)
                found[neighbour] = replace(found[neighbour], pieces=pieces)
            else:
                positions[cell.column] = len(found)
                found.append(cell)
    return found


def result_numbers(cells: Sequence[HeadedCell]) -> list[ResultNumber]:
    """Give each number its slot. The cells under one heading are read alike, so together."""
    alike: dict[object, list[HeadedCell]] = {}
    for cell in cells:
        alike.setdefault((cell.leading_axis, cell.meaning), []).append(cell)
    estimated = {cell.result for cell in cells if cell.meaning and not cell.meaning.only_parts}
    fitted: dict[HeadedCell, FittedValues] = {}
    for group in alike.values():
        to_fit = [
            CellToFit(
                _meaning_to_fit(cell),
                cell.values,
                _holds_only_limits(cell) and cell.result in estimated,
            )
            for cell in group
        ]
        fitted |= dict(zip(group, fit_alike(to_fit), strict=True))
    return [ResultNumber(value, slot, cell) for cell in cells for value, slot in fitted[cell]]


def _cells_of_row(
    row: HeadedRow, by_index: dict[int, TableColumn], default: CellMeaning
) -> Iterator[HeadedCell]:
    pieces_of: dict[TableColumn, list[Cell]] = {}
    for piece in row.cells:
        pieces_of.setdefault(by_index[piece.column], []).append(piece)
    of_row = meaning_of_path(row.path)
    for column, pieces in pieces_of.items():
        spanned = range(pieces[0].column + 1, pieces[0].column + pieces[0].column_span)
        is_spanning = any(by_index.get(index, column) is not column for index in spanned)
        meaning, leads = meaning_of_cell(of_row, meaning_of_path(column.path)) or (None, False)
        cell = HeadedCell(row, column, tuple(pieces), meaning, leads, is_spanning)
        if not cell.values:
            continue
        implied = _named_in_cell(_implied(meaning, cell, default), cell) if meaning else None
        yield cell if implied is meaning else replace(cell, meaning=implied)


def _neighbour_that_heads(
    cell: HeadedCell, found: list[HeadedCell], above: dict[TableColumn, int]
) -> int | None:
    """Find the cell above one whose row has no label, or left of one whose column has none."""
    if not cell.row.keys:
        position = above.get(cell.column)
        return position if position is not None and found[position].row.keys else None
    if not cell.column.header and found and found[-1].row is cell.row:
        return len(found) - 1
    return None


def _completes(cell: HeadedCell, neighbour: HeadedCell) -> bool:
    """Whether the two hold just what is announced, as 0.36 and 0.83 (0.56–1.23) do "p, HR (CI)"."""
    if not neighbour.meaning or neighbour.meaning.only_parts:
        return False
    return is_filled_by(neighbour.meaning, _values_of((*neighbour.pieces, *cell.pieces)))


def _values_of(pieces: Sequence[Cell]) -> list[CellValue]:
    values: list[CellValue] = []
    for index, piece in enumerate(pieces):
        found = contents(piece.text, piece.raised)
        own = found.values
        if found.words and _SPOILT_NUMBER.fullmatch(piece.text):
            own = (CellValue(Numeral(piece.text, 0, "damaged"), "damaged"),)
        values += [replace(value, piece=index) for value in own] if index else own
    return values


def _implied(meaning: CellMeaning, cell: HeadedCell, default: CellMeaning) -> CellMeaning:
    """Add the statistic that the headings leave unsaid, as "1-year OS" does."""
    if _counts_events(meaning, cell):
        return _with_main(meaning, "events")
    if meaning.main or any(item.name in TEST_PARTS for item in meaning.parts):
        return meaning
    if _counts_subjects(cell):
        return _COUNT_AND_PERCENT
    if default.main and (cell.time or default.main not in (*PROBABILITIES, "at_risk")):
        return _under(default, meaning)
    is_of_a_curve = any(
        label.is_about_time_to_event or "estimate" in label.parts for label in cell.labels
    )
    # The time of "Stable disease ≥ 24 weeks" is part of its name, and no point on a curve.
    timed = cell.timed_by
    is_landmark = timed is not None and not (timed.is_category and timed.name)
    return _under(_SURVIVAL, meaning) if is_landmark and is_of_a_curve else meaning


def _counts_events(meaning: CellMeaning, cell: HeadedCell) -> bool:
    """Whether the n of "n (%)" counts events: in a row such as "Stroke", or beside a KM%."""
    if meaning.main != "subjects" or not meaning.label or "percent" not in meaning.label.parts:
        return False
    if pairs_count_with_estimate(meaning.label):
        return True
    own = cell.row.own
    return bool(own and own.endpoint and not own.time and meaning.label is not own)


def _counts_subjects(cell: HeadedCell) -> bool:
    """Whether "21 (55.3)" stands in a row "≥ 6 months", or under finalfit's heading "all"."""
    if len(cell.values) != 2 or not cell.values[0].numeral.is_whole:
        return False
    is_above_duration = bool(cell.timed_by and cell.timed_by.is_lower_bound)
    return is_above_duration or cell.column.heading.text == "all"


def _with_main(meaning: CellMeaning, name: str) -> CellMeaning:
    main = meaning.statistics[0]
    items = (replace(item, name=name) if item is main else item for item in meaning.items)
    return replace(meaning, items=tuple(items))


@lru_cache(maxsize=2**10)
def _under(outer: CellMeaning, inner: CellMeaning) -> CellMeaning:
    """Put a statistic over headings without one. Beside "(95% CI)", the cell holds the estimate."""
    if inner.parts and all(item.aside for item in inner.parts):
        return replace(refined(outer, inner), only_parts=False, modifier=inner.modifier)
    return refined(outer, inner)


def _named_in_cell(meaning: CellMeaning, cell: HeadedCell) -> CellMeaning:
    """A cell may name its own statistic, as in "HR 0.7 (0.5, 0.9)"."""
    own = meaning_of_heading(cell.words) if cell.words else None
    return own if own and own.main and own.main != meaning.main and not own.is_vague else meaning


def _holds_only_limits(cell: HeadedCell) -> bool:
    """Whether its nearest heading is "95% CI", and not "Estimate (95% CI)" or "% (95% CI)"."""
    nearest = cell.leading_axis.path[-1:]
    is_bare = bool(nearest) and nearest[0].parts == ["limits"] and not nearest[0].time
    return is_bare and bool(cell.meaning and cell.meaning.only_parts) and not nearest[0].name


def _meaning_to_fit(cell: HeadedCell) -> CellMeaning | None:
    """Return None for a cell whose numbers may be anything, whatever its headings say."""
    has_lost_its_column = cell.is_spanning and cell.row.is_listed
    return None if has_lost_its_column or _is_a_remark(cell) else cell.meaning


def _is_a_remark(cell: HeadedCell) -> bool:
    """Whether unknown words stand among its numbers, as in "Older age (HR = 1.02," or "b0.001"."""
    words = cell.words
    if not words or not words.name or "versus" in words.named("qualifiers"):
        return False
    if cell.values[0].kind == "damaged":
        return False
    is_glued = any(piece.text[0].isalpha() and " " not in piece.text for piece in cell.pieces)
    return is_glued or len(words.name) > len("ab")  # One or two letters are a mark or a unit.

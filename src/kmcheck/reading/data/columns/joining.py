"""Add the columns of a file with one row for each subject, such as ADaM's ADSL, by subject id."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from kmcheck.model.errors import InputError
from kmcheck.model.text import counted
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.numbers import column_of_numbers, decimal_readings
from kmcheck.reading.data.cells.text import DataCell, code_of, first_few, quoted, text_of
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.dataset import JoinedFile
from kmcheck.reading.data.formats.header import (
    columns_in_words,
    find_column,
    plain_name,
    require_column,
)
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet
from kmcheck.reading.shared.refusal import Refusal

_USUAL_IDS = ("usubjid", "id")
_IDS_SHOWN = 3

ColumnTrait = TypeVar("ColumnTrait")


class SubjectFile:
    """A file of --join, held whole."""

    def __init__(self, source: JoinedFile, sheet: DataSheet, choices: DataChoices) -> None:
        self.source, self.name, self.cells = source, source.file, sheet.whole()
        self.sheet = sheet.holding(self.cells)
        self._choices = choices

    def rows_by_id(self, column: int) -> dict[str, int]:
        """Return the row of each subject. A subject with two rows is refused."""
        rows: dict[str, int] = {}
        for row, subject in enumerate(map(_subject_id, self.cells.columns[column])):
            if subject and rows.setdefault(subject, row) != row:
                unit, lines = self.sheet.unit, self.cells.lines
                raise InputError(
                    self.name,
                    self.sheet.place(lines[row], column),
                    f"subject {quoted(subject)} is also at {unit} {lines[rows[subject]]}; "
                    "--join takes a file with one row for each subject",
                )
        return rows

    def column(self, index: int) -> Sequence[DataCell]:
        """Return a column's cells, with 1,234 and 1.234 settled by this file's own decimal mark."""
        cells = self.cells.columns[index]
        if not any(isinstance(cell, str) and ("," in cell or "." in cell) for cell in cells):
            return cells
        numbers = column_of_numbers(cells, self._choices, point_is_usual=self.sheet.decimal_point)
        if numbers is None:
            return cells
        pairs = zip(numbers, cells, strict=True)
        return [cell if number is None else number for number, cell in pairs]


def score_subject_header(choices: DataChoices, row: Sequence[str]) -> tuple[bool, int]:
    """Score a row as the header of a file of --join, which needs an id and nothing else."""
    ids = {plain_name(choices.id)} if choices.id else set(_USUAL_IDS)
    return not ids.isdisjoint(map(plain_name, row)), sum(map(column_names.is_id, row))


def joined(sheet: DataSheet, subjects: SubjectFile, choices: DataChoices) -> DataSheet:
    """Return the sheet with the columns that it lacks. Where both have a column, its own is used.

    The rows of a subject who is not in the other file stay, with those columns empty.
    """
    other = subjects.sheet
    own_id, other_id = _id_columns(sheet, subjects, choices)
    row_of = subjects.rows_by_id(other_id)
    notes = [*sheet.notes, *(f"in {subjects.name}, {note}" for note in other.notes)]
    warnings = list(sheet.warnings)
    _tell_of_unmatched(sheet, own_id, subjects.name, row_of, notes, warnings)

    own_names, width = set(map(plain_name, sheet.header)), len(sheet.header)
    new = [i for i, name in enumerate(other.header) if name and plain_name(name) not in own_names]
    added = {width + place: index for place, index in enumerate(new)}  # Its place here, and there.
    added_cells = {here: subjects.column(there) for here, there in added.items()}
    to_compare = {
        here: there
        for here, name in enumerate(sheet.header)
        if name and here != own_id and (there := find_column(other.header, name)) is not None
    }

    def note_differences(here: int, cells: Sequence[DataCell], rows: Sequence[int | None]) -> None:
        theirs = subjects.cells.columns[to_compare[here]]
        pairs = {
            (cell, theirs[row]) for cell, row in zip(cells, rows, strict=True) if row is not None
        }
        if not all(_agree(*pair) for pair in pairs):
            del to_compare[here]
            notes.append(
                f"column {sheet.header[here]} differs in {subjects.name}, and is not joined"
            )

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        own = [index for index in wanted if index < width]
        for block in sheet.blocks([*own, own_id]):
            rows = [row_of.get(_subject_id(cell)) for cell in block.columns[-1]]
            cells = dict(zip(own, block.columns, strict=False))
            for here in sorted(to_compare.keys() & cells.keys()):
                note_differences(here, cells[here], rows)
            for here in added.keys() & wanted:
                cells[here] = ["" if row is None else added_cells[here][row] for row in rows]
            yield block._replace(columns=[cells[index] for index in wanted])

    return replace(
        sheet,
        header=[*sheet.header, *(other.header[index] for index in new)],
        blocks=blocks,
        counted_blocks=None,
        labels=sheet.labels | _moved(other.labels, added),
        column_labels=sheet.column_labels | _moved(other.column_labels, added),
        periods=sheet.periods | _moved(other.periods, added),
        may_lack_values=sheet.may_lack_values or other.may_lack_values,
        joined_from=sheet.joined_from | dict.fromkeys(added, subjects.name),
        notes=notes,
        warnings=warnings,
    )


def _id_columns(sheet: DataSheet, subjects: SubjectFile, choices: DataChoices) -> tuple[int, int]:
    """Find the id in both files: that of --id, or USUBJID, or id, or their one shared id."""
    other = subjects.sheet.header
    if choices.id:
        own = require_column(sheet.header, choices.id)
        if (theirs := find_column(other, choices.id)) is None:
            cause = f"there is no column {choices.id} to join by; {columns_in_words(other)}"
            raise InputError(subjects.name, None, cause)
        return own, theirs
    shared = {
        plain_name(name): (own, theirs)
        for own, name in enumerate(sheet.header)
        if name and (theirs := find_column(other, name)) is not None
    }
    ids = [name for name in _USUAL_IDS if name in shared][:1]
    ids = ids or [
        name for name, (own, _) in shared.items() if column_names.is_id(sheet.header[own])
    ]
    if len(ids) != 1:
        both = first_few(sheet.header[own] for own, _ in shared.values()) or "no column"
        raise Refusal(
            f"name the subject's id with --id COLUMN, to join {subjects.name} by it; "
            f"the two files have {both} in common"
        )
    return shared[ids[0]]


def _tell_of_unmatched(
    sheet: DataSheet,
    column: int,
    other_file: str,
    row_of: dict[str, int],
    notes: list[str],
    warnings: list[str],
) -> None:
    """Warn of subjects whom the other file lacks, and note those whom only it has."""
    cells = (cell for block in sheet.blocks([column]) for cell in block.columns[0])
    own = dict.fromkeys(map(_subject_id, cells))
    strangers = [subject or "(empty)" for subject in own if subject not in row_of]
    name, examples = sheet.header[column], first_few(strangers, _IDS_SHOWN)
    if strangers and len(strangers) == len(own):
        theirs = first_few(row_of, _IDS_SHOWN) or "none"
        raise Refusal(
            f"no {name} is in {other_file}: this file has {examples}, and that has {theirs}"
        )
    if strangers:
        subjects = counted(len(strangers), "subject is", "subjects are")
        warnings.append(f"{subjects} not in {other_file}, so its columns are empty for {examples}")
    if absent := len(row_of.keys() - own.keys()):
        notes.append(f"{other_file} has {counted(absent, 'subject')} without a row here")


def _subject_id(cell: DataCell) -> str:
    """Return an id as it is matched. A program that keeps ids as floats writes 7 as 7.0."""
    return re.sub(r"^([0-9]+)\.0$", r"\1", text_of(cell))


def _agree(cell: DataCell, other: DataCell) -> bool:
    """Whether two cells are the same text, or could be the same number."""
    if code_of(cell) == code_of(other):
        return True
    values, others = (decimal_readings(text_of(value)).values() for value in (cell, other))
    return not set(values).isdisjoint(others)


def _moved(by_column: dict[int, ColumnTrait], added: dict[int, int]) -> dict[int, ColumnTrait]:
    """Key what the other file says of its columns by their new places."""
    return {here: by_column[there] for here, there in added.items() if there in by_column}

"""Keep every column of a data file in memory, so that rows can be selected again and again.

An audit finds a table's endpoint, population, subgroups and covariates by their words. It looks
at the columns here, and then has the usual reader make a table of the rows that it has chosen.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from kmcheck.model.errors import InputError
from kmcheck.reading.data.cells.dates import DateReader, is_date
from kmcheck.reading.data.cells.numbers import DataNumber, column_of_numbers
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    UnreadableCell,
    ValuelessCell,
    blank_texts,
    code_of,
    missing_texts,
    text_of,
)
from kmcheck.reading.data.cells.value_labels import GroupNames, ValueLabels
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.columns.reshaping import filled_down
from kmcheck.reading.data.columns.where import RowFilter
from kmcheck.reading.data.dataset import DataOrigin, DataSet, JoinedFile
from kmcheck.reading.data.formats.header import find_column, require_column
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet
from kmcheck.reading.data.reader import opened_data, read_with_advice
from kmcheck.reading.shared.refusal import Refusal


class DataEndpoint(NamedTuple):
    """An endpoint of an ADaM file, such as ("PARAMCD", "OS", "Overall Survival")."""

    column: str
    code: str
    name: str


@dataclass(frozen=True, eq=False)
class DataColumn:
    """One column of a file. Each of its lists has a place for each row, with None for missing."""

    name: str
    label: str  # What a SAS, Stata, SPSS or Dataset-JSON file calls the variable, or "".
    cells: Sequence[DataCell]
    value_labels: ValueLabels
    choices: DataChoices
    has_decimal_point: bool

    @cached_property
    def texts(self) -> list[str | None]:
        """Each value as a group of that name would be called: by its label, as first spelled."""
        missing, names = missing_texts(self.choices.missing), GroupNames(self.value_labels)
        named = {
            cell: names.name(cell)
            for cell in dict.fromkeys(self.cells)
            if code_of(cell) not in missing and not isinstance(cell, ValuelessCell)
        }
        return list(map(named.get, self.cells))

    @cached_property
    def levels(self) -> list[str]:
        """The distinct texts, in the order in which they first occur."""
        return [text for text in dict.fromkeys(self.texts) if text is not None]

    @cached_property
    def numbers(self) -> list[DataNumber | None] | None:
        """The values, or the codes behind their labels. None unless all are numbers."""
        return column_of_numbers(self.cells, self.choices, point_is_usual=self.has_decimal_point)

    @cached_property
    def days(self) -> list[int | None] | None:
        """The dates as `date.toordinal` numbers them. None unless all values are clear dates."""
        blanks = blank_texts(self.choices.missing)
        present = [cell for cell in dict.fromkeys(self.cells) if code_of(cell) not in blanks]
        if not all(isinstance(cell, date) or is_date(text_of(cell)) for cell in present):
            return None
        reader = DateReader(self.choices.date_order, None)
        reader.learn(present)
        try:
            days = {cell: int(reader.read(cell)) for cell in present}
        except (UnreadableCell, AmbiguousCell):
            return None
        return list(map(days.get, self.cells)) if days else None


class DataFile:
    """A file with the columns of --join, in the rows that pass --where. Rows count from 0."""

    def __init__(self, origin: DataOrigin, sheet: DataSheet, choices: DataChoices) -> None:
        self._origin, self.choices = origin, choices
        if choices.fill_down:
            filled = [require_column(sheet.header, name) for name in choices.fill_down]
            sheet = filled_down(sheet, filled)
        every_row = sheet.whole()
        row_filter = RowFilter(choices, sheet)
        self._cells = every_row.keeping(row_filter.passing(_own_columns(row_filter, every_row)))
        self._filtered = every_row.size() - self._cells.size()
        if self._filtered and not self._cells.lines:
            raise Refusal(f"no row passes --where; {row_filter.values_seen()}")
        self._sheet = replace(sheet, notes=[*sheet.notes, *row_filter.notes()]).holding(self._cells)
        self.columns = tuple(
            DataColumn(
                name,
                sheet.column_labels.get(index, ""),
                self._cells.columns[index],
                ValueLabels(name, sheet.labels.get(index, {})),
                choices,
                sheet.decimal_point,
            )
            for index, name in enumerate(sheet.header)
            if name
        )

    @property
    def file(self) -> str:
        return self._origin.file

    @property
    def checksum(self) -> str:
        return self._origin.checksum

    @property
    def joined(self) -> tuple[JoinedFile, ...]:
        return self._origin.joined

    @property
    def size(self) -> int:
        return len(self._cells.lines)

    def column(self, name: str) -> DataColumn | None:
        """Return the column that a flag with this name would mean, if there is just one."""
        index = find_column([column.name for column in self.columns], name)
        return None if index is None else self.columns[index]

    def endpoints(self) -> list[DataEndpoint]:
        """List the values of ADaM's PARAMCD, each with its PARAM. Other files have none."""
        codes, names = self.column("PARAMCD"), self.column("PARAM")
        if not (codes := codes or names):
            return []
        name_of = dict(zip(codes.texts, (names or codes).texts, strict=True))
        return [DataEndpoint(codes.name, code, name_of[code] or code) for code in codes.levels]

    def rows_where(self, *conditions: str) -> list[int]:
        """Return the rows that pass these conditions, which are written as for --where."""
        try:
            row_filter = RowFilter(replace(self.choices, where=conditions), self._sheet)
            passing = row_filter.passing(_own_columns(row_filter, self._cells))
        except Refusal as refusal:
            raise InputError(self.file, refusal.place, refusal.advised()) from None
        return [row for row, passes in enumerate(passing) if passes]

    def read(
        self, rows: Sequence[int] | None = None, choices: DataChoices | None = None
    ) -> DataSet:
        """Do what `read_data` does, for these rows alone. By default all, with the file's flags."""
        cells = self._cells if rows is None else self._cells.at(rows)
        data = read_with_advice(
            self._origin, lambda _: self._sheet.holding(cells), choices or self.choices
        )
        left_out = self._filtered + self.size - len(cells.lines)
        notes = tuple(dict.fromkeys(data.notes))  # --where has been applied twice.
        return replace(data, filtered=data.filtered + left_out, notes=notes)

    def rows_of(self, data: DataSet) -> list[int]:
        """Return the row here behind each row of a table that `read` gave with `keep_rows`."""
        return [self._row_at_line[line] for line in data.lines]

    @cached_property
    def _row_at_line(self) -> dict[int, int]:
        return {line: row for row, line in enumerate(self._cells.lines)}


def load_data_file(source: Path | str, choices: DataChoices | None = None) -> DataFile:
    """Read all of a file, which need not have one endpoint nor named times, or raise InputError."""
    choices = choices or DataChoices()
    with opened_data(source, choices) as (origin, sheet_for):
        return DataFile(origin, sheet_for(choices), choices)


def _own_columns(row_filter: RowFilter, whole: CellBlock) -> CellBlock:
    """Pick the columns that the filter tests from a block of all columns."""
    return whole._replace(columns=[whole.columns[index] for index in row_filter.columns])

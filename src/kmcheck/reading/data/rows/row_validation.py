"""Hold converted rows to the model's rules, and keep account of those that break one."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress
from typing import NamedTuple

from kmcheck.model.errors import InvalidData
from kmcheck.model.table import Table, length, take
from kmcheck.model.validation import check_table
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.columns.roles import ColumnLayout
from kmcheck.reading.data.formats.sheet import CellBlock
from kmcheck.reading.data.rows.cell_conversion import CellConverter
from kmcheck.reading.data.rows.faults import NO_ENDPOINT, FaultyRow, LostRows, RowFault
from kmcheck.reading.shared.refusal import Refusal

_VALUE = re.compile(r"(?<!\S)-?[0-9]\S* ")


class ValidRows(NamedTuple):
    """Valid rows, where each first stands in the file, and how many of the file's rows it is."""

    table: Table
    lines: Sequence[int]
    counts: Sequence[int]

    def without(self, faults: dict[int, RowFault]) -> "ValidRows":
        kept = [row for row in range(len(self.lines)) if row not in faults]
        lines, counts = [self.lines[row] for row in kept], [self.counts[row] for row in kept]
        return ValidRows(take(self.table, kept), lines, counts)


class RowValidator:
    """Sets faulty rows aside. Whether they may be dropped is decided once all are known."""

    def __init__(
        self, converter: CellConverter, layout: ColumnLayout, choices: DataChoices
    ) -> None:
        self._converter, self._form, self._choices = converter, layout.form, choices
        self._first_places: dict[tuple[str | None, str], str] = {}
        self.losses = LostRows()

    def valid(self, roles: Sequence[str], block: CellBlock) -> ValidRows:
        """Convert a block, and return its valid rows. The others are counted in `losses`."""
        counts = block.counts or [1] * len(block.lines)
        converted = self._converter.convert(roles, block)
        if self._form.name == "per time":  # Its rows become subjects once they are valid.
            converted.table["event"] = [0] * len(counts)
        batch = self._set_aside(ValidRows(converted.table, block.lines, counts), converted.faults)
        batch = self._set_aside(batch, self._faults(batch.table))
        if self._form.is_of_subjects:
            events = sum(compress(batch.counts, batch.table["event"]))
            self.losses.kept.update({True: events, False: sum(batch.counts) - events})
        else:
            self.losses.kept[None] += sum(batch.counts)
        return batch

    def _faults(self, table: Table) -> dict[int, RowFault]:
        """Find the rows that break a rule of the specification, such as a negative time."""
        return dict(self._broken_rows(table, range(length(table)))) if length(table) else {}

    def _broken_rows(self, table: Table, rows: range) -> Iterator[tuple[int, RowFault]]:
        """Yield the faults among these rows. The model names one at a time, so they are halved."""
        try:
            part = {name: values[rows.start : rows.stop] for name, values in table.items()}
            check_table(part, causes=self._choices.causes)
        except InvalidData as error:
            if len(rows) == 1 or self._form.shape == "counts":
                fault = RowFault(error.column, _VALUE.sub("", error.cause), error.cause)
                yield rows[error.row or 0], fault
            else:
                yield from self._broken_rows(table, rows[: len(rows) // 2])
                yield from self._broken_rows(table, rows[len(rows) // 2 :])

    def _set_aside(self, batch: ValidRows, faults: dict[int, RowFault]) -> ValidRows:
        """Count the faulty rows as lost, and return the others."""
        for row, fault in sorted(faults.items()):
            line = batch.lines[row]
            faulty = FaultyRow(line, self._converter.place(line, fault.role), fault)
            if self._form.shape == "counts":  # A life table with a row taken out would have a gap.
                raise Refusal(fault.cause, faulty.place)
            event = batch.table["event"][row] if self._form.is_of_subjects else None
            self._count(faulty, None if event is None else bool(event), batch.counts[row])
        return batch.without(faults) if faults else batch

    def _count(self, faulty: FaultyRow, outcome: bool | None, rows: int) -> None:
        """Add a faulty row, which occurs `rows` times, to the losses."""
        losses, fault = self.losses, faulty.fault
        first = self._first_places.setdefault((fault.role, fault.kind), faulty.place)
        why = f"{fault.kind}, first at {first}"
        losses.by_cause[why] = losses.by_cause.get(why, 0) + rows
        losses.legible |= fault.legible
        if fault != NO_ENDPOINT:
            losses.lost[outcome] += rows
        elif self._choices.drop_blank:
            return
        else:
            losses.blank += rows
        if losses.first is None or faulty.line < losses.first.line:
            losses.first = faulty

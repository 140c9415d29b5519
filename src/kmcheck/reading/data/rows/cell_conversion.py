"""Convert a block of raw cells into the model's columns: time, event, entry and the rest."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from itertools import chain

from kmcheck.model.table import Table, Value, exact
from kmcheck.reading.data.cells.dates import DateReader
from kmcheck.reading.data.cells.numbers import DataNumber, DataNumberReader, rounded_half_up
from kmcheck.reading.data.cells.status_codes import StatusReader, UnclearCode
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    UnreadableCell,
    blank_texts,
    code_of,
    missing_texts,
    missing_value,
    text_of,
)
from kmcheck.reading.data.cells.value_labels import GroupNames, ValueLabels
from kmcheck.reading.data.columns.roles import ColumnLayout, MissingColumns
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.formats.sheet import CellBlock
from kmcheck.reading.data.rows import end_of_follow_up
from kmcheck.reading.data.rows.faults import NO_ENDPOINT, ConvertedRows, RowFault
from kmcheck.reading.shared.refusal import Refusal

_TIMES = ("time", "entry", "left", "right", "latest", "start", "end")
_NUMBERS = (*_TIMES, "weight", "events", "censored", "entering")
_DATES = ("start_date", "end_date", "entry_date")
_ENDLESS = ("inf", "+inf", "infinity", "∞")
_OPEN = {"left": ("-inf", "-infinity"), "right": _ENDLESS, "latest": _ENDLESS, "end": _ENDLESS}
_LONG_COLUMN = 1_000  # From this many cells on, a column is tried as plain numbers first.


class CodeRefusal(Refusal):
    """A status code has no known meaning."""


class CellConverter:
    """Converts one block after another, for one file.

    It remembers what earlier blocks have settled: codes, decimal mark, date order and labels.
    """

    def __init__(self, survey: ColumnSurvey, layout: ColumnLayout) -> None:
        sheet, choices = survey.sheet, survey.choices
        self._survey, self._sheet, self._layout, self._choices = survey, sheet, layout, choices
        self._has_read_never = False
        self._missing, self._blanks = missing_texts(choices.missing), blank_texts(choices.missing)
        self._numbers = DataNumberReader(choices.decimal, point_is_usual=sheet.decimal_point)
        self._dates = DateReader(choices.date_order, choices.dates_in)
        status = -1 if layout.status is None else layout.status
        self._events = StatusReader(choices, layout.header[status], self._labels(status))
        self._end = "end_date" if "end_date" in layout.columns else "time"
        dated = self._end == "end_date"
        self._number_roles = _NUMBERS if dated else (*_NUMBERS, "last_contact")
        self._date_roles = (*_DATES, "last_contact") if dated else ()
        self._names: dict[str, GroupNames] = {
            role: GroupNames(self._labels(layout.columns[role]))
            for role in ("group", "stratum")
            if role in layout.columns
        }
        self._notes: dict[str, str] = {}
        self._marked = sheet.is_list or choices.implies_status()
        self.marked_event: str | None = None  # The first place where a mark contradicts a status.

    def convert(self, roles: Sequence[str], block: CellBlock) -> ConvertedRows:
        """Convert a block that has a column for each of the roles. Faulty rows stay, marked."""
        cells = dict(zip(roles, block.columns, strict=True))
        marks = self._take_marks(cells)
        self._learn(cells)
        result = ConvertedRows()
        for role, column in cells.items():
            values = self._quickly(role, column) or self._slowly(role, column, block.lines, result)
            result.table["event" if role == "censor" else role] = list(values)
        if self._layout.form.is_of_subjects:
            self._settle_endings(result, marks, block.lines)
        if "start_date" in cells:
            self._subtract_dates(result)
        self._rescale(result.table)
        return result

    def place(self, line: int, role: str | None) -> str:
        """Say where a cell stands, given its role or the model's column that is made from it."""
        columns = self._layout.columns
        made_from = {"time": "end_date", "entry": "entry_date", "event": "censor"}
        role = role if role in columns else made_from.get(role or "")
        if role and role in columns:
            return self._sheet.place(line, columns[role])
        return f"{self._sheet.unit} {line}"

    def notes(self) -> list[str]:
        """Tell all that was assumed or settled while the cells were read."""
        notes = [*self._numbers.notes.values(), *self._dates.notes.values(), *self._notes.values()]
        notes += [note for names in self._names.values() for note in names.notes]
        return notes if self._layout.status is None else notes + self._events.notes()

    def warnings(self) -> list[str]:
        """Give the reasons to think that the cells were not meant as they were read."""
        warnings = [] if self._layout.status is None else self._events.warnings()
        if not self._choices.cutoff_date:
            warnings += self._dates.warnings.values()
        if self.marked_event:
            warnings.append(
                f"{self.marked_event}: the time is marked as censored, but its status is an event; "
                "a row is read as censored if either says so"
            )
        return warnings

    def _labels(self, column: int) -> ValueLabels:
        return ValueLabels(self._layout.header[column], self._sheet.labels.get(column, {}))

    def _take_marks(self, cells: dict[str, Sequence[DataCell]]) -> list[bool] | None:
        """Strip the marks from times such as 6+, and return which rows had one."""
        if "time" not in cells or not self._layout.form.is_of_subjects:
            return None
        cells["time"], marks = end_of_follow_up.without_marks(cells["time"])
        self._marked = self._marked or bool(marks)
        if not (self._marked or self._layout.form.has_status):
            raise MissingColumns(["event"], self._layout.header)
        return marks

    def _learn(self, cells: dict[str, Sequence[DataCell]]) -> None:
        """Show each reader its whole columns, so that one cell can settle another."""

        def of(roles: Sequence[str]) -> list[Sequence[DataCell]]:
            return [cells[role] for role in roles if role in cells]

        for column in of(self._number_roles):
            self._numbers.learn(column)
        self._dates.learn(dict.fromkeys(chain(*of(self._date_roles))))
        self._events.learn(dict.fromkeys(chain(*of(("event", "censor")))))

    def _quickly(self, role: str, cells: Sequence[DataCell]) -> Sequence[Value] | None:
        """Read a long column of plain numbers at once, or return None if it is not one."""
        special = self._choices.missing or self._choices.open_end
        if role not in _NUMBERS or special or len(cells) < _LONG_COLUMN:
            return None
        return self._numbers.read_plain(cells)

    def _slowly(
        self, role: str, cells: Sequence[DataCell], lines: Sequence[int], result: ConvertedRows
    ) -> Sequence[Value]:
        """Read each distinct cell alone. Mark an unreadable one, and refuse an ambiguous one."""
        read, values, faults = self._reader(role), {}, {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = read(cell)
            except UnreadableCell as error:
                legible = error.kind != "missing" and any(map(str.isdigit, text_of(cell)))
                faults[cell] = RowFault(role, error.kind, str(error), legible)
            except AmbiguousCell as error:
                refusal = CodeRefusal if isinstance(error, UnclearCode) else Refusal
                for row in (row for row, other in enumerate(cells) if other == cell):
                    if not self._says_more(result.faults.get(row)):
                        place = self.place(lines[row], role)
                        raise refusal(str(error), place, advice=error.advice) from None
                    result.faults[row] = result.faults[row]._replace(legible=True)
        if faults:
            found = {row: faults[cell] for row, cell in enumerate(cells) if cell in faults}
            result.faults = found | result.faults
        return list(map(values.get, cells))

    def _says_more(self, fault: RowFault | None) -> bool:
        """Whether a row's fault is a better thing to report than an ambiguous cell in it.

        A missing time is not, as an unclear status code may be the reason for it.
        """
        return fault is not None and (fault.kind != "missing" or self._choices.drop_invalid)

    def _reader(self, role: str) -> Callable[[DataCell], Value]:
        """Return the function that reads one cell of the column with this role."""
        if role in _OPEN:
            return partial(self._open_ended, role)
        if role in ("event", "censor"):
            return self._events.read
        if role == "id":
            return text_of
        if role in ("group", "stratum"):
            return partial(self._label, self._names[role])
        read = self._dates.read if role in self._date_roles else self._numbers.read
        if role in (self._end, "last_contact") and self._choices.has_open_ends():
            no_time = self._blanks.union(_ENDLESS)
            return lambda cell: None if code_of(cell) in no_time else read(cell)
        if role == "time" and self._layout.form.is_of_subjects:
            return self._time_or_never
        if role in ("events", "censored") and self._layout.form.name == "per time":
            return self._count
        return partial(self._present, read)

    def _present(self, read: Callable[[DataCell], Value], cell: DataCell) -> Value:
        """Read a cell that must not be missing."""
        if code_of(cell) in self._blanks:
            raise missing_value(cell)
        return read(cell)

    def _time_or_never(self, cell: DataCell) -> Value:
        """Read a subject's time, where Inf says that the event never came."""
        if code_of(cell) not in _ENDLESS:
            return self._present(self._numbers.read, cell)
        self._has_read_never = True
        return math.inf

    @cached_property
    def _last_finite_time(self) -> DataNumber | None:
        """The largest time of the whole file, which takes a pass of its own."""
        largest: list[DataNumber] = []
        for block in self._survey.blocks([self._layout.columns["time"]]):
            cells, _ = end_of_follow_up.without_marks(list(set(block.columns[0])))
            for cell in cells:
                with suppress(UnreadableCell, AmbiguousCell):  # Its own row will tell of that.
                    if code_of(cell) not in self._blanks:
                        largest = [max([*largest, self._numbers.read(cell)])]
        return largest[0] if largest else None

    def _count(self, cell: DataCell) -> Value:
        """Read a number of events or censorings, where an empty cell is 0."""
        if text_of(cell):
            return self._present(self._numbers.read, cell)
        self._notes["empty count"] = "an empty count is read as 0"
        return 0

    def _open_ended(self, role: str, cell: DataCell) -> int | Decimal | None:
        """Read an end of an interval, or return None if it is open."""
        code = code_of(cell)
        declared = role != "left" and code in map(code_of, self._choices.open_end)
        if declared or code in self._missing or code in _OPEN[role]:
            return None
        return self._numbers.read(cell)

    def _label(self, names: GroupNames, cell: DataCell) -> str:
        """Return the name of the cell's group or stratum."""
        if code_of(cell) in self._missing:
            raise missing_value(cell)
        return names.name(cell)

    def _settle_endings(
        self, result: ConvertedRows, marks: list[bool] | None, lines: Sequence[int]
    ) -> None:
        """Decide how each row ends, from its status, its mark, its last contact and the cut-off."""
        table, cutoff = result.table, self._cutoff()
        if self._choices.has_open_ends():
            end_of_follow_up.close_open_ends(result, self._end, cutoff)
        events = table.setdefault("event", [1] * len(lines))
        for row, fault in result.faults.items():
            is_empty = fault.kind == "missing" and not fault.legible
            if is_empty and table[self._end][row] is events[row] is None:
                result.faults[row] = NO_ENDPOINT
        for row in (row for row, marked in enumerate(marks or ()) if marked):
            if events[row] and self._layout.form.has_status and not self.marked_event:
                self.marked_event = self.place(lines[row], "time")
            events[row] = 0
        if self._has_read_never:
            last, has_status = self._last_finite_time, self._layout.form.has_status
            end_of_follow_up.censor_never(result, last, has_status=has_status)
            self._notes["never"] = f"a time of Inf is read as censored at the last time, {last}"
        if cutoff is not None and (first := end_of_follow_up.cut_off(result, cutoff)) is not None:
            place = self.place(lines[first], "end_date")
            self._notes.setdefault("cut", f"follow-up past the cut-off is censored, as at {place}")

    def _cutoff(self) -> int | Fraction | None:
        """Return the day of --cutoff-date, if there is one."""
        try:
            return self._dates.read_given(day) if (day := self._choices.cutoff_date) else None
        except (UnreadableCell, AmbiguousCell) as error:
            raise Refusal(str(error), "--cutoff-date") from None

    def _subtract_dates(self, result: ConvertedRows) -> None:
        """Replace the columns of dates by the days since each row's start date."""
        starts = result.table.pop("start_date")
        for role, name, extra in (
            ("end_date", "time", int(self._choices.add_day)),
            ("entry_date", "entry", 0),
        ):
            if role not in result.table:
                continue
            days = result.table[name] = []
            for row, (start, day) in enumerate(zip(starts, result.table.pop(role), strict=True)):
                if row not in result.faults and day < start:
                    cause = f"the date is before {self._layout.name('start_date')}"
                    result.faults[row] = RowFault(role, cause, cause)
                days.append(None if row in result.faults else day - start + extra)

    def _rescale(self, table: Table) -> None:
        """Apply --unit and --round-times to every column of times."""
        divisor, decimals = self._choices.time_divisor(), self._choices.round_times
        if divisor == 1 and decimals is None:
            return
        for name in table.keys() & _TIMES:
            times = set(table[name]) - {None}
            scaled = {time: _rounded(exact(time) / divisor, decimals) for time in times}
            table[name] = list(map(scaled.get, table[name]))


def _rounded(time: Fraction, decimals: int | None) -> int | Fraction | Decimal:
    """Round a time if that was asked for. A negative time stays so, to be refused."""
    if time.denominator == 1:
        return int(time)
    if decimals is None or time < 0:
        return time
    return rounded_half_up(time, decimals)

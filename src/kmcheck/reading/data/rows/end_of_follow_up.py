"""Settle when and how follow-up ends, where one time and one status do not say it all.

The cases are marks such as 6+, Inf for never, a separate time of last contact, and a cut-off date.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from kmcheck.reading.data.cells.numbers import DataNumber
from kmcheck.reading.data.cells.text import CENSORED_MARKS, DataCell, as_one_text
from kmcheck.reading.data.rows.faults import ConvertedRows, RowFault

_MARKS = tuple(CENSORED_MARKS)


def without_marks(cells: Sequence[DataCell]) -> tuple[Sequence[DataCell], list[bool] | None]:
    """Return times such as 6+ as plain times, and which were marked, or None if none was."""
    text = as_one_text(cells)
    if not any(mark in text for mark in _MARKS):
        return cells, None
    marked = [isinstance(cell, str) and cell.rstrip().endswith(_MARKS) for cell in cells]
    times = [cell.rstrip()[:-1] if mark else cell for cell, mark in zip(cells, marked, strict=True)]
    return times, marked if any(marked) else None


def close_open_ends(result: ConvertedRows, role: str, cutoff: int | Fraction | None) -> None:
    """End a row that has no time in `role` at its last contact, or else at the cut-off.

    Without a status column, the rows that have such a time are the events.
    """
    table = result.table
    ends = table[role]
    contacts = table.pop("last_contact", [None] * len(ends))
    events = table.setdefault("event", [int(end is not None) for end in ends])
    for row, (end, contact, event) in enumerate(zip(ends, contacts, events, strict=True)):
        if end is None and event:
            result.add(row, RowFault(role, "an event without a time", "the event has no time"))
        elif end is None:
            ends[row] = cutoff if contact is None else contact
            if ends[row] is None:
                result.add(row, RowFault(role, "missing", "it is missing, as is the last contact"))
        elif not event and contact is not None and end < contact:
            cause = "the row is censored, yet its last contact is after this"
            result.add(row, RowFault(role, cause, cause))


def censor_never(result: ConvertedRows, last: DataNumber | None, *, has_status: bool) -> None:
    """Censor the rows whose time is infinite at the file's last time, after every event."""
    times, events = result.table["time"], result.table["event"]
    for row in [row for row, time in enumerate(times) if time == math.inf]:
        if has_status and events[row]:
            cause = "the time is infinite, yet the status is an event"
        elif last is None:
            cause = "the time is infinite, and no row has a finite one"
        else:
            times[row], events[row] = last, 0
            continue
        times[row] = None
        result.add(row, RowFault("time", cause, cause, legible=True))


def cut_off(result: ConvertedRows, cutoff: int | Fraction) -> int | None:
    """Censor at the cut-off whoever is followed past that day. Returns the first such row."""
    table, first = result.table, None
    for row, (start, end) in enumerate(zip(table["start_date"], table["end_date"], strict=True)):
        if row in result.faults:
            continue
        if start >= cutoff + 1:
            cause = "the date is after the cut-off"
            result.add(row, RowFault("start_date", cause, cause))
        elif end >= cutoff + 1:
            table["end_date"][row], table["event"][row] = max(start, cutoff), 0
            first = row if first is None else first
    return first

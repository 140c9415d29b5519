"""Read dates as people write them, and give them as numbers of days."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import date, datetime, timedelta
from fractions import Fraction

from kmcheck.reading.data.cells.text import AmbiguousCell, DataCell, UnreadableCell, quoted, text_of

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_CLOCK = re.compile(
    r"[ T:,]{1,2}([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]{1,9})?))? ?([ap]m)?"
    r" ?(?:Z|UTC|([-+])([0-9]{2}):?([0-9]{2})?)?$",
    re.IGNORECASE,
)
_PART = "([0-9]{1,4}(?![0-9])|[a-z]{3,9}(?![a-z]))(?:st|nd|rd|th)?"
_DATE = re.compile("[-/., ]{0,2}".join([_PART] * 3) + r"\.?")
_SERIAL = re.compile(r"-?[0-9]{1,5}(\.[0-9]{1,20})?")
_ORDERS = ("dmy", "mdy", "ymd")
_NEVER = 2900  # Databases write an open end as a date in a year such as 2999 or 9999.


def is_date(text: str) -> bool:
    """Whether the text is a valid date in some order of day, month and year."""
    parts = _parts(text)
    return bool(parts and _readings(parts))


def are_years(numbers: Collection[float]) -> bool:
    """Whether all the numbers could be calendar years."""
    return bool(numbers) and all(1800 <= number <= 2100 for number in numbers)


class DateReader:
    """Reads the dates of one file. A date such as 25/03/2020 settles the order of the others."""

    def __init__(self, chosen: str | None, counting: str | None) -> None:
        self._chosen, self._counting = chosen, counting
        self._orders = {chosen} if chosen else set(_ORDERS)
        self._serial: bool | None = None
        self._may_be_years = not counting
        self.notes: dict[str, str] = {}
        self.warnings: dict[str, str] = {}

    def learn(self, cells: Collection[DataCell]) -> None:
        """Note which orders of day and month these cells allow, before any of them is read."""
        if self._may_be_years and (serials := list(filter(_SERIAL.fullmatch, map(text_of, cells)))):
            self._may_be_years = are_years(list(map(float, serials)))
        if self._chosen:
            return
        for cell in cells:
            if isinstance(cell, str) and (parts := _parts(cell)) and _is_open(parts):
                self._orders &= set(_readings(parts)) or self._orders

    def read(self, cell: DataCell) -> int | Fraction:
        """Return the days since a fixed day. A plain number, as SAS has, stands as it is."""
        serial = bool(_SERIAL.fullmatch(text_of(cell)))
        days = Fraction(text_of(cell)) if serial else self._read_date(cell)
        if self._serial not in (None, serial):
            raise AmbiguousCell(f"{quoted(cell)}: the date columns mix dates with plain numbers")
        self._serial = serial
        if serial:
            self._check_number(cell)
        elif self._counting not in (None, "days"):
            raise AmbiguousCell(f"{quoted(cell)} is a date, not a number of {self._counting}")
        elif days > _NEVER * 365 and not self.warnings:
            open_end = "if it stands for an open end, give the last day with --cutoff-date"
            self.warnings["never"] = f"{quoted(cell)} is taken as a real date; {open_end}"
        return int(days) if days.denominator == 1 else days

    def read_given(self, text: str) -> int | Fraction:
        """Read a date that the user gave, which must be of the same kind as those of the file."""
        if self._serial and not _SERIAL.fullmatch(text):
            raise AmbiguousCell(
                f"the file's dates are plain numbers, so give {text} as such a number"
            )
        return self.read(text)

    def read_calendar_day(self, cell: DataCell) -> int:
        """Return the day of a cell that is written as a date, as `date.toordinal` numbers it."""
        return int(self._read_date(cell))

    def _check_number(self, cell: DataCell) -> None:
        """Note what a date that is a plain number counts, or ask if all look like years."""
        if self._may_be_years:
            cause = f"{quoted(cell)} and the other dates look like calendar years, not days. If so"
            raise AmbiguousCell(cause, {"dates_in": "years"})
        counted = f"numbers of {self._counting}" if self._counting else "numbers, taken as days"
        self.notes["numbers"] = f"the dates are {counted}; see --dates-in and --unit"

    def _read_date(self, cell: DataCell) -> int | Fraction:
        """Return the day of a typed or written date, with its time of day as a fraction."""
        if isinstance(cell, datetime):
            moment = cell.replace(tzinfo=None) - datetime.min - (cell.utcoffset() or timedelta())
            return 1 + Fraction(moment // timedelta(microseconds=1), 86_400_000_000)
        if isinstance(cell, date):
            return cell.toordinal()
        parts = _parts(text_of(cell))
        readings = _readings(parts) if parts else {}
        if not parts or not readings:
            raise UnreadableCell("not a date", f"{quoted(cell)} is not a whole, valid date")
        if _is_open(parts):
            readings = {order: day for order, day in readings.items() if order in self._orders}
        if not readings and self._chosen:
            raise AmbiguousCell(f"{quoted(cell)} is not a date in the order {self._chosen}")
        if len(set(readings.values())) != 1:
            raise self._ambiguous(cell, readings)
        order, day = next(iter(readings.items()))
        if _is_open(parts) and not self._chosen and len(self._orders) == 1:
            self.notes["order"] = f"dates are read in the order {order}, the only one that fits all"
        if max(map(len, filter(str.isdigit, parts))) < 4:
            self.notes["century"] = "two-digit years are read as 1969 to 2068"
        return day.toordinal() + _clock(cell)

    def _ambiguous(self, cell: DataCell, readings: dict[str, date]) -> AmbiguousCell:
        """Make the error for a date such as 01/02/2020 whose order nothing settles."""
        if not readings:
            return AmbiguousCell(
                f"{quoted(cell)}: no one order of day and month fits all the dates"
            )
        days = " or ".join(dict.fromkeys(map(str, readings.values())))
        return AmbiguousCell(f"{quoted(cell)} is {days}; add --date-order {' or '.join(readings)}")


def _parts(cell: str) -> tuple[str, ...] | None:
    """Split a date such as 25FEB2020 or 2020-02-25 into its three parts, or return None."""
    text = _CLOCK.sub("", text_of(cell)).lower()
    found = _DATE.fullmatch(text) or re.fullmatch("([0-9]{4})([0-9]{2})([0-9]{2})", text)
    return found.groups() if found else None


def _is_open(parts: tuple[str, ...]) -> bool:
    """Whether the order has to be known. It has for 01/02/20, not for 2020-01-02 or 02JAN20."""
    return len(parts[0]) != 4 and all(map(str.isdigit, parts))


def _readings(parts: tuple[str, ...]) -> dict[str, date]:
    """Return the date that the parts give in each order in which they give one."""
    readings = {}
    for order in _ORDERS:
        part = dict(zip(order, parts, strict=True))
        if len(part["y"]) in (2, 4) and len(part["d"]) <= 2:
            with suppress(ValueError):
                readings[order] = date(_year(part["y"]), _month(part["m"]), int(part["d"]))
    if parts[1].isalpha() and "dmy" in readings:  # SAS and spreadsheets write 02-Jan-20.
        return {"dmy": readings["dmy"]}
    return readings


def _year(text: str) -> int:
    """Read a year. One of two digits lies from 1969 to 2068, as in POSIX."""
    return int(text) if len(text) == 4 else 1969 + (int(text) - 69) % 100


def _month(text: str) -> int:
    """Read a month from its number or from the start of its English name."""
    if text.isdigit():
        return int(text)
    return [name.startswith(text) for name in _MONTHS].index(True) + 1


def _clock(cell: DataCell) -> int | Fraction:
    """Return the cell's time of day as a part of a day, in UTC if it names an offset."""
    if not (found := _CLOCK.search(text_of(cell))):
        return 0
    hour, minute, second = int(found[1]), int(found[2]), Fraction(found[3] or 0)
    if hour > (12 if found[4] else 24) or minute > 59 or second > 60:
        raise UnreadableCell("not a date", f"{quoted(cell)} has no valid time of day")
    if found[4]:
        hour = hour % 12 + 12 * (found[4].lower() == "pm")
    if found[5]:
        minute -= int(found[5] + "1") * (60 * int(found[6]) + int(found[7] or 0))
    return (3600 * hour + 60 * minute + second) / 86_400

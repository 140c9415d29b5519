"""Read the numbers of a data file exactly, with either decimal mark."""

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    UnreadableCell,
    as_one_text,
    blank_texts,
    code_of,
    quoted,
    text_of,
)
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.shared.numerals import decimal_values

_AS_TEXT = re.compile(r"""^'|^="(.*)"$""")  # How spreadsheets keep a number as text.
_PLAIN_LINES = re.compile(r"(?:[0-9]{1,15}+(?:\.[0-9]{1,30}+)?+\n)*+")
_MOST_REMEMBERED = 20_000


def rounded_half_up(value: Fraction, decimals: int) -> Decimal:
    """Exactly, and with halves going up as they do in SAS, in spreadsheets and by hand."""
    return Decimal(f"{math.floor(value * 10**decimals + Fraction(1, 2))}e-{decimals}")


DataNumber = int | Decimal  # Exactly what the file says.


def decimal_readings(text: str) -> dict[str, Decimal]:
    """Return the text's value under each decimal mark, point or comma, that it could have."""
    values = decimal_values(_AS_TEXT.sub(r"\1", text))
    return {"point" if mark == "." else "comma": value for mark, value in values.items()}


def column_of_numbers(
    cells: Sequence[DataCell], choices: DataChoices, *, point_is_usual: bool
) -> list[DataNumber | None] | None:
    """Read a whole column, with None for missing. Return None unless all else is clear numbers."""
    blanks = blank_texts(choices.missing)
    present = [cell for cell in dict.fromkeys(cells) if code_of(cell) not in blanks]
    reader = DataNumberReader(choices.decimal, point_is_usual=point_is_usual)
    reader.learn(present)
    try:
        numbers = {cell: reader.read(cell) for cell in present}
    except (UnreadableCell, AmbiguousCell):
        return None
    return list(map(numbers.get, cells)) if numbers else None


class DataNumberReader:
    """Reads the numbers of one file. One such as 4,5 settles what its 1,234 and 1.234 mean."""

    def __init__(self, chosen: str | None, *, point_is_usual: bool) -> None:
        self._chosen = chosen
        self._usual = {"point"} if point_is_usual else set()
        self._seen: set[str] = set()
        self._wholes: dict[str, int] = {}  # Whole days come again and again.
        self.notes: dict[str, str] = {}

    def learn(self, cells: Collection[DataCell]) -> None:
        """Note which decimal marks these cells prove, before any of them is read."""
        text = as_one_text(cells)
        if "," not in text and ("." not in text or "point" in self._seen):
            return
        for cell in cells:
            if isinstance(cell, str) and (
                "," in cell or ("." in cell and "point" not in self._seen)
            ):
                values = decimal_readings(text_of(cell))
                if len(values) == 1:
                    self._seen.update(values)

    def read_plain(self, cells: Sequence[DataCell]) -> list[int] | list[Decimal] | None:
        """Read a long column of plain numbers quickly, or return None if it is not one."""
        if len(self._wholes) < _MOST_REMEMBERED:
            with suppress(KeyError):
                return list(map(self._wholes.__getitem__, cells))
        text = as_one_text(cells) + "\n"
        if text.count("\n") != len(cells) or not _PLAIN_LINES.fullmatch(text):
            return None
        if "." in text:
            return list(map(Decimal, cells)) if self._marks() == {"point"} else None
        wholes = list(map(int, cells))
        if len(self._wholes) < _MOST_REMEMBERED:
            self._wholes.update(zip(cells, wholes, strict=True))
        return wholes

    def read(self, cell: DataCell) -> DataNumber:
        """Return the cell's exact value, or raise UnreadableCell or AmbiguousCell."""
        if isinstance(cell, int | float | Decimal):
            value = Decimal(repr(cell) if isinstance(cell, float) else cell)
        elif isinstance(cell, str):
            value = self._read_text(text_of(cell))
        else:
            raise UnreadableCell("not a number", f"{quoted(cell)} is a date or a time of day")
        if not math.isfinite(value) or (value and not float(value)):
            raise UnreadableCell("out of range", f"{quoted(cell)} is too large or too small")
        return int(value) if value == value.to_integral_value() else value

    def _marks(self) -> set[str]:
        """Return the decimal marks in force: the user's, those seen, or the format's own."""
        return {self._chosen} if self._chosen else self._seen or self._usual

    def _read_text(self, text: str) -> Decimal:
        values = decimal_readings(text)
        if self._chosen and values and self._chosen not in values:
            raise AmbiguousCell(f"{quoted(text)} does not fit --decimal {self._chosen}")
        if not values:
            raise UnreadableCell("not a number", f"{quoted(text)} is not a number")
        if len(set(values.values())) == 1:
            return next(iter(values.values()))
        marks = self._marks()
        if len(marks) != 1 or ("," in text and not (self._chosen or self._seen)):
            raise AmbiguousCell(
                f"{quoted(text)} is {values['point']} or {values['comma']}; "
                "add --decimal point or --decimal comma"
            )
        value = values[next(iter(marks))]
        if not self._chosen and value == max(values.values(), key=abs):
            self.notes.setdefault("thousands", f"{text} is read as {value}; see --decimal")
        return value

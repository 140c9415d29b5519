"""Hold a data file once it is read: its table, its counts, and all that was left out or doubted."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from kmcheck.model.errors import InputError, InvalidData
from kmcheck.model.table import Table
from kmcheck.reading.data.choices import DataChoices

Count = int | Decimal  # A number of subjects, which a weight may make fractional.
DataTime = int | Decimal | Fraction  # A time, or a date as a number of days.


class JoinedFile(NamedTuple):
    """A file of --join, with the SHA-256 of its bytes."""

    file: str
    checksum: str


class DataOrigin(NamedTuple):
    """The files behind a data set, by their names as given and their SHA-256."""

    file: str
    checksum: str
    joined: tuple[JoinedFile, ...] = ()


@dataclass
class Tally:
    """The weighted counts of one group. `causes` splits the events by cause."""

    subjects: Count = 0
    censored: Count = 0
    causes: dict[int, Count] = field(default_factory=dict)

    @property
    def events(self) -> Count:
        return sum(self.causes.values())


@dataclass(frozen=True)
class DataSet:
    """A valid table, with an account of how it was made from the file.

    Unless `keep_rows` was chosen, `table` holds equal rows once, counted into `weight`.
    """

    table: Table
    file: str
    kind: str  # The format in words, such as "CSV" or "workbook, sheet Data".
    shape: str  # subjects, intervals or counts.
    checksum: str  # SHA-256 of the file's bytes.
    rows: int  # Rows of the file that went into the table.
    columns: dict[str, str]  # The file's column for each meaning.
    tallies: dict[str | None, Tally]  # By group; the key is None without groups.
    filtered: int  # Rows that `where` left out.
    dropped: dict[str, int]  # Rows that `drop_invalid` left out, by cause.
    notes: tuple[str, ...]
    warnings: tuple[str, ...]  # Reasons to think that the curve is not the one that is wanted.
    choices: DataChoices  # With what the file itself settled.
    time_unit: str | None  # Such as "months", if the flags or the file state it.
    unit: str = "row"  # What a place in this format is called.
    lines: Sequence[int] = ()  # The place of each row of `table`, unless the table is very long.
    joined: tuple[JoinedFile, ...] = ()

    def refusal(self, error: InvalidData) -> InputError:
        """Turn an estimator's complaint about a row of `table` into one about the file's line."""
        places = []
        if error.row is not None and self.lines:
            places.append(f"{self.unit} {self.lines[error.row]}")
        if error.column:
            places.append(f"column {self.columns.get(error.column, error.column)}")
        return InputError(self.file, ", ".join(places), error.cause)

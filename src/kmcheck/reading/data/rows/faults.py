"""Record what is wrong with the rows that cannot be used, and how many of them there are."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from kmcheck.model.table import Table


class RowFault(NamedTuple):
    """Why a row cannot be used. `kind` is the cause without the value, for counting."""

    role: str | None
    kind: str
    cause: str
    legible: bool = False  # A person could read it, as with "12 months", so it is to be corrected.


NO_ENDPOINT = RowFault("time", "neither a time nor a status", "the value is missing")


@dataclass
class ConvertedRows:
    """Rows whose cells have been read as values, with the first fault of each faulty row."""

    table: Table = field(default_factory=dict)
    faults: dict[int, RowFault] = field(default_factory=dict)  # By row; such a row has None in it.

    def add(self, row: int, fault: RowFault) -> None:
        self.faults.setdefault(row, fault)


class FaultyRow(NamedTuple):
    """A fault with its place in the file."""

    line: int
    place: str
    fault: RowFault


@dataclass
class LostRows:
    """Counts the rows that are kept and lost, so that one can tell if dropping them would bias.

    The counts are by outcome: True is an event, False censored and None not known.
    """

    kept: Counter[bool | None] = field(default_factory=Counter)
    lost: Counter[bool | None] = field(default_factory=Counter)  # Not those without an endpoint.
    blank: int = 0  # Those, unless the kind of file is known to have them.
    by_cause: dict[str, int] = field(default_factory=dict)
    legible: bool = False
    first: FaultyRow | None = None  # The first row that only --drop-invalid may drop.

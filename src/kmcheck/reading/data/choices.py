"""Hold what the user says about a data file: which columns mean what, and which rows count.

Each choice is at once a flag of the commands, a keyword of the Python functions, and a key beside a
case's `file`.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import date
from fractions import Fraction
from typing import Any

from kmcheck.model.errors import KmcheckError
from kmcheck.reading.shared.refusal import Advice, flag

DAYS_IN = {
    "days": "1",
    "weeks": "7",
    "months": "30.4375",
    "quarters": "91.3125",
    "half-years": "182.625",
    "years": "365.25",
}
_ISO_DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}"
_BOUND = rf"{_ISO_DATE}|[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{{1,3}})?"
_COMPARISON = re.compile(rf"([^=<>≤≥]+)(<=|>=|<|>|≤|≥)\s*({_BOUND})\s*")
_MATCH = re.compile(r"(.+?)(!=|==?)(.*)", re.DOTALL)
_HALF_A_COMPARISON = re.compile("[^<>]+[<>]")  # What stands before the = of AGE>=old.
_SAME_SIGN = {"==": "=", "≤": "<=", "≥": ">="}
_STATUS = ("event", "censor", "event_value", "censored_value")
_EXCLUDES = {
    "entry": ("entry_date",),
    "event": ("censor",),
    "all_events": (*_STATUS, "censored", "last_contact"),
    "alive": (*_STATUS, "censored", "weight", "entry", "start_date", "group_column"),
    "group_column": ("group", "event", "censor"),
}


def _choice(meaning: str, value: str = "COL", default: Any = None, among: str = "") -> Any:
    """Declare a choice with its help text, a placeholder for its value, and the allowed values."""
    metadata = {"meaning": meaning, "value": value, "among": among.split()}
    return field(default=default, metadata=metadata)


@dataclass(frozen=True)
class RowCondition:
    """One --where. With <, <=, > or >=, the value is a number or a date such as 2024-01-31."""

    column: str
    value: str
    operator: str

    @classmethod
    def parse(cls, text: str) -> "RowCondition":
        """Read AGE>=65 as a comparison, and AGEGR1=>=65 as a match with the text ">=65"."""
        if found := _COMPARISON.fullmatch(text):
            condition = cls(found[1].strip(), found[3], _SAME_SIGN.get(found[2], found[2]))
            condition.day()
            return condition
        found = _MATCH.fullmatch(text)
        if not found or _HALF_A_COMPARISON.fullmatch(found[1]):
            raise KmcheckError(
                "--where takes COLUMN=VALUE, COLUMN!=VALUE, or a comparison with one number or "
                f"date, such as 'AGE>=65' or 'ADT<2024-01-31' in quotes, not {text!r}"
            )
        return cls(found[1].strip(), found[3].strip(), _SAME_SIGN.get(found[2], found[2]))

    def day(self) -> date | None:
        """Return the value as a date, if it is written as one."""
        try:
            return date.fromisoformat(self.value) if re.fullmatch(_ISO_DATE, self.value) else None
        except ValueError:
            raise KmcheckError(f"in --where, {self.value} is not a valid date") from None


@dataclass(frozen=True)
class DataChoices:
    """Which columns mean what. The defaults read a file whose columns have the usual names."""

    time: str | None = _choice("Time of the event or censoring.")
    event: str | None = _choice("1 for an event, 0 for censored.")
    censor: str | None = _choice("0 for an event, above 0 for censored, as ADaM's CNSR.")
    event_value: tuple[str, ...] = _choice("A code that means an event. Repeatable.", "CODE", ())
    censored_value: tuple[str, ...] = _choice("A code that means censored. Repeatable.", "CODE", ())
    all_events: bool = _choice("There is no status, as nobody is censored.", default=False)
    last_contact: str | None = _choice("Time or date for the censored, where theirs is empty.")
    entry: str | None = _choice("Time of delayed entry.")
    weight: str | None = _choice("How many subjects a row stands for.")
    group: str | None = _choice("Estimate each group alone.")
    group_column: tuple[str, ...] = _choice("One group's own column. Repeatable.", default=())
    fill_down: tuple[str, ...] = _choice(
        "Empty cells repeat the one above. Repeatable.", default=()
    )
    stratum: tuple[str, ...] = _choice("Strata, for comparisons. Repeatable.", default=())
    id: str | None = _choice("Subject id, checked for overlapping follow-up.")
    allow_repeated_ids: bool = _choice("Count rows that share an id as separate.", default=False)
    drop_duplicates: bool = _choice("Count a subject's equal rows once.", default=False)
    where: tuple[str, ...] = _choice(
        "Keep matching rows; also != < <= > >=. Repeatable.", "COL=VALUE", ()
    )
    join: tuple[str, ...] = _choice(
        "Add the columns of a file such as ADSL, by subject id. Repeatable.", "FILE", ()
    )
    drop_invalid: bool = _choice("Drop and count missing or impossible rows.", default=False)
    missing: tuple[str, ...] = _choice(
        "What means missing, in place of NA and its kin.", "TEXT", ()
    )
    start_date: str | None = _choice("Date at which time is 0.")
    end_date: str | None = _choice("Date of the event or censoring.")
    entry_date: str | None = _choice("Date of delayed entry.")
    cutoff_date: str | None = _choice("Censor open and later end dates on this day.", "DATE")
    dates_in: str | None = _choice("What dates that are numbers count.", among=" ".join(DAYS_IN))
    date_order: str | None = _choice("How to read 01/02/03.", among="dmy mdy ymd")
    add_day: bool = _choice("Time is end date - start date + 1.", default=False)
    unit: str | None = _choice("Turn days into weeks, months, years or units of N days.", "UNIT")
    round_times: int | None = _choice("Round times to N decimals before the fit.", "N")
    left: str | None = _choice("Interval data: the event is after this time.")
    right: str | None = _choice("Interval data: the event is at or before this time.")
    latest: str | None = _choice("Interval data: right-truncation time.")
    open_end: tuple[str, ...] = _choice("A right end that means none, such as 999.", "TEXT", ())
    start: str | None = _choice("Counts: start of the interval.")
    end: str | None = _choice("Counts: end of the interval.")
    events: str | None = _choice("Counts: number of events.")
    censored: str | None = _choice("Counts: number censored.")
    entering: str | None = _choice("Counts: number at risk at the start.")
    alive: str | None = _choice("Census: number still alive at each time.")
    sheet: str | None = _choice("Sheet of a workbook, or data frame of an R file.", "NAME")
    decimal: str | None = _choice("How to read 1,234 and 1.234.", among="point comma")
    encoding: str | None = _choice("Text encoding, if not Unicode or Windows-1252.", "NAME")

    # These are not flags.
    drop_blank: bool = False  # Rows with neither a time nor a status are dropped and counted.
    causes: bool = False  # Events may be the competing causes 1, 2, ….
    keep_rows: bool = False  # One row for each of the file's, in its order and with its id.
    selects_by_words: bool = False  # An audit goes on to choose rows by the words of a document.
    keep_weighted_rows: bool = False  # Rows are not merged if they have weights of their own.

    def __post_init__(self) -> None:
        """Refuse choices that contradict each other, before any file is opened."""
        for choice in fields(self):
            among, value = choice.metadata.get("among"), getattr(self, choice.name)
            if among and value not in (None, *among):
                raise KmcheckError(f"{flag(choice.name)} is one of {', '.join(among)}")
        if self.round_times is not None and not 0 <= self.round_times <= 15:
            raise KmcheckError("--round-times takes a number of decimals from 0 to 15")
        given = self.given()
        for name in ("add_day", "entry_date", "cutoff_date", "dates_in"):
            if name in given and not self.start_date:
                raise KmcheckError(f"{flag(name)} needs --start-date and --end-date")
        for name, others in _EXCLUDES.items():
            for other in others:
                if name in given and other in given:
                    raise KmcheckError(f"give {flag(name)} or {flag(other)}, not both")
        if self.add_day and self.dates_in not in (None, "days"):
            raise KmcheckError(f"--add-day is for dates in days, and these count {self.dates_in}")
        self.conditions()
        self.time_divisor()

    @classmethod
    def from_mapping(cls, given: Mapping[str, Any]) -> "DataChoices":
        """Make choices from text, as a case file has them. Keys are the flags, with - or _."""
        defaults = {choice.name: choice.default for choice in fields(cls)}
        values = {}
        for key, value in given.items():
            name = key.replace("-", "_")
            if name not in defaults:
                raise KmcheckError(f"{key} is not a data choice; there are {', '.join(defaults)}")
            values[name] = _typed(name, value, defaults[name])
        return cls(**values)

    def given(self) -> dict[str, Any]:
        """Return the choices that differ from their defaults, ready for JSON."""
        values = {
            choice.name: getattr(self, choice.name)
            for choice in fields(self)
            if choice.metadata and getattr(self, choice.name) != choice.default
        }
        if len(self.stratum) == 1:
            values["stratum"] = self.stratum[0]
        return {name: list(v) if isinstance(v, tuple) else v for name, v in values.items()}

    def conditions(self) -> list[RowCondition]:
        """Return the conditions of --where."""
        return [RowCondition.parse(text) for text in self.where]

    def has_open_ends(self) -> bool:
        """Whether a subject without an event may have no time of its own."""
        return bool(self.last_contact or self.cutoff_date)

    def implies_status(self) -> bool:
        """Whether the flags tell events from censorings, so that no status column is needed."""
        return self.all_events or self.has_open_ends()

    def time_divisor(self) -> Fraction:
        """Return how many of the file's units of time make one of the result's."""
        own = self.dates_in or "days"
        unit = (self.unit or own).lower()
        days = DAYS_IN.get(unit, unit)
        if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,15})?", days) or not Fraction(days):
            raise KmcheckError(f"--unit is {', '.join(DAYS_IN)} or a number of days, not {unit!r}")
        return Fraction(days) / Fraction(DAYS_IN[own])


def with_advice(choices: DataChoices, advice: Advice) -> DataChoices:
    """Return the choices as if the advice were typed after the flags that were given."""
    added = {
        name: getattr(choices, name) + value if isinstance(value, tuple) else value
        for name, value in advice.items()
    }
    return replace(choices, **added)


def _typed(name: str, value: Any, default: Any) -> Any:
    """Convert a value from a case file or from Python to the type of the choice's default."""
    if isinstance(default, tuple):
        return tuple(map(str, value if isinstance(value, list | tuple) else [value]))
    if isinstance(value, list | tuple | Mapping):
        raise KmcheckError(f"{name} takes one value")
    text = str(value)
    if isinstance(default, bool):
        if text.lower() not in ("true", "false"):
            raise KmcheckError(f"{name} is true or false, not {text!r}")
        return text.lower() == "true"
    if name == "round_times":
        if not re.fullmatch("[0-9]{1,2}", text):
            raise KmcheckError(f"{name} is a number of decimals, not {text!r}")
        return int(text)
    return text

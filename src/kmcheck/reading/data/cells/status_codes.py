"""What the codes in an event column mean. Nothing is guessed."""

import re
from collections.abc import Iterable

from kmcheck.model.errors import KmcheckError
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    code_of,
    first_few,
    missing_value,
    quoted,
    status_blanks,
    text_of,
)
from kmcheck.reading.data.cells.value_labels import ValueLabels
from kmcheck.reading.data.choices import DataChoices

_TRUTHS = {"true": 1, "yes": 1, "y": 1, "t": 1, "false": 0, "no": 0, "n": 0, "f": 0}
_WHOLE = re.compile("[0-9]{1,9}")
_NUMBERED = re.compile(r"([01]): ?\D.*")  # As cBioPortal writes 1:DECEASED.


class UnclearCode(AmbiguousCell):
    """Nothing says whether this code is an event."""


def flag_value(code: str) -> int | None:
    """The number that a code is, or stands for as true and false do."""
    if numbered := _NUMBERED.fullmatch(code):
        value = int(numbered[1])
        return value if column_names.means_event(code) in (None, bool(value)) else None
    return int(code) if _WHOLE.fullmatch(code) else _TRUTHS.get(code)


def are_flags(codes: Iterable[str]) -> bool:
    values = set(map(flag_value, codes))
    return bool(values) and values <= {0, 1}


class StatusReader:
    """Turns codes into 0 for censored and 1 for an event, or into the number of a cause."""

    def __init__(self, choices: DataChoices, column: str, labels: ValueLabels) -> None:
        self._choices, self._column, self._labels = choices, column, labels
        events = [labels.codes(value) for value in choices.event_value]
        censored = [code for value in choices.censored_value for code in labels.codes(value)]
        causes = _causes(events, choices.causes)
        if both := causes.keys() & censored:
            raise KmcheckError(f"{min(both)} is given as --event-value and as --censored-value")
        self._named = dict.fromkeys(censored, 0) | causes
        self._missing = status_blanks(choices.missing) - self._named.keys()
        self._seen: dict[str, str] = {}
        self._meanings: dict[str, int] = {}

    def learn(self, cells: Iterable[DataCell]) -> None:
        for cell in cells:
            if (code := code_of(cell)) not in self._missing:
                self._seen.setdefault(code, text_of(cell) or "an empty cell")

    def read(self, cell: DataCell) -> int:
        code = code_of(cell)
        if code in self._missing:
            raise missing_value(cell)
        meaning = self._by_name(code) if self._named else self._by_custom(code)
        if meaning is None:
            named = "named by --event-value or --censored-value"
            known = named if self._named else "0/1, true/false or yes/no"
            raise UnclearCode(f"{quoted(cell)} is not {known}")
        self._meanings[code] = meaning
        return meaning

    def notes(self) -> list[str]:
        """The coding as it was understood, wherever that is not plain."""
        notes = []
        if self._named or self._labels:
            notes.append(f"in column {self._column}, {self._told(self._meanings)}")
        if unseen := [code for code in self._named if code not in self._seen]:
            notes.append(f"column {self._column} never holds {first_few(unseen)}")
        return notes

    def warnings(self) -> list[str]:
        """Where the words of the file speak against the way in which it was read."""
        said = {code: column_names.means_event(self._shown(code)) for code in self._meanings}
        events = [code for code, meaning in self._meanings.items() if meaning]
        if any(said[code] is False for code in events):
            return [f"the curve may be inverted: in {self._column}, {self._told(said)}"]
        by_custom = not (self._named or self._choices.censor or any(said.values()))
        if by_custom and column_names.says_spared(self._column):
            return [f"1 in {self._column} is read as an event; if censored, use --censor"]
        if self._meanings and not events:
            return [f"no row is an event: in {self._column}, {self._told(said)}"]
        return []

    def _by_custom(self, code: str) -> int | None:
        value = flag_value(code)
        if value is None:
            return None
        if self._choices.censor:
            return int(value == 0)
        return value if value <= 1 or self._choices.causes else None

    def _by_name(self, code: str) -> int | None:
        """Where only one side was named, a single other code is the other side."""
        if code in self._named:
            return self._named[code]
        both_named = self._choices.event_value and self._choices.censored_value
        if both_named or len(self._seen.keys() - self._named.keys()) > 1:
            return None
        return 0 if self._choices.event_value else 1

    def _told(self, codes: Iterable[str]) -> str:
        return ", ".join(f"{self._shown(code)} is {self._in_words(code)}" for code in sorted(codes))

    def _shown(self, code: str) -> str:
        text = code if _WHOLE.fullmatch(code) else self._seen[code]
        return f"{text} ({label})" if (label := self._labels.label(code)) else text

    def _in_words(self, code: str) -> str:
        if not self._meanings[code]:
            return "censored"
        return f"cause {self._meanings[code]}" if self._choices.causes else "an event"


def _causes(named: list[list[str]], competing: bool) -> dict[str, int]:
    """Causes keep their own numbers if they have them, and are otherwise numbered in order."""
    codes = [code for some in named for code in some]
    if not competing:
        return dict.fromkeys(codes, 1)
    if all(_WHOLE.fullmatch(code) and int(code) for code in codes):
        return {code: int(code) for code in codes}
    return {code: number for number, code in enumerate(dict.fromkeys(codes), start=1)}

"""Read the codes of a status column as events and censorings. Nothing is guessed."""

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
from kmcheck.reading.shared.refusal import as_flags

_TRUTHS = {"true": 1, "yes": 1, "y": 1, "t": 1, "false": 0, "no": 0, "n": 0, "f": 0}
_WHOLE = re.compile("[0-9]{1,9}")
_NUMBERED = re.compile(r"([01]): ?\D.*")  # As cBioPortal writes 1:DECEASED.


class UnclearCode(AmbiguousCell):
    """Nothing says whether this code is an event."""


def flag_value(code: str) -> int | None:
    """Return the number that a code is or stands for: 1 for `1`, `yes` and `1:DECEASED`."""
    if numbered := _NUMBERED.fullmatch(code):
        value = int(numbered[1])
        return value if column_names.means_event(code) in (None, bool(value)) else None
    return int(code) if _WHOLE.fullmatch(code) else _TRUTHS.get(code)


def are_flags(codes: Iterable[str]) -> bool:
    """Whether there are codes, and each is or stands for 0 or 1."""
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
        """Note which codes the column holds, before any of them is read."""
        for cell in cells:
            if (code := code_of(cell)) not in self._missing:
                self._seen.setdefault(code, text_of(cell) or "an empty cell")

    def read(self, cell: DataCell) -> int:
        """Return 0 for censored, or else the event's cause. Raise UnclearCode if nothing says."""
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
        """Tell the coding as it was understood, wherever that is not plain."""
        notes = []
        if self._named or self._labels:
            notes.append(f"in column {self._column}, {self._told(self._meanings)}")
        if unseen := [code for code in self._named if code not in self._seen]:
            notes.append(f"column {self._column} never holds {first_few(unseen)}")
        return notes

    def warnings(self) -> list[str]:
        """Warn where the words of the file speak against the way in which it was read."""
        said = {code: column_names.means_event(self._shown(code)) for code in self._meanings}
        events = [code for code, meaning in self._meanings.items() if meaning]
        spared = [code for code in events if said[code] is False]
        # Among causes 0 is rightly censored, and "4 (Lost to follow-up)" is one more censoring.
        is_inverted = any(said[code] for code in said if code not in events)
        if spared and self._choices.causes and not self._named and not is_inverted:
            advice = as_flags({"censored_value": tuple(spared)})
            return [f"in {self._column}, {self._told(spared)}; if it means censored, add {advice}"]
        if spared:
            return [f"the curve may be inverted: in {self._column}, {self._told(said)}"]
        by_custom = not (self._named or self._choices.censor or any(said.values()))
        if by_custom and column_names.says_spared(self._column):
            return [f"1 in {self._column} is read as an event; if censored, use --censor"]
        if self._meanings and not events:
            return [f"no row is an event: in {self._column}, {self._told(said)}"]
        return []

    def _by_custom(self, code: str) -> int | None:
        """Read a code that no flag names: 1 is an event, or with --censor 0 is."""
        value = flag_value(code)
        if value is None:
            return None
        if self._choices.censor:
            return int(value == 0)
        return value if value <= 1 or self._choices.causes else None

    def _by_name(self, code: str) -> int | None:
        """Read a code by the flags. If they name one side, a single other code is the other.

        Where they name only censorings, competing causes keep their numbers, and 0 is censored.
        """
        if code in self._named:
            return self._named[code]
        both_named = self._choices.event_value and self._choices.censored_value
        if both_named:
            return None
        if len(self._seen.keys() - self._named.keys()) > 1:
            are_causes = self._choices.causes and not self._choices.event_value
            return self._by_custom(code) if are_causes else None
        return 0 if self._choices.event_value else 1

    def _told(self, codes: Iterable[str]) -> str:
        """Say what each code was read as, such as "1 (Alive) is censored"."""
        return ", ".join(f"{self._shown(code)} is {self._in_words(code)}" for code in sorted(codes))

    def _shown(self, code: str) -> str:
        text = code if _WHOLE.fullmatch(code) else self._seen[code]
        return f"{text} ({label})" if (label := self._labels.label(code)) else text

    def _in_words(self, code: str) -> str:
        if not self._meanings[code]:
            return "censored"
        return f"cause {self._meanings[code]}" if self._choices.causes else "an event"


def _causes(named: list[list[str]], competing: bool) -> dict[str, int]:
    """Number the causes that --event-value names. Numbers stay, and words count in order."""
    codes = [code for some in named for code in some]
    if not competing:
        return dict.fromkeys(codes, 1)
    if all(_WHOLE.fullmatch(code) and int(code) for code in codes):
        return {code: int(code) for code in codes}
    return {code: number for number, code in enumerate(dict.fromkeys(codes), start=1)}

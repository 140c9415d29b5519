"""What judging a check group gives."""

import re
from base64 import b64encode
from dataclasses import dataclass, field
from hashlib import sha256

from kmcheck.adapters.protocol import Answer
from kmcheck.adapters.supervisor import GIVEN_UP
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.input import Input
from kmcheck.model.text import listed, show
from kmcheck.run.comparing.differences import NO_ROW, TWO_ROWS, CellDifference
from kmcheck.run.comparing.series import split_into_series
from kmcheck.run.session import Observation
from kmcheck.run.suite.check_group import CheckGroup

VERDICTS = ("pass", "convention", "warning", "fail", "error", "unsupported")
NO_VALUE = "the reference has no value"
_MARK = 2  # Characters.
# Columns that cannot be a subject's time or weight, as a median or a count can.
_SHARES = ("survival", "survival_end", "failure", "incidence", "q", "p_value")


@dataclass(frozen=True, eq=False)
class Failure:
    input: Input
    answer: Answer
    differences: tuple[CellDifference, ...] = ()
    violation: str = ""  # Of an invariant, or of a case's own numbers.
    suspects: tuple[Observation, ...] = ()  # The answers that an invariant was broken on.

    @property
    def verdict(self) -> str:
        return "error" if self.answer.kind in ("error", "broken") else "fail"

    @property
    def kind(self) -> str:
        if self.answer.kind == "table":
            return "wrong value"
        if self.answer.kind == "broken":
            return "no answer"
        return "crash" if self.answer.crashed else "refusal"

    @property
    def message(self) -> str:
        if self.differences:
            first = self.differences[0]
            return first.told(self.input) + self._remark(first)
        if self.answer.kind == "rejected" and not self.answer.crashed:
            return f"rejected valid input: {self.answer.message}"
        return self.violation or self.answer.message

    @property
    def repeats_a_row(self) -> bool:
        return bool(self.differences) and self.differences[0].got == TWO_ROWS

    def _remark(self, first: CellDifference) -> str:
        """A further line, where it is not a value that is wrong but the rows."""
        estimator, key = self.input.estimator, self.input.estimator.key[-1]
        keys = list(dict.fromkeys(map(show, (self.answer.table or {}).get(key, ()))))
        if first.got == NO_ROW and keys and not estimator.starts:
            return f"\nit has rows for {key} {listed(keys[:6])}"
        return self._rows_of(first) if self.repeats_a_row else ""

    def _rows_of(self, repeated: CellDifference) -> str:
        """The rows that share a key, and what to do about them."""
        known = [repeated.key] if isinstance(repeated.key, int | float) else []
        series = split_into_series(self.input.estimator, self.answer.table or {}, known)[
            repeated.label
        ]
        rows = series.twice.get(repeated.key, [])
        values = listed([show(row[repeated.column]) for row in rows[:6]])
        key = self.input.estimator.key[-1]
        which = ", with the values after all that happens then" * bool(self.input.estimator.starts)
        return f"\nits rows there have {repeated.column} {values}; keep one for each {key}{which}"

    @property
    def discreet_message(self) -> str:
        """Without the times and messages, which may give a subject away."""
        if self.differences:
            first = self.differences[0]
            if first.column in _SHARES and all(map(_is_share, (first.got, first.expected))):
                return "{}: got {}, expected {}".format(first.column, *first.values())
            return f"{first.column}: wrong values (they may be a subject's, and are hidden)"
        if GIVEN_UP in self.answer.message:
            return GIVEN_UP
        what = {"table": "wrong values", "rejected": "rejected valid input"}
        return (
            f"{what.get(self.answer.kind, 'an error')} (the details may quote rows, and are hidden)"
        )

    @property
    def essence(self) -> tuple[object, ...]:
        """The input and what is wrong, without float noise or an exception's words."""
        wrong = [(*one[:3], _coarsely(one.got)) for one in self.differences]
        return self.input.key, self.answer.kind, self.violation, wrong

    @property
    def mark(self) -> str:
        return b64encode(sha256(ascii(self.essence).encode()).digest()).decode()[:_MARK]

    def is_among(self, marks: str) -> bool:
        return self.mark in {marks[at : at + _MARK] for at in range(0, len(marks), _MARK)}

    @property
    def symptom(self) -> str:
        """The kind of answer, and its message without the numbers that vary with the input."""
        first_line = self.answer.message.strip().partition("\n")[0]
        return f"{self.answer.kind} {re.sub(r'[-+.e]*[0-9][-+.,e0-9 ]*', '', first_line)[:80]}"


@dataclass
class CheckOutcome:
    check_group: CheckGroup
    column_group: ColumnGroup | None
    verdict: str = "unsupported"
    message: str = ""
    cause: str | None = None  # Of the failure that `message` tells.
    judged: list[Input] = field(default_factory=list)
    refused: list[Input] = field(default_factory=list)  # Of those, as the specification allows.
    too_slow: bool = False  # For some input, which was then not checked.
    has_no_answer: bool = False  # None of its inputs has one, so no program could be checked.
    columns: set[str] = field(default_factory=set)
    digits: float | None = None
    conventions: list[str] = field(default_factory=list)  # Those it agrees under.
    failures: list[Failure] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.check_group.result_id(self.column_group)

    @property
    def inputs(self) -> int:
        return len(self.judged)

    @property
    def is_of_the_estimate(self) -> bool:
        return (
            self.column_group is not None
            and self.column_group == self.check_group.estimator.column_groups[0]
        )

    @property
    def discreet_message(self) -> str:
        """Without anything that may give a subject away."""
        if self.failures:
            return self.failures[0].discreet_message
        if self.verdict == "warning":
            return "did not reject invalid input"
        # The reference's reason may name a time or a group. The session drops the program's.
        return "".join(self.message.partition(NO_VALUE)[:2])

    def failed(self) -> "CheckOutcome":
        """Takes its verdict and message from its smallest failure, errors first."""
        self.failures.sort(key=lambda one: (one.verdict != "error", one.input.size))
        self.verdict, self.message = self.failures[0].verdict, self.failures[0].message
        return self

    def digest(self) -> str:
        """Changes when any wrong value does, beyond float noise."""
        return sha256(ascii([one.essence for one in self.failures]).encode()).hexdigest()[:12]

    def marks(self) -> str:
        """They tell which of several inputs has changed. The digest tells whether any has."""
        return "".join(one.mark for one in self.failures) if self.inputs > 1 else ""


def _is_share(value: object) -> bool:
    return not isinstance(value, int | float) or 0 <= value <= 1


def _coarsely(value: object) -> object:
    return f"{round(value, 12) + 0.0:.6g}" if isinstance(value, int | float) else value

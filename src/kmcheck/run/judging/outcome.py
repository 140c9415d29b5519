"""The outcome of one check, and the failures of single inputs that it holds."""

import re
from base64 import b64encode
from dataclasses import dataclass, field
from enum import Enum, auto
from hashlib import sha256
from typing import Literal, NamedTuple, get_args

from kmcheck.adapters.protocol import Answer
from kmcheck.adapters.supervisor import GIVEN_UP
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.input import Input
from kmcheck.model.text import listed, show
from kmcheck.run.comparing.differences import NO_ROW, TWO_ROWS, CellDifference
from kmcheck.run.comparing.series import split_into_series
from kmcheck.run.session import Observation
from kmcheck.run.suite.check_group import CheckGroup

CheckVerdict = Literal["pass", "convention", "warning", "fail", "error", "unsupported"]
FailureKind = Literal["wrong value", "crash", "refusal", "no answer"]
VERDICTS: tuple[CheckVerdict, ...] = get_args(CheckVerdict)
AGREEING = ("pass", "convention")

# Baselines store marks and digests, so neither these lengths nor `Failure.essence` may change.
_MARK_LENGTH = 2
_DIGEST_LENGTH = 12
_MOST_ROWS_LISTED = 6
_LONGEST_SYMPTOM = 80
_NUMBERS = re.compile(r"[-+.e]*[0-9][-+.,e0-9 ]*")
# Columns whose values cannot be a subject's time or weight, as a median or a count can.
_PROBABILITIES = ("survival", "survival_end", "failure", "incidence", "q", "p_value")


class StateKind(Enum):
    """A way in which a call does more than turn its input into an answer, and that in words."""

    CHANGES_ARGUMENTS = "it changes its arguments"
    EARLIER_CALLS = "its answer depends on earlier calls"
    CHANCE = "its answer changes from one process to the next"
    UNSTEADY = "it gives different answers to the same call"  # It is not known which of the two.


class StateFault(NamedTuple):
    """What it takes, besides the input, to show a failure that comes from state."""

    kind: StateKind
    earlier: tuple[Observation, ...] = ()  # The fewest calls after which the answer changes.
    lead_ups: tuple[tuple[Observation, ...], ...] = ()  # All calls up to each of two answers.
    changed: tuple[str, ...] = ()  # The arguments that were changed.
    container: str | None = None  # What they came in, unless in lists.


@dataclass(frozen=True, eq=False)
class Failure:
    """One input on which the implementation was wrong, with its answer."""

    input: Input
    answer: Answer
    differences: tuple[CellDifference, ...] = ()
    violation: str = ""  # How an invariant, or a number in a user's case, does not hold.
    suspects: tuple[Observation, ...] = ()  # The answers that an invariant was broken on.
    state: StateFault | None = None

    @property
    def seen(self) -> Observation:
        return Observation(self.input, self.answer)

    @property
    def verdict(self) -> CheckVerdict:
        return "error" if self.answer.kind in ("error", "broken") else "fail"

    @property
    def kind(self) -> FailureKind:
        if self.answer.kind == "table":
            return "wrong value"
        if self.answer.kind == "broken":
            return "no answer"
        return "crash" if self.answer.crashed else "refusal"

    @property
    def repeats_a_row(self) -> bool:
        """Whether its fault is to give different rows for one time."""
        return bool(self.differences) and self.differences[0].got == TWO_ROWS

    @property
    def message(self) -> str:
        """What is wrong, in a line. A second line follows where the rows are at fault."""
        if self.state:
            return self.violation
        if self.differences:
            first = self.differences[0]
            return first.told(self.input) + self._remark_on_rows(first)
        if self.answer.kind == "rejected" and not self.answer.crashed:
            return f"rejected valid input: {self.answer.message}"
        return self.violation or self.answer.message

    def _remark_on_rows(self, first: CellDifference) -> str:
        estimator, table = self.input.estimator, self.answer.table or {}
        key_column = estimator.key[-1]
        keys = list(dict.fromkeys(map(show, table.get(key_column, ()))))
        if first.got == NO_ROW and keys and not estimator.starts:
            return f"\nit has rows for {key_column} {listed(keys[:_MOST_ROWS_LISTED])}"
        if not self.repeats_a_row:
            return ""
        known = [first.key] if isinstance(first.key, int | float) else []
        rows = split_into_series(estimator, table, known)[first.label].twice.get(first.key, [])
        values = listed([show(row[first.column]) for row in rows[:_MOST_ROWS_LISTED]])
        advice = f"keep one for each {key_column}"
        if estimator.starts:
            advice += ", with the values after all that happens then"
        return f"\nits rows there have {first.column} {values}; {advice}"

    @property
    def message_without_rows(self) -> str:
        """The message for --hide-rows, without times, counts or the program's own words."""
        if self.state:
            return self.state.kind.value
        if self.differences:
            first = self.differences[0]
            values = (first.got, first.expected)
            if first.column in _PROBABILITIES and all(map(_could_be_a_probability, values)):
                return "{}: got {}, expected {}".format(first.column, *first.values())
            return f"{first.column}: wrong values (they may be a subject's, and are hidden)"
        if self.answer.given_up:
            return GIVEN_UP
        what = {"table": "wrong values", "rejected": "rejected valid input"}.get(self.answer.kind)
        return f"{what or 'an error'} (the details may quote rows, and are hidden)"

    @property
    def essence(self) -> tuple[object, ...]:
        """The input and what is wrong, without float noise or an exception's words."""
        wrong = [
            (cell.column, cell.label, cell.key, _to_six_digits(cell.got))
            for cell in self.differences
        ]
        return self.input.key, self.answer.kind, self.violation, wrong

    @property
    def mark(self) -> str:
        """A very short hash of the essence."""
        return b64encode(sha256(ascii(self.essence).encode()).digest()).decode()[:_MARK_LENGTH]

    def is_among(self, marks: str) -> bool:
        """Tell whether a baseline's marks for a check include this very failure."""
        starts = range(0, len(marks), _MARK_LENGTH)
        return self.mark in {marks[start : start + _MARK_LENGTH] for start in starts}

    @property
    def symptom(self) -> str:
        """A key that is equal for two failures which look alike.

        The protocol tells nothing of an exception but its words. "index 3 is out of bounds" and
        "index 7 is out of bounds" are one symptom, and all wrong tables are one.
        """
        first_line = self.answer.message.strip().partition("\n")[0]
        return f"{self.answer.kind} {_NUMBERS.sub('', first_line)[:_LONGEST_SYMPTOM]}"


class GapKind(Enum):
    """Why an input, or a whole check, shows nothing of the implementation."""

    LACKS_FEATURE = auto()  # It has the estimator, but not this column, option or choice.
    NEEDS_LIVE_PROGRAM = auto()  # An invariant cannot be asked of a batch.
    NO_RIGHT_ANSWER = auto()  # No program could be held to a number on these data.
    OTHER = auto()


class CheckGap(NamedTuple):
    """A reason why something was not checked."""

    kind: GapKind
    reason: str
    detail: str = ""  # More about it, which may name a time or a group.

    @classmethod
    def of_unsupported(cls, answer: Answer, otherwise: str) -> "CheckGap":
        """Make the gap that an `unsupported` answer leaves."""
        kind = GapKind.LACKS_FEATURE if answer.lacks_feature else GapKind.OTHER
        return cls(kind, answer.message or otherwise)


@dataclass
class CheckOutcome:
    """The verdict on one check: some columns of the answers to a group's inputs, or a property."""

    check_group: CheckGroup
    column_group: ColumnGroup | None
    verdict: CheckVerdict = "unsupported"
    message: str = ""
    message_without_rows: str = ""  # For --hide-rows.
    gap: GapKind | None = None  # Set if the verdict is "unsupported".
    cause: str | None = None  # Of the failure that `message` tells. The diagnosis sets it.
    judged: list[Input] = field(default_factory=list)
    refused: list[Input] = field(default_factory=list)  # Of those, as the specification allows.
    failures: list[Failure] = field(default_factory=list)
    too_slow: bool = False  # For some input, which was then not checked.
    columns: set[str] = field(default_factory=set)  # Those that were compared.
    digits: float | None = None  # The fewest correct ones in an answer that agreed.
    conventions: list[str] = field(default_factory=list)  # It agrees only under these.

    @property
    def id(self) -> str:
        return self.check_group.result_id(self.column_group)

    @property
    def is_of_the_estimate(self) -> bool:
        """Whether it checks the estimate itself, and not counts, errors or limits."""
        first_group = self.check_group.estimator.column_groups[:1]
        return self.column_group in first_group

    def failed(self) -> "CheckOutcome":
        """Take the verdict and the message from the smallest failure, errors first."""
        self.failures.sort(key=lambda failure: (failure.verdict != "error", failure.input.size))
        first = self.failures[0]
        self.verdict, self.message = first.verdict, first.message
        self.message_without_rows = first.message_without_rows
        return self

    def not_checked(self, gap: CheckGap) -> "CheckOutcome":
        """Take the verdict "unsupported", for this reason."""
        self.verdict, self.gap, self.message_without_rows = "unsupported", gap.kind, gap.reason
        self.message = f"{gap.reason}: {gap.detail}" if gap.detail else gap.reason
        return self

    def digest(self) -> str:
        """Return a hash that changes when any wrong value does, beyond float noise."""
        essences = [failure.essence for failure in self.failures]
        return sha256(ascii(essences).encode()).hexdigest()[:_DIGEST_LENGTH]

    def marks(self) -> str:
        """Return a mark for each failure, to tell later which of several inputs has changed."""
        return "".join(failure.mark for failure in self.failures) if len(self.judged) > 1 else ""


def _could_be_a_probability(value: object) -> bool:
    return not isinstance(value, int | float) or 0 <= value <= 1


def _to_six_digits(value: object) -> object:
    # Adding 0.0 turns −0.0 into 0.0.
    return f"{round(value, 12) + 0.0:.6g}" if isinstance(value, int | float) else value

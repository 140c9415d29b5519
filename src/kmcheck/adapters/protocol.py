"""The messages that pass between kmcheck and an implementation. docs/adapters.md has their JSON."""

from dataclasses import dataclass, field
from typing import Literal, Protocol

from kmcheck.adapters.python.exceptions import is_in_general_library
from kmcheck.adapters.unknown_names import IgnoredName
from kmcheck.model.table import Options, Table

PROTOCOL = 1

# An "error" is an exception that the implementation reported. "broken" is a hang, a dead process
# or a malformed answer.
AnswerKind = Literal["table", "unsupported", "rejected", "error", "broken"]
Accident = Literal["division by zero", "out of memory"]


@dataclass(frozen=True)
class Capabilities:
    """What an implementation offers of one estimator."""

    columns: tuple[str, ...] | None = None  # None: each answer shows its own.
    accepts: frozenset[str] = frozenset()  # Data columns and free-valued options.
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)
    containers: tuple[str, ...] = ()  # Those that a Python function takes besides lists.
    without_default: frozenset[str] = frozenset()  # Options that it cannot do without.


@dataclass(frozen=True)
class Hello:
    """What an implementation says of itself when it starts."""

    name: str
    version: str
    estimators: dict[str, Capabilities]
    conventions: dict[str, str] = field(default_factory=dict)
    precision: str = "double"  # Of the floats in which it computes.
    batch: bool = False  # Its answers were given beforehand, so nothing new can be asked.
    incomplete: str | None = None  # How a batch lacks answers that it could have given.
    ignored: tuple[IgnoredName, ...] = ()


@dataclass(frozen=True)
class ProtocolRequest:
    """One request for an estimate, holding only what JSON can."""

    estimator: str
    data: Table
    options: Options = field(default_factory=dict)
    container: str | None = None
    may_time_out: bool = False  # If it does, that is not held against the program.

    def message(self, number: int) -> dict[str, object]:
        """Return the request as the protocol writes it, with this id."""
        return {
            "cmd": "estimate",
            "id": number,
            "estimator": self.estimator,
            "data": self.data,
            "options": self.options,
            **({"container": self.container} if self.container else {}),
        }


@dataclass(frozen=True)
class Answer:
    """What came back for one request: a table, or the reason why there is none."""

    kind: AnswerKind
    table: Table | None = None
    message: str = ""
    stderr: str = ""  # The tail of what was logged during this request.
    seconds: float = 0.0  # Spent inside the implementation.
    crashed: bool = False  # The exception was an accident, and no deliberate refusal.
    accident: Accident | None = None  # Set for the exceptions that a run treats in their own way.
    timed_out: bool = False
    malformed: bool = False  # It answered in time, but in a form that cannot be read.
    withheld: bool = False  # It was not asked, since its floats cannot hold the numbers.
    given_up: bool = False  # It was not asked, since the program had broken down too often.
    lacks_feature: bool = False  # It has the estimator, but not some column, option or choice.
    ignored: tuple[IgnoredName, ...] = ()  # Columns of its table that kmcheck does not know.
    changed: tuple[str, ...] | None = None  # Arguments that the call changed. None if not watched.

    @classmethod
    def lacking(cls, message: str) -> "Answer":
        """Make the `unsupported` that stands for a column, option or choice which it lacks."""
        return cls("unsupported", message=message, lacks_feature=True)

    @property
    def raised_at(self) -> str | None:
        """The last place in the traceback that Python or R logged, outside numpy and its like."""
        lines = (line.strip() for line in reversed(self.stderr.splitlines()))
        places = (line for line in lines if line.startswith(("File ", "Error in ")))
        return next((place for place in places if not is_in_general_library(place)), None)


class Implementation(Protocol):
    """Anything that a run can judge: a program, functions, a batch, or the reference."""

    @property
    def hello(self) -> Hello: ...

    def ask(self, request: ProtocolRequest) -> Answer:
        """Return the answer. This never raises for a fault of the implementation."""

    def close(self) -> None:
        """End it. This may be called twice, and from another thread while `ask` waits."""

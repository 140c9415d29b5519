"""Describe one column of an estimator's result, so that the harness can judge it generally."""

from dataclasses import dataclass
from enum import Enum


class ColumnKind(Enum):
    """How a column behaves between two of the table's times."""

    STEP = "a step curve"
    INSTANT = "a count at an instant"
    AT_RISK = "a count at risk"
    SUMMARY = "a summary"


class ColumnRole(Enum):
    """Whether a column is an estimate, or the error or a limit of another column."""

    VALUE = "a value of its own"
    ERROR = "a standard error"
    LOWER = "a lower limit"
    UPPER = "an upper limit"


@dataclass(frozen=True)
class ResultColumn:
    """The traits of a column, from which the comparisons and invariants follow."""

    name: str
    kind: ColumnKind = ColumnKind.SUMMARY
    role: ColumnRole = ColumnRole.VALUE
    of: str | None = None  # The column whose error or limit it is.
    start: int | None = None  # Of a step curve, before anything has happened.
    probability: bool = False
    time_power: int = 0  # 1 for a time and −1 for a rate: how it follows the unit of time.
    scale_free: bool = False  # Scaling all weights moves it by rounding at most.
    counts_rows: bool = False  # Splitting a row into episodes changes it.
    by_label_order: bool = False  # It rests on the order of the groups' labels, as a trend does.
    may_be_infinite: bool = False  # Where it is, an iterating program stops at some large number.
    tail_since: int | None = None  # From this suite on, a tiny value must keep its digits.
    since: int = 1


def curve(name: str, start: int, *, probability: bool = True) -> ResultColumn:
    """Describe a step curve that begins at `start`: 1 for survival, 0 for an incidence."""
    return ResultColumn(
        name, ColumnKind.STEP, start=start, probability=probability, scale_free=True
    )


def error_of(estimate: ResultColumn, name: str = "se", *, since: int = 1) -> ResultColumn:
    """Describe the standard error of an estimate."""
    start = None if estimate.start is None else 0
    return _beside(estimate, name, ColumnRole.ERROR, start, since)


def limits_of(
    estimate: ResultColumn, prefix: str = "", *, since: int = 1
) -> tuple[ResultColumn, ResultColumn]:
    """Describe the lower and the upper limit of an estimate."""
    return (
        _beside(estimate, f"{prefix}lower", ColumnRole.LOWER, estimate.start, since),
        _beside(estimate, f"{prefix}upper", ColumnRole.UPPER, estimate.start, since),
    )


def _beside(
    estimate: ResultColumn, name: str, role: ColumnRole, start: int | None, since: int
) -> ResultColumn:
    since, power = max(since, estimate.since), estimate.time_power
    return ResultColumn(
        name, estimate.kind, role, estimate.name, start, time_power=power, since=since
    )

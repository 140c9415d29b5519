"""Recognise float noise that a right program magnifies past the tolerance. Rule KM-5.

A variance that is exactly 0 may come out as 1e-16, and its root as 1e-8. An S that is exactly 0 may
come out as 1e-17, and the limits of that can be anywhere, and with them those of a quantile.
"""

from kmcheck.model.column import ColumnRole, ResultColumn
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.model.table import rows_of
from kmcheck.run.comparing.series import SeriesRow

_NOISE = 1e-12
_ROOT_OF_NOISE = 1e-6
# On many times the reference has 40 digits. A million terms that cancel then leave up to 1e-34.
_ROOT_OF_DECIMAL_NOISE = 1e-17


def is_noise(
    input: Input, name: str, got: SeriesRow, expected: SeriesRow, *, is_exact: bool
) -> bool:
    """Tell whether an error or a limit differs only in one of those two ways.

    Unless it `is_exact`, what is expected came from floats too, and has noise of its own.
    """
    estimator, given, wanted = input.estimator, got[name], expected[name]
    column = estimator.traits[name]
    if column.of is None or isinstance(given, str):
        return False
    estimate, error = estimator.traits[column.of], estimator.beside(column.of, ColumnRole.ERROR)
    if error is None:
        can_leave_a_trace = "fractional-weights" in input.features
        return can_leave_a_trace and {given, wanted} == {None, _end(input, expected.get("group"))}
    value = expected.get(estimate.name)
    trace, both = _trace(input), (got.get(estimate.name), value)
    if estimate is estimator.main and _is_near_the_end(estimate, both, trace):
        is_small = all(abs(error or 0) <= trace**0.5 for error in (given, wanted))
        return column.role is not ColumnRole.ERROR or is_small
    if None in (given, wanted, value, expected.get(error)) or value == estimate.start:
        return False
    bound = _ROOT_OF_NOISE * abs(value or 1)
    has_no_variance = expected[error] <= (
        _ROOT_OF_DECIMAL_NOISE * abs(value or 1) if is_exact else bound
    )
    return bool(has_no_variance and abs(given - wanted) <= bound)


def _trace(input: Input) -> float:
    """Return what may be left of an S of 0. With intervals, iteration only tends to it."""
    bound = input.estimator.iterated
    return bound.absolute if bound and "intervals" in input.features else _NOISE


def _end(input: Input, group: object) -> float | None:
    """Return the time at which the curve behind the group's result reaches 0, if it does."""
    curve = input.underlying_curve()
    if curve is None:
        return None
    main, table = curve.estimator.main.name, expect(curve, DEFAULT_PROFILE).table or {}
    steps = (row for row in rows_of(table) if row.get("group") == group)
    return next((row["time"] for row in steps if row[main] == 0), None)


def _is_near_the_end(estimate: ResultColumn, values: tuple[object, ...], trace: float) -> bool:
    """Tell whether two probabilities are at the end of their range, but not both exactly."""
    if not estimate.probability or estimate.start is None:
        return False
    end = 1 - estimate.start
    near = all(isinstance(value, int | float) and abs(value - end) <= trace for value in values)
    return near and any(value != end for value in values)

"""List the known mistakes in hazard ratios, and in differences between groups."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import Unpack

from kmcheck.model.expected import Profile
from kmcheck.model.input import Input, InputLabel
from kmcheck.model.mistakes.mistake import (
    FloatRow,
    Mistake,
    MistakeTraits,
    WrongCalculation,
    curve_of,
    either,
    instead,
    of,
    stacked,
    z_of,
)
from kmcheck.model.mistakes.work import reference_table
from kmcheck.model.reference import chi_square
from kmcheck.model.table import Table, from_rows, in_label_order, rows_of

_TESTS = ("score_chi2", "likelihood_ratio_chi2")
# From a right row, its group's own data and the reference group's, the cells that go wrong.
_RowChange = Callable[[FloatRow, Input, Input, Profile], FloatRow]


def _reference(input: Input, right: Table) -> InputLabel:
    """Find the reference group, which is the one that has no row."""
    labels: list[InputLabel] = in_label_order(input.data["group"])
    return next(label for label in labels if label not in right["group"])


def _each_row(change: _RowChange, *needed: str) -> WrongCalculation:
    """Make a mistake row by row. Rows that lack any of the needed values stay as they are."""

    def tables(input: Input, profile: Profile) -> Iterator[Table]:
        right = reference_table(input, profile) or {}
        base = input.with_groups(_reference(input, right))
        rows = [
            row | change(row, input.with_groups(row["group"]), base, profile)
            if all(row[name] is not None for name in needed)
            else row
            for row in rows_of(right)
        ]
        yield from_rows(list(right), ([row[name] for name in right] for row in rows))

    return tables


def _from_itself(change: Callable[[FloatRow, float], FloatRow], *needed: str) -> WrongCalculation:
    """Make a mistake that derives a row's cells from its other cells and z."""
    return _each_row(lambda row, own, base, profile: change(row, z_of(own)), *needed)


def _wald(ratio: float, log_se: float, z: float) -> FloatRow:
    """Return a ratio with its Wald limits and p-value."""
    spread = math.exp(z * log_se)
    limits = {"lower": ratio / spread, "upper": ratio * spread}
    p_value = chi_square.two_sided_tail(math.log(ratio) / log_se)
    return {"ratio": ratio, "log_se": log_se, **limits, "p_value": p_value}


def _logarithms(row: FloatRow, z: float) -> FloatRow:
    return {name: math.log(row[name]) for name in ("ratio", "lower", "upper") if row[name]}


def _symmetric_limits(row: FloatRow, z: float) -> FloatRow:
    margin = z * row["log_se"] * row["ratio"]
    return {"lower": row["ratio"] - margin, "upper": row["ratio"] + margin}


def _p_of(test: str) -> WrongCalculation:
    """Make the mistake of giving another test's p-value for Wald's."""
    return _from_itself(lambda row, z: {"p_value": chi_square.chi_square_tail(row[test], 1)}, test)


def _crude(exposure: Callable[[Input], list[float]]) -> WrongCalculation:
    """Take the ratio of events per unit of exposure, with 1/d + 1/d as the variance of its log."""

    def total(input: Input, cells: list[float]) -> float:
        return float(
            sum(cell * weight for cell, weight in zip(cells, input.weights(), strict=True))
        )

    def change(row: FloatRow, own: Input, base: Input, profile: Profile) -> FloatRow:
        events, others = (total(arm, arm.data["event"]) for arm in (own, base))
        ratio = events / total(own, exposure(own)) / (others / total(base, exposure(base)))
        return _wald(ratio, math.sqrt(1 / events + 1 / others), z_of(own))

    return _each_row(change, "ratio")


def _time_at_risk(input: Input) -> list[float]:
    entries = input.data.get("entry") or [0] * input.size
    return [time - entry for time, entry in zip(input.data["time"], entries, strict=True)]


def _pairwise(input: Input, profile: Profile) -> Iterator[Table]:
    """Fit each group with the reference group alone. The tests may still be the joint model's."""
    right = reference_table(input, profile) or {}
    pairs = (input.with_groups(_reference(input, right), group) for group in right["group"])
    tables = [table for pair in pairs if (table := reference_table(pair, profile))]
    if len(tables) == len(right["group"]) > 1:
        yield stacked(tables)
        yield stacked(tables) | {name: right[name] for name in _TESTS}


def _by_method(method: str) -> WrongCalculation:
    return instead(lambda input: input.with_options(method=method, ties=None, limits=None))


def _with_errors(combine: Callable[[float, float], float]) -> WrongCalculation:
    """Make the mistake of combining the two curves' errors in another way."""

    def change(row: FloatRow, own: Input, base: Input, profile: Profile) -> FloatRow:
        se = combine(*(curve_of(arm, profile, [row["time"]])[0]["se"] or 0 for arm in (own, base)))
        gap, margin = row["difference"], z_of(own) * se
        p_value = chi_square.two_sided_tail(gap / se) if se else None
        return {"se": se, "lower": gap - margin, "upper": gap + margin, "p_value": p_value}

    return _each_row(change, "se")


def _interpolated_test(row: FloatRow, own: Input, base: Input, profile: Profile) -> FloatRow:
    """Do the log-log test with Greenwood's sum interpolated from one exit to the next."""

    def on_scale(input: Input) -> tuple[float, float]:
        steps = curve_of(input, profile)
        place = bisect_right([step["time"] for step in steps], row["time"])
        here, after = steps[place - 1], steps[min(place, len(steps) - 1)]
        sums = [(step["se"] / step["survival"]) ** 2 for step in (here, after) if step["survival"]]
        share = (row["time"] - here["time"]) / (after["time"] - here["time"] or 1)
        hazard = -math.log(here["survival"])
        return math.log(hazard), (sums[0] + share * (sums[-1] - sums[0])) / hazard**2

    (one, variance), (other, its_variance) = on_scale(own), on_scale(base)
    statistic = (one - other) / math.sqrt(variance + its_variance)
    return {"p_value": chi_square.two_sided_tail(statistic)}


def _in_ratio(
    name: str, rule: str, cause: str, recompute: WrongCalculation, **more: Unpack[MistakeTraits]
) -> Mistake:
    return Mistake(name, cause, rule, of("hazard_ratio"), recompute, **more)


MISTAKES = [
    _in_ratio(
        "log-for-ratio",
        "HR-4",
        "it gives the coefficient, the logarithm of the ratio",
        _from_itself(_logarithms, "ratio"),
        in_print=True,
    ),
    _in_ratio(
        "pairwise-models",
        "HR-4",
        "each group is fitted with the reference group alone, not all in one model",
        _pairwise,
    ),
    _in_ratio(
        "ratio-from-log-rank",
        "HR-4",
        "the ratio comes from the log-rank table, not from Cox's likelihood",
        either(_by_method("mantel-haenszel"), _by_method("observed-expected")),
    ),
    _in_ratio(
        "ratio-of-rates",
        "HR-4",
        "it is the ratio of events per time at risk, which assumes constant hazards",
        _crude(_time_at_risk),
        in_print=True,
    ),
    _in_ratio(
        "ratio-of-risks",
        "HR-4",
        "it is the ratio of the shares with an event, which ignores time",
        _crude(lambda input: [1] * input.size),
        in_print=True,
    ),
    _in_ratio(
        "variance-for-log-error",
        "HR-4",
        "the variance of the log ratio is used where its root belongs",
        _from_itself(lambda row, z: _wald(row["ratio"], row["log_se"] ** 2, z), "log_se"),
    ),
    _in_ratio(
        "error-of-ratio",
        "HR-4",
        "the error is that of the ratio, not of its logarithm",
        _from_itself(lambda row, z: {"log_se": row["ratio"] * row["log_se"]}, "log_se"),
    ),
    _in_ratio(
        "symmetric-ratio-limits",
        "HR-6",
        "the limits are the ratio ± z times its error, not formed on the log scale",
        _from_itself(_symmetric_limits, "log_se"),
        in_print=True,
    ),
    _in_ratio(
        "p-not-wald",
        "HR-6",
        "the p-value is that of the score or likelihood-ratio test, not Wald's",
        either(*map(_p_of, _TESTS)),
    ),
    Mistake(
        "errors-added",
        "the two errors are added, where their squares should be",
        "DF-1",
        of("survival_difference"),
        _with_errors(lambda one, other: one + other),
        in_print=True,
    ),
    Mistake(
        "one-error-only",
        "the error is that of one curve, as if the other were known exactly",
        "DF-1",
        of("survival_difference"),
        either(_with_errors(lambda one, other: one), _with_errors(lambda one, other: other)),
    ),
    Mistake(
        "variance-interpolated",
        "Greenwood's sum is interpolated between exit times, and the curve is not",
        "DF-4",
        lambda input: of("survival_difference")(input) and input.options.get("test") != "plain",
        _each_row(_interpolated_test, "p_value"),
    ),
]

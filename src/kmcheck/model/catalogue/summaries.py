"""Describe the estimators that are read off a curve: quantiles and means.

Each entry says what an estimator takes and gives, and names the call that computes its rows.
`model/estimator.py` explains every field. `details` are further columns that are given on request.
A `ColumnGroup` is one check: some columns, the rule that defines them and the options they rest on.
"""

from dataclasses import replace

from kmcheck.model import reference
from kmcheck.model.catalogue import curve_calls
from kmcheck.model.catalogue.shared import BOUNDS, VARIANCE, of_follow_up
from kmcheck.model.column import ResultColumn, error_of, limits_of
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.options import LEVEL, LIMITS, QUANTILE_SHARES, TAU

# Both are lengths of time (`time_power=1`), so they double if all times do. A mean is unchanged if
# all weights are doubled (`scale_free`). Rounding in the weights can move a quantile by one step.
_QUANTILE = ResultColumn("time", time_power=1)
_MEAN = ResultColumn("mean", time_power=1, scale_free=True)

QUANTILES = Estimator(
    "quantiles",
    "Quantiles",
    key=("p",),
    results=(_QUANTILE, *limits_of(_QUANTILE)),
    rows=lambda given: curve_calls.quantile_rows(given, given.risk_table()),
    details=("se",),
    options=QUANTILE_SHARES | LIMITS | VARIANCE,
    read_off="kaplan_meier",
    column_groups=(
        ColumnGroup("estimate", ("time",), rule="Q-1", options=("p",)),
        ColumnGroup("limits", BOUNDS, rule="Q-4", options=("p", "ci", "level", "variance")),
    ),
)

FOLLOW_UP = replace(
    QUANTILES,
    name="follow_up",
    title="Quantiles of follow-up",
    rows=lambda given: curve_calls.quantile_rows(given, curve_calls.reversed_table(given)),
    options=QUANTILE_SHARES | LIMITS,
    read_off="reverse_kaplan_meier",
    built_on="quantiles",
    reverses=True,
    column_groups=of_follow_up(QUANTILES.column_groups),
)

RESTRICTED_MEAN = Estimator(
    "restricted_mean",
    "Restricted mean",
    key=("tau",),
    results=(_MEAN, error_of(_MEAN), *limits_of(_MEAN)),
    details=("variance",),
    rows=curve_calls.restricted_mean_rows,
    options=TAU | LEVEL,
    read_off="kaplan_meier",
    column_groups=(
        ColumnGroup("estimate", ("mean",), rule="RM-1", options=("tau",)),
        ColumnGroup("error", ("se",), rule="RM-2", options=("tau",)),
        ColumnGroup("limits", BOUNDS, rule="RM-2", options=("tau", "level")),
    ),
)

MEAN_TO_LAST_EVENT = Estimator(
    "mean_to_last_event",
    "Mean to the last event",
    key=("tau",),
    results=(_MEAN, error_of(_MEAN)),
    details=("variance",),
    rows=lambda given: reference.restricted_mean.mean_to_last_event(given.risk_table()),
    built_on="restricted_mean",
    read_off="kaplan_meier",
    column_groups=(
        ColumnGroup("estimate", ("mean",), rule="RM-3"),
        ColumnGroup("error", ("se",), rule="RM-3"),
    ),
)

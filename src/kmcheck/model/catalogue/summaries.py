"""Describe the estimators that are read off a curve: quantiles and means."""

from dataclasses import replace

from kmcheck.model import reference
from kmcheck.model.catalogue import curve_calls
from kmcheck.model.catalogue.shared import BOUNDS, VARIANCE, of_follow_up
from kmcheck.model.column import ResultColumn, error_of, limits_of
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.options import LEVEL, LIMITS, SHARES, TAU

# Not scale-free, since rounding in the weights can move a quantile to the next time.
_QUANTILE = ResultColumn("time", time_power=1)
_MEAN = ResultColumn("mean", time_power=1, scale_free=True)

QUANTILES = Estimator(
    "quantiles",
    "Quantiles",
    key=("p",),
    results=(_QUANTILE, *limits_of(_QUANTILE)),
    rows=lambda given: curve_calls.quantile_rows(given, given.risk_table()),
    details=("se",),
    options=SHARES | LIMITS | VARIANCE,
    read_off="kaplan_meier",
    column_groups=(
        ColumnGroup("estimate", ("time",), "Q-1", ("p",)),
        ColumnGroup("limits", BOUNDS, "Q-4", ("p", "ci", "level", "variance")),
    ),
)

FOLLOW_UP = replace(
    QUANTILES,
    name="follow_up",
    title="Quantiles of follow-up",
    rows=lambda given: curve_calls.quantile_rows(given, curve_calls.reversed_table(given)),
    options=SHARES | LIMITS,
    read_off="reverse_kaplan_meier",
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
        ColumnGroup("estimate", ("mean",), "RM-1", ("tau",)),
        ColumnGroup("error", ("se",), "RM-2", ("tau",)),
        ColumnGroup("limits", BOUNDS, "RM-2", ("tau", "level")),
    ),
)

MEAN_TO_LAST_EVENT = Estimator(
    "mean_to_last_event",
    "Mean to the last event",
    key=("tau",),
    results=(_MEAN, error_of(_MEAN)),
    details=("variance",),
    rows=lambda given: reference.restricted_mean.mean_to_last_event(given.risk_table()),
    read_off="kaplan_meier",
    column_groups=(
        ColumnGroup("estimate", ("mean",), "RM-3"),
        ColumnGroup("error", ("se",), "RM-3"),
    ),
)

"""Describe the estimators that work on counts in intervals: the life table, and naive estimates."""

from kmcheck.model import reference
from kmcheck.model.column import ColumnKind, ResultColumn, error_of
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.options import Option, one_of

_BREAKS = {
    "breaks": Option(
        "Interval ends, for data on subjects", many=True, rising=True, times=True, rule="LT-1"
    )
}

_Q = ResultColumn("q", probability=True)
_SURVIVAL = ResultColumn("survival", probability=True)
_SURVIVAL_END = ResultColumn("survival_end", probability=True)
_RATES = (
    ResultColumn("pdf", time_power=-1),
    ResultColumn("hazard", time_power=-1),
    ResultColumn("median_residual", time_power=1),
)

LIFE_TABLE = Estimator(
    "life_table",
    "Life table",
    key=("start",),
    results=(
        ResultColumn("end", time_power=1),
        *(ResultColumn(name, ColumnKind.AT_RISK) for name in ("entering", "effective")),
        *(ResultColumn(name, ColumnKind.INSTANT) for name in ("events", "censored")),
        *(_Q, error_of(_Q, "q_se")),
        *(_SURVIVAL, ResultColumn("failure", probability=True), error_of(_SURVIVAL)),
        *(_SURVIVAL_END, error_of(_SURVIVAL_END, "se_end")),
        *(column for rate in _RATES for column in (rate, error_of(rate, f"{rate.name}_se"))),
    ),
    details=("p", "greenwood_end", "variance_end"),
    rows=lambda given: reference.life_table.life_table(
        given.periods(), given.options["censoring"], given.conventions
    ),
    options={
        "censoring": one_of(
            "When in an interval the censored leave",
            *("middle", "end", "start"),
            rule="LT-2",
            implicit=True,
        ),
        **_BREAKS,
    },
    shapes=("counts", "subjects"),
    honours=("entering", "weight", "group"),
    column_groups=(
        ColumnGroup(
            "estimate",
            ("q", "survival", "survival_end", "failure"),
            rule="LT-4",
            options=("censoring",),
        ),
        ColumnGroup(
            "counts",
            ("entering", "events", "censored", "effective"),
            rule="LT-2",
            options=("censoring",),
        ),
        ColumnGroup("error", ("q_se", "se", "se_end"), rule="LT-4", options=("censoring",)),
        ColumnGroup(
            "rates", ("pdf", "hazard", "pdf_se", "hazard_se"), rule="LT-5", options=("censoring",)
        ),
        ColumnGroup(
            "residual",
            ("median_residual", "median_residual_se"),
            rule="LT-6",
            options=("censoring",),
        ),
    ),
)

NAIVE_SURVIVAL = Estimator(
    "naive_survival",
    "Naive estimates (wrong under censoring)",
    key=("end",),
    results=tuple(
        ResultColumn(f"wrong_{way}", probability=True)
        for way in ("ignoring_censoring", "dropping_withdrawn", "complete_cases")
    ),
    details=("events_so_far", "censored_so_far"),
    rows=lambda given: reference.naive.naive_survival(given.periods()),
    options=_BREAKS,
    shapes=("counts", "subjects"),
    honours=("entering", "weight", "group"),
)

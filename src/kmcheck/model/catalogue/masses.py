"""Describe the estimators that move mass from time to time: redistribution and Turnbull's."""

from kmcheck.model import reference
from kmcheck.model.catalogue import curve_calls
from kmcheck.model.catalogue.shared import BOUNDS, EVENTS, SURVIVAL, SURVIVAL_SPREAD
from kmcheck.model.column import ColumnKind, ResultColumn
from kmcheck.model.estimator import ColumnGroup, Estimator, Tolerance
from kmcheck.model.options import AT, LEVEL

# Iteration stops short of its limit. R's Turnbull stops 0.003 short on four rows, so that bound
# separates an early stop from a wrong estimator. Cole's iteration converges geometrically.
_TURNBULL_BOUND = Tolerance(0, 5e-3)
_REDISTRIBUTION_BOUND = Tolerance(1e-6, 1e-6)

_MASS = ResultColumn("mass", ColumnKind.INSTANT)
_JUMP = ResultColumn("jump", ColumnKind.INSTANT, probability=True, scale_free=True)

REDISTRIBUTION: Estimator = Estimator(
    "redistribution",
    "Redistribution",
    key=("time",),
    results=(EVENTS, _MASS, _JUMP, SURVIVAL, *SURVIVAL_SPREAD),
    details=("total", "imputed_share"),
    rows=lambda given: curve_calls.with_look_ups(
        given,
        reference.redistribution.redistribution(given.redistribution_records(), given.confidence()),
        {**REDISTRIBUTION.starts}
        | dict(zip(BOUNDS, given.confidence().at_one(before_first_exit=True), strict=True)),
    ),
    options=LEVEL | AT,
    shapes=("subjects", "intervals"),
    honours=("entry", "weight", "group", "stratum", "among"),
    iterated=_REDISTRIBUTION_BOUND,
    column_groups=(
        ColumnGroup("estimate", ("survival", "jump", "mass", "events"), rule="RD-5"),
        ColumnGroup("error", ("se",), rule="RD-9"),
        ColumnGroup("limits", BOUNDS, rule="RD-9", options=("level",)),
    ),
)

IMPUTATIONS = Estimator(
    "imputations",
    "Imputations",
    key=("id", "time"),
    results=(_MASS, ResultColumn("ghosts", ColumnKind.INSTANT)),
    details=("entry_survival", "subject_ghosts", "subject_total"),
    rows=curve_calls.imputation_rows,
    shapes=("subjects", "intervals"),
    honours=("entry", "weight", "group", "stratum", "among", "id"),
    iterated=_REDISTRIBUTION_BOUND,
    column_groups=(ColumnGroup("estimate", ("mass", "ghosts"), rule="RD-4"),),
)

TURNBULL: Estimator = Estimator(
    "turnbull",
    "Turnbull",
    key=("time",),
    results=(ResultColumn("left", time_power=1), _JUMP, SURVIVAL),
    rows=lambda given: curve_calls.with_look_ups(
        given, reference.turnbull.turnbull(given.intervals()), TURNBULL.starts
    ),
    options=AT,
    shapes=("intervals", "subjects"),
    honours=("entry", "latest", "weight", "group"),
    iterated=_TURNBULL_BOUND,
    stopped_early=lambda given: reference.turnbull.turnbull(
        given.intervals(), curve_calls.plain_steps
    ),
    column_groups=(ColumnGroup("estimate", ("survival", "jump", "left"), rule="TB-1"),),
)

EFRON: Estimator = Estimator(
    "efron",
    "Redistribution to the right",
    key=("time",),
    results=(_JUMP, SURVIVAL),
    rows=lambda given: curve_calls.with_look_ups(
        given, reference.redistribute_right.efron(given.counting_subjects()), EFRON.starts
    ),
    options=AT,
    honours=("weight", "group"),
)

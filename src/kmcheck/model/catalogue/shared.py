"""Describe the columns and options that several estimators have."""

from dataclasses import replace

from kmcheck.model.column import ColumnKind, ResultColumn, curve, error_of, limits_of
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.options import one_of

BOUNDS = ("lower", "upper")

AT_RISK = ResultColumn("at_risk", ColumnKind.AT_RISK)
EVENTS = ResultColumn("events", ColumnKind.INSTANT)
SURVIVAL = curve("survival", start=1)
FAILURE = curve("failure", start=0)
SURVIVAL_SPREAD = (error_of(SURVIVAL), *limits_of(SURVIVAL))

VARIANCE = {
    "variance": one_of(
        "The variance's formula", "greenwood", "robust", rule="KM-9", by_row=("robust",), since=2
    )
}


def of_follow_up(column_groups: tuple[ColumnGroup, ...]) -> tuple[ColumnGroup, ...]:
    """Adapt column groups to censoring as the event, where Greenwood's is the only variance."""
    return tuple(
        replace(group, rule="FU-1", options=tuple(n for n in group.options if n not in VARIANCE))
        for group in column_groups
    )

"""The one map between printed quantities and the columns of the reference's tables.

Only estimates are listed here. Their errors, limits, variances and p-values follow from the
catalogue, so that "lower limit of the median" is found as the column `lower` of `quantiles`.
"""

from collections.abc import Iterator, Mapping
from functools import cache

from kmcheck.model import quantities as q
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.column import ColumnRole
from kmcheck.model.estimator import Estimator
from kmcheck.model.quantities import Measure, Part, Quantity

# By estimator and column. A `Quantity` is given where the catalogue cannot tell what a column is.
_PRINTED: dict[str, dict[str, Measure | Quantity]] = {
    "kaplan_meier": {
        "survival": q.SURVIVAL,
        "failure": q.FAILURE,
        "at_risk": q.AT_RISK,
        "failed": q.EVENTS_SO_FAR,
    },
    "nelson_aalen": {"cumhaz": q.CUMULATIVE_HAZARD},
    "aalen_johansen": {"incidence": q.INCIDENCE},
    "life_table": {
        "entering": q.ENTERING,
        "events": q.INTERVAL_EVENTS,
        "censored": q.INTERVAL_CENSORED,
        "effective": q.EFFECTIVE,
        "q": q.INTERVAL_RISK,
        "pdf": q.DENSITY,
        "hazard": q.HAZARD,
        "median_residual": q.MEDIAN_RESIDUAL,
        "survival": q.INTERVAL_SURVIVAL,
        "failure": q.INTERVAL_FAILURE,
    },
    "quantiles": {"time": q.QUANTILE},
    "follow_up": {"time": q.FOLLOW_UP},
    "restricted_mean": {"mean": q.RESTRICTED_MEAN},
    "mean_to_last_event": {"mean": q.MEAN},
    "log_rank": {
        "n": q.SUBJECTS,
        "observed": q.OBSERVED,
        "expected": q.EXPECTED,
        "chi2": Quantity(q.TEST, "chi2"),
        "df": Quantity(q.TEST, "df"),
        "p_value": Quantity(q.TEST, "p_value"),
    },
    "hazard_ratio": {"ratio": q.HAZARD_RATIO, "log_se": Quantity(q.LOG_HAZARD_RATIO, "se")},
    "survival_difference": {"difference": q.SURVIVAL_DIFFERENCE},
    "restricted_mean_difference": {
        "difference": q.RESTRICTED_MEAN_DIFFERENCE,
        "ratio": q.RESTRICTED_MEAN_RATIO,
    },
}
_PART_IN_ROLE: dict[ColumnRole, Part] = {
    ColumnRole.ERROR: "se",
    ColumnRole.LOWER: "lower",
    ColumnRole.UPPER: "upper",
}


@cache
def quantities_of(estimator: str) -> Mapping[str, Quantity]:
    """Return what each column of an estimator holds, for the columns that papers print too."""
    listed = _PRINTED.get(estimator, {})
    found = {}
    for column, meaning in listed.items():
        if isinstance(meaning, Quantity):
            found[column] = meaning
            continue
        found[column] = Quantity(meaning)
        for name, part in _columns_beside(ESTIMATORS[estimator], column):
            if name not in listed:
                found[name] = Quantity(meaning, part)
    return found


def estimator_of(measure: Measure) -> str | None:
    """Return the estimator that gives a measure, such as "quantiles" for a median."""
    return _estimators().get(measure)


def column_of(quantity: Quantity) -> str | None:
    """Return the column of `estimator_of` that holds a quantity, or None if it has none."""
    return _columns().get(quantity)


@cache
def _estimators() -> dict[Measure, str]:
    return {
        quantity.measure: estimator
        for estimator in _PRINTED
        for quantity in quantities_of(estimator).values()
    }


@cache
def _columns() -> dict[Quantity, str]:
    return {
        quantity: column
        for estimator in _PRINTED
        for column, quantity in quantities_of(estimator).items()
    }


def _columns_beside(estimator: Estimator, estimate: str) -> Iterator[tuple[str, Part]]:
    """Yield an estimate's error and limits, and what is named like them: `ratio_p_value`."""
    for role, part in _PART_IN_ROLE.items():
        if name := estimator.beside(estimate, role):
            yield name, part
    lower = estimator.beside(estimate, ColumnRole.LOWER)
    if lower is None:
        return
    prefix, known = lower.removesuffix("lower"), (*estimator.columns, *estimator.details)
    if f"{prefix}p_value" in known:
        yield f"{prefix}p_value", "p_value"
    # Nobody prints the variance of a time, whose unit would be a square.
    if f"{prefix}variance" in known and not estimator.traits[estimate].time_power:
        yield f"{prefix}variance", "variance"

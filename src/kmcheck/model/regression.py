"""Fit the reference's Cox regression to a data table and its covariates."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import repeat

from kmcheck.model.conventions import DEFAULTS, checked
from kmcheck.model.errors import InvalidData
from kmcheck.model.reference import cox_regression, records, regression_terms
from kmcheck.model.table import Table, as_time, as_weight, length
from kmcheck.model.validation import check_table, shape_of

__all__ = ["factor_term", "fit_cox", "interaction", "numeric_term"]

REGRESSION_TIES = ("efron", "breslow", "discrete")

# These three raise the reference's `Undefined`, a ValueError, as the fitted model's methods do.
numeric_term = regression_terms.numeric_term
factor_term = regression_terms.factor_term
interaction = regression_terms.interaction


def fit_cox(
    table: Table,
    terms: Sequence[regression_terms.RegressionTerm],
    ties: str = "efron",
    conventions: Mapping[str, str] | None = None,
    clusters: Sequence[Hashable] | None = None,
) -> cox_regression.CoxRegression:
    """Fit the terms, each of which has a value for each row of the table, or raise InvalidData.

    The table's `entry`, `weight` and `stratum` are used. Its `group` counts only as a term.
    `clusters` has a label for each row, and asks for the robust variance.
    """
    shape_of(table, ("subjects",))
    check_table(table)
    if ties not in REGRESSION_TIES:
        raise InvalidData(
            f"a regression takes efron, breslow or discrete ties, not {ties} (rule CR-2)"
        )
    if len({term.name for term in terms}) < len(terms):
        raise InvalidData("two terms of the model have one name (rule CR-1)")
    for term in terms:
        if any(len(values) != length(table) for values in term.columns.values()):
            raise InvalidData("the term needs a value for each row (rule CR-1)", None, term.name)
    times, events = map(as_time, table["time"]), map(int, table["event"])
    entries = map(as_time, table["entry"]) if "entry" in table else repeat(None)
    weights = map(as_weight, table["weight"]) if "weight" in table else repeat(1)
    subjects = list(map(records.Subject, times, events, entries, weights))
    strata = table.get("stratum") or [None] * length(table)
    try:
        return cox_regression.CoxRegression(
            subjects, terms, strata, ties, DEFAULTS | checked(conventions or {}), clusters
        )
    except records.Undefined as error:
        raise InvalidData(str(error), error.row) from None

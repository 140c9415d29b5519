"""Give the harness its one door to the reference: `from kmcheck.model.reference import cox`.

The reference lives beside `src/` and is installed as `kmcheck.reference_impl`. mypy cannot follow
that mapping, so it is shown the folder's own name.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reference_impl import (
        aalen_johansen,
        arithmetic,
        bands,
        bounds,
        chi_square,
        cox,
        cox_regression,
        differences,
        empirical,
        gray,
        group_table,
        hazard_ratio,
        kaplan_meier,
        life_table,
        limits,
        log_rank,
        naive,
        nelson_aalen,
        numbers_at_risk,
        partial_likelihood,
        quantiles,
        rates,
        records,
        redistribute_right,
        redistribution,
        regression_terms,
        restricted_mean,
        reverse_kaplan_meier,
        risk_table,
        robust_variance,
        turnbull,
        turnbull_support,
    )
    from reference_impl.bounds import identities, staircase, whole_patients
    from reference_impl.solvers import elimination
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(name)
        folder = "bounds." if name in ("identities", "staircase", "whole_patients") else ""
        folder = "solvers." if name == "elimination" else folder
        return import_module(f"kmcheck.reference_impl.{folder}{name}")


__all__ = [
    "aalen_johansen",
    "arithmetic",
    "bands",
    "bounds",
    "chi_square",
    "cox",
    "cox_regression",
    "differences",
    "elimination",
    "empirical",
    "gray",
    "group_table",
    "hazard_ratio",
    "identities",
    "kaplan_meier",
    "life_table",
    "limits",
    "log_rank",
    "naive",
    "nelson_aalen",
    "numbers_at_risk",
    "partial_likelihood",
    "quantiles",
    "rates",
    "records",
    "redistribute_right",
    "redistribution",
    "regression_terms",
    "restricted_mean",
    "reverse_kaplan_meier",
    "risk_table",
    "robust_variance",
    "staircase",
    "turnbull",
    "turnbull_support",
    "whole_patients",
]

"""The catalogue of estimators: each one's columns, options and traits, and how to compute it.

Out comes `ESTIMATORS`, by name. Read `curves.py` first, where Kaplan–Meier is described, beside
`model/estimator.py`, which explains each field. A call into the reference that takes more than a
line is in `curve_calls.py` or `comparison_calls.py`.
"""

from kmcheck.model.catalogue import comparisons, curves, life_tables, masses, summaries

# In the order of a run, which a released suite keeps: add at the end.
_ALL = (
    curves.KAPLAN_MEIER,
    curves.NELSON_AALEN,
    life_tables.LIFE_TABLE,
    summaries.QUANTILES,
    masses.REDISTRIBUTION,
    masses.IMPUTATIONS,
    masses.TURNBULL,
    summaries.RESTRICTED_MEAN,
    summaries.MEAN_TO_LAST_EVENT,
    curves.AALEN_JOHANSEN,
    comparisons.LOG_RANK,
    curves.REVERSE_KAPLAN_MEIER,
    summaries.FOLLOW_UP,
    curves.EMPIRICAL,
    masses.EFRON,
    life_tables.NAIVE_SURVIVAL,
    comparisons.HAZARD_RATIO,
    comparisons.SURVIVAL_DIFFERENCE,
    comparisons.RESTRICTED_MEAN_DIFFERENCE,
    comparisons.LOG_RANK_TREND,
    comparisons.GRAY_TEST,
)

ESTIMATORS = {estimator.name: estimator for estimator in _ALL}

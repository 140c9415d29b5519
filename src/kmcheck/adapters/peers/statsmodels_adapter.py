"""Offer statsmodels to a run, calling it as its users do."""

from __future__ import annotations

import math
from typing import Any, Literal

import numpy as np
import statsmodels
from statsmodels.duration.hazard_regression import PHReg
from statsmodels.duration.survfunc import CumIncidenceRight, SurvfuncRight, survdiff

NAME = "statsmodels"
VERSION = statsmodels.__version__
CONVENTIONS = {
    # SurvfuncRight.quantile takes the first time with S < 1 − p, strictly.
    "quantile_plateau": "right",
    "quantile_last_plateau": "undefined",
    "quantile_limits": "inversion",  # quantile_ci: "obtained by inverting Z-tests".
}
CONTAINERS = True

METHODS = {"log-log": "cloglog", "plain": "linear", "arcsine": "asinsqrt"}  # Others are the same.
WEIGHT_TYPES = {"log-rank": None, "gehan": "gb", "tarone-ware": "tw", "fleming-harrington": "fh"}


def kaplan_meier(time: Any, event: Any, entry: Any = None, weight: Any = None) -> Any:
    fit = _fit(time, event, entry, weight)
    return {
        "time": fit.surv_times,
        "at_risk": fit.n_risk,
        "events": fit.n_events,
        "survival": fit.surv_prob,
        "se": fit.surv_prob_se,
    }


def quantiles(
    time: Any,
    event: Any,
    entry: Any = None,
    weight: Any = None,
    p: Any = (0.25, 0.5, 0.75),
    ci: str = "log-log",
    level: float = 0.95,
) -> Any:
    fit = _fit(time, event, entry, weight)
    limits = [fit.quantile_ci(share, 1 - level, METHODS.get(ci, ci)) for share in p]
    return {
        "p": p,
        "time": [fit.quantile(share) for share in p],
        "lower": [lower for lower, _ in limits],
        "upper": [upper for _, upper in limits],
    }


def aalen_johansen(
    time: Any, event: Any, weight: Any = None, variance: Literal["delta"] = "delta"
) -> Any:
    fit = CumIncidenceRight(_numbers(time), _numbers(event), freq_weights=_numbers(weight))
    causes = [cause for cause in range(1, len(fit.cinc) + 1) if cause in set(event)]
    table = {
        "cause": np.repeat(causes, len(fit.times)),
        "time": np.tile(fit.times, len(causes)),
        "incidence": np.ravel([fit.cinc[cause - 1] for cause in causes]),
    }
    if fit.cinc_se is not None:  # It gives none with weights.
        table["se"] = np.ravel([fit.cinc_se[cause - 1] for cause in causes])
    return table


def log_rank(
    time: Any,
    event: Any,
    group: Any,
    entry: Any = None,
    stratum: Any = None,
    weights: Literal["log-rank", "gehan", "tarone-ware", "fleming-harrington"] = "log-rank",
    rho: float = 1,
    gamma: float = 0,
) -> Any:
    if weights == "fleming-harrington" and gamma != 0:
        raise NotImplementedError("its Fleming–Harrington weights have no gamma")
    entry = np.array(entry, dtype=float) if isinstance(entry, list) else entry
    chi2, p_value = survdiff(
        _numbers(time), _numbers(event), group, WEIGHT_TYPES[weights], stratum, entry, fh_p=rho
    )
    return {"group": list(dict.fromkeys(group)), "chi2": chi2, "p_value": p_value}


def hazard_ratio(
    time: Any,
    event: Any,
    group: Any,
    entry: Any = None,
    stratum: Any = None,
    ties: Literal["efron", "breslow"] = "efron",
    level: float = 0.95,
) -> Any:
    labels = np.array(list(group))
    others = np.unique(labels)[1:]
    time, event, entry, stratum = (  # Unlike the others, PHReg takes no list.
        np.array(_numbers(cells)) if isinstance(cells, list) else cells
        for cells in (time, event, entry, stratum)
    )
    arms = np.equal.outer(labels, others).astype(float)
    fit = PHReg(time, arms, event, entry, stratum, ties=ties, missing="raise").fit()
    lower, upper = np.exp(fit.conf_int(1 - level)).T
    ratios = {"ratio": np.exp(fit.params), "log_se": fit.bse, "p_value": fit.pvalues}
    return {"group": others, **ratios, "lower": lower, "upper": upper}


def _fit(time: Any, event: Any, entry: Any, weight: Any) -> Any:
    return SurvfuncRight(
        _numbers(time), _numbers(event), entry=_numbers(entry), freq_weights=_numbers(weight)
    )


def _numbers(cells: Any) -> Any:
    """A list, which is among the array-likes that it documents, with NaN where one is missing."""
    if not isinstance(cells, list):
        return cells
    return [math.nan if cell is None else cell for cell in cells]

"""Offer scikit-survival to a run, calling it as its users do."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np
import sksurv
from sksurv import nonparametric
from sksurv.compare import compare_survival
from sksurv.linear_model import CoxPHSurvivalAnalysis
from sksurv.util import Surv

NAME = "scikit-survival"
VERSION = sksurv.__version__
CONVENTIONS = {
    "reverse_ties": "events-first",  # kaplan_meier_estimator: "events come first".
}
CONTAINERS = True

VARIANCES = {"delta": "Dinse_Approx", "aalen": "Aalen"}


def kaplan_meier(
    time: Any,
    event: Any,
    entry: Any = None,
    at: Any = None,
    ci: Literal["log-log"] = "log-log",
    level: float = 0.95,
) -> Any:
    if at is None:
        entry = None if entry is None else _floats(entry)
        times, survival, (lower, upper) = nonparametric.kaplan_meier_estimator(
            _flags(event), _floats(time), entry, conf_level=level, conf_type=ci
        )
        return {"time": times, "survival": survival, "lower": lower, "upper": upper}
    if entry is not None:
        raise NotImplementedError("SurvivalFunctionEstimator, the look-up, takes no entry")
    fit = nonparametric.SurvivalFunctionEstimator(conf_level=level, conf_type=ci)
    fit.fit(Surv.from_arrays(_flags(event), _floats(time)))
    return _look_up(fit, at, ("survival", "lower", "upper"))


def reverse_kaplan_meier(time: Any, event: Any, at: Any = None) -> Any:
    if at is None:
        times, survival = nonparametric.kaplan_meier_estimator(
            _flags(event), _floats(time), reverse=True
        )
        return {"time": times, "survival": survival}
    fit = nonparametric.CensoringDistributionEstimator()
    fit.fit(Surv.from_arrays(_flags(event), _floats(time)))
    return _look_up(fit, at, ("survival",))


def nelson_aalen(time: Any, event: Any, ties: Literal["plain"] = "plain") -> Any:
    times, cumhaz = nonparametric.nelson_aalen_estimator(_flags(event), _floats(time))
    return {"time": times, "cumhaz": cumhaz}


def aalen_johansen(
    time: Any,
    event: Any,
    variance: Literal["delta", "aalen"] = "delta",
    ci: Literal["log-log"] = "log-log",
    level: float = 0.95,
) -> Any:
    codes = set(np.array(event).tolist()) - {0}
    if all(isinstance(code, int) and code > 0 for code in codes) and len(codes) < max({0, *codes}):
        raise NotImplementedError("it assumes that each cause from 1 to the largest occurs")
    times, incidence, limits = nonparametric.cumulative_incidence_competing_risks(
        np.array(event) if isinstance(event, list) else event,
        _floats(time),
        conf_level=level,
        conf_type=ci,
        var_type=VARIANCES[variance],
    )
    causes = np.arange(1, len(incidence))  # Row 0 is all causes together.
    return {
        "cause": np.repeat(causes, len(times)),
        "time": np.tile(times, len(causes)),
        "incidence": incidence[1:].ravel(),
        "lower": limits[1:, 0].ravel(),
        "upper": limits[1:, 1].ravel(),
    }


def log_rank(time: Any, event: Any, group: Any, weights: Literal["log-rank"] = "log-rank") -> Any:
    outcome = Surv.from_arrays(_flags(event), _floats(time))
    chi2, p_value, table, covariance = compare_survival(outcome, group, return_stats=True)
    table = table.rename(columns={"counts": "n"}).drop(columns="statistic")
    return table.assign(chi2=chi2, p_value=p_value, variance=np.diag(covariance))


def hazard_ratio(
    time: Any, event: Any, group: Any, ties: Literal["efron", "breslow"] = "efron"
) -> Any:
    labels = np.array(list(group))
    others = np.unique(labels)[1:]
    outcome = Surv.from_arrays(_flags(event), _floats(time))
    fit = CoxPHSurvivalAnalysis(ties=ties).fit(np.equal.outer(labels, others), outcome)
    return {"group": others, "ratio": np.exp(fit.coef_)}


def _look_up(fit: Any, at: Any, columns: tuple[str, ...]) -> Any:
    """One time a call, because it refuses the whole list if the curve is undefined at one."""
    rows = []
    for time in at:
        try:
            found = fit.predict_proba([time], return_conf_int="lower" in columns)
            rows.append(np.vstack(found)[:, 0])
        except ValueError as refusal:
            if "smaller than largest observed time" not in str(refusal):
                raise
            rows.append(np.full(len(columns), np.nan))
    return {"time": at, **{name: [row[i] for row in rows] for i, name in enumerate(columns)}}


def _floats(cells: Any) -> Any:
    """An array in place of a list. Any other container reaches the library as it is."""
    return np.array(cells, dtype=float) if isinstance(cells, list) else cells


def _flags(event: Any) -> Any:
    """Booleans, as it requires. Other codes reach it as they are, for it to judge."""
    return _floats(event).astype(bool) if set(event) <= {0, 1} else _floats(event)

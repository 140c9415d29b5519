"""Offer the survival functions of scipy.stats to a run, calling them as their users do."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np
import scipy
from scipy import stats

NAME = "scipy"
VERSION = scipy.__version__
CONTAINERS = True

METHODS = {"log-log": "log-log", "plain": "linear"}


def kaplan_meier(
    time: Any,
    event: Any,
    at: Any = None,
    ci: Literal["log-log", "plain"] = "log-log",
    level: float = 0.95,
) -> Any:
    fit = stats.ecdf(_sample(time, event))
    limits = fit.sf.confidence_interval(level, method=METHODS[ci])
    curves = {"survival": fit.sf, "failure": fit.cdf, "lower": limits.low, "upper": limits.high}
    if at is not None:
        return {"time": at, **{name: curve.evaluate(at) for name, curve in curves.items()}}
    # `quantiles` are the curve's times.
    return {"time": fit.sf.quantiles, **{name: c.probabilities for name, c in curves.items()}}


def log_rank(time: Any, event: Any, group: Any, weights: Literal["log-rank"] = "log-rank") -> Any:
    labels = list(dict.fromkeys(group))
    if len(labels) != 2:
        raise NotImplementedError("scipy compares two samples")
    members = [np.array([cell == label for cell in group]) for label in labels]
    samples = [_sample(_floats(time)[rows], _floats(event)[rows]) for rows in members]
    result = stats.logrank(*samples)
    z = result.statistic  # Of the first sample.
    return {"group": labels, "chi2": z**2, "p_value": result.pvalue, "z": [z, -z]}


def _sample(time: Any, event: Any) -> Any:
    if not set(event) <= {0, 1}:
        raise NotImplementedError("scipy takes a flag for censoring, which cannot hold this code")
    censored = [code == 0 for code in event]
    return stats.CensoredData.right_censored(_floats(time), censored)


def _floats(cells: Any) -> Any:
    """An array in place of a list. Any other container reaches the library as it is."""
    return np.array(cells, dtype=float) if isinstance(cells, list) else cells

"""Cox's partial likelihood with covariates, as the books print it. Rule CR-2.

Row i has the weight w_i, the covariates x_i and the relative hazard r_i = exp(β′x_i).
`solvers/running_sums.py` gives the same numbers in one pass over the rows.

Cox (1972), Breslow (1974) and Efron (1977); Therneau and Grambsch (2000).
"""

import math
from collections.abc import Hashable, Sequence
from itertools import combinations
from operator import mul
from typing import NamedTuple

from .partial_likelihood import Likelihood, summed
from .records import Undefined

MOST_PAIRS = 50_000_000  # Of a row and an event, where each is visited. About a minute of work.


class RegressionRow(NamedTuple):
    """A row of data that is at risk at the event times of its stratum from `first` to `last`."""

    first: int
    last: int
    has_event: bool  # At the event time `last`.
    weight: float
    covariates: Sequence[float]
    cluster: Hashable = None  # Rows that share one are not independent. Rules CR-7 and CR-8.


class RegressionStratum(NamedTuple):
    """The rows that share a baseline hazard. Their event times are numbered from 0."""

    rows: Sequence[RegressionRow]
    draws: Sequence[int]  # At each event time, m: 1 for Breslow's ties, and as in HR-2 for Efron's.


def regression_likelihood(strata: Sequence[RegressionStratum], beta: Sequence[float]) -> Likelihood:
    """log L, with its score U and its information I.

    At an event time, events of total weight d are drawn in m steps. At step k = 0, …, m − 1, each
    row at risk has the risk w r, of which a row with an event has lost the part k/m. With the mean
    and the covariance of x under those risks:

        log L = ∑ w β′x over the events − ∑ (d/m) log ∑ risk
        U     = ∑ w x over the events   − ∑ (d/m) mean
        I     =                           ∑ (d/m) covariance
    """
    columns = range(len(beta))
    log, score = 0.0, [0.0 for _ in columns]
    information = [[0.0 for _ in columns] for _ in columns]

    def log_hazard(row: RegressionRow) -> float:
        return math.fsum(map(mul, beta, row.covariates))

    for rows, draws in strata:
        for time, m in enumerate(draws):
            at_risk = [row for row in rows if row.first <= time <= row.last]
            fails = [row.has_event and row.last == time for row in at_risk]
            x = [[row.covariates[a] for row in at_risk] for a in columns]
            events = [row.weight * failed for row, failed in zip(at_risk, fails, strict=True)]
            d = sum(events)
            log += sum(map(mul, events, map(log_hazard, at_risk)))
            for a in columns:
                score[a] += sum(map(mul, events, x[a]))
            for k in range(m):
                risks = [
                    row.weight * math.exp(log_hazard(row)) * (1 - failed * k / m)
                    for row, failed in zip(at_risk, fails, strict=True)
                ]
                log -= d / m * math.log(sum(risks))
                for a in columns:
                    score[a] -= d / m * _mean(x[a], risks)
                    for b in columns:
                        information[a][b] += d / m * _covariance(x[a], x[b], risks)
    return Likelihood(log, score, information)


def discrete_likelihood(strata: Sequence[RegressionStratum], beta: Sequence[float]) -> Likelihood:
    """The same for discrete ties, and rows of weight 1. `solvers/discrete_sets.py` is quicker.

    Of all sets of d rows at risk, that of the d events is drawn. A set has the total T of its
    covariates and the risk exp(β′T), and takes the place of a row in the formulas above.
    """
    parts = []
    for rows, draws in strata:
        for time in range(len(draws)):
            at_risk = [row for row in rows if row.first <= time <= row.last]
            failing = tuple(row for row in at_risk if row.has_event and row.last == time)
            sets = [_as_one_row(drawn, failing) for drawn in combinations(at_risk, len(failing))]
            parts.append(regression_likelihood([RegressionStratum(sets, [1])], beta))
    return summed(parts)


def _as_one_row(drawn: Sequence[RegressionRow], failing: Sequence[RegressionRow]) -> RegressionRow:
    totals = list(map(sum, zip(*(row.covariates for row in drawn), strict=True)))
    return RegressionRow(0, 0, drawn == failing, 1, totals)


def check_pairs(strata: Sequence[RegressionStratum]) -> None:
    """Refuse what would take hours. Rules CR-7 and CR-8."""
    if sum(len(rows) * sum(row.has_event for row in rows) for rows, _ in strata) > MOST_PAIRS:
        raise Undefined("there are too many rows and events for this statistic (rule CR-7)")


def _mean(values: Sequence[float], weights: Sequence[float]) -> float:
    return sum(map(mul, values, weights)) / sum(weights)


def _covariance(x: Sequence[float], y: Sequence[float], weights: Sequence[float]) -> float:
    return _mean(list(map(mul, x, y)), weights) - _mean(x, weights) * _mean(y, weights)

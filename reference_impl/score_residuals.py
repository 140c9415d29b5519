"""Each cluster's share of the score of a Cox regression, for its robust variance. Rule CR-8.

Lin and Wei (1989); Therneau and Grambsch (2000), section 7.2.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from operator import mul

from .regression_likelihood import RegressionRow, RegressionStratum, check_pairs


def scores_by_cluster(
    strata: Sequence[RegressionStratum], beta: Sequence[float]
) -> list[list[float]]:
    """∑ (events − expected events) (x − x̄) over the draws, and over the rows of each cluster.

    The draws, their risks and their means x̄ are those of `regression_likelihood`.
    """
    check_pairs(strata)
    scores: dict[Hashable, list[float]] = defaultdict(lambda: [0.0] * len(beta))
    for rows, draws in strata:
        for time, m in enumerate(draws):
            at_risk = [row for row in rows if row.first <= time <= row.last]
            for column, residuals in enumerate(_residuals(at_risk, time, m, beta)):
                for row, residual in zip(at_risk, residuals, strict=True):
                    scores[row.cluster][column] += residual
    return list(scores.values())


def _residuals(
    at_risk: Sequence[RegressionRow], time: int, m: int, beta: Sequence[float]
) -> list[list[float]]:
    """For each covariate, what each row adds to the score at one event time."""
    log_hazards = [sum(map(mul, beta, row.covariates)) for row in at_risk]
    largest = max(log_hazards)
    whole = [
        row.weight * math.exp(h - largest) for row, h in zip(at_risk, log_hazards, strict=True)
    ]
    events = [row.weight * (row.has_event and row.last == time) for row in at_risk]
    columns = list(zip(*(row.covariates for row in at_risk), strict=True))
    residuals = [[0.0] * len(at_risk) for _ in columns]
    for k in range(m):
        risks = [risk * (1 - k / m) if e else risk for risk, e in zip(whole, events, strict=True)]
        d, total = sum(events), sum(risks)
        excess = [(e - d * risk / total) / m for e, risk in zip(events, risks, strict=True)]
        for column, x in enumerate(columns):
            mean, so_far = sum(map(mul, risks, x)) / total, residuals[column]
            residuals[column] = [
                u + more * (x_i - mean) for u, more, x_i in zip(so_far, excess, x, strict=True)
            ]
    return residuals

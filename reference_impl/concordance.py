"""Harrell's concordance of a fitted Cox model, with its standard error. Rule CR-7."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from operator import mul
from typing import NamedTuple

from .regression_likelihood import RegressionStratum, check_pairs


class Concordance(NamedTuple):
    """None where there is no pair."""

    estimate: float | None = None
    se: float | None = None


def concordance(strata: Sequence[RegressionStratum], beta: Sequence[float]) -> Concordance:
    """The share C of pairs in which the row with the event has the higher fitted hazard.

    A pair is a row with an event, and another of its stratum that is then at risk without one.
    It counts with the product of their weights, and by half if their hazards are equal. The error
    is the infinitesimal jackknife's: a cluster moves C by (its agreeing − C × its pairs)/pairs.
    """
    check_pairs(strata)
    agreeing: dict[Hashable, float] = defaultdict(float)  # Each pair counts for both its rows.
    pairs: dict[Hashable, float] = defaultdict(float)
    for rows, _ in strata:
        log_hazards = [sum(map(mul, beta, row.covariates)) for row in rows]
        for failing, own in zip(rows, log_hazards, strict=True):
            if not failing.has_event:
                continue
            time = failing.last
            for other, others in zip(rows, log_hazards, strict=True):
                if other.first <= time <= other.last - other.has_event:
                    weight = failing.weight * other.weight
                    for cluster in (failing.cluster, other.cluster):
                        pairs[cluster] += weight
                        agreeing[cluster] += weight * (0.5 if own == others else own > others)
    if not pairs:
        return Concordance()
    share, all_pairs = sum(agreeing.values()) / sum(pairs.values()), sum(pairs.values()) / 2
    moves = ((agreeing[cluster] - share * pairs[cluster]) / all_pairs for cluster in pairs)
    return Concordance(share, math.hypot(*moves))

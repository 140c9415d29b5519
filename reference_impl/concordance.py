"""Harrell's concordance of a fitted Cox model. Rule CR-7."""

from collections.abc import Sequence
from operator import mul

from .regression_likelihood import RegressionStratum


def concordance(strata: Sequence[RegressionStratum], beta: Sequence[float]) -> float | None:
    """The share of pairs in which the row with the event has the higher fitted hazard.

    A pair is a row with an event, and another of its stratum that is then at risk without one.
    It counts with the product of their weights, and by half if their hazards are equal.
    """
    agreeing = pairs = 0.0
    for rows, _ in strata:
        log_hazards = [sum(map(mul, beta, row.covariates)) for row in rows]
        for failing, own in zip(rows, log_hazards, strict=True):
            if not failing.has_event:
                continue
            time = failing.last
            for other, others in zip(rows, log_hazards, strict=True):
                if other.first <= time <= other.last - other.has_event:
                    weight = failing.weight * other.weight
                    pairs += weight
                    agreeing += weight * (0.5 if own == others else own > others)
    return agreeing / pairs if pairs else None

"""Cox's partial likelihood for groups, summed a group at a time over the times that need no ties.

`partial_likelihood` with `breslow` is the definition, and takes one event time after another. Most
times have a lone event, at which every way to treat ties is Breslow's.
"""

import math
from collections.abc import Sequence
from itertools import combinations
from operator import add, mul, sub, truediv

from ..partial_likelihood import GroupCounts, Likelihood


class BreslowLikelihood:
    """Prepares the counts once. Calling it with β then gives what the definition does."""

    def __init__(self, times: Sequence[GroupCounts], groups: int) -> None:
        self._at_risk = [[counts.at_risk[g] for counts in times] for g in range(groups)]
        self._events = [[counts.events[g] for counts in times] for g in range(groups)]
        self._d = [sum(counts.events) for counts in times]

    def __call__(self, beta: Sequence[float]) -> Likelihood:
        groups, events, d = range(len(beta)), self._events, self._d
        risks, totals, logs = [], [0.0] * len(d), [0.0] * len(d)
        for g, hazard in enumerate(map(math.exp, beta)):
            risks.append([n * hazard for n in self._at_risk[g]])
            totals = list(map(add, totals, risks[g]))
            logs = [log + d_g * beta[g] for log, d_g in zip(logs, events[g], strict=True)]
        p = [list(map(truediv, of_group, totals)) for of_group in risks]
        score, information = [0.0 for _ in groups], [[0.0 for _ in groups] for _ in groups]
        for g, h in combinations(groups, 2):
            gain = sum(map(sub, map(mul, events[g], p[h]), map(mul, events[h], p[g])))
            shared = sum(map(mul, d, map(mul, p[g], p[h])))
            score[g] += gain
            score[h] -= gain
            information[g][h] = information[h][g] = -shared
            information[g][g] += shared
            information[h][h] += shared
        log = math.fsum(map(sub, logs, map(mul, d, map(math.log, totals))))
        return Likelihood(log, score, information)

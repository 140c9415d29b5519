"""The optimiser behind Turnbull's estimate. Rule TB-1.

It maximises  ∑ weight × log f(sum of x over a span) − ∑ cost × x  over x ≥ 0, where f(s) is
1 − exp(−s) if the x are hazards, and s if they are masses. Each round takes a step of the
iterative convex minorant algorithm (Jongbloed 1998), which finds the x that are 0, and then a
step of Newton's method among the others. Both work on the running totals of x, called nodes: a
span joins just two of them, so a step costs a few passes over the rows.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import expm1, inf, log1p
from operator import mul
from typing import NamedTuple

from .conjugate_gradients import conjugate_gradients, tridiagonal_factors
from .spans import IndexRange, covering_sums, span_sums

TOLERANCE = 1e-11
MOST_ROUNDS = 100
_LARGEST_EXPONENT = 700.0
_VANISHING = 1e-30  # A row this improbable is on its way to 0, where no maximum lies.
_RIDGE = 1e-9  # Curvature, relative to the slope, lent to a node that has none.


class Objective(NamedTuple):
    """The function to maximise, in the terms of this file's first lines."""

    spans: list[IndexRange]
    weights: list[float]
    costs: list[float]
    hazards: bool


class AscentPoint(NamedTuple):
    """The objective's derivatives at `values`."""

    values: list[float]
    rates: list[float]  # (log f)′ for each span.
    curvatures: list[float]  # −weight × (log f)″ for each span.
    slopes: list[float]  # The derivative in each x.
    gains: list[float]  # The positive terms of each slope, which give it a scale.

    def is_maximum(self) -> bool:
        """Kuhn and Tucker's conditions: no slope is positive, and it is 0 wherever x is not."""
        return all(
            (abs(slope) if value else slope) <= TOLERANCE * gain
            for value, slope, gain in zip(self.values, self.slopes, self.gains, strict=True)
        )


def maximise(objective: Objective, start: list[float]) -> AscentPoint:
    """The point where the climb ends. The caller asks it whether it is a maximum."""
    point = _derivatives(objective, start)
    for _ in range(MOST_ROUNDS):
        before = point
        for propose in (_minorant_step, _newton_step):
            if point.is_maximum():
                return point
            point = _climb(objective, point, *propose(objective, point))
        if point is before or max(point.rates) > 1 / _VANISHING:
            break
    return point


def _derivatives(objective: Objective, values: list[float]) -> AscentPoint:
    spans, weights, costs, hazards = objective
    sums = span_sums(spans, values)
    rates = [1 / (expm1(min(total, _LARGEST_EXPONENT)) if hazards else total) for total in sums]
    terms = list(map(mul, weights, rates))
    curvatures = [term * (rate + hazards) for term, rate in zip(terms, rates, strict=True)]
    net = covering_sums(spans, terms, len(values))
    gains = net if hazards else covering_sums(spans, (max(p, 0) for p in terms), len(values))
    slopes = [term - cost for term, cost in zip(net, costs, strict=True)]
    return AscentPoint(values, rates, curvatures, slopes, gains)


def _climb(
    objective: Objective, point: AscentPoint, step: list[float], diagonal: list[float]
) -> AscentPoint:
    """Halve the step until, kept to x ≥ 0, it gains a fair part of what the slopes promise."""
    for halvings in range(50):
        aim = [value + move / 2**halvings for value, move in zip(point.values, step, strict=True)]
        values = _pool_adjacent_violators(aim, diagonal)
        moves = [new - old for new, old in zip(values, point.values, strict=True)]
        if _rise(objective, point, moves) > abs(sum(map(mul, point.slopes, moves))) / 4:
            return _derivatives(objective, values)
    return point


def _rise(objective: Objective, point: AscentPoint, moves: list[float]) -> float:
    """The change in the objective, summed term by term so that it stays accurate when tiny."""
    rise = -sum(map(mul, objective.costs, moves))
    changes = span_sums(objective.spans, moves)
    for weight, rate, change in zip(objective.weights, point.rates, changes, strict=True):
        growth = rate * (-expm1(min(-change, _LARGEST_EXPONENT)) if objective.hazards else change)
        if growth < -0.99:  # A row's probability must not collapse in one step.
            return -inf
        rise += weight * log1p(growth)
    return rise


def _pool_adjacent_violators(increments: list[float], weights: list[float]) -> list[float]:
    """The increments ≥ 0 whose running totals are nearest, in weighted squares, to those given."""
    pooled = [0.0] * len(increments)
    blocks: list[tuple[int, float]] = []  # Where each run of equal totals starts, and its weight.
    owed = 0.0
    for index, (increment, weight) in enumerate(zip(increments, weights, strict=True)):
        start, rise, owed = index, increment + owed, 0.0
        while rise < 0 and blocks:
            start, earlier = blocks.pop()
            owed += rise * earlier / (earlier + weight)
            rise = pooled[start] + rise * weight / (earlier + weight)
            pooled[start], weight = 0.0, earlier + weight
        if rise < 0:
            owed += rise
        else:
            pooled[start] = rise
            blocks.append((start, weight))
    return pooled


def _node_curvatures(objective: Objective, point: AscentPoint) -> list[float]:
    """The curvature at the node after each x, leaving out the spans that are convex."""
    totals = [0.0, *_ridge(objective, point)]
    for (first, stop), curvature in zip(objective.spans, point.curvatures, strict=True):
        if curvature > 0:
            totals[first] += curvature
            totals[stop] += curvature
    return totals[1:]


def _ridge(objective: Objective, point: AscentPoint) -> list[float]:
    return [_RIDGE * (gain + cost) for gain, cost in zip(point.gains, objective.costs, strict=True)]


def _node_slopes(slopes: Sequence[float]) -> list[float]:
    return [slope - following for slope, following in pairwise([*slopes, 0.0])]


def _minorant_step(objective: Objective, point: AscentPoint) -> tuple[list[float], list[float]]:
    """Newton's step for each node on its own."""
    diagonal = _node_curvatures(objective, point)
    moves = [a / b for a, b in zip(_node_slopes(point.slopes), diagonal, strict=True)]
    return [move - previous for previous, move in pairwise([0.0, *moves])], diagonal


def _newton_step(objective: Objective, point: AscentPoint) -> tuple[list[float], list[float]]:
    """Newton's step for the positive x together. An x at 0 makes its two nodes one."""
    free = [index for index, value in enumerate(point.values) if value]
    node = [0, *accumulate(value > 0 for value in point.values)]
    hessian: dict[IndexRange, float] = defaultdict(float)
    for (first, stop), curvature in zip(objective.spans, point.curvatures, strict=True):
        hessian[node[first], node[stop]] += curvature
    ridge = _ridge(objective, point)
    for number, index in enumerate(free):
        hessian[number, number + 1] += ridge[index]
    gradient = [0.0, *_node_slopes([point.slopes[index] for index in free])]
    least = [ridge[index] for index in free]
    moves = conjugate_gradients(hessian, gradient, tridiagonal_factors(hessian, least))
    step = [0.0] * len(point.values)
    for index, (previous, move) in zip(free, pairwise(moves), strict=True):
        step[index] = move - previous
    return step, _node_curvatures(objective, point)

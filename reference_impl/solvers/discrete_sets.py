"""The regression's likelihood for discrete ties, without listing the sets that it sums over.

`regression_likelihood.discrete_likelihood` is the definition. A set of k among the first j rows
either lacks row j, or is that row and k − 1 of those before it. So the sums over all such sets
follow from one another (Gail, Lubin and Rubinstein, 1981). With the rows in falling order of exit,
each risk set is the first so many of them, and one recursion serves all the times between entries.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations_with_replacement, groupby
from operator import mul
from typing import NamedTuple

from ..partial_likelihood import Likelihood, summed
from ..records import Undefined
from ..regression_likelihood import RegressionRow, RegressionStratum

MOST_TERMS = 5_000_000  # In one value of the likelihood. A fit then takes some tens of seconds.
_TOO_SMALL = 1e-200  # A sum this far below that of the largest risk set may have lost its digits.


class _LeadingRows(NamedTuple):
    """A risk set that is the first `at_risk` rows of a list, and its events."""

    at_risk: int
    failing: list[RegressionRow]


class DiscreteLikelihood:
    """Prepares the rows once. Calling it with β then gives what the definition does."""

    def __init__(self, strata: Sequence[RegressionStratum]) -> None:
        self._runs = []
        terms = 0
        for rows, risk_sets in (run for stratum in strata for run in _between_entries(stratum)):
            sums = math.comb(len(rows[0].covariates) + 2, 2)
            terms += len(rows) * sums * max(len(failing) for _, failing in risk_sets)
            if terms > MOST_TERMS:
                raise Undefined("too many events are tied for discrete ties; use efron (rule CR-2)")
            self._runs.append((rows, risk_sets))

    def __call__(self, beta: Sequence[float]) -> Likelihood:
        return summed([part for run in self._runs for part in _at_each_time(*run, beta)])


def _between_entries(
    stratum: RegressionStratum,
) -> Iterator[tuple[list[RegressionRow], list[_LeadingRows]]]:
    """Yield the rows of each run of times in which nobody enters, and its risk sets by size."""
    rows = sorted(stratum.rows, key=lambda row: -row.last)
    failing: list[list[RegressionRow]] = [[] for _ in stratum.draws]
    for row in rows:
        failing[row.last] += [row] if row.has_event else []
    entering, exits = Counter(row.first for row in rows), Counter(row.last for row in rows)
    entered = list(accumulate(entering[time] for time in range(len(failing))))
    gone = [0, *accumulate(exits[time] for time in range(len(failing)))]
    for _, run in groupby(range(len(failing)), entered.__getitem__):
        times = list(run)
        at_risk = [row for row in rows if row.first <= times[0] <= row.last]
        yield at_risk, [_LeadingRows(entered[time] - gone[time], failing[time]) for time in times]


def _at_each_time(
    rows: list[RegressionRow], risk_sets: list[_LeadingRows], beta: Sequence[float]
) -> Iterator[Likelihood]:
    while risk_sets:
        sums = _SumsOverSets(rows[: risk_sets[0].at_risk], beta)
        left = []
        for size, alike in groupby(sorted(risk_sets, key=_events), _events):
            while sums.size < size:
                sums.grow()
            for risk_set in alike:
                if sums.products[risk_set.at_risk] > _TOO_SMALL:
                    yield sums.likelihood(risk_set)
                else:
                    left.append(risk_set)
        risk_sets = sorted(left, key=lambda risk_set: -risk_set.at_risk)


def _events(risk_set: _LeadingRows) -> int:
    return len(risk_set.failing)


class _SumsOverSets:
    """For each j, sums over the sets of `size` among the first j rows, in units of exp(`log_unit`).

    A set has the product P of its rows' hazards, and the total T of their covariates. The sums are
    those of P, of P T and of P T T′.
    """

    def __init__(self, rows: Sequence[RegressionRow], beta: Sequence[float]) -> None:
        log_hazards = [sum(map(mul, beta, row.covariates)) for row in rows]
        self._beta, self._largest = beta, max(log_hazards)
        self._hazards = [math.exp(log_hazard - self._largest) for log_hazard in log_hazards]
        self._x = list(zip(*(row.covariates for row in rows), strict=True))
        zeros, columns = [0.0] * (len(rows) + 1), range(len(beta))
        self.size, self.log_unit = 0, 0.0
        self.products = [1.0] * (len(rows) + 1)
        self._firsts = [zeros for _ in columns]
        self._seconds = dict.fromkeys(combinations_with_replacement(columns, 2), zeros)

    def grow(self) -> None:
        """Go on to sets of one more row, each of which is a smaller set and a row after it."""
        whole = sum(map(mul, self._hazards, self.products))
        if whole < _TOO_SMALL:
            raise Undefined("the hazards are beyond the range of floating point (rule CR-2)")
        hazards, x = [hazard / whole for hazard in self._hazards], self._x

        def with_last_row(values: Sequence[float]) -> list[float]:
            return [0.0, *accumulate(map(mul, hazards, values))]

        firsts = [
            [t + x_j * p for t, x_j, p in zip(before, x_a, self.products, strict=False)]
            for before, x_a in zip(self._firsts, x, strict=True)
        ]
        for (a, b), before in self._seconds.items():
            terms = zip(before, x[a], firsts[b], x[b], self._firsts[a], strict=False)
            seconds = [tt + x_a * t_b + x_b * t_a for tt, x_a, t_b, x_b, t_a in terms]
            self._seconds[a, b] = with_last_row(seconds)
        self._firsts = list(map(with_last_row, firsts))
        self.products = with_last_row(self.products)
        self.size += 1
        self.log_unit += self._largest + math.log(whole)

    def likelihood(self, risk_set: _LeadingRows) -> Likelihood:
        """That of one time with `size` events."""
        j, failing = risk_set
        observed = list(map(sum, zip(*(row.covariates for row in failing), strict=True)))
        mean = [first[j] / self.products[j] for first in self._firsts]
        information = [[0.0 for _ in mean] for _ in mean]
        for (a, b), second in self._seconds.items():
            information[a][b] = information[b][a] = second[j] / self.products[j] - mean[a] * mean[b]
        log = sum(map(mul, self._beta, observed)) - math.log(self.products[j]) - self.log_unit
        return Likelihood(
            log, [t - due for t, due in zip(observed, mean, strict=True)], information
        )

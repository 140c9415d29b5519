"""Cox's partial likelihood with covariates, in one pass over the rows.

`regression_likelihood` is the definition, and forms each risk set anew. Here the event times are
visited from the last to the first, and the sums over the risk set are kept up to date as rows join
it at their exit and leave it at their entry.
"""

import math
from collections.abc import Sequence
from itertools import combinations_with_replacement
from operator import mul

from ..partial_likelihood import Likelihood
from ..regression_likelihood import RegressionStratum
from .long_sums import means

# Subtraction loses digits. The sums are made anew once they have shrunk by this factor.
_MOST_SHRINKAGE = 100
# Hazards are kept relative to a recent largest one. A row that exceeds it by this much, on the log
# scale, takes its place, long before a float would overflow.
_MOST_LOG_EXCESS = 50
# Tied events with less than this share of the risk leave it unchanged, as far as a float can tell.
_NEGLIGIBLE_SHARE = 1e-17

# 1, then each covariate, then the product of each pair of them; or a weighted sum of those.
PowerSums = list[float]


class RunningLikelihood:
    """Prepares the rows once. Calling it with β then gives what `regression_likelihood` does."""

    def __init__(self, strata: Sequence[RegressionStratum], columns: int) -> None:
        self._columns = columns
        self._pairs = list(combinations_with_replacement(range(columns), 2))
        self._strata = [_PreparedStratum(stratum, self._pairs) for stratum in strata]

    def __call__(self, beta: Sequence[float]) -> Likelihood:
        columns, pairs = self._columns, self._pairs
        logs, score, by_pair = [], [0.0] * columns, [0.0] * len(pairs)
        for stratum in self._strata:
            log_hazards = [sum(map(mul, beta, row.covariates)) for row in stratum.rows]
            risk_set = _RunningRiskSet(stratum, log_hazards)
            for time in reversed(range(len(stratum.draws))):
                risk_set.move_to(time)
                log_risk, mean, covariance = self._over_draws(risk_set, time)
                d, *observed = stratum.observed[time]
                logs.append(sum(map(mul, beta, observed)) - d * (log_risk + risk_set.log_unit))
                score = [
                    u + x - d * x_bar for u, x, x_bar in zip(score, observed, mean, strict=True)
                ]
                by_pair = [i + d * v for i, v in zip(by_pair, covariance, strict=True)]
        information = [[0.0] * columns for _ in range(columns)]
        for (a, b), value in zip(pairs, by_pair, strict=True):
            information[a][b] = information[b][a] = value
        return Likelihood(math.fsum(logs), score, information)

    def _over_draws(
        self, risk_set: "_RunningRiskSet", time: int
    ) -> tuple[float, list[float], list[float]]:
        """log ∑ risk, the mean of x and its covariance by pair, each averaged over the m draws.

        The closed form is that of `efron_ties`: a draw's means are a + b/(x + j), for j = 1, …, m.
        """
        everyone, m = risk_set.sums, risk_set.stratum.draws[time]
        failing = risk_set.summed(risk_set.stratum.failing[time]) if m > 1 else [0.0]
        if failing[0] <= _NEGLIGIBLE_SHARE * everyone[0]:
            log_risk, spread = math.log(everyone[0]), 0.0
            averages = b = [total / everyone[0] for total in everyone[1:]]
        else:
            x = m * max(everyone[0] / failing[0] - 1, 0)
            a = [total / failing[0] for total in failing[1:]]
            b = [m * s / failing[0] - (x + m) * a_i for s, a_i in zip(everyone[1:], a, strict=True)]
            over_j = means(x, m)
            averages = [a_i + b_i * over_j.inverse for a_i, b_i in zip(a, b, strict=True)]
            log_risk = over_j.log + math.log(failing[0] / m)
            spread = over_j.inverse_square - over_j.inverse**2
        mean, products = averages[: self._columns], averages[self._columns :]
        covariance = [
            product - mean[g] * mean[h] - b[g] * b[h] * spread
            for product, (g, h) in zip(products, self._pairs, strict=True)
        ]
        return log_risk, mean, covariance


class _PreparedStratum:
    """What does not depend on β: each row's weighted powers, and who moves at each event time."""

    def __init__(self, stratum: RegressionStratum, pairs: Sequence[tuple[int, int]]) -> None:
        self.rows, self.draws = stratum
        self.powers: list[PowerSums] = []
        self.last_at: list[list[int]] = [[] for _ in self.draws]
        self.first_at: list[list[int]] = [[] for _ in range(len(self.draws) + 1)]
        self.failing: list[list[int]] = [[] for _ in self.draws]
        for number, (first, last, has_event, weight, x) in enumerate(self.rows):
            powers = [1.0, *x, *(x[a] * x[b] for a, b in pairs)]
            self.powers.append([weight * power for power in powers])
            self.first_at[first].append(number)
            self.last_at[last].append(number)
            if has_event:
                self.failing[last].append(number)
        self.observed = [self._weight_and_covariates(numbers) for numbers in self.failing]

    def _weight_and_covariates(self, numbers: Sequence[int]) -> list[float]:
        """∑ w, and then ∑ w x for each covariate."""
        width = 1 + len(self.rows[0].covariates)
        return [sum(self.powers[number][place] for number in numbers) for place in range(width)]


class _RunningRiskSet:
    """∑ w r, ∑ w r x and ∑ w r x x′ over those at risk, with r in units of exp(`log_unit`)."""

    def __init__(self, stratum: _PreparedStratum, log_hazards: Sequence[float]) -> None:
        self.stratum, self._log_hazards = stratum, log_hazards
        self._members: set[int] = set()
        self._largest_total = 0.0
        self.log_unit = -math.inf
        self.sums: PowerSums = [0.0] * len(stratum.powers[0])

    def move_to(self, time: int) -> None:
        """Go back from the next event time to this one."""
        leaving, joining = self.stratum.first_at[time + 1], self.stratum.last_at[time]
        self._members.difference_update(leaving)
        self._members.update(joining)
        if leaving:
            self.sums = [s - t for s, t in zip(self.sums, self.summed(leaving), strict=True)]
        highest = max(self._log_hazards[number] for number in joining)
        if highest > self.log_unit + _MOST_LOG_EXCESS:
            self._start_anew()
            return
        self.sums = [s + t for s, t in zip(self.sums, self.summed(joining), strict=True)]
        self._largest_total = max(self._largest_total, self.sums[0])
        if self.sums[0] * _MOST_SHRINKAGE < self._largest_total:
            self._start_anew()

    def summed(self, numbers: Sequence[int]) -> PowerSums:
        """The sums over these rows alone."""
        hazards = [math.exp(self._log_hazards[number] - self.log_unit) for number in numbers]
        if len(numbers) == 1:
            return [hazards[0] * power for power in self.stratum.powers[numbers[0]]]
        by_power = zip(*(self.stratum.powers[number] for number in numbers), strict=True)
        return [sum(map(mul, hazards, powers)) for powers in by_power]

    def _start_anew(self) -> None:
        members = sorted(self._members)
        self.log_unit = max(self._log_hazards[number] for number in members)
        self.sums = self.summed(members)
        self._largest_total = self.sums[0]

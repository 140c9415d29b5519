"""Compute the log-rank test in floats, in steps that a known mistake can replace one by one."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import NamedTuple

from kmcheck.model.expected import Profile
from kmcheck.model.input import Input, InputLabel
from kmcheck.model.mistakes.mistake import FloatRow, curve_of
from kmcheck.model.mistakes.work import reference_table
from kmcheck.model.reference import chi_square
from kmcheck.model.table import Table, in_label_order

_NO_PIVOT = 1e-11  # Of the largest variance.


class EventTimeCounts(NamedTuple):
    """Each group's number at risk and events, at one event time of one stratum."""

    at_risk: list[float]  # By group.
    events: list[float]


@dataclass
class FloatLogRankSums:
    """The weighted sums over event times from which the statistic is formed."""

    observed: list[float]
    expected: list[float]
    covariance: list[list[float]]

    @property
    def excess(self) -> list[float]:
        return [seen - due for seen, due in zip(self.observed, self.expected, strict=True)]


def _quadratic_form(sums: FloatLogRankSums) -> float:
    """Compute (O − E)ᵀ V⁻ (O − E). Rule LR-3."""
    return sum(_terms(sums), 0.0)


def _terms(sums: FloatLogRankSums) -> Iterator[float]:
    """Yield a term of it for each degree of freedom, by elimination without the last group."""
    excess, rows = sums.excess, [list(row) for row in sums.covariance]
    least = _NO_PIVOT * max(abs(row[g]) for g, row in enumerate(rows))
    for g, row in enumerate(rows):
        if abs(row[g]) > least and g < len(rows) - 1:
            yield excess[g] ** 2 / row[g]
            for h in range(g + 1, len(rows)):
                factor = rows[h][g] / row[g]
                excess[h] -= factor * excess[g]
                rows[h] = [own - factor * pivot for own, pivot in zip(rows[h], row, strict=True)]


def _link(n: float, d: float, one: float, other: float) -> float:
    """Return minus the covariance of two groups' events at one time. Rule LR-2."""
    return one * other * d * (n - d) / (n * n * (n - 1)) if n > 1 else 0


@dataclass(frozen=True)
class FloatLogRank:
    """The log-rank test as a wrong calculation. It is right in each step left at its default."""

    at_risk: Callable[[FloatRow], float] = lambda row: row["at_risk"]
    untied: Callable[[EventTimeCounts], list[EventTimeCounts]] = lambda moment: [moment]
    link: Callable[[float, float, float, float], float] = _link
    power: int = 2  # Of W in the covariance.
    # The rows whose pooled curve gives W, from those of the stratum and all of them.
    pooled: Callable[[Input, Input], Input] = lambda stratum, whole: stratum
    other_side: bool = False  # Of the step of that curve.
    restarts: bool = True  # That curve, in each stratum.
    statistic: Callable[[FloatLogRankSums], float] = _quadratic_form
    adds_strata: bool = True  # Before the statistic is formed.

    def __call__(self, input: Input, profile: Profile) -> Iterator[Table]:
        right = reference_table(input, profile) or {}
        strata = list(self._strata(input, profile, right["group"]))
        whole = self._sums([pair for stratum in strata for pair in stratum], len(right["group"]))
        parts = (
            [whole] if self.adds_strata else [self._sums(s, len(whole.observed)) for s in strata]
        )
        has_variance = any(row[g] for g, row in enumerate(whole.covariance))
        chi2 = sum(map(self.statistic, parts)) if has_variance else right["chi2"][0]
        table = right | {"observed": whole.observed, "expected": whole.expected}
        yield table | tested(table, chi2, right["df"][0] or len(right["group"]) - 1)
        # Where all at risk fail together, a wrong variance has a rank that the right one lacks.
        if has_variance and (rank := len(list(_terms(whole)))) != right["df"][0] and rank:
            yield table | tested(table, chi2, rank) | {"df": [rank] * len(right["group"])}

    def _strata(
        self, input: Input, profile: Profile, groups: list[InputLabel]
    ) -> Iterator[list[tuple[float, EventTimeCounts]]]:
        """Yield, for each stratum, the weight and the counts of each event time."""
        labels, start = input.data.get("stratum", [0] * input.size), (1.0, 1.0)
        for label in in_label_order(labels):
            stratum = input.with_rows(row for row, own in enumerate(labels) if own == label)
            times = [row["time"] for row in curve_of(stratum, profile) if row["events"]]
            weights, end = self._weights(stratum, input, profile, times, start)
            start = start if self.restarts else end
            moments = self._moments(stratum, profile, groups, times) if times else []
            pairs = zip(weights, moments, strict=True)
            yield [(weight, part) for weight, moment in pairs for part in self.untied(moment)]

    def _moments(
        self, stratum: Input, profile: Profile, groups: list[InputLabel], times: list[float]
    ) -> list[EventTimeCounts]:
        """Count each group at each of the stratum's event times."""
        nobody = [dict.fromkeys(("at_risk", "events", "censored"), 0)] * len(times)
        curves = [curve_of(stratum.with_groups(g), profile, times) or nobody for g in groups]
        return [
            EventTimeCounts([self.at_risk(row) for row in rows], [row["events"] for row in rows])
            for rows in zip(*curves, strict=True)
        ]

    def _weights(
        self,
        stratum: Input,
        whole: Input,
        profile: Profile,
        times: list[float],
        start: tuple[float, float],
    ) -> tuple[list[float], tuple[float, float]]:
        """Return W at each time, and where the two pooled curves behind it end. Rule LR-4."""
        name, (survival, peto), weights = whole.options.get("weights"), start, {}
        rho, gamma = whole.options.get("rho", 1), whole.options.get("gamma", 0)
        source = self.pooled(stratum, whole)
        for row in curve_of(source, profile, sorted({*times, *source.data["time"]})):
            n, d = row["at_risk"], row["events"]
            after = (survival * (1 - d / n), peto * (1 - d / (n + 1))) if d else (survival, peto)
            curve = after[0] if self.other_side else survival
            petos_weight = peto if self.other_side else after[1]
            weights[row["time"]] = {
                "gehan": n,
                "tarone-ware": math.sqrt(n),
                "peto": petos_weight,
                "modified-peto": petos_weight * n / (n + 1),
                "fleming-harrington": curve**rho * (1 - curve) ** gamma,
            }.get(name or "", 1)
            survival, peto = after
        return [weights.get(time, 1) for time in times], (survival, peto)

    def _sums(
        self, moments: Sequence[tuple[float, EventTimeCounts]], size: int
    ) -> FloatLogRankSums:
        groups = range(size)
        sums = FloatLogRankSums([0.0] * size, [0.0] * size, [[0.0] * size for _ in groups])
        for weight, (at_risk, events) in moments:
            n, d = sum(at_risk), sum(events)
            if not n:
                continue
            for g in groups:
                sums.observed[g] += weight * events[g]
                sums.expected[g] += weight * d * at_risk[g] / n
            for g, h in permutations(groups, 2):
                link = weight**self.power * self.link(n, d, at_risk[g], at_risk[h])
                sums.covariance[g][h] -= link
                sums.covariance[g][g] += link
        return sums


def tested(table: Table, chi2: float | None, df: float) -> Table:
    """Return the columns `chi2` and `p_value` for this statistic."""
    has_tail = chi2 is not None and chi2 >= 0
    tail = chi_square.chi_square_tail(chi2 or 0, int(df)) if has_tail else None
    return {"chi2": [chi2] * len(table["group"]), "p_value": [tail] * len(table["group"])}

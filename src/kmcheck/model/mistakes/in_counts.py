"""List the known mistakes in the risk sets. The reference's formulas then run on wrong counts."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from kmcheck.model.expected import Profile, recompute
from kmcheck.model.input import Input
from kmcheck.model.mistakes.float_log_rank import FloatLogRank
from kmcheck.model.mistakes.in_data import censored_first, entering_early, in_data
from kmcheck.model.mistakes.mistake import Mistake, WrongCalculation, either, has_fractional_weights
from kmcheck.model.reference import kaplan_meier, records, risk_table
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import Table


class _CountsAtTime(NamedTuple):
    """One row of a risk table."""

    time: records.ExactTime
    n: records.Weight  # At risk.
    d: records.Weight  # Events.
    censored: records.Weight


# From a risk table and one of its rows, to the numbers at risk and of events that a fault uses.
_AtRiskAndEvents = tuple[records.Weight, records.Weight]
_Miscount = Callable[[risk_table.RiskTable, _CountsAtTime], _AtRiskAndEvents]
_OverrunGuard = Callable[[records.Weight, records.Weight], _AtRiskAndEvents]

# What programs do where the events outnumber a risk set that they made too small.
_GUARDS: list[_OverrunGuard] = [
    lambda n, d: (n, d) if n > 0 else (n, 0),
    lambda n, d: (n, d) if n > 0 else (d, d),
    lambda n, d: (max(n, d), d),
    lambda n, d: (n, d),
]


def _miscounted(miscount: _Miscount, **conventions: str) -> WrongCalculation:
    """Make a mistake in the counts, with a variant for each guard if the events overrun."""

    def with_guard(
        input: Input, profile: Profile, guard: _OverrunGuard
    ) -> tuple[Table | None, bool]:
        overruns: list[bool] = []

        class MiscountedTable(risk_table.RiskTable):
            def counts(self) -> Iterator[_CountsAtTime]:
                for row in map(_CountsAtTime._make, super().counts()):
                    n, d = miscount(self, row)
                    overruns.append(d > n)
                    yield _CountsAtTime(row.time, *(guard(n, d) if d else (n, d)), row.censored)

        return _with_table(input, {**profile, **conventions}, MiscountedTable), any(overruns)

    def tables(input: Input, profile: Profile) -> Iterator[Table | None]:
        if input.estimator.compares_groups:  # These take a table of several groups.
            return
        for guard in _GUARDS:
            table, guard_mattered = with_guard(input, profile, guard)
            yield table
            if not guard_mattered:
                return

    return tables


def _with_table(
    input: Input, profile: Profile, table_class: type[risk_table.RiskTable]
) -> Table | None:
    """Compute the estimator from a risk table of this class in place of the true one."""

    class MiscountedArguments(ReferenceArguments):
        def risk_table(self) -> risk_table.RiskTable:
            return table_class(self.subjects(), self.conventions, self.look_ups())

    estimator = replace(
        input.estimator, rows=lambda given: input.estimator.rows(MiscountedArguments(**vars(given)))
    )
    try:
        return recompute(replace(input, estimator=estimator), profile).table
    except (ArithmeticError, ValueError, KeyError):  # The reference rightly expects true counts.
        if input.estimator.name != "kaplan_meier" or "group" in input.data:
            return None
    rows = range(input.size)
    arguments = MiscountedArguments(input.data, "subjects", input.options, profile, rows, rows)
    return _bare_curve(arguments.risk_table())


def _bare_curve(table: risk_table.RiskTable) -> Table:
    """Give the values of a curve that falls below 0, and so has no errors or limits."""
    survival: dict[records.ExactTime, float | None] = dict.fromkeys(table.times)
    with suppress(ArithmeticError):  # From a division by 0 on it is undefined, as floats leave it.
        for step in kaplan_meier.product_limit(table):
            survival[step.risk.time] = float(step.survival)
    return {
        "time": list(map(float, survival)),
        "survival": list(survival.values()),
        "failure": [None if value is None else 1 - value for value in survival.values()],
    }


def _takes_a_risk_table(input: Input) -> bool:
    return "time" in input.data and not input.estimator.iterated


def _also_in_data(mistake: Mistake, miscount: WrongCalculation) -> Mistake:
    """Add a miscount to a mistake in the data, as its first variant.

    Moving the times makes the mistake for any estimator, but also moves a curve's rows. The
    miscount leaves those in place.
    """
    return replace(mistake, recompute=either(miscount, mistake.recompute))


def _without_those_leaving(input: Input, profile: Profile) -> Iterable[Table | None]:
    miscounted = _miscounted(lambda table, row: (row.n - row.d - row.censored, row.d))
    test = FloatLogRank(at_risk=lambda row: row["at_risk"] - row["events"] - row["censored"])
    return (test if input.estimator.name == "log_rank" else miscounted)(input, profile)


def _has_entry_at_exit(input: Input) -> bool:
    pairs = zip(input.data.get("entry", ()), input.data.get("time", ()), strict=False)
    return any(entry == time for entry, time in pairs)


MISTAKES = [
    _also_in_data(
        in_data(
            "censored-before-events",
            "censorings are removed before the events that tie with them",
            "RISK-2",
            "time event",
            censored_first,
            in_print=True,
        ),
        _miscounted(lambda table, row: (row.n - row.censored, row.d)),
    ),
    Mistake(
        "strict-risk-set",
        "the risk set leaves out those who exit at that time: it uses time > t for time >= t",
        "RISK-1",
        _takes_a_risk_table,
        _without_those_leaving,
        shared=True,
    ),
    Mistake(
        "tied-events-once",
        "tied events are counted as one",
        "KM-1",
        _takes_a_risk_table,
        _miscounted(lambda table, row: (row.n, min(row.d, 1))),
        shared=True,
    ),
    _also_in_data(
        in_data(
            "entry-too-early",
            "entry is counted too early: those who enter at an event time are at risk for it",
            "RISK-3",
            "time entry",
            entering_early,
        ),
        _miscounted(lambda table, row: (row.n + table.entering.get(row.time, 0), row.d)),
    ),
    Mistake(
        "entry-equal-to-exit",
        "with entry equal to exit, the event is counted but its subject is not at risk",
        "RISK-6",
        _has_entry_at_exit,
        _miscounted(
            lambda table, row: (row.n - table.momentary.get(row.time, 0), row.d),
            entry_at_exit="counted",
        ),
        shared=True,
        intermittent=True,
    ),
    Mistake(
        "last-step-lost",
        "the last step is lost when fractional weights do not sum exactly",
        "KM-7",
        has_fractional_weights,
        _miscounted(lambda table, row: (row.n, 0 if row.n == row.d else row.d)),
        shared=True,
        intermittent=True,
    ),
]

"""Mistakes in the risk sets. The reference's formulas then run on the wrong counts."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from kmcheck.model.expected import Profile, recompute
from kmcheck.model.input import Input
from kmcheck.model.mistakes.float_log_rank import FloatLogRank
from kmcheck.model.mistakes.in_data import censored_first, entering_early, in_data
from kmcheck.model.mistakes.mistake import Mistake, WrongCalculation, either, has_fractional_weights
from kmcheck.model.reference import kaplan_meier, risk_table
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import Table

# From the table, a time and its n, d and censored, to the n, d and censored that the fault uses.
Miscount = Callable[[Any, Any, Any, Any, Any], tuple[Any, Any, Any]]

# What programs do where the events outnumber a risk set that they made too small.
_GUARDS: list[Callable[[Any, Any], tuple[Any, Any]]] = [
    lambda n, d: (n, d) if n > 0 else (n, 0),
    lambda n, d: (n, d) if n > 0 else (d, d),
    lambda n, d: (max(n, d), d),
    lambda n, d: (n, d),
]


def _miscounted(miscount: Miscount, **conventions: str) -> WrongCalculation:
    def tables(input: Input, profile: Profile) -> Iterator[Table | None]:
        for guard in () if input.estimator.compares_groups else _GUARDS:
            overrun: list[bool] = []

            class Tampered(risk_table.RiskTable):
                def counts(self, guard: Any = guard, overrun: Any = overrun) -> Iterator[Any]:
                    for time, *counts in super().counts():
                        n, d, censored = miscount(self, time, *counts)
                        overrun.append(d > n)
                        yield time, *(guard(n, d) if d else (n, d)), censored

            yield _with_table(input, {**profile, **conventions}, Tampered)
            if not any(overrun):
                return

    return tables


def _with_table(input: Input, profile: Profile, table_class: Any) -> Table | None:
    class Tampered(ReferenceArguments):
        def risk_table(self) -> Any:
            return table_class(self.subjects(), self.conventions, self.look_ups())

    estimator = replace(
        input.estimator, rows=lambda given: input.estimator.rows(Tampered(**vars(given)))
    )
    try:
        return recompute(replace(input, estimator=estimator), profile).table
    except (ArithmeticError, ValueError, KeyError):  # The reference rightly expects true counts.
        if input.estimator.name != "kaplan_meier" or "group" in input.data:
            return None
    # A curve that falls below 0 has no error or limits, but it still has its values.
    rows = range(input.size)
    table = Tampered(input.data, "subjects", input.options, profile, rows, rows).risk_table()
    survival: dict[Any, float | None] = dict.fromkeys(table.times)
    try:
        for step in kaplan_meier.product_limit(table):
            survival[step.risk.time] = float(step.survival)
    except ArithmeticError:
        pass  # From there on it is undefined, as floats leave it.
    failure = [None if value is None else 1 - value for value in survival.values()]
    return {
        "time": list(map(float, survival)),
        "survival": [*survival.values()],
        "failure": failure,
    }


def _takes_a_risk_table(input: Input) -> bool:
    return "time" in input.data and not input.estimator.iterated


def _also_in_data(mistake: Mistake, miscount: WrongCalculation) -> Mistake:
    """Moving times makes it for any estimator, and miscounting leaves a curve's rows in place."""
    return replace(mistake, recompute=either(miscount, mistake.recompute))


def _without_those_leaving(input: Input, profile: Profile) -> Iterable[Table | None]:
    miscounted = _miscounted(lambda table, time, n, d, censored: (n - d - censored, d, censored))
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
        _miscounted(lambda table, time, n, d, censored: (n - censored, d, censored)),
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
        _miscounted(lambda table, time, n, d, censored: (n, min(d, 1), censored)),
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
        _miscounted(
            lambda table, time, n, d, censored: (n + table.entering.get(time, 0), d, censored)
        ),
    ),
    Mistake(
        "entry-equal-to-exit",
        "with entry equal to exit, the event is counted but its subject is not at risk",
        "RISK-6",
        _has_entry_at_exit,
        _miscounted(
            lambda table, time, n, d, censored: (n - table.momentary.get(time, 0), d, censored),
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
        _miscounted(lambda table, time, n, d, censored: (n, 0 if n == d else d, censored)),
        shared=True,
        intermittent=True,
    ),
]

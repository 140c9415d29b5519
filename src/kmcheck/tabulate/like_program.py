"""Carry out --like: ask for the numbers that another program gives, and say where that fails."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.errors import InputError
from kmcheck.model.programs import Program
from kmcheck.model.table import Table, take
from kmcheck.model.text import show_in_full
from kmcheck.reading.data.dataset import Count
from kmcheck.tabulate.request import EstimateRequest


def like_program(request: EstimateRequest, program: Program) -> EstimateRequest:
    """Return the request with the program's defaults. The user's own choices win over them."""
    data, conventions = request.data, dict(program.conventions)
    if "weight" not in data.columns:  # The weights only count equal rows.
        conventions.pop("efron_weights", None)
    defaults = {name: program.options(name) for name in ESTIMATORS}
    if program.robust_for_fractional_weights and _is_robust(data.table):
        for name in program.fractional_weights_in:
            defaults[name]["variance"] = "robust"
    left_out: Count = 0
    if program.drops_time_zero and "time" in data.table and 0 in data.table["time"]:
        kept = [row for row, time in enumerate(data.table["time"]) if time]
        if not kept:
            raise InputError(data.file, None, f"every time is 0, and {program.title} drops those")
        table, lines = take(data.table, kept), [data.lines[row] for row in kept if data.lines]
        left_out = _total(data.table) - _total(table)
        data = replace(data, table=table, lines=lines)
    conventions |= request.conventions
    return replace(
        request,
        data=data,
        conventions=conventions,
        defaults=defaults,
        like=program,
        at_zero=left_out,
    )


def on_likeness(
    request: EstimateRequest, program: Program, estimators: Sequence[str]
) -> Iterator[str]:
    """Say what is known of the program, and which questions that matter here are not."""
    yield f"the conventions of {program.title} are taken from {program.source}"
    if request.at_zero:
        yield f"left out {show_in_full(request.at_zero)} at time 0, as {program.title} does"
    for name in estimators:
        if reason := _why_not(request, program, name):
            yield f"cannot match {program.title} in {name}: {reason}"
        elif name in program.caveats:
            yield program.caveats[name]
    known = request.conventions
    asked = _questions(request, estimators)
    if unknown := [name for name in asked if name not in known]:
        yield f"not known of {program.title}, so left at the default: {', '.join(unknown)}"
    taken = [option for name in estimators for option in program.defaults.get(name, {})]
    doubtful = [name for name in program.unconfirmed if name in (*asked, *taken)]
    if doubtful := [name for name in doubtful if name not in request.options]:
        yield f"unconfirmed, as known at second hand only: {', '.join(doubtful)}"


def _why_not(request: EstimateRequest, program: Program, estimator: str) -> str | None:
    """Say why the program's numbers cannot be matched for this estimator, if they cannot."""
    table = request.data.table
    if estimator not in program.offers:
        return "it has no such estimate, or its method is not known; the numbers are kmcheck's own"
    if not program.takes_entry and any(table.get("entry", ())):
        return "it takes no delayed entry; the numbers are kmcheck's own"
    if _has_fractional_weights(table) and estimator not in program.fractional_weights_in:
        return "it treats fractional weights otherwise, so errors, limits and tests are not its own"
    return None


def _questions(request: EstimateRequest, estimators: Sequence[str]) -> list[str]:
    """List the conventions that bear on these estimators, by the rules that they cite."""
    rules = {
        column_group.rule[:2]
        for name in estimators
        for column_group in ESTIMATORS[name].column_groups
    }
    rules |= {"KM", "CI", "Q-"} if "FU" in rules else set()
    rules -= set() if "weight" in request.data.columns else {"HR"}
    transform = request.option("kaplan_meier", "ci")
    return [
        name
        for name, convention in CONVENTIONS.items()
        if convention.rule[:2] in rules and name.partition(".")[2] in ("", transform)
    ]


def _is_robust(table: Table) -> bool:
    """Whether R would take the robust variance. With entry times and no id, it does not."""
    return _has_fractional_weights(table) and ("id" in table or "entry" not in table)


def _has_fractional_weights(table: Table) -> bool:
    return any(weight % 1 for weight in table.get("weight", ()))


def _total(table: Table) -> Count:
    return sum(table["weight"]) if "weight" in table else len(table["time"])

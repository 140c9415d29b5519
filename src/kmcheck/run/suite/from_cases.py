"""Make the groups of checks that a case file asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from kmcheck.model.audited import AuditedTable
from kmcheck.model.case import Case, Check
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import unknown
from kmcheck.model.errors import InputError
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input, feature_of
from kmcheck.model.printed import parse_printed
from kmcheck.model.table import Table, to_json
from kmcheck.model.version import SUITE
from kmcheck.reading.cases import shipped_cases
from kmcheck.run.comparing.series import key_columns
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import look_up_column_groups
from kmcheck.run.suite.invariants import INVARIANTS
from kmcheck.run.suite.subjects import in_first_shape


@cache
def cases_of_the_suite() -> list[Case]:
    """Read the shipped cases, once for all runs and reports."""
    return shipped_cases()


def _audited(case: Case) -> Sequence[AuditedTable]:
    # Only a user's own cases are audited, and to import the audit is a twentieth of a short run.
    from kmcheck.audit.cases.auditing import audit_case

    return audit_case(case)


def case_check_groups(case: Case, suite: int, *, with_printed: bool) -> Iterator[CheckGroup]:
    """Yield the case's groups. `with_printed` adds a check of the numbers written in it."""
    if not case.data:
        raise InputError(case.file, None, "has no data to run; `kmcheck audit` judges its numbers")
    data = to_json(case.data)
    snapshot = case.recorded_from not in (None, "reference")
    audited = cache(partial(_audited, case))  # Once for all its checks, and only if asked for.

    def table_of(index: int) -> AuditedTable:
        return audited()[index]

    for index, check in enumerate(case.checks):
        since = ESTIMATORS[check.estimator].first_suite_with(
            dict.fromkeys(check.left_out) | check.options
        )
        input = input_of(data, check, max(suite, since))
        check_group = CheckGroup(
            f"{case.id}/{check.name}",
            "case",
            input.estimator,
            feature_of(input),
            [input].copy,
            rules=check.rules,
            cited=frozenset(name for row in check.rows for name in row.cells),
            since=max(case.since, since),
        )
        if with_printed and (check.rows or check.invalid) and not snapshot:
            yield replace(
                check_group, id=f"{check_group.id}/printed", printed=partial(table_of, index)
            )
        if check.invariant:
            _require_invariant(case, check)
            yield replace(check_group, invariant=check.invariant)
        elif not input.estimator.column_groups:
            continue  # Only the reference has it.
        elif check.invalid:
            if expect(input, DEFAULT_PROFILE).table is None:  # Else the fault was lost in shaping.
                yield replace(check_group, invalid=True, feature="invalid")
        elif snapshot:
            recorded = _recorded(case, check, input)
            column_groups = [
                group
                for group in input.estimator.column_groups
                if recorded.keys() & set(group.columns)
            ]
            yield replace(check_group, recorded=recorded, column_groups=tuple(column_groups))
        else:
            yield from _comparisons(check_group, input)


def input_of(data: Table, check: Check, suite: int = SUITE) -> Input:
    """Make the input of one of a case's checks, without the columns that it has no use for."""
    estimator = ESTIMATORS[check.estimator].in_suite(suite)
    idle = {"id", "stratum", "among", "entry", "latest"}.difference(estimator.honours)
    used = {name: cells for name, cells in data.items() if name not in idle}
    # A given z serves to reproduce printed numbers. Implementations are asked for the level.
    input = Input(estimator, used, to_json(check.options), frozenset(check.left_out))
    return in_first_shape(input.with_options(z=None))


def _comparisons(check_group: CheckGroup, input: Input) -> Iterator[CheckGroup]:
    """Give groups and look-ups their own checks, so the rest runs on what takes neither."""
    estimator = input.estimator
    looks_up = "at" in input.options and not estimator.options["at"].required
    whole = input.with_options(at=None) if looks_up else input
    parts = list(whole.by_group().values()) or [whole]
    check_group = replace(check_group, column_groups=estimator.column_groups, calibrates=True)
    yield replace(check_group, feature=feature_of(parts[0]), inputs=parts.copy)
    if parts[0] is not whole:
        yield replace(
            check_group,
            id=f"{check_group.id}/groups",
            feature=feature_of(whole),
            inputs=[whole].copy,
        )
    if looks_up:
        yield replace(
            check_group,
            id=f"{check_group.id}/look-up",
            column_groups=look_up_column_groups(estimator),
        )


def _recorded(case: Case, check: Check, input: Input) -> Table:
    """Read a snapshot's rows as a result table. Without rows, the answer was an empty table."""
    estimator = input.estimator
    keys = key_columns(estimator, input.data)
    if not check.rows:
        return {name: [] for name in (*keys, *estimator.judged)}
    names = list(dict.fromkeys(name for row in check.rows for name in (*row.key, *row.cells)))
    whole = all(len(row.key) + len(row.cells) == len(names) for row in check.rows)
    if not whole or not set(keys) < set(names):
        cause = "a snapshot's rows need every key and every cell; to free a column, remove it"
        raise InputError(case.file, check.place, cause)
    curves = ("at" in input.options and estimator.starts) or estimator.judged
    if idle := [name for name in names if name not in keys and name not in curves]:
        raise InputError(case.file, check.place, f"a snapshot cannot hold {idle[0]} here")
    rows = [
        {**row.key, **{name: parse_printed(cell.text).value for name, cell in row.cells.items()}}
        for row in check.rows
    ]
    return {name: to_json([row[name] for row in rows]) for name in names}


def _require_invariant(case: Case, check: Check) -> None:
    known = [
        name
        for name, invariant in INVARIANTS.items()
        if invariant.applies_to(ESTIMATORS[check.estimator])
    ]
    if check.invariant not in known:
        kind = f"invariant of {check.estimator}"
        raise InputError(case.file, check.place, unknown(kind, check.invariant or "", known))

"""Judge the numbers of a case file.

A check with data is recomputed just as it says. One without is judged as a printed table is, and
so are the tables under `printed`.
"""

from dataclasses import replace

from kmcheck.audit.audited_tables import audited_table
from kmcheck.audit.cases.claims import check_claims, totals
from kmcheck.audit.cases.declared import expectations
from kmcheck.audit.cases.values import RecomputedCell, recomputed
from kmcheck.audit.choice_of_evidence import judged
from kmcheck.audit.evidence.data.recomputing import from_data
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.judge import TableOutcome, wrong
from kmcheck.audit.names import rows_and_columns
from kmcheck.audit.preparing import prepared
from kmcheck.audit.search import Search
from kmcheck.model.audited import AuditedCell, AuditedTable, AuditVerdict
from kmcheck.model.case import Case, Check, PrintedTable
from kmcheck.model.claims import Claim
from kmcheck.model.compute import compute
from kmcheck.model.errors import InputError, InvalidData
from kmcheck.model.printed import parse_printed
from kmcheck.model.quantities import OTHER

_INFERRED_OPTIONS = {"ci", "level", "p", "tau", "reference"}


def audit_case(case: Case, sample: Sample | None = None) -> list[AuditedTable]:
    """Return a table for each check, in their order, and then for totals and printed tables."""
    if not case.data:
        return [*_without_own_data(case, sample), *_printed(case, sample)]
    tables = [*_as_declared(case, case.checks), *_printed(case, Sample(case.data, case.facts))]
    tables = [replace(table, has_own_data=True) for table in tables]
    if sample:
        note = "it has its own data, so --data was not used"
        tables[0] = replace(tables[0], notes=(*tables[0].notes, note))
    return tables


def _printed(case: Case, sample: Sample | None) -> list[AuditedTable]:
    tables = [replace(table, claims=prepared(table.claims)) for table in case.printed]
    return [
        replace(audited_table(case.file, table, outcome), source=case.source)
        for table, outcome in zip(tables, judged(case.file, tables, sample), strict=True)
    ]


def _as_declared(case: Case, checks: tuple[Check, ...]) -> list[AuditedTable]:
    """Recompute checks from the case's data, with the options and conventions that each gives."""
    named = [dict(check_claims(case, check)) for check in checks]
    cells: dict[Claim, RecomputedCell] = {}
    for check, claims in zip(checks, named, strict=True):
        cells.update(zip(claims, _recomputed(case, check), strict=True))
    expected = expectations(cells)
    tables = []
    for check, claims in zip(checks, named, strict=True):
        # All that is left to find is whether the check's digits are rounded or cut off.
        search = Search(list(claims), lambda claim, method: expected[claim])
        outcome = TableOutcome("data" if claims or check.invalid else "nothing", search.verdicts)
        if wrong(outcome.verdicts) and _is_inferable(check, list(claims)):
            outcome.diagnosis = _cause(list(claims), Sample(case.data))
        table = _table(case, check, claims, outcome)
        tables.append(replace(table, cells=(_rejection(case, check),)) if check.invalid else table)
    return tables


def _without_own_data(case: Case, sample: Sample | None) -> list[AuditedTable]:
    """Judge checks as printed tables, except those that state more than a table could."""
    named = {check.name: _corrected(case, check) for check in case.checks}
    explicit = tuple(
        check
        for check in case.checks
        if sample and not _is_inferable(check, list(named[check.name]))
    )
    inferred = [check for check in case.checks if check not in explicit]
    tables = [PrintedTable(check.name, tuple(named[check.name])) for check in inferred]
    tables += totals(case)
    outcomes = judged(case.file, tables, sample)
    audited = {
        check.name: _table(case, check, named[check.name], outcome)
        for check, outcome in zip(inferred, outcomes, strict=False)
    }
    if sample:
        declared = _as_declared(replace(case, data=sample.table), explicit)
        audited |= {check.name: table for check, table in zip(explicit, declared, strict=True)}
    of_totals = zip(tables[len(inferred) :], outcomes[len(inferred) :], strict=True)
    return [
        *(audited[check.name] for check in case.checks),
        *(audited_table(case.file, *pair) for pair in of_totals),
    ]


def _corrected(case: Case, check: Check) -> dict[Claim, tuple[str, str]]:
    """Return a check's claims with each correction in the place of its misprint.

    Without data a correction cannot be verified, so it is held against the other numbers.
    """
    cells = (cell for row in check.rows for cell in row.cells.values())
    named = {}
    for (claim, names), cell in zip(check_claims(case, check), cells, strict=True):
        if cell.erratum is not None:
            shown = f"{cell.text}, corrected to {cell.erratum}"
            claim = replace(claim, printed=parse_printed(cell.erratum).shown_as(shown))
        if names[1] != "end":  # It says where the row belongs.
            named[claim] = names
    if any(claim.label or claim.measure is OTHER for claim in named):
        return named
    return dict(zip(named, rows_and_columns(list(named), of_case=True), strict=True))


def _is_inferable(check: Check, claims: list[Claim]) -> bool:
    """Tell whether a check says no more than a printed table does, so its method can be sought."""
    cells = (cell for row in check.rows for cell in row.cells.values())
    return (
        bool(claims)
        and not check.conventions
        and check.options.keys() <= _INFERRED_OPTIONS
        and all(cell.erratum is None and not cell.rounding for cell in cells)
        and all(claim.label in ("", "end") for claim in claims)
        and all(claim.key.time for claim in claims if "time" in claim.measure.keys)
    )


def _cause(claims: list[Claim], sample: Sample) -> str | None:
    """Name another method, or else a known mistake, that gives the numbers of a wrong check."""
    [outcome] = from_data([TableData(claims, sample)])
    if not wrong(outcome.verdicts) and outcome.methods:
        return f"it is reproduced with {'; '.join(outcome.methods)}"
    return outcome.diagnosis


def _table(
    case: Case, check: Check, named: dict[Claim, tuple[str, str]], outcome: TableOutcome
) -> AuditedTable:
    title = f"{case.title}: {check.name}" if len(case.checks) > 1 else case.title
    table = audited_table(
        case.file, PrintedTable(title, tuple(named)), outcome, list(named.values())
    )
    is_idle = not named and not check.invalid
    idle = "This check holds no numbers to audit; it is for `kmcheck run`." if is_idle else ""
    about_case = (case.note, *case.data_notes) if check is case.checks[0] else ()
    return replace(
        table,
        cells=tuple(replace(cell, name=f"{cell.column} at {cell.row}") for cell in table.cells),
        kind=check.estimator,
        source="; ".join(filter(None, (case.source, check.source))),
        rules=check.rules,
        notes=tuple(filter(None, (*about_case, check.note, idle, *table.notes))),
    )


def _recomputed(case: Case, check: Check) -> list[RecomputedCell]:
    try:
        return list(recomputed(case, check))
    except InvalidData as error:
        raise InputError(case.file, check.place, f"{check.estimator}: {error}") from None


def _rejection(case: Case, check: Check) -> AuditedCell:
    """Judge a check marked `invalid`, which holds if the reference refuses its data."""
    verdict: AuditVerdict = "mismatch"
    reason = "marked invalid, but the reference accepts it"
    try:
        compute(check.estimator, case.data, check.options, check.conventions)
    except InvalidData as error:
        verdict, reason = "reproduced", f"the reference rejects it: {error}"
    return AuditedCell(
        "all rows", "invalid", "true", None, verdict, reason, check.place, name="invalid"
    )

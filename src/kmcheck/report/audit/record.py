"""Turn an audit into its JSON record, from which every report and the exit code are made."""

import platform
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import get_args

from kmcheck.audit.job import Audit, AuditedFile
from kmcheck.audit.sources import portable_names
from kmcheck.model.audited import (
    AuditedCell,
    AuditedTable,
    AuditVerdict,
    CheckState,
    PrintedPiece,
    UnreadNumber,
)
from kmcheck.model.claims import Claim
from kmcheck.model.findings import Finding, FindingKind
from kmcheck.model.table import to_json
from kmcheck.model.version import SUITE, VERSION
from kmcheck.reading.data import DataSet
from kmcheck.report.audit import finding_words
from kmcheck.report.audit.accepting import accept
from kmcheck.report.audit.record_types import (
    AuditRecord,
    CellJson,
    DataJson,
    FileJson,
    FindingJson,
    PieceJson,
    StateCounts,
    TableJson,
    UnreadJson,
    VerdictCounts,
)

VERDICTS: tuple[AuditVerdict, ...] = get_args(AuditVerdict)
STATES: tuple[CheckState, ...] = get_args(CheckState)


def audit_record(audit: Audit) -> AuditRecord:
    placed = [(file.file, table) for file in audit.files for table in file.tables]
    tables = [table for _, table in placed]
    cells = [
        _cell(cell, name, index)
        for index, (name, table) in enumerate(placed)
        for cell in table.cells
    ]
    claims = (cell.claim for table in tables for cell in table.cells)
    positions = {claim: position for position, claim in enumerate(claims) if claim}
    findings = [
        _finding(finding, cells, positions, table.basis == "data")
        for table in tables
        for finding in table.findings
    ]
    findings.sort(key=lambda found: (found["verdict"] == "query", not found["changes_conclusion"]))
    record = AuditRecord(
        format=1,
        ok=False,
        summary=_summary(tables),
        checks=_checks(tables),
        coverage=_coverage(tables),
        versions={"kmcheck": VERSION, "suite": SUITE, "python": platform.python_version()},
        options=to_json(_portable(audit.request.options())),
        data=_data(audit.data) if audit.data else None,
        files=list(map(_file, audit.files)),
        tables=[_table(name, table) for name, table in placed],
        cells=cells,
        findings=findings,
        accepted=[],
    )
    record["accepted"] = accept(record, audit.request.accepted)
    for found in findings:
        record["tables"][found["table"]]["for_authors"].append(found["for_authors"])
    record["ok"] = exit_code(record) == 0
    return record


def exit_code(record: AuditRecord) -> int:
    if record["summary"]["mismatch"] or fails_strict(record):
        return 1
    return 0 if record["checks"] else 2


def fails_strict(record: AuditRecord) -> bool:
    return bool(record["options"].get("strict")) and any(shortfalls(record).values())


def shortfalls(record: AuditRecord) -> dict[str, int]:
    """Count what --strict does not accept, by what is said of it."""
    has_data = record["data"] is not None
    not_recomputed = [
        cell
        for cell in record["cells"]
        if cell["verdict"] == "unchecked" and not cell["query"] and not cell["accepted"]
        if has_data or record["tables"][cell["table"]]["has_own_data"]
    ]
    files = record["files"]
    accepted_unread = sum(number["accepted"] for file in files for number in file["unread"])
    return {
        "queried": sum(cell["query"] for cell in record["cells"]),
        "not read": record["coverage"]["not_read"] - accepted_unread,
        "not recomputed": len(not_recomputed),
        "not opened": sum(not part["accepted"] for file in files for part in file["unopened"]),
    }


def _cell(cell: AuditedCell, file: str, table: int) -> CellJson:
    return CellJson(
        row=cell.row,
        column=cell.column,
        printed=cell.printed,
        exact=cell.exact,
        verdict=cell.verdict,
        reason=cell.reason,
        place=cell.place,
        fraction=cell.fraction,
        follows_from=cell.follows_from,
        query=cell.query,
        state=cell.state,
        name=cell.name,
        should_be=cell.should_be,
        accepted=False,
        file=file,
        table=table,
    )


def _finding(
    finding: Finding, cells: Sequence[CellJson], positions: Mapping[Claim, int], from_data: bool
) -> FindingJson:
    """Put a finding in words. Its cells get those words as their reason, to stand alone."""
    members = [cells[positions[claim]] for claim in finding.claims]
    first = members[0]
    message = finding_words.message(finding, first)
    entry = FindingJson(
        verdict="query" if finding.kind is FindingKind.QUERY else "mismatch",
        kind=finding.kind.value,
        rule=finding.rule,
        file=first["file"],
        table=first["table"],
        place=first["place"],
        cells=[positions[claim] for claim in finding.claims],
        spoilt=[positions[claim] for claim in finding.spoilt],
        printed=[cell["printed"] for cell in members],
        message=message,
        cause=finding.cause,
        changes_conclusion=finding.changes_conclusion,
        for_authors=finding_words.for_authors(finding, members, from_data=from_data),
    )
    for cell in members:
        if finding.kind is FindingKind.CONTRADICTION and cell["verdict"] == "mismatch":
            cell["reason"] = f"impossible: {message if finding.rule else cell['reason']}"
        elif finding.rule and cell["query"]:
            cell["reason"] = message
    return entry


def _portable(options: dict[str, object]) -> dict[str, object]:
    """Name the files of --join without this machine's folders."""
    files = options.get("join")
    return (
        options | {"join": list(portable_names(files).values())}
        if isinstance(files, list)
        else options
    )


def _data(data: DataSet) -> DataJson:
    groups = [
        {
            "group": group,
            "subjects": tally.subjects,
            "events": tally.events,
            "censored": tally.censored,
        }
        for group, tally in data.tallies.items()
    ]
    names = portable_names([data.file, *(joined.file for joined in data.joined)])
    return DataJson(
        file=names[data.file],
        sha256=data.checksum,
        joined=[{"file": names[joined.file], "sha256": joined.checksum} for joined in data.joined],
        rows=data.rows,
        columns=data.columns,
        groups=to_json(groups),
        filtered=data.filtered,
        dropped=data.dropped,
        notes=[*data.warnings, *data.notes],
    )


def _summary(tables: Iterable[AuditedTable]) -> VerdictCounts:
    counts = Counter(cell.verdict for table in tables for cell in table.cells)
    return {verdict: counts[verdict] for verdict in VERDICTS}


def _coverage(tables: Sequence[AuditedTable]) -> StateCounts:
    counts = Counter(cell.state for table in tables for cell in table.cells)
    counts["not_read"] += sum(len(table.unread) for table in tables)
    return {state: counts[state] for state in STATES}


def _checks(tables: Sequence[AuditedTable]) -> int:
    """Count the numbers that took part in a check that could have failed."""
    coverage = _coverage(tables)
    return coverage["recomputed"] + coverage["held_against_others"]


def _file(file: AuditedFile) -> FileJson:
    within = [_unread(number, elsewhere=False) for table in file.tables for number in table.unread]
    return FileJson(
        file=file.file,
        title=file.title,
        abstract=file.abstract,
        kind=file.kind,
        sha256=file.sha256,
        summary=_summary(file.tables),
        coverage=_coverage(file.tables),
        unread=within + [_unread(line, elsewhere=True) for line in file.elsewhere],
        unopened=[
            {
                "description": part.description,
                "place": str(part.place),
                "caption": part.caption,
                "advice": part.advice,
                "accepted": False,
            }
            for part in file.unopened
        ],
    )


def _unread(number: UnreadNumber, *, elsewhere: bool) -> UnreadJson:
    return UnreadJson(
        text=number.text,
        place=number.place,
        line=number.line,
        why=number.why,
        elsewhere=elsewhere,
        accepted=False,
    )


def _table(file: str, table: AuditedTable) -> TableJson:
    return TableJson(
        file=file,
        title=table.title,
        kind=table.kind,
        source=table.source,
        section=table.section,
        rules=list(table.rules),
        basis=table.basis,
        has_own_data=table.has_own_data,
        methods=list(table.methods),
        inferred={name: list(values) for name, values in table.inferred.items()},
        diagnosis=table.diagnosis,
        notes=list(table.notes),
        for_authors=[],
        checks=_checks([table]),
        summary=_summary([table]),
        coverage=_coverage([table]),
        rows=list(dict.fromkeys(cell.row for cell in table.cells)),
        columns=_columns(table),
        as_printed=list(map(_piece, table.as_printed)),
    )


def _piece(piece: PrintedPiece) -> PieceJson:
    return PieceJson(
        text=piece.text,
        row=piece.row,
        column=piece.column,
        rows=piece.rows,
        columns=piece.columns,
        indent=piece.indent,
        marks=[[mark.start, mark.end, mark.cell] for mark in piece.marks],
    )


def _columns(table: AuditedTable) -> list[str]:
    """Return the columns in printed order, though any row may lack some."""
    rows: dict[str, list[str]] = {}
    for cell in table.cells:
        rows.setdefault(cell.row, []).append(cell.column)
    columns: list[str] = []
    for row in sorted(dict.fromkeys(map(tuple, rows.values())), key=len, reverse=True):
        position = len(columns)
        for column in reversed(row):
            if column not in columns:
                columns.insert(position, column)
            position = columns.index(column)
    return columns

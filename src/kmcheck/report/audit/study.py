"""Report a study run: a row for each output, in the terminal, in outputs.csv and on a page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple, TypedDict

from kmcheck.audit.job import Audit
from kmcheck.model.files import write_text
from kmcheck.model.text import counted
from kmcheck.model.version import VERSION
from kmcheck.report.audit import words
from kmcheck.report.audit.files import audit_json, csv_lines, is_page_name, page_name
from kmcheck.report.audit.record import STATES, exit_code, fails_strict, shortfalls
from kmcheck.report.audit.record_types import AuditRecord, FindingJson, StateCounts
from kmcheck.report.shared.escape import one_line

TABLE, INDEX, RECORD, PAGES = "outputs.csv", "index.html", "study.json", "outputs"
# The verdicts, the gravest first, with what the summary says of their outputs.
VERDICTS = {
    "mismatch": "with a mismatch",
    "fails strict": "failing --strict",
    "refused": "refused",
    "nothing checked": "with nothing that could be checked",
    "query": "with only queries",
    "partly recomputed": "partly recomputed",
    "accepted": "recomputed but for what the plan accepts",
    "recomputed": "wholly recomputed",
}


class OutputRow(NamedTuple):
    """A row of outputs.csv, whose columns are these fields. A refused output has no counts."""

    file: str
    verdict: str
    numbers: int | None = None
    recomputed: int | None = None
    held_against_others: int | None = None
    untestable: int | None = None
    not_read: int | None = None
    parts_not_opened: int | None = None
    accepted: int | None = None
    mismatches: int | None = None
    queries: int | None = None
    method: str = ""
    remark: str = ""
    sha256: str = ""
    data: str = ""
    data_sha256: str = ""
    page: str = ""


class AuditedOutput(NamedTuple):
    row: OutputRow
    record: AuditRecord | None = None


class StudyRecord(TypedDict):
    """What --json prints of a study run. Each output has the fields of its row, and its record."""

    format: int
    ok: bool
    versions: dict[str, str]
    plan: dict[str, str] | None
    coverage: StateCounts
    findings: list[FindingJson]
    outputs: list[dict[str, object]]
    left_out: list[str]


class Study(NamedTuple):
    """A whole study run. `left_out` are the programs and logs that lay among the outputs."""

    outputs: list[AuditedOutput]
    left_out: list[str]
    plan: dict[str, str] | None = None  # Its file and SHA-256.

    @property
    def records(self) -> list[AuditRecord]:
        return [output.record for output in self.outputs if output.record]

    @property
    def exit_code(self) -> int:
        codes = {exit_code(output.record) if output.record else 2 for output in self.outputs}
        return 1 if 1 in codes else max(codes)

    @property
    def coverage(self) -> StateCounts:
        return {
            state: sum(record["coverage"][state] for record in self.records) for state in STATES
        }

    @property
    def summary(self) -> str:
        counts = Counter(output.row.verdict for output in self.outputs)
        parts = (f"{counts[name]:,} {said}" for name, said in VERDICTS.items() if counts[name])
        return f"{counted(len(self.outputs), 'output')}: {', '.join(parts)}"

    @property
    def data_files(self) -> list[str]:
        """The SHA-256 and the name of each data file that was read."""
        read = (record["data"] for record in self.records)
        files = (file for data in read if data for file in (data, *data["joined"]))
        return list(dict.fromkeys(f"{file['sha256']}  {file['file']}" for file in files))

    @property
    def data_notes(self) -> list[str]:
        """What the data reader warned of or noted, for any output."""
        read = (record["data"] for record in self.records)
        return list(dict.fromkeys(note for data in read if data for note in data["notes"]))


def output_row(file: str, record: AuditRecord) -> OutputRow:
    found, coverage, data = words.findings(record), record["coverage"], record["data"]
    remarks = [
        *(words.with_cause(finding) for finding in record["findings"]),
        *words.unchecked(record, record["cells"]),
        *words.unread_by_reason(record),
        *words.unopened(record),
    ]
    sources = [data, *data["joined"]] if data else []
    return OutputRow(
        file,
        _verdict(record),
        numbers=sum(coverage.values()),
        recomputed=coverage["recomputed"],
        held_against_others=coverage["held_against_others"],
        untestable=coverage["untestable"],
        not_read=coverage["not_read"],
        parts_not_opened=sum(len(one_file["unopened"]) for one_file in record["files"]),
        accepted=sum(acceptance["count"] for acceptance in record["accepted"]),
        mismatches=len(found.get(words.MISMATCHES, ())),
        queries=len(found.get(words.QUERIES, ())),
        method="; ".join(words.methods(record)),
        remark=remarks[0] if remarks else "",
        sha256=record["files"][0]["sha256"],
        data=" ".join(source["file"] for source in sources),
        data_sha256=" ".join(source["sha256"] for source in sources),
    )


def _verdict(record: AuditRecord) -> str:
    if record["summary"]["mismatch"]:
        return "mismatch"
    if fails_strict(record):
        return "fails strict"
    if not record["checks"]:
        return "nothing checked"
    if record["findings"]:
        return "query"
    if any(shortfalls(record).values()):
        return "partly recomputed"
    is_excused = any(acceptance["count"] for acceptance in record["accepted"])
    return "accepted" if is_excused else "recomputed"


def study_record(study: Study) -> StudyRecord:
    return StudyRecord(
        format=1,
        ok=study.exit_code == 0,
        versions={"kmcheck": VERSION},
        plan=study.plan,
        coverage=study.coverage,
        findings=[finding for record in study.records for finding in record["findings"]],
        outputs=[{**row._asdict(), "record": record} for row, record in study.outputs],
        left_out=study.left_out,
    )


def study_lines(study: Study, *, verbose: bool) -> Iterator[str]:
    """Give each output a line, with its findings or what it leaves open below it."""
    width = max(len(output.row.verdict) for output in study.outputs)
    for row, record in study.outputs:
        lines = [f"{row.verdict:<{width}}  {row.file}{_counts(row) if record else ''}"]
        lines += [f"{'':<{width}}    {line}" for line in _details(row, record, verbose)]
        yield from map(one_line, lines)
    yield ""
    yield from (one_line(f"Of the data: {note}") for note in study.data_notes)
    if study.left_out:
        yield one_line(f"Left out, as programs or logs: {', '.join(study.left_out)}.")
    yield f"{study.summary}; {words.coverage(study.coverage)}."


def _counts(row: OutputRow) -> str:
    numbers = counted(row.numbers or 0, "number")
    if row.mismatches:
        return f": {counted(row.mismatches, 'mismatch', 'mismatches')} in {numbers}"
    return f": {row.recomputed:,} of {numbers}"


def _details(row: OutputRow, record: AuditRecord | None, verbose: bool) -> Sequence[str]:
    if record is None:
        return [row.remark]
    lines = [words.with_cause(finding) for finding in record["findings"]]
    if verbose or not lines:
        lines += words.unchecked(record, record["cells"])
        lines += [*words.unread_by_reason(record), *words.unopened(record)]
    lines += words.acceptances(record)
    if verbose and row.method:
        lines.append(f"method: {row.method}")
    return lines


def with_page(row: OutputRow, audit: Audit, record: AuditRecord, folder: Path) -> OutputRow:
    """Write the page of one output, and return its row with the page's name."""
    from kmcheck.report.audit.page import render  # Jinja is slow to import.

    page = f"{PAGES}/{page_name(PurePosixPath(row.file).stem, row.file)}.html"
    write_text(folder / page, render(record, audit), overwrite=True)
    return row._replace(page=page)


def write_study(study: Study, folder: Path) -> None:
    """Write the index, and remove the pages of outputs that only an earlier run had."""
    from kmcheck.report.shared.html import page

    rows = [output.row for output in study.outputs]
    write_text(folder / TABLE, csv_lines(rows, OutputRow._fields), overwrite=True)
    write_text(folder / RECORD, audit_json(study_record(study)), overwrite=True)
    index = page("study.html", study=study, words=words, version=VERSION)
    write_text(folder / INDEX, index, overwrite=True)
    current = {folder / row.page for row in rows}
    for file in (folder / PAGES).glob("*.html"):
        if is_page_name(file.name) and file not in current:
            file.unlink()

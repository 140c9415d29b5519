"""Report an audit as Markdown, to be filed. The same input gives the same bytes on any machine."""

from collections.abc import Iterable, Iterator

from kmcheck.report.audit import words
from kmcheck.report.audit.finding_words import recomputed
from kmcheck.report.audit.record_types import AuditRecord, CellJson, FindingJson
from kmcheck.report.shared.escape import markdown, markdown_table

_JUDGED = ("Number", "Printed", "Should be", "Recomputed")


def audit_markdown(record: AuditRecord) -> str:
    blocks = ["# Audit of printed numbers", markdown(words.conclusion(record))]
    findings, excused = words.findings(record), words.excused(record["cells"])
    sections = [
        *((heading, _findings(record, found)) for heading, found in findings.items()),
        *((heading, _excused(cells)) for heading, cells in excused.items()),
        (
            "For the authors",
            (f"> {markdown(found['for_authors'])}" for found in record["findings"]),
        ),
        ("Not checked", _bullets(words.unchecked(record, record["cells"]))),
        ("Accepted by the plan", _bullets(words.acceptances(record))),
        ("Not opened", _bullets(words.unopened(record))),
        ("Not read", _unread(record, elsewhere=False)),
        ("Other lines with numbers", _unread(record, elsewhere=True)),
        ("Numbers", _counts(record)),
        ("Tables", _tables(record)),
        ("Inputs", _inputs(record)),
    ]
    for heading, section in sections:
        if parts := list(section):
            blocks += [f"## {heading}", *parts]
    return "\n\n".join(blocks) + "\n"


def _findings(record: AuditRecord, findings: list[FindingJson]) -> Iterator[str]:
    """Give a row to each number, under the number of its finding."""
    rows = []
    for number, finding in enumerate(findings, 1):
        spoilt = [record["cells"][position] for position in finding["spoilt"]]
        for cell in words.listed_cells(record, finding) + spoilt:
            why = finding["message"] if finding["rule"] else cell["reason"]
            rows.append([str(number), cell["file"], cell["place"], *_judged(cell), why])
    yield markdown_table(["Finding", "File", "Place", *_JUDGED, "Why"], rows)
    for number, finding in enumerate(findings, 1):
        if finding["cause"]:
            yield markdown(f"Likely cause of finding {number}: {finding['cause']}.")


def _excused(cells: list[CellJson]) -> Iterator[str]:
    rows = [[cell["file"], cell["place"], *_judged(cell), cell["reason"]] for cell in cells]
    yield markdown_table(["File", "Place", *_JUDGED, "Why"], rows)


def _judged(cell: CellJson) -> list[str]:
    return [cell["name"], cell["printed"], cell["should_be"] or "", recomputed(cell)]


def _bullets(lines: Iterable[str]) -> Iterator[str]:
    if bullets := [f"- {markdown(line)}" for line in lines]:
        yield "\n".join(bullets)


def _unread(record: AuditRecord, *, elsewhere: bool) -> Iterator[str]:
    rows = [
        [file, number["place"], number["text"], number["why"]]
        for file, number in words.unread(record, elsewhere=elsewhere)
    ]
    if rows:
        yield markdown_table(["File", "Place", "Text", "Why"], rows)


def _counts(record: AuditRecord) -> Iterator[str]:
    header = ["File", *(name.capitalize() for name in words.COUNT_HEADER)]
    yield markdown_table(header, words.count_rows(record))


def _tables(record: AuditRecord) -> Iterator[str]:
    rows: dict[int, list[list[str]]] = {}
    for cell in record["cells"]:
        row = [*_judged(cell), cell["verdict"], cell["reason"]]
        rows.setdefault(cell["table"], []).append(row)
    for index, table in enumerate(words.detailed_tables(record)):
        yield "### " + markdown(f"{table['file']}: {table['title']}")
        source = [f"source: {table['source']}"] if table["source"] else []
        yield from _bullets([*source, *words.remarks(table)])
        if index in rows:
            yield markdown_table([*_JUDGED, "Verdict", "Why"], rows[index])


def _inputs(record: AuditRecord) -> Iterator[str]:
    versions, options, data = record["versions"], record["options"], record["data"]
    made = f"Made by kmcheck {versions['kmcheck']}"
    if options.get("shipped"):
        yield f"{made} from the cases that it ships, suite {versions['suite']}."
        return
    given = "; ".join(
        f"{name}: {', '.join(map(str, value)) if isinstance(value, list) else value}"
        for name, value in options.items()
    )
    yield markdown(f"{made}, with the options {given}." if given else f"{made}, with no options.")
    hashes = [[file["file"], file["sha256"]] for file in record["files"]]
    if data:
        hashes += [[file["file"], file["sha256"]] for file in (data, *data["joined"])]
    yield markdown_table(["File", "SHA-256"], hashes)
    if data:
        yield from _bullets(words.data_lines(data))

"""Report an audit in the terminal. Lines are never wrapped or cut, so that they can be searched."""

from collections.abc import Iterator
from itertools import groupby, islice

import click

from kmcheck.model.text import counted
from kmcheck.report.audit import words
from kmcheck.report.audit.finding_words import cell_message
from kmcheck.report.audit.record_types import AuditRecord, CellJson, FindingJson, TableJson
from kmcheck.report.shared.escape import one_line

# What is shown without --verbose. The record holds it all.
MOST_FILES = 25  # Of one folder.
MOST_FINDINGS = 12  # Of one table under one heading.
MOST_CELLS = 6  # Of one finding.
MOST_METHODS = 12
MOST_REASONS = 2
MOST_PARTS = 3


def audit_lines(record: AuditRecord, *, colour: bool, verbose: bool = False) -> Iterator[str]:
    def styled(text: str, shade: str | None = None) -> str:
        return click.style(one_line(text), bold=True, fg=shade) if colour else one_line(text)

    sections = {
        heading: list(_findings(record, found, verbose))
        for heading, found in words.findings(record).items()
    }
    if verbose:
        sections |= _details(record)
    for heading, lines in sections.items():
        if lines:
            yield styled(heading, "red" if heading == words.MISMATCHES else None)
            yield from (f"  {one_line(line)}" for line in lines)
            yield ""
    if not verbose:
        yield from map(one_line, _in_brief(record))
    yield styled(words.conclusion(record), "green" if record["ok"] else "red")


def _findings(record: AuditRecord, found: list[FindingJson], verbose: bool) -> Iterator[str]:
    """List findings table by table, starting with the table of the gravest."""
    by_table: dict[int, list[FindingJson]] = {}
    for finding in found:
        by_table.setdefault(finding["table"], []).append(finding)
    for index, members in by_table.items():
        table = record["tables"][index]
        yield _heading(table)
        shown = members if verbose else members[:MOST_FINDINGS]
        for finding in shown:
            yield from (f"  {line}" for line in _finding(record, finding, verbose))
        if len(members) > len(shown):
            yield f"  and {len(members) - len(shown):,} more, which --verbose lists"
        for cause in dict.fromkeys(finding["cause"] for finding in members if finding["cause"]):
            yield f"  likely cause: {cause}"
        if members[0]["verdict"] == "mismatch" and not verbose:
            yield from (f"  {note}" for note in table["notes"])


def _finding(record: AuditRecord, finding: FindingJson, verbose: bool) -> Iterator[str]:
    """Give a finding one line, and its further numbers indented lines."""
    yield _placed(finding["place"], finding["message"])
    others = words.listed_cells(record, finding)[1:]
    spoilt = [record["cells"][position] for position in finding["spoilt"]]
    shown = others + spoilt if verbose else others[: MOST_CELLS - 1]
    yield from (f"  {_placed(cell['place'], cell_message(cell))}" for cell in shown)
    if len(others) > len(shown):
        yield f"  and {len(others) - len(shown):,} more, which --verbose lists"
    if spoilt and not verbose:
        yield f"  this also spoils {counted(len(spoilt), 'other number')}"


def _details(record: AuditRecord) -> dict[str, list[str]]:
    """Return the sections that --verbose adds."""
    sections = {
        heading: list(_excused(record, cells))
        for heading, cells in words.excused(record["cells"]).items()
    }
    sections["Tables"] = list(_tables(record))
    sections["Not checked"] = list(words.unchecked(record, record["cells"]))
    sections["Not opened"] = list(words.unopened(record))
    for heading, elsewhere in (("Not read", False), ("Other lines with numbers", True)):
        sections[heading] = [
            ": ".join(filter(None, (file, number["place"], number["text"], number["why"])))
            for file, number in words.unread(record, elsewhere=elsewhere)
        ]
    sections["For the authors"] = [finding["for_authors"] for finding in record["findings"]]
    if len(record["files"]) > 1:
        rows = [["", *words.COUNT_HEADER], *words.count_rows(record, MOST_FILES)]
        sections["Numbers"] = _aligned(rows)
    return sections


def _excused(record: AuditRecord, cells: list[CellJson]) -> Iterator[str]:
    for index, members in groupby(cells, lambda cell: cell["table"]):
        yield _heading(record["tables"][index])
        yield from (f"  {_placed(cell['place'], cell_message(cell))}" for cell in members)


def _in_brief(record: AuditRecord) -> Iterator[str]:
    """Give the method, what was not checked, and where to see more."""
    if methods := words.methods(record):
        shown = methods if len(methods) <= MOST_METHODS else [*methods[:MOST_METHODS], "…"]
        yield f"Method that fits: {'; '.join(shown)}."
    yield from _excused_in_brief(record)
    for line in islice(words.unchecked(record, record["cells"]), MOST_REASONS):
        line = line.replace(": not recomputed, as", ":")
        yield f"Not {'recomputed' if record['data'] else 'tested'}: {line}."
    yield from _unread_in_brief(record)
    parts = list(words.unopened(record))
    yield from (f"Not opened: {part}." for part in parts[:MOST_PARTS])
    if len(parts) > MOST_PARTS:
        yield f"Not opened: {len(parts) - MOST_PARTS:,} more, which --verbose lists."
    if record["checks"] and not record["coverage"]["recomputed"] and not record["data"]:
        yield "Without --data, numbers can be contradicted but not confirmed."


def _excused_in_brief(record: AuditRecord) -> Iterator[str]:
    excused = []
    if errata := record["summary"]["erratum"]:
        excused.append(counted(errata, "recorded misprint"))
    if rounded := record["summary"]["rounding"]:
        singular = "number that agrees only by its author's rounding"
        excused.append(
            counted(rounded, singular, "numbers that agree only by their authors' rounding")
        )
    if excused:
        yield f"Excused: {' and '.join(excused)}. --verbose lists them."


def _unread_in_brief(record: AuditRecord) -> Iterator[str]:
    parts = []
    if within := [number["place"] for _, number in words.unread(record, elsewhere=False)]:
        parts.append(counted(len(within), "number") + words.places(within))
    if lines := len(words.unread(record, elsewhere=True)):
        parts.append(
            f"{counted(lines, 'line')} with numbers outside any survival table or sentence"
        )
    if parts:
        yield f"Not read: {', and '.join(parts)}. --verbose lists them."


def _tables(record: AuditRecord) -> Iterator[str]:
    for table in words.detailed_tables(record):
        yield _heading(table)
        yield from (f"  {remark}" for remark in words.remarks(table))


def _heading(table: TableJson) -> str:
    return f"{table['file']}: {table['title']}"


def _placed(place: str, text: str) -> str:
    return f"{place}: {text}" if place else text


def _aligned(rows: list[list[str]]) -> list[str]:
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return [
        "  ".join([name.ljust(first), *map(str.rjust, counts, widths)]) for name, *counts in rows
    ]

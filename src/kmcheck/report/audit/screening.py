"""The screening of many papers: a row of CSV for each, and a page for each with findings."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import NamedTuple, TextIO

from kmcheck.audit.screening import Paper
from kmcheck.model.files import write_text
from kmcheck.model.text import counted
from kmcheck.report.audit import words
from kmcheck.report.audit.record import audit_record, fails_strict, shortfalls
from kmcheck.report.audit.record_types import AuditRecord
from kmcheck.report.shared.escape import csv_text

TABLE, PAGES = "papers.csv", "findings"
LONGEST_NAME = 60
# The verdicts, the gravest first, with what the summary says of their papers.
VERDICTS = {
    "mismatch": "with a mismatch",
    "query": "with only queries",
    "not contradicted": "not contradicted",
    "nothing checked": "with nothing that could be checked",
    "unreadable": "unreadable",
}


class PaperRow(NamedTuple):
    """Its fields are the columns. A paper that could not be read has no counts."""

    file: str
    paper: str
    title: str
    verdict: str
    numbers_checked: int | None = None
    numbers_untestable: int | None = None
    numbers_not_read: int | None = None
    mismatches: int | None = None
    queries: int | None = None
    page: str = ""
    remark: str = ""
    parts_not_opened: int | None = None


class Screened(NamedTuple):
    verdicts: Counter[str]
    fails_strict: int

    @property
    def exit_code(self) -> int:
        if self.verdicts["mismatch"] or self.fails_strict:
            return 1
        was_checked = self.verdicts["query"] or self.verdicts["not contradicted"]
        return 0 if was_checked and not self.verdicts["unreadable"] else 2

    @property
    def summary(self) -> str:
        counts = {said: self.verdicts[verdict] for verdict, said in VERDICTS.items()}
        parts = ", ".join(f"{count:,} {said}" for said, count in counts.items() if count)
        strict = f" --strict fails {self.fails_strict:,}." if self.fails_strict else ""
        return f"Screened {counted(self.verdicts.total(), 'paper')}: {parts}.{strict}"


def write_screening(papers: Iterable[Paper], table: TextIO, folder: Path | None) -> Screened:
    """Row by row, as the papers come. Without a `folder` there are no pages."""
    verdicts, strict_failures, seen = Counter[str](), 0, Counter[tuple[str, str | None]]()
    for paper in papers:
        if not verdicts:
            table.write(",".join(PaperRow._fields) + "\n")
        record = audit_record(paper.audit) if paper.audit else None
        row = _row(paper, record)
        seen[paper.file, paper.identifier] += 1
        if folder:
            page = _page_name(paper, seen[paper.file, paper.identifier])
            if record and (row.mismatches or row.queries):
                from kmcheck.report.audit.page import render  # Jinja is slow to import.

                write_text(folder / page, render(record), overwrite=True)
                row = row._replace(page=page)
            else:  # An earlier screening may have found what has been corrected since.
                (folder / page).unlink(missing_ok=True)
        table.write(",".join("" if cell is None else csv_text(str(cell)) for cell in row) + "\n")
        verdicts[row.verdict] += 1
        strict_failures += bool(record and fails_strict(record))
    return Screened(verdicts, strict_failures)


def _row(paper: Paper, record: AuditRecord | None) -> PaperRow:
    names = paper.file, paper.identifier or "", paper.title or ""
    if record is None:
        return PaperRow(*names, "unreadable", remark=paper.problem)
    found, coverage = words.findings(record), record["coverage"]
    if record["findings"]:
        verdict: str = record["findings"][0]["verdict"]
    else:
        verdict = "not contradicted" if record["checks"] else "nothing checked"
    remarks = [*(finding["message"] for finding in record["findings"]), *words.unopened(record)]
    return PaperRow(
        *names,
        verdict,
        record["checks"],
        coverage["untestable"],
        coverage["not_read"],
        len(found.get(words.MISMATCHES, ())),
        len(found.get(words.QUERIES, ())),
        remark=remarks[0] if remarks else "",
        parts_not_opened=shortfalls(record)["not opened"],
    )


def is_written_by_screening(file: Path, folder: Path) -> bool:
    """The folder of results may lie among the papers."""
    if file.name == TABLE:
        return file.parent.resolve() == folder.resolve()
    is_page = re.fullmatch(r".*-[0-9a-f]{8}\.html", file.name)
    return bool(is_page) and file.parent.resolve() == (folder / PAGES).resolve()


def _page_name(paper: Paper, occurrence: int) -> str:
    """Safe on any file system, the same in every screening, and no other paper's."""
    name = re.sub(r"[^A-Za-z0-9]+", "-", paper.identifier or PurePosixPath(paper.file).stem)
    digest = hashlib.sha256(ascii((paper.file, paper.identifier, occurrence)).encode()).hexdigest()
    return f"{PAGES}/{name.strip('-')[:LONGEST_NAME] or 'paper'}-{digest[:8]}.html"

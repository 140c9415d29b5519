"""kmcheck audit --screen"""

import sys
from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from functools import partial
from pathlib import Path

import click

from kmcheck.audit.job import AuditRequest
from kmcheck.audit.screening import Paper, screen
from kmcheck.model.errors import KmcheckError
from kmcheck.model.files import writing
from kmcheck.reading.shared.refusal import flag
from kmcheck.report.audit.screening import TABLE, is_written_by_screening, write_screening
from kmcheck.report.shared.escape import one_line
from kmcheck.report.shared.progress import showing_progress


def screen_papers(request: AuditRequest, out: Path | None, views: Mapping[str, bool]) -> int:
    """Screen the papers and return the exit code. `views` are flags that suit one document."""
    files, choices, strict = list(map(str, request.files)), request.choices, request.strict
    given = {"data": request.data, "save_case": request.save_case, **views, **request.options()}
    for name, value in given.items():
        if value and name not in ("encoding", "strict", "shipped"):
            raise KmcheckError(f"{flag(name)} is for one document, not for screening many")
    if not files:
        raise KmcheckError("--screen needs a folder of papers, an export, or files")
    problems: list[str] = []

    def is_own(file: Path) -> bool:
        return out is not None and is_written_by_screening(file, out)

    def noted(papers: Iterator[Paper]) -> Iterator[Paper]:
        for paper in papers:
            if paper.problem:
                said = paper.file, paper.identifier, paper.problem
                problems.append(": ".join(filter(None, said)))
            yield paper

    table = writing(out / TABLE, overwrite=request.overwrite) if out else nullcontext(sys.stdout)
    # A bar would be drawn over rows that go to the same terminal.
    is_quiet = not out and sys.stdout.isatty()
    with table as stream, showing_progress("papers") as progress:
        tell = (lambda done, total: None) if is_quiet else partial(progress, "Screening")
        papers = screen(
            files, encoding=choices.encoding, strict=strict, leave_out=is_own, progress=tell
        )
        screened = write_screening(noted(papers), stream, out)
    for problem in problems:
        click.echo(f"kmcheck: {one_line(problem)}", err=True)
    where = f" See {one_line(str(out / TABLE))}." if out else ""
    click.echo(screened.summary + where, err=not out)
    return screened.exit_code

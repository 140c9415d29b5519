"""The parts of `kmcheck audit` that take many files: a screening of papers, and a study run."""

import sys
from functools import partial
from pathlib import Path

import click

from kmcheck.audit.job import AuditRequest
from kmcheck.bulk.screening import screen
from kmcheck.bulk.study import StudyRequest, audit_study
from kmcheck.report.audit.files import audit_json
from kmcheck.report.audit.screening import TABLE, PaperRow, papers_csv
from kmcheck.report.audit.study import INDEX, study_lines, study_record
from kmcheck.report.shared.escape import one_line
from kmcheck.report.shared.progress import showing_progress


def screen_papers(request: AuditRequest, out: Path | None, seconds: float | None) -> int:
    """Screen the papers and return the exit code. Without `out`, rows go to standard output."""
    has_header = False

    def echo_rows(rows: list[PaperRow]) -> None:
        nonlocal has_header
        if not out:
            click.echo(papers_csv(rows, with_header=not has_header), nl=False)
            has_header = True

    is_quiet = not out and sys.stdout.isatty()  # A bar would be drawn over the rows.
    with showing_progress("papers") as progress:
        tell = (lambda done, total: None) if is_quiet else partial(progress, "Screening")
        screened = screen(request, out, seconds=seconds, on_rows=echo_rows, progress=tell)
    for row in screened.rows:
        if row.verdict == "unreadable":
            problem = ": ".join(filter(None, (row.file, row.paper, row.remark)))
            click.echo(f"kmcheck: {one_line(problem)}", err=True)
    where = f" See {one_line(str(out / TABLE))}." if out else ""
    click.echo(screened.summary + where, err=not out)
    return screened.exit_code


def run_study(request: StudyRequest, *, as_json: bool, verbose: bool) -> int:
    """Audit the outputs of a study and return the exit code."""
    with showing_progress("outputs") as progress:
        study = audit_study(request, partial(progress, "Auditing"))
    if as_json:
        click.echo(audit_json(study_record(study)), nl=False)
    else:
        click.echo("\n".join(study_lines(study, verbose=verbose)))
        if request.out:
            click.echo(f"See {one_line(str(request.out / INDEX))}.")
    return study.exit_code

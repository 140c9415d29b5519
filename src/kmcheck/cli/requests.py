"""The command `kmcheck requests`, which writes a batch of requests to files."""

from pathlib import Path
from typing import Any

import click

from kmcheck.cli.run_options import suite_options
from kmcheck.model.commands import command_line
from kmcheck.model.text import counted
from kmcheck.report.run.request_files import SHEET, write_requests
from kmcheck.report.shared.escape import one_line
from kmcheck.run.batch.requests import REQUESTS
from kmcheck.run.whole_run import prepare_run


@click.command("requests")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, file_okay=False))
@click.argument("cases", nargs=-1, type=click.Path(path_type=Path))
@suite_options
@click.option("--force", is_flag=True, help="Replace the requests in DIR.")
def command(folder: Path, cases: tuple[Path, ...], force: bool, **chosen: Any) -> None:
    """Write requests to files, for a system that kmcheck cannot start.

    They are those of the shipped suite, or of CASES alone. Put the answers in DIR, and grade
    them with `kmcheck run --answers`.

    \b
    Examples:
      kmcheck requests batch --only kaplan_meier --only quantiles
      kmcheck requests batch my_cases/
      kmcheck run --answers batch/answers.csv
    """
    count = write_requests(prepare_run(cases, None, **chosen)[0], folder, overwrite=force)
    click.echo(one_line(f"Wrote {counted(count, 'request')} to {folder / SHEET} and {REQUESTS}."))
    grade = command_line(["kmcheck", "run", "--answers", str(folder / "answers.csv")])
    click.echo(one_line(f"Grade the answers with: {grade}"))
    for old in sorted(folder.glob("answers*")):
        click.echo(one_line(f"warning: {old} may answer other requests; make it again"), err=True)

"""kmcheck audit"""

import json
import os
import sys
from pathlib import Path
from typing import Any

import click

from kmcheck.audit.job import audit_files
from kmcheck.audit.record import Record, exit_code
from kmcheck.audit.screening import holds_papers
from kmcheck.cli.data_options import DATA_SECTIONS, USUAL_DATA_FLAGS, data_options, echo_read
from kmcheck.cli.screening import screen_papers
from kmcheck.cli.sections import in_sections
from kmcheck.model.claims import TIES
from kmcheck.model.conventions import TRANSFORMS
from kmcheck.model.files import write_text
from kmcheck.report.audit.markdown import audit_markdown
from kmcheck.report.audit.terminal import audit_lines

_SECTIONS = {
    "Usual options": ("--data", *USUAL_DATA_FLAGS, "--arm", "--strict", "--out", "--verbose"),
    "What a document leaves unsaid": ("--ci", "--level", "--ties", "--reference", "--rows"),
    "Output": ("--json", "--screen", "--save-case", "--force"),
}


@click.command(
    short_help="Judge printed numbers: tables, listings, papers and case files.",
    cls=in_sections(_SECTIONS, DATA_SECTIONS),
)
@click.argument("files", nargs=-1)
@click.option("--data", metavar="FILE", help="Raw data to recompute every number from.")
@click.option(
    "--arm",
    "arms",
    metavar="PRINTED=DATA",
    multiple=True,
    help="Which group of the data a printed label means. Repeatable.",
)
@click.option(
    "--strict",
    is_flag=True,
    help="Also fail on a query, a number not read or, with --data, one not recomputed.",
)
@click.option(
    "--verbose", "-v", is_flag=True, help="Describe every table, and all that was not read."
)
@click.option(
    "--ci", type=click.Choice(TRANSFORMS), help="The transform that a listing should have used."
)
@click.option("--level", type=float, help="The level that it should have used, such as 0.95.")
@click.option(
    "--ties", type=click.Choice(TIES), help="How its Cox model should have handled tied events."
)
@click.option(
    "--reference", metavar="LABEL", help="The arm that the others should be compared with."
)
@click.option(
    "--rows",
    type=click.Choice(["events", "landmarks"]),
    help="Whether its rows are all the event times or chosen ones.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the record in place of the report.")
@click.option("--out", type=Path, metavar="DIR", help="Write audit.json, audit.md and audit.html.")
@click.option("--save-case", type=Path, metavar="FILE", help="Save what was read as a case file.")
@click.option(
    "--screen",
    is_flag=True,
    help="Give a row of CSV for each paper and, with --out, a page for each with findings.",
)
@click.option(
    "--force", "overwrite", is_flag=True, help="Let --save-case or --screen replace its file."
)
@data_options
def command(
    files: tuple[str, ...], as_json: bool, verbose: bool, out: Path | None, **options: Any
) -> None:
    """Say which printed survival numbers hold, which do not, and why.

    FILES hold trial tables, the output of R, SAS, Stata or lifelines, papers or cases, as text,
    CSV, Markdown, HTML, RTF, DOCX, xlsx or PDF. - is standard input. Without FILES, the shipped
    cases are audited. A folder of papers is screened.

    \b
    Examples:
      kmcheck audit listing.txt
      kmcheck audit table.rtf --data adtte.csv --time AVAL --censor CNSR --group TRTA --strict
      echo 'Of 120 patients, 58.4% (49.4-69.1) survived' | kmcheck audit -
      kmcheck audit pubmed.txt --screen --out screened
      kmcheck audit listing.txt --out record --save-case listing.yaml

    Exit code 0: no mismatch. 1: a mismatch. 2: bad input, or no check could have failed.
    """
    if options.pop("screen") or any(map(holds_papers, files)):
        sys.exit(screen_papers(files, out, as_json=as_json, verbose=verbose, **options))
    record = audit_files(files, on_data=echo_read, **options)
    if out:
        _write(record, out)
    if as_json:
        click.echo(_json(record), nl=False)
    else:
        colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        click.echo("\n".join(audit_lines(record, colour=colour, verbose=verbose)))
    sys.exit(exit_code(record))


def _json(record: Record) -> str:
    return json.dumps(record, indent=1, allow_nan=False) + "\n"


def _write(record: Record, folder: Path) -> None:
    from kmcheck.report.audit import page as html_audit  # Jinja is slow to import.

    views = {"json": _json(record), "md": audit_markdown(record), "html": html_audit.render(record)}
    for suffix, text in views.items():
        write_text(folder / f"audit.{suffix}", text, overwrite=True)

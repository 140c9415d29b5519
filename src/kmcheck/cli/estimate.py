"""Define `kmcheck estimate`, which prints the reference's table for a data file."""

import gc
import sys
from dataclasses import replace
from pathlib import Path

import click

from kmcheck.cli.data_options import (
    DATA_SECTIONS,
    USUAL_DATA_FLAGS,
    data_file_argument,
    data_options,
    echo_read,
)
from kmcheck.cli.estimator_options import (
    ESTIMATOR_FLAGS,
    check_options,
    convention_option,
    estimator_options,
)
from kmcheck.cli.sections import in_sections
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import checked
from kmcheck.model.errors import KmcheckError
from kmcheck.model.programs import PROGRAMS
from kmcheck.model.table import Options
from kmcheck.reading.data import DataChoices, read_data
from kmcheck.report.estimate.csv_and_json import write_csv, write_json
from kmcheck.report.estimate.terminal import NumberStyle, write_table
from kmcheck.report.estimate.trial_table import write_summary
from kmcheck.report.shared.escape import one_line
from kmcheck.tabulate.estimate_table import USUAL_ESTIMATOR, tabulate
from kmcheck.tabulate.like_program import like_program
from kmcheck.tabulate.request import EstimateRequest
from kmcheck.tabulate.summary import SUMMARY_OPTIONS, summarise

_SECTIONS = {
    "Usual options": (*USUAL_DATA_FLAGS, "--summary", "--at", "--format"),
    "What to estimate": ("--estimator", "--like", "--convention", *ESTIMATOR_FLAGS),
    "Output": ("--digits", "--fractions", "--details", "--svg", "--force"),
}


@click.command("estimate", cls=in_sections(_SECTIONS, DATA_SECTIONS))
@data_file_argument
@click.option(
    "--estimator",
    type=click.Choice(list(ESTIMATORS)),
    metavar="NAME",
    help=f"One of {', '.join(ESTIMATORS)}. By default kaplan_meier for subjects, "
    "turnbull for intervals and life_table for counts.",
)
@click.option(
    "--summary", is_flag=True, help="The trial table: counts, quartiles, rates and comparisons."
)
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table")
@click.option("--digits", type=click.IntRange(0, 15), default=4, help="Decimals in a table.")
@click.option("--fractions", is_flag=True, help="Exact fractions, while they are short.")
@click.option("--details", is_flag=True, help="Add the columns of the working.")
@click.option("--svg", type=click.Path(path_type=Path), help="Also save the curve to this file.")
@click.option("--force", is_flag=True, help="Replace the --svg file if it exists.")
@click.option(
    "--like",
    type=click.Choice(list(PROGRAMS), case_sensitive=False),
    help="Give that program's numbers, as far as its defaults are known.",
)
@convention_option("See kmcheck list.")
@estimator_options
@data_options
def command(
    file: str,
    estimator: str | None,
    summary: bool,
    form: str,
    digits: int,
    fractions: bool,
    details: bool,
    svg: Path | None,
    force: bool,
    like: str | None,
    conventions: dict[str, str],
    options: Options,
    choices: DataChoices,
) -> None:
    """The reference's table for a data file, or for standard input if FILE is -.

    FILE is CSV or TSV, a workbook, a SAS, Stata, SPSS, R or Parquet file, Dataset-JSON, or a
    list such as 6, 6+, 7. Columns named time, event and entry need no flags. What was read goes to
    stderr.

    \b
    Examples:
      kmcheck estimate trial.csv --at 12,24 --ci log
      kmcheck estimate adtte.xpt --time AVAL --censor CNSR --where PARAMCD=OS --group TRTP --summary
      kmcheck estimate lung.csv --event status --event-value 2 --like r --format csv
      kmcheck estimate visits.xlsx --start-date enrolled --end-date seen --unit months
      kmcheck estimate relapse.csv --estimator aalen_johansen --svg relapse.svg
      echo '6, 6+, 7, 9*' | kmcheck estimate - --fractions
    """
    if summary and (estimator or details):
        raise KmcheckError("--summary is a table of its own, without --estimator or --details")
    conventions = checked(conventions)
    chosen, program = ESTIMATORS[estimator or "kaplan_meier"], PROGRAMS.get(like or "")
    # Equal rows are counted into one, unless the result would tell that from the rows themselves.
    averaged = conventions.get("efron_weights") == "averaged"
    choices = replace(
        choices,
        causes=chosen.causes,
        keep_rows=chosen.takes_rows_singly(options) or averaged,
        keep_weighted_rows=summary
        or estimator == "hazard_ratio"  # Efron's ties count the rows, if weights are fractional.
        or bool(program and program.fractional_weights_in),
    )
    if estimator or summary:  # Before a large file is read in vain.
        _check(options, estimator)
    if gc.isenabled():  # Rows hold no cycles, and searching millions of them for one is slow.
        gc.disable()
        click.get_current_context().call_on_close(gc.enable)
    data = read_data(file, choices)
    echo_read(data)
    name = estimator or USUAL_ESTIMATOR[data.shape]
    _check(options, None if summary else name)
    request = EstimateRequest(data, options, conventions)
    if program:
        request = like_program(request, program)
    result = summarise(request) if summary else tabulate(request, name, details=details)
    if svg:
        from kmcheck.report.estimate.curve import save_curve

        save_curve(request, name, svg, overwrite=force)
    if form == "table":
        (write_summary if summary else write_table)(
            result, sys.stdout, NumberStyle(digits, fractions)
        )
    else:
        (write_csv if form == "csv" else write_json)(result, sys.stdout, fractions=fractions)
    sys.stdout.flush()
    for note in result.notes():
        click.echo(one_line(f"note: {note}"), err=True)


def _check(options: Options, estimator: str | None) -> None:
    """Refuse options that the estimator, or without one the summary, does not take."""
    known = ESTIMATORS[estimator].options if estimator else SUMMARY_OPTIONS
    check_options(options, {estimator or "--summary": known})

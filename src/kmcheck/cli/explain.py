"""Define `kmcheck explain`, which shows the imputations that Kaplan–Meier hides."""

from pathlib import Path

import click

from kmcheck.cli.data_options import (
    DATA_SECTIONS,
    USUAL_DATA_FLAGS,
    data_file_argument,
    data_options,
    echo_read,
)
from kmcheck.cli.sections import in_sections
from kmcheck.explain.explanation import LARGEST_MATRIX, MOST_CELLS, explain_group
from kmcheck.explain.group_data import split_into_groups
from kmcheck.explain.input_file import read_input
from kmcheck.reading.data import DataChoices
from kmcheck.report.explain.files import write_pictures
from kmcheck.report.explain.terminal import figure_lines, subject_lines
from kmcheck.report.explain.words import Notation

_OUTPUT = click.Path(dir_okay=False, path_type=Path)

_SECTIONS = {
    "Usual options": (*USUAL_DATA_FLAGS, "--subject", "--fractions", "--html"),
    "Output": ("--digits", "--max-cells", "--svg", "--force"),
}


@click.command(cls=in_sections(_SECTIONS, DATA_SECTIONS))
@data_file_argument
@click.option("--subject", metavar="ID", help="Tell one subject's story: an id, or a row from 1.")
@click.option("--digits", type=click.IntRange(1, 15), default=4, help="Decimals.  [default: 4]")
@click.option("--fractions", is_flag=True, help="Exact fractions, wherever they are short.")
@click.option(
    "--max-cells",
    type=click.IntRange(0, LARGEST_MATRIX),
    default=MOST_CELLS,
    help=f"Summarise a group whose matrix has more cells.  [default: {MOST_CELLS}]",
)
@click.option("--html", type=_OUTPUT, help="Also write a page with the pictures and the matrix.")
@click.option("--svg", type=_OUTPUT, help="Also write the pictures as one drawing.")
@click.option("--force", is_flag=True, help="Replace the files of --html and --svg.")
@data_options
def command(
    file: str,
    subject: str | None,
    digits: int,
    fractions: bool,
    max_cells: int,
    html: Path | None,
    svg: Path | None,
    force: bool,
    choices: DataChoices,
) -> None:
    """Show what Kaplan–Meier imputes for censored subjects and late entries.

    FILE is a data file (- for standard input), a case file or the id of a shipped case.

    \b
    Examples:
      kmcheck explain documents/aids-figure-2 --fractions
      kmcheck explain documents/aids-figure-2 --subject 6
      kmcheck explain trial.csv --time days --event died --html trial.html
    """
    source = read_input(file, choices)
    if source.read:
        echo_read(source.read)
    groups, number = split_into_groups(file, source.table), Notation(digits, fractions)
    figures = [
        explain_group(group, max_cells) for group in groups if subject is None or html or svg
    ]
    if subject is None:
        lines = figure_lines(figures, source.title, number)
    else:
        lines = subject_lines(groups, subject, number)
    text = "\n".join(lines)
    write_pictures(figures, source.title, number, html=html, svg=svg, keep=file, overwrite=force)
    click.echo(text)

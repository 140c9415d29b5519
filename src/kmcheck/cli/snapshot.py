"""The command `kmcheck snapshot`, which turns a data file into a case."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from kmcheck.adapters.targets import Target
from kmcheck.adapters.vocabulary import OFFERED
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
from kmcheck.cli.run_options import timeout_options
from kmcheck.cli.sections import in_sections
from kmcheck.model.errors import KmcheckError
from kmcheck.model.files import refuse_existing, write_text
from kmcheck.reading.data import DataChoices, read_data
from kmcheck.report.shared.escape import one_line
from kmcheck.run.snapshot import snapshot, usual_estimators
from kmcheck.run.whole_run import prepare_run

_SECTIONS = {
    "Usual options": (*USUAL_DATA_FLAGS, "--estimator", "--impl", "--cmd", "--out"),
    "What to estimate": ("--convention", *ESTIMATOR_FLAGS),
}


@click.command("snapshot", cls=in_sections(_SECTIONS, DATA_SECTIONS))
@data_file_argument
@click.option(
    "--estimator",
    "estimators",
    type=click.Choice(list(OFFERED)),
    metavar="NAME",
    multiple=True,
    help="Repeatable. By default kaplan_meier, quantiles and, with groups, log_rank; "
    "turnbull for intervals; life_table for counts.",
)
@click.option("--impl", metavar="NAME", help="Record this implementation, not the reference.")
@click.option("--cmd", metavar="PROGRAM", help="Record a program that speaks the protocol.")
@click.option("--python", metavar="PATH", help="The interpreter that runs --impl.")
@click.option("--out", type=click.Path(path_type=Path), help="The case file; by default stdout.")
@click.option("--force", is_flag=True, help="Replace the --out file if it exists.")
@convention_option("What the reference or the implementation is to follow.")
@timeout_options
@estimator_options
@data_options
def command(
    file: str,
    estimators: tuple[str, ...],
    impl: str | None,
    cmd: str | None,
    python: str | None,
    out: Path | None,
    force: bool,
    options: dict[str, Any],
    choices: DataChoices,
    **chosen: Any,
) -> None:
    """Turn a data file into a self-contained case for `kmcheck run`.

    The case holds the file's rows, without ids, and the results of the reference or of one
    implementation. FILE is read as by `kmcheck estimate`.

    \b
    Examples:
      kmcheck snapshot trial.csv --group arm --out my_cases/trial.yaml
      kmcheck snapshot trial.csv --impl my_km.py --at 12,24 --estimator kaplan_meier
      kmcheck snapshot relapse.csv --estimator aalen_johansen --cmd 'Rscript adapter.R'
    """
    if impl is not None and cmd is not None:
        raise KmcheckError("a snapshot records one implementation; give --impl or --cmd")
    if python and impl is None:
        raise KmcheckError("--python is for --impl")
    if out and not force:
        refuse_existing(out)
    causes = any(OFFERED[name].causes for name in estimators)
    data = read_data(file, replace(choices, causes=causes, keep_rows=True))
    echo_read(data)
    names = estimators or usual_estimators(data)
    check_options(options, {name: OFFERED[name].options for name in names})
    target = Target(impl or "reference", python) if cmd is None else Target(cmd=cmd)
    text, remarks = snapshot(data, estimators, options, target, prepare_run((), None, **chosen)[0])
    if out:
        write_text(out, text, overwrite=force)
    else:
        click.echo(text.encode(), nl=False)
    for remark in [*remarks, *([f"Wrote {out}"] if out else [])]:
        click.echo(one_line(remark), err=True)

"""The command `kmcheck init`, which writes a starter adapter."""

from pathlib import Path

import click

from kmcheck.adapters.starter import LANGUAGES, write_starter
from kmcheck.model.commands import command_line
from kmcheck.report.shared.escape import one_line


@click.command("init")
@click.argument("language", type=click.Choice(LANGUAGES, case_sensitive=False), default="python")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    help="The file to write, or a folder for it. By default kmcheck_adapter.py, .R or .mjs here.",
)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def command(language: str, out: Path | None, force: bool) -> None:
    """Write a starter adapter, in Python unless another language is named.

    It passes as it is. Replace its estimator with a call to your own code.

    \b
    Examples:
      kmcheck init
      kmcheck init r
      kmcheck init javascript --out test/adapter.mjs
    """
    path, target = write_starter(language, out, overwrite=force)
    click.echo(one_line(f"Wrote {path}. Make it call your code, and check it with:"))
    click.echo(one_line(f"  {command_line(['kmcheck', 'run', *target.arguments])}"))

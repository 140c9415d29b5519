"""Define the flags that say how to read a data file, for every command that takes one."""

from collections.abc import Callable
from dataclasses import Field, fields
from functools import wraps
from typing import Any

import click

from kmcheck.reading.data import DataChoices, DataSet, only_data_file
from kmcheck.reading.shared.refusal import flag
from kmcheck.report.estimate.what_was_read import what_was_read

_CHOICES = [choice for choice in fields(DataChoices) if choice.metadata]

# For `in_sections`: the data flags that a command puts first, and headings for the rest.
USUAL_DATA_FLAGS = ("--time", "--event", "--censor", "--event-value", "--group", "--where")
DATA_SECTIONS = {
    heading: [flag(name) for name in names.split()]
    for heading, names in {
        "More columns": "join entry weight stratum id censored_value",
        "Other layouts": "last_contact all_events group_column fill_down",
        "Rows to leave out": "drop_invalid missing drop_duplicates allow_repeated_ids",
        "Dates and units": "start_date end_date entry_date cutoff_date date_order dates_in "
        "add_day unit round_times",
        "Intervals and counts": "left right latest open_end start end events censored entering "
        "alive",
        "The file's format": "sheet decimal encoding",
    }.items()
}


def data_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the data flags to a command, and pass them to it as `choices: DataChoices`."""

    @wraps(command)
    def with_choices(*arguments: Any, **options: Any) -> Any:
        chosen = {choice.name: options.pop(choice.name) for choice in _CHOICES}
        return command(*arguments, choices=DataChoices(**chosen), **options)

    for choice in reversed(_CHOICES):
        settings = _settings(choice)
        click.option(flag(choice.name), help=choice.metadata["meaning"], **settings)(with_choices)
    return with_choices


def refuse_several(context: click.Context, _: object, files: tuple[str, ...]) -> str | None:
    """Pass on the one data file of an option or argument, and refuse a second with advice."""
    return only_data_file(files)


data_file_argument = click.argument(
    "file", nargs=-1, required=True, metavar="FILE", callback=refuse_several
)


def _settings(choice: Field[Any]) -> dict[str, Any]:
    """Return click's settings for the flag of one choice."""
    if choice.default is False:
        return {"is_flag": True}
    if choice.metadata["among"]:
        return {"type": click.Choice(choice.metadata["among"], case_sensitive=False)}
    value = choice.metadata["value"]
    return {
        "metavar": value,
        "multiple": choice.default == (),
        "type": int if value == "N" else str,
    }


def echo_read(data: DataSet) -> None:
    """Say on stderr what was read, so that a wrong coding shows before any result."""
    click.echo(what_was_read(data), err=True)

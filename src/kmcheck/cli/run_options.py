"""Define the flags that `run` shares with `requests` and `snapshot`."""

from collections.abc import Callable
from typing import Any

import click

from kmcheck.cli.estimator_options import Command
from kmcheck.run.settings import MOST_SECONDS, RANGES, RunSettings

_SECONDS = click.FloatRange(0, MOST_SECONDS, min_open=True)


def _setting(name: str, kind: Any, value: str, meaning: str) -> Callable[[Command], Command]:
    """Make a flag for a field of RunSettings. Unless given it is None, so a stored one stands."""
    field = name.replace("-", "_")
    usual = getattr(RunSettings(), field)

    def checked(context: click.Context, flag: click.Parameter, given: Any) -> Any:
        """click's ranges let NaN through."""
        return None if given is None else getattr(RunSettings(**{field: given}), field)

    return click.option(
        f"--{name}",
        type=kind,
        callback=checked,
        metavar=value,
        help=f"{meaning}  [default: {usual}]",
    )


def _together(*flags: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def add(command: Command) -> Command:
        for flag in reversed(flags):
            command = flag(command)
        return command

    return add


suite_options = _together(
    click.option(
        "--only",
        multiple=True,
        metavar="PATTERN",
        help="An estimator, or the start of an id; * is anything.",
    ),
    _setting("suite", click.INT, "N", "Pin the suite's version."),
    _setting("seed", click.IntRange(*RANGES["seed"]), "N", "For random data."),
    _setting(
        "examples", click.IntRange(*RANGES["examples"]), "N", "For each invariant and random check."
    ),
    _setting("depth", click.IntRange(*RANGES["depth"]), "N", "Subjects in the exhaustive search."),
)

timeout_options = _together(
    _setting("timeout", _SECONDS, "SECONDS", "For one answer."),
    _setting("startup-timeout", _SECONDS, "SECONDS", "Until hello."),
)

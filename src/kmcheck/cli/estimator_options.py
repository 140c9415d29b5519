"""Define the flags for an estimator's options and conventions, for each command that has them."""

from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from functools import wraps
from typing import Any

import click

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.errors import KmcheckError
from kmcheck.model.options import Option, checked_options

Command = Callable[..., Any]

_OPTIONS = {
    name: option for estimator in ESTIMATORS.values() for name, option in estimator.options.items()
}
ESTIMATOR_FLAGS = [f"--{name}" for name in _OPTIONS]


def convention_option(meaning: str) -> Callable[[Command], Command]:
    """Add `--convention` to a command, and pass it on as `conventions: dict[str, str]`."""

    def pairs(context: click.Context, _: object, given: tuple[str, ...]) -> dict[str, str]:
        for pair in given:
            if "=" not in pair:
                raise KmcheckError(f"--convention takes NAME=VALUE, not {pair!r}")
        return dict(pair.split("=", 1) for pair in given)

    return click.option(
        "--convention",
        "conventions",
        metavar="NAME=VALUE",
        multiple=True,
        callback=pairs,
        help=f"{meaning} Repeatable.",
    )


def estimator_options(command: Command) -> Command:
    """Add a flag for each option in the catalogue, and pass those given as `options: dict`."""

    @wraps(command)
    def with_options(*arguments: Any, **flags: Any) -> Any:
        texts = {name: flags.pop(name) for name in _OPTIONS}
        options = {name: _parsed(name, given) for name, given in texts.items() if given}
        return command(*arguments, options=options, **flags)

    for name, option in reversed(_OPTIONS.items()):
        takers = _takers(name)
        choices = dict.fromkeys(
            choice for taker in takers for choice in ESTIMATORS[taker].options[name].choices
        )
        value = f"[{'|'.join(choices)}]" if choices else "X,…" if option.many else "X"
        value = "LABEL" if option.names_group else value
        click.option(f"--{name}", metavar=value, multiple=True, help=_about(name))(with_options)
    return with_options


def check_options(options: Mapping[str, object], known: Mapping[str, Mapping[str, Option]]) -> None:
    """Refuse an option that is invalid, or that would change nothing and so is a mistake.

    `known` has the options of each table that is asked for, by its name.
    """
    for name in options:
        if not any(name in taken for taken in known.values()):
            takers = ", ".join(_takers(name))
            raise KmcheckError(f"--{name} is for {takers}, not {' or '.join(known)}")
    for taken in known.values():
        checked_options(taken, {name: value for name, value in options.items() if name in taken})


def _about(name: str) -> str:
    """Write a flag's help. One flag may mean several things, each to its own estimators."""
    takers: dict[str, list[str]] = {}
    for taker in _takers(name):
        takers.setdefault(ESTIMATORS[taker].options[name].about, []).append(taker)
    return " ".join(
        about + (f" ({', '.join(names)})." if len(names) < 3 else ".")
        for about, names in takers.items()
    )


def _takers(name: str) -> list[str]:
    """List the estimators that take this option."""
    return [estimator.name for estimator in ESTIMATORS.values() if name in estimator.options]


def _parsed(name: str, given: tuple[str, ...]) -> str | Decimal | list[Decimal]:
    """Read a flag's text as a choice, a label, a number or a list of numbers."""
    option = _OPTIONS[name]
    if option.choices:
        return given[-1].lower()
    if option.names_group:
        return given[-1]
    words = ",".join(given).replace(",", " ").split() if option.many else given[-1:]
    try:
        numbers = [Decimal(word) for word in words]
    except InvalidOperation:
        kind = "numbers with commas between them" if option.many else "a number"
        raise KmcheckError(f"--{name} takes {kind}, not {' '.join(given)!r}") from None
    return numbers if option.many else numbers[0]

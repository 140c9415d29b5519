"""The reference's answer to an input under a profile, and which choices that answer rests on."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import evaluate
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.errors import InvalidData
from kmcheck.model.input import Input
from kmcheck.model.table import Table, from_rows, to_json
from kmcheck.model.version import SUITE

Profile = Mapping[str, str]


def questions_in(suite: int) -> dict[str, tuple[str, ...]]:
    """All that a profile answers in this suite, with the choices, default first."""
    own_choices = {
        f"{estimator.name}.{name}": option.choices
        for estimator in ESTIMATORS.values()
        for name, option in estimator.in_suite(suite).options.items()
        if option.implicit and estimator.since <= suite
    }
    return own_choices | {
        name: tuple(
            choice
            for choice in convention.choices
            if convention.choices_since.get(choice, 1) <= suite
        )
        for name, convention in CONVENTIONS.items()
        if convention.since <= suite
    }


QUESTIONS = questions_in(SUITE)
DEFAULT_PROFILE: Profile = {name: choices[0] for name, choices in QUESTIONS.items()}

_MOST_KEPT = 50_000


@dataclass(frozen=True, eq=False)
class ReferenceAnswer:
    table: Table | None  # None where the reference has no value.
    reads: Mapping[str, str]  # The profile's answers that were consulted.
    why_not: str = ""


class _ConsultedProfile(dict[str, str]):
    """Copies an answer from the profile when it is first asked for, and so shows which were."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def __missing__(self, name: str) -> str:
        self[name] = self.profile[name]
        return self[name]


_known: dict[tuple[int, str], list[ReferenceAnswer]] = {}


def expect(input: Input, profile: Profile) -> ReferenceAnswer:
    key = input.estimator.suite, input.key
    for earlier in _known.get(key, ()):
        if earlier.reads.items() <= profile.items():
            return earlier
    expected = _with_defaults(input, profile)
    if len(_known) >= _MOST_KEPT:
        _known.clear()
    _known.setdefault(key, []).append(expected)
    return expected


def _with_defaults(input: Input, profile: Profile) -> ReferenceAnswer:
    """An input is asked for with and without its defaults written out. One calculation serves."""
    estimator = input.estimator
    unsaid = {
        name: option for name, option in estimator.options.items() if name not in input.options
    }
    own = {name: f"{estimator.name}.{name}" for name, option in unsaid.items() if option.implicit}
    defaults = {name: to_json(option.default) for name, option in unsaid.items()}
    defaults |= {name: profile[question] for name, question in own.items()}
    if all(value is None for value in defaults.values()):
        return recompute(input, profile)
    found = expect(replace(input, left_out=frozenset()).with_options(**defaults), profile)
    reads = {question: profile[question] for question in own.values()}
    return replace(found, reads={**reads, **found.reads})


def recompute(input: Input, profile: Profile) -> ReferenceAnswer:
    reading = _ConsultedProfile(profile)
    options = dict(input.options)
    for name, option in input.estimator.options.items():
        if option.implicit and name not in options:
            options[name] = reading[f"{input.estimator.name}.{name}"]
    try:
        exact = from_rows(*evaluate(input.estimator, input.data, options, reading))
        numeric = (name for name in exact if name not in input.estimator.remarks)
        table = {name: _floats(name, exact[name]) for name in numeric}
    except InvalidData as error:
        return ReferenceAnswer(None, dict(reading), str(error))
    except OverflowError:
        return ReferenceAnswer(None, dict(reading), "a result is too large for a float")
    return ReferenceAnswer(table, dict(reading))


def choice_of(input: Input, option: str, profile: Profile) -> str:
    """The choice that was asked for, or else the implementation's own."""
    return str(input.options.get(option) or profile[f"{input.estimator.name}.{option}"])


def _floats(column: str, cells: list[Any]) -> list[Any]:
    if column in ("group", "id"):
        return cells
    numbers = [None if cell is None else float(cell) for cell in cells]
    return [None if number == float("inf") else number for number in numbers]

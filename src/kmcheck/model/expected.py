"""Compute the reference's answer to an input under a profile of conventions, and remember it.

A profile answers every question on which right programs differ. The reference reads a choice only
where it matters, and those reads are kept, so one answer serves all profiles that agree on them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import evaluate
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.errors import InvalidData
from kmcheck.model.input import Input
from kmcheck.model.reference import arithmetic
from kmcheck.model.table import Table, Value, from_rows
from kmcheck.model.version import SUITE

Profile = Mapping[str, str]


def questions_in(suite: int) -> dict[str, tuple[str, ...]]:
    """Return all that a profile answers in this suite, with the choices, default first.

    Besides the conventions there are questions such as `kaplan_meier.ci`, for the choice that a
    program makes when it is not told.
    """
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
_FEW_TIMES = 20


@dataclass(frozen=True, eq=False)
class ReferenceAnswer:
    """The reference's table in floats, and the choices of the profile that it rests on."""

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
    """Return the reference's answer, computing it only if no earlier one serves."""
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
    """Spell out the defaults first, so that an input with and without them is computed once."""
    estimator = input.estimator
    unsaid = {
        name: option for name, option in estimator.options.items() if name not in input.options
    }
    own = {name: f"{estimator.name}.{name}" for name, option in unsaid.items() if option.implicit}
    defaults = {name: option.default_as_sent for name, option in unsaid.items()}
    defaults |= {name: profile[question] for name, question in own.items()}
    if all(value is None for value in defaults.values()):
        return recompute(input, profile)
    found = expect(replace(input, left_out=frozenset()).with_options(**defaults), profile)
    reads = {question: profile[question] for question in own.values()}
    return replace(found, reads={**reads, **found.reads})


def recompute(input: Input, profile: Profile) -> ReferenceAnswer:
    """Compute the reference's answer anew, without looking for an earlier one."""
    reading = _ConsultedProfile(profile)
    options = dict(input.options)
    for name, option in input.estimator.options.items():
        if option.implicit and name not in options:
            options[name] = reading[f"{input.estimator.name}.{name}"]
    try:
        with arithmetic.exact_up_to(_most_exact_times(input)):
            exact = from_rows(*evaluate(input.estimator, input.data, options, reading))
        numeric = (name for name in exact if name not in input.estimator.remarks)
        table = {name: _floats(name, exact[name]) for name in numeric}
    except InvalidData as error:
        return ReferenceAnswer(None, dict(reading), str(error))
    except OverflowError:
        return ReferenceAnswer(None, dict(reading), "a result is too large for a float")
    return ReferenceAnswer(table, dict(reading))


def _most_exact_times(input: Input) -> int:
    """Return the number of distinct times up to which fractions are used, and not 40 digits.

    Only floats are kept of the answer, and from suite 3 on many inputs have hundreds of times.
    """
    return _FEW_TIMES if input.estimator.suite >= 3 else arithmetic.LARGEST_EXACT_TABLE


def choice_of(input: Input, option: str, profile: Profile) -> str:
    """Return the choice that the input asks for, or else the implementation's own."""
    return str(input.options.get(option) or profile[f"{input.estimator.name}.{option}"])


def _floats(column: str, cells: list[Value]) -> list[Value]:
    """Turn exact numbers into floats. Labels stay as they are, and infinity is undefined."""
    if column in ("group", "id"):
        return cells
    numbers = [None if cell is None else float(cell) for cell in cells]
    return [None if number == float("inf") else number for number in numbers]

"""Make the table of the conventions on which the programs differ, each shown on one tiny input."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.model.table import rows_of, to_json
from kmcheck.model.text import show
from kmcheck.model.words import convention_words, input_in_a_line
from kmcheck.reading.cases import shipped_cases
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.types import ImplementationRecord
from kmcheck.run.suite.from_cases import input_of

NOT_SEEN = "not seen"


class ConventionRow(NamedTuple):
    """One question, an input that shows it, and how each program answers it."""

    name: str
    question: str
    example: str  # The input, and the number that is asked of it.
    answers: list[tuple[str, str]]  # For each program: its answer, and the name of its choice.


def conventions_shown(entries: Sequence[ImplementationRecord]) -> Iterator[ConventionRow]:
    """Yield a row for each question. Transforms that were all treated alike share one."""
    seen = set()
    for name, *choices in _choices_by_question(entries):
        family = (name.partition(".")[0], *choices)
        if family in seen or set(choices) <= {DEFAULT_PROFILE.get(name), NOT_EXERCISED}:
            continue
        seen.add(family)
        example, answers = _example(name) if name in CONVENTIONS else ("", {})
        question = convention_words(name, "").rstrip(": =") if name in CONVENTIONS else name
        cells = [
            (NOT_SEEN, "") if choice == NOT_EXERCISED else (answers.get(choice, ""), choice)
            for choice in choices
        ]
        yield ConventionRow(name, question[0].upper() + question[1:], example, cells)


def _choices_by_question(entries: Sequence[ImplementationRecord]) -> list[list[str]]:
    """Make a row for each convention that some program showed: its name, then their choices."""
    profiles = [entry["conventions"] for entry in entries]
    names = dict.fromkeys(name for profile in profiles for name in profile)
    rows = [[name, *(profile.get(name, NOT_EXERCISED) for profile in profiles)] for name in names]
    return [row for row in rows if set(row[1:]) != {NOT_EXERCISED}]


def _example(name: str) -> tuple[str, dict[str, str]]:
    """Find the shipped cell that tells most choices apart, and its value under each choice."""
    found = [("", dict[str, str]())]
    for input, conventions in _checks().get(name, ()):
        profile = {**DEFAULT_PROFILE, **conventions}
        choices = CONVENTIONS[name].choices
        tables = {choice: expect(input, profile | {name: choice}).table or {} for choice in choices}
        key = ESTIMATORS[input.estimator.name].key
        cells: dict[str, dict[str, str]] = {}
        for choice, table in tables.items():
            for row in rows_of(table):
                where = ", ".join(f"{column} {show(row[column])}" for column in key)
                for column in (column for column in input.estimator.judged if column in row):
                    cells.setdefault(f"{column} at {where}", {})[choice] = show(row[column], 4)
        given = input_in_a_line(input.data, input.size, input.options, ())
        found += [(f"{given} → {asked}", answers) for asked, answers in cells.items()]
    return max(found, key=lambda example: len({*example[1].values()}))


@cache
def _checks() -> dict[str, list[tuple[Input, Mapping[str, str]]]]:
    """Return, for each convention, the inputs of the shipped cases that were written to show it."""
    checks: dict[str, list[tuple[Input, Mapping[str, str]]]] = {}
    for case in shipped_cases():
        for check in case.checks if "/conventions-" in case.file else ():
            for name in check.conventions:
                input = input_of(to_json(case.data), check)
                checks.setdefault(name, []).append((input, check.conventions))
    return checks

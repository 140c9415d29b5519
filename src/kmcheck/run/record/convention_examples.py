"""Record what an implementation answered on the small input that shows each convention.

The profile says which choice fits a program's answers best. That is not always what it answered,
as it may be wrong on these very data. So a report shows the answer itself.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.expected import DEFAULT_PROFILE, Profile, expect
from kmcheck.model.input import Input
from kmcheck.model.table import Table, to_json
from kmcheck.model.text import show, show_in_full
from kmcheck.model.words import input_in_a_line
from kmcheck.run.comparing.series import AnswerCell, SeriesLabel, key_columns, split_into_series
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.types import ExampleRecord
from kmcheck.run.session import Session
from kmcheck.run.suite.from_cases import cases_of_the_suite, input_of

_DIGITS = 4


class _TellingCell(NamedTuple):
    """A cell in the result of an input, whose value depends on a convention."""

    input: Input
    column: str
    label: SeriesLabel
    key: AnswerCell

    def in_words(self) -> str:
        input, names = self.input, key_columns(self.input.estimator, self.input.data)
        keys = zip(names, (*self.label, show_in_full(self.key)), strict=True)
        where = ", ".join(f"{name} {key}" for name, key in keys)
        line = input_in_a_line(input.data, input.size, input.options, ())
        return f"{line} → {self.column} at {where}"

    def value_in(self, table: Table) -> str | None:
        """Show the cell, reading a curve as a step function. Return None if the table lacks it."""
        estimator = self.input.estimator
        series = split_into_series(estimator, table).get(self.label)
        is_whole_curve = self.column in estimator.starts and "at" not in self.input.options
        row = series and (series.step(self.key) if is_whole_curve else series.rows.get(self.key))
        if row is None and is_whole_curve:
            row = estimator.starts
        return show(row[self.column], _DIGITS) if row and self.column in table else None


def convention_examples(
    session: Session, conventions: Mapping[str, str]
) -> dict[str, list[ExampleRecord]]:
    """Return, for each convention that its answers showed, the cells that show it and their values.

    Nothing is sent for this. The inputs are shipped cases, which a whole run has sent already.
    """
    exercised = (name for name, choice in conventions.items() if choice != NOT_EXERCISED)
    examples = {name: list(_answered(session, name)) for name in exercised if name in CONVENTIONS}
    return {name: answered for name, answered in examples.items() if answered}


def _answered(session: Session, convention: str) -> Iterator[ExampleRecord]:
    for cell in _telling_cells(convention):
        answer = session.earlier_answer(cell.input)
        if answer is None or answer.kind == "unsupported":
            continue
        if answer.table is not None:
            value = cell.value_in(answer.table)
        else:
            value = "refused" if answer.kind == "rejected" and not answer.crashed else "crashed"
        if value is not None:
            yield {"input": cell.in_words(), "answer": value}


@cache
def _telling_cells(convention: str) -> list[_TellingCell]:
    """List, for each column of each input, the first cell that tells most choices apart.

    There are several, since a program may lack a column. Those that tell most come first.
    """
    told_apart: dict[_TellingCell, int] = {}
    for input, profile in _inputs_by_convention().get(convention, ()):
        tables = [
            expect(input, {**profile, convention: choice}).table or {}
            for choice in CONVENTIONS[convention].choices
        ]
        by_label = split_into_series(input.estimator, max(tables, key=len))
        keys = [(label, key) for label, series in by_label.items() for key in series.rows]
        for column in input.estimator.judged:
            cells = [_TellingCell(input, column, label, key) for label, key in keys]
            counts = [len({cell.value_in(table) for table in tables if table}) for cell in cells]
            if max(counts, default=0) > 1:
                told_apart[cells[counts.index(max(counts))]] = max(counts)
    return sorted(told_apart, key=lambda cell: -told_apart[cell])


@cache
def _inputs_by_convention() -> dict[str, list[tuple[Input, Profile]]]:
    """Return the inputs of the shipped cases that were written to show each convention."""
    inputs: dict[str, dict[str, tuple[Input, Profile]]] = {}
    for case in cases_of_the_suite():
        if not case.id.startswith("edge/conventions-"):
            continue
        for check in case.checks:
            input, profile = (
                input_of(to_json(case.data), check),
                {**DEFAULT_PROFILE, **check.conventions},
            )
            for convention in check.conventions:
                inputs.setdefault(convention, {}).setdefault(input.key, (input, profile))
    return {convention: list(own.values()) for convention, own in inputs.items()}

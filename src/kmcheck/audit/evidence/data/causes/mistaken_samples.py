"""Give the data as someone who made each known mistake would have found them."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from kmcheck.audit.evidence.data.sample import (
    ExitCounts,
    OptionValues,
    PooledGroups,
    Sample,
    spelt_out,
)
from kmcheck.audit.evidence.shared.reference_tables import (
    ReferenceRow,
    ReferenceTable,
    arithmetic_of_audit,
)
from kmcheck.audit.method import Method
from kmcheck.audit.selecting.columns import ColumnFilter
from kmcheck.audit.selecting.strata import StrataColumns
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.input import Input
from kmcheck.model.mistakes import MISTAKES, Mistake
from kmcheck.model.table import Table, length, rows_of, to_json

_ROW_NUMBER = "row number"  # A column that shows which rows a mistake has kept.


def mistaken_samples(sample: Sample) -> Iterator[tuple[Mistake, Sample]]:
    """Yield each mistake that papers make, with a sample that gives its results."""
    if "time" not in sample.table:
        return
    inputs: dict[Hashable, Table] = {}
    for mistake in MISTAKES:
        if not mistake.in_print:
            continue
        if mistake.rewrite is None:
            yield from _variants(sample, mistake, inputs)
        elif rewritten := _with_wrong_data(sample, mistake):
            yield mistake, rewritten


def _with_wrong_data(sample: Sample, mistake: Mistake) -> Sample | None:
    table = mistake.rewritten(sample.table | {_ROW_NUMBER: list(range(length(sample.table)))})
    if table is None:
        return None
    rows = table.pop(_ROW_NUMBER)
    columns = tuple(column.of_rows(rows) for column in sample.facts.columns)
    return Sample(table, replace(sample.facts, columns=columns), sample.time_error)


def _variants(
    sample: Sample, mistake: Mistake, inputs: dict[Hashable, Table]
) -> Iterator[tuple[Mistake, Sample]]:
    """A wrong formula may have several variants. How many shows only once it has been used."""
    counts: list[int] = []
    variant = 0
    while variant < max(counts, default=1):
        yield mistake, _WrongFormula(sample, mistake, variant, inputs, counts)
        variant += 1


class _WrongFormula(Sample):
    """The right data, whose results come from one variant of a wrong formula.

    `inputs` keeps the data as mistakes take them, for all mistakes to share. Each calculation adds
    to `variant_counts` how many variants it had.
    """

    def __init__(
        self,
        right: Sample,
        mistake: Mistake,
        variant: int,
        inputs: dict[Hashable, Table],
        variant_counts: list[int],
    ) -> None:
        super().__init__(right.table, right.facts)
        self.groups, self.regressions = right.groups, right.regressions
        self._right, self._mistake, self._variant = right, mistake, variant
        self._inputs, self._variant_counts = inputs, variant_counts
        self._wrong: dict[ReferenceTable, ReferenceTable] = {}

    def where(self, filters: tuple[ColumnFilter, ...]) -> Sample:
        return self._of(self._right.where(filters))

    @cached_property
    def by_cause(self) -> Sample:
        return self if self._right.by_cause is self._right else self._of(self._right.by_cause)

    def _of(self, right: Sample) -> Sample:
        return _WrongFormula(
            right, self._mistake, self._variant, self._inputs, self._variant_counts
        )

    def exits(self, groups: PooledGroups, *, of_subjects: bool = False) -> ExitCounts:
        return self._right.exits(groups, of_subjects=of_subjects)

    def result(
        self,
        estimator: str,
        groups: PooledGroups,
        method: Method,
        options: OptionValues,
        strata: StrataColumns = (),
    ) -> ReferenceTable:
        right = self._right.result(estimator, groups, method, options, strata)
        if right not in self._wrong:
            name = self._right, estimator, groups, strata
            if name not in self._inputs:
                self._inputs[name] = to_json(self._right.input_for(estimator, groups, strata))
            given = Input(ESTIMATORS[estimator], self._inputs[name], to_json(spelt_out(options)))
            self._wrong[right] = self._spoilt(right, given, method)
        return self._wrong[right]

    def _spoilt(self, right: ReferenceTable, given: Input, method: Method) -> ReferenceTable:
        """Return the right table with the mistake's values in it, where the mistake applies."""
        answers = method.answers.items()
        conventions = {str(name): str(choice) for name, choice in answers if name in CONVENTIONS}
        with arithmetic_of_audit(given.estimator.name):
            tables = self._mistake.tables(given, conventions)
        self._variant_counts.append(max(len(tables), 1))
        if not tables:
            return right
        table = tables[min(self._variant, len(tables) - 1)]
        if length(table) != len(right.rows):
            return right
        values = {name: cells for name, cells in table.items() if name not in given.estimator.key}
        pairs = zip(right.rows, rows_of(values), strict=True)
        return ReferenceTable(ReferenceRow(row | wrong) for row, wrong in pairs)

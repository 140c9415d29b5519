"""The data as someone who made each known mistake would have found them."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from kmcheck.audit.evidence.data.sample import Exits, Groups, Sample, spelt_out
from kmcheck.audit.evidence.shared.reference_tables import ReferenceTable
from kmcheck.audit.method import Method
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.input import Input
from kmcheck.model.mistakes import MISTAKES, Mistake
from kmcheck.model.table import Table, length, rows_of, to_json


def mistaken(sample: Sample) -> Iterator[tuple[str, Sample]]:
    """Each with its cause, in words that follow "it is reproduced if"."""
    as_json: dict[Hashable, Table] = {}
    for mistake in MISTAKES if "time" in sample.table else ():
        if not mistake.in_print:
            continue
        if mistake.rewrite is not None:
            if (table := mistake.rewritten(sample.table)) is not None:
                yield mistake.cause, replace(sample, table=table)
            continue
        variant, has_more = 0, True
        while has_more:
            other = _WrongFormula(sample, mistake, variant, as_json)
            yield mistake.cause, other
            variant, has_more = variant + 1, other.has_more


class _WrongFormula(Sample):
    """`has_more` says, once it has been used, whether the mistake has a further variant."""

    def __init__(
        self, right: Sample, mistake: Mistake, variant: int, as_json: dict[Hashable, Table]
    ) -> None:
        super().__init__(right.table, right.facts)
        self._right, self._mistake, self._variant, self._as_json = right, mistake, variant, as_json
        self._wrong: dict[ReferenceTable, ReferenceTable] = {}
        self.has_more = False

    def exits(self, groups: Groups, *, of_subjects: bool = False) -> Exits:
        return self._right.exits(groups, of_subjects=of_subjects)

    def result(
        self,
        estimator: str,
        groups: Groups,
        method: Method,
        /,
        *,
        stratified: bool = False,
        **options: Hashable,
    ) -> ReferenceTable:
        right = self._right.result(estimator, groups, method, stratified=stratified, **options)
        if right not in self._wrong:
            name = estimator, groups, stratified
            if name not in self._as_json:
                self._as_json[name] = to_json(self._right.suited(*name))
            input = Input(ESTIMATORS[estimator], self._as_json[name], to_json(spelt_out(options)))
            self._wrong[right] = self._spoilt(right, input, method)
        return self._wrong[right]

    def _spoilt(self, right: ReferenceTable, input: Input, method: Method) -> ReferenceTable:
        conventions = {
            str(name): one for name, one in method.answers.items() if name in CONVENTIONS
        }
        tables = self._mistake.tables(input, conventions)
        self.has_more |= len(tables) > self._variant + 1
        if not tables or length(table := tables[min(self._variant, len(tables) - 1)]) != len(
            right.lines
        ):
            return right
        keys = input.estimator.key
        return ReferenceTable(
            {**line, **{name: cell for name, cell in wrong.items() if name not in keys}}
            for line, wrong in zip(right.lines, rows_of(table), strict=True)
        )

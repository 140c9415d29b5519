"""Hold what is asked of a data file, and have the reference compute it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import compress, count
from operator import eq
from typing import Any

from kmcheck.model import compute
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS, DEFAULTS
from kmcheck.model.errors import InvalidData
from kmcheck.model.programs import Program
from kmcheck.model.reference import records, risk_table
from kmcheck.model.spells import table_for
from kmcheck.model.table import Options, Table, TableRow, from_rows, rows_of, take
from kmcheck.reading.data import DataSet
from kmcheck.reading.data.dataset import Count


@dataclass(frozen=True)
class EstimateRequest:
    """The data with the user's options and conventions, over those of a --like program."""

    data: DataSet
    options: Options = field(default_factory=dict)
    conventions: Mapping[str, str] = field(default_factory=dict)
    like: Program | None = None
    defaults: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # By estimator.
    at_zero: Count = 0  # The subjects at time 0 that the program leaves out.

    def options_for(self, estimator: str) -> dict[str, object]:
        """Return the options that are set and that this estimator takes."""
        given = {**self.defaults.get(estimator, {}), **self.options}
        return {name: given[name] for name in ESTIMATORS[estimator].options if name in given}

    def option(self, estimator: str, name: str) -> Any:
        """Return the value in force of one of an estimator's options."""
        return self.options_for(estimator).get(name, ESTIMATORS[estimator].options[name].default)

    def convention(self, name: str) -> str:
        """Return the choice in force for a convention."""
        return self.conventions.get(name, CONVENTIONS[name].choices[0])

    def entering_at_exit(self, table: Table, *, counted: bool) -> Iterator[dict[str, Any]]:
        """Yield the rows with entry equal to exit that are, or are not, at risk. Rule RISK-6."""
        conventions = {**DEFAULTS, **self.conventions}
        same = map(eq, table.get("entry", ()), table.get("time", ()))
        for row in rows_of(take(table, list(compress(count(), same)))):
            subject = records.Subject(row["time"], row["event"], row["entry"])
            if risk_table.is_counted(subject, conventions) == counted:
                yield row

    def stream(
        self, estimator: str, *, details: bool = False, **changes: object
    ) -> tuple[tuple[str, ...], Iterator[TableRow]]:
        """Return the estimator's columns and rows. Whatever it refuses names the file's line."""
        options, conventions = self.options_for(estimator) | changes, self.conventions
        table = table_for(estimator, self.data.table)
        try:
            columns, rows = compute.stream(estimator, table, options, conventions, details=details)
        except InvalidData as error:
            raise self.data.refusal(error) from None
        return columns, self._told_of_file(rows)

    def table(self, estimator: str, *, details: bool = False, **changes: object) -> Table:
        """Return the same as a whole table."""
        return from_rows(*self.stream(estimator, details=details, **changes))

    def _told_of_file(self, rows: Iterator[TableRow]) -> Iterator[TableRow]:
        try:
            yield from rows
        except InvalidData as error:
            raise self.data.refusal(error) from None

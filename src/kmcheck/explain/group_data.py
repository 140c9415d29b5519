"""Hold the rows of one group in a form that is quick to compute on and can name a subject."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import check_request, compute
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.errors import InputError, InvalidData
from kmcheck.model.reference import records
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import (
    Number,
    Options,
    Table,
    TableRow,
    Value,
    as_weight,
    in_label_order,
    length,
    take,
)
from kmcheck.model.text import show_in_full


class NamedSubject(NamedTuple):
    """A row of the data. The event is in (left, right], or at `right` if the two are equal."""

    name: str
    entry: Number | None
    left: Number | None
    right: Number | None
    weight: Number
    stratum: str | None
    among: Value

    @property
    def exact(self) -> bool:
        return bool(self.left == self.right)

    @property
    def fate(self) -> str:
        """How the subject's follow-up ended, such as "censored at 11"."""
        left, right = show_in_full(self.left), show_in_full(self.right)
        if self.right is None:
            return f"censored at {left}"
        if self.left is None:
            return f"event by {right}"
        return f"event at {right}" if self.exact else f"event in ({left}, {right}]"


@dataclass(frozen=True)
class GroupData:
    """The rows of one group, with the id or the row number of each."""

    file: str
    group: str | None
    shape: str
    data: Table  # Without `group` and `id`.
    names: Sequence[str | int]

    def subject(self, row: int) -> NamedSubject:
        """Return the subject in this row."""
        cells = {column: values[row] for column, values in self.data.items()}
        if self.shape == "subjects":
            cells |= {"left": cells["time"], "right": cells["time"] if cells["event"] else None}
        cells |= {"name": str(self.names[row]), "weight": cells.get("weight", 1)}
        return NamedSubject._make(cells.get(field) for field in NamedSubject._fields)

    def counted(self, apart: int | None = None) -> tuple[Table, list[int]]:
        """Merge equal rows into one of their summed weight. Also return the first row of each.

        The row `apart` comes first and on its own.
        """
        weights = self.data.get("weight") or [1] * length(self.data)
        firsts: dict[TableRow, int] = {}
        totals: dict[int, int | Fraction] = defaultdict(
            int, {} if apart is None else {apart: weights[apart]}
        )
        for row, kind in enumerate(self._kinds()):
            if row != apart:
                totals[firsts.setdefault(kind, row)] += as_weight(weights[row])
        rows = list(totals)
        return {**take(self.data, rows), "weight": list(totals.values())}, rows

    def _kinds(self) -> Iterator[TableRow]:
        columns = [
            map(bool, values) if column == "weight" else values
            for column, values in self.data.items()
        ]
        return zip(*columns, strict=True)

    @cached_property
    def _counted(self) -> tuple[Table, list[int]]:
        return self.counted()

    def compute(self, estimator: str, options: Options) -> Table:
        """Return the estimator's table for this group, with the columns of the working."""
        table, rows = self._counted
        if estimator == "kaplan_meier":
            table = {name: values for name, values in table.items() if name != "among"}
        with self.naming_subjects(rows):
            return compute(estimator, table, options, details=True)

    @cached_property
    def _inputs(self) -> ReferenceArguments:
        table, rows = self._counted
        return ReferenceArguments(table, self.shape, {}, DEFAULTS, range(len(rows)), rows)

    @cached_property
    def intervals(self) -> list[records.Interval]:
        """The kinds of row that count, as the reference takes them."""
        try:
            return self._inputs.intervals()
        except ValueError as error:
            raise InputError(self.file, self._place(None), str(error)) from None

    def left_out(self) -> int:
        """Count the rows that count for nothing: of weight 0, or leaving as they enter."""
        if len(self.intervals) == len(self._inputs.numbers):
            return 0
        sizes = list(Counter(self._kinds()).values())
        return sum(sizes) - sum(sizes[kind] for kind in self._inputs.rows)

    @contextmanager
    def naming_subjects(self, rows: Sequence[int]) -> Iterator[None]:
        """Name the subject in any refusal. `rows` are those of the table being computed on."""
        try:
            yield
        except InvalidData as error:
            row = None if error.row is None else rows[error.row]
            advice = "; `kmcheck estimate --estimator turnbull` needs none"
            cause = error.cause + (advice if "no observed event" in error.cause else "")
            raise InputError(self.file, self._place(row), cause) from None

    def _place(self, row: int | None) -> str:
        places = [] if self.group is None else [f"group {self.group}"]
        if row is not None:
            subject = self.subject(row)
            entry = "" if subject.entry is None else f"entry {show_in_full(subject.entry)}, "
            places.append(f"subject {subject.name} ({entry}{subject.fate})")
        return ", ".join(places)


def split_into_groups(file: str, data: Table) -> list[GroupData]:
    """Split a table by group (rule DATA-7). Without `id`, rows count from 1 (RD-4)."""
    try:
        shape = check_request(ESTIMATORS["imputations"], data)
    except InvalidData as error:
        raise InputError(file, None, f"cannot be explained: {error}") from None
    names = data.get("id") or range(1, length(data) + 1)
    rest = {column: values for column, values in data.items() if column not in ("group", "id")}
    if "group" not in data:
        return [GroupData(file, None, shape, rest, names)]
    members = defaultdict(list)
    for row, group in enumerate(data["group"]):
        members[group].append(row)
    return [
        GroupData(file, str(group), shape, take(rest, rows), [names[row] for row in rows])
        for group in in_label_order(members)
        if (rows := members[group])
    ]


def rows_named(groups: Sequence[GroupData], name: str) -> list[tuple[GroupData, int]]:
    """Find the group and the row of each row with this id, or raise InputError."""
    found = [
        (sample, row)
        for sample in groups
        for row, other in enumerate(sample.names)
        if str(other) == name
    ]
    if not found:
        examples = ", ".join(map(str, groups[0].names[:3]))
        raise InputError(groups[0].file, None, f"has no subject {name}; the first are {examples}")
    return found

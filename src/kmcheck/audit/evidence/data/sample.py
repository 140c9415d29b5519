"""Raw data as an audit asks of them: by any choice of their groups, and each table only once."""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Any

from kmcheck.audit.evidence.shared.reference_tables import ReferenceCache, ReferenceTable, computed
from kmcheck.audit.method import Method
from kmcheck.model.case import DataFacts
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.spells import table_for, whole_subjects
from kmcheck.model.table import Table, in_label_order, length, take

Groups = tuple[Any, ...]  # Of the data. None at all stands for everyone.


@dataclass(frozen=True, eq=False)
class Many:
    """The values of an option, which are too many to compare whenever a table is looked up."""

    values: list[Any]


def spelt_out(options: Mapping[str, Hashable]) -> dict[str, Any]:
    return {name: one.values if isinstance(one, Many) else one for name, one in options.items()}


class Exits:
    """The counts at every time at which somebody leaves."""

    def __init__(self, curve: ReferenceTable) -> None:
        self.lines = curve.lines
        self.times = [line["time"] for line in self.lines]
        self._totals = {
            name: [0, *accumulate(line[name] for line in self.lines)]
            for name in ("events", "censored")
        }

    def so_far(self, count: str, time: Any = None) -> Any:
        """Events or censored up to a time, or in all."""
        return self._totals[count][-1 if time is None else bisect_right(self.times, time)]

    def at_risk_at_last_exit(self, time: Any) -> Any:
        done = bisect_right(self.times, time)
        return self.lines[done - 1]["at_risk"] if done else 0

    def at_risk_at_next_exit(self, time: Any) -> Any:
        done = bisect_left(self.times, time)
        return self.lines[done]["at_risk"] if done < len(self.lines) else 0


@dataclass
class Sample:
    table: Table
    facts: DataFacts = field(default_factory=DataFacts)
    time_error: float = 0  # How far a time may be off, where times were read from a listing.

    def __post_init__(self) -> None:
        self._results = ReferenceCache()
        self._parts: dict[Groups, Table] = {}
        self._exits: dict[tuple[Groups, bool], Exits] = {}

    @cached_property
    def groups(self) -> Groups:
        return tuple(in_label_order(self.table.get("group", ())))

    @cached_property
    def causes(self) -> list[int]:
        return sorted({int(event) for event in self.table.get("event", ()) if event})

    @cached_property
    def has_fractional_weights(self) -> bool:
        return any(weight % 1 for weight in self.table.get("weight", ()))

    @property
    def has_intervals(self) -> bool:
        return "left" in self.table

    def part(self, groups: Groups) -> Table:
        if groups not in self._parts:
            labels = self.table.get("group", ())
            rows = [row for row, label in enumerate(labels) if label in groups]
            self._parts[groups] = take(self.table, rows) if groups else self.table
        return self._parts[groups]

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
        """Of the groups pooled, or of their comparison where the estimator compares them."""

        def make(conventions: Mapping[str, str]) -> ReferenceTable:
            data = self.suited(estimator, groups, stratified)
            return computed(estimator, data, spelt_out(options), conventions)

        return self._results.get((estimator, groups, stratified, *options.items()), method, make)

    def exits(self, groups: Groups, *, of_subjects: bool = False) -> Exits:
        """`of_subjects` takes the rows that continue a subject as one."""
        joined = of_subjects and "id" in self.table
        if (groups, joined) not in self._exits:
            source = Sample(whole_subjects(self.suited("kaplan_meier", groups))) if joined else self
            curve = source.result("kaplan_meier", () if joined else groups, Method())
            self._exits[groups, joined] = Exits(curve)
        return self._exits[groups, joined]

    def records(self, groups: Groups) -> Any:
        """Rows of the file. Unless the weights are the user's, they count equal rows."""
        part = self.part(groups)
        return sum(part["weight"]) if "weight" in part and not self.facts.weighted else length(part)

    def suited(self, name: str, groups: Groups, stratified: bool = False) -> Table:
        estimator = ESTIMATORS[name]
        idle = ["group"] * (not estimator.compares_groups) + ["stratum"] * (not stratified)
        data = {column: cells for column, cells in self.part(groups).items() if column not in idle}
        if not estimator.causes and self.causes not in ([], [1]):
            data["event"] = [min(event, 1) for event in data["event"]]
        return table_for(name, data)

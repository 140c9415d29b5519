"""Describe an estimator to the rest of kmcheck. The descriptions themselves are in catalogue/."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

from kmcheck.model.column import ColumnKind, ColumnRole, ResultColumn
from kmcheck.model.options import Option
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import Options
from kmcheck.model.version import SUITE


@dataclass(frozen=True)
class ColumnGroup:
    """Columns that are judged together as one check, such as the lower and upper limits."""

    name: str
    columns: tuple[str, ...]
    rule: str
    options: tuple[str, ...] = ()  # Those that its values depend on.


@dataclass(frozen=True)
class Tolerance:
    """Two numbers agree if they differ by at most absolute + relative × the right value."""

    relative: float = 1e-9
    absolute: float = 1e-12
    least_tail: float = 1e-290  # Nearer to the end of the floats, a p-value may underflow.


@dataclass(frozen=True, eq=False)
class Estimator:
    """An estimator's result table, its options, its traits, and the way to compute it.

    The checks of a run, `kmcheck estimate` and the audit of cases are all derived from this.
    """

    name: str
    title: str
    key: tuple[str, ...]
    results: tuple[ResultColumn, ...]
    # Computes the result, as objects with an attribute for each column.
    rows: Callable[[ReferenceArguments], Iterable[object]]
    options: Mapping[str, Option] = field(default_factory=dict)
    remarks: tuple[str, ...] = ()  # Columns of text, which no implementation is asked for.
    details: tuple[str, ...] = ()  # Further columns, given on request.
    # The first column of the first is the main one. Empty if implementations are not asked for it.
    column_groups: tuple[ColumnGroup, ...] = ()
    shapes: tuple[str, ...] = ("subjects",)
    honours: tuple[str, ...] = ("entry", "weight", "group")  # Optional data columns.
    causes: bool = False  # Events may be 2, 3, ….
    compares_groups: bool = False
    order_only: bool = False  # Its values rest on the order of the times alone. Rule RISK-8.
    reverses: bool = False  # Censoring is its event.
    corrects_for_size: bool = False  # Some formula of it divides by n − 1.
    read_off: str | None = None  # The estimator whose curve it summarises.
    built_on: str | None = None  # The estimator whose working it takes over, as a difference does.
    iterated: Tolerance | None = None  # The looser bound of an estimator found by iteration.
    iterates_under: Mapping[str, str] = field(default_factory=dict)  # If only under some choices.
    # `rows` by the plainest iteration, stopped early, where that can be far from its limit.
    stopped_early: Callable[[ReferenceArguments], Iterable[object]] | None = None
    since: int = 1  # The suite that added it.
    suite: int = SUITE  # The suite that this entry describes; see `in_suite`.

    @cached_property
    def traits(self) -> Mapping[str, ResultColumn]:
        """Its columns by name."""
        return {column.name: column for column in self.results}

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.traits)

    @cached_property
    def judged(self) -> tuple[str, ...]:
        """The columns in which an implementation is compared with the reference."""
        return tuple(
            column for column_group in self.column_groups for column in column_group.columns
        )

    @cached_property
    def tails(self) -> frozenset[str]:
        """The columns of p-values, which are compared by their logarithms when they are tiny."""
        return frozenset(
            column.name
            for column in self.results
            if column.tail_since and column.tail_since <= self.suite
        )

    @cached_property
    def main(self) -> ResultColumn:
        """The column of the estimate itself, such as `survival`."""
        return self.traits[self.judged[0]]

    @cached_property
    def estimates(self) -> tuple[str, ...]:
        """The main column, and those that may stand in for it, as 1 − S may for S."""
        first = (self.traits[name] for name in self.column_groups[0].columns)
        return tuple(column.name for column in first if column is self.main or column.probability)

    @cached_property
    def starts(self) -> Mapping[str, int]:
        """Its curves, and where each starts."""
        return {column.name: column.start for column in self.results if column.start is not None}

    @cached_property
    def time_options(self) -> tuple[str, ...]:
        """The options whose values are times, such as `at` and `tau`."""
        return tuple(name for name, option in self.options.items() if option.times)

    @property
    def curve_column_groups(self) -> tuple[ColumnGroup, ...]:
        return tuple(
            group
            for group in self.column_groups
            if self.traits[group.columns[0]].kind is ColumnKind.STEP
        )

    @property
    def spreads_mass(self) -> bool:
        """Whether it seeks a self-consistent distribution, which not all data identify."""
        return "intervals" in self.shapes

    def of_kind(self, kind: ColumnKind) -> list[str]:
        """Return the names of its columns of one kind."""
        return [column.name for column in self.results if column.kind is kind]

    def beside(self, estimate: str, role: ColumnRole) -> str | None:
        """Return the name of a column's error, or of one of its limits, if it has that."""
        return self._names_by_role.get((estimate, role))

    @cached_property
    def _names_by_role(self) -> Mapping[tuple[str | None, ColumnRole | None], str]:
        return {(column.of, column.role): column.name for column in reversed(self.results)}

    def looser_bound(self, options: Options) -> Tolerance | None:
        """Return the tolerance for iteration, if these options lead to iteration."""
        chosen = {name: options.get(name, option.default) for name, option in self.options.items()}
        return self.iterated if self.iterates_under.items() <= chosen.items() else None

    def takes_rows_singly(self, options: Options) -> bool:
        """Tell whether equal rows must stay apart, as one row of their weight differs."""
        by_row = (options.get(name) in option.by_row for name, option in self.options.items())
        return "id" in self.key or any(by_row)

    def first_suite_with(self, options: Options) -> int:
        """Return the first suite that has the estimator with these options and choices."""
        known = (
            (self.options[name], value) for name, value in options.items() if name in self.options
        )
        return max([self.since, *(option.first_suite_with(value) for option, value in known)])

    def in_suite(self, suite: int) -> "Estimator":
        """Return the description without the columns, options and choices of later suites."""
        return self if suite == self.suite else _pinned(self, suite)


@cache
def _pinned(whole: Estimator, suite: int) -> Estimator:
    results = tuple(column for column in whole.results if column.since <= suite)
    columns = {column.name for column in results}
    options = {
        name: option.in_suite(suite)
        for name, option in whole.options.items()
        if option.since <= suite
    }
    later = {name: option.default for name, option in whole.options.items() if name not in options}
    column_groups = (
        replace(
            column_group,
            columns=tuple(name for name in column_group.columns if name in columns),
            options=tuple(name for name in column_group.options if name in options),
        )
        for column_group in whole.column_groups
    )

    def rows(given: ReferenceArguments) -> Iterable[object]:
        given.options = {**later, **given.options}
        return whole.rows(given)

    kept = tuple(column_group for column_group in column_groups if column_group.columns)
    return replace(
        whole, results=results, options=options, column_groups=kept, rows=rows, suite=suite
    )

"""Define a group of checks: some inputs, and the columns or the property to judge on them."""

from collections.abc import Callable
from dataclasses import dataclass

from kmcheck.model.audited import AuditedTable
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.input import Input
from kmcheck.model.table import Table


@dataclass(frozen=True, eq=False)
class CheckGroup:
    """Inputs that are judged together. It has a check for each column group, or else just one."""

    id: str
    family: str  # "case", "exhaustive", "random", "combination" or "invariant".
    estimator: Estimator
    feature: str
    inputs: Callable[[], list[Input]]  # Called only if an implementation offers the estimator.
    column_groups: tuple[ColumnGroup, ...] = ()
    rules: tuple[str, ...] = ()
    cited: frozenset[str] = frozenset()  # The columns in which its case gives numbers.
    invariant: str | None = None
    examples: int | None = None  # On which its invariant must hold, if not as the run says.
    invalid: bool = False
    recorded: Table | None = None  # A snapshot's values, which stand in for the reference's.
    printed: Callable[[], AuditedTable] | None = None  # A case's numbers, judged in its place.
    since: int = 1
    calibrates: bool = False  # Its first answers serve to infer the profile, before any is judged.
    bulky: bool = False  # So large that a batch has it only if `--only` selects it.
    # One like its inputs and cheap to make, to learn whether they could be sent at all.
    outline: Callable[[], Input] | None = None

    def result_id(self, column_group: ColumnGroup | None) -> str:
        """Return the id of one of its checks, such as `edge/groups/kaplan_meier/limits`."""
        return f"{self.id}/{column_group.name}" if column_group else self.id

    def result_ids(self) -> list[str]:
        """Return the ids of all its checks."""
        return [self.result_id(column_group) for column_group in self.column_groups] or [self.id]

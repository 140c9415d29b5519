"""Keep the rows that `--where` asks for."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from kmcheck.reading.data.cells.text import DataCell, code_of, first_few
from kmcheck.reading.data.cells.value_labels import ValueLabels
from kmcheck.reading.data.choices import RowCondition
from kmcheck.reading.data.formats.header import require_column
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet

_VALUES_SHOWN = 12


class RowFilter:
    """A row must pass for every column named. Values asked of one column are alternatives."""

    def __init__(self, conditions: Sequence[RowCondition], sheet: DataSheet) -> None:
        by_column: dict[int, list[RowCondition]] = {}
        for condition in conditions:
            by_column.setdefault(require_column(sheet.header, condition.column), []).append(
                condition
            )
        self.columns = list(by_column)
        self._sheet = sheet
        self._seen: dict[int, dict[str, None]] = {column: {} for column in by_column}
        self._unmatched = dict.fromkeys(conditions)
        self._shared: list[str] = []
        self._tests = [self._test(column, asked) for column, asked in by_column.items()]

    def apply(self, block: CellBlock) -> CellBlock:
        """The rows that pass, without the filter's own columns, which come last in the block."""
        if not self.columns:
            return block
        start = len(block.columns) - len(self.columns)
        results = map(map, self._tests, block.columns[start:])
        passing = list(map(all, zip(*results, strict=True)))
        return block._replace(columns=block.columns[:start]).keeping(passing)

    def values_seen(self) -> str:
        return "; ".join(
            f"{self._sheet.header[column]} holds {first_few(values)}"
            for column, values in self._seen.items()
        )

    def notes(self) -> list[str]:
        unmatched = [f"no row has {asked.column}={asked.value}" for asked in self._unmatched]
        return self._shared + unmatched

    def _test(self, column: int, conditions: Sequence[RowCondition]) -> Callable[[DataCell], bool]:
        labels = ValueLabels(self._sheet.header[column], self._sheet.labels.get(column, {}))
        seen = self._seen[column]
        codes = {condition: labels.codes(condition.value) for condition in conditions}
        self._shared += [
            f"{asked.column}={asked.value} stands for the codes {first_few(several)}"
            for asked, several in codes.items()
            if len(several) > 1
        ]
        any_will_do = not any(condition.equal for condition in conditions)

        @lru_cache(maxsize=4096)
        def passes(cell: DataCell) -> bool:
            if len(seen) < _VALUES_SHOWN:
                seen[labels.name(cell)] = None
            matched = [condition for condition in conditions if code_of(cell) in codes[condition]]
            for condition in matched:
                self._unmatched.pop(condition, None)
            return all(condition.equal for condition in matched) if matched else any_will_do

        return passes

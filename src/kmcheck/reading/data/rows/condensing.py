"""Count equal rows as they stream in, so that memory follows the distinct rows alone."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from operator import itemgetter
from typing import Any

from kmcheck.model.table import Table, from_rows, length
from kmcheck.reading.data.cells.text import DataCell
from kmcheck.reading.data.formats.sheet import BLOCK_ROWS, CellBlock, gathered

BATCH_ROWS = 50_000  # Distinct rows that are converted and validated together.
_OF_FLOWS = ("entry", "time", "event", "weight")

CurveLabels = tuple[Any, ...]
WeightsByTime = dict[Any, Any]  # Weights by time.


def distinct(blocks: Iterable[CellBlock]) -> Iterator[CellBlock]:
    """Large batches in which each row occurs once, with its count, for as long as that pays."""
    counts: Counter[tuple[DataCell, ...]] = Counter()
    lines: list[int] = []
    remaining = iter(blocks)
    for block in remaining:
        _count(block, counts, lines)
        if len(lines) >= BATCH_ROWS:
            yield _batch(counts, lines)
            pays = counts.total() > 1.5 * len(lines)
            counts, lines = Counter(), []
            if not pays:
                yield from gathered(remaining, BLOCK_ROWS)
    if lines:
        yield _batch(counts, lines)


def _count(block: CellBlock, counts: Counter[tuple[DataCell, ...]], lines: list[int]) -> None:
    rows = zip(*block.columns, strict=True)
    if block.counts is None:
        counts.update(rows)
    else:
        for row, count in zip(rows, block.counts, strict=True):
            counts[row] += count
    new = len(counts) - len(lines)
    if new == len(block.lines):
        lines += block.lines
    elif new:
        backwards = zip(*map(reversed, block.columns), strict=True)
        first = dict(zip(backwards, reversed(block.lines), strict=True))
        lines += sorted(map(first.__getitem__, islice(reversed(counts), new)))


def _batch(counts: Counter[tuple[DataCell, ...]], lines: list[int]) -> CellBlock:
    width = len(next(iter(counts)))
    columns = [list(map(itemgetter(index), counts)) for index in range(width)]
    return CellBlock(columns, lines, list(counts.values()))


def in_one_batch(blocks: Iterable[CellBlock]) -> Iterator[CellBlock]:
    """Every row on its own, in the file's order."""
    return gathered(blocks, math.inf)


class CondensedRows:
    """Collects weighted batches, and condenses them when they have grown enough for that to pay."""

    def __init__(self, *, condense: bool) -> None:
        self.rows = 0
        self._table: Table = {}
        self._lines: list[int] = []  # Where each row first stands. Empty once rows were condensed.
        self._limit = BATCH_ROWS if condense else math.inf
        self._flows: _Flows | None = None

    def add(self, batch: Table, lines: Sequence[int]) -> None:
        if len(self._lines) == self.rows:
            self._lines += lines
        self.rows += len(lines)
        if self._flows:
            self._flows.add(batch)
            return
        for name, values in batch.items():
            self._table.setdefault(name, []).extend(values)
        if length(self._table) > self._limit:
            self._condense()

    def result(self) -> tuple[Table, Sequence[int]]:
        return self._flows.paired() if self._flows else self._table, self._lines

    def _condense(self) -> None:
        table, before, self._lines = self._table, length(self._table), []
        # Pairing anew would part the rows of one subject from their id.
        if table.keys() >= {"entry", "time"} and "id" not in table:
            flows = _Flows(table)
            if 2 * flows.size() < before:
                self._flows, self._table = flows, {}
                return
        if len(set(next(iter(table.values())))) < 0.99 * before:
            self._table = _merged(table)
        after = length(self._table)
        self._limit = max(BATCH_ROWS, after * (2 if after < 0.99 * before else 32))


def _merged(table: Table) -> Table:
    names = [name for name in table if name != "weight"]
    weights: dict[tuple[Any, ...], Any] = {}
    rows = zip(*(table[name] for name in names), strict=True)
    for row, weight in zip(rows, table["weight"], strict=True):
        weights[row] = weights.get(row, 0) + weight
    return from_rows(names, weights) | {"weight": list(weights.values())}


class _Flows:
    """The weight that enters and that leaves at each time, by group and stratum.

    Risk sets depend on when people enter and leave, not on who does which (RISK-1). This needs one
    sum for each entry or exit time, where the true rows may need one for each pair.
    """

    def __init__(self, table: Table) -> None:
        self._labels = [name for name in table if name not in _OF_FLOWS]
        self._entries: dict[CurveLabels, WeightsByTime] = defaultdict(lambda: defaultdict(int))
        self._exits: dict[CurveLabels, dict[int, WeightsByTime]] = defaultdict(
            lambda: defaultdict(lambda: defaultdict(int))
        )
        self._others: Counter[tuple[Any, ...]] = Counter()  # Rows that are never at risk for long.
        self.add(table)

    def add(self, table: Table) -> None:
        rows = zip(*(table[name] for name in _OF_FLOWS), strict=True)
        if not self._labels:
            self._add((), rows)
            return
        by_label = defaultdict(list)
        labels = zip(*(table[name] for name in self._labels), strict=True)
        for label, row in zip(labels, rows, strict=True):
            by_label[label].append(row)
        for label, own in by_label.items():
            self._add(label, own)

    def _add(self, label: CurveLabels, rows: Iterable[tuple[Any, ...]]) -> None:
        entries, exits = self._entries[label], self._exits[label]
        for entry, time, event, weight in rows:
            if entry == time or not weight:
                self._others[entry, time, event, *label] += weight
            else:
                entries[entry] += weight
                exits[event][time] += weight

    def size(self) -> int:
        exits = (sums for by_event in self._exits.values() for sums in by_event.values())
        return sum(map(len, [self._others, *self._entries.values(), *exits]))

    def paired(self) -> Table:
        """Rows that pair the earliest entries with the earliest exits."""
        rows = [(*row[:3], weight, *row[3:]) for row, weight in self._others.items()]
        for label, exits in self._exits.items():
            rows += [(*pair, *label) for pair in _in_order(self._entries[label], exits)]
        return from_rows([*_OF_FLOWS, *self._labels], rows)


def _in_order(entries: WeightsByTime, exits: dict[int, WeightsByTime]) -> Iterator[tuple[Any, ...]]:
    waiting = iter(sorted(entries.items()))
    entry, unpaired = None, 0
    leavers = ((time, event, weight) for event in exits for time, weight in exits[event].items())
    for time, event, leaving in sorted(leavers):
        while leaving:
            if not unpaired:
                entry, unpaired = next(waiting)
            weight = min(leaving, unpaired)
            yield entry, time, event, weight
            leaving, unpaired = leaving - weight, unpaired - weight

"""Count equal rows as they stream in, so that memory follows the distinct rows alone."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from operator import itemgetter

from kmcheck.model.table import Table, TableRow, from_rows, length
from kmcheck.reading.data.cells.text import DataCell
from kmcheck.reading.data.dataset import Count, DataTime
from kmcheck.reading.data.formats.sheet import BLOCK_ROWS, CellBlock, gathered

BATCH_ROWS = 50_000  # Distinct rows that are converted and validated together.
_LEAST_REPETITION = 1.5  # Counting goes on while a distinct row stands for more rows than this.
_SHRUNK = 0.99  # Merging is worth its time if it leaves less than this share of the rows.
_PATIENCE = 32  # If it was not, the table grows so many times before the next try, not twice.
_OF_FLOWS = ("entry", "time", "event", "weight")

CurveLabels = tuple[str, ...]  # The group and the stratum, where there are such.
WeightsByTime = dict[DataTime, Count]


def distinct(blocks: Iterable[CellBlock]) -> Iterator[CellBlock]:
    """Yield large batches in which each row occurs once, with its count, while that pays."""
    counts: Counter[tuple[DataCell, ...]] = Counter()
    lines: list[int] = []
    remaining = iter(blocks)
    for block in remaining:
        _count(block, counts, lines)
        if len(lines) >= BATCH_ROWS:
            yield _batch(counts, lines)
            pays = counts.total() > _LEAST_REPETITION * len(lines)
            counts, lines = Counter(), []
            if not pays:
                yield from gathered(remaining, BLOCK_ROWS)
    if lines:
        yield _batch(counts, lines)


def _count(block: CellBlock, counts: Counter[tuple[DataCell, ...]], lines: list[int]) -> None:
    """Add a block to the counts, and the line on which each new row first stands to `lines`."""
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
    """Make a block of the counted rows."""
    width = len(next(iter(counts)))
    columns = [list(map(itemgetter(index), counts)) for index in range(width)]
    return CellBlock(columns, lines, list(counts.values()))


def in_one_batch(blocks: Iterable[CellBlock]) -> Iterator[CellBlock]:
    """Yield one block with every row on its own, in the file's order."""
    return gathered(blocks, math.inf)


class CondensedRows:
    """Collects weighted rows, and condenses them when they have grown enough for that to pay."""

    def __init__(self, *, condense: bool) -> None:
        self.rows = 0
        self._table: Table = {}
        self._lines: list[int] = []  # Where each row first stands. Empty once rows were condensed.
        self._limit = BATCH_ROWS if condense else math.inf
        self._flows: _Flows | None = None

    def add(self, batch: Table, lines: Sequence[int]) -> None:
        """Take in valid rows, which first stand on these lines."""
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
        """Return the table, and the line of each of its rows unless they were condensed."""
        return self._flows.paired() if self._flows else self._table, self._lines

    def _condense(self) -> None:
        """Shrink the table, by keeping entries and exits apart or by merging equal rows."""
        table, before, self._lines = self._table, length(self._table), []
        # Pairing anew would part the rows of one subject from their id.
        if table.keys() >= {"entry", "time"} and "id" not in table:
            flows = _Flows(table)
            if 2 * flows.size() < before:
                self._flows, self._table = flows, {}
                return
        if len(set(next(iter(table.values())))) < _SHRUNK * before:
            self._table = _merged(table)
        after = length(self._table)
        self._limit = max(BATCH_ROWS, after * (2 if after < _SHRUNK * before else _PATIENCE))


def _merged(table: Table) -> Table:
    """Return the table with equal rows as one, of their summed weight."""
    names = [name for name in table if name != "weight"]
    weights: dict[TableRow, Count] = {}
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
        self._others: Counter[TableRow] = Counter()  # Rows that are never at risk for long.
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

    def _add(self, label: CurveLabels, rows: Iterable[TableRow]) -> None:
        entries, exits = self._entries[label], self._exits[label]
        for entry, time, event, weight in rows:
            if entry == time or not weight:
                self._others[entry, time, event, *label] += weight
            else:
                entries[entry] += weight
                exits[event][time] += weight

    def size(self) -> int:
        """Return how many sums are held."""
        exits = (sums for by_event in self._exits.values() for sums in by_event.values())
        return len(self._others) + sum(map(len, [*self._entries.values(), *exits]))

    def paired(self) -> Table:
        """Make rows again, by pairing the earliest entries with the earliest exits."""
        rows = [(*row[:3], weight, *row[3:]) for row, weight in self._others.items()]
        for label, exits in self._exits.items():
            rows += [(*pair, *label) for pair in _in_order(self._entries[label], exits)]
        return from_rows([*_OF_FLOWS, *self._labels], rows)


def _in_order(entries: WeightsByTime, exits: dict[int, WeightsByTime]) -> Iterator[TableRow]:
    """Yield the entry, exit, event and weight of each pair."""
    waiting = iter(sorted(entries.items()))
    entry: DataTime = 0
    unpaired: Count = 0
    leavers = ((time, event, weight) for event in exits for time, weight in exits[event].items())
    for time, event, leaving in sorted(leavers):
        while leaving:
            if not unpaired:
                entry, unpaired = next(waiting)
            weight = min(leaving, unpaired)
            yield entry, time, event, weight
            leaving, unpaired = leaving - weight, unpaired - weight

"""Who the rows stand for: their weights, their totals, and several rows of one subject."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import repeat
from operator import mul
from typing import Any

from kmcheck.model.spells import whole_subjects
from kmcheck.model.table import Table, from_rows, in_label_order, length, rows_of
from kmcheck.model.text import show_in_full
from kmcheck.reading.data.dataset import Count, Tally
from kmcheck.reading.data.rows.cell_conversion import CellConverter
from kmcheck.reading.data.rows.row_validation import ValidRows
from kmcheck.reading.shared.refusal import Refusal


def weighted(batch: ValidRows) -> Table:
    weights = batch.table.get("weight")
    if weights and max(batch.counts) > 1:
        weights = list(map(mul, weights, batch.counts))
    return batch.table | {"weight": weights or list(batch.counts)}


def from_counts_per_time(batch: ValidRows, meaning: CellConverter) -> ValidRows:
    """Each time's events and censorings as two weighted subjects."""
    batch.table.setdefault("censored", [0] * len(batch.lines))
    if "entering" in batch.table:
        _check_at_risk(batch, meaning)
    labels = [name for name in ("group", "stratum") if name in batch.table]
    rows, lines = [], []
    for row, line in zip(rows_of(batch.table), batch.lines, strict=True):
        for event, weight in ((1, row["events"]), (0, row["censored"])):
            if weight:
                rows.append((row["time"], event, weight, *(row[name] for name in labels)))
                lines.append(line)
    return ValidRows(from_rows(["time", "event", "weight", *labels], rows), lines, [1] * len(lines))


def _check_at_risk(batch: ValidRows, meaning: CellConverter) -> None:
    """A printed table often leaves out censoring times, and would then give another curve."""
    leaving: Counter[tuple[Any, Any]] = Counter()
    rows = zip(rows_of(batch.table), batch.lines, strict=True)
    for row, line in sorted(rows, key=lambda pair: (pair[0]["time"], pair[1]), reverse=True):
        labels = row.get("group"), row.get("stratum")
        leaving[labels] += row["events"] + row["censored"]
        if row["entering"] != leaving[labels]:
            raise Refusal(
                f"{show_in_full(row['entering'])} are at risk, but the events and censored from "
                f"this time on add up to {show_in_full(leaving[labels])}; list every exit",
                meaning.place(line, "entering"),
            )


def tallies(table: Table, *, joined: bool) -> dict[str | None, Tally]:
    """With `joined`, rows that continue a subject add their events and nothing else."""
    totals: dict[Any, Tally] = defaultdict(Tally)
    of_rows = _outcomes(table)
    for (group, event), weight in of_rows.items():
        if event:
            totals[group].causes[event] = weight
    for (group, event), weight in (_outcomes(whole_subjects(table)) if joined else of_rows).items():
        totals[group].subjects += weight
        totals[group].censored += 0 if event else weight
    return {
        group: totals[group] for group in (in_label_order(totals) if "group" in table else totals)
    }


def _outcomes(table: Table) -> dict[tuple[Any, int], Count]:
    groups = table.get("group") or [None] * length(table)
    if "events" in table:
        keys = [*zip(groups, repeat(1)), *zip(groups, repeat(0))]
        return _summed(iter(keys), table["events"] + table["censored"])
    events = table.get("event") or [int(right is not None) for right in table["right"]]
    outcomes = zip(groups, events, strict=True)
    return _summed(outcomes, table["weight"]) if "weight" in table else dict(Counter(outcomes))


def _summed(keys: Iterator[tuple[Any, int]], weights: list[Count]) -> dict[tuple[Any, int], Count]:
    sums: dict[tuple[Any, int], Count] = defaultdict(int)
    for key, weight in zip(keys, weights, strict=True):
        sums[key] += weight
    return sums

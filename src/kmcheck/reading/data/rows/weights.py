"""Work out how many subjects each row stands for, and total them by group and outcome."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import repeat
from operator import mul

from kmcheck.model.spells import whole_subjects
from kmcheck.model.table import Table, from_rows, in_label_order, length, rows_of
from kmcheck.model.text import show_in_full
from kmcheck.reading.data.dataset import Count, Tally
from kmcheck.reading.data.rows.cell_conversion import CellConverter
from kmcheck.reading.data.rows.row_validation import ValidRows
from kmcheck.reading.shared.refusal import Refusal

GroupAndEvent = tuple[str | None, int]


def weighted(batch: ValidRows) -> Table:
    """Return the table with a weight for each row: its own, times how often it occurs."""
    weights = batch.table.get("weight")
    if weights and max(batch.counts) > 1:
        weights = list(map(mul, weights, batch.counts))
    return batch.table | {"weight": weights or list(batch.counts)}


def from_counts_per_time(batch: ValidRows, converter: CellConverter) -> ValidRows:
    """Turn each time's numbers of events and censorings into two weighted rows."""
    batch.table.setdefault("censored", [0] * len(batch.lines))
    if "entering" in batch.table:
        _check_at_risk(batch, converter)
    labels = [name for name in ("group", "stratum") if name in batch.table]
    rows, lines = [], []
    for row, line in zip(rows_of(batch.table), batch.lines, strict=True):
        for event, weight in ((1, row["events"]), (0, row["censored"])):
            if weight:
                rows.append((row["time"], event, weight, *(row[name] for name in labels)))
                lines.append(line)
    return ValidRows(from_rows(["time", "event", "weight", *labels], rows), lines, [1] * len(lines))


def _check_at_risk(batch: ValidRows, converter: CellConverter) -> None:
    """Refuse numbers at risk that do not follow from the events and censorings.

    A printed table often leaves out censoring times, and would then give another curve.
    """
    leaving: Counter[tuple[str | None, str | None]] = Counter()
    rows = zip(rows_of(batch.table), batch.lines, strict=True)
    for row, line in sorted(rows, key=lambda pair: (pair[0]["time"], pair[1]), reverse=True):
        labels = row.get("group"), row.get("stratum")
        leaving[labels] += row["events"] + row["censored"]
        if row["entering"] != leaving[labels]:
            raise Refusal(
                f"{show_in_full(row['entering'])} are at risk, but the events and censored from "
                f"this time on add up to {show_in_full(leaving[labels])}; list every exit",
                converter.place(line, "entering"),
            )


def tallies(table: Table, *, joined: bool) -> dict[str | None, Tally]:
    """Count the subjects, events and censored of each group.

    With `joined`, rows that continue a subject add their events and nothing else.
    """
    totals: dict[str | None, Tally] = defaultdict(Tally)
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


def _outcomes(table: Table) -> dict[GroupAndEvent, Count]:
    """Sum the weights by group and event, whatever the shape of the data."""
    groups = table.get("group") or [None] * length(table)
    if "events" in table:
        keys = [*zip(groups, repeat(1)), *zip(groups, repeat(0))]
        return _summed(iter(keys), table["events"] + table["censored"])
    events = table.get("event") or [int(right is not None) for right in table["right"]]
    outcomes = zip(groups, events, strict=True)
    return _summed(outcomes, table["weight"]) if "weight" in table else dict(Counter(outcomes))


def _summed(keys: Iterator[GroupAndEvent], weights: list[Count]) -> dict[GroupAndEvent, Count]:
    sums: dict[GroupAndEvent, Count] = defaultdict(int)
    for key, weight in zip(keys, weights, strict=True):
        sums[key] += weight
    return sums

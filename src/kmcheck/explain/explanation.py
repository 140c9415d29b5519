"""Gather the numbers of Figure 2 of Cole et al. (2020) for any data.

That figure is a matrix with a row for each subject and a column for each event time. A cell is the
mass that the subject puts on that time, and the column totals give back the curve.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any

from kmcheck.explain.group_data import GroupData, NamedSubject
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.catalogue.curve_calls import imputation_rows
from kmcheck.model.compute import evaluate
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.reference import arithmetic, records, redistribution
from kmcheck.model.table import Number, Table, length, take

MOST_CELLS = 10_000
LARGEST_MATRIX = redistribution.LARGEST_MATRIX

MassByTime = dict[Number | None, arithmetic.Real]


@dataclass(frozen=True)
class ImputedRow:
    """One subject's row of the matrix. The time None is the tail, beyond the last event."""

    subject: NamedSubject
    entry_survival: arithmetic.Real
    ghosts: arithmetic.Real
    total: arithmetic.Real
    own_at: MassByTime
    ghosts_at: MassByTime

    def mass_at(self, time: Number | None) -> arithmetic.Real | int:
        """Return the cell at this time: the subject's own mass, or that of their ghosts."""
        return self.own_at.get(time, 0) + self.ghosts_at.get(time, 0)


@dataclass(frozen=True)
class Explanation:
    """All that is shown of one group. `matrix` is None where it would be too large."""

    sample: GroupData
    curve: Table  # Redistribution at each event and censoring time.
    columns: Table  # The same at the event times, then at the tail if it holds mass.
    product_limit: Table | None  # Kaplan–Meier at the event times, unless the data are intervals.
    total: records.Weight
    matrix: list[ImputedRow] | None


def explain_group(sample: GroupData, most_cells: int = MOST_CELLS) -> Explanation:
    """Compute a group's curve and column totals, and its matrix if that has few enough cells."""
    censored: dict[Number | None, records.Weight] = defaultdict(int)
    times = set()
    for interval in sample.intervals:
        if interval.right is None:
            censored[interval.left] += interval.weight
        if interval.left is not None and interval.right in (None, interval.left):
            times.add(interval.left)
    look_ups = {"at": sorted(times)} if times else {}
    curve = sample.compute("redistribution", look_ups)
    curve["censored"] = [censored[time] for time in curve["time"]]
    events = [row for row, count in enumerate(curve["events"]) if count]
    product_limit = None
    if sample.shape == "subjects":
        estimate = sample.compute("kaplan_meier", look_ups)
        curve["at_risk"] = estimate["at_risk"]
        product_limit = take(estimate, events)
        steps = pairwise([1, *product_limit["survival"]])
        product_limit["jump"] = [before - after for before, after in steps]
    total = curve["total"][events[0]] if events else sum(censored.values())
    columns = _with_tail(take(curve, events), total)
    fits = length(sample.data) * length(columns) <= most_cells
    return Explanation(
        sample, curve, columns, product_limit, total, _matrix(sample) if fits else None
    )


def _with_tail(columns: Table, total: records.Weight) -> Table:
    """Add a column for the mass beyond the last event time, if there is any."""
    left_over = columns["survival"][-1] if length(columns) else 1
    if not left_over:
        return columns
    tail = {"events": 0, "mass": total * left_over, "jump": left_over, "imputed_share": 1}
    return {name: [*values, tail.get(name)] for name, values in columns.items()}


def _matrix(sample: GroupData) -> list[ImputedRow]:
    rows = list(range(length(sample.data)))
    with sample.naming_subjects(rows):
        return list(_imputed(sample, _cells({**sample.data, "id": rows})))


def imputed_for(sample: GroupData, row: int) -> ImputedRow | None:
    """Compute one row of the matrix alone. Return None if the subject counts for nothing."""
    table, rows = sample.counted(apart=row)
    with sample.naming_subjects(rows):
        cells = _cells({**table, "id": rows}, first=1)
        return next(_imputed(sample, (cell for cell in cells if cell["id"] == row)), None)


def _cells(data: Table, first: int | None = None) -> Iterator[dict[str, Any]]:
    estimator = replace(ESTIMATORS["imputations"], rows=partial(imputation_rows, first=first))
    names, rows = evaluate(estimator, data, {}, DEFAULTS, details=True)
    return (dict(zip(names, row, strict=True)) for row in rows)


def _imputed(sample: GroupData, cells: Iterator[dict[str, Any]]) -> Iterator[ImputedRow]:
    """Gather the reference's cells into a row for each subject."""
    for row, members in groupby(cells, key=itemgetter("id")):
        filled = [cell for cell in members if cell["mass"]]
        yield ImputedRow(
            sample.subject(row),
            entry_survival=filled[0]["entry_survival"],
            ghosts=filled[0]["subject_ghosts"],
            total=filled[0]["subject_total"],
            # Ghosts lie at or before entry and one's own mass after it, so no cell holds both.
            own_at={cell["time"]: cell["mass"] for cell in filled if not cell["ghosts"]},
            ghosts_at={cell["time"]: cell["ghosts"] for cell in filled if cell["ghosts"]},
        )

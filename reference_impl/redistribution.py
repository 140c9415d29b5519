"""Cole's extension of redistribution: the imputations that Kaplan–Meier hides. RD-2 to RD-9."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple, cast

from .arithmetic import Arithmetic, Real, arithmetic_for
from .kaplan_meier import standard_error
from .limits import Confidence
from .records import ExactTime, Interval, Undefined, Weight
from .self_consistency import (
    Placement,
    column_totals,
    from_each_column_on,
    iterate,
    mass_within,
    require_survivors,
    solve,
)

LARGEST_MATRIX = 2_000_000  # Cells.


class RecordToSpread(NamedTuple):
    """A row of the data, whose mass is spread over the times at which its event can lie."""

    interval: Interval
    among: Sequence[ExactTime] | None = None  # RD-7: the only times at which the event can lie.
    stratum: Hashable = None  # RD-8

    @property
    def exact(self) -> bool:
        return self.interval.left == self.interval.right


class MassColumn(NamedTuple):
    """The total mass M on one event time, and the curve that follows from the totals."""

    time: ExactTime
    events: Weight
    mass: Real
    total: Real
    imputed_share: Real
    jump: Real
    survival: Real
    se: float | None
    lower: float | None
    upper: float | None


class Imputation(NamedTuple):
    """One cell of the matrix: the mass that one row puts on one time. None is the tail."""

    row: int
    time: ExactTime | None
    mass: Real
    ghosts: Real
    entry_survival: Real
    subject_ghosts: Real
    subject_total: Real


class _FittedStratum(NamedTuple):
    times: list[ExactTime | None]  # The tail comes last, as None.
    placements: list[Placement]
    jumps: list[Real]


def redistribution(
    records: Sequence[RecordToSpread], confidence: Confidence
) -> Iterator[MassColumn]:
    """The column totals of Cole's Figure 2, with the errors of its appendix. RD-5 and RD-9."""
    strata, number = _fit(records)
    masses: dict[ExactTime | None, Real] = defaultdict(lambda: number(0))
    for times, placements, jumps in strata:
        for time, mass in zip(times, column_totals(placements, jumps, number), strict=True):
            masses[time] += mass
    events = _observed_events(records)
    onward = from_each_column_on([masses[time] for time in [*events, None]])
    total, greenwood = onward[0], number(0)
    for column, (time, observed) in enumerate(events.items()):
        mass, later, d = masses[time], onward[column + 1], number(observed)
        survival = later / total
        if later:
            hazard = mass / (mass + later)
            greenwood += hazard**2 / ((1 - hazard) * d)
            limits = confidence.around(float(survival), float(1 - survival), math.sqrt(greenwood))
        else:
            limits = confidence.at_zero()
        se = standard_error(survival, greenwood, confidence.conventions)
        yield MassColumn(
            time, observed, mass, total, 1 - d / mass, mass / total, survival, se, *limits
        )


def imputations(
    records: Sequence[RecordToSpread], first: int | None = None
) -> Iterator[Imputation]:
    """The kernel of Cole's Figure 2, row by row, or its `first` rows. Rules RD-2 to RD-4."""
    event_times = list(_observed_events(records))
    if len(records[:first]) * len(event_times) > LARGEST_MATRIX:
        raise Undefined(f"the imputation matrix would have over {LARGEST_MATRIX:,} cells")
    strata, number = _fit(records)
    fitted = [(stratum, from_each_column_on(stratum.jumps)) for stratum in strata]
    by_row = {placed.row: (placed, *fit) for fit in fitted for placed in fit[0].placements}
    for row in sorted(by_row)[:first]:
        placement, (times, _, jumps), onward = by_row[row]
        weight, reach = number(placement.weight), mass_within(placement, onward)
        at_entry = onward[placement.missed] / onward[0]
        own = {times[k]: weight * jumps[k] / reach for span in placement.spans for k in span}
        ghosts = {times[k]: weight * jumps[k] / at_entry for k in range(placement.missed)}
        totals = at_entry, weight * (1 - at_entry) / at_entry, weight / at_entry
        for time in [*event_times, None] if own.get(None) else event_times:
            unseen = ghosts.get(time, number(0))
            yield Imputation(row, time, own.get(time, number(0)) + unseen, unseen, *totals)


def _observed_events(records: Sequence[RecordToSpread]) -> dict[ExactTime, Weight]:
    events: dict[ExactTime, Weight] = defaultdict(int)
    for record in records:
        if record.exact and record.interval.right is not None:
            events[record.interval.right] += record.interval.weight
    return dict(sorted(events.items()))


def _fit(records: Sequence[RecordToSpread]) -> tuple[list[_FittedStratum], Arithmetic]:
    """Each stratum's jumps. They are exact unless they have to be iterated, which is in floats."""
    direct = all(
        record.exact or (record.interval.right is None and record.among is None)
        for record in records
    )
    number = arithmetic_for(len(_observed_events(records))) if direct else cast(Arithmetic, float)
    rows: dict[Hashable, list[int]] = defaultdict(list)
    for row, record in enumerate(records):
        rows[record.stratum].append(row)
    strata = []
    for members in rows.values():
        times = list(_observed_events([records[row] for row in members]))
        placements = [_place(row, records[row], times) for row in members]
        require_survivors(placements)
        jumps = (solve if direct else iterate)(placements, len(times) + 1, number)
        strata.append(_FittedStratum([*times, None], placements, jumps))
    return strata, number


def _place(row: int, record: RecordToSpread, times: list[ExactTime]) -> Placement:
    """Find the columns to which a record's mass may go, and those that its ghosts fill."""
    left, right, entry, _, weight = record.interval
    if left is None:
        first = 0
    else:
        first = bisect_left(times, left) if record.exact else bisect_right(times, left)
    columns = range(first, len(times) + 1 if right is None else bisect_right(times, right))
    spans: tuple[range, ...] = (columns,)
    if record.among is not None and not record.exact:
        possible = times[columns.start : columns.stop]
        if not set(record.among) <= set(possible):
            raise Undefined("`among` names a time that is no later event time (rule RD-7)", row)
        spans = tuple(
            range(k, k + 1) for k, time in enumerate(possible, first) if time in record.among
        )
    if not any(spans):
        raise Undefined("its interval holds no observed event time (rule RD-6)", row)
    missed = 0 if entry is None else bisect_right(times, entry)
    return Placement(row, weight, spans, missed, record.exact)

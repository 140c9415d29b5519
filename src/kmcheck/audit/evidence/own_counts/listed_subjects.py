"""A listing of every subject is as good as the raw data, but for its rounded times."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.evidence.own_counts.full_listing import risk_set
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.model.quantities import EVENTS_SO_FAR, REMAINING
from kmcheck.model.table import from_rows


def lists_every_subject(rows: list[CurveRow]) -> bool:
    first = rows[0]
    if first.value(EVENTS_SO_FAR) != 0 or first.time.value or rows[-1].value(REMAINING) != 0:
        return False
    return all(found is not None for found in _leaving(rows))


def as_sample(curves: Sequence[list[CurveRow]]) -> Sample:
    """Of curves that each list every subject."""
    subjects = [
        (row.time.value, *leaving, row.first.curve.arm)
        for rows in curves
        for row, leaving in zip(rows, _leaving(rows), strict=True)
        if leaving and leaving[1]
    ]
    data = from_rows(("time", "event", "weight", "group"), subjects)
    if None in data["group"]:
        del data["group"]
    units = (row.time.printed.unit for rows in curves for row in rows if row.time.value)
    return Sample(data, time_error=float(max(units, default=0)) / 2)


def _leaving(rows: list[CurveRow]) -> Iterator[tuple[int, Fraction] | None]:
    """Whether those who leave in each row have the event, and how many they are."""
    left = rows[0].value(REMAINING)
    for index, row in enumerate(rows):
        found, now = risk_set(rows, index, {}), row.value(REMAINING)
        if found is None or left is None or now is None or row.after_gap or now > left:
            yield None
        else:
            yield (int(bool(found[1])), left - now) if found[1] in (0, left - now) else None
        left = now

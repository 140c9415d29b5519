"""Recompute the quartiles, means and tests that follow SAS's listing of every subject.

Such a listing is as good as the raw data, but that its times are rounded.
"""

from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from kmcheck.audit.evidence.data.recomputing import from_data
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.own_counts.full_listing import risk_set_at
from kmcheck.audit.evidence.own_counts.recomputing import FULL
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, rows_by_curve
from kmcheck.audit.judge import TableOutcome, wrong
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.programs import program_named
from kmcheck.model.quantities import EVENTS_SO_FAR, REMAINING
from kmcheck.model.table import from_rows


class _ListedExit(NamedTuple):
    """The subjects who leave in one row, who are several where SAS was given frequencies."""

    event: int
    subjects: Fraction


def from_listed_subjects(tables: Sequence[Sequence[Claim]], outcomes: list[TableOutcome]) -> None:
    """Replace, in `outcomes`, the outcome of each summary that a listing above it gives."""
    listed: dict[str | None, list[CurveRow]] = {}  # By arm, in the present run of the procedure.
    summarised: set[Hashable] = set()
    for position, (claims, outcome) in enumerate(zip(tables, outcomes, strict=True)):
        program = program_named(claims[0].stated.program if claims else None)
        if not program.printouts.lists_single_subjects:
            continue
        if outcome.kind == FULL:
            curves = {curve.arm: rows for curve, rows in rows_by_curve(claims).items()}
            if curves.keys() & listed.keys():  # An arm is listed again: another run has begun.
                listed, summarised = {}, set()
            if not wrong(outcome.verdicts):
                listed |= {arm: rows for arm, rows in curves.items() if _lists_every_subject(rows)}
        elif listed and not outcome.verdicts:
            results = {(claim.quantity, claim.about, claim.key) for claim in claims}
            if results <= summarised:  # Given again: by a run whose listing is not shown.
                listed = {}
            elif recomputed := _recomputed(claims, _as_sample(list(listed.values()))):
                outcomes[position] = recomputed
            summarised |= results


def _lists_every_subject(rows: list[CurveRow]) -> bool:
    starts_at_zero = rows[0].value(EVENTS_SO_FAR) == 0 and not rows[0].time.value
    return starts_at_zero and rows[-1].value(REMAINING) == 0 and None not in _exits(rows)


def _exits(rows: list[CurveRow]) -> Iterator[_ListedExit | None]:
    """Yield who leaves in each row, or None where the counts do not say."""
    before = rows[0].value(REMAINING)
    for index, row in enumerate(rows):
        risk_set, left = risk_set_at(rows, index, {}), row.value(REMAINING)
        if risk_set is None or before is None or left is None or row.after_gap or left > before:
            yield None
        elif risk_set.events in (0, before - left):
            yield _ListedExit(int(risk_set.events > 0), before - left)
        else:
            yield None
        before = left


def _as_sample(curves: Sequence[list[CurveRow]]) -> Sample:
    subjects = [
        (row.time.value, leaving.event, leaving.subjects, row.first.curve.arm)
        for rows in curves
        for row, leaving in zip(rows, _exits(rows), strict=True)
        if leaving and leaving.subjects
    ]
    data = from_rows(("time", "event", "weight", "group"), subjects)
    if None in data["group"]:
        del data["group"]
    units = (row.time.printed.unit for rows in curves for row in rows if row.time.value)
    return Sample(data, time_error=float(max(units, default=0)) / 2)


def _recomputed(claims: Sequence[Claim], sample: Sample) -> TableOutcome | None:
    """Recompute a summary, unless it is of more strata than were listed."""
    table = TableData(claims, sample)
    if sample.groups and len(table.group_of) < len(table.labels):
        return None
    # A test does not name its strata, so only its degrees of freedom show that it has these.
    degrees = {claim.printed.value for claim in claims if claim.part == "df"}
    is_a_test = any(isinstance(claim.about, Contrast) for claim in claims)
    if is_a_test and degrees != {len(sample.groups) - 1}:
        return None
    [outcome] = from_data([table])
    outcome.basis = "risk sets"
    return outcome

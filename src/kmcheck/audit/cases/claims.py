"""The cells of a case's checks as claims."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from kmcheck.audit.cases.values import row_name
from kmcheck.audit.judge import with_lost_zeros
from kmcheck.model import quantities as q
from kmcheck.model.case import Case, CaseRow, Check, PrintedTable
from kmcheck.model.claims import Claim, Contrast, Curve, Key, Stated, Time
from kmcheck.model.place import Place
from kmcheck.model.printed import Printed, parse_printed
from kmcheck.model.quantities import Measure, Quantity
from kmcheck.model.quantity_columns import quantities_of
from kmcheck.model.table import exact
from kmcheck.model.text import show_in_full

PROGRAM = "a case file"

# Beside the columns of `model.quantity_columns`, these mean what the others of a check make them.
# Any column that is in neither is recomputed only from the case's own options.
_OF_ANY_CURVE = {"conditional_survival": Quantity(q.CONDITIONAL_SURVIVAL)}
_OF_FULL = {
    "events": Quantity(q.EVENTS_IN_ROW),
    "censored": Quantity(q.CENSORED_IN_ROW),
    "survivors": Quantity(q.REMAINING),
}
_AT_LANDMARKS = {"events_since": Quantity(q.EVENTS_IN_ROW), "remaining": Quantity(q.REMAINING)}
_AT_ENDS = {
    "survival_end": Quantity(q.INTERVAL_SURVIVAL),
    "se_end": Quantity(q.INTERVAL_SURVIVAL, "se"),
}


def check_claims(case: Case, check: Check) -> Iterator[tuple[Claim, tuple[str, str]]]:
    """Each cell, with its row and column, as it is written: a misprint is not corrected."""
    columns = {column for row in check.rows for column in row.cells}
    # `events` are those at a row's own time, so beside `at_risk` they make its risk set.
    is_full = {"at_risk", "events"} <= columns or {"survivors", "failed"} <= columns
    known = dict(quantities_of(check.estimator))
    if check.estimator == "kaplan_meier":
        known = known | _OF_ANY_CURVE | (_OF_FULL if is_full else _AT_LANDMARKS)
    elif check.estimator == "life_table" and not columns & {"survival", "se", "failure"}:
        known = known | _AT_ENDS
    stated = _stated(case, check, is_full)
    for row in check.rows:
        key, name = _key(row), row_name(row)
        for column, cell in row.cells.items():
            other = q.PROPORTION if column in ("survival", "failure") else q.OTHER
            quantity = known.get(column, Quantity(other))
            claim = Claim(
                quantity,
                _about(quantity.measure, row, check),
                parse_printed(cell.text),
                Place(case.file, part=cell.place),
                key,
                stated,
                label="" if column in known else column.replace("_", " "),
            )
            yield with_lost_zeros(claim), (name, column)


def _stated(case: Case, check: Check, is_full: bool) -> Stated:
    options = check.options
    level = None if "z" in options else exact(options.get("level", Fraction(19, 20)))
    stated = Stated(
        PROGRAM, case.file, "events" if is_full else "landmarks", options.get("ci"), level
    )
    if check.estimator == "log_rank" and "weights" in options:
        return replace(stated, test=options["weights"])
    return stated


def _about(measure: Measure, row: CaseRow, check: Check) -> Curve | Contrast:
    group, reference = row.key.get("group"), check.options.get("reference")
    curve = Curve(arm=None if group is None else str(group))
    if measure is q.TEST:
        return Contrast(Curve())
    if measure in q.OF_CONTRASTS:
        return Contrast(curve, None if reference is None else str(reference))
    return curve


def _key(row: CaseRow) -> Key:
    key, end = row.key, row.cells.get("end")
    time = next((key[name] for name in ("time", "start", "tau") if name in key), None)
    return Key(
        time=_time(time),
        end=Time(parse_printed(end.text)) if end else None,
        given=_time(key.get("given")),
        share=exact(key["p"]) if "p" in key else None,
        cause=str(key["cause"]) if "cause" in key else None,
    )


def _time(value: Any) -> Time | None:
    if value is None:
        return None
    return Time(Printed(show_in_full(value), "exact", exact(value)))


def totals(case: Case) -> list[PrintedTable]:
    """The subjects and events that a case without data gives."""
    claims = [
        Claim(
            Quantity(measure),
            Curve(arm=group),
            parse_printed(str(counts[group])),
            Place(case.file),
            stated=Stated(PROGRAM, case.file),
        )
        for group in case.subjects | case.events
        for measure, counts in ((q.SUBJECTS, case.subjects), (q.EVENTS, case.events))
        if group in counts
    ]
    return [PrintedTable(f"{case.title}: totals", tuple(claims))] if claims else []

"""The cells of a case's checks as claims."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from kmcheck.audit.cases.values import row_name
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.judge import with_lost_zeros
from kmcheck.model import quantities as q
from kmcheck.model.case import Case, CaseRow, Check, PrintedTable
from kmcheck.model.claims import Claim, Contrast, Curve, Key, Stated, Time
from kmcheck.model.place import Place
from kmcheck.model.printed import Printed, parse_printed
from kmcheck.model.quantities import Measure, Part, Quantity
from kmcheck.model.table import exact
from kmcheck.model.text import show_in_full

PROGRAM = "a case file"
_SPREAD: tuple[Part, ...] = ("se", "lower", "upper")
_TESTED: tuple[Part, ...] = ("chi2", "df", "p_value")


def _with_parts(
    column: str, measure: Measure, *parts: Part, prefix: str = ""
) -> dict[str, Quantity]:
    return {column: Quantity(measure)} | {prefix + part: Quantity(measure, part) for part in parts}


def _plain(**measures: Measure) -> dict[str, Quantity]:
    return {column: Quantity(measure) for column, measure in measures.items()}


# The columns that papers print too. Any other is recomputed only from the case's own options.
_QUANTITIES: dict[str, dict[str, Quantity]] = {
    "kaplan_meier": _with_parts("survival", q.SURVIVAL, *_SPREAD, "variance")
    | _plain(failure=q.FAILURE, conditional_survival=q.CONDITIONAL_SURVIVAL)
    | _plain(at_risk=q.AT_RISK, failed=q.EVENTS_SO_FAR),
    "nelson_aalen": _with_parts("cumhaz", q.CUMULATIVE_HAZARD, *_SPREAD, prefix="cumhaz_"),
    "life_table": _with_parts("survival", q.INTERVAL_SURVIVAL, "se")
    | _plain(failure=q.INTERVAL_FAILURE)
    | {
        name: quantity
        for measure, column in life_tables.COLUMNS.items()
        for name, quantity in _with_parts(column, measure, "se", prefix=f"{column}_").items()
    },
    "quantiles": _with_parts("time", q.QUANTILE, "lower", "upper"),
    "follow_up": _with_parts("time", q.FOLLOW_UP, "lower", "upper"),
    "restricted_mean": _with_parts("mean", q.RESTRICTED_MEAN, *_SPREAD),
    "mean_to_last_event": _with_parts("mean", q.MEAN, "se"),
    "aalen_johansen": _with_parts("incidence", q.INCIDENCE, *_SPREAD, "variance"),
    "log_rank": _plain(n=q.SUBJECTS, observed=q.OBSERVED, expected=q.EXPECTED)
    | {part: Quantity(q.TEST, part) for part in _TESTED},
    "hazard_ratio": _with_parts("ratio", q.HAZARD_RATIO, "lower", "upper", "p_value")
    | {"log_se": Quantity(q.LOG_HAZARD_RATIO, "se")},
    "survival_difference": _with_parts("difference", q.SURVIVAL_DIFFERENCE, *_SPREAD, "p_value"),
    "restricted_mean_difference": _with_parts(
        "difference", q.RESTRICTED_MEAN_DIFFERENCE, *_SPREAD, "p_value"
    )
    | _with_parts("ratio", q.RESTRICTED_MEAN_RATIO, "lower", "upper", prefix="ratio_"),
}
_OF_FULL = _plain(events=q.EVENTS_IN_ROW, censored=q.CENSORED_IN_ROW, survivors=q.REMAINING)
_AT_LANDMARKS = _plain(events_since=q.EVENTS_IN_ROW, remaining=q.REMAINING)
_AT_ENDS = _with_parts("survival_end", q.INTERVAL_SURVIVAL) | {
    "se_end": Quantity(q.INTERVAL_SURVIVAL, "se")
}


def check_claims(case: Case, check: Check) -> Iterator[tuple[Claim, tuple[str, str]]]:
    """Each cell, with its row and column, as it is written: a misprint is not corrected."""
    columns = {column for row in check.rows for column in row.cells}
    # `events` are those at a row's own time, so beside `at_risk` they make its risk set.
    is_full = {"at_risk", "events"} <= columns or {"survivors", "failed"} <= columns
    known = _QUANTITIES.get(check.estimator, {})
    if check.estimator == "kaplan_meier":
        known = known | (_OF_FULL if is_full else _AT_LANDMARKS)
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

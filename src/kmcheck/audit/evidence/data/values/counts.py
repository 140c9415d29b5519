"""What raw data say of counts: in all, of one kind, and at the times of a curve."""

from functools import cache
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.row_times import Moment, moment_of
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.table import exact, length

_SIZES = {
    "all": "n counts all subjects",
    "most": "n counts the most at risk",
    "first": "n counts those first at risk",
    "rows": "n counts the rows",
}
_KIND_OUT_OF = Question(
    "kinds", {False: "percentages of all subjects", True: "percentages of the kind's own heading"}
)
_SPANS = {"at": "at that time", "since": "since the row before", "all": "so far"}
_SPAN_OF = {
    name: Question(name, {span: f"{name} counted {words}" for span, words in _SPANS.items()})
    for name in ("events", "censored")
}


def subjects(claim: Claim, scene: TableData, method: Method) -> Expectation:
    groups = scene.groups(claim.curve, method)
    if claim.measure is q.RECORDS:
        return ExpectedValue(scene.sample.records(groups))
    size = _size(scene, groups)
    if claim.part == "percent":
        return ExpectedValue(size / _size(scene, scene.everyone(method)))
    if "entry" in scene.sample.table or scene.sample.facts.weighted:
        sizes = [line["at_risk"] for line in scene.sample.exits(groups).lines]
        others = {"most": max(sizes), "first": sizes[0], "rows": scene.sample.records(groups)}
        column = claim.place.column if q.RECORDS in scene.measures else None  # R may print two.
        return ExpectedValue(others.get(method.ask(Question(("n", column), _SIZES)), size))
    return ExpectedValue(size)


def _size(scene: TableData, groups: Groups) -> Any:
    exits = scene.sample.exits(groups, of_subjects=True)
    return exact(exits.so_far("events") + exits.so_far("censored"))


def total(claim: Claim, scene: TableData, method: Method) -> Expectation:
    """Events or censored, or their percentage."""
    groups, are_events = scene.groups(claim.curve, method), claim.measure is q.EVENTS
    exits = scene.sample.exits(groups, of_subjects=not are_events)
    count = whole = exact(exits.so_far("events" if are_events else "censored"))
    if claim.key.cause is not None:
        count = _of_kind(claim.key.cause, are_events, whole, groups, scene)
    if claim.part != "percent":
        return ExpectedValue(count) if claim.part == "estimate" else NO_SUCH_PART
    out_of = whole if claim.key.cause and method.ask(_KIND_OUT_OF) else _size(scene, groups)
    return ExpectedValue(count / out_of if out_of else None)


def _of_kind(kind: str, are_events: bool, whole: Any, groups: Groups, scene: TableData) -> Any:
    kinds = scene.sample.facts.kinds
    own = [
        one for one in kinds if one.is_event == are_events and (not groups or one.group in groups)
    ]
    if any(one.kind == kind for one in kinds):
        return sum(exact(one.count) for one in own if one.kind == kind)
    if kinds and sum(exact(one.count) for one in own) == whole:  # The other kinds leave none.
        return 0
    raise NotRecomputed("no column of the data tells these kinds of event or censoring apart")


def in_row(claim: Claim, scene: TableData, method: Method) -> Expectation:
    moment = moment_of(claim, scene, method)
    line = scene.sample.result("kaplan_meier", moment.groups, method, at=moment.times).at(
        moment.time
    )
    if claim.measure in (q.REMAINING, q.EVENTS_SO_FAR) and claim.stated.rows == "events":
        count = _of_one_subject(claim, moment, line)
    else:
        count = _count(claim, moment, line, scene, method)
    if claim.part == "percent":
        return ExpectedValue(exact(count) / _size(scene, moment.groups))
    return ExpectedValue(count, may_be_undefined=not line["at_risk"])


def _count(
    claim: Claim, moment: Moment, line: ReferenceRow, scene: TableData, method: Method
) -> Any:
    exits, measure = scene.sample.exits(moment.groups), claim.measure
    if measure is q.AT_RISK:
        return _at_risk(claim, moment, line, scene, method)
    if measure is q.ENTERED_IN_ROW:
        return _entered(moment, scene)
    if measure in (q.REMAINING, q.REMOVED_IN_ROW):
        return line["remaining"] if measure is q.REMAINING else line["events"] + line["censored"]
    name = "events" if measure in (q.EVENTS_IN_ROW, q.EVENTS_SO_FAR) else "censored"
    if name == "censored" and "entry" in scene.sample.table and claim.stated.program == "Stata":
        raise NotRecomputed("it is net of entries")
    span = "all" if measure in (q.EVENTS_SO_FAR, q.CENSORED_SO_FAR) else method.ask(_SPAN_OF[name])
    if span == "at":
        return line[name]
    earlier = span == "since" and moment.index and exits.so_far(name, moment.time_before)
    return exits.so_far(name, moment.time) - (earlier or 0)


def _at_risk(
    claim: Claim, moment: Moment, line: ReferenceRow, scene: TableData, method: Method
) -> Any:
    stated, has_entry = claim.stated, "entry" in scene.sample.table
    meaning = method.ask(_at_risk_meanings(stated.program, stated.rows == "events", has_entry))
    exits = scene.sample.exits(moment.groups)
    if meaning == "last":
        return exits.at_risk_at_last_exit(moment.time)
    if meaning == "next":
        return exits.at_risk_at_next_exit(moment.time)
    if meaning == "entrants":
        return line["at_risk"] + _entered(moment, scene)
    return line["remaining" if meaning == "after" else "at_risk"]


@cache
def _at_risk_meanings(program: str | None, listed: bool, has_entry: bool) -> Question[str]:
    meanings = {
        "at": ("counts those who leave at that time too", True),
        "after": ("counts those still followed after that time", not listed),
        "last": ("is that of the last exit so far, as in Stata", not listed and program == "Stata"),
        "next": ("is that of the next exit, as in R", not listed and has_entry),
        "entrants": ("counts those who enter then, as in lifelines", has_entry),
    }
    answers = {
        key: f"the number at risk {words}" for key, (words, fits) in meanings.items() if fits
    }
    return Question(("at risk", program, listed), answers)


def _entered(moment: Moment, scene: TableData) -> Any:
    if ("entered", moment.groups) not in scene.memo:
        part, entered = scene.sample.part(moment.groups), dict[float, Any]()
        size = length(part)
        for entry, weight in zip(
            part.get("entry", [0] * size), part.get("weight", [1] * size), strict=True
        ):
            entered[float(entry)] = entered.get(float(entry), 0) + exact(weight)
        scene.memo["entered", moment.groups] = entered
    return scene.memo["entered", moment.groups].get(float(moment.time), 0)


def _of_one_subject(claim: Claim, moment: Moment, line: ReferenceRow) -> Any:
    """SAS gives each subject a row, and counts the events of one time off before its censored."""
    rows, times, index = moment.rows, moment.times.values, moment.index
    row, failed = rows[index], claim.measure is q.EVENTS_SO_FAR
    has_origin = not times[0] and not rows[0].value(q.EVENTS_SO_FAR) and not rows[0].is_censored
    if has_origin and not index:
        return 0 if failed else line["at_risk"]

    def is_tied(other: int) -> bool:
        return times[other] == times[index] and rows[other].is_censored == row.is_censored

    first = last = index
    while first > has_origin and is_tied(first - 1):
        first -= 1
    while last + 1 < len(rows) and is_tied(last + 1):
        last += 1
    to_come = last - index
    if to_come and last - first + 1 != line["censored" if row.is_censored else "events"]:
        raise NotRecomputed("it lies within a tie of weighted rows")
    if failed:
        return line["failed"] - (0 if row.is_censored else to_come)
    return line["remaining"] + to_come + (0 if row.is_censored else line["censored"])

"""Recompute counts: of subjects, of events and the censored, and of those at risk at a time.

Programs mean different things by one heading. Each `Question` here lists such meanings, and
`method.ask` returns the one that is being tried; `audit/search.py` finds the one that fits.
"""

from fractions import Fraction
from functools import cache

from kmcheck.audit.evidence.data.sample import ExitKind, PooledGroups, Sample
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.row_times import RowTime, row_time
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.programs import program_named
from kmcheck.model.table import exact

# With late entry or weights, programs mean any of these by "n".
_MEANINGS_OF_N = {
    "all": "n counts all subjects",
    "most": "n counts the most at risk",
    "first": "n counts those first at risk",
    "rows": "n counts the rows",
}
# "Deaths 12 (24%)" under "Events 50" is a share either of the arm or of its events.
_KIND_IS_OUT_OF_HEADING = Question(
    "kinds", {False: "percentages of all subjects", True: "percentages of the kind's own heading"}
)
_SUBGROUP_IS_OUT_OF_ITS_ARM = Question(
    "subgroup shares",
    {True: "subgroups as percentages of each arm", False: "arms as percentages of each subgroup"},
)
_N_IS_OF_ANALYSIS_SET = Question(
    "N of analysis set",
    {False: "N counts those with the endpoint", True: "N counts all of the analysis set"},
)
_SHARE_IS_OF_ANALYSIS_SET = Question(
    "share of analysis set",
    {True: "those with the endpoint as a share of the analysis set", False: "each arm's share"},
)
_PERIODS = {"at": "at that time", "since": "since the row before", "all": "so far"}
_PERIOD_COUNTED = {
    kind: Question(kind, {period: f"{kind} counted {words}" for period, words in _PERIODS.items()})
    for kind in ("events", "censored")
}


def subjects(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute N, its percentage, or the number of rows that R calls `records`."""
    sample, groups = table.sample, table.groups(claim.curve, method)
    if claim.measure is q.RECORDS:
        return ExpectedValue(sample.records(groups))
    size = sample.size(groups)
    if claim.part == "percent":
        return _share(size, _whole_of_percentage(claim, groups, table, method))
    is_in_a_heading = claim.read_by is None and not claim.stated.program
    if (
        is_in_a_heading
        and (whole := _larger_analysis_set(claim, groups, table))
        and method.ask(_N_IS_OF_ANALYSIS_SET)
    ):
        return ExpectedValue(whole)
    if not size or not (sample.has_entry or sample.facts.weighted):
        return ExpectedValue(size)
    at_risk = [row.exactly("at_risk") for row in sample.exits(groups).rows]
    sizes = {"all": size, "most": max(at_risk), "first": at_risk[0], "rows": sample.records(groups)}
    # Beside `records`, R prints both `n.max` and `n.start`, so each column has its own meaning.
    column = claim.place.column if q.RECORDS in table.measures else None
    return ExpectedValue(sizes[method.ask(Question(("n", column), _MEANINGS_OF_N))])


def _larger_analysis_set(claim: Claim, groups: PooledGroups, table: TableData) -> Fraction | None:
    """Return its size where only some of its subjects have the endpoint, as responders do."""
    whole = table.size_of_analysis_set(claim, groups)
    return whole if whole > table.sample.size(groups) else None


def _whole_of_percentage(
    claim: Claim, groups: PooledGroups, table: TableData, method: Method
) -> Fraction:
    """Return what "44 (55%)" is a share of: all arms or, for a subgroup, all of its column."""
    whole = None if table.selections[claim].subgroup else _larger_analysis_set(claim, groups, table)
    if whole and method.ask(_SHARE_IS_OF_ANALYSIS_SET):  # "Responders, n (%)".
        return whole
    is_subgroup = table.whole_population is not table.sample
    if is_subgroup and (claim.curve.arm is None or method.ask(_SUBGROUP_IS_OUT_OF_ITS_ARM)):
        return table.whole_population.size(groups)
    return table.sample.size(table.everyone(method))


def events_or_censored(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute a total, or its percentage. With a cause it is of one kind, such as deaths."""
    sample, groups = table.sample, table.groups(claim.curve, method)
    are_events, kind = claim.measure is q.EVENTS, claim.key.cause
    # With several rows to a subject, an event counts in any row, but censoring only in the last.
    exits = sample.exits(groups, of_subjects=not are_events)
    total = exits.total("events" if are_events else "censored")
    count = total if kind is None else _count_of_kind(kind, are_events, total, groups, table)
    if claim.part != "percent":
        return ExpectedValue(count) if claim.part == "estimate" else NO_SUCH_PART
    is_out_of_heading = kind is not None and method.ask(_KIND_IS_OUT_OF_HEADING)
    return _share(count, total if is_out_of_heading else sample.size(groups))


def _share(count: Fraction, whole: Fraction) -> ExpectedValue:
    return ExpectedValue(count / whole if whole else None)


def _count_of_kind(
    kind: str, are_events: bool, total: Fraction, groups: PooledGroups, table: TableData
) -> Fraction:
    """A kind that the data never name, such as a "Death" of 0, is known only if none is left."""
    tallies = table.sample.facts.kinds or table.sample.tallies_by_kind(table.kinds)
    counts = [
        (tally.kind, exact(tally.count))
        for tally in tallies
        if tally.is_event == are_events and (not groups or tally.group in groups)
    ]
    is_in_data = any(tally.kind == kind for tally in tallies)
    others_leave_none = bool(tallies) and sum(count for _, count in counts) == total
    if not (is_in_data or others_leave_none):
        raise NotRecomputed("no column of the data tells these kinds of event or censoring apart")
    return sum((count for name, count in counts if name == kind), Fraction(0))


def count_at_time(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute a count in a row of a curve, such as the number at risk at 12 months."""
    sample, when = table.sample, row_time(claim, table, method)
    row = sample.result("kaplan_meier", when.groups, method, {"at": when.all_times}).at(when.time)
    if claim.measure in (q.REMAINING, q.EVENTS_SO_FAR) and claim.stated.rows == "events":
        count = _running_count(claim, when, row)
    elif claim.measure is q.AT_RISK:
        count = _at_risk(claim, when, row, sample, method)
    elif claim.measure is q.ENTERED_IN_ROW:
        count = sample.entering_at(when.groups, when.time)
    elif claim.measure is q.REMAINING:
        count = row.exactly("remaining")
    elif claim.measure is q.REMOVED_IN_ROW:
        count = row.exactly("events") + row.exactly("censored")
    else:
        count = _leaving_in_period(claim, when, row, sample, method)
    if claim.part == "percent":
        return _share(count, sample.size(when.groups))
    return ExpectedValue(count, may_be_undefined=not row["at_risk"])


def _leaving_in_period(
    claim: Claim, when: RowTime, row: ReferenceRow, sample: Sample, method: Method
) -> Fraction:
    """Count events or the censored, over the period that the table means."""
    are_events = claim.measure in (q.EVENTS_IN_ROW, q.EVENTS_SO_FAR)
    kind: ExitKind = "events" if are_events else "censored"
    habits = program_named(claim.stated.program).printouts
    if not are_events and sample.has_entry and habits.censored_net_of_entries:
        raise NotRecomputed("it is net of entries")
    is_cumulative = claim.measure in (q.EVENTS_SO_FAR, q.CENSORED_SO_FAR)
    period = "all" if is_cumulative else method.ask(_PERIOD_COUNTED[kind])
    if period == "at":
        return row.exactly(kind)
    exits = sample.exits(when.groups)
    if period == "since" and when.time_before is not None:
        return exits.up_to(kind, when.time) - exits.up_to(kind, when.time_before)
    return exits.up_to(kind, when.time)


def _at_risk(
    claim: Claim, when: RowTime, row: ReferenceRow, sample: Sample, method: Method
) -> Fraction:
    stated = claim.stated
    match method.ask(
        _meaning_of_at_risk(stated.program, stated.rows == "events", sample.has_entry)
    ):
        case "after":
            return row.exactly("remaining")
        case "last":
            return sample.exits(when.groups).at_risk_at_last_exit(when.time)
        case "next":
            return sample.exits(when.groups).at_risk_at_next_exit(when.time)
        case "entrants":
            return row.exactly("at_risk") + sample.entering_at(when.groups, when.time)
        case _:
            return row.exactly("at_risk")


@cache
def _meaning_of_at_risk(
    program: str | None, at_event_times: bool, has_entry: bool
) -> Question[str]:
    meanings = {"at": "counts those who leave at that time too"}
    if not at_event_times:
        meanings["after"] = "counts those still followed after that time"
        if program_named(program).printouts.at_risk_of_last_exit:
            meanings["last"] = f"is that of the last exit so far, as in {program}"
        if has_entry:
            meanings["next"] = "is that of the next exit, as in R"
    if has_entry:
        meanings["entrants"] = "counts those who enter then, as in lifelines"
    answers = {meaning: f"the number at risk {words}" for meaning, words in meanings.items()}
    return Question(("at risk", program, at_event_times), answers)


def _running_count(claim: Claim, when: RowTime, row: ReferenceRow) -> Fraction:
    """Count those failed or left, in a listing that may give each subject a row, as SAS does.

    Of the subjects who leave at one time, the events are counted off first. With two deaths and a
    censoring among 10 at time 5, the three rows of time 5 show 9, 8 and 7 left.
    """
    printed_row, counts_failed = when.rows[when.index], claim.measure is q.EVENTS_SO_FAR
    has_origin = _starts_with_origin(when)
    if has_origin and when.index == 0:
        return Fraction(0) if counts_failed else row.exactly("at_risk")
    tied = _tied_rows(when, first_possible=int(has_origin))
    still_to_come = tied[-1] - when.index
    if still_to_come and len(tied) != row["censored" if printed_row.is_censored else "events"]:
        raise NotRecomputed("it lies within a tie of weighted rows")
    if printed_row.is_censored:
        return row.exactly("failed") if counts_failed else row.exactly("remaining") + still_to_come
    if counts_failed:
        return row.exactly("failed") - still_to_come
    return row.exactly("remaining") + row.exactly("censored") + still_to_come


def _starts_with_origin(when: RowTime) -> bool:
    """Tell whether the first row is that of time 0, which stands for no subject."""
    first = when.rows[0]
    return not (when.all_times.times[0] or first.value(q.EVENTS_SO_FAR) or first.is_censored)


def _tied_rows(when: RowTime, first_possible: int) -> range:
    """Find the run of rows that share this one's time, and are censored if it is."""
    rows, times = when.rows, when.all_times.times

    def is_tied(index: int) -> bool:
        return times[index] == when.time and rows[index].is_censored == rows[when.index].is_censored

    first = last = when.index
    while first > first_possible and is_tied(first - 1):
        first -= 1
    while last + 1 < len(rows) and is_tied(last + 1):
        last += 1
    return range(first, last + 1)

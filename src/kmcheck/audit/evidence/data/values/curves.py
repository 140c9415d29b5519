"""Recompute a curve at a time: survival, cumulative hazard, incidence, and a life table's rows."""

from collections.abc import Hashable, Mapping
from fractions import Fraction

from kmcheck.audit.evidence.data.sample import OptionValues, Sample, TimeList
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.reference_options import (
    interval_options,
    value_in,
    variance_option,
)
from kmcheck.audit.evidence.data.values.row_times import RowTime, row_time
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.evidence.shared.curve_estimates import (
    NO_SUCH_PART,
    complement,
    hazard_options,
    part_of_survival,
)
from kmcheck.audit.evidence.shared.reference_tables import ReferenceTable
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.audit.selecting.competing_causes import match_cause
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import SURVIVAL, Quantity
from kmcheck.model.table import exact
from kmcheck.reading.printed.vocabulary import phrases

_ANY_CAUSE = 0
_INCIDENCE_VARIANCE = Question(
    "incidence variance",
    {"delta": "the delta variance", "aalen": "Aalen's variance"},
    always_told=True,
)


def survival(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute survival or 1 − survival, by Kaplan–Meier or, where stated, as exp(−H)."""
    when = row_time(claim, table, method)
    part, is_complement = part_of_survival(claim, method)
    options: Mapping[str, Hashable]
    if claim.stated.from_hazard:
        estimator, options = "nelson_aalen", hazard_options(method)
    else:
        estimator, options = "kaplan_meier", variance_option(claim, table, method)
    row = _curve(estimator, options, claim, when, table.sample, method).at(when.time)
    # Programs print nothing after the last exit, and some print no error before the first event.
    may_be_blank = claim.printed.value is None and (
        when.time > table.sample.exits(when.groups).last_time
        or (part == "se" and row["survival"] == 1)
    )
    expected = ExpectedValue(value_in(row, Quantity(SURVIVAL, part)), may_be_undefined=may_be_blank)
    return complement(expected) if is_complement else expected


def cumulative_hazard(claim: Claim, table: TableData, method: Method) -> Expectation:
    when = row_time(claim, table, method)
    curve = _curve("nelson_aalen", hazard_options(method), claim, when, table.sample, method)
    return ExpectedValue(value_in(curve.at(when.time), claim.quantity))


def conditional_survival(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute the chance of surviving to one time, given survival to an earlier one."""
    if claim.part != "estimate" or not (claim.key.time and claim.key.given):
        return NO_SUCH_PART
    times = table.in_data_unit(claim.key.time, method), table.in_data_unit(claim.key.given, method)
    groups = table.groups(claim.curve, method)
    curve = table.sample.result("kaplan_meier", groups, method, {"at": times})
    later, earlier = (curve.at(time).number("survival") for time in times)
    return ExpectedValue(exact(later) / exact(earlier) if earlier and later is not None else None)


def incidence(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute the cumulative incidence of one of several competing causes."""
    when, (sample, cause) = row_time(claim, table, method), cause_of(claim, table, method)
    options: OptionValues = {}
    if claim.part != "estimate":
        options["variance"] = method.ask(_INCIDENCE_VARIANCE)
    curves = _curve("aalen_johansen", options, claim, when, sample, method)
    row = curves.row(cause=cause, time=when.time)
    if row is None:  # The cause never occurs.
        return ExpectedValue(0, may_be_undefined=True)
    return ExpectedValue(value_in(row, claim.quantity))


def cause_of(claim: Claim, table: TableData, method: Method) -> tuple[Sample, int]:
    """Return the data by cause, and the number in them of the cause that a claim is about."""
    sample = table.sample.by_cause
    name = claim.key.cause or claim.stated.flagged_cause or _cause_in_endpoint(claim, sample)
    if name is not None:
        cause = match_cause(name, table.claims, sample.facts)
        if cause is None:
            raise NotRecomputed(f"{name} is none of the data's causes; see --event-value")
        return sample, cause
    answers = {cause: f"cause {cause}" for cause in sample.causes or [1]}
    if sample is not table.sample:  # The flags make one event of all that EVNTDESC describes.
        answers = {cause: f"the incidence of {sample.facts.causes[cause - 1]}" for cause in answers}
        answers[_ANY_CAUSE] = "the incidence of any event"
    if len(answers) == 1:
        return sample, next(iter(answers))
    names = dict(enumerate(sample.facts.causes, 1))
    flags = {own: {"cause": names.get(own, str(own))} for own in answers if own != _ANY_CAUSE}
    question = Question("cause", answers, always_told=True, pinned_by="--cause", as_flags=flags)
    cause = method.ask(question)
    return (table.sample, 1) if cause == _ANY_CAUSE else (sample, cause)


def _cause_in_endpoint(claim: Claim, sample: Sample) -> str | None:
    """Under "Time to relapse", an incidence is that of relapse."""
    endpoint = claim.curve.endpoint or ""
    names = (endpoint, *phrases("endpoints").get(endpoint, ()))
    events = [name.removeprefix("time to ") for name in names if name.startswith("time to ")]
    named = {cause for cause in sample.facts.causes if cause.casefold() in events}
    return named.pop() if len(named) == 1 else None


def with_one_cause(claim: Claim, table: TableData, method: Method) -> TableData:
    """Return the data behind a cause-specific ratio, in which the other causes censor."""
    if claim.stated.competing == "subdistribution":
        raise NotRecomputed("kmcheck has no Fine–Gray model")
    sample, cause = cause_of(claim, table, method)
    return table.beside(sample.of_cause(cause))


def life_table(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute a cell of an actuarial table, from subjects or from counts by interval."""
    when = row_time(claim, table, method)
    options: OptionValues = {"censoring": method.ask(life_tables.CENSORING)}
    if "time" in table.sample.table:
        options["breaks"] = _breaks(when, table, method)
    start = table.in_data_unit(when.rows[when.index].time, method)
    row = table.sample.result("life_table", when.groups, method, options).row(start=start)
    return life_tables.from_line(claim, row, method) if row else ExpectedValue(None)


def _breaks(when: RowTime, table: TableData, method: Method) -> TimeList:
    """Return the ends of the printed intervals, into which the subjects are to be counted."""
    name = ("breaks", when.all_times)
    if name not in table.time_lists:
        ends = (time for row in when.rows for time in (row.time, row.first.key.end) if time)
        breaks = {table.in_data_unit(time, method) for time in ends} | {Fraction(0)}
        table.time_lists[name] = TimeList(sorted(breaks))
    return table.time_lists[name]


def _curve(
    estimator: str,
    options: Mapping[str, Hashable],
    claim: Claim,
    when: RowTime,
    sample: Sample,
    method: Method,
) -> ReferenceTable:
    in_full = {"at": when.all_times, **options, **interval_options(claim, method)}
    return sample.result(estimator, when.groups, method, in_full)

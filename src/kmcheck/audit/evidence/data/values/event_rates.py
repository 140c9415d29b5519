"""Recompute person-time, events per unit of it with their Poisson limits, and ratios of rates."""

from fractions import Fraction

from kmcheck.audit.evidence.data.sample import PooledGroups, Sample
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.compared_arms import pair_of, require_comparable
from kmcheck.audit.evidence.data.values.p_value_tails import as_sided, better_first
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS, NO_SUCH_PART
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import LEVELS, Method, Question, stated_or_one_of
from kmcheck.model import reference
from kmcheck.model.claims import Claim
from kmcheck.model.reference import records
from kmcheck.model.table import exact

_LIMITS_OF_A_RATE = {
    "exact": "exact Poisson limits",
    "log": "limits of rates on the log scale",
    "plain": "plain limits of rates",
    "byar": "Byar's limits",
}
# A footnote "Exact Poisson limits" speaks of the rates, and leaves those of their ratio open.
_LIMITS_OF_A_RATIO = Question(
    "limits of a rate ratio",
    {"wald": "Wald limits of rate ratios", "exact": "exact limits of rate ratios"},
    always_told=True,
)


def time_at_risk(claim: Claim, table: TableData, method: Method) -> Expectation:
    if claim.part != "estimate":
        return NO_SUCH_PART
    _, time = _events_and_time(table.groups(claim.curve, method), table.sample)
    return table.expected_time(claim, time, method)


def event_rate(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute events per unit of time at risk, such as per 100 person-years, or a limit."""
    events, time = _events_and_time(table.groups(claim.curve, method), table.sample)
    time /= table.scale(claim.unit, method) * (claim.stated.per or 1)
    if claim.part not in ("estimate", *LIMITS):
        return NO_SUCH_PART
    if not time:
        return ExpectedValue(None)
    if claim.part == "estimate":
        return ExpectedValue(events / time)
    stated = claim.stated.limits if claim.stated.limits in _LIMITS_OF_A_RATE else None
    kind = stated_or_one_of("limits of a rate", stated, _LIMITS_OF_A_RATE, "they are {}", told=True)
    try:
        rate = reference.rates.rate(events, time, method.level(claim.stated), method.ask(kind))
    except records.Undefined as error:
        raise NotRecomputed(str(error)) from None
    return ExpectedValue(rate.lower if claim.part == "lower" else rate.upper)


def rate_ratio(claim: Claim, table: TableData, method: Method) -> Expectation:
    require_comparable(claim, table)
    if claim.stated.stratified or claim.part not in ("estimate", "p_value", *LIMITS):
        return NO_SUCH_PART
    pair = pair_of(claim, table, method, "rate ratios")
    of_arm, of_reference = (_events_and_time((group,), table.sample) for group in pair)
    level = method.level(claim.stated) if claim.part in LIMITS else LEVELS[0]
    kind = "wald" if claim.part == "estimate" else method.ask(_LIMITS_OF_A_RATIO)
    try:
        ratio = reference.rates.rate_ratio(*of_arm, *of_reference, level, kind)
    except records.Undefined as error:
        raise NotRecomputed(str(error)) from None
    if claim.part == "p_value":
        ranking = better_first(pair, None if ratio.estimate is None else float(ratio.estimate - 1))
        return ExpectedValue(as_sided(ratio.p_value, ranking, claim, table, method))
    return ExpectedValue(ratio._asdict()[claim.part])


def _events_and_time(groups: PooledGroups, sample: Sample) -> tuple[Fraction, Fraction]:
    exits = map(exact, sample.table_of(groups)["time"])
    spells = zip(exits, sample.entries(groups), sample.weights(groups), strict=True)
    subjects = (records.Subject(time, 0, entry, weight) for time, entry, weight in spells)
    return sample.exits(groups).total("events"), reference.rates.person_time(subjects)

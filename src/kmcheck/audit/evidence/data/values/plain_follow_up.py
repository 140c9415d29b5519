"""Recompute descriptive statistics of follow-up, which take each time as it is, censored or not."""

import math
import statistics
from fractions import Fraction

from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import MEDIAN, Claim

_MOST_SUBJECTS = 1_000_000  # Each is listed, so that the standard library can describe them.
_QUARTILES_ARE_INTERPOLATED = Question(
    "plain quartiles",
    {False: "quartiles of follow-up as in SAS", True: "quartiles of follow-up as in R"},
)


def is_plain_quantile(claim: Claim, table: TableData) -> bool:
    """A median follow-up is that of the reverse curve, unless it is said or shown to be plain.

    Beside "Mean (SD)" it is plain, since no reverse curve gives those.
    """
    if claim.measure is not q.FOLLOW_UP or claim.key.share in (0, 1):
        return False
    stated = claim.stated.descriptive
    return q.FOLLOW_UP_DEVIATION in table.measures if stated is None else stated


def plain_statistic(claim: Claim, table: TableData, method: Method) -> Expectation:
    if claim.part != "estimate":
        return NO_SUCH_PART
    times = _sorted_times(claim, table, method)
    if len(times) < (2 if claim.measure is q.FOLLOW_UP_DEVIATION else 1):
        return ExpectedValue(None)
    if claim.measure is q.MEAN_FOLLOW_UP:
        return table.expected_time(claim, statistics.mean(times), method)
    if claim.measure is q.FOLLOW_UP_DEVIATION:
        return table.expected_time(claim, statistics.stdev(times), method)
    return table.expected_time(claim, _quantile(times, claim.key.share or MEDIAN, method), method)


def _sorted_times(claim: Claim, table: TableData, method: Method) -> list[Fraction]:
    groups = table.groups(claim.curve, method)
    if table.sample.has_fractional_weights or table.sample.size(groups) > _MOST_SUBJECTS:
        raise NotRecomputed("plain follow-up needs whole weights, and a million subjects at most")
    exits = table.sample.exits(groups, of_subjects=True)
    leaving = (int(row.exactly("events") + row.exactly("censored")) for row in exits.rows)
    return [time for time, count in zip(exits.times, leaving, strict=True) for _ in range(count)]


def _quantile(times: list[Fraction], share: Fraction, method: Method) -> Fraction:
    """Take definition 2 of Hyndman and Fan (1996), as SAS does, or 7, as R does."""
    if share != MEDIAN and method.ask(_QUARTILES_ARE_INTERPOLATED):
        place = (len(times) - 1) * share
        below, above = times[math.floor(place)], times[math.ceil(place)]
        return below + (place % 1) * (above - below)
    rank = len(times) * share
    return (times[math.ceil(rank) - 1] + times[math.floor(rank)]) / 2

"""What raw data say of times: quantiles, follow-up, ranges and means."""

from dataclasses import replace
from fractions import Fraction
from operator import itemgetter
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.curves import column_of, interval_options, variance_option
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS, NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import CellVerdict, Expectation, ExpectedValue, judge, overlap
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import MEDIAN, Claim
from kmcheck.model.conventions import TRANSFORMS
from kmcheck.model.table import exact, length

# Times off by h move a mean by h at most, each area of RM-2 by 2 h S, and so its error by 2 h.
_GAINS = {"estimate": 1, "se": 2, "lower": 7, "upper": 7}

_OWN_TRANSFORM = Question[str | None](
    "quantile transform",
    {None: "one transform for all limits"}
    | {ci: f"{ci} limits for quantiles" for ci in TRANSFORMS},
    support=2,
)
_SORTED_LIMITS = Question(
    "sorted limits",
    {
        False: "the first crossing of each pointwise limit",
        True: "rising pointwise limits sorted before the crossing is sought, as in R's quantile()",
    },
)
_RANGE = Question[str | None](
    "range",
    {
        None: "the range of all times",
        "events": "the range of the event times",
        "censored": "the range of the censored times",
    },
    support=2,
)
_MEAN = Question(
    "mean",
    {
        "mean_to_last_event": "the mean up to the last event, as in SAS",
        "restricted_mean": "the mean up to the largest time, as in SPSS and Stata",
    },
    always_told=True,
)
_HORIZON = Question(
    "horizon",
    {
        "own": "means up to each group's largest time",
        "all": "means up to the largest time of all",
        "least": "means up to the least of the groups' largest times",
    },
    always_told=True,
)
_ROUNDED_HORIZON = Question(
    "rounded horizon", {False: "the horizon as printed", True: "a rounded largest time as horizon"}
)


def quantile(claim: Claim, scene: TableData, method: Method) -> Expectation:
    groups, share = scene.groups(claim.curve, method), claim.key.share
    if share in (0, 1):
        return _end_of_range(claim, scene, method, last=share == 1)
    if claim.part not in ("estimate", *LIMITS):
        return NO_SUCH_PART
    return scene.timed(claim, quantile_of(claim, groups, scene, method), method)


def quantile_of(claim: Claim, groups: Groups, scene: TableData, method: Method) -> Any:
    share, options = claim.key.share or MEDIAN, interval_options(claim, method)
    if not 0 < share < 1:
        raise NotRecomputed("its share is not between 0 and 1")
    if claim.measure is q.FOLLOW_UP:
        estimator = "follow_up"
    else:
        estimator, options = "quantiles", options | variance_option(claim, scene, method)
    if claim.part in LIMITS:
        if q.SURVIVAL in scene.measures and not claim.stated.ci:
            options["ci"] = method.ask(_OWN_TRANSFORM) or options["ci"]
        if estimator == "quantiles" and method.ask(_SORTED_LIMITS):
            curve = scene.sample.result("kaplan_meier", groups, method, **options).lines
            return _from_sorted_limits(curve, claim.part, share)
    if "shares" not in scene.memo:
        shares = {one.key.share for one in scene.claims if one.key.share and 0 < one.key.share < 1}
        scene.memo["shares"] = tuple(sorted({*shares, MEDIAN}))
    found = scene.sample.result(estimator, groups, method, p=scene.memo["shares"], **options)
    return column_of(found.line(p=share) or {}, claim.part, "time")


def _from_sorted_limits(curve: list[ReferenceRow], end: str, share: Fraction) -> Any:
    """The time of the highest limit at or below 1 − p, where Q-4 asks for the first."""
    below = [line for line in curve if line[end] is not None and line[end] <= 1 - share]
    return max(below, key=itemgetter(end))["time"] if below else None


def end_of_range(claim: Claim, scene: TableData, method: Method) -> Expectation:
    return _end_of_range(claim, scene, method, last=claim.measure is q.LONGEST)


def _end_of_range(claim: Claim, scene: TableData, method: Method, *, last: bool) -> Expectation:
    lines = scene.sample.exits(scene.groups(claim.curve, method), of_subjects=True).lines
    among = claim.key.cause if claim.key.cause in _RANGE.answers else None
    among = among or method.ask(_RANGE)
    lines = [line for line in lines if line[among]] if among else lines
    if not lines:
        return ExpectedValue(None)
    line = lines[-1 if last else 0]
    expected = scene.timed(claim, line["time"], method)
    if claim.censored is None or line["censored" if claim.censored else "events"]:
        return expected
    if not judge(claim, expected, method).agrees:
        return expected
    reason = (
        "it is marked as censored, but is an event"
        if claim.censored
        else "it lacks its mark as censored"
    )
    return CellVerdict("mismatch", expected.value, reason)


def mean(claim: Claim, scene: TableData, method: Method) -> Expectation:
    groups, options = scene.groups(claim.curve, method), dict[str, Any]()
    if claim.measure is q.RESTRICTED_MEAN:
        estimator, options["tau"] = "restricted_mean", horizon(claim, groups, scene, method)
    else:
        estimator = method.ask(_MEAN)
    if claim.part in LIMITS and estimator == "restricted_mean":
        options["z"] = method.z(claim.stated, method.level(claim.stated))
    lines = scene.sample.result(estimator, groups, method, **options).lines
    if claim.part not in _GAINS:
        return NO_SUCH_PART
    value = lines[0].get("mean" if claim.part == "estimate" else claim.part) if lines else None
    return scene.timed(claim, value, method, _GAINS[claim.part])


def horizon(claim: Claim, groups: Groups, scene: TableData, method: Method) -> Any:
    sample, printed = scene.sample, claim.key.time
    largest = [sample.exits((one,)).times[-1] for one in sample.groups] or sample.exits(()).times[
        -1:
    ]
    if printed is None:
        own = sample.exits(groups).times[-1]
        return {"own": own, "all": max(largest), "least": min(largest)}[method.ask(_HORIZON)]
    scale = scene.scale(printed.unit, method)
    for time in (max(largest), min(largest)):
        is_near = overlap(printed.printed.span, (float(exact(time) / scale),) * 2)
        if is_near and method.ask(_ROUNDED_HORIZON):
            return time
    return scene.time(printed, method)


def time_at_risk(claim: Claim, scene: TableData, method: Method) -> Expectation:
    """Also the rate of events in it."""
    groups = scene.groups(claim.curve, method)
    part = scene.sample.part(groups)
    size = length(part)
    rows = zip(
        part["time"], part.get("entry", [0] * size), part.get("weight", [1] * size), strict=True
    )
    total = sum((exact(time) - exact(entry)) * exact(weight) for time, entry, weight in rows)
    if claim.part != "estimate":
        return NO_SUCH_PART
    followed = scene.timed(claim, total, method)
    if claim.measure is q.TIME_AT_RISK:
        return followed
    events = exact(scene.sample.exits(groups).so_far("events"))
    events *= claim.stated.per or 1
    return replace(followed, value=events / exact(followed.value) if followed.value else None)

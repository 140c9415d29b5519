"""What raw data say of a curve at a time: survival, hazard, incidence and life tables."""

from fractions import Fraction
from functools import cache
from typing import Any

from kmcheck.audit.evidence.data.sample import Many
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.row_times import moment_of
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.evidence.shared.curve_estimates import (
    LIMITS,
    NO_SUCH_PART,
    complement,
    hazard_options,
    part_of_survival,
)
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import INCIDENCE, Part

_VARIANCES = {False: "Greenwood's variance", True: "the robust variance, R's default for weights"}
_INCIDENCE_VARIANCE = Question(
    "incidence variance",
    {"delta": "the delta variance", "aalen": "Aalen's variance"},
    always_told=True,
)


def interval_options(claim: Claim, method: Method) -> dict[str, Any]:
    if claim.part not in LIMITS:
        return {}
    ci, level = method.interval(claim.stated)
    return {"ci": ci, "z": method.z(claim.stated, level)}


def variance_option(claim: Claim, scene: TableData, method: Method) -> dict[str, Any]:
    if claim.part == "estimate" or not (scene.sample.has_fractional_weights or claim.stated.robust):
        return {}
    return {"variance": "robust"} if method.ask(_robust(claim.stated.robust)) else {}


@cache
def _robust(stated: bool | None) -> Question[bool]:
    return stated_or_one_of("robust", stated, _VARIANCES, "it has {}", told=True)


def column_of(line: ReferenceRow, part: Part, estimate: str, prefix: str = "") -> Any:
    column = estimate if part == "estimate" else prefix + part
    if column not in line:
        raise NotRecomputed(NO_SUCH_PART)
    return line[column]


def survival(claim: Claim, scene: TableData, method: Method) -> Expectation:
    moment, sample = moment_of(claim, scene, method), scene.sample
    part, mirrored = part_of_survival(claim, method)
    options = interval_options(claim, method)
    if claim.stated.from_hazard:
        estimator, options = "nelson_aalen", options | hazard_options(method)
    else:
        estimator, options = "kaplan_meier", options | variance_option(claim, scene, method)
    line = sample.result(estimator, moment.groups, method, at=moment.times, **options).at(
        moment.time
    )
    blank = claim.printed.value is None and (
        moment.time > sample.exits(moment.groups).times[-1]
        or (part == "se" and line["survival"] == 1)
    )
    expected = ExpectedValue(column_of(line, part, "survival"), may_be_undefined=blank)
    return complement(expected) if mirrored else expected


def cumulative_hazard(claim: Claim, scene: TableData, method: Method) -> Expectation:
    moment = moment_of(claim, scene, method)
    options = interval_options(claim, method) | hazard_options(method)
    found = scene.sample.result("nelson_aalen", moment.groups, method, at=moment.times, **options)
    return ExpectedValue(column_of(found.at(moment.time), claim.part, "cumhaz", "cumhaz_"))


def conditional_survival(claim: Claim, scene: TableData, method: Method) -> Expectation:
    if claim.part != "estimate" or not (claim.key.time and claim.key.given):
        return NO_SUCH_PART
    times = scene.time(claim.key.time, method), scene.time(claim.key.given, method)
    found = scene.sample.result("kaplan_meier", scene.groups(claim.curve, method), method, at=times)
    later, earlier = (found.at(time)["survival"] for time in times)
    return ExpectedValue(later / earlier if earlier and later is not None else None)


def incidence(claim: Claim, scene: TableData, method: Method) -> Expectation:
    moment, options = moment_of(claim, scene, method), interval_options(claim, method)
    if claim.part != "estimate":
        options["variance"] = method.ask(_INCIDENCE_VARIANCE)
    found = scene.sample.result("aalen_johansen", moment.groups, method, at=moment.times, **options)
    line = found.line(cause=cause_of(claim, scene, method), time=moment.time)
    if line is None:  # The cause never occurs.
        return ExpectedValue(0, may_be_undefined=True)
    return ExpectedValue(column_of(line, claim.part, "incidence"))


def cause_of(claim: Claim, scene: TableData, method: Method) -> int:
    """By its code in the data, its number, or else its place in the table."""
    name, codes = claim.key.cause, scene.sample.facts.causes
    if name is None:
        answers = {cause: f"cause {cause}" for cause in scene.sample.causes or [1]}
        return method.ask(Question("cause", answers, always_told=len(answers) > 1))
    if name in codes:
        return codes.index(name) + 1
    if name.isdecimal() and len(name) < 10:
        return int(name)
    if "causes" not in scene.memo:
        named = (one.key.cause for one in scene.claims if one.measure is INCIDENCE)
        scene.memo["causes"] = list(dict.fromkeys([*filter(None, named), name]))
    return int(scene.memo["causes"].index(name)) + 1


def life_table(claim: Claim, scene: TableData, method: Method) -> Expectation:
    moment, sample = moment_of(claim, scene, method), scene.sample
    options: dict[str, Any] = {"censoring": method.ask(life_tables.CENSORING)}
    if "time" in sample.table:
        if ("breaks", moment.times) not in scene.memo:
            ends = (time for row in moment.rows for time in (row.time, row.first.key.end) if time)
            breaks = {scene.time(time, method) for time in ends} | {Fraction(0)}
            scene.memo["breaks", moment.times] = Many(sorted(breaks))
        options["breaks"] = scene.memo["breaks", moment.times]
    start = scene.time(moment.rows[moment.index].time, method)
    line = sample.result("life_table", moment.groups, method, **options).line(start=start)
    return life_tables.from_line(claim, line, method) if line else ExpectedValue(None)

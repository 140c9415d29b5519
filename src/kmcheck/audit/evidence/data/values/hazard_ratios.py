"""What raw data say of hazard ratios, and of differences between two arms."""

import math
from functools import cache
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values import compared_arms as sides
from kmcheck.audit.evidence.data.values.curves import column_of, variance_option
from kmcheck.audit.evidence.data.values.durations import horizon, quantile_of
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS, NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Stated
from kmcheck.model.table import exact

RATIOS, DIFFERENCES = "hazard ratios", "differences"
# How far, relatively, a program's iteration may stop from the maximum. SAS stops soonest.
_CONVERGENCE = {"SAS": 1e-4}
_USUAL_CONVERGENCE = 1e-7
_TIES = {
    "efron": "Efron's ties",
    "breslow": "Breslow's ties",
    "discrete": "exact (discrete) ties",
}
_FROM_LOG_RANK = {
    "mantel-haenszel": "the Mantel–Haenszel hazard ratio",
    "observed-expected": "the ratio of observed to expected events",
}
_KINDS_OF_LIMITS = {"wald": "Wald limits", "profile": "profile-likelihood limits"}
_SIDES = {False: "a two-sided p-value", True: "a one-sided p-value"}
_TAIL = Question("tail", {False: "the smaller tail", True: "the larger tail"})


@cache
def _ties(stated: str | None, program: str | None, cox: bool) -> Question[str]:
    answers = dict(_TIES)
    if program in ("SAS", "Stata", "SPSS"):
        answers = {"breslow": answers["breslow"]} | answers
    answers |= {} if cox or stated else _FROM_LOG_RANK
    stated = "discrete" if stated == "exact" else stated
    return stated_or_one_of(("ties", cox), stated, answers, "the model has {}", told=True)


def model_options(stated: Stated, method: Method, *, cox: bool = False) -> dict[str, Any]:
    if stated.ties == "exact" and stated.program in ("SAS", "Stata"):
        raise NotRecomputed("kmcheck does not have the exact marginal likelihood")
    if stated.ties not in (None, "exact", *_TIES):
        raise NotRecomputed(f"kmcheck does not have the ties {stated.ties}")
    ties = method.ask(_ties(stated.ties, stated.program, stated.model))
    if ties in _TIES:
        return {"ties": ties}
    return {} if cox else {"method": ties}


def iterated(value: Any, stated: Stated, size: float | None = None) -> ExpectedValue:
    """A value from a fitted model. `size` is what the error of the fit is relative to."""
    if value is None or not math.isfinite(value):
        return ExpectedValue(None)
    share = _CONVERGENCE.get(stated.program or "", _USUAL_CONVERGENCE)
    margin = share * abs(value if size is None else size)
    return ExpectedValue(value, (value - margin, value + margin))


def fitted(claim: Claim, scene: TableData, method: Method) -> ReferenceRow:
    """The reference's row for the hazard ratio that a claim is about."""
    stated, pair = claim.stated, sides.pair_of(claim, scene, method, RATIOS)
    options = model_options(stated, method)
    if claim.part in LIMITS:
        if stated.limits not in (None, *_KINDS_OF_LIMITS):
            raise NotRecomputed(f"its limits are {stated.limits} limits")
        options["z"] = method.z(stated, method.level(stated))
        kind = stated_or_one_of("limits", stated.limits, _KINDS_OF_LIMITS, "they are {}")
        if "ties" in options and method.ask(kind) == "profile":
            options["limits"] = "profile"
    result = scene.sample.result(
        "hazard_ratio",
        sides.compared(pair, claim, scene, method, RATIOS),
        method,
        stratified=sides.is_stratified(claim, scene, method, RATIOS),
        reference=pair[1],
        **options,
    )
    return _line_of(result.line(group=pair[0]))


def hazard_ratio(claim: Claim, scene: TableData, method: Method) -> Expectation:
    sides.require_comparable(claim, scene)
    stated, part = claim.stated, claim.part
    if part != "estimate" and (stated.robust or scene.sample.has_fractional_weights):
        return "its error is a robust one, which kmcheck does not have for hazard ratios"
    line = fitted(claim, scene, method)
    if line["ratio"] is None:  # Programs print where their iteration happened to stop.
        return (
            ExpectedValue(None) if claim.printed.value is None else line["reason"] or NO_SUCH_PART
        )
    if part in ("z", "chi2", "df"):
        return iterated({"z": line["z"], "chi2": line["z"] ** 2, "df": 1}[part], stated)
    if part == "p_value":
        return iterated(sided(line["p_value"], claim, method), stated)
    on_log_scale = claim.measure is q.LOG_HAZARD_RATIO
    if part == "se":  # Stata prints that of the ratio itself, by the delta method.
        return iterated(line["log_se"] * (1 if on_log_scale else line["ratio"]), stated)
    if claim.measure is q.INVERSE_HAZARD_RATIO:
        part = {"lower": "upper", "upper": "lower"}.get(part, part)  # type: ignore[assignment]
    ratio = column_of(line, part, "ratio")
    if on_log_scale:
        return iterated(ratio and math.log(ratio), stated, size=1)
    return iterated(
        1 / ratio if ratio and claim.measure is q.INVERSE_HAZARD_RATIO else ratio, stated
    )


def sided(p_value: float | None, claim: Claim, method: Method) -> float | None:
    """A two-sided p-value as the document means it."""
    question = stated_or_one_of("sides", bool(claim.stated.one_sided), _SIDES, "it is {}")
    if p_value is None or not method.ask(question):
        return p_value
    return 1 - p_value / 2 if method.ask(_TAIL) else p_value / 2


def difference_line(claim: Claim, scene: TableData, method: Method) -> ReferenceRow:
    """The reference's row for the difference of rates, or of means, at the claim's time."""
    sides.require_comparable(claim, scene)
    group, reference = sides.pair_of(claim, scene, method, DIFFERENCES)
    groups: Groups = tuple(one for one in scene.sample.groups if one in (group, reference))
    options: dict[str, Any] = {"reference": reference}
    if claim.part in LIMITS:
        options["z"] = method.z(claim.stated, method.level(claim.stated))
    if claim.measure in (q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO):
        estimator, options["tau"] = (
            "restricted_mean_difference",
            horizon(claim, groups, scene, method),
        )
    elif claim.key.time is None:
        raise NotRecomputed("its time is not given")
    else:
        estimator, options["at"] = "survival_difference", scene.time(claim.key.time, method)
        options |= variance_option(claim, scene, method)
    return _line_of(scene.sample.result(estimator, groups, method, **options).line(group=group))


def difference(claim: Claim, scene: TableData, method: Method) -> Expectation:
    line, part = difference_line(claim, scene, method), claim.part
    if claim.measure is q.RESTRICTED_MEAN_RATIO:
        value = column_of(line, part, "ratio", "ratio_")
    elif part in ("z", "chi2"):
        z = float(line["difference"]) / line["se"] if line["se"] else None
        value = z and z ** (2 if part == "chi2" else 1)
    else:
        value = column_of(line, part, "difference")
    if part == "p_value":
        value = sided(value, claim, method)
    elif claim.measure is q.RESTRICTED_MEAN_DIFFERENCE and part not in ("z", "chi2"):
        return scene.timed(claim, value, method)
    return ExpectedValue(
        value, may_be_undefined=line["reason"] is not None or _is_late(claim, scene, method)
    )


def _is_late(claim: Claim, scene: TableData, method: Method) -> bool:
    """Whether nobody of one arm is left at its time. Some programs print nothing from then on."""
    if claim.printed.value is not None or claim.key.time is None:
        return False
    time, pair = (
        scene.time(claim.key.time, method),
        sides.pair_of(claim, scene, method, DIFFERENCES),
    )
    return any(time > scene.sample.exits((group,)).times[-1] for group in pair)


def quantile_difference(claim: Claim, scene: TableData, method: Method) -> Expectation:
    sides.require_comparable(claim, scene)
    if claim.part != "estimate":
        return NO_SUCH_PART
    pair = sides.pair_of(claim, scene, method, DIFFERENCES)
    one, other = (quantile_of(claim, (group,), scene, method) for group in pair)
    if one is None or other is None:
        return ExpectedValue(None)
    return scene.timed(claim, exact(one) - exact(other), method)


def _line_of(line: ReferenceRow | None) -> ReferenceRow:
    if line is None:
        raise NotRecomputed("nobody in one of its arms is ever at risk")
    return line

"""What raw data say of tests between arms."""

from fractions import Fraction
from functools import cache
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values import compared_arms as sides
from kmcheck.audit.evidence.data.values import hazard_ratios as contrasts
from kmcheck.audit.evidence.data.values.curves import cause_of
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow, ReferenceTable
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Stated
from kmcheck.model.table import exact

TESTS = "tests"
_WEIGHTED = {
    "log-rank": "the log-rank test",
    "gehan": "the Gehan–Breslow (Wilcoxon) test",
    "tarone-ware": "the Tarone–Ware test",
    "peto": "the Peto test",
    "modified-peto": "the modified Peto test",
    "fleming-harrington": "the Fleming–Harrington test",
}
_OF_COX = {
    "wald": "the Wald test of Cox's model",
    "likelihood-ratio": "the likelihood-ratio test of Cox's model",
    "score": "the score test of Cox's model",
}
_NAMES = _WEIGHTED | _OF_COX | {"rates": "the test of the difference in rates"}
_NAMES |= {"gray": "Gray's test", "trend": "the log-rank test for trend"}
_WEIGHTED_COUNTS = Question(
    "weighted counts",
    {True: "weighted observed and expected events", False: "unweighted counts, as in Stata"},
)
_SIGN = Question("sign", {1: "a statistic of the arm", -1: "a statistic of the reference"})
_PETO = Question("peto", {False: "Peto's weights as in SAS", True: "Peto's weights as in R"})


def _test(claim: Claim, scene: TableData, method: Method) -> str:
    """An unnamed test may be any that such a table would hold. Others are only named as a cause."""
    stated = claim.stated
    named = stated.test or ("fleming-harrington" if stated.rho else None)
    if named not in (None, *_NAMES):
        raise NotRecomputed("kmcheck does not have this test")
    if named:
        return method.ask(_named(named))
    if claim.measure in (q.HAZARD_RATIO, q.LOG_HAZARD_RATIO):
        likely = ["wald"] if stated.model else ["wald", "log-rank", "likelihood-ratio", "score"]
    elif claim.key.time is not None:
        likely = ["log-rank", "rates"]
    elif q.HAZARD_RATIO in scene.measures:
        likely = ["log-rank", *_OF_COX]
    elif q.INCIDENCE in scene.measures:
        likely = ["gray", "log-rank"]
    else:
        likely = ["log-rank"] if stated.program == "R" else list(_WEIGHTED)
    return method.ask(_unnamed(*likely))


@cache
def _named(test: str) -> Question[str]:
    others = _WEIGHTED | _OF_COX | {test: _NAMES[test]}
    return stated_or_one_of("test", test, others, "it is {}")


@cache
def _unnamed(*likely: str) -> Question[str]:
    faults = {
        test: f"it is {words}"
        for test, words in (_WEIGHTED | _OF_COX).items()
        if test not in likely
    }
    answers = {test: _NAMES[test] for test in likely}
    return Question(("test", *likely), answers, faults, always_told=True)


def test(claim: Claim, scene: TableData, method: Method) -> Expectation:
    """A test's statistic, degrees of freedom or p-value, alone or beside a hazard ratio."""
    sides.require_comparable(claim, scene)
    name, part = _test(claim, scene, method), claim.part
    if name == "rates":
        return contrasts.difference(claim, scene, method)
    if name == "wald" and (claim.measure is not q.TEST or sides.arm_of(claim, scene) is not None):
        return contrasts.hazard_ratio(claim, scene, method)
    group, groups = _tested(claim, scene, method)
    if name in _OF_COX:
        return _of_cox(name, claim, groups, scene, method)
    line = _line(_rank_test(name, claim, groups, scene, method), group, claim, scene, method)
    if part == "p_value":
        return ExpectedValue(contrasts.sided(line["p_value"], claim, method))
    if part == "z" and line.get("z") is not None:
        return ExpectedValue(line["z"] * method.ask(_SIGN))
    return ExpectedValue(line.get(part, 1)) if part in ("chi2", "df") else NO_SUCH_PART


def beside_hazard_ratio(claim: Claim, scene: TableData, method: Method) -> Expectation:
    recompute = test if claim.part == "p_value" else contrasts.hazard_ratio
    return recompute(claim, scene, method)


def _tested(claim: Claim, scene: TableData, method: Method) -> tuple[Any, Groups]:
    """The group that a signed statistic is of, and all the groups in the test."""
    groups, arm = scene.sample.groups, sides.arm_of(claim, scene)
    if len(groups) == 2:
        return groups[-1] if arm is None else arm, ()
    if arm is None and claim.measure is q.TEST and not claim.curve.unsure:
        tested = () if claim.stated.model else scene.everyone(method)
        return (tested or groups)[-1], tested
    pair = sides.pair_of(claim, scene, method, TESTS)
    return pair[0], sides.compared(pair, claim, scene, method, TESTS)


def _of_cox(
    name: str, claim: Claim, groups: Groups, scene: TableData, method: Method
) -> Expectation:
    if scene.sample.has_fractional_weights or claim.stated.robust:
        return "kmcheck does not have the robust tests of Cox's model"
    line = scene.sample.result(
        "hazard_ratio",
        groups,
        method,
        stratified=sides.is_stratified(claim, scene, method, TESTS),
        **contrasts.model_options(claim.stated, method, cox=True),
    ).lines[0]
    column = "df" if claim.part == "df" else f"{name.replace('-', '_')}_{claim.part}"
    if column not in line:
        return NO_SUCH_PART
    if line[column] is None and claim.printed.value is not None:
        return line["reason"] or NO_SUCH_PART
    value = (
        contrasts.sided(line[column], claim, method) if claim.part == "p_value" else line[column]
    )
    return contrasts.iterated(value and float(value), claim.stated)


def _rank_test(
    name: str, claim: Claim, groups: Groups, scene: TableData, method: Method
) -> ReferenceTable:
    stratified = sides.is_stratified(claim, scene, method, TESTS)
    estimator = {"gray": "gray_test", "trend": "log_rank_trend"}.get(name, "log_rank")
    options = _weights(name, claim.stated, method) if estimator == "log_rank" else {}
    return scene.sample.result(estimator, groups, method, stratified=stratified, **options)


def _weights(name: str, stated: Stated, method: Method) -> dict[str, Any]:
    if name == "peto" and stated.program in (None, "R") and method.ask(_PETO):
        name = "fleming-harrington"
    if name != "fleming-harrington":
        return {} if name == "log-rank" else {"weights": name}
    rho = Fraction(1) if stated.rho is None else stated.rho
    return {"weights": name, "rho": rho, "gamma": stated.gamma or 0}


def _line(
    result: ReferenceTable, group: Any, claim: Claim, scene: TableData, method: Method
) -> ReferenceRow:
    of_causes = bool(result.lines) and "cause" in result.lines[0]
    key = {"cause": cause_of(claim, scene, method)} if of_causes else {}
    if line := result.line(group=group, **key):
        return line
    raise NotRecomputed("nobody in one of its arms is ever at risk")


def of_one_arm(claim: Claim, scene: TableData, method: Method) -> Expectation:
    """Observed and expected events, and what is made of them, in a test of all arms."""
    sides.require_comparable(claim, scene)
    name, measure = _test(claim, scene, method), claim.measure
    if name not in _WEIGHTED:
        name = "log-rank"
    if name != "log-rank" and measure in (q.OBSERVED, q.EXPECTED):
        name = name if method.ask(_WEIGHTED_COUNTS) else "log-rank"
    own = None if claim.curve.arm is None else scene.group(claim.curve.arm)
    result = _rank_test(name, claim, scene.everyone(method), scene, method)
    lines = [line for line in result.lines if own in (None, line["group"])]
    observed, expected, variance = (
        sum(exact(line[column]) for line in lines)
        for column in ("observed", "expected", "variance")
    )
    excess = observed - expected if own is not None else 0
    return ExpectedValue(
        {
            q.OBSERVED: observed,
            q.EXPECTED: expected,
            q.RANK_SUM: excess,
            q.CHI2_BY_EXPECTED: excess**2 / expected if expected else None,
            q.CHI2_BY_VARIANCE: excess**2 / variance if variance else None,
        }[measure]
    )

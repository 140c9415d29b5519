"""Recompute tests between arms: the log-rank test and its kin, Gray's, and those of Cox's model."""

from fractions import Fraction
from functools import cache

from kmcheck.audit.evidence.data.sample import OptionValues, PooledGroups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values import differences, hazard_ratios
from kmcheck.audit.evidence.data.values.compared_arms import (
    ComparedPair,
    arm_of,
    groups_in_model,
    pair_of,
    require_comparable,
    strata_of,
)
from kmcheck.audit.evidence.data.values.curves import cause_of
from kmcheck.audit.evidence.data.values.p_value_tails import as_sided, better_first
from kmcheck.audit.evidence.data.values.reference_options import required, z_for
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceTable
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.audit.selecting.arms import GroupLabel
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Stated
from kmcheck.model.programs import program_named

COX_TESTS = {
    "wald": "the Wald test of Cox's model",
    "likelihood-ratio": "the likelihood-ratio test of Cox's model",
    "score": "the score test of Cox's model",
}
_RANK_TESTS = {
    "log-rank": "the log-rank test",
    "gehan": "the Gehan–Breslow (Wilcoxon) test",
    "tarone-ware": "the Tarone–Ware test",
    "peto": "the Peto test",
    "modified-peto": "the modified Peto test",
    "fleming-harrington": "the Fleming–Harrington test",
}
_OFTEN_CONFUSED = COX_TESTS | _RANK_TESTS  # Any of these is tried as the cause of a wrong test.
_ALL_TESTS = _OFTEN_CONFUSED | {
    "rates": "the test of the difference in rates",
    "gray": "Gray's test",
    "trend": "the log-rank test for trend",
}
_COUNTS_ARE_WEIGHTED = Question(
    "weighted counts",
    {True: "weighted observed and expected events", False: "unweighted counts, as in Stata"},
)
# Programs differ in whose O − E they sign a z by, and none says which.
_SIGN_OF_Z = Question("sign", {1: "a statistic of the arm", -1: "a statistic of the reference"})
_PETO_IS_FLEMING_HARRINGTON = Question(
    "peto", {False: "Peto's weights as in SAS", True: "Peto's weights as in R"}
)


def comparison_test(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute a test's statistic, degrees of freedom or p-value, alone or beside a ratio."""
    require_comparable(claim, table)
    test = _which_test(claim, table, method)
    if test == "rates":
        return differences.difference(claim, table, method)
    if test == "wald" and (claim.measure is not q.TEST or arm_of(claim, table) is not None):
        return hazard_ratios.hazard_ratio(claim, table, method)
    arm, groups = _tested_groups(claim, table, method)
    if test in COX_TESTS:
        return _test_of_cox_model(test, claim, groups, table, method)
    if test == "gray":
        sample, cause = cause_of(claim, table, method)
        tests = sample.result(
            "gray_test", groups, method, {}, strata_of(claim, table, method, "tests")
        )
        row = required(tests.row(group=arm, cause=cause))
    else:
        row = required(_rank_test(test, claim, groups, table, method).row(group=arm))
    if claim.part == "p_value":
        others = [group for group in groups or table.sample.groups if group != arm]
        excess = row.real("score" if test == "gray" else "z")
        has_direction = len(others) == 1 and test != "trend"
        ranking = better_first(ComparedPair(arm, others[0]), excess) if has_direction else None
        return ExpectedValue(as_sided(row.real("p_value"), ranking, claim, table, method))
    if claim.part == "z" and test != "gray" and (z := row.real("z")) is not None:
        return ExpectedValue(z * method.ask(_SIGN_OF_Z))
    if claim.part == "df" and test == "trend":
        return ExpectedValue(1)
    return ExpectedValue(row.number(claim.part)) if claim.part in ("chi2", "df") else NO_SUCH_PART


def term_of_one_arm(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute an arm's observed or expected events, or what a test of all arms makes of them."""
    require_comparable(claim, table)
    test, is_count = _which_test(claim, table, method), claim.measure in (q.OBSERVED, q.EXPECTED)
    if test not in _RANK_TESTS:
        test = "log-rank"
    if test != "log-rank" and is_count and not method.ask(_COUNTS_ARE_WEIGHTED):
        test = "log-rank"
    arm = None if claim.curve.arm is None else table.group(claim.curve.arm)
    result = _rank_test(test, claim, table.everyone(method), table, method)
    rows = [row for row in result.rows if arm in (None, row["group"])]
    observed, expected, variance = (
        sum((row.exactly(column) for row in rows), Fraction(0))
        for column in ("observed", "expected", "variance")
    )
    excess = Fraction(0) if arm is None else observed - expected
    values = {
        q.OBSERVED: observed,
        q.EXPECTED: expected,
        q.RANK_SUM: excess,
        q.CHI2_BY_EXPECTED: excess**2 / expected if expected else None,
        q.CHI2_BY_VARIANCE: excess**2 / variance if variance else None,
    }
    return ExpectedValue(values[claim.measure])


def _which_test(claim: Claim, table: TableData, method: Method) -> str:
    """A named test binds. An unnamed one may be any that such a table would hold."""
    stated = claim.stated
    named = stated.test or ("fleming-harrington" if stated.rho else None)
    if named not in (None, *_ALL_TESTS):
        raise NotRecomputed("kmcheck does not have this test")
    return method.ask(_named_test(named) if named else _unnamed_test(*_likely_tests(claim, table)))


def _likely_tests(claim: Claim, table: TableData) -> list[str]:
    if claim.measure in hazard_ratios.MEASURES:  # "HR 0.62 (0.45, 0.86), p = 0.004".
        return ["wald"] if claim.stated.model else ["wald", "log-rank", "likelihood-ratio", "score"]
    if claim.key.time is not None:  # A p-value in the row "Survival at 12 months".
        return ["log-rank", "rates"]
    if q.HAZARD_RATIO in table.measures:
        return ["log-rank", *COX_TESTS]
    if q.INCIDENCE in table.measures:
        return ["gray", "log-rank"]
    if program_named(claim.stated.program).printouts.unnamed_test_is_log_rank:
        return ["log-rank"]
    return list(_RANK_TESTS)


@cache
def _named_test(test: str) -> Question[str]:
    return stated_or_one_of("test", test, _OFTEN_CONFUSED | {test: _ALL_TESTS[test]}, "it is {}")


@cache
def _unnamed_test(*likely: str) -> Question[str]:
    answers = {test: _ALL_TESTS[test] for test in likely}
    faults = {test: f"it is {name}" for test, name in _OFTEN_CONFUSED.items() if test not in likely}
    return Question(("test", *likely), answers, faults, always_told=True)


def _tested_groups(
    claim: Claim, table: TableData, method: Method
) -> tuple[GroupLabel, PooledGroups]:
    """Return the group that a signed statistic is of, and all the groups in the test."""
    groups, arm = table.sample.groups, arm_of(claim, table)
    if len(groups) == 2:
        return groups[-1] if arm is None else arm, ()
    if arm is None and claim.measure is q.TEST and not claim.curve.unsure:
        tested = () if claim.stated.model else table.everyone(method)
        return (tested or groups)[-1], tested
    pair = pair_of(claim, table, method, "tests")
    return pair.arm, groups_in_model(pair, claim, table, method, "tests")


def _test_of_cox_model(
    test: str, claim: Claim, groups: PooledGroups, table: TableData, method: Method
) -> Expectation:
    """Recompute a test that all arms of the model have one hazard."""
    if test == "wald" and (claim.stated.robust or table.sample.has_fractional_weights):
        raise NotRecomputed("it may be a robust test, which kmcheck has only beside its ratio")
    model = hazard_ratios.model_options(claim.stated, table, method)
    options: OptionValues = {"ties": model.get("ties", "efron"), "z": z_for(claim, method)}
    strata = strata_of(claim, table, method, "tests")
    row, *other_arms = table.sample.result("hazard_ratio", groups, method, options, strata).rows
    column = "df" if claim.part == "df" else f"{test.replace('-', '_')}_{claim.part}"
    if column not in row:
        return NO_SUCH_PART
    value = row.real(column)
    if value is None and claim.printed.value is not None:
        return str(row["reason"] or NO_SUCH_PART)
    if claim.part == "p_value":
        pair = ComparedPair(row.label("group"), row.label("reference"))
        ranking = None if other_arms else better_first(pair, row.real("log_ratio"))
        value = as_sided(value, ranking, claim, table, method)
    return hazard_ratios.expected_of_fit(value, claim.stated)


def _rank_test(
    test: str, claim: Claim, groups: PooledGroups, table: TableData, method: Method
) -> ReferenceTable:
    strata = strata_of(claim, table, method, "tests")
    estimator = "log_rank_trend" if test == "trend" else "log_rank"
    options = _weights(test, claim.stated, method) if estimator == "log_rank" else {}
    return table.sample.result(estimator, groups, method, options, strata)


def _weights(test: str, stated: Stated, method: Method) -> OptionValues:
    is_ambiguous = program_named(stated.program).printouts.peto_may_be_fleming_harrington
    if test == "peto" and is_ambiguous and method.ask(_PETO_IS_FLEMING_HARRINGTON):
        test = "fleming-harrington"
    if test != "fleming-harrington":
        return {} if test == "log-rank" else {"weights": test}
    rho = Fraction(1) if stated.rho is None else stated.rho
    return {"weights": test, "rho": rho, "gamma": stated.gamma or 0}

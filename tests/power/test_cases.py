"""The edge and invalid cases hold, and cover every rule and every convention."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.reading.cases import read_cases

ROOT = Path(__file__).parents[2]
RULES = re.findall(r"^- \*\*([A-Z]+-\d+)\*\*", (ROOT / "docs/specification.md").read_text(), re.M)
CASES = read_cases([ROOT / "cases/edge", ROOT / "cases/invalid"])
CHECKS = [(case, check) for case in CASES for check in case.checks]


def verdicts(case):
    return {cell.verdict for table in audit_case(case) for cell in table.cells}


@pytest.mark.parametrize("case", CASES, ids=lambda case: Path(case.file).stem)
def test_reference_reproduces(case):
    assert verdicts(case) == {"reproduced"}


def test_every_rule_has_a_check_with_an_expectation():
    cited = {rule for _, check in CHECKS if check.rows or check.invalid for rule in check.rules}
    assert set(RULES) - cited == {"RISK-10", "RISK-11"}  # A case has no containers, and no state.
    assert cited <= set(RULES)


def test_every_check_cites_a_rule():
    assert [(case.id, check.name) for case, check in CHECKS if not check.rules] == []


def test_every_estimator_has_expected_values():
    assert {check.estimator for _, check in CHECKS if check.rows} == set(ESTIMATORS)


def test_every_rule_that_is_cited_exists():
    families = "|".join({rule.partition("-")[0] for rule in RULES})
    unknown = [
        (str(path), rule)
        for folder in ("src", "reference_impl", "cases", "docs")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".R", ".yaml", ".md", ".html")
        for rule in re.findall(rf"\b(?:{families})-\d+\b", path.read_text())
        if rule not in RULES
    ]
    assert unknown == []


@pytest.mark.parametrize(
    ("name", "choice"),
    [(name, choice) for name, known in CONVENTIONS.items() for choice in known.choices],
)
def test_a_check_separates_the_choice_from_its_siblings(name, choice):
    def holds(case, check, under):
        changed = replace(check, conventions=check.conventions | {name: under})
        return verdicts(replace(case, checks=(changed,))) == {"reproduced"}

    assert [choice] in [
        [under for under in CONVENTIONS[name].choices if holds(case, check, under)]
        for case, check in CHECKS
        if Path(case.file).name.startswith("conventions-") and check.conventions.get(name) == choice
    ]

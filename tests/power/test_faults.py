"""No seeded fault passes, although the runner is free to infer any profile."""

import re
from operator import attrgetter

import pytest

from power.effort import studies_except
from power.faults import FAULTS
from power.floats.offered import MODULES, function_for
from power.judging import judge, outcomes, with_verdict

LABEL = attrgetter("label")
# The quick tests take every fault that names its cause, and every twelfth of the others.
SAMPLE = [*(fault for fault in FAULTS if fault.cause), *FAULTS[::12]]
WHOLE_RUNS = [fault for fault in FAULTS if fault.name in ("limits-swapped", "factor-left-out")]


@pytest.mark.parametrize("fault", studies_except(SAMPLE, FAULTS, LABEL))
def test_fault_is_caught(fault, monkeypatch):
    fault.seed(monkeypatch)
    record = judge(fault.estimator, function_for(fault.estimator), fail_fast=True)
    # An `error` would not do: a mistyped edit that only crashes proves nothing.
    failures = with_verdict(record, "fail")
    assert failures, (record["summary"], with_verdict(record, "error"))
    if fault.cause:
        assert re.search(fault.cause, failures[0]["cause"] or "unknown"), failures[0]


@pytest.mark.parametrize("fault", studies_except(WHOLE_RUNS, FAULTS, LABEL))
def test_fault_gets_its_verdict_and_diagnosis_from_a_default_run(fault, monkeypatch):
    fault.seed(monkeypatch)
    record = judge(fault.estimator, function_for(fault.estimator))
    assert not record["ok"]
    assert with_verdict(record, "fail")
    assert all(result["findings"] for result in with_verdict(record, "fail", "error"))
    if fault.cause:
        causes = [finding["cause"] or "unknown" for finding in record["findings"]]
        assert any(re.search(fault.cause, cause) for cause in causes), causes


def test_every_estimator_has_faults():
    assert {fault.estimator for fault in FAULTS} == set(MODULES)


@pytest.mark.study
def test_the_quick_part_of_the_suite_catches_most_faults():
    missed = []
    for fault in FAULTS:
        with pytest.MonkeyPatch.context() as monkeypatch:
            fault.seed(monkeypatch)
            function = function_for(fault.estimator)
            found, _ = outcomes(fault.estimator, function, quick=True, fail_fast=True)
        if not any(outcome.verdict == "fail" for outcome in found):
            missed.append(fault.label)
    print(len(missed), missed)
    assert len(missed) <= len(FAULTS) / 10, missed

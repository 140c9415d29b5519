"""No seeded fault passes, although the runner is free to infer any profile."""

import re

import pytest

from power.faults import FAULTS
from power.floats.offered import MODULES, function_for
from power.judging import judge, with_verdict


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault.label)
def test_fault_is_caught(fault, monkeypatch):
    fault.seed(monkeypatch)
    record = judge(fault.estimator, function_for(fault.estimator), fail_fast=True)
    # An `error` would not do: a mistyped edit that only crashes proves nothing.
    failures = with_verdict(record, "fail")
    assert failures, (record["summary"], with_verdict(record, "error"))
    if fault.cause:
        assert re.search(fault.cause, failures[0]["cause"] or "unknown"), failures[0]


def default_run_params():
    """Every fault is a study. The quick tests take the first of each of a few estimators."""
    quick = {"kaplan_meier", "mean_to_last_event"}
    for fault in FAULTS:
        marks = () if fault.estimator in quick else pytest.mark.study
        quick.discard(fault.estimator)
        yield pytest.param(fault, marks=marks, id=fault.label)


@pytest.mark.parametrize("fault", [*default_run_params()])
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

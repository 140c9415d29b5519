"""A run that compared too little, or not what was required, is no pass."""

import pytest

import kmcheck
from support.checking import FEW, PLAIN, checked, on_one_case, reference
from support.running import product_limit, run, verdicts

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_what_has_no_answer_cannot_be_required():
    record = kmcheck.run_checks("reference", only="edge/ratio-*", require="edge/ratio-*")
    assert "unsupported" in verdicts(record).values()
    assert record["ok"]


def test_a_required_check_that_is_not_offered_fails_the_run():
    record = kmcheck.run_checks(
        lambda time, event: reference("kaplan_meier", {"time": time, "event": event}),
        only="documents",
        require="documents/aids-figure-2",
    )
    assert record["implementations"][0]["not_run"]
    assert not record["ok"]


def test_rejecting_only_what_is_invalid_checks_nothing():
    def idle(time, event):
        raise ValueError if None in time else NotImplementedError

    with pytest.raises(kmcheck.KmcheckError, match="nothing was checked"):
        checked(idle, only=(PLAIN, "invalid/time-missing"))


def test_a_result_beyond_floats_is_not_checked(tmp_path):
    def kaplan_meier(time, event, weight):
        return product_limit(time, event)

    data = {"time": [1, 2], "event": [1, 1], "weight": [1e308, 1e308]}
    with pytest.raises(kmcheck.KmcheckError, match="nothing was checked"):
        on_one_case(tmp_path, kaplan_meier, data)


def test_a_misspelt_estimate_is_no_pass():
    source = """
def kaplan_meier(time, event):
    times = sorted(set(time))
    at_risk = [sum(one >= t for one in time) for t in times]
    return {"time": times, "at_risk": at_risk, "survivl": [0.5] * len(times)}
"""
    result = run(source, *FEW)
    assert result.exit_code == 2
    assert "survivl, and no survival" in result.output

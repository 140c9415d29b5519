"""Any difference from a baseline fails the run."""

from pathlib import Path

import pytest

from support.baselines import BOTH, CASE, ROUNDING, gate
from support.running import RIGHT

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("0.5, 0.25", "0.4, 0.25", "NEW   mine  Kaplan–Meier: wrong survival"),
        ('"time": [2]', '"time": [3]', "until a later event: right; was left"),
        ("def quantiles", "def other", "NO LONGER CHECKED mine  it does not offer quantiles"),
        ('"failure"', '"other"', "kaplan_meier column failure is not given"),
    ],
)
def test_a_baseline_fails_on_each_kind_of_change(old, new, told):
    Path("four.yaml").write_text(CASE)
    assert gate(BOTH, "--update-baseline").exit_code == 0
    changed = gate(BOTH.replace(old, new))
    assert changed.exit_code == 1
    assert told in changed.stdout


def test_fail_fast_goes_on_past_a_known_failure():
    Path("four.yaml").write_text(CASE)
    known = BOTH.replace('"time": [2]', '"time": [9]')
    gate(known, "--update-baseline")
    assert gate(known, "--fail-fast").exit_code == 0
    second = gate(known.replace("0.5, 0.25", "0.4, 0.25"), "--fail-fast")
    assert second.exit_code == 1
    assert "CHANGED mine  Kaplan–Meier: wrong survival" in second.stdout
    assert gate(known.replace('"failure"', '"other"'), "--fail-fast").exit_code == 1


def test_a_known_failure_hides_no_inputs_that_are_now_declined():
    groups = "event: [1, 1, 1, 1], group: [a, a, a, b]"
    Path("four.yaml").write_text(CASE.replace("event: [1, 1, 1, 1]", groups).split("    col")[0])
    known = RIGHT.replace(*ROUNDING)
    gate(known, "--update-baseline")
    declining = "    if len(time) == 1:\n        raise NotImplementedError\n    table ="
    lost = gate(known.replace("    table =", declining))
    assert lost.exit_code == 1
    assert "was checked on 2 inputs; now on 1" in lost.stdout


def test_a_strict_gate_fails_on_a_convention_that_the_baseline_does_not_pin():
    Path("four.yaml").write_text(CASE)
    gate(BOTH.replace("def quantiles", "def other"), "--update-baseline")
    assert gate(BOTH).exit_code == 0
    assert "undeclared quantile_plateau" in gate(BOTH, "--strict").stdout
    gate(BOTH, "--update-baseline")
    assert gate(BOTH, "--strict").exit_code == 0


def test_a_stale_entry_fails():
    Path("four.yaml").write_text(CASE)
    gate(BOTH, "--update-baseline")
    Path("four.yaml").write_text(
        CASE.replace("  - estimator: quantiles\n    options: {p: [0.5]}\n", "")
    )
    assert "no longer exist\n      four/quantiles/estimate" in gate(BOTH).stdout

"""The report lists each cause of a change once."""

import re
from pathlib import Path

import pytest
import yaml

from support.running import RIGHT, STRICT_RISK_SET, on_few_rows, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")

SMALL = ("--depth", 3, "--examples", 1, "--baseline", "km.yaml")
ROUNDED = RIGHT.replace("append(survival)", "append(round(survival, 3))")


def gated(source, *arguments):
    return run(on_few_rows(source), *SMALL, *arguments)


def headings(result):
    return re.findall(r"^(?!KNOWN)([A-Z ]{3,}?) +mine", result.stdout, re.MULTILINE)


def test_a_fix_is_one_entry_with_its_input_and_an_update_says_what_it_accepted():
    gated(STRICT_RISK_SET, "--update-baseline")
    fixed = gated(RIGHT)
    assert (fixed.exit_code, headings(fixed)) == (1, ["FIXED"])
    assert "input: time 1 2; event 1 0" in fixed.stdout
    assert "Accepted: 1 fixed" in gated(RIGHT, "--update-baseline").stdout


def test_declining_the_inputs_that_failed_is_no_fix():
    gated(STRICT_RISK_SET, "--update-baseline")
    header = "def kaplan_meier(time, event):\n"
    declining = RIGHT.replace(header, f"{header}    if len(time) == 1: raise NotImplementedError\n")
    assert "NO LONGER CHECKED" in headings(gated(declining))


def test_a_regression_is_one_entry():
    gated(RIGHT, "--update-baseline")
    worse = gated(ROUNDED)
    assert (worse.exit_code, headings(worse)) == (1, ["NEW"])


def test_a_finding_that_its_keeper_calls_a_difference_is_no_defect():
    gated(ROUNDED, "--update-baseline")
    assert "with 1 defect" in gated(ROUNDED).stdout
    baseline = yaml.safe_load(Path("km.yaml").read_text(encoding="utf-8"))
    for name, known in baseline["implementations"]["mine"]["known"].items():
        known |= {"class": "difference", "reason": "documented"} if name != "invalid-input" else {}
    Path("km.yaml").write_text(yaml.safe_dump(baseline), encoding="utf-8")
    again = gated(ROUNDED)
    assert again.exit_code == 0
    assert "1 defect" not in again.stdout

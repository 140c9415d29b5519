"""An update of a baseline loses nothing that its keeper wrote."""

from pathlib import Path

import pytest
import yaml

from support.baselines import BOTH, CASE, gate
from support.running import RIGHT, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_a_baseline_holds_a_check_with_a_comma_in_its_name():
    named = "  - {estimator: kaplan_meier, name: 'a, 5%2C', invariant: row-order}\n"
    Path("four.yaml").write_text(CASE + named)
    assert gate(RIGHT, "--update-baseline").exit_code == 0


def test_an_update_from_other_cases_wipes_out_no_known_failures():
    Path("four.yaml").write_text(CASE)
    Path("other.yaml").write_text(CASE)
    gate(BOTH.replace("0.5, 0.25", "0.4, 0.25"), "--update-baseline")
    before = Path("b.yaml").read_text()
    refused = run(BOTH, "other.yaml", "--baseline", "b.yaml", "--update-baseline")
    assert refused.exit_code == 2
    assert "holds none of these checks" in refused.stderr
    assert Path("b.yaml").read_text() == before


def test_an_update_keeps_reasons():
    Path("four.yaml").write_text(CASE)
    gate(BOTH.replace("0.5, 0.25", "0.4, 0.25"), "--update-baseline")
    baseline = Path("b.yaml")
    assert "got 0.4, expected 0.5" in baseline.read_text()
    baseline.write_text(baseline.read_text().replace("reason: ''", "reason: Ticket 12"))
    assert gate(BOTH.replace("0.5, 0.25", "0.3, 0.25"), "--update-baseline").exit_code == 0
    [known] = yaml.safe_load(baseline.read_text())["implementations"]["mine"]["known"].values()
    assert known["reason"] == "Ticket 12"
    assert "got 0.3" in known["wrong"]

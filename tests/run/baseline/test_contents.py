"""A baseline holds for its own settings and names, and replays what it stored."""

import json
from pathlib import Path

import pytest
import yaml

from support.baselines import BOTH, CASE, gate
from support.running import RIGHT, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_a_stored_counterexample_is_replayed_whatever_hypothesis_draws():
    name = "invariant/kaplan_meier/ends-at-zero/plain"
    source = RIGHT.replace("append(survival)", "append(survival if now != 77 else 0.5)")
    stored = {"data": {"time": [77], "event": [1]}, "options": {}}
    failure = {"verdict": "fail", "wrong": "survival at 77: got 0.25", "input": json.dumps(stored)}
    part = {"version": "", "profile": {}, "columns": {}, "checked": {}}
    part["known"] = [{"cause": "unknown", "failures": {name: failure}}]
    settings = {"suite": 1, "seed": 0, "examples": 1, "depth": 2}
    document = {"format": 1, "settings": settings, "implementations": {"mine": part}}
    Path("b.yaml").write_text(yaml.safe_dump(document))
    assert (
        "survival at time 77: got 0.5" in run(source, "--baseline", "b.yaml", "--only", name).stdout
    )


def test_a_baseline_for_other_settings_or_another_name_is_refused():
    Path("four.yaml").write_text(CASE)
    gate(BOTH, "--update-baseline")
    assert "was made with --seed 0, not 1" in gate(BOTH, "--seed", 1).stderr
    assert "has nothing on renamed" in gate(BOTH + "NAME = 'renamed'").stderr

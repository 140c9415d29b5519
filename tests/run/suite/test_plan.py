"""The suite has every family of check, and its settings decide its inputs."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.mistakes import MISTAKES
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite import plan
from kmcheck.run.suite.plan import all_check_groups
from support.checking import checked
from support.running import (
    RIGHT,
    product_limit,
    run,
)

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_ids_are_unique():
    ids = [
        name for check_group in all_check_groups(RunSettings()) for name in check_group.result_ids()
    ]
    assert len(ids) == len(set(ids))
    assert len({fault.name for fault in MISTAKES}) == len(MISTAKES)


def test_every_estimator_gets_every_family_of_check():
    found = {
        (check_group.estimator.name, check_group.family)
        for check_group in all_check_groups(RunSettings())
    }
    families = ("case", "exhaustive", "random", "invariant")
    assert found >= {(name, family) for name in OFFERED for family in families}
    assert ("log_rank", "combination") in found


def test_the_seed_decides_the_inputs():
    def sent(seed):
        inputs = []

        def recording(time, event):
            inputs.append((time, event))
            return product_limit(time, event)

        checked(
            recording,
            only=("random/kaplan_meier/plain", "invariant/kaplan_meier/row-order"),
            seed=seed,
        )
        return json.dumps(inputs)

    assert sent(1) == sent(1) != sent(2)


def test_exploring_tries_inputs_beyond_the_pinned_ones():
    def judged(*flags):
        only = ("--only", "invariant/kaplan_meier/row-order/plain", "--out", "out")
        assert run(RIGHT, *only, *flags).exit_code == 0
        record = json.loads(Path("out/report.json").read_text(encoding="utf-8"))
        return record["implementations"][0]["results"][0]["inputs"]

    assert judged("--explore", 20) >= judged() + 20
    assert "no baseline pins" in run(RIGHT, "--explore", 1, "--update-baseline").stderr


def test_a_pinned_suite_leaves_out_later_checks(monkeypatch):
    check_groups = plan.all_check_groups(plan.RunSettings())
    later = [
        replace(check_group, since=2) if "time-zero" in check_group.id else check_group
        for check_group in check_groups
    ]
    monkeypatch.setattr(plan, "_shipped", lambda *settings: later)
    blind = RIGHT.replace("if e}", "if e and t}")
    only = ("--only", "edge/time-zero/*", "--only", "edge/one-subject")
    assert run(blind, *only, "--suite", 2).exit_code == 1
    assert "matches no check" in run(blind, *only, "--suite", 1).stderr

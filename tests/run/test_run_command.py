"""`kmcheck run` as a maintainer meets it: reports, reruns and baselines."""

import json
import os
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from junitparser import JUnitXml

from kmcheck.run.record.findings import WRITTEN_BY_A_RUN
from kmcheck.run.suite import plan
from support.running import RIGHT, STRICT_RISK_SET, kmcheck_command, run

ROUNDING = ("append(survival)", "append(round(survival, 3))")
SMALL = ("--depth", 3, "--examples", 1)


def failed_tests():
    cases = [case for suite in JUnitXml.fromfile("kmcheck-out/junit.xml") for case in suite]
    assert cases
    root = ElementTree.parse("kmcheck-out/junit.xml").getroot()
    assert root.attrib.keys() <= {"name", "time", "tests", "failures", "errors"}  # junit-10.xsd
    return [case.name for case in cases if not case.is_passed and not case.is_skipped]


def test_from_a_first_bug_through_a_baseline_to_a_second():
    assert run(RIGHT, *SMALL).exit_code == 0
    assert failed_tests() == []

    failing = run(STRICT_RISK_SET, *SMALL)
    assert failing.exit_code == 1
    assert failing.stdout.count("likely cause:") == 1
    assert "time > t for time >= t" in failing.stdout
    assert "exhaustive/kaplan_meier/plain/estimate" in failed_tests()
    rerun = failing.stdout.split("rerun: kmcheck ")[1].splitlines()[0]
    again = kmcheck_command(*shlex.split(rerun))
    assert again.exit_code == 1
    assert "time > t for time >= t" in again.stdout

    assert run(STRICT_RISK_SET, *SMALL, "--baseline", "b.yaml", "--update-baseline").exit_code == 0
    assert run(STRICT_RISK_SET, "--baseline", "b.yaml").exit_code == 0
    assert failed_tests() == []

    second = run(STRICT_RISK_SET.replace(*ROUNDING), "--baseline", "b.yaml")
    assert second.exit_code == 1
    assert "differs from its baseline" in second.stdout

    mended = run(RIGHT, "--baseline", "b.yaml")
    assert mended.exit_code == 1
    assert "differs from its baseline: 1 fixed" in mended.stdout
    assert not list(Path("kmcheck-out/counterexamples/mine").iterdir())
    assert kmcheck_command(*shlex.split(rerun.replace("kmcheck-out", "gone"))).exit_code == 2


CASE = """\
format: 1
title: Four subjects
source: Derived from the rules
data: {time: [1, 2, 3, 4], event: [1, 1, 1, 1]}
checks:
  - estimator: quantiles
    options: {p: [0.5]}
  - estimator: kaplan_meier
    columns: [time, survival]
    rows: [[2, 1/2]]
"""
BOTH = """
def kaplan_meier(time, event):
    return {"time": time, "survival": [0.75, 0.5, 0.25, 0], "failure": [0.25, 0.5, 0.75, 1]}

def quantiles(time, event, p):
    return {"p": p, "time": [2]}
"""


def gate(source, *arguments):
    return run(source, "four.yaml", "--baseline", "b.yaml", *arguments)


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


def test_a_run_that_was_cut_short_removes_no_counterexample():
    earlier = Path("kmcheck-out/counterexamples/mine/earlier.yaml")
    earlier.parent.mkdir(parents=True)
    earlier.write_text(WRITTEN_BY_A_RUN)
    assert run(STRICT_RISK_SET, *SMALL, "--fail-fast").exit_code == 1
    assert earlier.exists()


def test_a_stale_entry_fails():
    Path("four.yaml").write_text(CASE)
    gate(BOTH, "--update-baseline")
    Path("four.yaml").write_text(
        CASE.replace("  - estimator: quantiles\n    options: {p: [0.5]}\n", "")
    )
    assert "no longer exist\n      four/quantiles/estimate" in gate(BOTH).stdout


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


def test_a_wrong_number_in_a_users_case_fails():
    Path("four.yaml").write_text(CASE.replace("1/2", "0.6"))
    result = run(BOTH, "four.yaml")
    assert result.exit_code == 1
    assert "the case has 0.6 for survival at time 2, and the reference 0.5" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["--only", "nothing"], "--only nothing matches no check"),
        (["--convention", "after_last"], "NAME=VALUE"),
        (["--convention", "after_lost=carried"], "did you mean after_last?"),
        (["--convention", "kaplan_meier.ci=wide"], "is one of log-log"),
        (["--timeout", "nan"], "timeout is above 0"),
        (["--python", "python3"], "--python needs an --impl"),
        (["--suite", "99"], "has suites 1 to"),
        (["missing.yaml"], "missing.yaml"),
        (["--baseline", "missing.yaml"], "make it with --update-baseline"),
        (["--baseline", "four.yaml", "--update-baseline"], "four.yaml: line 2, column 1"),
        (["--update-baseline", "--only", "edge"], "needs a whole run"),
        (["four.yaml", "--out", "four.yaml"], "cannot be written"),
    ],
)
def test_bad_input_gets_one_message(arguments, told):
    Path("four.yaml").write_text(CASE)
    result = kmcheck_command("run", *arguments)
    assert result.exit_code == 2
    assert told in result.stderr
    assert result.stderr.count("\n") == 1
    assert Path("four.yaml").read_text() == CASE


def test_a_baseline_for_other_settings_or_another_name_is_refused():
    Path("four.yaml").write_text(CASE)
    gate(BOTH, "--update-baseline")
    assert "was made with --seed 0, not 1" in gate(BOTH, "--seed", 1).stderr
    assert "has nothing on renamed" in gate(BOTH + "NAME = 'renamed'").stderr


def test_a_program_that_supports_nothing_exits_2():
    hello = json.dumps({"protocol": 1, "name": "idle", "estimators": {}})
    program = shlex.join([sys.executable, "-c", f"input(); print({hello!r}, flush=True); input()"])
    result = kmcheck_command("run", "--cmd", program, "--update-baseline")
    assert result.exit_code == 2
    assert "nothing was checked" in result.stderr
    assert failed_tests() == ["anything-checked"]
    assert not Path("kmcheck-baseline.yaml").exists()


def test_users_text_stays_text_in_every_report():
    hostile = "<b>|`x`\x1b[31m\x00]]></testsuite>"
    source = (
        f"NAME = {hostile!r}\ndef kaplan_meier(time, event):\n    raise KeyError(NAME + '\\n```')"
    )
    Path("four.yaml").write_text(CASE)
    result = run(source, "four.yaml", "--out", "kmcheck-out")
    markdown = Path("kmcheck-out/report.md").read_text(encoding="utf-8")
    assert result.exit_code == 1
    assert failed_tests()
    assert not {"\x1b", "\x00"} & set(result.stdout + markdown)
    assert r"**\<b\>\|\`x\`" in markdown
    assert "````text" in markdown


def test_the_same_seed_gives_the_same_files_in_another_process():
    Path("mine.py").write_text(STRICT_RISK_SET)
    only = ["--only", "invariant/kaplan_meier", "--only", "random/kaplan_meier/plain"]
    reports = []
    for hash_seed in "12":
        command = [sys.executable, "-m", "kmcheck", "run", "--impl", "mine.py", "--out", "o", *only]
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": hash_seed}, capture_output=True)
        reports.append({path: path.read_bytes() for path in Path("o").rglob("*.*")})
    assert reports[0] == reports[1]
    assert Path("o/report.json") in reports[0]
    assert {path.name for path in Path().iterdir()} <= {"mine.py", "o", "__pycache__"}


def test_pytest_gets_an_item_for_each_check():
    Path("four.yaml").write_text(CASE)
    gate(BOTH.replace("0.5, 0.25", "0.4, 0.25"), "--update-baseline")
    Path("test_mine.py").write_text(
        "import pytest\n"
        "from kmcheck.testing import checks\n"
        "ITEMS = checks('mine.py', cases='four.yaml', baseline='b.yaml', in_process=True)\n"
        "@pytest.mark.parametrize('check', ITEMS)\n"
        "def test_conformance(check):\n"
        "    check()\n"
    )

    def outcome():
        command = [sys.executable, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider"]
        environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        return subprocess.run(command, capture_output=True, text=True, env=environment).stdout

    assert "1 passed, 4 skipped, 1 xfailed" in outcome()
    Path("mine.py").write_text(BOTH + "\n")
    mended = outcome()
    assert "1 failed, 1 passed" in mended
    assert "fixed: Kaplan–Meier: wrong survival" in mended


@pytest.mark.parametrize(
    ("topic", "line"),
    [
        ("cases", "documents/aids-figure-2"),
        ("invariants", "episode-splitting  (rule RISK-3)"),
        ("conventions", "after_last: undefined (default), carried"),
        ("estimators", "log_rank: Log-rank test"),
        ("causes", "limits-swapped: lower and upper"),
        ("checks", "exhaustive/kaplan_meier/entry/estimate"),
    ],
)
def test_list(topic, line):
    assert line in kmcheck_command("list", topic).stdout

"""`kmcheck run` as a maintainer meets it: reports, reruns and refusals."""

import json
import shlex
import sys
from pathlib import Path

import pytest

from support.baselines import BOTH, CASE, ROUNDING, SMALL, failed_tests
from support.running import RIGHT, STRICT_RISK_SET, kmcheck_command, on_few_rows, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_from_a_first_bug_through_a_baseline_to_a_second():
    right, wrong = on_few_rows(RIGHT), on_few_rows(STRICT_RISK_SET)
    assert run(right, *SMALL).exit_code == 0
    assert failed_tests() == []

    failing = run(wrong, *SMALL)
    assert failing.exit_code == 1
    assert failing.stdout.count("likely cause:") == 1
    assert "time > t for time >= t" in failing.stdout
    assert "exhaustive/kaplan_meier/plain/estimate" in failed_tests()
    rerun = failing.stdout.split("rerun: kmcheck ")[1].splitlines()[0]
    again = kmcheck_command(*shlex.split(rerun))
    assert again.exit_code == 1
    assert "time > t for time >= t" in again.stdout

    assert run(wrong, *SMALL, "--baseline", "b.yaml", "--update-baseline").exit_code == 0
    assert run(wrong, "--baseline", "b.yaml").exit_code == 0
    assert failed_tests() == []

    second = run(wrong.replace(*ROUNDING), "--baseline", "b.yaml")
    assert second.exit_code == 1
    assert "differs from its baseline" in second.stdout

    mended = run(right, "--baseline", "b.yaml")
    assert mended.exit_code == 1
    assert "differs from its baseline: 1 fixed" in mended.stdout
    assert not list(Path("kmcheck-out/counterexamples/mine").iterdir())
    assert kmcheck_command(*shlex.split(rerun.replace("kmcheck-out", "gone"))).exit_code == 2


def test_leaving_the_debugger_ends_the_run_without_a_verdict():
    leaving = "import bdb\ndef kaplan_meier(time, event):\n    raise bdb.BdbQuit"
    result = run(leaving, "--in-process", "--only", "documents")
    assert (result.exit_code, result.output) == (130, "kmcheck: interrupted\n")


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
        (["four.yaml", "--out", "four.yaml"], "four.yaml: is a file"),
        (["four.yaml", "--out", "four.yaml/below"], "cannot be written"),
    ],
)
def test_bad_input_gets_one_message(arguments, told):
    Path("four.yaml").write_text(CASE)
    result = kmcheck_command("run", *arguments)
    assert result.exit_code == 2
    assert told in result.stderr
    assert result.stderr.count("\n") == 1
    assert Path("four.yaml").read_text() == CASE


def test_a_program_that_supports_nothing_exits_2():
    hello = json.dumps({"protocol": 1, "name": "idle", "estimators": {}})
    program = shlex.join([sys.executable, "-c", f"input(); print({hello!r}, flush=True); input()"])
    result = kmcheck_command("run", "--cmd", program, "--update-baseline")
    assert result.exit_code == 2
    assert "nothing was checked" in result.stderr
    assert failed_tests() == ["anything-checked"]
    assert not Path("kmcheck-baseline.yaml").exists()

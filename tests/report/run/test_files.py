"""The files of a run can be repeated, and hold what users wrote as text."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from kmcheck.run.record.findings import WRITTEN_BY_A_RUN
from support.baselines import CASE, SMALL, failed_tests
from support.running import STRICT_RISK_SET, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_a_run_that_was_cut_short_removes_no_counterexample():
    earlier = Path("kmcheck-out/counterexamples/mine/earlier.yaml")
    earlier.parent.mkdir(parents=True)
    earlier.write_text(WRITTEN_BY_A_RUN)
    assert run(STRICT_RISK_SET, *SMALL, "--fail-fast").exit_code == 1
    assert earlier.exists()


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

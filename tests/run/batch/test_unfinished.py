"""Answers that stop early are not taken for requests that were skipped."""

from pathlib import Path

import pytest

from support.checking import FEW
from support.running import ROOT, kmcheck_command

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_a_batch_whose_job_died_is_no_pass():
    kmcheck_command("requests", "batch", *FEW)
    program = {"__name__": "program"}
    exec((ROOT / "examples" / "batch_program.py").read_text(encoding="utf-8"), program)
    answers = Path("batch/answers.csv")
    program["main"](Path("batch/requests.csv"), answers)
    assert kmcheck_command("run", "--answers", answers, "--out", "out").exit_code == 0
    header, *rows = answers.read_text().splitlines()
    answers.write_text("\n".join([header, *(row for row in rows if int(row.split(",")[0]) < 12)]))
    result = kmcheck_command("run", "--answers", answers, "--out", "out")
    assert result.exit_code == 2
    assert "Did the job die?" in result.output

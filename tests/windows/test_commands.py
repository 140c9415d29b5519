"""The commands on Windows: natively there, and elsewhere under Wine.

KMCHECK_WINDOWS_PYTHON names the folder that .ci/windows-python has filled.
"""

import csv
import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from click.testing import CliRunner

from kmcheck.cli import main
from support.programs import need

pytestmark = pytest.mark.windows

PROJECT = Path(__file__).parents[2]
TRIAL = ["--data", "trial.csv", "--where", "PARAMCD=PFS", "--group", "TRTP", "--unit", "months"]
ONE_CASE = ["--only", "literature/leukaemia-placebo"]
# It starts a child that never ends, which marks that it lives, and then hangs itself.
HANGS = """
import subprocess, sys, time

CHILD = "import time\\nwhile True:\\n    open('alive', 'a').write('.')\\n    time.sleep(0.1)"

def kaplan_meier(time, event):
    subprocess.Popen([sys.executable, "-c", CHILD])
    sys.modules["time"].sleep(600)
"""


@pytest.fixture(scope="module")
def python():
    if os.name == "nt":
        return [sys.executable]
    return [need("wine"), str(Path(os.environ["KMCHECK_WINDOWS_PYTHON"], "python.exe"))]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(PROJECT / "examples", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("WINEDEBUG", "-all")
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)


@pytest.fixture
def kmcheck(python):
    def run(*arguments):
        command = [*python, "-m", "kmcheck", *arguments]
        return subprocess.run(command, input="", capture_output=True, encoding="utf-8", check=False)

    return run


def here(*arguments):
    """The same command on the system that runs the tests."""
    return CliRunner().invoke(main, arguments).stdout


def to_ten_digits(text):
    """Systems differ in the last bit of a logarithm."""
    return json.loads(text, parse_float=lambda number: float(f"{float(number):.10g}"))


def test_a_right_function_passes(kmcheck):
    result = kmcheck("run", "--impl", "ten_lines.py", "--only", "documents", "--out", "out")
    assert (result.returncode, "is right on" in result.stdout) == (0, True), result.stderr


def test_a_wrong_function_fails_with_its_cause_on_two_workers(kmcheck):
    result = kmcheck("run", "--impl", "strict_risk_set.py", *ONE_CASE, "--only", "state", "-j", "2")
    assert (result.returncode, "likely cause" in result.stdout) == (1, True), result.stderr


def test_a_function_that_hangs_is_ended_with_its_child(kmcheck):
    Path("hangs.py").write_text(HANGS)
    result = kmcheck("run", "--impl", "hangs.py", *ONE_CASE, "--timeout", "3", "--fail-fast")
    assert (result.returncode, "no answer within 3 s" in result.stdout) == (1, True), result.stderr
    marks = Path("alive").read_text()
    time.sleep(1)
    assert Path("alive").read_text() == marks != ""


@pytest.mark.parametrize(
    "arguments",
    [
        ["table.txt", *TRIAL],
        ["listing.txt"],
        ["table.pdf"],
        ["table.docx"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_an_audit_gives_the_same_record(kmcheck, arguments):
    shutil.copytree(PROJECT / "tests/audit/printed/2-flextable", ".", dirs_exist_ok=True)
    record = to_ten_digits(kmcheck("audit", "--json", *arguments).stdout)
    expected = to_ten_digits(here("audit", "--json", *arguments))
    assert record | {"versions": None} == expected | {"versions": None}


def test_an_estimate_gives_the_same_table_and_its_signs_survive_a_pipe(kmcheck):
    Path("ages.csv").write_text("time,event,age\n1,1,≥65\n2,0,≥65\n3,1,<65\n", encoding="utf-8")
    arguments = "estimate", "ages.csv", "--group", "age", "--summary"
    assert "≥65" in here(*arguments) == kmcheck(*arguments).stdout
    assert "Kaplan–Meier" in kmcheck("--help").stdout


def test_a_screening_runs_in_workers_and_writes_a_table_for_excel(kmcheck):
    result = kmcheck("audit", "abstract.txt", "landmarks.txt", "--screen", "--out", "out")
    text = Path("out/papers.csv").read_text(encoding="utf-8")
    verdicts = [row["verdict"] for row in csv.DictReader(text.removeprefix("\ufeff").splitlines())]
    assert (result.returncode, text[0], verdicts) == (1, "\ufeff", ["mismatch", "not contradicted"])


def test_a_study_runs_from_its_saved_plan(kmcheck):
    Path("tlf").mkdir()
    shutil.copy("table.txt", "tlf")
    assert kmcheck("audit", "tlf", *TRIAL, "--save-plan", "plan.yaml").returncode == 0
    assert "tlf/table.txt" in Path("plan.yaml").read_text(encoding="utf-8")
    assert kmcheck("audit", "--plan", "plan.yaml", "--strict", "--out", "qc").returncode == 0


@pytest.mark.parametrize(
    "line",
    [
        "list",
        "explain documents/aids-figure-2",
        "snapshot trial.csv --where PARAMCD=PFS --out cases/pfs.yaml",
        "init",
        "requests batch --only documents",
    ],
)
def test_the_other_commands_work(kmcheck, line):
    result = kmcheck(*line.split())
    assert result.returncode == 0, result.stderr


def test_files_on_two_drives_and_commands_for_cmd(python):
    script = (
        "from kmcheck.audit.sources import portable_names as n;"
        "from kmcheck.model.commands import *;"
        r"print(*n([r'X:\a\t.txt', r'Y:\b\t.txt']).values(), command_line(['AGE>=65', 'a b']))"
    )
    done = subprocess.run(
        [*python, "-c", script], input="", capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == 'X:t.txt Y:t.txt "AGE>=65" "a b"'

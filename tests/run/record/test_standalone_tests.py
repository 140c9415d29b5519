"""Each finding comes with a test that fails without kmcheck, and passes once it is mended."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from support.programs import need
from support.running import ROOT, kmcheck_command

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


WITHOUT_KMCHECK = """import runpy, sys
sys.modules["kmcheck"] = None
runpy.run_path(sys.argv[1], run_name="__main__")
"""


def written(*arguments):
    result = kmcheck_command("run", *arguments, "--depth", 3, "--out", "out")
    assert result.exit_code == 1, result.output
    [entry] = json.loads(Path("out/report.json").read_text(encoding="utf-8"))["implementations"]
    file = entry["findings"][0]["test_file"]
    assert file in result.stdout
    return file


def outcome(file):
    command = [need("Rscript")] if file.endswith(".R") else [sys.executable, "-c", WITHOUT_KMCHECK]
    return subprocess.run([*command, file], capture_output=True, text=True)


def test_of_a_function():
    Path("mine.py").write_text((ROOT / "examples/strict_risk_set.py").read_text())
    file = written("--impl", "mine.py", "--only", "exhaustive/kaplan_meier/plain")
    assert outcome(file).stderr.endswith("AssertionError: 0.0\n")
    Path("mine.py").write_text((ROOT / "examples/ten_lines.py").read_text())
    assert outcome(file).returncode == 0


def test_of_a_command():
    need("node")
    assert kmcheck_command("init", "javascript").exit_code == 0
    adapter = Path("kmcheck_adapter.mjs")
    right = adapter.read_text()
    adapter.write_text(right.replace("events + survivors;", "1 + events + survivors;"))
    file = written("--cmd", f"node {adapter}", "--only", "exhaustive/kaplan_meier/plain")
    assert "AssertionError" in outcome(file).stderr
    adapter.write_text(right)
    assert outcome(file).returncode == 0


def test_of_a_crash_in_a_built_in_library():
    file = written("--impl", "scikit-survival", "--only", "exhaustive/aalen_johansen/plain")
    assert "cumulative_incidence_competing_risks(" in Path(file).read_text(encoding="utf-8")
    assert "sksurv/nonparametric.py" in outcome(file).stderr


def test_of_r():
    need("Rscript")
    done = outcome(written("--impl", "r-survival", "--only", "exhaustive/turnbull/plain"))
    assert (done.stdout, "is not TRUE" in done.stderr) == ("[1] 0.3333333\n", True)

"""The wheel holds everything, and the reference stands alone."""

import ast
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from support.running import ROOT

INSTALLED_AS = {
    "src/kmcheck": "kmcheck",
    "reference_impl": "kmcheck/reference_impl",
    "cases": "kmcheck/cases",
}


def test_the_wheel_holds_every_file_and_runs_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in INSTALLED_AS:
        shutil.copytree(
            ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
    (source / "docs").mkdir()
    rules = ("docs/__init__.py", "docs/specification.md")
    for file in ("pyproject.toml", "setup.py", "README.md", *rules):
        shutil.copy(ROOT / file, source / file)
    wanted = {
        Path(target, path.relative_to(source / folder)).as_posix()
        for folder, target in INSTALLED_AS.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    } | {f"kmcheck/{file}" for file in rules}
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert wanted - set(wheel.namelist()) == set()
        wheel.extractall(site)

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert run("-c", "import kmcheck.cases as one; print(one.__file__)").startswith(str(site))
    assert "is right on all" in run("-m", "kmcheck", "run", "--only", "documents")
    assert "No mismatch" in run("-m", "kmcheck", "audit")
    pdf = ROOT / "tests" / "audit" / "printed" / "3-great_tables" / "table.pdf"
    data = ["--data", pdf.with_name("data.csv"), "--group", "TRTP", "--stratum", "REGION"]
    assert "44 recomputed" in run("-m", "kmcheck", "audit", pdf, "--strict", *data)
    figure, patients = ROOT / "examples" / "true-figure.pdf", ROOT / "examples" / "figure.csv"
    data = ["--data", patients, "--group", "arm"]
    assert "26 recomputed" in run("-m", "kmcheck", "audit", figure, "--strict", *data)


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." * node.level + (node.module or "")


def test_the_reference_uses_the_standard_library_alone():
    names = {name for path in (ROOT / "reference_impl").rglob("*.py") for name in imports(path)}
    outside = {name.partition(".")[0] for name in names if name[0] != "."}
    assert "fractions" in outside
    assert outside <= sys.stdlib_module_names


def test_redistribution_finds_its_jumps_without_kaplan_meier():
    for name in ("redistribute_right.py", "self_consistency.py"):
        own = {one for one in imports(ROOT / "reference_impl" / name) if one.startswith(".")}
        assert own == {".arithmetic", ".records"}

"""The checks of a run as pytest items."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from support.baselines import BOTH, CASE, gate
from support.running import RIGHT, STRICT_RISK_SET, on_few_rows, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")

SMALL = ("--depth", 3, "--examples", 1, "--baseline", "km.yaml")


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


def gated(source, *arguments):
    return run(on_few_rows(source), *SMALL, *arguments)


def test_one_fixed_bug_is_one_failure_in_pytest():
    gated(STRICT_RISK_SET, "--update-baseline")
    Path("mine.py").write_text(on_few_rows(RIGHT), encoding="utf-8")
    Path("test_mine.py").write_text(
        "import pytest\nfrom kmcheck.testing import checks\n"
        "@pytest.mark.parametrize('check', checks('mine.py', baseline='km.yaml'))\n"
        "def test_it(check): check()\n"
    )
    done = subprocess.run([sys.executable, "-m", "pytest", "-q"], capture_output=True, text=True)
    summary = done.stdout.splitlines()[-1]
    assert summary.startswith("1 failed")
    assert int(re.search(r"(\d+) skipped", summary)[1]) < 100  # Not one for each of 4,800 checks.

"""Run the standalone test of the one finding that a run on mine.py has saved in out/."""

import subprocess
import sys
from pathlib import Path


def passes_its_test(source):
    """Put this source in mine.py, and tell whether the saved test then passes."""
    (test,) = Path("out/counterexamples").glob("*/test_*.py")
    Path("mine.py").write_text(source, encoding="utf-8")
    done = subprocess.run([sys.executable, test], capture_output=True, text=True)
    assert done.returncode == 0 or "Error" in done.stderr.splitlines()[-1], done.stderr
    return done.returncode == 0

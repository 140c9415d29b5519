"""What `kmcheck run` costs, beside `import lifelines` and beside an older kmcheck.

Each figure is the wall time of a whole process, reports included. The exit code is 1 if a target
is missed.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent / "examples"
RUN = [sys.executable, "-m", "kmcheck", "run"]


class RunCost(NamedTuple):
    """One row of the table."""

    work: str
    seconds: float
    beside: str
    seconds_beside: float
    target: float

    @property
    def ratio(self) -> float:
        return self.seconds / self.seconds_beside

    def row(self) -> str:
        missed = ", MISSED" if self.ratio > self.target else ""
        beside = f"{self.beside}, {self.seconds_beside:.1f} s"
        ratio = f"{self.ratio:.2f} (≤ {self.target:g}{missed})"
        return f"| {self.work} | {self.seconds:.1f} s | {beside} | {ratio} |"


def timed(command: list[str], exits: int, repeats: int = 1) -> float:
    """Return the least time of a command, which must end with this exit code."""
    times = []
    for _ in range(repeats):
        with tempfile.TemporaryDirectory() as folder:
            started = time.perf_counter()
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
            times.append(time.perf_counter() - started)
        if done.returncode != exits:
            sys.exit(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return min(times)


def short_runs(repeats: int) -> Iterator[RunCost]:
    def of(file: Path, exits: int) -> float:
        return timed([*RUN, "--impl", str(file)], exits, repeats)

    importing = "`import lifelines`", timed([sys.executable, "-c", "import lifelines"], 0, repeats)
    right, wrong = of(EXAMPLES / "ten_lines.py", 0), of(EXAMPLES / "strict_risk_set.py", 1)
    yield RunCost("The ten-line function", right, *importing, 3)
    yield RunCost("The same with a wrong risk set", wrong, "the right one", right, 2)
    full = of(HERE / "full_function.py", 0)
    yield RunCost("A function with entry, weights and limits", full, *importing, 3)
    quick = timed([*RUN, "--impl", "lifelines", "--quick"], 1)
    yield RunCost("lifelines with `--quick`", quick, *importing, 12)


def whole_runs(older: Path) -> Iterator[RunCost]:
    now = timed([*RUN, "--impl", "lifelines"], 1)
    print(f"lifelines took {now:.0f} s. Now the older kmcheck.", file=sys.stderr)
    before = timed([str(older.absolute()), "run", "--impl", "lifelines"], 1)
    yield RunCost("lifelines", now, "the older kmcheck", before, 0.65)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "older", nargs="?", type=Path, help="an older kmcheck command, to compare whole runs with"
    )
    parser.add_argument("--repeats", type=int, default=3, help="of each run of a few seconds")
    given = parser.parse_args()
    print("| Run on | Time | Beside | Ratio (target) |\n|---|---|---|---|")
    costs = []
    for part in (short_runs(given.repeats), whole_runs(given.older) if given.older else ()):
        for cost in part:
            costs.append(cost)
            print(cost.row(), flush=True)
    sys.exit(any(cost.ratio > cost.target for cost in costs))


if __name__ == "__main__":
    main()

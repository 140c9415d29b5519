"""How much faster two processors screen a folder of papers than one. It needs a quiet Linux.

Usage: python benchmarks/screening_cores.py [FOLDER]

Without a folder, it screens made-up papers. Each figure is the wall time of a whole command.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from papers_speed import abstract

PAPERS = 60
ABSTRACTS_IN_EACH = 20  # About as many results as a whole paper has.


def seconds(folder: Path, processors: list[int]) -> float:
    os.sched_setaffinity(0, processors)  # The command inherits it.
    started = time.perf_counter()
    command = [sys.executable, "-m", "kmcheck", "audit", str(folder), "--screen"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if not done.stdout:
        sys.exit(done.stderr)
    return time.perf_counter() - started


def write_papers(folder: Path) -> Path:
    for paper in range(PAPERS):
        numbers = range(paper * ABSTRACTS_IN_EACH, (paper + 1) * ABSTRACTS_IN_EACH)
        (folder / f"{paper}.txt").write_text("\n\n".join(map(abstract, numbers)), encoding="utf-8")
    return folder


def main() -> None:
    processors = sorted(os.sched_getaffinity(0))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[1]) if sys.argv[1:] else write_papers(Path(scratch))
        one, two = seconds(folder, processors[:1]), seconds(folder, processors[:2])
    print(f"One processor: {one:.1f} s. Two: {two:.1f} s. Ratio: {one / two:.2f} (target 1.7)")


if __name__ == "__main__":
    main()

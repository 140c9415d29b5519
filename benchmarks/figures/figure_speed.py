"""What a figure with 1,000 patients an arm costs beside `import lifelines`, and what others pay.

    python benchmarks/figures/figure_speed.py FOLDER [PAPER ...]

FOLDER holds the seeded figures. Each figure's time is the processor time of a whole process. For
the papers, the time that goes into figures is set beside that of their whole audit.
"""

import json
import resource
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import kmcheck
from kmcheck.reading.printed import claims
from kmcheck.reading.printed.formats import read_documents

REPEATS = 2
LARGE = 1800  # Patients in two arms.


def seconds(*arguments: object) -> float:
    times = []
    for _ in range(REPEATS):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)


def large_figures(folder: Path) -> dict[str, Path]:
    """Give each program's large figure of two arms that shows the most."""
    found = {}
    styles = json.loads((folder / "trials.json").read_text())
    for style in sorted(
        styles, key=lambda style: (style["strip"], style["results"], style["marks"])
    ):
        patients = (folder / f"{style['name']}.csv").read_text().count("\n")
        if len(style["arms"]) == 2 and patients > LARGE:
            found[style["program"]] = folder / f"{style['name']}.{'svg' if style['svg'] else 'pdf'}"
    return found


def share_of_figures(papers: list[str]) -> None:
    """Count only the papers in which no figure is read."""
    whole = figures = 0.0
    counted = 0
    for paper in papers:
        document = read_documents(Path(paper).read_bytes(), paper)[0]
        start = time.process_time()
        found = claims.figures_among(document.unopened)
        middle = time.process_time()
        if not found.passages:
            with suppress(kmcheck.KmcheckError):
                kmcheck.audit_numbers(paper)
            figures, whole = figures + middle - start, whole + time.process_time() - middle
            counted += 1
    print(f"{counted} papers without a read figure are slowed by {figures / (whole - figures):.1%}")


def main(folder: str, *papers: str) -> None:
    baseline = seconds("-c", "import lifelines")
    print(f"import lifelines: {baseline:.2f} s")
    for file in large_figures(Path(folder)).values():
        audit = ("-m", "kmcheck", "audit", file)
        alone = seconds(*audit)
        with_data = seconds(*audit, "--data", file.with_suffix(".csv"), "--group", "arm")
        print(
            f"{file.name}: {alone / baseline:.2f} times that, {with_data / baseline:.2f} with data"
        )
    if papers:
        share_of_figures(list(papers))


if __name__ == "__main__":
    main(*sys.argv[1:])

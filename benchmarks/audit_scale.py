"""What an audit costs beside an R script, beside a right table, and for many tables beside few.

Each figure is processor time: of a whole process beside R, and otherwise of one `audit_numbers`.
Name some of `beside_r`, `wrong_counts` and `many_tables` to run only those.
"""

import csv
import math
import os
import random
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from kmcheck import audit_numbers

Subject = tuple[float, int]
HEADER = " time n.risk n.event survival std.err lower 95% CI upper 95% CI"
Z = 1.959963984540054
SIZES = (10, 100, 1000)
REPEATS = 5  # Of each process. The least of their times is the least disturbed.
R_SCRIPT = Path(__file__).with_name("second_programmer.R")


def subjects(count: int, seed: int) -> list[Subject]:
    chance = random.Random(seed)
    exits = ((chance.expovariate(1 / 300) + 0.01, chance.random() < 0.7) for _ in range(count))
    return sorted((round(when, 2), int(event)) for when, event in exits)


def listing(data: list[Subject], wrong_row: int | None = None) -> list[str]:
    """As R's summary() prints it, with one number at risk too many in `wrong_row`."""
    lines, at_risk, survival, greenwood = [HEADER], len(data), 1.0, 0.0
    for when, leaving in groupby(data, lambda subject: subject[0]):
        flags = [event for _, event in leaving]
        if (events := sum(flags)) and events < at_risk:
            survival *= 1 - events / at_risk
            greenwood += events / (at_risk * (at_risk - events))
            factor = math.exp(Z * math.sqrt(greenwood))
            lines.append(
                f"{when:7.2f} {at_risk + (len(lines) == wrong_row):5} {events:5} {survival:9.5f}"
                f" {survival * math.sqrt(greenwood):9.6f} {survival / factor:11.5f}"
                f" {min(survival * factor, 1):11.5f}"
            )
        at_risk -= len(flags)
    return lines


def pdf(pages: list[list[str]]) -> bytes:
    font = "<</Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Courier>>>>>>"
    kids = " ".join(f"{3 + 2 * number} 0 R" for number in range(len(pages)))
    objects = ["<</Type /Catalog /Pages 2 0 R>>"]
    objects += [f"<</Type /Pages /Count {len(pages)} /Kids [{kids}]>>"]
    for lines in pages:
        text = "".join(f"({line}) Tj T* " for line in lines)
        content = f"BT /F 9 Tf 12 TL 60 720 Td {text}ET"
        objects += [
            f"<</Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources {font}"
            f" /Contents {len(objects) + 2} 0 R>>",
            f"<</Length {len(content)}>>\nstream\n{content}\nendstream",
        ]
    body, index = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        index += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    size = len(objects) + 1
    end = f"trailer <</Size {size} /Root 1 0 R>>\nstartxref\n{len(body)}\n%%EOF"
    return f"{body}xref\n0 {size}\n{index}{end}".encode()


def timed(file: Path, content: str | bytes, *, ok: bool = True, **data: Any) -> tuple[float, int]:
    """Seconds, and how many numbers were checked."""
    file.write_bytes(content.encode() if isinstance(content, str) else content)
    started = time.process_time()
    record = audit_numbers(file, **data)
    seconds = time.process_time() - started
    if record["ok"] is not ok or record["coverage"]["not_read"]:
        sys.exit(f"{file.name} got the wrong verdict: {record['summary']}, {record['coverage']}")
    return seconds, record["checks"]


def write_trial(file: Path, arms: int, size: int) -> None:
    """Write a seeded trial with `size` subjects in each arm, and two competing causes."""
    chance = random.Random(arms)
    rows: list[tuple[object, ...]] = [("arm", "months", "event", "outcome")]
    for arm in range(arms):
        for _ in range(size):
            failure, loss = chance.expovariate(1 / (12 + arm % 3)), chance.uniform(3, 48)
            outcome = (
                chance.choice(["Relapse", "Relapse", "Death"]) if failure < loss else "Censored"
            )
            months = round(min(failure, loss) + 0.01, 2)
            rows.append((f"Dose {arm + 10}", months, int(failure < loss), outcome))
    with file.open("w", newline="") as stream:
        csv.writer(stream).writerows(rows)


def process_time(command: list[str], folder: Path, exit_code: int = 0) -> tuple[float, str]:
    """Return the least processor time of a command, with start-up, and what it printed."""
    # Python's modules are compiled once, as they are when a package is installed.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": str(folder / "compiled")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    times = []
    for _ in range(REPEATS):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        done = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
        times.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
        if done.returncode != exit_code:
            sys.exit(
                f"{' '.join(command)} exited with {done.returncode}: {done.stdout}{done.stderr}"
            )
    return min(times), done.stdout


def with_slip(table: str) -> str:
    """Put a 1 before the first hazard ratio, as a slip that no known mistake explains."""
    return re.sub(r'(Hazard ratio[^"]*","",")', r"\g<1>1", table)


def beside_r(folder: Path) -> Iterator[str]:
    """Audit, with --strict, the table that the R script prints."""
    data, file = folder / "trial.csv", folder / "table.csv"
    causes = ["--event", "outcome", "--event-value", "Relapse", "--event-value", "Death"]
    trials = (
        ("A trial table of 2 arms", "survival", 2, 150, ["--event", "event"], (0.5, 1)),
        ("A trial table of 20 arms", "survival", 20, 30, ["--event", "event"], (4, 4)),
        ("A table of incidences", "incidence", 2, 400, causes, (4,)),
    )
    for title, kind, arms, size, flags, targets in trials:
        write_trial(data, arms, size)
        in_r, table = process_time(["Rscript", str(R_SCRIPT), kind, str(data)], folder)
        command = [sys.executable, "-m", "kmcheck", "audit", str(file), "--strict"]
        command += ["--data", str(data), "--time", "months", "--group", "arm", *flags]
        for exit_code, target in enumerate(targets):
            file.write_text(with_slip(table) if exit_code else table)
            seconds, _ = process_time(command, folder, exit_code)
            yield (
                f"| {title} and {arms * size} subjects{', with a slip' if exit_code else ''}"
                f" | {seconds:.2f} s | R, {in_r:.2f} s | {seconds / in_r:.2f} (≤ {target}) |"
            )


def wrong_counts(folder: Path) -> Iterator[str]:
    data, file = subjects(2000, seed=1), folder / "listing.txt"
    with (folder / "data.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([("time", "event"), *data])
    for how, flags in (("its own counts", {}), ("the data", {"data": folder / "data.csv"})):
        right, _ = timed(file, "\n".join(listing(data)), ok=True, **flags)
        rows = (10, 700, 1300)
        wrong = max(timed(file, "\n".join(listing(data, at)), ok=False, **flags)[0] for at in rows)
        yield (
            f"| 2,000 subjects with one wrong count, from {how} | {wrong:.2f} s"
            f" | the right listing, {right:.2f} s | {wrong / right:.1f} (≤ 3) |"
        )


def many_tables(folder: Path) -> Iterator[str]:
    pages = [[f"Table {n + 1}", "", *listing(subjects(20, seed=n))] for n in range(max(SIZES))]
    for what, name in (("tables of text", "tables.txt"), ("pages of PDF", "pages.pdf")):
        before = None
        for size in SIZES:
            text = "\n\n".join("\n".join(page) for page in pages[:size])
            seconds, numbers = timed(folder / name, pdf(pages[:size]) if "PDF" in what else text)
            if before:
                yield (
                    f"| {size:,} {what}, {numbers:,} numbers | {seconds:.1f} s"
                    f" | {size // 10:,}, {before:.2f} s | {seconds / before:.1f} (≤ 12) |"
                )
            before = seconds


def main() -> None:
    print("| Audit of | Time | Beside | Ratio (target) |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        timed(folder / "imports.pdf", pdf([listing(subjects(20, seed=0))]))
        for part in (beside_r, wrong_counts, many_tables):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                for line in part(folder):
                    print(line, flush=True)


if __name__ == "__main__":
    main()

"""Time a loaded page against the command, on one paper, and weigh the page's first visit.

    python benchmarks/browser_speed.py site [PAPER.pdf]

Without a paper, Chromium prints one of 12 pages from made-up abstracts. Both times are wall times,
the best of three, and both include writing the report.
"""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from papers_speed import abstract

sys.path.append(str(Path(__file__).resolve().parents[1] / "web"))
from serving import serving

REPEATS = 3
ABSTRACTS_IN_12_PAGES = 36
PATIENCE = 300_000  # Milliseconds.


def best_time(action: Callable[[], object]) -> float:
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def print_paper(page: Page, file: Path) -> Path:
    paragraphs = "".join(f"<p>{abstract(number)}</p>" for number in range(ABSTRACTS_IN_12_PAGES))
    page.set_content(f"<body style='columns: 2; font: 11pt serif'>{paragraphs}</body>")
    page.pdf(path=file, margin={"top": "2cm", "bottom": "2cm", "left": "2cm", "right": "2cm"})
    return file


def audit_in_page(page: Page, paper: Path) -> None:
    page.evaluate("document.getElementById('status').textContent = ''")
    page.set_input_files("#files", paper)
    page.wait_for_selector("#status:text('Done.')", timeout=PATIENCE)


def main(site: Path, paper: Path | None) -> None:
    with (
        serving(site) as server,
        sync_playwright() as playwright,
        tempfile.TemporaryDirectory() as scratch,
    ):
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        paper = paper or print_paper(page, Path(scratch, "paper.pdf"))
        page.goto(server.origin)
        page.wait_for_selector("#status:text('Ready.')", timeout=PATIENCE)
        in_page = best_time(partial(audit_in_page, page, paper))
        print(page.inner_text(".conclusion"))
        command = [sys.executable, "-m", "kmcheck", "audit", str(paper), "--out", scratch]
        by_command = best_time(partial(subprocess.run, command, stdout=subprocess.DEVNULL))
    size = sum(file.stat().st_size for file in site.rglob("*") if file.is_file())
    print(f"page {in_page:.2f} s, command {by_command:.2f} s: {in_page / by_command:.1f}×")
    print(f"first visit, uncompressed: {size / 1e6:.1f} MB")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2:] else None)

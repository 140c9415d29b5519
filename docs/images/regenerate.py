"""Make the pictures in this folder again. The report's needs Playwright, and chromium on the PATH.

python docs/images/regenerate.py [REPORT.html]
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import kmcheck

sys.path.append(str(Path(__file__).resolve().parents[2] / "web"))
from serving import serving

HERE = Path(__file__).resolve().parent
FIRST_SCREEN = {"width": 1180, "height": 860}


def draw_imputations(picture: Path) -> None:
    arguments = ["explain", "documents/aids-figure-2", "--svg", str(picture), "--force"]
    command = [sys.executable, "-m", "kmcheck", *arguments]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def photograph(report: Path, picture: Path) -> None:
    if not report.is_file():
        sys.exit(f"{report} is missing; `make report` writes it")
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport=FIRST_SCREEN)
        page.goto(report.resolve().as_uri())
        page.screenshot(path=picture)


def photograph_site(site: Path, picture: Path) -> None:
    if not site.is_dir():
        sys.exit(f"{site} is missing; `make site` writes it")
    with serving(site) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport=FIRST_SCREEN)
        page.goto(server.origin)
        page.click("#example-table")
        page.wait_for_selector(".result", timeout=300_000)
        page.evaluate("scrollTo(0, 0)")
        page.screenshot(path=picture)


def photograph_figure(picture: Path) -> None:
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the PATH")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        kmcheck.audit_numbers(HERE.parents[1] / "examples" / "figure.pdf", out=folder)
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.goto((Path(folder) / "audit.html").as_uri())
        page.locator(".overlay svg").screenshot(path=picture)


if __name__ == "__main__":
    report = Path(sys.argv[1]) if sys.argv[1:] else HERE.parents[1] / "reports" / "report.html"
    draw_imputations(HERE / "imputations.svg")
    photograph(report, HERE / "report.png")
    photograph_site(HERE.parents[1] / "site", HERE / "site.png")
    photograph_figure(HERE / "figure.png")

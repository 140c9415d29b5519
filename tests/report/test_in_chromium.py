"""The HTML pages in a real browser, opened from files."""

import copy
import json
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from click.testing import CliRunner

from kmcheck.cli import main
from kmcheck.report.audit import page as html_audit
from kmcheck.report.run import page as html_run
from support.programs import need

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 900}
HOSTILE = "\"'></title></style></pre><img src=x onerror=alert(1)><script>alert(2)</script>\u202e"
SPELLED_OUT = HOSTILE.replace("\u202e", "\\u202e")

# Right but for one fault: those censored at a time leave before its events.
CENSORED_FIRST = """
def kaplan_meier(time, event):
    times, survival = sorted({t for t, e in zip(time, event) if e}), [1]
    for at in times:
        events = sum(t == at and e for t, e in zip(time, event))
        survival.append(survival[-1] * (1 - events / (events + sum(t > at for t in time))))
    return {"time": times, "survival": survival[1:]}
"""
CASE = """
format: 1
title: A tie
source: Derived from the rules
data: {time: [1, 1, 2], event: [1, 0, 1]}
checks:
  - {estimator: kaplan_meier, rules: [RISK-2], columns: [time, survival], rows: [[1, 2/3]]}
  - {estimator: nelson_aalen, rules: [NA-1], columns: [time, cumhaz], rows: [[1, 1/3]]}
"""
# S at 11.5 is 24/35, or 0.686.
LISTING = """
 time n.risk n.event survival std.err
  4.5     10       1    0.900  0.0949
  7.5      9       1    0.800  0.1265
 11.5      7       1    0.668  0.1515
"""


def kmcheck(*arguments, code):
    result = CliRunner().invoke(main, [*map(str, arguments)])
    assert result.exit_code == code, result.output
    assert isinstance(result.exception, SystemExit | None)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """report.html, audit.html and explain.html, as the commands write them."""
    folder = tmp_path_factory.mktemp("pages")
    files = {"wrong.py": CENSORED_FIRST, "tie.yaml": CASE, "listing.txt": LISTING}
    files["data.csv"] = 'id,time,event,arm\n"{0}",1,0,"{0}"\nb,2,1,c\n'.format(
        HOSTILE.replace('"', '""')
    )
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    implementations = ["--impl", "reference", "--impl", folder / "wrong.py"]
    kmcheck("run", folder / "tie.yaml", *implementations, "--out", folder, code=1)
    kmcheck("audit", folder / "listing.txt", folder / "tie.yaml", "--out", folder, code=1)
    aids = Path(__file__).parents[2] / "cases/documents/aids-figure-2.yaml"
    kmcheck("explain", aids, "--html", folder / "explain.html", code=0)
    hostile = folder / "hostile-explain.html"
    kmcheck("explain", folder / "data.csv", "--group", "arm", "--html", hostile, code=0)
    for name, render in (("report", html_run.render), ("audit", html_audit.render)):
        text = render(made_hostile(record(folder, name)))
        (folder / f"hostile-{name}.html").write_text(text, encoding="utf-8")
    return folder


def record(folder, name="report"):
    return json.loads((folder / f"{name}.json").read_text(encoding="utf-8"))


def made_hostile(value, key=None):
    """The record with markup and a long word added to every text that a user can write."""
    texts = {"name", "version", "message", "cause", "stderr", "rerun", "id", "results", "findings"}
    texts |= {"file", "title", "source", "printed", "reason", "row", "rows", "column", "columns"}
    if isinstance(value, dict):
        return {
            name: item if name in ("difference", "estimators") else made_hostile(item, name)
            for name, item in value.items()
        }
    if isinstance(value, list):
        return [made_hostile(item, key) for item in value]
    return value + HOSTILE + "w" * 90 if isinstance(value, str) and key in texts else value


@pytest.fixture(scope="module")
def browser():
    need("chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        yield browser
        browser.close()


@contextmanager
def opened(browser, path, **settings):
    """A page that must ask for nothing but its own file, and complain of nothing."""
    page = browser.new_page(**{"viewport": DESKTOP, **settings})
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error.message))
    page.goto(path.as_uri())
    yield page
    page.close()
    assert requests == [path.as_uri()]
    assert complaints == []


def overflow(page):
    return page.evaluate("document.documentElement.scrollWidth - innerWidth")


@pytest.mark.parametrize("name", ["report", "audit", "explain"])
def test_pages_load_nothing_and_fit_a_phone_and_paper(browser, folder, name):
    with opened(browser, folder / f"{name}.html", viewport=PHONE) as page:
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        assert overflow(page) <= 0
        broken = """[...document.links].map(link => link.getAttribute('href'))
            .filter(href => !document.getElementById(href.slice(1)))"""
        assert page.evaluate(broken) == []
        page.set_viewport_size({"width": 690, "height": 1000})  # A4 within its margins.
        page.emulate_media(media="print")
        assert overflow(page) <= 0


@pytest.mark.parametrize("name", ["report", "audit", "explain"])
def test_hostile_names_stay_text(browser, folder, name):
    with opened(browser, folder / f"hostile-{name}.html", viewport=PHONE) as page:
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        assert page.locator("script, img, [onerror]").count() == 0
        text = page.inner_text("body")
        assert SPELLED_OUT in text
        assert "\u202e" not in text
        assert overflow(page) <= 0


def test_the_report_is_filtered_by_keyboard_without_javascript(browser, folder):
    with opened(browser, folder / "report.html", java_script_enabled=False) as page:
        assert page.inner_text("h1") == "✗ 1 of 2 implementations has defects."
        rows = page.locator(".results").first.locator("tbody tr:visible")
        failing, unchecked = (row.locator("td").last.inner_text() for row in rows.all())
        assert failing.strip() == "✗ 1 defect"
        assert unchecked.strip() == "? not checked"
        for key in ("Tab", "Tab", "Tab", "Space"):  # Past the links to the two implementations.
            page.keyboard.press(key)
        assert rows.locator("th").all_inner_texts() == ["Kaplan–Meier"]
        assert page.locator("#implementation-1").is_hidden()
        assert page.locator(".finding").is_visible()
        page.keyboard.press("Space")
        assert rows.count() == 2


def test_a_finding_shows_its_evidence(browser, folder):
    (finding,) = record(folder)["implementations"][1]["findings"]
    with opened(browser, folder / "report.html") as page:
        card = page.locator(".finding")
        for part in ("message", "cause", "rule", "rerun"):
            assert finding[part] in card.inner_text()
        # The smallest input is one event tied with one censoring: S is 1/2, not 0.
        assert card.locator(".first td").all_inner_texts() == ["0.5", "0"]
        expected, got = (mark.get_attribute("cy") for mark in card.locator("circle").all())
        assert (expected, got) == ("120", "200")  # The axis runs from 0 at 200 to 1 at 40.
        assert card.locator("svg path").count() == 2


def test_the_audit_marks_each_cell_and_is_filtered_by_keyboard(browser, folder):
    with opened(browser, folder / "audit.html", java_script_enabled=False) as page:
        assert page.locator(".number").count() == len(record(folder, "audit")["cells"])
        wrong = page.locator(".number.mismatch")
        assert wrong.inner_text().startswith("0.668✗")
        assert wrong.locator("ins").inner_text() == "should be 0.686"
        assert page.locator(".exact:visible").count() == 0
        assert page.locator(".card:visible").count() == 3
        for key in ("Tab", "Space", "Tab", "Space"):
            page.keyboard.press(key)
        assert page.locator(".card:visible").count() == 1
        assert page.locator(".number:visible").count() == 1
        assert "24/35" in page.locator(".exact:visible").inner_text()


def test_a_rule_is_covered_only_by_checks_that_ran(browser, folder):
    """The wrong program has no Nelson–Aalen, and the case cites NA-1 alone."""
    with opened(browser, folder / "report.html") as page:
        row = page.locator("#coverage tr", has=page.locator("th small:text-is('Nelson–Aalen')"))
        reference, wrong = (cell.locator(".badge") for cell in row.locator("td").all())
        assert reference.first.inner_text().startswith("✓ NA-1")
        assert wrong.all_inner_texts() == ["? NA-1 to 4"]
        row = page.locator(
            "#coverage tr", has=page.locator("th small:text-is('Confidence limits')")
        )
        assert row.locator("td").last.locator(".badge").all_inner_texts() == ["? CI-1 to 9"]


def test_hidden_rows_stay_off_the_page(folder):
    out = folder / "hidden"
    arguments = [folder / "tie.yaml", "--impl", folder / "wrong.py", "--hide-rows", "--out", out]
    kmcheck("run", *arguments, code=1)
    text = (out / "report.html").read_text(encoding="utf-8")
    assert "not shown" in text
    assert "<svg" not in text


def test_what_changed_comes_first(folder):
    changing, out = folder / "changing.py", folder / "changed"
    run = ["run", folder / "tie.yaml", "--impl", changing, "--baseline", folder / "b.yaml"]
    changing.write_text(CENSORED_FIRST.replace("events + sum(t > at", "sum(t >= at"))
    kmcheck(*run, "--update-baseline", code=0)
    changing.write_text(CENSORED_FIRST)
    kmcheck(*run, "--out", out, code=1)
    text = (out / "report.html").read_text(encoding="utf-8")
    assert "differs from its baseline: 1 new" in text
    assert text.index("new: Kaplan–Meier") < text.index("Results by estimator")


@pytest.mark.parametrize("name", ["report", "audit", "explain"])
def test_a_dark_screen_gets_a_dark_page_and_paper_a_white_one(browser, folder, name):
    with opened(browser, folder / f"{name}.html", color_scheme="dark") as page:
        background = "getComputedStyle(document.body).backgroundColor"
        assert page.evaluate(background) == "rgb(20, 24, 30)"
        page.emulate_media(media="print")
        assert page.evaluate(background) == "rgb(255, 255, 255)"


def test_a_wide_matrix_is_printed_whole_and_keeps_its_labels_on_a_phone(browser, folder):
    data = folder / "many.csv"
    data.write_text("time,event\n" + "".join(f"{n},{int(n % 5 > 0)}\n" for n in range(1, 36)))
    kmcheck("explain", data, "--html", folder / "wide.html", code=0)
    with opened(browser, folder / "wide.html", viewport=PHONE) as page:
        label = page.locator(".heat tbody th").first
        left = label.bounding_box()["x"]
        page.evaluate("document.querySelector('.heat').parentNode.scrollLeft = 200")
        assert abs(label.bounding_box()["x"] - left) < 2
        assert label.bounding_box()["width"] < PHONE["width"] / 3  # The rest shows the matrix.
        page.set_viewport_size({"width": 690, "height": 1000})
        page.emulate_media(media="print")
        assert overflow(page) <= 0
    printed = CliRunner().invoke(main, ["explain", str(data)]).stdout
    assert max(map(len, printed.splitlines()[1:])) <= 100


def test_nothing_checked_does_not_look_like_a_pass(folder):
    empty = record(folder)
    entry = empty["implementations"][1]
    entry.update(ok=False, checked=False, findings=[], summary={**entry["summary"], "fail": 0})
    text = html_run.render(empty)
    assert '<header class="verdict unsupported">' in text
    assert "1 could not be checked" in text


def test_six_implementations_that_fail_everywhere_stay_under_2_mb(folder):
    large = record(folder)
    entry = large["implementations"][1]
    (finding,) = entry["findings"]
    entry["findings"] = [{**finding, "id": str(n), "stderr": "x" * 9000} for n in range(300)]
    entry["results"] += [
        {**entry["results"][-1], "id": str(n), "verdict": "unsupported", "message": f"{n} why" * 99}
        for n in range(3000)
    ]
    large["implementations"] = [copy.copy(entry) for _ in range(6)]
    text = html_run.render(large)
    assert len(text.encode()) < 2_000_000
    assert "260 more are in report.json" in text

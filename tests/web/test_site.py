"""The built site in Chromium: its verdicts are the command's, and it contacts no other host."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from serving import serving

from support.fixtures import AUDIT_TESTS, DOCUMENTS, run_audit
from support.programs import need

# Building the site and starting Python in a browser take a minute, so CI runs these on their own.
pytestmark = pytest.mark.site

PROJECT = Path(__file__).parents[2]
EXAMPLES = PROJECT / "examples"
PHONE = {"width": 375, "height": 740}
PATIENCE = 240_000  # Milliseconds. It only keeps a broken page from hanging the tests.


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    need("npm")
    folder = tmp_path_factory.mktemp("host") / "kmcheck"  # As under a project's GitHub Pages.
    subprocess.run([sys.executable, PROJECT / "web" / "build.py", folder], check=True)
    return folder


@pytest.fixture(scope="module")
def loaded(site):
    """One visit for all the tests, which at its end must have asked nothing of another host."""
    from playwright.sync_api import sync_playwright

    with serving(site.parent) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=need("chromium"))
        context, requests, errors = browser.new_context(), [], []
        context.set_default_timeout(PATIENCE)
        context.on("request", lambda request: requests.append((request.method, request.url)))
        context.on("weberror", lambda error: errors.append(error.error))
        page = context.new_page()
        page.goto(f"{server.origin}/kmcheck/")
        page.get_by_text("Ready.").wait_for()
        yield page
        browser.close()
    assert errors == []
    for method, url in requests:
        assert method == "GET" and url.removeprefix("blob:").startswith(f"{server.origin}/")


@pytest.fixture
def page(loaded):
    yield loaded
    if loaded.locator("#remove-data").is_visible():
        audited(loaded, lambda: loaded.click("#remove-data"))


def audited(page, action):
    """Do something that starts an audit, and return each file's exit code and conclusion."""
    page.evaluate("document.getElementById('status').textContent = ''")
    action()
    page.locator("#status", has_text="Done.").or_(page.get_by_text("Now choose")).wait_for()
    return [
        (int(result.get_attribute("data-exit-code")), result.locator(".conclusion").inner_text())
        for result in page.locator(".result").all()
    ]


def chosen(page, *files, field="#files"):
    return audited(page, lambda: page.set_input_files(field, files))


def saved(page, link):
    with page.expect_download() as download:
        page.get_by_text(link).first.click()
    return Path(download.value.path()).read_text(encoding="utf-8")


def assert_same_as_command(page, file, flags=""):
    record, expected = (
        json.loads(saved(page, "Save the record")),
        run_audit(file.parent, f"{file.name} {flags}"),
    )
    for found in (record, expected.record):
        for cell in found["cells"]:
            cell["exact"] = cell["exact"] and float(
                f"{cell['exact']:.10g}"
            )  # Libraries' last bits.
    for key in ("ok", "summary", "coverage", "findings", "cells", "files"):
        assert record[key] == expected.record[key]


@pytest.mark.parametrize(
    "file",
    [
        AUDIT_TESTS / "printed/2-flextable/table.pdf",
        AUDIT_TESTS / "printed/2-flextable/table.html",
        AUDIT_TESTS / "printed/4-sas/table.xlsx",
        DOCUMENTS / "formats/footnote.docx",
        DOCUMENTS / "formats/footnote.rtf",
        DOCUMENTS / "papers/m01-abstract-median.xml",
        EXAMPLES / "listing.txt",
        DOCUMENTS / "figures/survminer-rows.pdf",
        DOCUMENTS / "figures/lifelines-true.svg",
    ],
    ids=lambda file: file.name,
)
def test_each_format_gets_the_verdicts_of_the_command(page, file):
    [(exit_code, conclusion)] = chosen(page, file)
    assert exit_code == run_audit(file.parent, file.name).exit_code != 2, conclusion
    assert_same_as_command(page, file)


def test_a_pasted_sentence_gets_the_usual_report_which_can_be_saved(page):
    page.fill("#text", "Overall survival was longer <b>(HR 0.27, 95% CI 0.58-0.89).")
    [(exit_code, conclusion)] = audited(page, lambda: page.click("text=Audit this text"))
    assert (exit_code, conclusion[:16]) == (1, "1 contradiction,")
    assert "if 0.27 were 0.72" in page.frame_locator("iframe").locator("main").inner_text()
    assert "longer &lt;b&gt;" in saved(page, "Save the report")


def test_where_the_command_asks_for_a_flag_the_page_offers_the_choices(page):
    chosen(page, EXAMPLES / "table.txt")
    [(exit_code, message)] = chosen(page, EXAMPLES / "trial.csv", field="#data")
    assert (exit_code, "--group" in message) == (
        2,
        False,
    )  # Nothing says which column holds the arms.
    page.select_option("select[name=group]", "TRTP")
    page.select_option("select[name=unit]", "months")
    page.select_option("select[name='where 1']", "PARAMCD")
    page.select_option("select[name='value 1']", "PFS")
    [(exit_code, conclusion)] = audited(page, lambda: page.click("text=Audit again"))
    assert (exit_code, "36 recomputed" in conclusion) == (0, True)
    flags = "--data trial.csv --group TRTP --unit months --where PARAMCD=PFS"
    assert_same_as_command(page, EXAMPLES / "table.txt", flags)


def test_what_the_command_would_advise_is_filled_in_and_no_flag_is_named(page, tmp_path):
    (tmp_path / "vital.csv").write_text("Days,Vital\n3,Dead\n5,Alive\n8,Dead\n9,Dead\n")
    (tmp_path / "median.txt").write_text("Median survival was 8 days.")  # S(8) = 3/4 × 1/2
    chosen(page, tmp_path / "median.txt")
    [(exit_code, message)] = chosen(page, tmp_path / "vital.csv", field="#data")
    assert (exit_code, "--" in message) == (2, False)
    filled = [page.input_value(f"select[name={name}]") for name in ("time", "event", "event-value")]
    assert filled == ["Days", "Vital", "Dead"]
    [(exit_code, conclusion)] = audited(page, lambda: page.click("button:text('Audit again')"))
    assert (exit_code, "1 recomputed" in conclusion) == (0, True)


def test_on_a_phone_the_reason_for_a_finding_is_on_the_screen(page):
    wide = page.viewport_size
    page.set_viewport_size(PHONE)
    chosen(page, EXAMPLES / "figure.pdf")
    reason = page.frame_locator("iframe").locator(".stacked td:last-child").first.bounding_box()
    assert reason["x"] + reason["width"] <= PHONE["width"]
    page.set_viewport_size(wide)


def test_one_click_tries_an_example_that_fits_a_phone(page):
    wide = page.viewport_size
    page.set_viewport_size(PHONE)
    [(exit_code, conclusion)] = audited(page, lambda: page.click("#example-table"))
    assert (exit_code, "36 recomputed" in conclusion) == (0, True)
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
    page.set_viewport_size(wide)


def test_a_bad_file_gets_its_message_and_the_next_one_works(page, tmp_path):
    (tmp_path / "-broken.pdf").write_bytes(b"%PDF-1.4 cut short")
    broken, sound = chosen(page, tmp_path / "-broken.pdf", EXAMPLES / "table.txt")
    assert (broken[0], "broken.pdf: " in broken[1], sound[0]) == (2, True, 0)


def test_data_that_a_browser_cannot_read_get_one_message(page, tmp_path):
    import pandas

    pandas.read_csv(EXAMPLES / "trial.csv").to_stata(tmp_path / "trial.dta")
    chosen(page, EXAMPLES / "table.txt")
    [(exit_code, message)] = chosen(page, tmp_path / "trial.dta", field="#data")
    assert exit_code == 2 and "browser" in message and "CSV" in message


def test_the_policy_keeps_the_page_and_its_worker_from_another_host(page, tmp_path):
    with serving(tmp_path) as other:
        attempt = (
            f"fetch('{other.origin}/leak', {{mode: 'no-cors'}}).then(() => 'sent', () => 'refused')"
        )
        assert [page.evaluate(attempt), page.workers[0].evaluate(attempt)] == ["refused"] * 2
    assert other.requests == []


def test_an_audit_can_be_cancelled_and_the_next_one_works(page, tmp_path):
    (tmp_path / "long.txt").write_text(
        (EXAMPLES / "abstract.txt").read_text("utf-8") * 5000, "utf-8"
    )
    page.set_input_files("#files", tmp_path / "long.txt")
    page.get_by_text("Auditing long.txt").wait_for()
    page.click("#cancel")
    assert "Cancelled" in page.inner_text(":focus")
    assert [code for code, _ in chosen(page, EXAMPLES / "table.txt")] == [0]


def test_the_first_visit_downloads_under_25_megabytes(site):
    assert sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) < 25e6

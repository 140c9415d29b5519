"""Files that were once misread end rightly, from the file to the verdict.

The files in `formats/` print one table of `trial.csv`, whose true values are R's: `survfit` gives
the Active arm a median of 6.4 months, and `survdiff` a p of 0.6271. Those named `true-` hold only
right numbers. In each of the others one number was changed, or one part cannot be opened.
"""

import pytest

from kmcheck.reading.printed.formats import read_documents
from support.fixtures import DOCUMENTS, FIXTURES, shared_audit

MEDIAN = {"6.9": "6.4"}


def audit(name, flags=""):
    (fixture,) = [fixture for fixture in FIXTURES if fixture.name == name]
    return shared_audit(fixture.folder, f"{fixture.commands[0]} {flags}".strip())


@pytest.mark.parametrize(
    ("name", "slip"),
    [
        ("embedded-chunk.docx", MEDIAN),
        ("two-documents.html", MEDIAN),
        ("format-GENERAL.xlsx", {"0.0271": "0.6271"}),
        ("jats-oasis-table.xml", MEDIAN),
        ("jats-in-oai-envelope.xml", MEDIAN),
        ("level-watermark.pdf", MEDIAN),
        ("plain-after-symbol.rtf", MEDIAN),
        ("struck-out.docx", MEDIAN),
        ("strict-open-xml.docx", MEDIAN),
        ("slip-line-numbers.pdf", {"76.9": "79.6"}),
    ],
)
def test_the_changed_number_is_blamed(name, slip):
    result = audit(f"formats/{name}")
    assert (result.exit_code, result.blamed) == (1, slip)


@pytest.mark.parametrize(
    ("name", "ratio"),
    [
        ("formats/footnote.docx", "0.27"),
        ("formats/footnote.rtf", "0.27"),
        ("formats/text-box.rtf", "0.27"),
        ("papers/m10-margin-column.pdf", "0.28"),
    ],
)
def test_a_ratio_outside_its_limits_is_found_wherever_it_stands(name, ratio):
    result = audit(name)
    assert (result.exit_code, ratio in result.blamed) == (1, True)


@pytest.mark.parametrize(
    "name",
    [
        "wrapped-last-row.pdf",
        "true-row-split-over-pages.pdf",
        "true-line-numbers.pdf",
        "true-cropped.pdf",
        "true-superscript-by-style.docx",
        "true-superscript-by-position.docx",
        "true-nested-table.docx",
        "true-hidden-cell.html",
        "true-hidden-attribute.html",
        "true-del-ins.html",
        "true-hidden-old-sheet.xlsx",
        "true-u-then-control-word.rtf",
        "true-symbol-field.rtf",
        "true-mac-charset.rtf",
    ],
)
def test_a_true_table_passes_with_all_its_numbers(name):
    result = audit(f"formats/{name}")
    in_sentence = (
        9 if name == "true-line-numbers.pdf" else 0
    )  # Two medians and a ratio, with limits.
    assert (result.exit_code, result.record["coverage"]["recomputed"]) == (0, 29 + in_sentence)


@pytest.mark.parametrize(
    ("name", "description", "caption"),
    [
        ("page-2-scanned.pdf", "a page that is a picture", None),
        ("table-as-picture.docx", "a picture", "Table 14.2.2 Progression-free survival"),
        (
            "jats-table-as-graphic.xml",
            "a table that is a picture",
            "Table 1 Progression-free survival",
        ),
    ],
)
def test_a_table_that_is_a_picture_is_named_and_fails_strict(name, description, caption):
    (read,) = read_documents((DOCUMENTS / "formats" / name).read_bytes(), name)
    assert [(part.description, part.caption) for part in read.unopened] == [(description, caption)]
    result = audit(f"formats/{name}")
    assert (result.exit_code, result.blamed) == (1, {})


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("table.tex", "is LaTeX source"),
        ("slides.pptx", "is a PowerPoint presentation; save it as a PDF"),
        ("table.odt", "is an OpenDocument file"),
        ("spreadsheetml-2003.xls", "is SpreadsheetML"),
        ("web-archive.mht", "is a web archive"),
    ],
)
def test_a_rare_format_is_refused_by_its_name(name, words):
    result = audit(f"formats/{name}")
    assert (result.exit_code, words in result.errors) == (2, True)


@pytest.mark.parametrize(
    "name", ["f01-km-figure.pdf", "f02-forest-axis.pdf", "f03-line-numbers.pdf"]
)
def test_ticks_and_line_numbers_accuse_nobody(name):
    result = audit(f"papers/{name}")
    assert result.exit_code == 0
    assert not any(cell["query"] for cell in result.record["cells"])


def test_a_number_at_risk_that_rises_is_queried():
    cells = audit("papers/m09-at-risk-rises.pdf").record["cells"]
    assert "209" in {
        cell["printed"] for cell in cells if cell["query"] or cell["verdict"] == "mismatch"
    }


@pytest.mark.parametrize(
    ("name", "slip"),
    [("figure", {}), ("figure2", {}), ("figure_axis_below", {}), ("figure3_slip", {"16": "14"})],
)
def test_a_strip_of_numbers_at_risk_is_recomputed(name, slip):
    """`summary(survfit(...), times = 12)` has 14 at risk in the Control arm."""
    result = audit(f"study/{name}.pdf")
    assert (result.blamed, result.record["coverage"]["recomputed"] >= 10) == (slip, True)

"""Every file that an audit is given is audited, or named as not opened."""

import shutil

import pytest

from kmcheck import KmcheckError, audit_numbers
from support.fixtures import DOCUMENTS, run_audit, shared_audit

FORMATS = DOCUMENTS / "formats"
CASE = """format: 1
data: {file: data.csv}
checks:
  - {estimator: kaplan_meier, columns: [time, survival], rows: [[1, 1/2]]}
"""


@pytest.fixture
def cases(tmp_path):
    (tmp_path / "data.csv").write_text("time,event\n1,1\n2,0\n")
    (tmp_path / "case.yaml").write_text(CASE)
    (tmp_path / "README.md").write_text("Our cases, since 2019.")
    return tmp_path


def test_the_papers_beside_a_saved_case_are_audited():
    result = shared_audit(FORMATS, "folder-with-saved-case --strict")
    assert result.exit_code == 1
    assert [found["file"] for found in result.record["findings"]] == [
        "folder-with-saved-case/bad.txt"
    ]


def test_a_folder_of_cases_passes_with_its_data_and_its_notes(cases):
    result = run_audit(cases, ". --strict")
    assert (result.exit_code, [file["file"] for file in result.record["files"]]) == (
        0,
        ["case.yaml"],
    )


def test_a_file_beside_cases_that_cannot_be_read_fails_strict(cases):
    shutil.copy(FORMATS / "slides.pptx", cases)
    assert run_audit(cases, ".").exit_code == 0
    result = run_audit(cases, ". --strict")
    assert result.exit_code == 1
    assert [file["file"] for file in result.record["files"] if file["unopened"]] == ["slides.pptx"]


def test_a_paper_with_a_line_that_starts_as_a_case_does_is_a_paper():
    assert list(shared_audit(FORMATS, "line-starts-with-checks.txt").blamed) == [
        "0.27",
        "0.58",
        "0.89",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_case_is_told_by_its_keys_whatever_its_name(cases, encoding):
    (cases / "case.txt").write_text(CASE, encoding=encoding)
    assert run_audit(cases, "case.txt").record["files"][0]["kind"] == "case"


def test_the_function_takes_the_options_of_the_command(tmp_path):
    paper = tmp_path / "paper.txt"
    paper.write_text("Overall survival was longer (HR 0.72, 95% CI 0.58-0.89).")
    options = {"ci": "log", "level": 0.95, "ties": "efron", "strict": True}
    record = audit_numbers(paper, out=tmp_path / "out", save_case=tmp_path / "c.yaml", **options)
    assert (record["ok"], record["options"]) == (True, options)
    assert (tmp_path / "out" / "audit.html").exists() and audit_numbers(tmp_path / "c.yaml")["ok"]
    with pytest.raises(KmcheckError, match=r"--ties: .*efron"):
        audit_numbers(paper, ties="effron")

"""One slip is one finding, counted alike in every report, with its sentence for the authors."""

import csv
import json
import re
from pathlib import Path

import jsonschema
import pytest

from kmcheck.reading.schema import shipped_schema
from support.fixtures import AUDIT_TESTS, DOCUMENTS, audit_text_file, shared_audit
from support.running import kmcheck_command

EXAMPLES = Path(__file__).parents[2] / "examples"
TRIAL = f"--data {EXAMPLES}/trial.csv --group TRTP --where PARAMCD=PFS --unit months"


def test_a_contradiction_marks_three_numbers_and_counts_once_everywhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("paper.txt").write_text("Overall survival was longer (HR 0.27, 95% CI 0.58-0.89).")
    said = kmcheck_command("audit", "paper.txt", "--out", "one").stdout
    kmcheck_command("audit", "paper.txt", "--screen", "--out", "many")
    record = json.loads(Path("one/audit.json").read_text())
    [finding] = record["findings"]
    [row] = csv.DictReader(Path("many/papers.csv").read_text(encoding="utf-8-sig").splitlines())
    page = Path("one/audit.html").read_text(encoding="utf-8")

    jsonschema.validate(record, shipped_schema("audit"))
    assert (finding["kind"], finding["rule"]) == ("contradiction", "ID-1")
    assert finding["printed"] == ["0.27", "0.58", "0.89"]
    assert said.splitlines()[-1].startswith("1 contradiction, among 3 numbers: ")
    assert said.count("cannot all be right") == 1
    assert "1 contradiction, among 3 numbers" in re.search("<h1>.*</h1>", page)[0]
    assert "1 contradiction, among 3 numbers" in Path("one/audit.md").read_text(encoding="utf-8")
    assert (row["mismatches"], row["remark"]) == ("1", finding["message"])
    assert record["tables"][0]["for_authors"] == [finding["for_authors"]]


def test_a_wrong_count_and_the_rows_that_carry_it_on_are_one_finding():
    record = shared_audit(AUDIT_TESTS / "pitfalls", "risk_set_rises.txt").record
    [finding] = record["findings"]
    assert finding["printed"] == ["1003"]
    assert len(finding["cells"] + finding["spoilt"]) == record["summary"]["mismatch"]


def test_all_that_one_known_mistake_made_wrong_is_one_finding():
    command = "landmarks.txt --data trial.csv --where PARAMCD=OS --group TRTP"
    record = shared_audit(EXAMPLES, command).record
    [finding] = record["findings"]
    assert "flipped" in finding["cause"]
    assert len(finding["cells"]) == record["summary"]["mismatch"] > 3
    assert "flipped" in finding["for_authors"]


@pytest.fixture
def table():
    return (EXAMPLES / "table.txt").read_text(encoding="utf-8")


def test_with_data_each_slip_has_its_sentence_for_the_authors(table, tmp_path):
    # examples/table.R printed the table: its medians are 5.2 and 6.4, and its ratio is 0.80.
    text = table.replace("6.4", "6.9").replace("0.80", "0.70")
    findings = audit_text_file(tmp_path, text, TRIAL).record["findings"]
    assert [finding["printed"] for finding in findings] == [["6.9"], ["0.70"]]
    assert "6.9, with the data: from them we obtain 6.4." in findings[0]["for_authors"]
    assert "0.70, with the data: from them we obtain 0.80." in findings[1]["for_authors"]


def test_a_result_leads_with_the_number_that_changes_its_conclusion(table, tmp_path):
    text = table.replace("6.4", "6.9").replace("0.80", "0.70").replace("1.96", "0.96")
    first, second = audit_text_file(tmp_path, text, TRIAL).record["findings"]
    assert (first["printed"], first["changes_conclusion"]) == (["0.96", "0.70"], True)
    assert (second["printed"], second["changes_conclusion"]) == (["6.9"], False)


@pytest.mark.parametrize("command", ["mixed.yaml", "mixed_nodata.yaml --data d.csv"])
def test_one_value_cut_off_among_rounded_ones_is_wrong_by_either_route(command):
    # 3/7 is 0.4286, while 2/7 = 0.2857 and 1/7 = 0.1429 are printed rounded.
    assert shared_audit(DOCUMENTS / "judge", command).blamed == {"0.428": "0.429"}


def test_one_mark_for_a_whole_interval_claims_that_it_is_undefined(table, tmp_path):
    text = table.replace("(6.66, 60.01)", "     NE      ")
    assert list(audit_text_file(tmp_path, text, TRIAL).blamed) == ["NE"]


def test_a_wrong_result_that_is_quoted_again_is_one_finding(tmp_path):
    said = "Survival was alike (HR 0.42, 95% CI 0.79-1.77).\n"
    result = audit_text_file(tmp_path, f"{said}\n# Results\n\n{said}")
    [finding] = result.record["findings"]
    assert finding["message"].endswith("The same numbers stand at line 5.")
    assert [cell["verdict"] for cell in result.record["cells"]] == ["mismatch"] * 6

"""A folder of outputs with their data. examples/table.R printed the table from trial.csv."""

import csv
import hashlib
import json
import shutil
from pathlib import Path

import pytest
import yaml

from kmcheck import KmcheckError, audit_numbers
from support.running import kmcheck_command

EXAMPLES = Path(__file__).parents[2] / "examples"
TABLE = (EXAMPLES / "table.txt").read_text(encoding="utf-8")
FLAGS = [
    "--data",
    "adam/trial.csv",
    "--group",
    "TRTP",
    "--unit",
    "months",
    "--where",
    "PARAMCD=PFS",
]
PLAN = """format: 1
data: adam/trial.csv
group: TRTP
unit: months
outputs:
  - {file: tlf/true.txt, where: [PARAMCD=PFS]MORE}
"""
WITH_AN_UNKNOWN_ROW = TABLE.replace("6 Months ", f"{'Frailty score':<40}1.5{'':<15}2.5\n6 Months ")


@pytest.fixture(autouse=True)
def study(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in ("tlf", "adam"):
        Path(folder).mkdir()
    shutil.copy(EXAMPLES / "trial.csv", "adam")
    write("tlf/true.txt", TABLE)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def plan_with(more=""):
    write("plan.yaml", PLAN.replace("MORE", more))
    return "--plan", "plan.yaml"


def rows(folder="qc"):
    text = Path(folder, "outputs.csv").read_text(encoding="utf-8-sig")
    return {row["file"]: row for row in csv.DictReader(text.splitlines())}


def sha256(name):
    return hashlib.sha256(Path(name).read_bytes()).hexdigest()


def test_each_output_has_its_row_and_a_bad_file_stops_nothing():
    write("tlf/slip <b>.txt", TABLE.replace("6.4", "6.9"))
    write("tlf/broken.pdf", "%PDF-1.4 cut short")
    write("tlf/t_pfs.sas", "proc lifetest; run;")
    result = kmcheck_command("audit", "tlf", *FLAGS, "--out", "qc")
    found = rows()
    assert result.exit_code == 1
    assert {file: row["verdict"] for file, row in found.items()} == {
        "tlf/broken.pdf": "refused",
        "tlf/slip <b>.txt": "mismatch",
        "tlf/true.txt": "recomputed",
    }
    true = found["tlf/true.txt"]
    assert (true["numbers"], true["recomputed"], true["mismatches"]) == ("36", "36", "0")
    assert (true["sha256"], true["data_sha256"]) == (
        sha256("tlf/true.txt"),
        sha256("adam/trial.csv"),
    )
    assert "limits at 95%" in true["method"] and Path("qc", true["page"]).exists()
    assert "6.9, and should be 6.4" in found["tlf/slip <b>.txt"]["remark"]
    assert "Left out, as programs or logs: t_pfs.sas." in result.stdout
    index = Path("qc/index.html").read_text(encoding="utf-8")
    assert "slip &lt;b&gt;.txt" in index and sha256("adam/trial.csv") in index


def test_an_output_that_cannot_be_read_is_no_pass():
    assert kmcheck_command("audit", "tlf", *FLAGS, "--strict").exit_code == 0
    write("tlf/ages.txt", "The median age was 61 years.")
    assert kmcheck_command("audit", "tlf", *FLAGS).exit_code == 2


def test_the_data_and_an_earlier_record_may_lie_among_the_outputs():
    shutil.move("adam", "tlf")
    flags = ["--data", "tlf/adam/trial.csv", *FLAGS[2:], "--out", "tlf/qc", "--force"]
    for _ in range(2):
        assert (
            kmcheck_command("audit", "tlf", *flags, "--save-plan", "tlf/plan.yaml").exit_code == 0
        )
        assert list(rows("tlf/qc")) == ["tlf/true.txt"]


def test_the_function_gives_what_json_prints():
    printed = json.loads(kmcheck_command("audit", *plan_with(), "--json").stdout)
    assert printed == audit_numbers(plan="plan.yaml")
    assert (printed["ok"], printed["coverage"]["recomputed"]) == (True, 36)
    assert printed["plan"] == {"file": "plan.yaml", "sha256": sha256("plan.yaml")}


def test_a_saved_plan_runs_from_any_folder_and_is_not_overwritten(monkeypatch):
    command = "audit", "tlf", *FLAGS, "--save-plan", "plans/plan.yaml"
    assert kmcheck_command(*command).exit_code == 0
    assert "add --force" in kmcheck_command(*command).stderr
    plan = yaml.safe_load(Path("plans/plan.yaml").read_text(encoding="utf-8"))
    assert (plan["data"], plan["outputs"][0]["file"]) == ("../adam/trial.csv", "../tlf/true.txt")
    monkeypatch.chdir("adam")
    assert kmcheck_command("audit", "--plan", "../plans/plan.yaml", "--strict").exit_code == 0


def test_a_plan_holds_an_output_to_its_method():
    # tern's default, which examples/table.R keeps, is plain limits.
    assert kmcheck_command("audit", *plan_with(", ci: plain")).exit_code == 0
    assert kmcheck_command("audit", *plan_with(", ci: log-log")).exit_code == 1


def test_the_command_gives_a_plan_its_next_data_cut():
    data = Path("adam/trial.csv").read_text()
    write("adam/later.csv", data + "S-99,Active,PFS,2021-03-27,2021-10-12,200,0\n")
    record = audit_numbers(plan=plan_with()[1], data="adam/later.csv")
    assert (record["ok"], record["outputs"][0]["data"]) == (False, "adam/later.csv")


def test_an_output_of_the_plan_that_is_gone_is_no_pass():
    Path("tlf/true.txt").rename("tlf/renamed.txt")
    result = kmcheck_command("audit", "tlf", *plan_with(), "--where", "PARAMCD=PFS", "--out", "qc")
    assert [row["verdict"] for row in rows().values()] == ["recomputed", "refused"]
    assert result.exit_code == 2


def test_a_plan_accepts_what_cannot_be_recomputed_and_the_record_lists_it():
    write("tlf/true.txt", WITH_AN_UNKNOWN_ROW)
    assert kmcheck_command("audit", *plan_with(), "--strict").exit_code == 1
    accept = ", accept: {frailty score: checked by a second program}"
    result = kmcheck_command("audit", *plan_with(accept), "--strict", "--out", "qc")
    assert (result.exit_code, rows()["tlf/true.txt"]["accepted"]) == (0, "2")
    assert "checked by a second program" in result.stdout
    assert "checked by a second program" in Path("qc/index.html").read_text(encoding="utf-8")


def test_a_plan_cannot_accept_a_mismatch():
    write("tlf/true.txt", TABLE.replace("6.4", "6.9"))
    assert kmcheck_command("audit", *plan_with(", accept: {median: we like it}")).exit_code == 1


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (", strata: [SEX]", r"line 6, column 48: .*stratum"),
        (", ties: effron", r"line 6, column 5: --ties: .*efron"),
        (", level: 95%", r"line 6, column 5: level is a number"),
        (", ci: [log, plain]", r"line 6, column 52: expected a single value"),
        (", accept: {median: ''}", r"line 6, column 57: accept takes"),
        ("}\n  - {file: tlf/./true.txt", r"line 7, column 5: .* is already at line 6"),
    ],
)
def test_a_bad_plan_gets_one_message_with_its_place(more, message):
    with pytest.raises(KmcheckError, match=f"plan.yaml: {message}"):
        audit_numbers(plan=plan_with(more)[1])


def test_data_that_cannot_be_read_are_refused_once():
    result = kmcheck_command("audit", "tlf", "--data", "adam/none.csv")
    assert (result.exit_code, result.stdout, result.stderr.count("none.csv")) == (2, "", 1)

"""kmcheck audit as people run it: files, exit codes, the record and saved cases."""

import hashlib
import json
import shutil

import jsonschema
import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from kmcheck.cli import main
from kmcheck.reading.schema import shipped_schema
from support.listings import FOLDER, listing, spoilt

DATA = ["--data", "trial.csv", "--time", "days", "--event", "died", "--group", "arm"]
ABSTRACT = """
format: 1
title: An abstract
subjects: 100
events: 60
checks:
  - estimator: kaplan_meier
    columns: [time, at_risk, survival, lower, upper]
    rows:
      - [12, 50, 58.4%, 49.4%, 69.1%]
  - estimator: quantiles
    columns: [p, time]
    rows:
      - [0.5, {median}]
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(FOLDER, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def audit(*arguments, pasted=None):
    return CliRunner().invoke(main, ["audit", *map(str, arguments)], pasted, catch_exceptions=False)


def record(*arguments, pasted=None):
    found = json.loads(audit(*arguments, "--json", pasted=pasted).stdout)
    jsonschema.validate(found, shipped_schema("audit"))
    return found


def test_the_shipped_cases_hold_and_their_report_is_a_short_summary(folder):
    result = audit("--out", "out")
    assert result.exit_code == 0
    assert result.stdout.splitlines()[-1].startswith("No mismatch")
    report = (folder / "out" / "audit.md").read_text(encoding="utf-8")
    assert "| cases/documents/ten-subjects.yaml |" in report
    assert len(report.splitlines()) < 400


def test_a_mismatch_comes_first_and_names_its_cell():
    result = audit("-", pasted=spoilt(listing("r-full.txt"), "0.547", "0.574"))
    assert result.exit_code == 1
    assert result.stdout.split("\n")[:3] == [
        "Mismatches",
        "  standard input: table at line 4",
        "    line 8: survival at time 14 (arm=A) is printed as 0.574, and should be 0.547 "
        "(0.546875 = 35/64)",
    ]


@pytest.mark.parametrize(
    ("name", "code", "last"),
    [
        ("r-full.txt", 0, "No mismatch"),
        ("stata-at.txt", 0, "Not contradicted"),
        ("r-cox.txt", 2, "Nothing was checked"),
    ],
)
def test_exit_code_and_conclusion(name, code, last):
    result = audit(name)
    assert (result.exit_code, result.stdout.splitlines()[-1].split(":")[0]) == (code, last)
    assert record(name)["ok"] is (code == 0)


def test_the_record_can_be_filed(folder):
    arguments = [folder / "r-full.txt", "--data", folder / "trial.csv", *DATA[2:], "--ci", "log"]
    found = record(*arguments, "--out", "out")
    for entry, name in ((found["files"][0], "r-full.txt"), (found["data"], "trial.csv")):
        assert entry["sha256"] == hashlib.sha256((folder / name).read_bytes()).hexdigest()
    assert found["options"] == {"ci": "log", "time": "days", "event": "died", "group": "arm"}
    assert found["tables"][0]["columns"] == [
        "at_risk",
        "events",
        "survival",
        "se",
        "lower",
        "upper",
    ]
    assert json.loads((folder / "out" / "audit.json").read_text()) == found
    for name in ("audit.md", "audit.html"):
        text = (folder / "out" / name).read_text(encoding="utf-8")
        assert found["data"]["sha256"] in text
        assert "A: 12 subjects, 7 events" in text
        assert str(folder) not in text


def test_stated_options_are_not_overruled():
    assert audit("r-full.txt", "--ci", "log-log").exit_code == 1
    assert audit("r-landmarks.txt", "--rows", "events").exit_code == 1
    assert record("r-full.txt", "--rows", "landmarks")["summary"]["reproduced"] == 0


def test_labels_stay_text(folder):
    pasted = "group,time,n,d,survival\n<b>|\x1b[2J,1,4,1,0.75\nstray 12 <i>"
    assert "\x1b" not in audit("-", "--out", "out", pasted=pasted).stdout
    for name in ("audit.md", "audit.html"):
        text = (folder / "out" / name).read_text(encoding="utf-8")
        assert "<b>|" not in text
        assert "12 <i>" not in text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(encoding):
    found = record("-", pasted="58·4% (49·4–69·1)\r\n".encode(encoding))
    assert [cell["printed"] for cell in found["cells"]] == ["58·4%", "49·4%", "69·1%"]


def test_a_case_without_data_is_not_contradicted_or_impossible(folder):
    (folder / "case.yaml").write_text(ABSTRACT.format(median="14.2"))
    found = record("case.yaml")
    assert (found["ok"], found["summary"]["unchecked"]) == (True, len(found["cells"]))
    found = record("-", pasted=ABSTRACT.format(median="11.2"))
    assert [cell["printed"] for cell in found["cells"] if cell["verdict"] == "mismatch"] == [
        "58.4%",
        "11.2",
    ]


def test_a_case_gets_its_data_from_the_flag_and_its_mistake_is_named(folder):
    audit("r-landmarks.txt", "--save-case", "case.yaml")
    text = (folder / "case.yaml").read_text()
    assert "data:" not in text
    assert record("case.yaml", *DATA)["summary"]["reproduced"] == 36
    flipped = [word.replace("--event", "--censor") for word in DATA]
    assert "flag is flipped" in record("case.yaml", *flipped)["tables"][0]["diagnosis"]
    audit("r-landmarks.txt", *flipped, "--save-case", "with-data.yaml")
    assert "flag is flipped" in record("with-data.yaml")["tables"][0]["diagnosis"]


SAVED = "r-full r-hazard r-landmarks r-life r-medians r-quartiles r-test sas-product-limit stata-at"


@pytest.mark.parametrize("data", [[], DATA], ids=["alone", "with data"])
@pytest.mark.parametrize("name", [*SAVED.split(), "stata-life", "stata-list", "lifelines"])
def test_a_saved_case_holds_as_its_listing_does(name, data):
    assert audit(f"{name}.txt", *data, "--save-case", "case.yaml").exit_code == 0
    summary = json.loads(audit("case.yaml", "--json").stdout)["summary"]
    assert summary["mismatch"] == 0
    assert summary["reproduced" if data else "unchecked"] > 0


def test_a_saved_case_keeps_a_wrong_cell_and_is_not_overwritten():
    pasted = spoilt(listing("r-full.txt"), "0.547", "0.574")
    audit("-", "--save-case", "case.yaml", pasted=pasted)
    assert "add --force" in audit("r-full.txt", "--save-case", "case.yaml").stderr
    assert record("case.yaml")["summary"]["mismatch"] == 1
    assert audit("r-full.txt", "--save-case", "case.yaml", "--force").exit_code == 0


@pytest.mark.parametrize(
    ("arguments", "pasted", "message"),
    [
        (["absent.txt"], None, "absent.txt: cannot be read"),
        (["-"], "", "standard input: is empty"),
        (["-"], "1 2 3\n", "line 1: no survival table"),
        (["-"], b"%PDF-1.4", "is a damaged PDF"),
        (["-"], b"\x01\x00\x00\x00\x07\x00\x00\x02", "is not text"),
        (["r-full.txt", "--time", "days"], None, "--time describes the raw data"),
        (DATA, None, "--data needs a listing"),
        (["-", "--data", "-"], "", "not both"),
        (["r-full.txt", "--level", "95"], None, "--level lies between 0 and 1"),
        (["r-full.txt", "r-life.txt", "--save-case", "x"], None, "exactly one listing"),
    ],
)
def test_refusals(arguments, pasted, message):
    result = audit(*arguments, pasted=pasted)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@st.composite
def damaged_listings(draw):
    words = listing(draw(st.sampled_from(sorted(path.name for path in FOLDER.glob("*.txt")))))[
        :900
    ].split(" ")
    filled = [place for place, word in enumerate(words) if word]
    odd = [
        "0",
        "-1",
        "NA",
        ".",
        "1e308",
        "1e-320",
        "<.01",
        "0/0",
        "99",
        "1,000",
        "50%",
        "\n",
        "|",
        "",
    ]
    for _ in range(draw(st.integers(1, 4))):
        words[draw(st.sampled_from(filled))] = draw(st.sampled_from(odd) | st.text(max_size=3))
    return " ".join(words).encode(errors="replace")


@settings(
    max_examples=80,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(st.binary() | damaged_listings())
def test_any_bytes_give_a_result_or_a_clear_refusal(pasted):
    result = audit("-", "--json", pasted=pasted)
    if result.stdout:
        assert json.loads(result.stdout)["ok"] is (result.exit_code == 0)
    else:
        assert result.exit_code == 2
        assert result.stderr.startswith("kmcheck: standard input: ")


@pytest.mark.parametrize(("rate", "code"), [(66, 0), (65, 1)])
def test_conditional_survival_is_saved_and_checked_in_a_case_without_data(rate, code):
    # S(4) ≥ S(5), so S(4 | 1) ≥ 59.5 / 90.5 = 0.657.
    audit("-", "--save-case", "h.yaml", pasted=f"S(1) = 90%, S(5) = 60%, S(4 | 1) = {rate}%")
    assert audit("h.yaml").exit_code == code


def test_figures_that_the_data_cannot_give_stay_out_of_a_saved_case():
    text = "5-day survival was 75%. Toxicity occurred in 45% (38-52)."
    audit("-", *DATA[:-2], "--save-case", "some.yaml", pasted=text)
    assert [cell["printed"] for cell in record("some.yaml")["cells"]] == ["75%"]

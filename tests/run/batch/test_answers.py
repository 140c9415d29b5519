"""Files of answers are graded, or refused with their line.

In FOUR_SUBJECTS, S is 3/4 from 1, 3/8 from 3 and 0 from 4.
"""

import csv
import json

import pytest

from support.case_files import FOUR_SUBJECTS, one_check, written
from support.running import ROOT, kmcheck_command, verdicts

PROGRAM = (ROOT / "examples" / "batch_program.py").read_text(encoding="utf-8")
RIGHT = "request,time,survival\n1,1,0.75\n1,3,0.375\n1,4,0\n"
LINE = '{"id": 1, "table": {"time": [1, 3, 4], "survival": [0.75, 0.375, 0]}}\n'


def batch(folder, check="estimator: kaplan_meier", data=FOUR_SUBJECTS):
    case = written(folder, one_check(check, data))
    assert kmcheck_command("requests", folder, case).exit_code == 0
    case.unlink()  # The batch holds all that grading needs.
    return folder


def graded(folder, answers, *flags):
    file = folder / "answers.csv"
    if answers is not None:
        file.write_bytes(answers if isinstance(answers, bytes) else answers.encode())
    return kmcheck_command("run", "--answers", file, "--out", folder / "out", *flags)


def record(folder):
    return json.loads((folder / "out" / "report.json").read_text())


def answered(folder, program, *flags):
    names = {"__name__": "program"}
    exec(program, names)
    names["main"](folder / "requests.csv", folder / "answers.csv")
    return graded(folder, None, *flags)


@pytest.fixture(scope="module")
def suite(tmp_path_factory):
    folder = tmp_path_factory.mktemp("batch")
    only = ["exhaustive/kaplan_meier/plain", "invariant/kaplan_meier/row-order", "invalid/no-rows"]
    kmcheck_command("requests", folder, "--depth", 3, *(f"--only={one}" for one in only))
    return folder


def test_a_right_program_passes_what_a_batch_can_show(suite):
    result = answered(suite, PROGRAM)
    found = verdicts(record(suite))
    assert (result.exit_code, record(suite)["settings"]["depth"]) == (0, 3)
    assert found["exhaustive/kaplan_meier/plain/estimate"] == "pass"
    assert found["invalid/no-rows/kaplan_meier"] == "pass"
    assert {one for name, one in found.items() if "invariant" in name} == {"unsupported"}
    assert "invariants (a batch cannot be asked)" in " ".join(result.stdout.split())
    assert "written with --depth 3, not 4" in graded(suite, None, "--depth", 4).stderr


def test_a_bug_is_named_rerun_and_kept_in_a_baseline(suite):
    wrong = PROGRAM.replace("time >= now for", "time > now or (time == now and _) for")
    assert answered(suite, wrong).exit_code == 1
    [finding] = record(suite)["implementations"][0]["findings"]
    assert "censor" in finding["cause"]
    assert finding["rows"] == 2
    assert kmcheck_command(*finding["rerun"].split()[1:]).exit_code == 1
    baseline = ["--baseline", suite / "baseline.yaml"]
    assert graded(suite, None, *baseline, "--update-baseline").exit_code == 0
    assert graded(suite, None, *baseline).exit_code == 0
    assert answered(suite, PROGRAM, *baseline).exit_code == 1


@pytest.mark.parametrize("decimals", [4, 7])
def test_too_few_digits_are_named(suite, decimals):
    result = answered(suite, PROGRAM.replace(": survival}", f": round(survival, {decimals})}}"))
    assert result.exit_code == 1
    assert "precision is lost" in result.stdout


def test_a_missing_answer_is_never_a_pass(suite):
    answered(suite, PROGRAM)
    lines = (suite / "answers.csv").read_text().splitlines(keepends=True)
    graded(suite, "".join(line for line in lines if not line.startswith("20,")))
    assert verdicts(record(suite))["exhaustive/kaplan_meier/plain/estimate"] == "unsupported"
    assert graded(suite, lines[0]).exit_code == 2


@pytest.mark.parametrize(
    "answers",
    [
        RIGHT,
        LINE,
        LINE.encode("utf-16"),
        "\ufeffREQUEST;TIME;SURVIVAL;STATUS\r\n1;1;0,75;\r\n1;3;0,375;\r\n1;4;0;\r\n;;;\r\n",
        "Obs,Request,Time,Survival,SE,Status\n1,1.0,4,0,U,.\n2,1,1,.75,U,.\n3,1,3,3.75E-1,U,.\n",
        "The SAS System\n\n" + RIGHT.replace(",", "\t"),
    ],
)
def test_answers_as_they_are_saved(tmp_path, answers):
    assert graded(batch(tmp_path), answers).exit_code == 0
    found = verdicts(record(tmp_path))
    assert [name for name in found if found[name] != "unsupported"] == [
        "case/kaplan_meier/estimate"
    ]


def test_a_dot_is_undefined_and_a_label_stays_text(tmp_path):
    data = 'data: {time: [1, 2], event: [1, 1], group: ["=A1", "01"]}\n'
    with (batch(tmp_path, data=data) / "requests.csv").open() as stream:
        assert [row["group"] for row in csv.DictReader(stream)] == ["", "", "'=A1", "01"]
    answers = "request,group,time,survival,se\n1,,2,0,.\n2,,1,0,.\n3,'=A1,1,0,.\n3,1,2,0,.\n"
    assert graded(tmp_path, answers).exit_code == 0
    assert verdicts(record(tmp_path))["case/kaplan_meier/groups/error"] == "pass"


@pytest.mark.parametrize(
    ("status", "verdict"), [("rejected", "fail"), ("ERROR", "error"), ("empty", "fail")]
)
def test_statuses_on_valid_data(tmp_path, status, verdict):
    graded(batch(tmp_path), f"request,status,time,survival\n1,{status},,\n")
    assert verdicts(record(tmp_path))["case/kaplan_meier/estimate"] == verdict


def test_a_hello_rules_out_what_the_program_does_not_take(tmp_path):
    offer = {"kaplan_meier": {"ci": ["log"]}}
    hello = json.dumps({"protocol": 1, "name": "mine", "estimators": offer})
    result = graded(batch(tmp_path), f"{hello}\n{LINE}".replace("0]}", '0], "lower": [0, 0, 0]}'))
    assert (result.exit_code, record(tmp_path)["implementations"][0]["name"]) == (0, "mine")
    assert verdicts(record(tmp_path))["case/kaplan_meier/limits"] == "unsupported"


@pytest.mark.parametrize(("offer", "code"), [({}, 1), ({"ci": ["log"]}, 2)])
def test_an_error_counts_unless_an_option_that_is_not_offered_may_explain_it(tmp_path, offer, code):
    hello = json.dumps({"protocol": 1, "name": "mine", "estimators": {"kaplan_meier": offer}})
    assert graded(batch(tmp_path), hello + '\n{"id": 1, "error": "no"}\n').exit_code == code


@pytest.mark.parametrize(
    ("answers", "told"),
    [
        (RIGHT + "2,1,1\n", "line 5: there is no request '2'"),
        (RIGHT.replace("0.375", "high"), "line 3, column survival: 'high' is not a number"),
        (RIGHT.replace("0.375", "U"), "line 3, column survival: U"),
        (RIGHT.replace("1,3,", "1,.,"), "line 2: request 1"),
        ("request,status\n1,error\n1,error\n", "line 3: request 1 was answered already"),
        ("request,status\n1,fine\n", "line 2, column status"),
        ("request,time,survival\n1,.,.\n", "line 2: the row has no values"),
        ("request,estimator,time\n1,quantiles,3\n", "line 2, column estimator"),
        ("time,survival\n1,0.75\n", "line 1: no header has a column named request"),
        ("", "is empty"),
        (LINE + LINE, "line 2: request 1 was answered already, on line 1"),
        (LINE.replace('"id": 1', '"id": [1]'), "line 1: there is no request [1]"),
        (LINE + LINE[:20], "line 2: the program wrote a line that is not JSON"),
        (LINE.replace("[1, 3, 4]", "[1]"), "line 1: request 1"),
    ],
)
def test_malformed_answers(tmp_path, answers, told):
    result = graded(batch(tmp_path), answers)
    assert result.exit_code == 2
    assert f"answers.csv: {told}" in result.stderr


def test_an_answer_that_starts_again_is_refused(suite):
    answers = "request,time,survival\n5,1,0\n6,1,0\n5,1,0\n"
    assert "line 4: request 5 was answered already, on line 2" in graded(suite, answers).stderr


def test_the_folder_is_guarded(tmp_path):
    assert "batch.json: cannot be read" in graded(tmp_path, RIGHT).stderr
    assert "already exists" in kmcheck_command("requests", batch(tmp_path)).stderr
    requests = tmp_path / "requests.jsonl"
    requests.write_text(requests.read_text().replace("[1, 2", "[9, 2"))
    assert "is not the one that was written" in graded(tmp_path, RIGHT).stderr

"""What releases wrote for `kmcheck run` still matches.

`run/make.sh` wrote the files of suite 1 with the first release. `run/suite-2.json` holds what
`support/digests.py` gives with the second (commit d74fb15), and `run/suite-3.json` with the third.
"""

import json
import sys
from pathlib import Path

import hypothesis
import jsonschema
import pytest

from kmcheck.reading.schema import shipped_schema
from support.digests import ids_digest, inputs_digest, invariant_inputs_digest, requests_digest
from support.running import kmcheck_command, verdicts

STORED = Path(__file__).with_name("run")
LIBRARY = ("--impl", STORED / "library.py")


def stored(name):
    return json.loads((STORED / name).read_text(encoding="utf-8"))


def record_of(folder, *arguments, exits):
    result = kmcheck_command("run", *arguments, "--out", folder)
    assert result.exit_code == exits, result.output
    return json.loads((folder / "report.json").read_text(encoding="utf-8"))


def test_suite_1_has_the_same_ids():
    assert ids_digest(suite=1) == (STORED / "ids.sha256").read_text().strip()


@pytest.mark.parametrize(
    "name", [pytest.param("usual-requests.json", marks=pytest.mark.study), "other-requests.json"]
)
def test_suite_1_has_the_same_requests(name):
    manifest = stored(name)
    assert requests_digest(**manifest["settings"]) == manifest["checksum"]


def test_suite_2_has_the_same_ids():
    assert ids_digest(suite=2) == stored("suite-2.json")["ids"]


SUITE_2 = ["sample", *(pytest.param(name, marks=pytest.mark.study) for name in ("usual", "other"))]


@pytest.mark.parametrize("name", SUITE_2)
def test_suite_2_has_the_same_requests(name):
    pinned = stored("suite-2.json")["inputs"][name]
    assert requests_digest(**pinned["settings"]) == pinned["requests"]


@pytest.mark.parametrize("name", SUITE_2)
def test_suite_2_gives_its_invariants_the_same_inputs(name):
    pins = stored("suite-2.json")
    if hypothesis.__version__ != pins["hypothesis"]:
        pytest.skip(f"left out: the inputs were drawn by Hypothesis {pins['hypothesis']}")
    pinned = pins["inputs"][name]
    assert invariant_inputs_digest(**pinned["settings"]) == pinned["invariants"]


def test_suite_3_has_the_same_ids():
    assert ids_digest(suite=3) == stored("suite-3.json")["ids"]


def test_suite_3_has_the_same_inputs_without_hypothesis(monkeypatch):
    monkeypatch.setitem(sys.modules, "hypothesis", None)  # To import it is now an error.
    pinned = stored("suite-3.json")["inputs"]["sample"]
    assert inputs_digest(**pinned["settings"]) == pinned["inputs"]


def test_a_batch_of_suite_1_is_written_as_it_was(tmp_path):
    only = [word for one in stored("batch/batch.json")["only"] for word in ("--only", one)]
    kmcheck_command("requests", tmp_path, "--suite", 1, "--examples", 2, *only)
    for name in ("requests.csv", "requests.jsonl"):
        now, then = ((folder / name).read_text() for folder in (tmp_path, STORED / "batch"))
        assert now.splitlines() == then.splitlines()


def test_a_baseline_still_matches(tmp_path):
    record = record_of(tmp_path, *LIBRARY, "--baseline", STORED / "baseline.yaml", exits=0)
    assert record["settings"]["suite"] == 1
    assert record["implementations"][0]["changes"] == []
    assert "fail" in verdicts(record).values()


def test_a_batch_is_graded_as_it_was(tmp_path):
    answers, baseline = STORED / "batch/answers.csv", STORED / "batch/baseline.yaml"
    record = record_of(tmp_path, "--answers", answers, "--baseline", baseline, exits=0)
    assert verdicts(record)["random/kaplan_meier/plain/estimate"] == "pass"


@pytest.mark.parametrize("name", ["library", "look-up"])
def test_a_snapshot_of_an_implementation_still_holds(name, tmp_path):
    record = record_of(tmp_path, STORED / f"snapshots/{name}.yaml", *LIBRARY, exits=0)
    assert set(verdicts(record).values()) == {"pass"}


def test_a_snapshot_of_the_reference_still_holds(tmp_path):
    record = record_of(tmp_path, STORED / "snapshots/reference.yaml", "--impl=reference", exits=0)
    assert set(verdicts(record).values()) == {"pass"}


def test_a_report_still_fits_the_schema_and_a_new_one_has_its_verdicts(tmp_path):
    then = stored("out/report.json")
    jsonschema.validate(then, shipped_schema("report"))
    only = [word for one in then["settings"]["only"] for word in ("--only", one)]
    now = record_of(tmp_path, *LIBRARY, "--suite", 1, *only, exits=1)
    assert verdicts(now) == verdicts(then)
    assert now["implementations"][0].keys() >= then["implementations"][0].keys()


def test_a_counterexample_still_fails(tmp_path):
    case = STORED / "out/counterexamples/library/kaplan-meier-weight-ignored.yaml"
    assert "fail" in verdicts(record_of(tmp_path, case, *LIBRARY, exits=1)).values()

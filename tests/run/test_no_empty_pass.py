"""All that is returned is compared, and a run that compared too little says so."""

from pathlib import Path

import pytest

import kmcheck
from kmcheck.run.judging import judge
from power.floats.offered import function_for
from support.running import RIGHT, ROOT, kmcheck_command, product_limit, results, run

FEW = ("--only", "exhaustive/kaplan_meier/plain", "--depth", 3)


def findings(function, only):
    return kmcheck.run_checks(function, only=only, depth=3)["implementations"][0]["findings"]


def test_a_misspelt_estimate_is_no_pass():
    source = """
def kaplan_meier(time, event):
    times = sorted(set(time))
    at_risk = [sum(one >= t for one in time) for t in times]
    return {"time": times, "at_risk": at_risk, "survivl": [0.5] * len(times)}
"""
    result = run(source, *FEW)
    assert result.exit_code == 2
    assert "survivl, and no survival" in result.output


def test_a_misspelt_function_is_named_with_the_nearest_estimator():
    result = run(RIGHT + "\ndef nelson_alen(time, event): ...\n", *FEW)
    assert "nelson_alen" in result.output
    assert "nelson_aalen" in result.output


@pytest.mark.parametrize("is_spoilt", [False, True])
def test_the_number_at_risk_at_a_censoring_time_is_compared(is_spoilt):
    def kaplan_meier(time, event):
        table = function_for("kaplan_meier")(time=time, event=event)
        rows = zip(table["at_risk"], table["events"], strict=True)
        at_risk = [-999 if is_spoilt and not events else n for n, events in rows]
        return {"time": table["time"], "survival": table["survival"], "at_risk": at_risk}

    found = findings(kaplan_meier, "exhaustive/kaplan_meier/plain")
    assert ["got -999" in one["message"] for one in found] == [True] * is_spoilt


def test_a_fault_that_needs_a_shuffled_index_is_found_only_with_containers():
    def kaplan_meier(time, event):
        flags = [event[row] for row in range(len(event))]  # Of a Series, by label.
        return product_limit(list(time), flags)

    assert findings(kaplan_meier, "invariant/kaplan_meier") == []
    kaplan_meier.containers = ["series"]
    [finding] = findings(kaplan_meier, "invariant/kaplan_meier")
    assert all("series" in name for name in finding["results"])


def test_an_unknown_fault_is_narrowed_down_to_the_features_that_meet_in_it():
    def log_rank(time, event, group, weight=None, stratum=None):
        table = function_for("log_rank")(
            time=time, event=event, group=group, weight=weight, stratum=stratum
        )
        factor = 1.37 if weight and stratum else 1
        return {"group": table["group"], "chi2": [one and one * factor for one in table["chi2"]]}

    Path("out").mkdir()
    record = kmcheck.run_checks(log_rank, only="combination/log_rank/weight=whole*", out="out")
    [finding] = record["implementations"][0]["findings"]
    assert finding["cause"] is None
    assert "wrong with both" in Path("out/report.md").read_text(encoding="utf-8")


def test_being_overwhelmed_by_large_data_is_not_checked_and_no_error():
    def kaplan_meier(time, event):
        if len(time) > 1000:
            raise MemoryError
        return product_limit(time, event)

    large = "random/kaplan_meier/200000-rows/estimate"
    record = kmcheck.run_checks(kaplan_meier, only=[large, "documents/ten-subjects"])
    assert record["ok"]
    assert "too slow" in results(record)[large]["message"]


def test_a_batch_whose_job_died_is_no_pass():
    kmcheck_command("requests", "batch", *FEW)
    program = {"__name__": "program"}
    exec((ROOT / "examples" / "batch_program.py").read_text(encoding="utf-8"), program)
    answers = Path("batch/answers.csv")
    program["main"](Path("batch/requests.csv"), answers)
    assert kmcheck_command("run", "--answers", answers, "--out", "out").exit_code == 0
    header, *rows = answers.read_text().splitlines()
    answers.write_text("\n".join([header, *(row for row in rows if int(row.split(",")[0]) < 12)]))
    result = kmcheck_command("run", "--answers", answers, "--out", "out")
    assert result.exit_code == 2
    assert "Did the job die?" in result.output


def test_a_bug_in_kmcheck_is_not_blamed_on_the_implementation(monkeypatch):
    monkeypatch.setattr(judge, "lacks_a_maximum", lambda input: 1 / 0)
    result = run(RIGHT, *FEW)
    assert result.exit_code == 2
    assert "bug in kmcheck" in result.output
    assert "FAIL" not in result.output

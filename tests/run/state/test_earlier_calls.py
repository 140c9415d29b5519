"""An answer that depends on earlier calls is one finding, and its test makes those calls."""

import json
import shlex
import sys
from pathlib import Path

import pytest

import kmcheck
from support.running import RIGHT, kmcheck_command, product_limit, run, verdicts
from support.state import passes_its_test

pytestmark = pytest.mark.usefixtures("in_scratch_folder")

WITH_ENTRY = """
def fit(time, event, entry):
    if min(time) < 0:
        raise ValueError("a time is negative")
    rows, survival = list(zip(entry or [-1] * len(time), time, event)), 1.0
    table = {"time": sorted({t for _, t, died in rows if died}), "survival": []}
    for now in table["time"]:
        at_risk = [t == now and died for start, t, died in rows if start < now <= t]
        survival *= 1 - sum(at_risk) / len(at_risk)
        table["survival"].append(survival)
    return table

kept = {}
def kaplan_meier(time, event, entry=None):
"""
MENDED = WITH_ENTRY + "    return fit(time, event, entry)"
# Each with the number of earlier calls that it takes.
STATEFUL = {
    "memoised without entry": (
        "return kept.setdefault((tuple(time), tuple(event)), fit(time, event, entry))",
        1,
    ),
    "keeps only the last call, without events": (
        "key = (time, entry)\n"
        "    if kept.get('key') != key: kept.update(key=key, table=fit(time, event, entry))\n"
        "    return kept['table']",
        1,
    ),
    "entry sticks": (
        "kept[len(time)] = entry or kept.get(len(time))\n"
        "    return fit(time, event, kept[len(time)])",
        1,
    ),
    "a rejection leaves it locked": (
        "assert not kept\n    kept['busy'] = 1\n"
        "    table = fit(time, event, entry)\n    kept.clear()\n    return table",
        1,
    ),
    "wrong from the third call": (
        "kept[len(kept)] = 1\n"
        "    return fit(time, event if len(kept) < 3 else [1] * len(time), entry)",
        2,
    ),
}
MEMOISED = f"{WITH_ENTRY}    {STATEFUL['memoised without entry'][0]}"
PATTERNS = ["--only", "exhaustive/kaplan_meier/plain", "--only", "exhaustive/kaplan_meier/entry"]
PATTERNS += ["--depth", 2]


def findings_in_out():
    return json.loads(Path("out/report.json").read_text("utf-8"))["implementations"][0]["findings"]


@pytest.mark.parametrize(("body", "calls"), STATEFUL.values(), ids=STATEFUL)
def test_the_finding_names_the_earlier_calls_and_its_test_makes_them(body, calls):
    source = f"{WITH_ENTRY}    {body}"
    result = run(source, "--only", "state", "--out", "out")
    assert "its answer depends on earlier calls  (rule RISK-11)" in result.output
    assert result.output.count("earlier call: kaplan_meier: time") == calls
    assert not passes_its_test(source)
    assert passes_its_test(MENDED)


@pytest.mark.parametrize("more", [["--only", "state"], ["--suite", 2]], ids=str)
def test_all_that_a_stale_cache_spoils_is_one_finding_with_any_number_of_workers(more):
    records = []
    for jobs in (1, 2):
        assert run(MEMOISED, *PATTERNS, *more, "--out", "out", "--jobs", jobs).exit_code == 1
        records.append(Path("out/report.json").read_text("utf-8"))
    assert records[0] == records[1]
    (finding,) = findings_in_out()
    assert finding["id"] == "kaplan-meier-earlier-calls"
    assert "exhaustive/kaplan_meier/entry/estimate" in finding["results"]
    assert kmcheck_command(*shlex.split(finding["rerun"])[1:]).exit_code == 1
    assert not passes_its_test(MEMOISED)


@pytest.mark.parametrize("omitted", ["time", "event", "entry", "weight", "at", "ci", "level"])
def test_a_cache_is_caught_whichever_argument_its_key_omits(omitted):
    source = f"""
import zlib
kept = {{}}
def kaplan_meier(time, event, entry=None, weight=None, at=None, ci="log-log", level=0.95):
    given = dict(time=time, event=event, entry=entry, weight=weight, at=at, ci=ci, level=level)
    estimate = zlib.crc32(repr(given).encode()) / 2**32  # Any number that rests on them all.
    del given[{omitted!r}]
    times = at or [1]
    return {{"time": times, "survival": [kept.setdefault(repr(given), estimate)] * len(times)}}
"""
    result = run(source, "--only", "state/kaplan_meier/earlier-calls")
    assert "its answer depends on earlier calls" in result.output
    assert "rerun: kmcheck run --only state --impl mine.py" in result.output


def test_a_fault_of_its_own_is_not_put_down_to_state():
    source = MEMOISED.replace("start < now <= t]", "start < now <= t and (died or t > now)]")
    run(source, *PATTERNS, "--only", "state", "--out", "out")
    state, other = findings_in_out()
    assert state["cause"] == "its answer depends on earlier calls"
    assert "earlier_calls" not in other
    assert kmcheck_command(*shlex.split(other["rerun"])[1:]).exit_code == 1


def test_chance_is_not_called_an_earlier_call():
    jittering = "\nimport random\ninner = kaplan_meier\ndef kaplan_meier(time, event):\n"
    jittering += "    table = inner(time, event)\n"
    jittering += (
        "    return {**table, 'survival': [s * random.random() for s in table['survival']]}"
    )
    run(RIGHT + jittering, "--only", "state", "--only", "documents", "--out", "out")
    (finding,) = findings_in_out()
    assert finding["cause"] == "its answer changes from one process to the next"


def test_hidden_rows_stay_hidden():
    result = run(MEMOISED, "--only", "state", "--hide-rows")
    assert "its answer depends on earlier calls" in result.output
    assert "earlier call:" not in result.output
    assert "survival at time" not in result.output


def test_in_this_process_it_cannot_be_restarted_and_no_call_is_named():
    calls = []

    def kaplan_meier(time, event):
        calls.append(time)
        return product_limit(time, event if len(calls) < 3 else [1] * len(time))

    (finding,) = kmcheck.run_checks(kaplan_meier, only="state")["implementations"][0]["findings"]
    assert finding["cause"] == "it gives different answers to the same call"


def test_a_program_gets_a_test_too_and_must_say_what_it_changed():
    serving = """
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    offer = {"kaplan_meier": {"accepts": ["entry"]}}
    answer = {"protocol": 1, "name": "mine", "estimators": offer}
    if request["cmd"] == "estimate":
        try:
            answer = {"id": request["id"], "table": kaplan_meier(**request["data"])}
        except ValueError as error:
            answer = {"id": request["id"], "rejected": str(error)}
    print(json.dumps(answer), flush=True)
"""
    Path("mine.py").write_text(MEMOISED + serving, encoding="utf-8")
    record = kmcheck.run_checks(
        cmd=shlex.join([sys.executable, "mine.py"]), only="state", out="out"
    )
    assert verdicts(record) == {
        "state/kaplan_meier/arguments": "unsupported",
        "state/kaplan_meier/earlier-calls": "fail",
    }
    assert not passes_its_test(MEMOISED + serving)
    assert passes_its_test(MENDED + serving)

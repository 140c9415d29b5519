"""An estimator and an option are added through the catalogue alone, and released suites stay."""

import json
import subprocess
import sys

from support.digests import ids_digest, requests_digest
from support.running import ROOT

WITH_TOYS = """
import json
from dataclasses import replace
from types import SimpleNamespace

from kmcheck.model import catalogue
from kmcheck.model.column import curve
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.options import AT, one_of

km = catalogue.ESTIMATORS["kaplan_meier"]
catalogue.ESTIMATORS["both"] = Estimator(
    "both",
    "Survival of both of two subjects",
    key=("time",),
    results=(curve("squared", start=1),),
    rows=lambda given: (
        SimpleNamespace(time=row.time, squared=row.survival and row.survival**2)
        for row in km.rows(replace(given, options={**given.options, "z": 2}))
    ),
    options=AT,
    order_only=True,
    column_groups=(ColumnGroup("estimate", ("squared",), "KM-1"),),
    since=2,
)
mean = catalogue.ESTIMATORS["mean_to_last_event"]
catalogue.ESTIMATORS[mean.name] = replace(
    mean,
    options={"share": one_of("How much of it", "all", "half", since=2)},
    rows=lambda given: (
        row._replace(mean=row.mean / 2) if given.options.get("share") == "half" else row
        for row in mean.rows(given)
    ),
)

import kmcheck
from support.digests import ids_digest, requests_digest

def forgetful(time, event, share="all"):
    table = kmcheck.estimate(mean.name, {"time": time, "event": event})
    return {name: [*map(float, table[name])] for name in ("tau", "mean")}

from kmcheck.adapters.targets import connect_functions
from kmcheck.run.job import RunSettings, check_implementation

record = kmcheck.run_checks("reference", only=["both", mean.name], depth=2, examples=1)
[entry] = record["implementations"]
passed = [one["id"] for one in entry["results"] if one["verdict"] == "pass"]
wrong = check_implementation(
    connect_functions("forgetful", {mean.name: forgetful}),
    RunSettings(only=(f"combination/{mean.name}/share=half",)),
)
digests = ids_digest(suite=1), requests_digest(suite=1, depth=2, only=("mean_to_last_event",))
print(json.dumps([record["ok"], passed, wrong["summary"]["fail"], *digests]))
"""


def test_a_toy_estimator_and_a_toy_option_get_checks_and_leave_suite_1_alone():
    done = subprocess.run(
        [sys.executable, "-c", WITH_TOYS], cwd=ROOT / "tests", capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    ok, passed, failed, *digests = json.loads(done.stdout)
    assert ok
    families = {
        name.partition("/")[0] for name in passed if "/both/" in name or name.endswith("/both")
    }
    assert families >= {"exhaustive", "random", "combination", "invariant"}
    assert any("entry=staggered+share=half" in name for name in passed)
    assert failed
    assert digests == [
        ids_digest(suite=1),
        requests_digest(suite=1, depth=2, only=("mean_to_last_event",)),
    ]

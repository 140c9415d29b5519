"""Several workers share a run, and the report is the same however many they are."""

import re
from pathlib import Path

import pytest

import kmcheck
from support.running import RIGHT, STRICT_RISK_SET, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")

PART = {
    "only": ("exhaustive/*/plain", "invariant/*/same-answer-twice", "invariant/*/row-order"),
    "depth": 4,
    "examples": 2,
}
# Each process notes its calls in a file of its own.
NOTING = """
import os
inner = kaplan_meier
def kaplan_meier(time, event):
    with open(f"calls-{os.getpid()}.txt", "a") as notes:
        print(time, event, file=notes)
    return inner(time, event)
"""
WITH_A_SECOND_ESTIMATOR = """
import warnings
def nelson_aalen(time, event):
    warnings.warn("Python shows this once in a process")
    times = sorted(set(time))
    return {"time": times, "cumhaz": [len(time) / (len(time) - 3)] * len(times)}
"""
DYING = """
import os
inner = kaplan_meier
def kaplan_meier(time, event):
    if len(time) == 4:
        os._exit(3)
    return inner(time, event)
"""
WEARING_OUT = """
inner, calls = kaplan_meier, []
def kaplan_meier(time, event):
    calls.append(1)
    return inner(time, event if len(calls) < 6 else [1] * len(time))
"""


def record_with(jobs, source):
    Path("mine.py").write_text(source, encoding="utf-8")
    return kmcheck.run_checks("mine.py", jobs=jobs, **PART)


def calls_by_process():
    files = list(Path().glob("calls-*.txt"))
    calls = [file.read_text().splitlines() for file in files]
    for file in files:
        file.unlink()
    return calls


@pytest.mark.parametrize(
    "source",
    [STRICT_RISK_SET + WITH_A_SECOND_ESTIMATOR, RIGHT + DYING, RIGHT + WEARING_OUT],
    ids=["wrong values and a crash", "given up after five restarts", "wrong after some calls"],
)
def test_the_report_does_not_depend_on_the_number_of_workers(source):
    alone = record_with(1, source)
    assert not alone["ok"]
    assert record_with(3, source) == alone


def test_workers_share_the_calls_and_none_is_made_twice():
    record_with(1, RIGHT + NOTING)
    (alone,) = calls_by_process()
    assert record_with(2, RIGHT + NOTING)["ok"]
    first, second = calls_by_process()
    assert sorted(first + second) == sorted(alone)


def test_with_one_job_no_two_copies_ever_run_together():
    holding_a_lock = """
import atexit, os
os.mkdir("lock")
atexit.register(os.rmdir, "lock")
"""
    found = record_with(1, STRICT_RISK_SET + holding_a_lock)["implementations"][0]["findings"]
    assert [finding["id"] for finding in found] == ["kaplan-meier-strict-risk-set"]


def test_a_program_that_cannot_run_twice_at_once_is_judged_alone():
    holding_a_port = """
import socket, pathlib
port, server = pathlib.Path("port"), socket.socket()
server.bind(("127.0.0.1", int(port.read_text()) if port.exists() else 0))
port.write_text(str(server.getsockname()[1]))
"""
    assert record_with(2, RIGHT + holding_a_port)["ok"]


def test_jobs_change_nothing_in_this_process():
    result = run(RIGHT + NOTING, "--only", "documents", "--in-process", "--jobs", 2)
    assert re.search(r"is right on all \d+ inputs", result.output)
    assert len(calls_by_process()) == 1


@pytest.mark.parametrize("jobs", [0, 65, 1.5, "2"])
def test_a_bad_number_of_jobs_is_refused(jobs):
    with pytest.raises(kmcheck.KmcheckError, match="jobs is a whole number, 1 to 64"):
        kmcheck.run_checks(jobs=jobs)

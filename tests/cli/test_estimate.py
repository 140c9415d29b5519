"""The command `kmcheck estimate`."""

import subprocess
import sys
from pathlib import Path

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from support.data_files import estimate, estimated
from support.estimate_inputs import FOUR


@pytest.mark.parametrize("name", ESTIMATORS)
def test_every_estimator_in_every_format(name):
    estimator = ESTIMATORS[name]
    arguments = ["--estimator", name, "--group", "group", "--details"]
    arguments += ["--breaks", "0,2,4"] * ("breaks" in estimator.options)
    arguments += ["--at", "2"] * (name == "survival_difference")
    text = "a: 1 2 3\nb: 2 3 5"
    key = estimator.key if estimator.compares_groups else ("group", *estimator.key)
    columns = [*key, *estimator.columns, *estimator.remarks, *estimator.details]
    assert list(estimated(text, *arguments)) == columns
    shown = [name for name in columns if name not in estimator.remarks]
    assert estimate(text, *arguments).stdout.splitlines()[2].split() == shown
    lines = estimate(text, *arguments, "--format", "csv").stdout.splitlines()
    assert lines[0] == ",".join(columns)
    assert "-0" not in ",".join(lines).split(",")


@pytest.mark.parametrize(
    ("text", "arguments", "message"),
    [
        (FOUR, ["--tau", "5"], "--tau is for restricted_mean, restricted_mean_difference, not"),
        (FOUR, ["--at", "soon"], "--at takes numbers"),
        (FOUR, ["--at", "nan"], "not a finite number"),
        (FOUR, ["--level", "95"], "95 is not between 0 and 1"),
        (FOUR, ["--ci", "exact"], "option ci is one of"),
        (FOUR, ["--convention", "after_last"], "NAME=VALUE"),
        (FOUR, ["--summary", "--estimator", "turnbull"], "--summary is a table of its own"),
        (FOUR, ["--estimator", "log_rank"], "needs a `group` column"),
        (FOUR, ["--estimator", "quantiles", "--svg", "never.svg"], "quantiles gives neither"),
        ("time,event\n1,1\n1,1\n\n2,0\n", ["--estimator", "empirical"], "input: line 5: the emp"),
        ("left,right\n1,2\n", ["--summary"], "holds intervals, which kaplan_meier does not take"),
    ],
)
def test_a_request_that_cannot_be_met(text, arguments, message):
    result = estimate(text, *arguments, code=2)
    assert message in result.stderr.splitlines()[-1]
    assert not result.stdout


@pytest.mark.study
def test_the_benchmark_runs_and_prints_its_table():
    script = Path(__file__).parents[2] / "benchmarks" / "scale.py"
    command = [sys.executable, script, "small", "--repeats", "1"]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert result.stdout.splitlines()[2].startswith("| 10 rows | "), result.stderr


@pytest.mark.parametrize("option", ["--rho", "--gamma"])
def test_an_absurd_power_is_refused_before_the_file_is_read(tmp_path, option):
    flags = ["--estimator", "log_rank", "--weights", "fleming-harrington", option, "1000000"]
    assert "over the limit of 100" in estimate(tmp_path / "absent.csv", *flags, code=2).stderr

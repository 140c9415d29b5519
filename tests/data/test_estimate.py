"""`kmcheck estimate`. Small values are derived in the comments beside them."""

import csv
import io
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.table import rows_of
from kmcheck.report.estimate import csv_and_json as table_data
from support.data_files import FREIREICH, estimate, estimated

FOUR = "6, 6+, 7, 9*"  # S(6) = 3/4 and S(7) = 3/4 × 1/2.
TRIAL = "\n".join(f"{arm}: {times}" for arm, times in FREIREICH.items())


def test_the_table_and_what_was_read():
    result = estimate(FOUR, "--fractions", "--ci", "plain")
    # se(6) = √(3/64) = 0.2165, and se(7) = 3/8 × √(1/12 + 1/2) = 0.2864.
    assert result.stdout.splitlines() == [
        "Kaplan–Meier, 95% plain limits",
        "",
        "time  at_risk  events  censored  survival  failure      se   lower   upper",
        "   6        4       1         1       3/4      1/4  0.2165  0.3257  1.0000",
        "   7        2       1         0       3/8      5/8  0.2864  0.0000  0.9364",
        "   9        1       0         1       3/8      5/8  0.2864  0.0000  0.9364",
    ]
    assert "  4 subjects, 2 events, 2 censored" in result.stderr.splitlines()


def test_an_exact_half_is_rounded_up():
    assert " 0.63 " in estimate(FOUR, "--digits", "2", "--at", "7").stdout  # 5/8


@pytest.mark.parametrize("batch", [2, 5000])
@pytest.mark.parametrize("size", [5, 600])
def test_csv_and_json_hold_the_same_numbers(monkeypatch, size, batch):
    monkeypatch.setattr(table_data, "FIRST_ROWS", batch)
    times = " ".join(f"{time}.5" for time in range(size))
    table = estimated(times)
    assert table["survival"] == [left / size for left in reversed(range(size))]
    rows = csv.DictReader(io.StringIO(estimate(times, "--format", "csv").stdout))
    assert [
        {name: float(cell) if cell else None for name, cell in row.items()} for row in rows
    ] == list(rows_of(table))
    assert len(estimate(times).stdout.splitlines()) == size + 3


def test_landmarks_come_in_the_order_asked():
    table = estimated(FOUR, "--at", "8,0", "--at", "10", "--fractions")
    assert table["time"] == [8, 0, 10]
    assert table["survival"] == ["3/8", 1, None]
    assert table["at_risk"] == [1, 4, 0]


def test_labels_stay_text():
    labels = ["+1+1", "-5", "=cmd()", "@x", 'a,"b"', "z\x1b[2J"]
    text = io.StringIO()
    csv.writer(text).writerows([["time", "event", "g"], *([1, 1, label] for label in labels)])
    out = estimate(text.getvalue(), "--group", "g", "--format", "csv").stdout
    shown = {row["group"] for row in csv.DictReader(io.StringIO(out))}
    assert shown == {"'+1+1", "-5", "'=cmd()", "'@x", 'a,"b"', "z\\x1b[2J"}
    assert set(estimated(text.getvalue(), "--group", "g")["group"]) == set(labels)
    for arguments in ([], ["--summary"]):
        assert "\x1b" not in estimate(text.getvalue(), "--group", "g", *arguments).output


def test_csv_is_utf_8_whatever_the_locale():
    command = [sys.executable, "-m", "kmcheck", "estimate", "-", "--group=g", "--format=csv"]
    text = "time,event,g\n1,1,é\n".encode()
    out = subprocess.check_output(command, input=text, env={"PYTHONIOENCODING": "ascii"})
    assert out.decode().splitlines()[1] == "é,1,1,1,0,0,1,,,"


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


def test_the_estimator_follows_the_shape_of_the_data():
    # Two of three events lie in (0, 1]. In the life table q = 1 / (4 − 2/2).
    assert estimated("left,right\n0,1\n0,1\n2,3\n")["jump"] == pytest.approx([2 / 3, 1 / 3])
    assert estimated("start,end,events,censored\n0,1,1,2\n1,,1,0\n")["q"] == [1 / 3, 1]


def test_competing_causes():
    text = "time,event\n1,1\n2,2\n3,1\n4,0\n"  # Each event adds 1/4.
    table = estimated(text, "--estimator", "aalen_johansen", "--at", "3")
    assert (table["cause"], table["incidence"]) == ([1, 2], [0.5, 0.25])
    assert "aalen_johansen" in estimate(text, code=2).stderr


def test_strata_and_weights_reach_the_test():
    text = "time,event,g,s,w\n1,1,a,x,1\n2,0,b,x,3\n1,1,b,y,1\n2,0,a,y,1\n"
    flags = ["--group", "g", "--stratum", "s", "--weight", "w"]
    # Group a expects 1/4 of an event in stratum x and 1/2 in y.
    assert estimated(text, *flags, "--estimator", "log_rank")["expected"] == [0.75, 1.25]
    assert "the strata are pooled" in estimate(text, *flags).stderr


def test_imputations_keep_each_row_and_its_id():
    table = estimated("id,time,event\nx,1,1\ny,1,1\n", "--estimator", "imputations")
    assert (table["id"], table["mass"]) == (["x", "y"], [1, 1])


LARGE = "time,event,w\n1,1,50\n2,0,50\n"  # d (n − d) / n = 25.
GAP = "entry,time,event\n0,1,0\n2,3,1\n2,4,0\n"


@pytest.mark.parametrize(
    ("text", "arguments", "notes"),
    [
        (LARGE, ["--weight", "w"], []),
        (FOUR, [], ["from time 6, the limits rest on a doubtful normal approximation"]),
        ("1 2", ["--at", "1"], ["KM-8", "survival reaches 0 at time 2"]),
        ("1 2", ["--convention", "limits_at_zero=zero"], ["KM-8"]),
        (GAP, [], ["KM-8", "nobody is at risk just after time 1"]),
        (GAP, ["--estimator", "aalen_johansen"], ["RISK-7"]),
        (GAP.replace("2,3", "1,3"), [], ["KM-8"]),
        (GAP + "0,3,0\n5,5,1\n5,5,1\n", [], ["2 rows have entry equal to exit", "KM-8"]),
        (FOUR, ["--estimator", "naive_survival", "--breaks", "0,7,10"], ["wrong under censoring"]),
    ],
)
def test_cautions(text, arguments, notes):
    lines = estimate(text, *arguments).stderr.splitlines()
    told = [line for line in lines if line.startswith("note:")]
    assert len(told) == len(notes)
    assert all(note in line for note, line in zip(notes, told, strict=True))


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


def test_the_curve_is_saved_and_not_overwritten_unasked(tmp_path):
    path = tmp_path / "curve.svg"
    estimate(TRIAL, "--group", "group", "--summary", "--at", "5", "--svg", path)
    assert set(FREIREICH) <= set(ElementTree.parse(path).getroot().itertext())
    assert "add --force" in estimate(FOUR, "--svg", path, code=2).stderr
    estimate(FOUR, "--svg", path, "--force")
    assert "Placebo" not in path.read_text(encoding="utf-8")


def test_the_benchmark_runs_and_prints_its_table():
    script = Path(__file__).parents[2] / "benchmarks" / "scale.py"
    command = [sys.executable, script, "small", "--repeats", "1"]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert result.stdout.splitlines()[2].startswith("| 10 rows | "), result.stderr


@pytest.mark.parametrize("option", ["--rho", "--gamma"])
def test_an_absurd_power_is_refused_before_the_file_is_read(tmp_path, option):
    flags = ["--estimator", "log_rank", "--weights", "fleming-harrington", option, "1000000"]
    assert "over the limit of 100" in estimate(tmp_path / "absent.csv", *flags, code=2).stderr


def test_a_huge_number_is_shown():
    assert "1.00e+300" in estimate(FOUR, "--estimator", "life_table", "--breaks", "0,1e300").stdout

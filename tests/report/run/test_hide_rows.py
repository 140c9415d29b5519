"""Under --hide-rows no report and no baseline holds anything of a subject."""

import re

from support.case_files import written
from support.running import kmcheck_command

MARKERS = re.compile("7771|7772|7773|7774|Quillon|Zebedee")
CASE = """\
format: 1
data:
  time: [7771, 7772, 7773, 7774]
  event: [1, 0, 1, 1]
  group: [Quillon, Quillon, Quillon, Zebedee]
checks:
  - {estimator: kaplan_meier, columns: [group, time, survival], rows: [[Quillon, 7771, 0.1]]}
  - {estimator: kaplan_meier, invariant: row-order}
  - {estimator: reverse_kaplan_meier}
  - {estimator: quantiles}
  - {estimator: nelson_aalen}
  - {estimator: restricted_mean}
  - {estimator: log_rank}
  - {estimator: follow_up, options: {p: 2}, invalid: true}
"""
TALKATIVE = """\
import sys

def kaplan_meier(time, event):
    return {"time": sorted(time), "survival": time}

def reverse_kaplan_meier(time, event):
    raise ValueError(f"bad times {time}")

def quantiles(time, event, p):
    return {"p": p, "time": [max(time) + 1] * len(p)}

def nelson_aalen(time, event):
    print(time, file=sys.stderr)
    raise KeyError(time)

def restricted_mean(time, event):
    return {"tau": [max(time)], "mean": [str(time)]}

def log_rank(time, event, group):
    raise NotImplementedError(f"not for {group}")

def follow_up(time, event, group, p):
    raise KeyError(group)
"""


def everything_written(folder, *flags):
    result = kmcheck_command(
        *("run", written(folder, CASE), "--impl", written(folder, TALKATIVE, "talkative.py")),
        *("--out", folder / "out", *flags),
    )
    files = {path.name: path.read_text() for path in (folder / "out").rglob("*.*")}
    return result.exit_code, {"terminal": result.output.replace(str(folder), ""), **files}


def leaks(texts):
    # A digest or a temporary folder's name may hold any digits.
    plain = {name: re.sub(r"[0-9a-f]{12}|pytest-\d+", "", text) for name, text in texts.items()}
    return {name for name, text in plain.items() if MARKERS.search(text)}


def test_no_report_or_baseline_holds_a_row(tmp_path):
    reports = {"terminal", "report.json", "report.md", "report.html", "junit.xml"}
    shown, hidden = tmp_path / "shown", tmp_path / "hidden"
    baseline = ["--baseline", hidden / "out" / "baseline.yaml", "--update-baseline"]
    code, texts = everything_written(shown)
    assert code == 1
    assert leaks(texts) > reports
    code, texts = everything_written(hidden, "--hide-rows")
    assert (code, set(texts), leaks(texts)) == (1, reports, set())
    code, texts = everything_written(hidden, "--hide-rows", *baseline)
    assert (code, set(texts), leaks(texts)) == (0, {*reports, "baseline.yaml"}, set())


def test_a_baseline_written_in_full_neither_alarms_nor_is_quoted(tmp_path):
    case = written(tmp_path, CASE.partition("  - {")[0] + "  - {estimator: quantiles}\n")
    program = written(tmp_path, TALKATIVE, "talkative.py")
    run = ["run", case, "--impl", program, "--baseline", tmp_path / "baseline.yaml"]
    kmcheck_command(*run, "--update-baseline")
    assert kmcheck_command(*run, "--hide-rows").exit_code == 0
    program.write_text(TALKATIVE.replace("+ 1]", "+ 200]"))
    result = kmcheck_command(*run, "--hide-rows")
    assert (result.exit_code, leaks({"terminal": result.output})) == (1, set())

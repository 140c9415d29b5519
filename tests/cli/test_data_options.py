"""One small trial, kept in each of the ways that people have, and read by every command."""

import json
import shlex

import openpyxl
import pandas
import pyreadstat
import pytest
import yaml
from click.testing import CliRunner

from kmcheck.cli import main
from support.data_files import estimate, estimated, weights_in

# Time, event and arm. In A, S(5) = 3/4 × 1/2; in B, S(5) = 2/3.
TRIAL = [(2, 1, "A"), (3, 0, "A"), (5, 1, "A"), (8, 0, "A"), (4, 1, "B"), (6, 0, "B"), (9, 1, "B")]


def text(header, line):
    lines = [header, *(line(n, *subject) for n, subject in enumerate(TRIAL, start=1))]
    return lambda path: path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def merged_cells(path):
    book = openpyxl.Workbook()
    for row in [("time", "event", "arm"), *TRIAL]:
        book.active.append(row)
    book.active.merge_cells("C2:C5")
    book.active.merge_cells("C6:C8")
    book.save(path)


def latin_1_transport(path):
    rows = [(time, 1 - event, arm, "Z~rich") for time, event, arm in TRIAL]
    frame = pandas.DataFrame(rows, columns=["AVAL", "CNSR", "arm", "SITE"])
    pyreadstat.write_xport(frame, path, file_format_version=5)
    path.write_bytes(path.read_bytes().replace(b"Z~rich", "Zürich".encode("latin-1")))


def stata_months(path):
    rows = [(700 + time, 700, event, arm) for time, event, arm in TRIAL]
    frame = pandas.DataFrame(rows, columns=["out", "into", "event", "arm"])
    pyreadstat.write_dta(frame, path, variable_format={"out": "%tm", "into": "%tm"})


def with_adsl(path):
    """The arms and ages stand in another file, and an eighth subject is too young to count."""
    subjects = list(enumerate([*TRIAL, (1, 1, "A")]))
    rows = [[number, time, 1 - event] for number, (time, event, _) in subjects]
    columns = [{"name": name} for name in ("USUBJID", "AVAL", "CNSR")]
    path.write_text(json.dumps({"columns": columns, "rows": rows}))
    lines = [f"{number},{arm},{71 - number}\n" for number, (_, _, arm) in subjects]
    path.with_name("adsl.csv").write_text("USUBJID,arm,AGE\n" + "".join(lines))


LAYOUTS = {
    "Dataset-JSON with ADSL": (with_adsl, "--join adsl.csv --where AGE>=65"),
    "ADaM": (text("USUBJID,AVAL,CNSR,arm", lambda n, t, e, g: f"{n},{t},{1 - e},{g}"), ""),
    "cBioPortal": (
        text(
            "#Patient\tMonths\tStatus\tArm\nPATIENT_ID\tOS_MONTHS\tOS_STATUS\tarm",
            lambda n, t, e, g: f"P{n}\t{t}\t{'1:DECEASED' if e else '0:LIVING'}\t{g}",
        ),
        "",
    ),
    "two times": (
        text("death,seen,arm", lambda n, t, e, g: f"{t},,{g}" if e else f",{t},{g}"),
        "--time death --last-contact seen",
    ),
    "open end": (
        text("from,to,arm", lambda n, t, e, g: f"2020-01-{20 - t},{'2020-01-20' * e},{g}"),
        "--start-date from --end-date to --cutoff-date 2020-01-20",
    ),
    "Prism": (text("Days,A,B", lambda n, t, e, g: f"{t},{e}," if g == "A" else f"{t},,{e}"), None),
    "each day": (
        text("day,dead,censored,arm", lambda n, t, e, g: f"{t},{e},{1 - e},{g}"),
        "--time day --events dead",
    ),
    "census": (
        text("time,dead,x,arm", lambda n, t, e, g: f"{t},{e},{(4 if g == 'A' else 7) - n},{g}"),
        "--alive x --events dead",
    ),
    "merged cells": (merged_cells, ""),
    "merged cells as text": (
        text("time,event,arm", lambda n, t, e, g: f"{t},{e},{g * (n in (1, 5))}"),
        "--fill-down arm",
    ),
    "write.table": (text('"time" "event" "arm"', lambda n, t, e, g: f'"{n}" {t} {e} "{g}"'), ""),
    "Latin-1 transport": (latin_1_transport, "--where SITE=Zürich"),
    "Stata's months": (stata_months, "--start-date into --end-date out"),
    "spells": (
        text("id,entry,time,event,arm", lambda n, t, e, g: f"{n},0,1,0,{g}\n{n},1,{t},{e},{g}"),
        "",
    ),
}


@pytest.fixture(params=LAYOUTS)
def trial(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write, flags = LAYOUTS[request.param]
    write(tmp_path / "trial")
    return [tmp_path / "trial", *([] if flags is None else shlex.split(f"{flags} --group arm"))]


def run(*arguments, code=0, typed=None):
    result = CliRunner().invoke(main, list(map(str, arguments)), typed, catch_exceptions=False)
    assert result.exit_code == code, result.output
    assert "A: 4 subjects, 2 events, 2 censored" in result.stderr
    assert "WARNING" not in result.stderr
    return result.stdout


def test_estimate(trial):
    assert estimated(*trial, "--at", 5, "--fractions")["survival"] == ["3/8", "2/3"]


def test_audit(trial):
    printed = "| | A | B |\n|---|---|---|\n| N | 4 | 3 |\n| Survival at 5 | 0.375 | {} |\n"
    run("audit", "-", "--data", *trial, typed=printed.format(0.667))
    run("audit", "-", "--data", *trial, typed=printed.format(0.617), code=1)


def test_snapshot(trial):
    case = yaml.safe_load(run("snapshot", *trial, "--estimator", "kaplan_meier", "--at", 5))
    [check] = case["checks"]
    assert [row[check["columns"].index("survival")] for row in check["rows"]] == ["3/8", "2/3"]


def test_explain(trial):
    shown = run("explain", *trial, "--fractions")
    assert "3/8" in shown and "censored at 1 " not in shown


def test_no_status_if_the_user_says_so(files):
    data = files.read("days\n3\n3\n5\n", time="days", all_events=True)
    assert weights_in(data.table, "time", "event") == {(3, 1): 2, (5, 1): 1}


@pytest.mark.parametrize(
    "content",
    [
        "USUBJID,PARAMCD,AVAL,CNSR\n1,OS,5,0\n1,PFS,2,0\n2,OS,7,1\n2,PFS,3,1\n",
        "PATIENT_ID,OS_MONTHS,OS_STATUS,PFS_MONTHS,PFS_STATUS\n"
        "1,5,1:DECEASED,2,1:PROGRESSION\n2,7,0:LIVING,3,0:CENSORED\n",
    ],
)
def test_several_endpoints_are_listed_with_a_command_each(files, content):
    lines = estimate(files.write(content), code=2).stderr.splitlines()
    commands = [shlex.split(line, comments=True) for line in lines if "kmcheck estimate" in line]
    assert [estimated(files.path, *words[3:])["time"] for words in commands] == [[5, 7], [2, 3]]


@pytest.mark.parametrize("command", ["estimate", "audit", "snapshot", "explain"])
def test_help_puts_the_usual_flags_first(command):
    shown = CliRunner().invoke(main, [command, "--help"]).stdout
    usual, rest = shown.split("Usual options:")[1].split("\n\n", 1)
    assert "--time" in usual and "--dates-in" not in usual
    assert "Dates and units:" in rest


@pytest.mark.parametrize(
    "command", ["estimate a b", "explain a b", "snapshot a b", "audit t --data a --data b"]
)
def test_a_second_data_file_is_refused_with_advice(command):
    result = CliRunner().invoke(main, command.split())
    assert result.exit_code == 2
    assert "2 data files were given" in result.stderr and "--join b" in result.stderr

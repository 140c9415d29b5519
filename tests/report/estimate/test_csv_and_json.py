"""Results as CSV and JSON."""

import csv
import io
import subprocess
import sys

import pytest

from kmcheck.model.table import rows_of
from kmcheck.report.estimate import csv_and_json as table_data
from support.data_files import estimate, estimated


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

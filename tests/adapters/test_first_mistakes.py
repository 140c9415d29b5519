"""A mistake in an adapter gets one message that says how to mend it, and no verdict."""

import sys

import pytest

from support.checking import FEW
from support.running import RIGHT, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder", "own_import_path")
BOTH_WAYS = pytest.mark.parametrize("way", [(), ("--in-process",)])


@pytest.fixture
def own_import_path(monkeypatch):
    """A run in this process adds the file's folder to the path, where later tests would find it."""
    monkeypatch.setattr(sys, "path", list(sys.path))


@BOTH_WAYS
@pytest.mark.parametrize(
    ("source", "told"),
    [
        ("def kaplan_meier(time, event:\n", "SyntaxError"),
        ("LEVEL = 1 / 0\n", "ZeroDivisionError"),
        ("import no_such_library\n", "No module named 'no_such_library'"),
    ],
)
def test_a_file_that_cannot_be_imported_shows_only_its_own_lines(source, told, way):
    result = run(source, *way)
    assert result.exit_code == 2
    assert "mine.py: cannot be imported" in result.output
    assert told in result.output
    places = [line for line in result.output.splitlines() if "File " in line]
    assert len(places) == 1
    assert 'mine.py", line 1' in places[0]


@BOTH_WAYS
def test_a_missing_function_is_told_in_one_line_with_those_that_exist(way):
    result = run(RIGHT, "--impl", "mine.py:fit", *way)
    assert result.exit_code == 2
    assert (
        result.output == "kmcheck: mine.py:fit: there is no function named fit, only kaplan_meier\n"
    )


@BOTH_WAYS
def test_a_function_that_never_returns_a_table_gets_no_verdict(way):
    result = run("def kaplan_meier(time, event):\n    return time, event\n", *FEW, *way)
    assert result.exit_code == 2
    (line,) = result.output.splitlines()
    assert "mine: no answer can be read" in line
    assert line.endswith('"a Python tuple"; return {"time": [...], "survival": [...]}')


def test_a_table_that_is_malformed_on_some_data_only_is_a_crash():
    source = f"""{RIGHT}
right = kaplan_meier
def kaplan_meier(time, event):
    return right(time, event) if any(event) else ()
"""
    result = run(source, *FEW, "--in-process")
    assert result.exit_code == 1
    assert "1 crash" in result.stdout


def test_nothing_is_called_checked_of_a_function_that_always_raises():
    result = run("def kaplan_meier(time, event):\n    return {}[0]\n", *FEW, "--in-process")
    assert result.exit_code == 1
    assert "Checked:" not in result.stdout

"""--cover names the lines of the user's code that no input reached."""

import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import kmcheck
from kmcheck.reading.schema import shipped_schema
from support.checking import FEW
from support.running import RIGHT, kmcheck_command, run

# The line numbers below are counted in this text.
LIBRARY = '''\
from plain import kaplan_meier
LIMIT = 10**7

class Fitter:
    def fit(self, time, event):
        """A docstring is no line to reach."""
        if len(time) > LIMIT:
            time = [float(own) for own
                    in time]
            return "<fast> path"
        return kaplan_meier(time, event)

    def plot(self):
        return None

def hazard(time):
    return {"time": [], "cumhaz": []}
'''
ADAPTER = """
from covered_library.fitting import Fitter, hazard
def kaplan_meier(time, event):
    return Fitter().fit(time, event)
def nelson_aalen(time, event):
    return hazard(time)
"""
REPORTS = ("report.md", "report.html")
FAST_PATH = {
    "file": "covered_library/fitting.py",
    "function": "Fitter.fit",
    "called": True,
    "lines": [8, 10],
    "text": "time = [float(own) for own",
}


@pytest.fixture(autouse=True)
def library(in_scratch_folder):
    Path("covered_library").mkdir()
    Path("covered_library/__init__.py").touch()
    Path("covered_library/fitting.py").write_text(LIBRARY, encoding="utf-8")
    Path("plain.py").write_text(RIGHT, encoding="utf-8")


def test_a_pass_says_where_it_is_blind_in_every_report():
    result = run(ADAPTER, *FEW, "--cover", "covered_library", "--out", "out")
    assert result.exit_code == 0, result.output
    said = [
        "The inputs reached 2 of the 6 lines in the functions of covered_library.",
        "Not reached: covered_library/fitting.py:8-10, in Fitter.fit: time = [float(own) for own",
        "Never called in covered_library/fitting.py: Fitter.plot (14), hazard (17).",
    ]
    for text in (result.output, *(Path("out", name).read_text("utf-8") for name in REPORTS)):
        assert [sentence for sentence in said if sentence not in text] == []
    record = json.loads(Path("out/report.json").read_text("utf-8"))
    Draft202012Validator(shipped_schema("report")).validate(record)
    assert record["implementations"][0]["line_coverage"]["unreached"][0] == FAST_PATH


@pytest.mark.parametrize("how", [{"jobs": 2}, {"in_process": True}], ids=str)
def test_the_lines_that_each_estimator_reaches_add_up(how):
    Path("mine.py").write_text(ADAPTER, encoding="utf-8")
    record = kmcheck.run_checks(
        "mine.py", only="exhaustive/*/plain", depth=1, cover=["covered_library", "mine.py"], **how
    )
    covered = record["implementations"][0]["line_coverage"]
    assert (covered["reached"], covered["lines"], covered["complete"]) == (5, 8, True)
    assert [own["function"] for own in covered["unreached"]] == ["Fitter.fit", "Fitter.plot"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--impl", "plain.py", "--cover", "nowhere"], "--cover nowhere: is no module"),
        (["--impl", "plain.py", "--cover", "sys"], "--cover sys: has no Python source"),
        (["--impl", "reference", "--cover", "plain"], "--cover is for Python functions"),
        (["--impl", "plain.py", "--impl", "plain", "--cover", "plain"], "one implementation"),
    ],
)
def test_what_cannot_be_covered_is_refused_before_the_run(arguments, message):
    result = kmcheck_command("run", *arguments)
    assert result.exit_code == 2
    assert message in result.output


def test_without_coverage_py_it_says_what_to_install():
    result = run(f"import sys\nsys.modules['coverage'] = None\n{RIGHT}", "--cover", "mine")
    assert result.exit_code == 2
    assert "-m pip install coverage" in result.output

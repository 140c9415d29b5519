"""A case of four subjects and a program that knows its answers, for quick tests of baselines."""

from xml.etree import ElementTree

from junitparser import JUnitXml

from support.running import run

ROUNDING = ("append(survival)", "append(round(survival, 3))")
SMALL = ("--depth", 3, "--examples", 1)
CASE = """\
format: 1
title: Four subjects
source: Derived from the rules
data: {time: [1, 2, 3, 4], event: [1, 1, 1, 1]}
checks:
  - estimator: quantiles
    options: {p: [0.5]}
  - estimator: kaplan_meier
    columns: [time, survival]
    rows: [[2, 1/2]]
"""
BOTH = """
def kaplan_meier(time, event):
    return {"time": time, "survival": [0.75, 0.5, 0.25, 0], "failure": [0.25, 0.5, 0.75, 1]}

def quantiles(time, event, p):
    return {"p": p, "time": [2]}
"""


def gate(source, *arguments):
    """Run on four.yaml, against the baseline b.yaml."""
    return run(source, "four.yaml", "--baseline", "b.yaml", *arguments)


def failed_tests():
    """List the tests that fail in the JUnit report of a whole run."""
    cases = [case for suite in JUnitXml.fromfile("kmcheck-out/junit.xml") for case in suite]
    assert cases
    root = ElementTree.parse("kmcheck-out/junit.xml").getroot()
    assert root.attrib.keys() <= {"name", "time", "tests", "failures", "errors"}  # junit-10.xsd
    return [case.name for case in cases if not case.is_passed and not case.is_skipped]

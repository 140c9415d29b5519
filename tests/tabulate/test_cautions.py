"""The notes that follow a table."""

import pytest

from support.data_files import estimate
from support.estimate_inputs import FOUR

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

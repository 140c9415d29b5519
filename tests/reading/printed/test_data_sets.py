"""A listing of subjects is told from a curve."""

import pytest

from kmcheck.reading.printed.data_sets import LISTS_SUBJECTS
from support.listings import reading


@pytest.mark.parametrize(
    "text",
    [
        "USUBJID,Arm,Time,Censored\n101,A,5,0\n102,A,7,1\n103,B,7,0",
        "Patient ID,Arm,OS (months),Death\nP1,A,5.1,1\nP2,A,7.0,0\nP3,B,2.4,1",
        "time,event\n5,1\n7,0\n9,1",
    ],
)
def test_subjects(text):
    read = reading(f"Overall survival\n\n{text}")
    assert [claim for passage in read.passages for claim in passage.claims] == []
    assert {number.why for passage in read.passages for number in passage.unread} == {
        LISTS_SUBJECTS
    }


@pytest.mark.parametrize(
    "text",
    [
        "time,n.risk,event\n5,9,1\n7,8,0\n9,6,1",
        "time,event,survival\n5,1,0.9\n7,1,0.8\n9,1,0.7",
        "Arm,Patients,Events\nA,30,1\nB,31,0\nC,32,1",
    ],
)
def test_counts_of_0_and_1(text):
    assert reading(f"Overall survival\n\n{text}").passages[0].claims

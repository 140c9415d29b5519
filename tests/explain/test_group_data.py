"""Groups, and rows that count for nothing."""

import re

import pytest

from support.explaining import explain, lines, prose


def test_groups_are_explained_alone_and_keep_their_row_numbers():
    data = "time,event,arm\n1,0,b\n2,1,a\n3,1,b\n"
    shown = lines(explain("-", "--group", "arm", "--fractions", data=data))
    assert shown.index("Group a: 1 row, 1 event time") < shown.index("2 event at 2 1 0 1 1")
    assert shown.index("Group b: 2 rows, 1 event time") < shown.index("3 event at 3 1 0 1 1")


def test_rows_that_count_for_nothing_are_counted():
    data = "entry,time,event,weight\n1,1,1,1\n0,2,1,0\n1,1,1,1\n0,2,1,1\n"
    assert "an exit at entry: 3 rows" in prose(explain("-", "--weight", "weight", data=data))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (
            "id,entry,time,event\nann,0,1,1\nann2,0,1,1\nbob,1,2,1\n",
            r"subject bob \(entry 1, event at 2\): enters at or after the time the curve reaches 0",
        ),
        (
            "left,right\n1,1\n1,1\n2,3\n",
            r"subject 3 \(event in \(2, 3\]\): its interval holds no observed event.*turnbull",
        ),
        ("left,right,latest\n1,1,2\n", "cannot be explained: column latest"),
    ],
)
def test_where_redistribution_is_undefined_the_reason_is_given(data, message):
    assert re.search(message, explain("-", data=data, code=2))

"""Rows that cannot be used, and how they are counted."""

from decimal import Decimal


def test_dropping_is_counted_by_cause(files):
    text = "time,event,w\n1,1,2\n,1,1\n-2,1,1\n,1,1\n-3,0,1\n4,0,-1\nx,1,1\n5,0,0.5\n"
    data = files.read(text, weight="w", drop_invalid=True)
    assert data.table == {"time": [1, 5], "event": [1, 0], "weight": [2, Decimal("0.5")]}
    assert data.rows == 2
    assert data.dropped == {
        "missing, first at line 3, column time": 2,
        "not a number, first at line 8, column time": 1,
        "is negative (rule DATA-1), first at line 4, column time": 2,
        "is negative (rule DATA-3), first at line 7, column w": 1,
    }
    assert "every row was dropped" in files.refusal("time,event\n,1\n", drop_invalid=True)


def test_what_means_missing_can_be_declared(files):
    text = "time,event,region\n999,1,EU\n4,1,NA\n"
    assert "line 3, column region: the value is missing" in files.refusal(text, group="region")
    assert files.rows(group="region", missing="999", drop_invalid=True) == [(4, 1, "NA")]

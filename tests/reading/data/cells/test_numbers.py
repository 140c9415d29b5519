"""Numbers as people write them."""

from decimal import Decimal


def test_the_decimal_mark_can_be_given(files):
    assert files.rows("time;event\n1,250;1\n", decimal="comma") == [(Decimal("1.25"), 1)]
    assert files.rows("time;event\n1,250;1\n", decimal="point") == [(1250, 1)]
    assert "does not fit --decimal point" in files.refusal("time;event\n1,5;1\n", decimal="point")


def test_a_thousands_mark_that_was_inferred_is_told(files):
    assert "1.250 is read as 1250; see --decimal" in files.read("time;event\n1,5;1\n1.250;1").notes


def test_times_that_differ_beyond_a_float_stay_apart(files):
    times = files.read("time,event\n0.3,1\n0.30000000000000000001,1\n").table["time"]
    assert times[0] < times[1]

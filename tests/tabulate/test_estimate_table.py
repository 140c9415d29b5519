"""One estimator's table for a data file."""

import pytest

from support.data_files import estimate, estimated
from support.estimate_inputs import FOUR


def test_landmarks_come_in_the_order_asked():
    table = estimated(FOUR, "--at", "8,0", "--at", "10", "--fractions")
    assert table["time"] == [8, 0, 10]
    assert table["survival"] == ["3/8", 1, None]
    assert table["at_risk"] == [1, 4, 0]


def test_the_estimator_follows_the_shape_of_the_data():
    # Two of three events lie in (0, 1]. In the life table q = 1 / (4 − 2/2).
    assert estimated("left,right\n0,1\n0,1\n2,3\n")["jump"] == pytest.approx([2 / 3, 1 / 3])
    assert estimated("start,end,events,censored\n0,1,1,2\n1,,1,0\n")["q"] == [1 / 3, 1]


def test_competing_causes():
    text = "time,event\n1,1\n2,2\n3,1\n4,0\n"  # Each event adds 1/4.
    table = estimated(text, "--estimator", "aalen_johansen", "--at", "3")
    assert (table["cause"], table["incidence"]) == ([1, 2], [0.5, 0.25])
    assert "aalen_johansen" in estimate(text, code=2).stderr


def test_strata_and_weights_reach_the_test():
    text = "time,event,g,s,w\n1,1,a,x,1\n2,0,b,x,3\n1,1,b,y,1\n2,0,a,y,1\n"
    flags = ["--group", "g", "--stratum", "s", "--weight", "w"]
    # Group a expects 1/4 of an event in stratum x and 1/2 in y.
    assert estimated(text, *flags, "--estimator", "log_rank")["expected"] == [0.75, 1.25]
    assert "the strata are pooled" in estimate(text, *flags).stderr


def test_imputations_keep_each_row_and_its_id():
    table = estimated("id,time,event\nx,1,1\ny,1,1\n", "--estimator", "imputations")
    assert (table["id"], table["mass"]) == (["x", "y"], [1, 1])

"""The corners of Cole's redistribution."""

from fractions import Fraction as F

import pytest

from support.reference_tables import table


def test_the_share_of_a_column_that_is_imputed():
    # The censored subject gives 1/2 to each later time, so M is 3/2, of which 1 was observed.
    found = table("redistribution", {"time": [1, 2, 3], "event": [0, 1, 1]})
    assert found["imputed_share"] == [F(1, 3)] * 2


def test_among_may_name_any_later_events():
    data = {"time": [1, 2, 3, 4], "event": [1, 0, 1, 1]}
    for among, mass in (("4", [1, 1, 2]), ("3 4", [1, 1.5, 1.5])):
        found = table("redistribution", data | {"among": [None, among, None, None]})
        assert found["mass"] == pytest.approx(mass)


def test_strata_that_share_a_time_are_pooled():
    data = {"time": [1, 2, 2, 3], "event": [0, 1, 1, 1], "stratum": list("aabb")}
    assert table("redistribution", data)["mass"] == [3, 1]

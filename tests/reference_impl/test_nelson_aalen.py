"""The corners of the cumulative hazard."""

import math
from fractions import Fraction as F

import pytest

from support.reference_tables import table


def test_a_log_log_limit_of_the_hazard_survives_underflow():
    # H = 1 and V = 0.01 / 0.01² = 100, so the limits are exp(∓ 10 z), and exp(−upper) is no float.
    found = table("nelson_aalen", {"time": [1], "event": [1], "weight": [0.01]}, z=2)
    assert found["cumhaz_upper"] == [pytest.approx(math.exp(20))]
    assert found["cumhaz_lower"] == [pytest.approx(math.exp(-20))]


def test_the_hazard_goes_on_where_its_variance_does_not():
    data = {"time": [1, 3, 4], "event": [1, 1, 1], "entry": [0, 2, 2]}
    found = table("nelson_aalen", data, variance="tie-corrected")
    assert (found["cumhaz"], found["cumhaz_se"]) == ([1, F(3, 2), F(5, 2)], [None] * 3)

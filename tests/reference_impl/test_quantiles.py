"""The corners of quantiles and their limits."""

from fractions import Fraction as F

import pytest

from support.reference_tables import table


@pytest.mark.parametrize(("rule", "upper"), [("crossing", 1), ("inversion", 2)])
def test_a_limit_that_equals_the_level_counts(rule, upper):
    # With z = 0 both plain limits are S, which is 1/2 at time 1.
    data = {"time": [1, 2, 3], "event": [1, 1, 0], "weight": [2, 1, 1]}
    found = table("quantiles", data, {"quantile_limits": rule}, p=[0.5], z=0, ci="plain")
    assert (found["lower"], found["upper"]) == ([1], [upper])


def test_a_plateau_whose_risk_sets_repeat():
    # Entry refills the risk set: S is 2/3 × 2/3 at 2, until the event at 3.
    data = {"time": [1, 2, 3, 4], "event": [1, 1, 1, 0], "entry": [0, 0, 0, 1]}
    assert table("quantiles", data, p=[F(5, 9)])["time"] == [F(5, 2)]

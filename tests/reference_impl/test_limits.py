"""Confidence limits at the edges of their range."""

import pytest

from support.reference_tables import table


@pytest.mark.parametrize("estimator", ["kaplan_meier", "nelson_aalen"])
def test_limits_of_one_end_at_the_first_exit(estimator):
    choice = {"limits_at_one": "one-then-undefined"}
    found = table(estimator, {"time": [1, 2], "event": [0, 1]}, choice, at=[0.5, 1])
    assert found["lower"] == found["upper"] == [1, None]


@pytest.mark.parametrize("ci", ["log", "log-log", "logit"])
def test_limits_survive_overflow(ci):
    # G = 1e-8 / (2e-8 × 1e-8), so z √G is over 10,000.
    found = table("kaplan_meier", {"time": [1, 2], "event": [1, 0], "weight": [1e-8] * 2}, ci=ci)
    assert (found["lower"][0], found["upper"][0]) == (0, 1)

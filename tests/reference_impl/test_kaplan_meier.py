"""The corners of the product-limit estimate."""

from fractions import Fraction as F

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import evaluate
from support.reference_tables import table

CENSORED_LAST = {"time": [1, 2, 3], "event": [1, 1, 0]}


@pytest.mark.parametrize("estimator", ["kaplan_meier", "nelson_aalen"])
def test_counts_are_given_even_where_the_curve_is_not(estimator):
    found = table(estimator, CENSORED_LAST, at=[2, 4, 5])
    assert (found["at_risk"], found["events"]) == ([2, 0, 0], [1, 0, 0])
    assert found["survival"][1:] == [None, None]


def test_events_so_far_outlast_the_curve():
    assert table("kaplan_meier", CENSORED_LAST, at=[4])["failed"] == [2]


def test_greenwoods_sum_ends_with_the_curve():
    data = {"time": [1, 2], "event": [1, 1]}
    assert table("kaplan_meier", data)["greenwood"] == [F(1, 2), None]  # 1 / (2 × 1).
    life = table("life_table", data, breaks=[1, 2, 3])
    assert (life["greenwood_end"], life["variance_end"]) == ([F(1, 2), None], [F(1, 8), None])


def test_variances_are_exact():
    # To 3, the areas after 1 and 2 are 1 and 1/3: 1 / (3 × 2) + (1/9) / (2 × 1).
    assert table("restricted_mean", CENSORED_LAST)["variance"] == [F(2, 9)]
    # To 2, the area after 1 is 2/3: (4/9) / 6, times 2 / (2 − 1).
    assert table("mean_to_last_event", CENSORED_LAST)["variance"] == [F(4, 27)]
    # With one cause and no earlier censoring it is binomial: (1/3) (2/3) / 3.
    assert table("aalen_johansen", CENSORED_LAST)["variance"] == [F(2, 27)] * 3


def test_equal_times_add_up():
    data = {"time": [1, 1, 2], "event": [1, 1, 1]}
    assert table("efron", data)["jump"] == [F(2, 3), F(1, 3)]
    assert table("life_table", data, breaks=[0, 2, 3])["events"] == [2, 1]


@pytest.mark.parametrize("estimator", ["kaplan_meier", "aalen_johansen"])
def test_every_look_up_past_the_end_gets_its_row(estimator):
    assert table(estimator, CENSORED_LAST, at=[4, 5])["se"] == [None, None]


@pytest.mark.parametrize(
    ("estimator", "options"), [("kaplan_meier", {"ci": "plain", "z": 0.1}), ("log_rank", {})]
)
def test_no_convention_is_consulted_where_none_matters(estimator, options):
    """The runner learns what was exercised from which conventions the reference reads."""
    data = CENSORED_LAST | {"group": list("aba") if estimator == "log_rank" else ["a"] * 3}
    _, rows = evaluate(ESTIMATORS[estimator], data, options, {})
    assert len(list(rows)) >= 2

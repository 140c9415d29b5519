"""The corners of the log-rank test."""

from fractions import Fraction as F

from support.reference_tables import table


def test_a_group_may_be_absent_from_a_stratum():
    data = {"time": [1, 2, 1], "event": [1] * 3, "group": list("aba"), "stratum": list("xxy")}
    found = table("log_rank", data)
    # Stratum x gives a 1 − 1/2, with variance 1/4. In y, a has the event that it expects.
    assert (found["expected"], found["chi2"][0]) == ([F(3, 2), F(3, 2)], 1)


def test_a_power_of_zero_is_one_in_decimals_too():
    data = {"time": [*range(600)], "event": [1] * 600, "group": list("aab") * 200}
    weighted = table("log_rank", data, weights="fleming-harrington", rho=0, gamma=0)
    assert weighted["chi2"] == table("log_rank", data)["chi2"]


def test_without_events_no_group_expects_any():
    data = {"time": [1, 2], "event": [0, 0], "group": list("ab")}
    assert table("log_rank", data, {"log_rank_df": "expecting"})["df"] == [0, 0]

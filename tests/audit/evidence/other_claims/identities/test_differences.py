"""A difference follows from its two arms."""

import pytest

from support.figures import hold, result, verdict


def rate(texts, at=None, **others):
    return result("survival", texts, at, **others)


@pytest.mark.parametrize(
    ("printed", "stated", "expected"),
    [
        # Margins of 6 and 8 make one of 10, and z = 1.96 × 20 / 10.
        ("20.0% 10.0% 30.0% <0.001", {}, "fits"),
        ("-20.0% -30.0% -10.0%", {}, "fits"),
        ("30.0% 20.0% 40.0%", {}, "contradiction"),
        ("30.0% 20.0% 40.0%", {"adjusted": True}, "fits"),
        ("21.0% 11.0% 31.0%", {}, "query"),
        ("20.0% 15.0% 25.0%", {}, "query"),
        ("20.0% 10.0% 40.0%", {}, "query"),
        ("20.0% 10.0% 30.0% 0.04", {}, "query"),
        ("20.0% _ _ <0.001", {}, "fits"),
        ("20.0% _ _ 0.04", {}, "query"),
        ("_ _ _ 0.04", {}, "query"),
        ("20.0% _ _ 0.04", {"test": "log-rank"}, "fits"),
        ("20.0% _ _ 0.04", {"column": None}, "fits"),  # In a sentence it may be log-rank's.
    ],
)
def test_a_difference_follows_from_its_two_rates(printed, stated, expected):
    arms = rate("60.0% 54.0% 66.0%", "12m", arm="A"), rate("40.0% 32.0% 48.0%", "12m", arm="B")
    assert verdict(hold(*arms, result("survival_difference", printed, "1y", **stated))) == expected


@pytest.mark.parametrize(
    ("name", "printed", "expected"),
    [
        ("restricted_mean_difference", "3.0 2.0 4.0", "fits"),
        ("restricted_mean_difference", "3.0 1.0 5.0", "query"),
        ("restricted_mean_ratio", "1.25", "fits"),
        ("restricted_mean_ratio", "1.95", "contradiction"),
    ],
)
def test_restricted_means_of_two_arms(name, printed, expected):
    means = {"A": "15.0 14.4 15.6", "B": "12.0 11.2 12.8"}
    arms = [result("restricted_mean", mean, "24", arm=arm) for arm, mean in means.items()]
    assert verdict(hold(*arms, result(name, printed, "24"))) == expected

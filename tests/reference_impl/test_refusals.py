"""Where no answer exists, the message says why, and names the row if one is at fault."""

import pytest
from kmcheck.reference_impl import nelson_aalen, redistribution, self_consistency

import kmcheck

THREE = {"time": [1, 2, 3], "event": [1, 0, 1]}
GHOSTS = (
    "row 2: enters at or after the time the curve reaches 0, so it would stand for infinitely "
    "many ghosts (rule RD-6)"
)
REFUSED = [
    ("kaplan_meier", THREE | {"weight": [0] * 3}, {}, "nobody is ever at risk (rule DATA-8)"),
    (
        "kaplan_meier",
        THREE | {"weight": [1, 1, 0], "group": list("aab")},
        {},
        "group b: nobody is ever at risk (rule DATA-8)",
    ),
    (
        "empirical",
        THREE,
        {},
        "row 2: the empirical distribution needs uncensored times (rule KM-6)",
    ),
    (
        "nelson_aalen",
        THREE | {"weight": [1.5, 1, 1]},
        {"ties": "smoothed"},
        "smoothed ties need whole numbers of events (rule NA-3)",
    ),
    (
        "nelson_aalen",
        THREE | {"weight": [10**6, 1, 1]},
        {"ties": "smoothed"},
        "smoothed ties take 1,000,000 events at most (rule NA-3)",
    ),
    (
        "life_table",
        {"time": [3, 1], "event": [1, 1]},
        {"breaks": [2, 4]},
        "row 2: the time is before the first break (rule LT-1)",
    ),
    (
        "life_table",
        THREE | {"entry": [0, 1, 0]},
        {"breaks": [0, 4]},
        "column entry: life_table cannot take this column into account",
    ),
    (
        "log_rank",
        THREE | {"group": ["a"] * 3},
        {},
        "group a: a comparison needs at least two groups (rule GR-1)",
    ),
    ("redistribution", {"time": [1, 2], "event": [1, 1], "entry": [0, 1]}, {}, GHOSTS),
    (
        "imputations",
        {"left": [1, 2, 4], "right": [1, 3, 4]},
        {},
        "row 2: its interval holds no observed event time (rule RD-6)",
    ),
    (
        "redistribution",
        THREE | {"among": [None, "1", None]},
        {},
        "row 2: `among` names a time that is no later event time (rule RD-7)",
    ),
]


@pytest.mark.parametrize(("estimator", "data", "options", "message"), REFUSED)
def test_the_message(estimator, data, options, message):
    with pytest.raises(kmcheck.InvalidData) as refusal:
        kmcheck.estimate(estimator, data, **options)
    assert str(refusal.value) == message


def test_no_convergence_is_loud(monkeypatch):
    monkeypatch.setattr(self_consistency, "MOST_ROUNDS", 2)
    data = {"left": [1, 1, 2, 0], "right": [1, 1, 2, 2]}
    with pytest.raises(kmcheck.InvalidData, match=r"^redistribution did not converge in 2 rounds"):
        kmcheck.estimate("redistribution", data)


def test_limits_on_size_include_their_own_number(monkeypatch):
    monkeypatch.setattr(redistribution, "LARGEST_MATRIX", 6)
    monkeypatch.setattr(nelson_aalen, "MOST_SMOOTHED_EVENTS", 2)
    assert len(kmcheck.estimate("imputations", THREE)["mass"]) == 6
    assert len(kmcheck.estimate("nelson_aalen", THREE, ties="smoothed")["time"]) == 3
    with pytest.raises(
        kmcheck.InvalidData, match=r"^the imputation matrix would have over 6 cells"
    ):
        kmcheck.estimate("imputations", THREE | {"event": [1, 1, 1]})

"""The counts beside a curve at chosen times."""

import pytest

from kmcheck.model.compute import compute


@pytest.mark.parametrize(
    ("conventions", "column", "expected"),
    [
        ({"at_risk_counted": "after"}, "at_risk", [4, 5, 0]),
        ({"exits_counted": "since-previous"}, "events", [0, 3, 4]),
    ],
)
def test_counts_at_chosen_times(conventions, column, expected):
    """Weights of 1, 2 and 1 start at 0. At time 2 the first two have failed, and 4 enter."""
    data = {"time": [1, 2, 3, 4], "event": [1, 1, 0, 1], "entry": [0, 0, 0, 2]}
    data |= {"weight": [1, 2, 1, 4]}
    assert compute("kaplan_meier", data, {"at": [0.5, 2, 4]}, conventions)[column] == expected

"""A long table of equal rows is counted first, which must not change the answer."""

from fractions import Fraction

from kmcheck.model.compute import compute


def test_equal_rows_add_up_their_weights_and_keep_their_entry():
    rows = {"time": [1.5, 2, 3], "event": [1, 1, 0], "entry": [0, 1.5, 0], "weight": [0.1, 2, 0.3]}
    table = compute("kaplan_meier", {name: cells * 1000 for name, cells in rows.items()})
    # At 1.5 the second row has not entered: 100 of 400 fail. At 2, so do 2,000 of 2,300.
    assert table["at_risk"] == [400, 2300, 300]
    assert table["survival"][:2] == [Fraction(3, 4), Fraction(3, 4) * Fraction(3, 23)]

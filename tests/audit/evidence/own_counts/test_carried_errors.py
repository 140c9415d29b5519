"""A number that only carries an earlier one on is no slip of its own."""

from support.listings import (
    BY_HAND,
    audit_text,
    blamed,
    cells,
    mismatches,
)


def test_a_slip_that_is_carried_forward():
    tables = audit_text(BY_HAND.format("0.656", "0.525", "0.394", "0.150"))
    assert blamed(tables) == [("time 4", "survival"), ("time 13", "survival")]
    carried = [cell.row for cell in cells(tables) if cell.follows_from == "survival at time 4"]
    assert carried == ["time 7", "time 8"]


def test_rounding_that_is_carried_forward():
    # 0.549 × 3/4 = 0.41175, where 72/175 = 0.41143.
    tables = audit_text(BY_HAND.format("0.686", "0.549", "0.412", "0.206"))
    assert [cell.row for cell in cells(tables, "rounding")] == ["time 8"]
    assert mismatches(tables) == []

"""Descriptive follow-up, by hand for the times 1, 2, 4 and 9."""

from fractions import Fraction

import pytest

from support.figures import result
from support.listings import audit_claims

DATA = {"time": [1, 2, 4, 9], "event": [1, 0, 1, 0]}


@pytest.mark.parametrize(
    ("name", "text", "share", "verdict"),
    [
        ("mean_follow_up", "4.00", None, "reproduced"),
        ("follow_up_deviation", "3.559", None, "reproduced"),  # √(38/3)
        ("follow_up", "3.00", Fraction(1, 2), "reproduced"),
        ("follow_up", "9.00", Fraction(1, 2), "mismatch"),  # The reverse curve's median.
        ("follow_up", "1.50", Fraction(1, 4), "reproduced"),  # As in SAS.
        ("follow_up", "1.75", Fraction(1, 4), "reproduced"),  # As in R.
    ],
)
def test_a_statistic(name, text, share, verdict):
    [cell] = audit_claims(DATA, result(name, text, share=share, descriptive=True)).cells
    assert cell.verdict == verdict

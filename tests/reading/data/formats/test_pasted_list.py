"""Pasted lists of times."""

from decimal import Decimal

import pytest


@pytest.mark.parametrize(
    "text",
    [
        "6, 6+, 7, 9*",
        "6,6+,7,9*",
        "6 6+\n7 9+\n",
        "6\n6+\n7\n9 +\n",
        "## [1] 6  6+ 7\n## [4] 9+",
        "(6; 6+; 7,0; 9†)",
        "6.00, 6.00*, 7.00, 9.00*.",
        "time\n6\n6+\n7\n9+\n",
    ],
)
def test_a_pasted_list(files, text):
    assert files.rows(text) == [(6, 1), (6, 0), (7, 1), (9, 0)]


def test_a_pasted_list_with_groups(files):
    assert files.rows("A: 1, 2+\n 3\nArm 2: 4") == [
        (1, 1, "A"),
        (2, 0, "A"),
        (3, 1, "A"),
        (4, 1, "Arm 2"),
    ]


def test_a_comma_in_a_list_that_could_be_either(files):
    assert "add --decimal" in files.refusal("6,5 7,5+")
    assert files.rows(decimal="comma") == [(Decimal("6.5"), 1), (Decimal("7.5"), 0)]
    assert files.rows(decimal="point") == [(6, 1), (5, 1), (7, 1), (5, 0)]

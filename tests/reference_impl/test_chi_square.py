"""The tail of the chi-square distribution."""

import math

import pytest
from kmcheck.reference_impl import chi_square


def test_the_chi_square_tail_with_more_degrees_of_freedom():
    # With 6, it is the chance of fewer than 3 in a Poisson count with mean χ²/2.
    assert chi_square.chi_square_tail(4, 6) == pytest.approx(5 * math.exp(-2))

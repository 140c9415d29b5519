"""Kaplan–Meier is biased, as Dudley's handout says. Every sample is enumerated.

Events are uniform on {1, 2, 3} and censorings on {1, 3}, independently, so S(2) is 1/3. The
estimate of S(2) is unbiased, given S(1), unless nobody is at risk at 2. With the last value carried
on, it is then too high by S(1) − S(1)/2. Nobody is at risk with probability (2/3)^N, and S(1) then
averages 1/2, so the bias is (2/3)^N / 4.
"""

from fractions import Fraction
from itertools import product

import pytest

import kmcheck

TRUTH = Fraction(1, 3)


def estimates(size):
    for sample in product(product((1, 2, 3), (1, 3)), repeat=size):
        data = {
            "time": [min(pair) for pair in sample],
            "event": [int(event <= censoring) for event, censoring in sample],
        }
        row = kmcheck.estimate("kaplan_meier", data, at=[2], conventions={"after_last": "carried"})
        yield row["survival"][0], row["at_risk"][0]


def mean(values):
    return sum(values) / len(values)


@pytest.mark.parametrize("size", [1, 2, 3, 4])
def test_bias_is_positive_and_shrinks(size):
    bias = mean([survival for survival, _ in estimates(size)]) - TRUTH
    assert bias == Fraction(2, 3) ** size / 4


def test_biased_even_given_that_someone_is_at_risk():
    # N = 2. Both at risk (1/9): mean 1/2. One (4/9): S(1) is 1/2 or 1, so the mean is 3/8.
    assert mean([survival for survival, at_risk in estimates(2) if at_risk]) == Fraction(2, 5)

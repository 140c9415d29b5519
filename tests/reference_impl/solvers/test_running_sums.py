"""The one-pass likelihood against its definition."""

import math
import random

import pytest
from kmcheck.reference_impl.regression_likelihood import (
    RegressionRow,
    RegressionStratum,
    regression_likelihood,
)
from kmcheck.reference_impl.solvers.running_sums import RunningLikelihood


def stratum(source):
    times, rows = source.randint(1, 6), []
    for number in range(times + source.randint(0, 12)):
        last = number if number < times else source.randrange(times)
        first = source.choice([0, source.randint(0, last)])
        has_event = number < times or source.random() < 0.5
        covariates = [source.random() - 0.5, source.randint(0, 1)]
        rows.append(RegressionRow(first, last, has_event, source.choice([0.2, 1, 30]), covariates))
    return RegressionStratum(rows, source.choices([1, 2, 3, 45], k=times))


@pytest.mark.parametrize("size", [0, 1, 30, 200])
def test_it_gives_the_definitions_numbers_however_unequal_the_hazards(size):
    source = random.Random(size)
    for _ in range(20):
        strata, beta = (
            [stratum(source), stratum(source)],
            [size * source.uniform(-1, 1) for _ in "ab"],
        )
        fast, plain = RunningLikelihood(strata)(beta), regression_likelihood(strata, beta)
        assert fast.log == pytest.approx(plain.log, rel=1e-11)
        assert fast.score == pytest.approx(plain.score, abs=1e-9)
        for row, expected in zip(fast.information, plain.information, strict=True):
            assert row == pytest.approx(expected, abs=1e-9)


def test_hazards_beyond_the_range_of_floats():
    # The first to fail has all the risk. The other two are alike, so the second adds log(1/2).
    rows = [RegressionRow(0, 0, True, 1, [1]), *(RegressionRow(0, 1, e, 1, [0]) for e in (1, 0))]
    likelihood = RunningLikelihood([RegressionStratum(rows, [1, 1])])([5000])
    assert likelihood.log == pytest.approx(math.log(1 / 2))

"""The recursion for discrete ties against its definition, which lists every set."""

import random

import pytest
from kmcheck.reference_impl.records import Undefined
from kmcheck.reference_impl.regression_likelihood import (
    RegressionRow,
    RegressionStratum,
    discrete_likelihood,
)
from kmcheck.reference_impl.solvers.discrete_sets import DiscreteLikelihood


def stratum(source):
    times, rows = source.randint(1, 4), []
    for number in range(times + source.randint(0, 6)):
        last = number if number < times else source.randrange(times)
        first = source.choice([0, source.randint(0, last)])
        has_event = number < times or source.random() < 0.6
        covariates = [source.random() - 0.5, source.randint(0, 1)]
        rows.append(RegressionRow(first, last, has_event, 1, covariates))
    return RegressionStratum(rows, [1] * times)


@pytest.mark.parametrize("size", [0, 1, 30])
def test_it_gives_the_definitions_numbers(size):
    source = random.Random(size)
    for _ in range(20):
        strata = [stratum(source), stratum(source)]
        beta = [size * source.uniform(-1, 1) for _ in "ab"]
        fast, plain = DiscreteLikelihood(strata)(beta), discrete_likelihood(strata, beta)
        assert fast.log == pytest.approx(plain.log, abs=1e-9)
        assert fast.score == pytest.approx(plain.score, abs=1e-9)
        for row, expected in zip(fast.information, plain.information, strict=True):
            assert row == pytest.approx(expected, abs=1e-9)


def test_thousands_of_tied_events_are_refused_at_once():
    rows = [RegressionRow(0, 0, row % 2 == 0, 1, [row]) for row in range(4000)]
    with pytest.raises(Undefined, match="too many events are tied"):
        DiscreteLikelihood([RegressionStratum(rows, [1])])

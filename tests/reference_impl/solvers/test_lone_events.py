"""Breslow's likelihood a group at a time, against its definition."""

import random

import pytest
from kmcheck.reference_impl.partial_likelihood import GroupCounts, breslow, partial_likelihood
from kmcheck.reference_impl.solvers.lone_events import BreslowLikelihood


@pytest.mark.parametrize("groups", [2, 4])
@pytest.mark.parametrize("times", [0, 1, 12])
def test_it_gives_the_definitions_numbers(groups, times):
    source, counts = random.Random(times), []
    for _ in range(times):
        events = [1.5, *source.choices([0, 1, 3], k=groups - 1)]
        counts.append(GroupCounts([d + source.randrange(9) for d in events], events, 1))
    beta = [source.uniform(-20, 20) for _ in range(groups)]
    fast, plain = BreslowLikelihood(counts, groups)(beta), partial_likelihood(counts, breslow, beta)
    assert fast.log == pytest.approx(plain.log, rel=1e-12)
    assert fast.score == pytest.approx(plain.score, rel=1e-12)
    for row, expected in zip(fast.information, plain.information, strict=True):
        assert row == pytest.approx(expected, rel=1e-12)

"""The closed form of Efron's ties against the product that the books print."""

import math
import random
from itertools import combinations

import pytest
from kmcheck.reference_impl.partial_likelihood import GroupCounts, efron
from kmcheck.reference_impl.solvers.efron_ties import efron_in_closed_form


def test_the_definition_by_hand():
    # One of two fails in each group, with hazards 1 and 3: D = (2 + 6) × (1.5 + 4.5).
    found = efron(GroupCounts([2, 2], [1, 1], 2), [1, 3])
    assert (found.log, *found.expected) == pytest.approx((math.log(48), 1 / 2, 3 / 2))


@pytest.mark.parametrize("draws", [1, 2, 7, 40, 41, 500])
def test_the_closed_form_gives_the_same(draws):
    source = random.Random(draws)
    for _ in range(10):
        events = [source.uniform(0.1, draws), source.choice([0, draws]), source.randint(0, 3)]
        at_risk = [failing + source.choice([0, 0.5, 3, 10_000]) for failing in events]
        counts = GroupCounts(at_risk, events, draws)
        hazards = [math.exp(source.uniform(-3, 3)) for _ in events]
        fast, plain = efron_in_closed_form(counts, hazards), efron(counts, hazards)
        assert (fast.log, *fast.expected) == pytest.approx((plain.log, *plain.expected), rel=1e-9)
        for g, h in combinations(range(3), 2):
            assert fast.covariance(g, h) == pytest.approx(plain.covariance(g, h), rel=1e-8)

"""Every two features of an estimator meet in some combination, unless they exclude each other."""

from itertools import combinations, product

import pytest

from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.run.suite.combinations.dimensions import completed, covering, dimensions


@pytest.mark.parametrize("estimator", OFFERED.values(), ids=OFFERED)
def test_every_pair_of_values_that_can_meet_does(estimator):
    values = dimensions(estimator)
    met = {pair for _, whole in covering(estimator) for pair in combinations(whole.items(), 2)}
    for names in combinations(values, 2):
        for chosen in product(*(values[name] for name in names)):
            pair = tuple(zip(names, chosen, strict=True))
            assert pair in met or completed(estimator, dict(pair)) is None


def test_a_power_comes_with_the_weight_that_it_belongs_to():
    log_rank = OFFERED["log_rank"]
    assert completed(log_rank, {"rho": "given"}) == {
        "weights": "fleming-harrington",
        "rho": "given",
    }
    assert completed(log_rank, {"rho": "given", "weights": "gehan"}) is None


def test_nobody_who_enters_late_has_an_event_at_time_zero():
    assert completed(OFFERED["kaplan_meier"], {"entry": "staggered", "start": "zero"}) is None

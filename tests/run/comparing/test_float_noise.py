"""What rule KM-5 excuses in quantiles and life tables, and that it excuses no more."""

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.run.comparing.tables import compare


def agrees(estimator, data, options, **changed):
    input = Input(ESTIMATORS[estimator], data, options)
    right = expect(input, DEFAULT_PROFILE).table
    assert all(right[name] != cells for name, cells in changed.items())
    return not compare(input, right | changed, right).differences


@pytest.mark.parametrize(
    ("event", "weight", "lower", "excused"),
    [
        ([0, 1], [0.1, 0.2], 2, True),  # 0.1 + 0.2 − 0.1 is not 0.2, so S may stop at 1e-16.
        ([0, 1], [0.1, 0.2], 1, False),
        ([0, 1], [1, 2], 2, False),
        ([0, 0], [0.1, 0.2], 2, False),
    ],
)
def test_a_trace_of_survival_may_give_a_quantile_a_limit(event, weight, lower, excused):
    data = {"time": [1, 2], "event": event, "weight": weight}
    assert agrees("quantiles", data, {"p": [0.5]}, lower=[lower]) == excused


def test_the_trace_is_that_of_the_same_group():
    data = {"time": [1, 2], "event": [1, 1], "weight": [0.1, 0.2], "group": ["a", "b"]}
    assert agrees("quantiles", data, {"p": [0.5]}, lower=[1, 2])
    assert not agrees("quantiles", data, {"p": [0.5]}, lower=[2, 1])


@pytest.mark.parametrize(("error", "excused"), [(1e-9, True), (1e-5, False), (None, False)])
def test_the_error_of_a_hazard_where_everyone_fails_may_be_the_root_of_noise(error, excused):
    data = {"start": [0], "end": [26.75], "events": [1], "censored": [0]}
    assert agrees("life_table", data, {}, hazard_se=[error]) == excused

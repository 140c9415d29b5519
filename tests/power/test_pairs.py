"""For each pair of an estimator's dimensions, "with A present, B is ignored" is caught."""

import random
from functools import wraps
from itertools import permutations

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.run.suite.combinations.dimensions import completed, covering, dimensions, name_of
from power import wide
from power.effort import studies_except
from power.floats.offered import MODULES, function_for
from power.judging import failures, outcomes


def arguments(estimator):
    """The dimensions that a function can be given, and can do without."""
    required = {name for name, option in estimator.options.items() if option.required}
    required |= {"group"} if estimator.compares_groups else set()
    return [
        one for one in dimensions(estimator) if one not in {"data", "start", "causes", *required}
    ]


PAIRS = [(name, *pair) for name in MODULES for pair in permutations(arguments(ESTIMATORS[name]), 2)]


def ignoring(estimator, present, ignored):
    right = function_for(estimator.name)

    @wraps(right)
    def faulty(**request):
        option = estimator.options.get(present)
        usual = option and option.default
        usual = [*map(float, usual)] if isinstance(usual, tuple) else usual
        if request.get(present) is not None and str(request[present]) != str(usual):
            request.pop(ignored, None)
        return right(**request)

    return faulty


def witness(estimator, faulty, present, ignored):
    """A request from outside the suite on which the fault changes an answer."""
    source, values = random.Random(1), dimensions(estimator)
    right, wrong = (wide.answers(estimator, one) for one in (function_for(estimator.name), faulty))
    for _ in range(200):
        features = completed(
            estimator, {one: source.choice(values[one]) for one in (present, ignored)}
        )
        request = wide.request(estimator, features, source) if features else None
        if request and (table := right(request)):
            other = wrong(request)
            if other is None or wide.differ(estimator, other, table):
                return request
    return None


@pytest.mark.parametrize("pair", studies_except(PAIRS[::41], PAIRS, "-".join))
def test_a_feature_that_is_ignored_beside_another(pair):
    name, present, ignored = pair
    estimator = ESTIMATORS[name]
    faulty = ignoring(estimator, present, ignored)
    meeting = [one for _, one in covering(estimator) if {present, ignored} <= one.keys()]
    only = tuple(f"combination/{name}/{name_of(one)}" for one in meeting)
    is_caught = only and failures(outcomes(name, faulty, only=only, fail_fast=True)[0])
    assert is_caught or witness(estimator, faulty, present, ignored) is None

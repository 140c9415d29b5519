"""Correct implementations pass, whatever their style and conventions."""

import random

import pytest

from kmcheck.model.conventions import CONVENTIONS
from power.effort import SEEDS
from power.floats import risk
from power.floats.offered import MODULES, function_for
from power.judging import judge, with_verdict
from power.styles import STYLES

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")  # From numpy, on invalid input.


# A part of the suite on which every convention shows to a program that follows it.
PART = (
    "edge/conventions-*",
    "random/*/plain",
    "random/gray_test",
    "*/reverse_kaplan_meier/*/plain",
)
SAMPLE = {"seed": 0, "examples": 1, "depth": 2, "only": PART}
WHOLE = [pytest.param({"seed": seed}, id=f"seed {seed}", marks=pytest.mark.study) for seed in SEEDS]


@pytest.fixture(scope="module", params=[pytest.param(SAMPLE, id="sample"), *WHOLE])
def settings(request):
    """One after the other, so that the tests share each suite and its expected values."""
    return request.param


def assert_passes(record):
    assert with_verdict(record, "fail", "error") == []
    assert with_verdict(record, "pass")


@pytest.mark.parametrize("estimator", MODULES)
def test_float_implementation_passes(estimator, settings):
    record = judge(estimator, function_for(estimator), **settings)
    assert_passes(record)
    assert with_verdict(record, "convention") == []


@pytest.mark.parametrize("estimator", MODULES)
def test_float_implementation_passes_under_other_conventions(estimator, settings, monkeypatch):
    """With the first seed no choice is the default. The others mix them at random."""
    seed = settings["seed"]
    source = random.Random(seed)
    profile = {
        name: source.choice(convention.choices) if seed else convention.choices[1]
        for name, convention in CONVENTIONS.items()
    }
    monkeypatch.setattr(risk, "PROFILE", profile)
    assert_passes(judge(estimator, function_for(estimator), **settings))


@pytest.mark.parametrize(
    ("number", "check"),
    [
        (2, "combination/turnbull/data=intervals+latest=given+weight=huge"),
        (15, "combination/redistribution/data=intervals+weight=fractional"),
    ],
)
def test_iteration_that_stops_short_of_its_limit_passes(number, check):
    estimator = check.split("/")[1]
    assert_passes(judge(estimator, function_for(estimator), seed=number, only=(check,)))


def test_a_variance_of_0_that_the_reference_reaches_in_decimals_passes():
    """With one cause F is 1 − S, whose variance S² G is 0 once everyone has had the event."""
    only = ("combination/aalen_johansen/causes=one+at=past-the-end",)
    assert_passes(judge("aalen_johansen", function_for("aalen_johansen"), seed=2, only=only))


@pytest.mark.parametrize("function", STYLES, ids=lambda function: function.__name__)
def test_style_passes(function, settings):
    assert_passes(judge(STYLES[function], function, **settings))

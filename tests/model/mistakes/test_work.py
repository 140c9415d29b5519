"""Trying a known mistake always ends, and soon. Work is counted in calls, never in seconds."""

import math
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.input import Input
from kmcheck.model.mistakes import MISTAKES, Mistake, mistakes_for
from kmcheck.model.mistakes.mistake import sums_after
from kmcheck.model.mistakes.work import TooMuchWork
from kmcheck.run.diagnosis.causes import as_tried
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import all_check_groups
from support.running import kmcheck_command

# A few seconds of work. A loop over a count of the suite's would take a thousand times as many.
MOST_CALLS = 10_000_000
BY_NAME = {mistake.name: mistake for mistake in MISTAKES}
BILLIONS = {
    "time": [1, 2, 2, 3, 4],
    "event": [1, 1, 0, 1, 1],
    "entry": [0, 0, 1, 1, 2],
    "weight": [5 * 10**9, 10**9, 10**9, 2 * 10**9, 10**9],
}


class NeverEnds(BaseException):
    """No handler in the product catches this."""


@contextmanager
def at_most(calls, what):
    def count(frame, event, argument):
        nonlocal calls
        calls -= event in ("call", "c_call")
        if calls < 0:
            raise NeverEnds(what)

    sys.setprofile(count)
    try:
        yield
    finally:
        sys.setprofile(None)


def try_every_mistake(input):
    """Only arithmetic may break off. Any other exception is a slip in the mistake's own code."""
    for mistake in dict.fromkeys([*mistakes_for(input, DEFAULT_PROFILE), *MISTAKES]):
        with at_most(MOST_CALLS, mistake.name), suppress(ArithmeticError, ValueError, TooMuchWork):
            for table in mistake.variants(input, DEFAULT_PROFILE):
                assert len({len(cells) for cells in table.values()}) == 1, mistake.name


def heaviest_inputs(estimator, only=lambda check_group: True):
    """For each set of columns and of choices that the suite sends, the input with most subjects."""
    heaviest = {}
    for check_group in all_check_groups(RunSettings(depth=2, examples=1)):
        if (
            check_group.estimator.name == estimator
            and check_group.column_groups
            and only(check_group)
        ):
            for input in filter(None, map(as_tried, check_group.inputs())):
                options = input.estimator.options
                choices = {(n, options[n].choices and v) for n, v in input.options.items()}
                kind = frozenset({*input.data, *input.features, *choices, input.size > 100})
                subjects = sum(input.weights()) + sum(input.data.get("events", ()))
                if subjects > heaviest.get(kind, (0, None))[0]:
                    heaviest[kind] = subjects, input
    return [input for _, input in heaviest.values()]


JUDGED = [name for name, estimator in ESTIMATORS.items() if estimator.column_groups]


@pytest.mark.study
@pytest.mark.parametrize("estimator", JUDGED)
def test_every_mistake_ends_on_every_kind_of_input(estimator):
    for input in heaviest_inputs(estimator):
        try_every_mistake(input)


@pytest.mark.parametrize("estimator", JUDGED)
def test_every_mistake_ends_on_the_largest_counts(estimator):
    def is_huge(check_group):
        return check_group.id.endswith(("/large-counts", "/entry=staggered+weight=huge"))

    inputs = heaviest_inputs(estimator, is_huge)
    assert inputs
    for input in inputs:
        try_every_mistake(input)


@pytest.mark.parametrize(
    ("name", "estimator", "columns"),
    [
        ("hazard-across-gap", "nelson_aalen", {}),
        ("efron-score-test", "log_rank", {"group": [*"ababa"]}),
    ],
)
def test_a_mistake_that_counts_subject_by_subject_does_not_fit_billions(name, estimator, columns):
    input = Input(ESTIMATORS[estimator], BILLIONS | columns)
    assert BY_NAME[name].tables(input, {}) == []
    assert BY_NAME[name].tables(input.with_data(weight=[5, 1, 1, 2, 1]), {})


def test_a_plain_median_of_billions_is_found_without_writing_them_out():
    # Half of the 10 billion have time 1, and the next has time 2.
    [table] = BY_NAME["plain-median"].tables(Input(ESTIMATORS["quantiles"], BILLIONS), {})
    assert table["time"] == [None, 1.5, None]


def test_a_mistake_that_breaks_off_keeps_the_variants_before():
    def recompute(input, profile):
        yield {"time": [1]}
        yield {"time": [math.log(0)]}

    mistake = Mistake("broken", "", None, bool, recompute, rewrite=lambda data: data["nothing"])
    assert mistake.tables(Input(ESTIMATORS["kaplan_meier"], BILLIONS), {}) == [{"time": [1]}]
    assert mistake.rewritten(BILLIONS) is None


def test_sums_after():
    assert sums_after([1, 2, 4]) == [6, 4, 0]
    assert sums_after([]) == []


def test_a_wrong_cox_coefficient_gets_its_verdict():
    """One mistake puts the coefficient in the ratio's place, and its logarithm is then taken."""
    folder = Path(__file__).with_name("inputs")
    data = ("--data", folder / "two_arms.csv", "--group", "arm")
    result = kmcheck_command("audit", folder / "cox_coef_slip.txt", *data)
    assert result.exit_code == 1, result.output
    assert "-0.7366" in result.output  # R's coxph gives this coefficient.

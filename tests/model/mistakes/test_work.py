"""Trying a known mistake always ends, and soon. Work is counted in calls, never in seconds."""

import math
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.mistakes import MISTAKES, Mistake, mistakes_for
from kmcheck.model.mistakes.mistake import sums_after
from kmcheck.model.mistakes.work import TooMuchWork
from kmcheck.model.probe import Probe
from kmcheck.run.diagnosis.causes import as_tried
from kmcheck.run.settings import Settings
from kmcheck.run.suite.plan import all_trials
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


def try_every_mistake(probe):
    """Only arithmetic may break off. Any other exception is a slip in the mistake's own code."""
    for mistake in dict.fromkeys([*mistakes_for(probe, DEFAULT_PROFILE), *MISTAKES]):
        with at_most(MOST_CALLS, mistake.name), suppress(ArithmeticError, ValueError, TooMuchWork):
            for table in mistake.variants(probe, DEFAULT_PROFILE):
                assert len({len(cells) for cells in table.values()}) == 1, mistake.name


def heaviest_inputs(estimator, only=lambda trial: True):
    """For each set of columns and of choices that the suite sends, the input with most subjects."""
    heaviest = {}
    for trial in all_trials(Settings(depth=2, examples=1)):
        if trial.estimator.name == estimator and trial.aspects and only(trial):
            for probe in filter(None, map(as_tried, trial.probes())):
                options = probe.estimator.options
                choices = {(n, options[n].choices and v) for n, v in probe.options.items()}
                kind = frozenset({*probe.data, *probe.features, *choices, probe.size > 100})
                subjects = sum(probe.weights()) + sum(probe.data.get("events", ()))
                if subjects > heaviest.get(kind, (0, None))[0]:
                    heaviest[kind] = subjects, probe
    return [probe for _, probe in heaviest.values()]


JUDGED = [name for name, estimator in ESTIMATORS.items() if estimator.aspects]


@pytest.mark.study
@pytest.mark.parametrize("estimator", JUDGED)
def test_every_mistake_ends_on_every_kind_of_input(estimator):
    for probe in heaviest_inputs(estimator):
        try_every_mistake(probe)


@pytest.mark.parametrize("estimator", JUDGED)
def test_every_mistake_ends_on_the_largest_counts(estimator):
    def is_huge(trial):
        return trial.id.endswith(("/large-counts", "/entry=staggered+weight=huge"))

    inputs = heaviest_inputs(estimator, is_huge)
    assert inputs
    for probe in inputs:
        try_every_mistake(probe)


@pytest.mark.parametrize(
    ("name", "estimator", "columns"),
    [
        ("hazard-across-gap", "nelson_aalen", {}),
        ("efron-score-test", "log_rank", {"group": [*"ababa"]}),
    ],
)
def test_a_mistake_that_counts_subject_by_subject_does_not_fit_billions(name, estimator, columns):
    probe = Probe(ESTIMATORS[estimator], BILLIONS | columns)
    assert BY_NAME[name].tables(probe, {}) == []
    assert BY_NAME[name].tables(probe.with_data(weight=[5, 1, 1, 2, 1]), {})


def test_a_plain_median_of_billions_is_found_without_writing_them_out():
    # Half of the 10 billion have time 1, and the next has time 2.
    [table] = BY_NAME["plain-median"].tables(Probe(ESTIMATORS["quantiles"], BILLIONS), {})
    assert table["time"] == [None, 1.5, None]


def test_a_mistake_that_breaks_off_keeps_the_variants_before():
    def recompute(probe, profile):
        yield {"time": [1]}
        yield {"time": [math.log(0)]}

    mistake = Mistake("broken", "", None, bool, recompute, rewrite=lambda data: data["nothing"])
    assert mistake.tables(Probe(ESTIMATORS["kaplan_meier"], BILLIONS), {}) == [{"time": [1]}]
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

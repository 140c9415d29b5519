"""The known mistakes have names of their own, and start from calculations that are right."""

from functools import cache
from random import Random

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.mistakes import MISTAKES, mistakes_for
from kmcheck.model.mistakes.float_log_rank import LogRank
from kmcheck.model.mistakes.in_incidences import Incidence
from kmcheck.model.mistakes.in_means import Mean
from kmcheck.model.probe import Probe
from kmcheck.run.settings import Settings
from kmcheck.run.suite.plan import all_trials


@cache
def small_inputs(count=150):
    """One each from a seeded sample of the suite's checks."""
    source = Random(0)
    trials = [trial for trial in all_trials(Settings(depth=3, examples=2)) if trial.aspects]
    chosen = source.sample(trials, min(count, len(trials)))
    probes = (source.choice(trial.probes()) for trial in chosen if trial.probes())
    return [probe for probe in probes if probe.size <= 12]


def test_names_are_unique():
    assert len({mistake.name for mistake in MISTAKES}) == len(MISTAKES)


def test_each_gives_whole_tables_on_any_input():
    made = 0
    for probe in small_inputs():
        for mistake in {*mistakes_for(probe, DEFAULT_PROFILE), *MISTAKES}:
            for table in mistake.tables(probe, {}):
                assert len({len(cells) for cells in table.values()}) == 1, mistake.name
                made += 1
    assert made > 1000


DATA = {
    "time": [1, 2, 2, 2, 3, 4, 4, 5, 6, 7, 8, 9],
    "event": [1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0],
    "entry": [0, 0, 1, 0, 2, 0, 0, 3, 0, 1, 0, 0],
    "weight": [1, 2, 1, 3, 1, 2, 2, 1, 1, 1, 3, 2],
}
LABELS = {"group": [*"abcabcabcabc"], "stratum": [1, 1, 2, 2, 1, 1, 2, 2, 1, 2, 2, 1]}
CAUSES = {"event": [1, 2, 1, 0, 2, 0, 1, 2, 0, 1, 1, 0]}


@pytest.mark.parametrize(
    ("calculation", "estimator", "columns", "options"),
    [
        *(
            (LogRank(), "log_rank", LABELS, {"weights": weights, "gamma": 0.5})
            for weights in ("log-rank", "gehan", "tarone-ware", "peto", "fleming-harrington")
        ),
        (Mean(), "restricted_mean", {}, {"tau": [0.5, 4, 8.5], "level": 0.8}),
        (Mean(), "mean_to_last_event", {}, {}),
        (Incidence(), "aalen_johansen", CAUSES, {}),
    ],
)
def test_with_no_step_replaced_a_calculation_is_right(calculation, estimator, columns, options):
    probe = Probe(ESTIMATORS[estimator], DATA | columns, options)
    [table] = calculation(probe, DEFAULT_PROFILE)
    for name, cells in expect(probe, DEFAULT_PROFILE).table.items():
        assert table[name] == pytest.approx(cells), name

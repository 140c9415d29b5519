"""The known mistakes have names of their own, and start from calculations that are right."""

from functools import cache
from random import Random

import pytest

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.model.mistakes import MISTAKES, mistakes_for
from kmcheck.model.mistakes.float_log_rank import FloatLogRank
from kmcheck.model.mistakes.in_incidences import FloatIncidence
from kmcheck.model.mistakes.in_means import FloatMean
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import all_check_groups


@cache
def small_inputs(count=150):
    """One each from a seeded sample of the suite's checks."""
    source = Random(0)
    check_groups = [
        check_group
        for check_group in all_check_groups(RunSettings(depth=3, examples=2))
        if check_group.column_groups and "cohort=" not in check_group.id  # Those are seldom small.
    ]
    chosen = source.sample(check_groups, min(count, len(check_groups)))
    inputs = (source.choice(check_group.inputs()) for check_group in chosen if check_group.inputs())
    return [input for input in inputs if input.size <= 12]


def test_names_are_unique():
    assert len({mistake.name for mistake in MISTAKES}) == len(MISTAKES)


def test_each_gives_whole_tables_on_any_input():
    made = 0
    for input in small_inputs():
        for mistake in {*mistakes_for(input, DEFAULT_PROFILE), *MISTAKES}:
            for table in mistake.tables(input, {}):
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
            (FloatLogRank(), "log_rank", LABELS, {"weights": weights, "gamma": 0.5})
            for weights in ("log-rank", "gehan", "tarone-ware", "peto", "fleming-harrington")
        ),
        (FloatMean(), "restricted_mean", {}, {"tau": [0.5, 4, 8.5], "level": 0.8}),
        (FloatMean(), "mean_to_last_event", {}, {}),
        (FloatIncidence(), "aalen_johansen", CAUSES, {}),
    ],
)
def test_with_no_step_replaced_a_calculation_is_right(calculation, estimator, columns, options):
    input = Input(ESTIMATORS[estimator], DATA | columns, options)
    [table] = calculation(input, DEFAULT_PROFILE)
    for name, cells in expect(input, DEFAULT_PROFILE).table.items():
        assert table[name] == pytest.approx(cells), name

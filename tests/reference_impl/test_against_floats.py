"""The reference beside an implementation written apart from it, on the runner's random inputs."""

import pytest

from kmcheck.adapters.targets import connect_functions
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.expected import DEFAULT_PROFILE, recompute
from kmcheck.run.comparing.tables import compare
from kmcheck.run.session import Session
from kmcheck.run.suite.exhaustive import exhaustive_check_groups
from kmcheck.run.suite.random_checks import random_check_groups
from power.floats import risk
from power.floats.offered import MODULES, function_for
from support.sampling import sampled


@pytest.mark.parametrize("choice", [0, 1], ids=["defaults", "other-conventions"])
@pytest.mark.parametrize("name", MODULES)
@sampled(6)
def test_every_column_agrees(name, choice, monkeypatch, every):
    profile = {question: one.choices[choice] for question, one in CONVENTIONS.items()}
    monkeypatch.setattr(risk, "PROFILE", profile)
    session = Session(connect_functions("floats", {name: function_for(name)}))
    check_groups = [
        *list(random_check_groups(ESTIMATORS[name], 0, 2))[::every],
        *exhaustive_check_groups(ESTIMATORS[name], 2),
    ]
    inputs = [
        input
        for check_group in check_groups
        for input in check_group.inputs()[-8:]
        if input.size <= 30
    ]
    compared = set()
    for seen in map(session.observe, inputs[:: min(every, 3)]):
        expected = recompute(seen.input, DEFAULT_PROFILE | profile).table
        if seen.answer.table is not None:
            found = compare(seen.input, seen.answer.table, expected)
            assert found.differences == [], seen.input.key
            compared.update(found.columns)
    assert compared == set(ESTIMATORS[name].judged)

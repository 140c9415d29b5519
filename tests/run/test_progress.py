"""Progress counts the inputs that the verdict then speaks of."""

from kmcheck.adapters.targets import connect_functions
from kmcheck.run import progress
from kmcheck.run.job import check_implementation
from kmcheck.run.settings import RunSettings
from support.running import product_limit


def test_progress_rises_to_the_inputs_that_were_checked(monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_BEFORE_COUNTING", -1)
    told = []
    entry = check_implementation(
        connect_functions("mine", {"kaplan_meier": product_limit}),
        RunSettings(only=("documents", "invalid", "exhaustive/kaplan_meier"), depth=3),
        progress=lambda name, *counts: told.append(counts),
    )
    inputs = entry["estimators"][0]["inputs"]
    assert told == sorted(told)
    assert (told[0], told[-1]) == ((0, inputs, 0), (inputs, inputs, 1))

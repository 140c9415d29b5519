"""The user's choices, as flags and as text."""

import pytest

from kmcheck.model.errors import KmcheckError
from kmcheck.reading.data import DataChoices
from support.adam_rows import DATES


def test_choices_survive_being_written_as_text():
    choices = DataChoices(time="t", where=("a=b",), drop_invalid=True, round_times=2)
    assert DataChoices.from_mapping(choices.given()) == choices
    assert DataChoices.from_mapping({"add-day": "true", **DATES}).add_day


@pytest.mark.parametrize(
    "given",
    [
        {"tiem": "t"},
        {"where": "OS"},
        {"unit": "0"},
        {"unit": "fortnights"},
        {"date_order": "ydm"},
        {"add_day": "true"},
        {"drop_invalid": "perhaps"},
        {"event": "a", "censor": "b"},
        {"time": ["a", "b"]},
        {"round_times": "-1"},
    ],
)
def test_choices_that_make_no_sense(given):
    with pytest.raises(KmcheckError):
        DataChoices.from_mapping(given)

"""Notes say which way round ratios and one-sided tests are."""

import pytest

from kmcheck.reading.printed.tables.notes.directions import StatedDirection, stated_direction

ARMS = ["Drug 50 mg", "Placebo"]
FOR_DRUG = StatedDirection("Drug 50 mg", favours="Drug 50 mg")


@pytest.mark.parametrize(
    ("sentence", "direction"),
    [
        ("A hazard ratio < 1 favours Drug 50 mg", FOR_DRUG),
        ("HR below 1.0 favors the drug arm over placebo", FOR_DRUG),
        ("An HR less than 1 indicates a lower risk of death with Drug", FOR_DRUG),
        ("A ratio > 1 favours placebo", StatedDirection(reference="Placebo")),
        ("Hazard ratio of Drug 50 mg versus placebo", StatedDirection("Drug 50 mg", "Placebo")),
        ("Hazard ratio (Placebo/Drug 50 mg)", StatedDirection("Placebo", "Drug 50 mg")),
        ("Cox model with placebo as the reference", StatedDirection(reference="Placebo")),
        ("One-sided p for the superiority of Drug", StatedDirection(favours="Drug 50 mg")),
        ("Placebo versus Drug 50 mg in advanced disease", StatedDirection()),
        ("An odds ratio < 1 favours placebo", StatedDirection()),
        ("HR < 1 favours the experimental arm", StatedDirection()),
    ],
)
def test_directions(sentence, direction):
    assert stated_direction([sentence], ARMS) == direction


def test_a_table_without_arms_keeps_the_notes_own_name():
    assert stated_direction(["HR < 1 favours Maplecept."], []).favours == "Maplecept"


def test_notes_that_differ_state_nothing():
    assert stated_direction(["HR < 1 favours Drug", "HR < 1 favours placebo"], ARMS).arm is None

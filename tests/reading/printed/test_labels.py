"""A heading is read into its statistics, time, level, endpoint and name."""

from fractions import Fraction

import pytest

from kmcheck.reading.printed.labels import read_label


@pytest.mark.parametrize(
    ("text", "items", "name"),
    [
        ("Median (95% CI)", ["quantile", "limits"], ""),
        ("HR (95%)", ["hazard_ratio", "limits"], ""),
        ("Drug A, n (%)", ["subjects", "percent"], "Drug A"),
        ("χ²", ["chi2"], ""),
        ("X²", ["chi2"], ""),
        ("Chi^2", ["chi2"], ""),
        ("tmax (hr)", [], "tmax (hr)"),
        ("hr", ["hazard_ratio"], ""),
        ("LVEF >50%", [], "LVEF >50%"),
        ("Arm P", [], "Arm P"),
        ("ArmS", [], "ArmS"),
        ("Upper lobe", [], "Upper lobe"),
        ("Event rate per 100 person-years", ["event_rate"], ""),
        ("Incidence rate ratio", ["rate_ratio"], ""),
    ],
)
def test_items_and_name(text, items, name):
    label = read_label(text)
    assert [item.name for item in label.items] == items
    assert label.name in (name, name.partition(" (")[0])


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("Survival at 48 hours", 48, "hours"),
        ("Survival at 48 hr", 48, "hours"),
        ("Alive at 90 minutes", 90, "minutes"),
        ("Two-year PFS", 2, "years"),
        ("Day 1,095", 1095, "days"),
        ("Survival at 0,5 years", Fraction(1, 2), "years"),
        ("RMST to 24", 24, None),
    ],
)
def test_times(text, value, unit):
    time = read_label(text).time
    assert (time.value, time.unit) == (value, unit)


def test_a_level_is_no_share_and_a_share_no_level():
    label = read_label("25% percentile (90% CI)")
    assert (label.items[0].share, label.level) == (Fraction(1, 4), Fraction(9, 10))


def test_an_endpoint_outside_the_vocabulary_keeps_its_words():
    assert read_label("Time to first fall, median").endpoint == "time to first fall"


def test_any_word_can_be_a_level_as_r_writes_it():
    assert read_label("group=a").name == "group=a"

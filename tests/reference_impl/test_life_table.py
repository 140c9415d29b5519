"""The corners of the actuarial life table."""

from fractions import Fraction as F

import pytest

from support.reference_tables import table


@pytest.mark.parametrize(
    ("last", "event", "ends"), [(5, 1, [2, 4, 5, None]), (5, 0, [2, 4, 5, None]), (4, 1, [2, 4, 5])]
)
def test_an_open_interval_is_added_only_if_someone_reaches_it(last, event, ends):
    data = {"time": [2, 3, last], "event": [1, 0, event]}
    assert table("life_table", data, breaks=[0, 2, 4, 5])["end"] == ends


def test_a_period_table_goes_on_after_survival_has_reached_zero():
    counts = {"start": [0, 1], "end": [1, 2], "events": [2, 1], "censored": [0, 0]}
    found = table("life_table", counts | {"entering": [2, 4]})
    assert (found["pdf"][1], found["pdf_se"][1], found["hazard"][1]) == (0, None, F(2, 7))


def test_an_empty_interval_has_no_median_residual_but_later_ones_do():
    counts = {"start": [0, 1, 2, 3], "end": [1, 2, 3, 4], "censored": [0] * 4}
    counts |= {"events": [1, 0, 3, 0], "entering": [10, 0, 4, 1]}
    found = table("life_table", counts, {"empty_interval": "carried"})
    # From 2, survival loses 3/4 of itself in one unit of time, so half of itself in 2/3.
    assert found["median_residual"] == [F(70, 27), None, F(2, 3), None]


@pytest.mark.parametrize("size", [504, 506, 508, 510])
def test_a_median_residual_in_decimals_lies_at_the_end_of_a_plateau(size):
    """One event in each interval, but for one without any just as half are left."""
    events = [1] * (size // 2) + [0] + [1] * (size // 2)
    ends = range(size + 2)
    counts = {
        "start": [*ends[:-1]],
        "end": [*ends[1:]],
        "events": events,
        "censored": [0] * (size + 1),
    }
    assert table("life_table", counts)["median_residual"][0] == pytest.approx(size // 2 + 1)


def test_a_median_residual_in_fractions_tells_a_hair_from_a_plateau():
    events = [10**40 + 1, 0, 10**40, 0]
    counts = {"start": [0, 1, 2, 3], "end": [1, 2, 3, 4], "events": events, "censored": [0] * 4}
    assert table("life_table", counts)["median_residual"][0] < 1

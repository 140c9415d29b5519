"""The bounds are those of Klein and Moeschberger's tables C.3 and C.4, as R's km.ci holds them."""

import pytest

from kmcheck.model.reference import bands


@pytest.mark.parametrize(
    ("first", "last", "expected"),
    [(1e-9, 0.1, 0.6825), (0.1, 0.5, 1.2731), (0.2, 0.6, 1.3191), (0.2, 1 - 1e-9, 1.3568)],
)
def test_the_bound_of_hall_and_wellner(first, last, expected):
    assert bands.hall_wellner_bound(first, last, 0.95) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("first", "last", "expected"), [(0.02, 0.1, 2.75), (0.1, 0.6, 2.8826), (0.2, 0.98, 3.1149)]
)
def test_the_bound_of_equal_precision(first, last, expected):
    assert bands.equal_precision_bound(first, last, 0.95) == pytest.approx(expected, abs=1e-4)


def test_the_spreads_of_100_subjects():
    """n G is 1/9 and 3/2, so the bands hold from 0.1 to 0.6, where k is 1.3211 and c 2.8826."""
    variances = [1 / 900, 0.015]
    assert bands.hall_wellner(100, variances, 0.95) == pytest.approx(
        [1.3211 * (10 / 9) / 10, 1.3211 * 2.5 / 10], rel=1e-4
    )
    assert bands.equal_precision(100, variances, 0.95) == pytest.approx(
        [2.8826 / 30, 2.8826 * 0.015**0.5], rel=1e-4
    )


def test_a_band_is_narrowed_until_it_never_rises():
    band = [(0.2, 1), (0.8, 0.9), (0.5, 0.95)]
    assert bands.never_rising(band) == [(0.8, 1), (0.8, 0.9), (0.5, 0.9)]

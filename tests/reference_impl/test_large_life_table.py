"""A life table too long for fractions still tells touching one half from falling below it."""

from kmcheck.model.compute import compute


def test_median_residual_is_at_the_far_end_of_an_exact_plateau():
    # One of 600 dies in every other interval. From row 2 k, with k even, half are left at 599 + k,
    # and an interval without events keeps survival level until 600 + k.
    starts = list(range(1200))
    ends = [start + 1 for start in starts]
    data = {"start": starts, "end": ends, "events": [1, 0] * 600, "censored": [0] * 1200}
    residuals = compute("life_table", data)["median_residual"]
    assert [round(residuals[2 * k], 9) for k in range(0, 598, 2)] == list(range(600, 2, -2))

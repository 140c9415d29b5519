"""The corners of the restricted mean."""

from support.reference_tables import table


def test_an_event_at_tau_takes_the_curve_to_zero():
    assert table("restricted_mean", {"time": [1], "event": [1]}, tau=[1, 2])["mean"] == [1, 1]

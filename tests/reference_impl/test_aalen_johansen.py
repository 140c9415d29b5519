"""The corners of the cumulative incidence."""

from support.reference_tables import table


def test_aalens_variance_with_one_at_risk():
    # Cause 1 takes the only subject at risk at 1. Pintilie's terms are 0, and cmprsk's is S²/n².
    data = {"time": [1], "event": [1]}
    for choice, variance in (("pintilie", 0), ("cmprsk", 1)):
        found = table("aalen_johansen", data, {"aalen_variance": choice}, variance="aalen")
        assert found["variance"] == [variance]


def test_aalens_variance_has_no_term_from_less_than_one_at_risk():
    data = {"time": [1, 2], "event": [1, 0], "weight": [0.25, 0.25]}
    assert table("aalen_johansen", data, variance="aalen")["variance"] == [0, 0]

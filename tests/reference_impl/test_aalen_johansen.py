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


def test_each_cause_has_its_own_events_beside_the_shared_risk_set():
    # By hand: at 1 one of four fails of each cause, and at 2 one is censored and one has cause 1.
    found = table("aalen_johansen", {"time": [1, 1, 2, 2], "event": [1, 2, 0, 1]})
    counts = zip(found["cause"], found["at_risk"], found["events"], found["censored"], strict=True)
    assert list(counts) == [(1, 4, 1, 0), (1, 2, 1, 1), (2, 4, 1, 0), (2, 2, 0, 1)]

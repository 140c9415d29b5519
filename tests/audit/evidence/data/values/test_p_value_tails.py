"""A one-sided p-value has the tail that the document's words give.

In Gehan's data 6-MP does better. R gives the two-sided p-values 4.17e-05 (log-rank), 0.000138
(Wald), 5.26e-05 (likelihood ratio) and, for the difference at 10 weeks, 0.0094.
"""

import pytest

from support.figures import result
from support.listings import audit_claims, gehan, mismatches
from support.study import cause, stored

TESTS = [
    ("test", {"test": "log-rank"}, "0.00002", "0.99998"),
    ("test", {"test": "likelihood-ratio"}, "0.00003", "0.99997"),
    ("hazard_ratio", {"test": "wald", "arm": "6-MP"}, "0.00007", "0.99993"),
    ("survival_difference", {"at": "10", "arm": "6-MP"}, "0.0047", "0.9953"),
]


def audit(name, p_value, **said):
    return audit_claims(gehan(), result(name, p_value=p_value, one_sided=True, **said))


@pytest.mark.parametrize(("name", "said", "small", "large"), TESTS)
@pytest.mark.parametrize("favours", ["6-MP", "control"])
def test_the_stated_tail_binds(name, said, small, large, favours):
    right, wrong = (small, large) if favours == "6-MP" else (large, small)
    assert not mismatches([audit(name, right, favours=favours, **said)])
    assert "wrong tail" in audit(name, wrong, favours=favours, **said).diagnosis


@pytest.mark.parametrize("p_value", ["0.00002", "0.99998"])
@pytest.mark.parametrize("said", [{}, {"favours": "6-MP", "endpoint": "Time to recovery"}])
def test_an_unstated_tail_is_assumed_and_shown(p_value, said):
    table = audit("test", p_value, test="log-rank", **said)
    assert any("(assumed; --reference pins it)" in method for method in table.methods)


def test_the_wrong_tail_in_a_trial_table():  # R: 0.000052.
    assert stored("p_wrong_tail.txt").blamed == {"0.9999": "0.0001"}
    assert "wrong tail" in cause(stored("p_wrong_tail.txt"))


@pytest.mark.parametrize(
    "layout",
    [
        {"arm": "6-MP"},
        {"arm": "6-MP", "reference": "control"},
        {"arm": "control", "reference": "6-MP"},  # Nobody tests a control arm for superiority.
    ],
)
def test_the_row_or_column_of_a_comparison_gives_its_tail(layout):
    assert not mismatches([audit("test", "0.00002", test="log-rank", **layout)])
    assert "wrong tail" in audit("test", "0.99998", test="log-rank", **layout).diagnosis

"""Numbers that are functions of their neighbours."""

import pytest

from support.figures import hold, result, texts, verdict


def ratio(texts, **others):
    return result("hazard_ratio", texts, **others)


def rate(texts, at=None, **others):
    return result("survival", texts, at, **others)


DERIVED = {
    # With 2 degrees of freedom the tail is exp(−x / 2).
    "p": (lambda x: [result("test", chi2="2.00", df="2", p_value=x)], "0.368", "0.378"),
    "(O − E)²/E": (
        lambda x: [
            result("observed", 9),
            result("expected", "5.00"),
            result("chi2_by_expected", x),
        ],
        "3.2",
        "3.4",
    ),
    "failure": (lambda x: [rate("0.70", "1"), result("failure", x, "1")], "0.30", "0.32"),
    "log": (lambda x: [ratio("2.000"), result("log_hazard_ratio", x)], "0.693", "0.695"),
    "inverse": (lambda x: [ratio("2.000"), result("inverse_hazard_ratio", x)], "0.500", "0.502"),
    "z": (lambda x: [result("log_hazard_ratio", "-0.600", se="0.300", z=x)], "-2.00", "-2.10"),
}


@pytest.mark.parametrize(("table", "right", "wrong"), DERIVED.values(), ids=DERIVED)
def test_a_function_of_its_neighbours(table, right, wrong):
    assert verdict(hold(*table(right))) == "fits"
    found = hold(*table(wrong))
    [objection] = found.contradictions + found.queries
    assert wrong in texts(objection)

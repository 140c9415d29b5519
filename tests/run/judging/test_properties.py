"""The verdicts on invariants and on invalid input."""

from support.checking import PLAIN, checked, reference
from support.running import product_limit, results, verdicts


def test_invalid_input_with_an_answer_is_a_warning_that_fails_a_strict_run():
    only = (PLAIN, "invalid/time-negative")
    assert verdicts(checked(product_limit, only))["invalid/time-negative/kaplan_meier"] == "warning"
    assert checked(product_limit, only)["ok"]
    assert not checked(product_limit, only, strict=True)["ok"]


def test_state_kept_between_calls_breaks_an_invariant():
    seen = set()

    def caching(time, event):
        key = repr((time, event))
        table = product_limit(time, event)
        if key in seen:
            table["survival"] = [value / 2 for value in table["survival"]]
        seen.add(key)
        return table

    name = "invariant/kaplan_meier/same-answer-twice/plain"
    assert verdicts(checked(caching, only=name)) == {name: "fail"}


def test_an_invariant_that_nothing_exercised_is_not_a_pass():
    def nelson_aalen(time, event):
        return reference("nelson_aalen", {"time": time, "event": event})

    name = "invariant/nelson_aalen/variances-in-order/plain"
    result = results(checked(nelson_aalen, only=(name, "exhaustive/nelson_aalen/plain")))[name]
    assert (result["verdict"], result["message"]) == (
        "unsupported",
        "no example met its precondition",
    )

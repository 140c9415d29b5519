"""Tiny weights must leave an estimate as it is, but a program need not answer them."""

from power.judging import outcomes
from support.checking import reference


def verdict_with(change):
    def kaplan_meier(time, event, weight):
        return reference("kaplan_meier", {"time": time, "event": event, "weight": change(weight)})

    only = ("invariant/kaplan_meier/tiny-weights",)
    [outcome], _ = outcomes("kaplan_meier", kaplan_meier, only=only)
    return outcome.verdict


def test_tiny_weights_that_are_taken_for_equal_are_found():
    assert verdict_with(list) == "pass"
    assert verdict_with(lambda own: [1] * len(own) if max(own) - min(own) < 1e-8 else own) == "fail"


def test_a_program_that_breaks_off_on_tiny_weights_is_not_checked():
    assert (
        verdict_with(lambda own: [weight * round(own[0]) / round(own[0]) for weight in own])
        == "unsupported"
    )

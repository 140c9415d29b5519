"""What was not compared on every input is never a pass."""

import pytest

from support.checking import PLAIN, checked, reference
from support.running import product_limit, results, verdicts


def test_columns_and_features_that_it_lacks_are_not_passes():
    found = verdicts(checked(product_limit, only="exhaustive/kaplan_meier"))
    assert found[f"{PLAIN}/estimate"] == "pass"
    assert found[f"{PLAIN}/limits"] == "unsupported"
    assert found["exhaustive/kaplan_meier/entry/estimate"] == "unsupported"


def test_a_column_that_is_given_for_some_inputs_only_is_not_a_pass():
    def forgetful(time, event):
        table = reference("kaplan_meier", {"time": time, "event": event})
        return {name: cells for name, cells in table.items() if name != "upper" or len(time) < 3}

    result = results(checked(forgetful))[f"{PLAIN}/limits"]
    assert result["verdict"] == "unsupported"
    assert result["message"].endswith("does not always give upper")


def test_declining_some_inputs_is_not_a_pass_on_all():
    def picky(time, event):
        if len(set(time)) < len(time):
            raise NotImplementedError("no ties")
        return product_limit(time, event)

    result = results(checked(picky, only=(PLAIN, "edge/one-subject")))[f"{PLAIN}/estimate"]
    assert result["verdict"] == "unsupported"
    assert result["message"] == "only 14 of 33 inputs were checked: no ties"


@pytest.mark.parametrize(("error", "verdict"), [(ValueError, "fail"), (KeyError, "error")])
def test_valid_input_must_be_answered(error, verdict):
    def fussy(time, event):
        if not any(event):
            raise error("no events")
        return product_limit(time, event)

    record = checked(fussy)
    assert verdicts(record)[f"{PLAIN}/estimate"] == verdict
    [finding] = record["implementations"][0]["findings"]
    assert finding["data"] == {"time": [1], "event": [0]}

"""A limit that is clipped on one side only is a defect, and no mixture of two conventions."""

import pytest

from support.checking import findings, reference


@pytest.mark.parametrize("limit", ["lower", "upper"])
def test_one_limit_left_unclipped_is_named(limit):
    def kaplan_meier(time, event):
        data = {"time": time, "event": event}
        table = reference("kaplan_meier", data, ci="plain")
        unclipped = reference("kaplan_meier", data, {"limits_range": "unclipped"}, ci="plain")
        return {**table, limit: unclipped[limit]}

    (finding,) = findings(kaplan_meier)
    assert finding["class"] == "wrong number"
    assert f"but the {limit} is not clipped" in finding["cause"]

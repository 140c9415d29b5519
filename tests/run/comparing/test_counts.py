"""Every count that a program gives is compared."""

import pytest

from power.floats.offered import function_for
from support.checking import checked, findings, reference


@pytest.mark.parametrize("is_spoilt", [False, True])
def test_the_number_at_risk_at_a_censoring_time_is_compared(is_spoilt):
    def kaplan_meier(time, event):
        table = function_for("kaplan_meier")(time=time, event=event)
        rows = zip(table["at_risk"], table["events"], strict=True)
        at_risk = [-999 if is_spoilt and not events else n for n, events in rows]
        return {"time": table["time"], "survival": table["survival"], "at_risk": at_risk}

    found = findings(kaplan_meier, "exhaustive/kaplan_meier/plain")
    assert ["got -999" in one["message"] for one in found] == [True] * is_spoilt


@pytest.mark.parametrize(("suite", "passes"), [(2, True), (3, False)])
def test_the_events_beside_an_incidence_are_those_of_its_own_cause(suite, passes):
    def aalen_johansen(time, event):
        table = reference("aalen_johansen", {"time": time, "event": event})
        rows = list(zip(time, event, strict=True))
        of_any_cause = [sum(t == now and e > 0 for t, e in rows) for now in table["time"]]
        return table | {"events": of_any_cause}

    assert checked(aalen_johansen, "exhaustive/aalen_johansen/causes", suite=suite)["ok"] is passes

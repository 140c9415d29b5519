"""Every count that a program gives is compared."""

import pytest

from power.floats.offered import function_for
from support.checking import findings


@pytest.mark.parametrize("is_spoilt", [False, True])
def test_the_number_at_risk_at_a_censoring_time_is_compared(is_spoilt):
    def kaplan_meier(time, event):
        table = function_for("kaplan_meier")(time=time, event=event)
        rows = zip(table["at_risk"], table["events"], strict=True)
        at_risk = [-999 if is_spoilt and not events else n for n, events in rows]
        return {"time": table["time"], "survival": table["survival"], "at_risk": at_risk}

    found = findings(kaplan_meier, "exhaustive/kaplan_meier/plain")
    assert ["got -999" in one["message"] for one in found] == [True] * is_spoilt

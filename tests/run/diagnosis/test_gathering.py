"""Failures are gathered into one finding for each fault."""

from support.checking import PLAIN, checked
from support.running import product_limit


def causes(function, only):
    return [one["cause"] for one in checked(function, only)["implementations"][0]["findings"]]


def test_a_named_fault_does_not_swallow_an_unknown_one():
    def twice_wrong(time, event):
        kept = [row for row, one in enumerate(time) if one or len(time) == 1]
        table = product_limit([time[row] for row in kept], [event[row] for row in kept])
        skew = 0.9 if len(time) == 3 else 1
        return table | {"survival": [value * skew for value in table["survival"]]}

    only = ("edge/time-zero", "exhaustive/kaplan_meier/plain")
    [entry] = checked(twice_wrong, only)["implementations"]
    [plain] = [one for one in entry["results"] if one["id"] == f"{PLAIN}/estimate"]
    causes = {finding["id"]: finding["cause"] for finding in entry["findings"]}
    assert [causes[name] for name in plain["findings"]] == [None]

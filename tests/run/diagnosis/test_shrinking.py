"""A failure on large data ends at a small input."""

from support.checking import checked
from support.running import product_limit


def test_a_failure_of_many_thousand_rows_is_shrunk():
    def overwhelmed(time, event):
        return product_limit(time, event if len(time) < 900 else [0] * len(time))

    record = checked(overwhelmed, only="edge/sixty-thousand-rows")
    assert record["implementations"][0]["findings"][0]["rows"] < 2000


def test_a_large_failure_is_shrunk():
    def forgetful(time, event):
        return product_limit(time[:40], event[:40])

    [finding] = checked(forgetful, only="random/kaplan_meier/many-rows")["implementations"][0][
        "findings"
    ]
    assert finding["rows"] == 41

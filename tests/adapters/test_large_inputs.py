"""To be overwhelmed by large data is no fault."""

import kmcheck
from support.running import product_limit, results


def test_being_overwhelmed_by_large_data_is_not_checked_and_no_error():
    def kaplan_meier(time, event):
        if len(time) > 1000:
            raise MemoryError
        return product_limit(time, event)

    large = "random/kaplan_meier/200000-rows/estimate"
    record = kmcheck.run_checks(kaplan_meier, only=[large, "documents/ten-subjects"])
    assert record["ok"]
    assert "too slow" in results(record)[large]["message"]

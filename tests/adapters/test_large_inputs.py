"""To be overwhelmed by large data is no fault."""

import json
from pathlib import Path

import pytest

import kmcheck
from kmcheck.adapters.large_inputs import LARGE
from support.running import product_limit, results, run


def test_being_overwhelmed_by_large_data_is_not_checked_and_no_error():
    def kaplan_meier(time, event):
        if len(time) > 1000:
            raise MemoryError
        return product_limit(time, event)

    large = "random/kaplan_meier/200000-rows/estimate"
    record = kmcheck.run_checks(kaplan_meier, only=[large, "documents/ten-subjects"])
    assert record["ok"]
    assert "too slow" in results(record)[large]["message"]


WITH_MEMORY_FOR = """
def kaplan_meier(time, event):
    if len(time) > {}:
        raise MemoryError
    return dict(time=[1], survival=[0])
"""


@pytest.mark.usefixtures("in_scratch_folder")
def test_a_check_that_became_too_slow_is_no_longer_checked():
    case = {"format": 1, "title": "All at once", "source": "Made up"}
    for rows in (1, LARGE):
        own = {"data": {"time": [1], "event": [1], "repeat": [rows]}}
        checks = {"checks": [{"estimator": "kaplan_meier"}]}
        Path(f"rows-{rows}.yaml").write_text(json.dumps(case | own | checks))
    flags = ("rows-1.yaml", f"rows-{LARGE}.yaml", "--baseline", "b.yaml")
    assert run(WITH_MEMORY_FOR.format(LARGE), *flags, "--update-baseline").exit_code == 0
    result = run(WITH_MEMORY_FOR.format(10), *flags)
    assert result.exit_code == 1
    assert "too slow" in result.stdout

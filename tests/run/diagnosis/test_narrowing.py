"""A finding without a cause still says where it shows."""

from pathlib import Path

import pytest

import kmcheck
from power.floats.offered import function_for

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_an_unknown_fault_is_narrowed_down_to_the_features_that_meet_in_it():
    def log_rank(time, event, group, weight=None, stratum=None):
        table = function_for("log_rank")(
            time=time, event=event, group=group, weight=weight, stratum=stratum
        )
        factor = 1.37 if weight and stratum else 1
        return {"group": table["group"], "chi2": [one and one * factor for one in table["chi2"]]}

    Path("out").mkdir()
    record = kmcheck.run_checks(log_rank, only="combination/log_rank/weight=whole*", out="out")
    [finding] = record["implementations"][0]["findings"]
    assert finding["cause"] is None
    assert "wrong with both" in Path("out/report.md").read_text(encoding="utf-8")

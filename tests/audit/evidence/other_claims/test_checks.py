"""benchmarks/without_data.py: true summaries from R, and slips in them."""

import pytest

import without_data
from support.programs import need

# The shares of slips that docs/evidence.md says are flagged.
CLAIMED = {
    "3 in a leading digit": 0.91,
    "ratio moved by 15%": 0.99,
    "median outside its interval": 1,
}


@pytest.mark.parametrize("count", [12, pytest.param(300, marks=pytest.mark.study)])
def test_true_summaries_pass_and_slips_are_flagged_as_often_as_is_claimed(count):
    need("Rscript")
    found = without_data.study(without_data.trials(count, seed=2), seed=2)
    assert found.alarms == []
    for counts in found.true.values():
        assert counts["read"] == counts["numbers"] > 20 * count
    for slip, share in CLAIMED.items():
        forms = [counts for name, counts in found.slips.items() if name.startswith(slip)]
        made, flagged = (sum(counts[key] for counts in forms) for key in ("slips", "flagged"))
        assert flagged >= share * made > 0, (slip, flagged, made)

"""The size of a subgroup as a percentage. The study has 85 women and 75 men."""

import pytest

from support.study import typed


@pytest.mark.parametrize(("percent", "blamed"), [("53.1", {}), ("100.0", {"100.0": "53.1"})])
def test_a_subgroup_is_a_share_of_its_population(percent, blamed, tmp_path):
    rows = ["Subgroup | Patients, n (%) | Hazard ratio (95% CI)"]
    rows += [f"Sex: Female | 85 ({percent}) | 0.37 (0.22, 0.62)"]
    rows += ["Sex: Male | 75 (46.9) | 0.67 (0.40, 1.12)"]
    result = typed(tmp_path, "Progression-free survival", rows)
    assert (result.blamed, result.record["coverage"]["recomputed"]) == (blamed, 10)

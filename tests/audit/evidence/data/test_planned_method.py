"""A plan holds the next data cut to the choices that no flag states.

By R's coxph, the interaction of the arm with sex has p = 0.1044 by Wald's test, and 0.1050 by the
likelihood ratio.
"""

from kmcheck import audit_numbers
from support.study import STUDY

TABLE = """Progression-free survival

| Subgroup | Hazard ratio (95% CI) | P for interaction |
|---|---|---|
| Sex | | 0.1050 |
| Female | 0.37 (0.22, 0.62) | |
| Male | 0.67 (0.40, 1.12) | |
"""


def test_another_test_than_the_plans_is_queried(tmp_path):
    table, plan = tmp_path / "subgroups.md", tmp_path / "plan.yaml"
    table.write_text(TABLE)
    audit_numbers(table, data=STUDY / "adtte.csv", group="TRT01P", save_plan=plan)
    assert "likelihood-ratio test" in " ".join(plan.read_text(encoding="utf-8").split())
    assert audit_numbers(plan=plan, strict=True)["ok"]
    table.write_text(TABLE.replace("0.1050", "0.1044"))
    [output] = audit_numbers(plan=plan)["outputs"]
    assert output["verdict"] == "query"
    assert "it fits the Wald test of Cox's model, which the plan's method does not" in str(output)

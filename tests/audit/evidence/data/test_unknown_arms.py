"""Tables whose arms are not the data's are refused, with advice that makes sense."""

import pytest

from support.study import PFS, typed

TITLE = "Progression-free survival"


@pytest.mark.parametrize(
    ("header", "advice"),
    [
        (" | XY-123 | Control", "--arm 'XY-123=Maplecept'"),
        (" | XY-123 | Sugar pill", "--arm 'XY-123=GROUP'"),
        (" | Female | Male", "are values of SEX; give --group SEX"),
    ],
)
def test_the_advice(header, advice, tmp_path):
    result = typed(tmp_path, TITLE, [header, "Subjects | 85 | 75", "Events | 62 | 60"])
    assert result.exit_code == 2
    assert advice in result.errors


def test_rows_that_each_have_a_ratio_are_no_arms(tmp_path):
    rows = ["Group | Hazard ratio (95% CI)", "Smokers | 0.63 (0.38, 1.05)"]
    result = typed(tmp_path, TITLE, [*rows, "Others | 0.38 (0.22, 0.67)"])
    assert (result.exit_code, result.blamed) == (1, {})


def test_a_reference_that_is_no_arm_is_refused(tmp_path):
    rows = [" | Maplecept | Control", "Events | 52 | 70"]
    result = typed(tmp_path, TITLE, rows, f"{PFS} --reference Contrl")
    assert result.exit_code == 2
    assert "--reference: unknown arm 'Contrl'; did you mean Control?" in result.errors
    assert typed(tmp_path, TITLE, rows, "--reference Contrl").errors in result.errors

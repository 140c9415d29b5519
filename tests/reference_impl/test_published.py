"""Each published case on its own, so that a fault in the reference names the table it breaks."""

import pytest

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.reading.cases import shipped_cases

PUBLISHED = [case for case in shipped_cases() if case.id.startswith(("documents/", "literature/"))]


@pytest.mark.parametrize("case", PUBLISHED, ids=lambda case: case.id)
def test_no_cell_is_a_mismatch(case):
    verdicts = {cell.verdict for table in audit_case(case) for cell in table.cells}
    assert "reproduced" in verdicts
    assert verdicts <= {"reproduced", "rounding", "erratum"}

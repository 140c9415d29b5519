"""Hazard ratios that are both ways round in one document. That of PFS is 0.49 (0.34, 0.71)."""

from support.fixtures import audit_text_file
from support.study import ADTTE, reasons

SENTENCES = """\
The hazard ratio for progression-free survival was 0.49 (95% CI 0.34 to 0.71).

The hazard ratio for overall survival was {}.
"""


def test_the_ratio_of_the_control_arm_is_queried(tmp_path):
    true = audit_text_file(
        tmp_path, SENTENCES.format("0.74 (95% CI 0.49 to 1.10)"), f"{ADTTE} --strict"
    )
    assert true.exit_code == 0
    turned = audit_text_file(
        tmp_path, SENTENCES.format("1.36 (95% CI 0.91 to 2.03)"), f"{ADTTE} --strict"
    )
    [reason] = reasons(turned)
    assert (turned.exit_code, "that of Control against Maplecept" in reason) == (1, True)

"""Listings and pasted tables on which the audit was once wrong.

The right values are those of R survival 3.5-3 on two_arms.csv, unless a test says otherwise.
"""

import pytest

from support.fixtures import DOCUMENTS, run_audit

LISTINGS = DOCUMENTS / "listings"
ARMS = "--data two_arms.csv --group arm"
CODED_ARMS = "--data two_arms_01.csv --group arm"
PFS = "--where PARAMCD=PFS --unit months"


@pytest.mark.parametrize(
    ("folder", "command", "numbers"),
    [
        ("listings", f"rmst_stated_tau.txt {CODED_ARMS}", 16),
        ("listings", "lifelines_failure_limits.txt --data two_arms.csv --where arm=Control", 12),
        ("listings", f"forest_reference_row.txt {ARMS}", 6),
        ("listings", f"two_tables.txt {ARMS}", 20),
        ("listings", f"na_p_in_arm_rows.txt {ARMS}", 7),
        ("listings", f"comment_above_frame.txt {ARMS}", 6),
        ("listings", f"stsum_unindented.txt {CODED_ARMS}", 18),
        ("study", f"spanner.txt --data adtte.csv --group TRT01P {PFS}", 10),
        ("formats", f"true-saved-as-text.txt --data trial.csv --group TRTP {PFS}", 29),
    ],
)
def test_a_true_table_passes_with_every_number_recomputed(folder, command, numbers):
    result = run_audit(DOCUMENTS / folder, f"{command} --strict")
    assert (result.exit_code, result.record["coverage"]["recomputed"]) == (0, numbers)


@pytest.mark.parametrize(
    ("name", "corrections"),
    [
        ("cox_ratio_inverted.txt", {"2.0889": "0.4787", "0.7366": "-0.7366"}),
        ("chi_superscript.txt", {"15.99": "5.99"}),
        ("cox_coef_slip.txt", {"-0.7466": "-0.7366"}),
        ("log_rank_sentence.txt", {"11.44": "5.99", "0.0007": "0.0144"}),
        ("sas_ods_dataset.txt", {"8.5": "6.5"}),
    ],
)
def test_a_wrong_number_is_blamed(name, corrections):
    result = run_audit(LISTINGS, f"{name} {ARMS}")
    assert result.exit_code == 1
    assert corrections.items() <= result.blamed.items()
    assert len(result.blamed) == len(corrections) or name == "cox_ratio_inverted.txt"


def test_events_printed_as_the_censored_are_blamed_and_the_numbers_at_risk_are_not():
    cells = run_audit(LISTINGS, f"risk_strip_brackets.txt {ARMS}").record["cells"]
    control = [cell for cell in cells if "Control" in cell["row"]]
    wrong = [(cell["printed"], cell["should_be"]) for cell in control if cell["should_be"]]
    assert wrong == [("15", "0"), ("22", "3"), ("23", "5"), ("24", "5")]
    assert len(control) == 10


def test_exchanged_subgroups_are_blamed():
    blamed = run_audit(LISTINGS, f"subgroups_swapped.txt {ARMS}").blamed
    assert (blamed["0.46"], blamed["0.43"]) == ("0.43", "0.46")


@pytest.mark.parametrize("flags", ["", "--where sex=F"])
def test_true_subgroups_are_not_accused(flags):
    result = run_audit(LISTINGS, f"subgroups_true.txt {ARMS} {flags}")
    assert result.exit_code == 2 or result.blamed == {}


def test_the_comments_of_a_picture_are_not_read_as_a_table():
    result = run_audit(LISTINGS, f"figure.svg {ARMS}")
    assert (result.exit_code, result.record) == (2, None)


def test_the_horizon_that_sas_states_binds(tmp_path):
    # By hand, up to 8: 2 + 3 × 0.8 + 3 × 8/15 = 6, and 1 + 3 × 0.75 + 4 × 0.5 = 5.25.
    text = (DOCUMENTS / "printouts" / "sas-rmst.txt").read_text(encoding="utf-8")
    assert run_audit(DOCUMENTS / "printouts", "sas-rmst.txt --strict").exit_code == 0
    (tmp_path / "other.txt").write_text(text.replace("Tau    8", "Tau    7"), encoding="utf-8")
    blamed = run_audit(tmp_path, "other.txt").blamed
    assert (blamed["6.000000"], blamed["5.250000"]) == ("5.466667", "4.750000")

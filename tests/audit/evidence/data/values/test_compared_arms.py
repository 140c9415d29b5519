"""The direction of a comparison is never fitted.

By R's coxph, control against 6-MP is 4.817 (2.147, 10.809) in Gehan's data, and 6-MP against
control 0.208. At 10 weeks their survival is 0.3810 and 0.7529.
"""

from dataclasses import replace

import pytest

from support.figures import result
from support.fixtures import DOCUMENTS
from support.listings import audit_claims, gehan, mismatches
from support.study import PFS, cause, stored, typed


def ratio(text, flag=None, **others):
    claims = result("hazard_ratio", text, **others)
    return [replace(claim, stated=replace(claim.stated, reference=flag)) for claim in claims]


@pytest.mark.parametrize(
    "said",
    [
        {"arm": "6-MP"},
        {"arm": "6-MP", "reference": "control"},
        {"reference": "control"},
        {"favours": "6-MP"},
        {"flag": "control"},
        {"arm": "control", "flag": "control"},
        {"arm": "control", "reference": "6-MP", "flag": "control"},
    ],
)
def test_each_way_to_give_a_direction_binds(said):
    assert not mismatches([audit_claims(gehan(), ratio("0.208", **said))])
    assert audit_claims(gehan(), ratio("4.817", **said)).diagnosis == (
        "the hazard ratio is upside down: 4.817 is control against 6-MP. "
        "6-MP against control is 0.208"
    )


@pytest.mark.parametrize(
    ("text", "pair"), [("4.817", "control against 6-MP"), ("0.208", "6-MP against control")]
)
def test_a_silent_document_passes_with_what_was_assumed(text, pair):
    table = audit_claims(gehan(), ratio(text))
    assert f"hazard ratios of {pair} (assumed; --reference pins it)" in table.methods


@pytest.mark.parametrize(
    ("program", "is_wrong"), [("R", True), ("Stata", True), ("SPSS", False), (None, False)]
)
def test_a_bare_term_compares_the_higher_code_with_the_lower(program, is_wrong):
    data = gehan() | {"group": [str(int(arm == "6-MP")) for arm in gehan()["group"]]}
    term = ratio("4.817", arm="arm", model=True, program=program)
    assert bool(mismatches([audit_claims(data, term, group_column="arm")])) is is_wrong


def test_a_difference_in_an_arms_column_is_that_arms():
    table = audit_claims(gehan(), result("survival_difference", "-37.2%", "10", arm="6-MP"))
    assert "the difference in rates is the wrong way round" in table.diagnosis


def test_a_second_slip_is_a_finding_of_its_own():
    table = audit_claims(gehan(), ratio("4.817", arm="6-MP"), result("events", "8", arm="6-MP"))
    assert [bool(finding.cause) for finding in table.findings] == [True, False]


@pytest.mark.parametrize("name", ["hr_inverted.txt", "hr_inverted_footnote.txt"])
def test_a_ratio_upside_down_in_a_trial_table(name):
    assert stored(name).blamed == {"1.99": "0.50", "1.37": "0.35", "2.90": "0.73"}
    assert "upside down: 1.99 is Control against Maplecept" in cause(stored(name))


def test_a_model_term_gives_its_direction():
    audited = stored("cox_ratio_inverted.txt", folder=DOCUMENTS / "listings")
    assert audited.blamed["2.0889"] == "0.4787"


def test_a_ratio_in_the_first_column_under_the_control_is_the_drugs(tmp_path):
    """By R's coxph, Maplecept against Control is 0.492."""
    rows = [" | Control | Maplecept", "Events | 70 | 52", "Hazard ratio | 2.03 | "]
    assert typed(tmp_path, "Progression-free survival", rows).blamed == {"2.03": "0.49"}
    flags = f"{PFS} --reference Maplecept"
    assert typed(tmp_path, "Progression-free survival", rows, flags).exit_code == 0

"""What a sentence states of its method or direction binds. The sentences are our own."""

import pytest

from support.fixtures import DOCUMENTS, run_audit
from support.sentences import reading

RATIO = "0.49 (95% CI 0.34 to 0.71)"


def claim_of(text, part):
    (passage,) = reading(text).passages
    return next(claim for claim in passage.claims if claim.part == part)


@pytest.mark.parametrize(
    ("text", "part", "field", "expected"),
    [
        ("2-year OS was 61% (95% log-log CI 52-69).", "lower", "ci", "log-log"),
        (
            "Confidence limits are on the logit scale. 2-year OS was 61% (52-69).",
            "lower",
            "ci",
            "logit",
        ),
        (f"With log-transformed PSA the HR was {RATIO}. OS was 61% (52-69).", "lower", "ci", None),
        (f"The HR was {RATIO}, with Breslow's method for ties.", "estimate", "ties", "breslow"),
        (f"The HR for Breslow depth was {RATIO}.", "estimate", "ties", None),
        ("The HR was 0.49 (95% profile likelihood CI 0.34-0.71).", "lower", "limits", "profile"),
        (
            f"The HR, stratified by ECOG status and sex, was {RATIO}.",
            "lower",
            "strata",
            ("ECOG status", "sex"),
        ),
        ("The HR was 0.49 (95% Wald CI 0.34-0.71).", "lower", "limits", "wald"),
        ("OS was longer (HR 0.49; Wald p = 0.01).", "p_value", "test", "wald"),
        ("By a one-sided test, OS was longer (HR 0.49; p = 0.01).", "p_value", "one_sided", True),
        ("OS was longer (HR 0.49; stratified log-rank p = 0.01).", "p_value", "stratified", True),
        ("OS was longer (HR 0.49; stratified log-rank p = 0.01).", "estimate", "stratified", None),
    ],
)
def test_a_stated_method_goes_with_its_claim(text, part, field, expected):
    assert getattr(claim_of(text, part).stated, field) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"The hazard ratio for drug versus placebo was {RATIO}.", ("drug", "placebo")),
        (f"The hazard ratio (placebo vs drug) was {RATIO}.", ("placebo", "drug")),
        (f"The HR was {RATIO} with drug compared with placebo.", ("drug", "placebo")),
        (f"OS was longer with drug than with placebo, with an HR of {RATIO}.", (None, None)),
        (f"The HR was {RATIO}; for drug versus placebo it was 0.8.", (None, None)),
    ],
)
def test_a_ratio_has_a_direction_only_where_versus_is_said_of_it(text, expected):
    about = claim_of(text, "estimate").about
    assert (about.curve.arm, about.reference) == expected


STUDY = "--data adtte.csv --group TRT01P --unit months --where PARAMCD=PFS"


@pytest.mark.parametrize(
    ("arms", "exit_code"), [("Maplecept versus Control", 0), ("Control versus Maplecept", 1)]
)
def test_a_ratio_that_is_upside_down_fails(tmp_path, arms, exit_code):
    # R's coxph gives 0.49 (0.34, 0.71) for Maplecept against Control.
    (tmp_path / "text.txt").write_text(f"The hazard ratio for {arms} was {RATIO}.")
    assert run_audit(DOCUMENTS / "study", f"{tmp_path}/text.txt {STUDY}").exit_code == exit_code

"""The rows of a model's printout, parted into variable and level."""

import pytest

from support.fixtures import DOCUMENTS
from support.listings import reading
from support.pasting import SHIFTING


def ratios(text):
    claims = (claim for passage in reading(text).passages for claim in passage.claims)
    return [c for c in claims if (c.measure.name, c.part) == ("hazard_ratio", "estimate")]


def name_of(claim):
    term = claim.about.term
    return (term.variable, term.level) if term else claim.curve.arm


@pytest.mark.parametrize("paste", [str, SHIFTING["lost alignment"]], ids=["intact", "pasted"])
@pytest.mark.parametrize("program", ["r-cox", "lifelines-cox", "sas-phreg", "stata-cox"])
def test_each_program_gives_the_same_terms(program, paste):
    text = (DOCUMENTS / "printouts" / f"{program}-covariates.txt").read_text(encoding="utf-8")
    terms = list(dict.fromkeys(map(name_of, ratios(paste(text)))))
    assert terms == [("arm", "Drug"), "age", ("stage", "II"), ("stage", "III")]


def test_a_variable_of_the_call_that_has_no_row_stays_a_covariate():
    call = "Call: coxph(formula = Surv(t, s) ~ arm + factor(ecog), data = d)"
    (ratio,) = ratios(f"{call}\n         coef exp(coef)\narmDrug -0.45      0.64")
    assert (name_of(ratio), ratio.stated.covariates) == (("arm", "Drug"), ("ecog",))

"""True printouts of one trial, as programs print them and as people paste them.

R and lifelines computed every number: see make.R and make.py in documents/printouts.
"""

import random

import pytest

from support.fixtures import DOCUMENTS, run_audit, shared_audit
from support.pasting import PASTINGS

PRINTOUTS = DOCUMENTS / "printouts"
FLAGS = "--data trial.csv --group arm"
# How many numbers each prints, less those that kmcheck does not compute.
RECOMPUTED = {
    "lifelines-cox.txt": 13,
    "lifelines-cox-covariates.txt": 40,
    "lifelines-curve.txt": 24,
    "lifelines-events.txt": 45,
    "lifelines-failure.txt": 24,
    "lifelines-hazard.txt": 6,
    "lifelines-times.txt": 5,
    "r-confint.txt": 9,
    "r-cox-covariates.txt": 49,
    "r-cox-strata.txt": 15,
    "r-cox-summary.txt": 22,
    "r-frame.txt": 20,
    "r-pooled.txt": 5,
    "r-quantile.txt": 12,
    "r-rmean.txt": 14,
    "r-session.txt": 69,
    "r-summary-table.txt": 18,
    "sas-ods-censored.csv": 12,
    "sas-ods-estimates.csv": 108,
    "sas-ods-outsurv.txt": 53,
    "sas-ods-parameters.csv": 7,
    "sas-ods-quartiles.txt": 18,
    "sas-ods-tests.txt": 3,
    "sas-phreg.txt": 21,
    "sas-phreg-covariates.txt": 43,
    "spss-cox.txt": 8,
    "spss-km.txt": 15,
    "stata-compare.txt": 6,
    "stata-cox.txt": 13,
    "stata-cox-covariates.txt": 31,
    "stata-stsum.txt": 18,
    "stata-test.txt": 9,
    "tibble.txt": 24,
}
# Without their positions, these have a row or a heading that can be read in two ways.
NOT_READ_WHOLE = {"r-summary-table.txt", "stata-compare.txt"}


def audit_changed(name, change, folder):
    path = folder / name
    path.write_text(change((PRINTOUTS / name).read_text(encoding="utf-8")), encoding="utf-8")
    return run_audit(PRINTOUTS, f"'{path}' {FLAGS}")


@pytest.mark.parametrize("name", RECOMPUTED)
def test_a_true_printout_is_recomputed(name):
    result = shared_audit(PRINTOUTS, f"{name} {FLAGS}")
    coverage = result.record["coverage"]
    assert (result.exit_code, coverage["recomputed"], coverage["not_read"]) == (
        0,
        RECOMPUTED[name],
        0,
    )


PASTED = [(name, pasting) for name in RECOMPUTED for pasting in PASTINGS]
QUICK = random.Random(19).sample(PASTED, 30)


@pytest.mark.parametrize(
    ("name", "pasting"),
    [pair if pair in QUICK else pytest.param(*pair, marks=pytest.mark.study) for pair in PASTED],
)
def test_pasting_never_makes_it_wrong(name, pasting, tmp_path):
    result = audit_changed(name, PASTINGS[pasting], tmp_path)
    assert result.exit_code != 1
    if name not in NOT_READ_WHOLE:
        assert result.record["coverage"]["recomputed"] == RECOMPUTED[name]


@pytest.mark.parametrize(
    ("name", "true", "slip"),
    [
        ("r-cox-covariates.txt", "1.7929", "1.7292"),
        ("lifelines-cox-covariates.txt", "2.502", "2.205"),
        ("sas-phreg-covariates.txt", "1.774", "1.747"),
        ("stata-cox-covariates.txt", "1.0545", "1.0454"),
        ("sas-ods-quartiles.txt", "13.0000     LOGLOG", "14.0000     LOGLOG"),
        ("lifelines-failure.txt", "0.142857", "0.142875"),
        ("r-summary-table.txt", "13.56715", "13.65715"),
    ],
)
def test_a_slip_is_blamed(name, true, slip, tmp_path):
    result = audit_changed(name, lambda text: text.replace(true, slip, 1), tmp_path)
    assert result.blamed == {slip.split()[0]: true.split()[0]}


def test_a_model_with_an_interaction_is_not_recomputed_as_one_without():
    result = shared_audit(PRINTOUTS, f"r-cox-interaction.txt {FLAGS}")
    ratios = [cell for cell in result.record["cells"] if "hazard ratio" in cell["name"]]
    assert (result.exit_code, {cell["verdict"] for cell in ratios}) == (0, {"unchecked"})


def test_a_listing_of_subjects_is_no_curve():
    result = shared_audit(PRINTOUTS, f"listing-of-subjects.txt {FLAGS}")
    assert result.exit_code == 2
    assert not result.record or result.record["cells"] == []

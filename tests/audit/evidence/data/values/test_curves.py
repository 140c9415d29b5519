"""Incidences from an ADaM file, whose competing causes are told apart only by EVNTDESC.

By hand: of 5 subjects, one each relapses at 1, dies at 2 and relapses at 3, and two are censored
at 4. At time 3 the incidence of relapse is 2/5, that of death 1/5, and that of any event 3/5.
"""

import shlex

import pytest

from kmcheck.model.case import FileColumn
from support.figures import result
from support.fixtures import audit_text_file, run_audit
from support.listings import audit_claims
from support.study import STUDY, output, reasons, typed

DATA = {"time": [1, 2, 3, 4, 4], "event": [1, 1, 1, 0, 0]}
ASSUMED = "(assumed; --cause pins it)"
KINDS = FileColumn("EVNTDESC", "", ("Relapse", "Death", "Relapse", "Alive", "Alive"))


@pytest.mark.parametrize(
    ("text", "cause", "verdict", "method"),
    [
        ("0.400", "Relapse", "reproduced", None),
        ("0.200", "Relapse", "mismatch", None),
        ("0.200", "Graft failure", "unchecked", None),
        ("0.400", None, "reproduced", f"the incidence of Relapse {ASSUMED}"),
        ("0.600", None, "reproduced", f"the incidence of any event {ASSUMED}"),
    ],
)
def test_an_incidence(text, cause, verdict, method):
    table = audit_claims(
        DATA, result("incidence", text, "3", cause=cause, endpoint=None), columns=(KINDS,)
    )
    assert ([cell.verdict for cell in table.cells], [*table.methods]) == (
        [verdict],
        [method] if method else [],
    )


COMPETING = (
    f"--data {shlex.quote(str(STUDY / 'competing.csv'))} --time months --event outcome --group arm "
    "--event-value Progression --event-value Death"
)
# Those of death, by cmprsk. Progression has 41.3 and 65.3.
UNNAMED = [" | Maplecept | Control", "Cumulative incidence at 12 months, % | 16.5 | 14.6"]


@pytest.mark.parametrize(
    ("title", "flag"), [("Results", "--cause Progression"), ("Time to progression", "")]
)
def test_the_flag_or_the_endpoint_binds_a_cause_that_the_row_does_not_name(title, flag, tmp_path):
    blamed = typed(tmp_path, title, UNNAMED, f"{COMPETING} {flag}").blamed
    assert blamed == {"16.5": "41.3", "14.6": "65.3"}


def test_a_cause_that_the_data_lack_is_refused(tmp_path):
    result = typed(tmp_path, "Results", UNNAMED, f"{COMPETING} --cause Deth")
    assert (result.exit_code, "--cause" in result.errors, "Death" in result.errors) == (
        2,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("label", "ratio", "blamed", "reason"),
    [
        ("Hazard ratio", "0.44", {}, ""),
        ("Cause-specific hazard ratio", "0.78", {"0.78": "0.44"}, ""),
        ("Subdistribution hazard ratio", "0.44", {}, "no Fine–Gray model"),
    ],
)
def test_a_ratio_under_a_cause(label, ratio, blamed, reason, tmp_path):
    """By R's coxph, that of progression is 0.440, and that of death 0.778."""
    text = output("cif.txt").replace("Death\n", f"  {label:<39}{ratio}\nDeath\n")
    audited = audit_text_file(tmp_path, text, COMPETING)
    assert audited.blamed == blamed
    assert [reason in words for words in reasons(audited)] == [True] * bool(reason)


def test_a_saved_case_keeps_the_cause_of_the_flag(tmp_path):
    typed(tmp_path, "Results", UNNAMED, f"{COMPETING} --cause Progression --save-case case.yaml")
    assert run_audit(tmp_path, "case.yaml").blamed == {"16.5%": "41.3%", "14.6%": "65.3%"}

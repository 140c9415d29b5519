"""Incidences from an ADaM file, whose competing causes are told apart only by EVNTDESC.

By hand: of 5 subjects, one each relapses at 1, dies at 2 and relapses at 3, and two are censored
at 4. At time 3 the incidence of relapse is 2/5, that of death 1/5, and that of any event 3/5.
"""

import pytest

from kmcheck.model.case import FileColumn
from support.figures import result
from support.listings import audit_claims

DATA = {"time": [1, 2, 3, 4, 4], "event": [1, 1, 1, 0, 0]}
KINDS = FileColumn("EVNTDESC", "", ("Relapse", "Death", "Relapse", "Alive", "Alive"))


@pytest.mark.parametrize(
    ("text", "cause", "verdict", "method"),
    [
        ("0.400", "Relapse", "reproduced", None),
        ("0.200", "Relapse", "mismatch", None),
        ("0.200", "Graft failure", "unchecked", None),
        ("0.400", None, "reproduced", "the incidence of Relapse"),
        ("0.600", None, "reproduced", "the incidence of any event"),
    ],
)
def test_an_incidence(text, cause, verdict, method):
    table = audit_claims(DATA, result("incidence", text, "3", cause=cause), columns=(KINDS,))
    assert ([cell.verdict for cell in table.cells], [*table.methods]) == (
        [verdict],
        [method] if method else [],
    )

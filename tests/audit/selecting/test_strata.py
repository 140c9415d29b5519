"""The factors of a footnote, against the columns of the data and --stratum."""

import pytest

from kmcheck.audit.selecting.strata import FLAGGED_STRATA, match_strata
from kmcheck.model.case import DataFacts, FileColumn

CELLS = {"ECOG": "0000011111", "LIVER": "YNYNYNYNYN", "SEX": "FFMMFFMMFM", "STRAT1": "aaaabbbbbb"}
COLUMNS = tuple(FileColumn(name, "", tuple(cells)) for name, cells in CELLS.items())


@pytest.mark.parametrize(
    ("names", "flagged", "allowed", "is_doubted"),
    [
        (("ECOG", "liver metastases"), None, [("ECOG", "LIVER")], False),
        (("ECOG", "stage"), None, [], False),
        (("ECOG", "liver metastases"), "ECOG, LIVER", [FLAGGED_STRATA], False),
        (("ECOG",), "ECOG, LIVER", [FLAGGED_STRATA, ("ECOG",)], False),
        (("sex",), "ECOG", [("SEX",)], False),
        (("ECOG",), None, [("ECOG",), ("STRAT1",)], False),  # One subject was put in the wrong one.
        (("ECOG",), "STRAT1", [FLAGGED_STRATA], False),
        (("sex",), "STRAT1", [("SEX",)], False),
        (("stage",), "STRAT1", [FLAGGED_STRATA], False),
        (("hepatic involvement",), "LIVER", [FLAGGED_STRATA], False),
        (("stage",), "LIVER", [FLAGGED_STRATA], True),
    ],
)
def test_the_strata_allowed(names, flagged, allowed, is_doubted):
    facts = DataFacts(stratum_column=flagged, columns=COLUMNS)
    match = match_strata(names, facts, has_strata=flagged is not None)
    assert (list(match.allowed), bool(match.doubt)) == (allowed, is_doubted)

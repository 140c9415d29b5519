"""Random data sets, as R prints them. The study takes 200, and spoils every number."""

from itertools import islice

import pytest

from audit_slips import slips
from kmcheck.audit.evidence.own_counts import FULL
from support.listings import audit_text, cells, mismatches, random_listings
from support.programs import need

IN_FULL = 200
RESULTS = ("survival", "se", "lower", "upper")


@pytest.fixture(scope="module", params=[20, pytest.param(IN_FULL, marks=pytest.mark.study)])
def studies(request):
    need("Rscript")
    return random_listings(request.param, seed=1)


def test_full_listings_raise_no_alarm_and_slips_are_located(studies):
    located = []
    for study in studies:
        [table] = audit_text(study["full"])
        assert (table.kind, mismatches([table])) == (FULL, []), study["full"]
        results = [cell for cell in table.cells if cell.column in RESULTS]
        assert {cell.verdict for cell in results} == {"reproduced"}, study["full"]
        assert any(study["ci"] in method.replace(",", "").split() for method in table.methods)
        found = (slip for slip in slips(study["full"], None) if slip.cell.column in RESULTS)
        located += [
            slip.is_located for slip in islice(found, None if len(studies) == IN_FULL else 1)
        ]
    assert sum(located) >= 0.99 * len(located)


@pytest.mark.parametrize("printout", ["landmarks", "medians", "test"])
def test_other_printouts_raise_no_alarm(studies, printout):
    for text in filter(None, (study[printout] for study in studies)):
        tables = audit_text(text)
        assert cells(tables), text
        assert mismatches(tables) == [], text


@pytest.mark.parametrize("printout", ["full", "landmarks", "medians", "quartiles", "test"])
def test_all_is_reproduced_from_the_data(studies, printout):
    for study in filter(lambda study: study[printout], studies):
        found = cells(audit_text(study[printout], study["data"]))
        assert {cell.verdict for cell in found} == {"reproduced"}, study[printout]

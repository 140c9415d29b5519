"""The sentences that all the reports of an audit share."""

import pytest

from kmcheck.report.audit import words
from support.fixtures import DOCUMENTS, shared_audit


@pytest.mark.parametrize(
    ("kinds", "numbers", "said"),
    [
        (["wrong value"], 1, "1 mismatch"),
        (["contradiction"], 3, "1 contradiction, among 3 numbers"),
        (["contradiction", "wrong value"], 4, "2 mismatches, among 4 numbers"),
    ],
)
def test_the_verdict_counts_slips_and_not_numbers(kinds, numbers, said):
    assert words.mismatches([{"kind": kind} for kind in kinds], numbers) == said


@pytest.mark.parametrize(
    ("places", "said"),
    [
        (["line 9", "line 3", "line 4", "line 5", "line 3"], " (lines 3–5, 9)"),
        (["line 3"], " (line 3)"),
        (["page 1, line 3", "table 2"], " (page 1, line 3; table 2)"),
        ([""], ""),
    ],
)
def test_places_are_listed_briefly(places, said):
    assert words.places(places) == said


def test_the_last_line_says_that_a_part_was_not_opened():
    record = shared_audit(DOCUMENTS / "formats", "page-2-scanned.pdf").record
    [line] = words.unopened(record)
    assert line.startswith("page-2-scanned.pdf: page 2: ")
    assert words.conclusion(record).endswith("; 1 part was not opened.")

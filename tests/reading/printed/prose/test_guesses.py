"""A reading that is a guess is checked, but never accuses. The sentences are our own."""

import pytest

from support.listings import audit_text, cells, mismatches, queries

EARLIER = "Death was rarer (HR 0.72, 95% CI 0.58-0.89). "
# In each, 0.61 fits its limits and 0.16 lies outside them.
GUESSES = {
    "no label": EARLIER + "So was relapse ({}, 0.48-0.78).",
    "a line's number": "Death was rarer (HR {}, 95% CI 0.48 to 0.78 112).",
    "a lost sign": "Death was rarer (HR \ufffd{}, 95% CI 0.48 to 0.78).",
    "cut off": "Death was rarer (HR {}, 95% CI 0.48-0.78",
}


@pytest.mark.parametrize("text", GUESSES.values(), ids=GUESSES)
def test_a_guess_that_holds_is_checked_and_one_that_fails_is_not_read(text):
    held = audit_text(text.format("0.61"))
    assert {cell.state for cell in cells(held)} == {"held_against_others"}
    (failed,) = audit_text(text.format("0.16"))
    assert (mismatches([failed]), queries([failed])) == ([], [])
    assert {"0.16", "0.48", "0.78"} <= {number.text for number in failed.unread}


@pytest.mark.parametrize(
    "text",
    [
        "Death was rarer (HR 0.16, 95% CI 0.48-0.78).",
        "HR 0.16, 95% CI 0.48-0.78",
        "Death (HR 0.72, 0.58-0.89) and relapse (0.16, 0.48-0.78) were rarer.",
    ],
)
def test_a_number_with_its_label_in_a_whole_clause_accuses(text):
    assert len(mismatches(audit_text(text))) == 3


def test_a_p_value_without_a_sign_may_be_a_bound():
    # The limits give z = 5.9, and so a p-value far below 0.001.
    text = "Death was rarer (HR 0.55, 95% CI 0.45-0.67; P{}.001)."
    assert queries(audit_text(text.format(" = ")))
    (table,) = audit_text(text.format(" "))
    assert (queries([table]), [number.text for number in table.unread]) == ([], [".001"])


@pytest.mark.parametrize(
    "text",
    [
        "The 10-year survival was 80.7% in 821 patients recruited between 2000 and 2011.",
        "The 10-year survival was 80.7% with surgery and 311 with drugs.",
        "The 10-year survival was 80.7% and 311.",
    ],
)
def test_a_number_without_a_percent_sign_of_its_own_is_no_impossible_rate(text):
    assert mismatches(audit_text(text)) == []
    assert mismatches(audit_text(text.replace("80.7%", "180.7%")))

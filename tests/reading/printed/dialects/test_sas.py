"""What SAS's titles and settings state, and its headings in plain words."""

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects


def test_the_title_on_the_next_page_keeps_the_stated_ties():
    _, stated = dialects.opened("   Ties Handling     EFRON", Stated())
    assert dialects.opened("The PHREG Procedure", stated)[1].ties == "efron"


def test_a_stratum_and_the_titles_that_end_it():
    assert dialects.group_heading("Stratum 2: arm = B") == "arm = B"
    assert dialects.ends_groups("Test of Equality over Strata")


def test_headings_whose_upper_lines_were_lost():
    headings = ["Stratum", "TRT01P", "Total", "Failed", "Censored", "Censored"]
    plain = ["index", "group", "Total", "Failed", "Censored", "Percent Censored"]
    assert dialects.in_plain_words(headings) == plain


def test_a_listing_is_known_by_its_headings():
    stated = dialects.shown_by({"Survival", "Number Failed", "Left"}, Stated())
    assert (stated.program, stated.rows) == ("SAS", "events")

from support.documents import (
    paragraphs,
)


def test_a_footnote_that_is_all_superscript_is_text():
    note = "Adjusted for age: HR 0.7"
    assert paragraphs(f"<p><sup>{note}</sup><p><sup>12</sup>") == [note, "12"]


def test_citations_stay_out_of_the_number_before_them():
    assert paragraphs("<p>in 2015<sup>1,3-5</sup> and") == ["in 2015{1,3-5} and"]

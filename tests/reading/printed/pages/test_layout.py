from support.documents import at, document, pdf
from support.pdf_pages import TEXT, column, image


def test_a_scanned_page_is_named_unless_it_has_its_text_too():
    scan = image(0, 0, 600, 800)
    stamped = [scan, at(50, 780, "Downloaded on 1 May")]
    recognised = [scan, *column(50, 100, TEXT * 4)]
    (part,) = document(pdf(recognised, stamped)).unopened
    assert (part.description, part.place.page, part.caption) == (
        "a page that is a picture",
        2,
        None,
    )


def test_the_title_is_the_largest_type_at_the_front():
    front = [at(50, 50, "Trials", size=30), at(50, 120, "A trial of a drug", size=18)]
    assert document(pdf([*front, *column(50, 200, TEXT)])).title == "A trial of a drug"


def test_a_page_with_only_a_logo_is_no_scan():
    assert document(pdf(column(50, 100, TEXT), [image(400, 20, 90, 40)])).unopened == ()

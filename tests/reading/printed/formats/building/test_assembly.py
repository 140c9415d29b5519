"""Which caption a picture has, shown on HTML."""

import pytest

from support.document_files import (
    MARKUP_TABLE,
)
from support.documents import (
    unopened,
)

PICTURE = "<img src='a.png' width=600 height=400>"


@pytest.mark.parametrize(
    ("page", "captions"),
    [
        (f"<p>Table 2. OS<p>Safety set<p>{PICTURE}", ["Table 2. OS Safety set"]),
        (f"<p>Text.<figure>{PICTURE}{PICTURE}<figcaption>Figure 1. OS", ["Figure 1. OS"]),
        (f"<h2>Survival</h2><p>See below.<p>{PICTURE}", ["Survival"]),
        (f"<p>Table 1. OS{MARKUP_TABLE}{PICTURE}", ["Table 1. OS"]),
        ("<p>Text.<img alt='Survival by arm'>", ["Survival by arm"]),
        # Logos: a small one, one above a table's title, and one between the title and the table.
        ("<p>Figure 1. OS<p><img width=80 height=80>", []),
        (f"<p>{PICTURE}<p>Table 1. OS{MARKUP_TABLE}", []),
        (f"<p>Table 1. OS<p>{PICTURE}{MARKUP_TABLE}", []),
    ],
)
def test_a_picture_is_named_with_its_caption_and_a_logo_is_not_named(page, captions):
    assert [caption for _, caption in unopened(page)] == captions

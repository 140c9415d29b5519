import pytest

from support.documents import at, paragraphs, pdf


def with_glyph(code, drawing):
    """A page with "P ? 0.01", whose sign comes from a font that draws it for another code."""
    glyph = f"800 0 0 0 800 800 d1 70 w {drawing} S"
    font = (
        "/Sign <</Type /Font /Subtype /Type3 /FontBBox [0 0 800 800] /Widths [800]"
        f" /FontMatrix [.001 0 0 .001 0 0] /FirstChar {ord(code)} /LastChar {ord(code)}"
        f" /Encoding <</Differences [{ord(code)} /g]>> /CharProcs <</g 5 0 R>>>>"
    )
    page = [at(50, 100, "P"), at(59, 100, code, font="Sign"), at(70, 100, "0.01")]
    return pdf(page, fonts=font, streams=[glyph])


LESS = "700 700 m 100 450 l 700 200 l"


@pytest.mark.parametrize(
    ("code", "drawing", "sign"),
    [
        (",", LESS, "<"),
        ("b", LESS, "<"),
        ("4", "100 700 m 700 450 l 100 200 l", ">"),
        ("#", f"{LESS} 100 50 m 700 50 l", "≤"),
        ("5", "100 500 m 700 500 l 100 250 m 700 250 l", "="),
        ("2", "100 300 m 700 300 l", "−"),
        ("6", "100 450 m 700 450 l 400 200 m 400 700 l 100 50 m 700 50 l", "±"),
        ("3", "100 100 m 700 700 l 100 700 m 700 100 l", "×"),
        # Letters stay what they are.
        ("C", "700 650 m 0 900 0 -100 700 150 c", "C"),
        ("T", "100 700 m 700 700 l 400 700 m 400 0 l", "T"),
        ("Z", "100 700 m 700 700 l 100 50 l 700 50 l", "Z"),
    ],
)
def test_a_sign_is_told_by_its_shape(code, drawing, sign):
    assert paragraphs(with_glyph(code, drawing)) == [f"P {sign} 0.01"]

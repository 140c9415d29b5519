import pytest

from kmcheck.model.errors import InputError
from support.documents import at, blocks, paragraphs, pdf
from support.pdf_pages import BODY, table

LOCK = (
    f"/Encrypt <</Filter /Standard /V 1 /R 2 /P -4 /O ({'x' * 32}) /U ({'y' * 32})>> /ID [(a)(a)]"
)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (pdf(["0 0 100 100 re f"]), "has no text layer"),
        (pdf(table(BODY), trailer=LOCK), "is encrypted"),
        (pdf(table(BODY))[:60], "is a damaged PDF"),
        (pdf(*[[]] * 5001), "5,001 pages, over the limit of 5,000"),
    ],
    ids=["scan", "encrypted", "damaged", "long"],
)
def test_refusals(content, cause):
    with pytest.raises(InputError, match=cause):
        blocks(content)


def test_what_lies_outside_the_crop_box_is_left_out():
    content = pdf([at(50, 100, "Shown 1"), at(50, 700, "Cropped 2")])
    cropped = content.replace(b"/MediaBox [0 0 600 800]", b"/CropBox [0 400 600 792]")
    assert paragraphs(cropped) == ["Shown 1"]

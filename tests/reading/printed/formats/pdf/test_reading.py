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


@pytest.mark.parametrize(
    ("clip", "box"), [("0 600 600 200 re W n", "0 0 600 800"), ("", "0 600 600 800")]
)
def test_what_is_cut_off_a_page_that_is_placed_as_a_figure_is_left_out(clip, box):
    placed = at(50, 100, "Shown 1") + at(50, 401, "Hidden 2")
    content = pdf([f"q {clip} /Figure Do Q\n", at(50, 400, "Printed 3")], streams=[placed])
    content = content.replace(b"/Resources <<", b"/Resources <</XObject <</Figure 5 0 R>> ")
    content = content.replace(b"5 0 obj\n<<", f"5 0 obj\n<</Subtype /Form /BBox [{box}] ".encode())
    assert " ".join(paragraphs(content)) == "Shown 1 Printed 3"

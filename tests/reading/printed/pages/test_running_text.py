from kmcheck.reading.printed.document import Lines
from support.documents import at, blocks, pdf


def test_a_typewriter_face_keeps_its_spaces():
    lines = [" time n.risk survival", "    5     20    0.950", "   12      9    0.844"]
    page = [at(50, 100 + 12 * row, line, font="Courier") for row, line in enumerate(lines)]
    (found,) = blocks(pdf(page))
    assert isinstance(found, Lines)
    assert [line.text for line in found.lines] == [line[1:] for line in lines]

"""Metafiles are packed here from [MS-EMF] and [MS-EMFPLUS], and audited in RTF and DOCX."""

import io
import zipfile
from struct import pack

import pytest

from kmcheck.reading.printed.document import DrawingSource
from kmcheck.reading.printed.drawings import flatten
from kmcheck.reading.shared.refusal import Refusal
from support.drawn_figures import figure
from support.fixtures import run_audit

FIGURE = flatten(DrawingSource("svg", figure().encode()))


def record(kind, body=b""):
    body += b"\0" * (-len(body) % 4)
    return pack("<II", kind, 8 + len(body)) + body


def metafile(records):
    """Its device has 7,200 dots an inch, so that a dot is 0.01 points."""
    header = bytes(32) + b" EMF" + bytes(28) + pack("<4i", 72000, 72000, 254, 254)
    return record(1, header) + b"".join(records) + record(14)


def classic(drawing):
    yield record(82, pack("<Ii", 2, -900) + bytes(88)) + record(37, pack("<I", 2))
    yield record(22, pack("<I", 24))  # Text is placed by the start of its baseline.
    for shape in drawing.shapes:
        yield record(38, pack("<IIii4B", 1, 0, 100, 0, *shape.paint.pen.colour, 0))
        yield record(37, pack("<I", 1))
        points = b"".join(pack("<2i", round(100 * x), round(100 * y)) for x, y in shape.points)
        yield record(4, bytes(16) + pack("<I", len(shape.points)) + points)
    for word in (word for word in drawing.words if not word.turns):
        place = round(100 * word.extent.left), round(100 * word.extent.bottom)
        body = bytes(28) + pack("<2i3I16xI", *place, len(word.text), 76, 0, 0)
        yield record(84, body + word.text.encode("utf-16-le"))


def plus_record(kind, flags, body=b""):
    body += b"\0" * (-len(body) % 4)
    return record(
        70, pack("<I4sHHII", 16 + len(body), b"EMF+", kind, flags, 12 + len(body), len(body)) + body
    )


def plus(drawing):
    yield plus_record(0x4001, 0, pack("<4I", 0, 1, 72, 72))
    yield plus_record(0x4008, 0x602, pack("<IfI", 0, 9, 2))
    for shape in drawing.shapes:
        red, green, blue = shape.paint.pen.colour
        yield plus_record(
            0x4008, 0x200, pack("<4If2I4B", 0, 0, 0, 2, 1, 0, 0, blue, green, red, 255)
        )
        points = b"".join(pack("<2f", *point) for point in shape.points)
        kinds = b"\0" + b"\1" * (len(shape.points) - 1)
        yield plus_record(0x4008, 0x307, pack("<3I", 0, len(shape.points), 0) + points + kinds)
        yield plus_record(0x4015, 7, pack("<I", 0))
    for word in (word for word in drawing.words if not word.turns):
        body = pack("<4I", 0xFF000000, 5, 0, len(word.text)) + word.text.encode("utf-16-le")
        yield plus_record(0x4036, 0x8002, body + pack("<2f", word.extent.left, word.extent.bottom))


def as_rtf(content):
    return (
        rb"{\rtf1{\*\shppict{\pict\emfblip\picwgoal9000\pichgoal6000 %b}}\par}"
        % content.hex("\n", 40).encode()
    )


def as_docx(content, suffix="emf"):
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    link = f'<Relationships><Relationship Id="r1" Type="{kinds}/%s" Target="%s"/></Relationships>'
    picture = '<drawing><pic><blip embed="r1"/></pic></drawing>'
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("_rels/.rels", link % ("officeDocument", "word/document.xml"))
        archive.writestr("word/_rels/document.xml.rels", link % ("image", f"media/a.{suffix}"))
        archive.writestr(
            "word/document.xml", f"<document><body><p><r>{picture}</r></p></body></document>"
        )
        archive.writestr(f"word/media/a.{suffix}", content)
    return stream.getvalue()


@pytest.mark.parametrize("records", [classic, plus])
def test_the_lines_are_where_they_were_drawn(records):
    drawing = flatten(DrawingSource("emf", metafile(records(FIGURE))))
    for read, drawn in zip(drawing.shapes, FIGURE.shapes, strict=True):
        assert read.paint.pen.colour == drawn.paint.pen.colour
        assert read.extent == pytest.approx(drawn.extent, abs=0.006)


@pytest.mark.parametrize(
    "content",
    [
        lambda: metafile(classic(FIGURE)),
        lambda: as_rtf(metafile(plus(FIGURE))),
        lambda: as_docx(metafile(classic(FIGURE))),
        lambda: as_docx(figure().encode(), "svg"),
        lambda: f"<html><body><p>Results</p>{figure()}</body></html>".encode(),
    ],
    ids=["emf", "emf+ in rtf", "emf in docx", "svg in docx", "svg in html"],
)
def test_a_figure_is_audited_in_whatever_holds_it(content, tmp_path):
    (tmp_path / "output").write_bytes(content())
    result = run_audit(tmp_path, "output --strict")
    assert result.exit_code == 0
    assert result.record["coverage"]["held_against_others"] == 2 + 2 * 7  # Curves and counts.


@pytest.mark.parametrize("records", [classic, plus])
def test_a_metafile_that_is_cut_short_is_refused(records):
    with pytest.raises(Refusal, match="damaged EMF"):
        flatten(DrawingSource("emf", metafile(records(FIGURE))[:-20]))

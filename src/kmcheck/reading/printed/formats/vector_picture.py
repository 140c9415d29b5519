"""An SVG or EMF file by itself: a document that is one figure and nothing else."""

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Document, DrawingSource, UnopenedPart
from kmcheck.reading.printed.formats.building.assembly import PICTURE_ADVICE
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.shared.limits import MOST_TEXT_BYTES, require_at_most


def read(file: InputFile) -> list[Document]:
    require_at_most(len(file.content), MOST_TEXT_BYTES)
    drawing = DrawingSource("emf" if file.content[40:44] == b" EMF" else "svg", file.content)
    part = UnopenedPart("a figure", Place(file.name), PICTURE_ADVICE, drawing=drawing)
    return [Document(file.name, (), unopened=(part,))]

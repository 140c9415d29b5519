"""Documents in short, and small PDFs with text at stated places."""

from kmcheck.reading.printed.document import Grid, Paragraph
from kmcheck.reading.printed.formats import read_documents


def document(content):
    (only,) = read_documents(content.encode() if isinstance(content, str) else content, "file")
    return only


def blocks(content):
    return document(content).blocks


def unopened(content):
    return [(part.description, part.caption) for part in document(content).unopened]


def grids(content):
    return [block for block in blocks(content) if isinstance(block, Grid)]


def grid(content):
    (only,) = grids(content)
    return only


def paragraphs(content):
    return [shown(block) for block in blocks(content) if isinstance(block, Paragraph)]


def shown(piece):
    """Its text, with each superscript in braces."""
    text = piece.text
    for mark in reversed(piece.raised):
        text = f"{text[: mark.offset]}{{{mark.text}}}{text[mark.offset :]}"
    return text


def rows(table):
    """The cells by column, with `<` in the further columns of a merged cell."""
    found = [[""] * table.width for _ in table.rows]
    for cell in table.cells:
        merged = ["<"] * (cell.column_span - 1)
        found[cell.row][cell.column : cell.column + cell.column_span] = [shown(cell), *merged]
    return found


def at(x, y, text, size=10, font="Helvetica", sideways=False):
    """Text that starts `x` points from the left and `y` from the top."""
    matrix = f"0 1 -1 0 {y} {x}" if sideways else f"1 0 0 1 {x} {800 - y}"
    escaped = text.replace("(", r"\(").replace(")", r"\)")
    return f"BT /{font} {size} Tf {matrix} Tm ({escaped}) Tj ET\n"


def pdf(*pages, trailer="", fonts="", streams=()):
    """Further `streams` are numbered on from the last page's, for further `fonts` to name."""
    fonts += "".join(
        f"/{name} <</Type /Font /Subtype /Type1 /BaseFont /{name} /Encoding /WinAnsiEncoding>>"
        for name in ("Helvetica", "Courier")
    )
    kids = " ".join(f"{3 + 2 * number} 0 R" for number in range(len(pages)))
    objects = [
        "<</Type /Catalog /Pages 2 0 R>>",
        f"<</Type /Pages /Count {len(pages)} /Kids [{kids}]>>",
    ]
    for page in map("".join, pages):
        objects += [
            f"<</Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources <</Font <<{fonts}>>>>"
            f" /Contents {len(objects) + 2} 0 R>>",
            f"<</Length {len(page)}>>\nstream\n{page}\nendstream",
        ]
    objects += [f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream" for stream in streams]
    body, index = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        index += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    size = len(objects) + 1
    end = f"trailer <</Size {size} /Root 1 0 R {trailer}>>\nstartxref\n{len(body)}\n%%EOF"
    return f"{body}xref\n0 {size}\n{index}{end}".encode("cp1252")

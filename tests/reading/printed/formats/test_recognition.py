import io
import zipfile

import pytest

from kmcheck.model.errors import InputError
from support.document_files import (
    archive,
)
from support.documents import (
    blocks,
)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<PubmedArticleSet>\n<PubmedArticle>\n<PMID>11", "file: line 3: is damaged XML"),
        ("<html><img src='table.png'></html>", "holds no text"),
        (b"\x89PNG\r\n", "is a picture"),
        (" \n", "is empty"),
        (b"RIFF\x01\x02\x03\x04WEBPVP8", "is a picture"),
        ("% latex table\n\\begin{table}[ht]", "is LaTeX source; compile it"),
        (archive({"ppt/slides/1.xml": ""}), "is a PowerPoint presentation; save it as a PDF"),
        (archive({"mimetype": "", "content.xml": ""}), "is an OpenDocument file; save it as"),
        ("<office:document>", "is an OpenDocument file"),
        (archive({"xl/workbook.bin": ""}), "is a binary workbook"),
        (archive({"table.txt": ""}), "is an archive"),
        ("From: <Saved>\nMIME-Version: 1.0\nContent-Type: multipart/related;", "is a web archive"),
        ('<?xml version="1.0"?><ss:Workbook>', "is SpreadsheetML"),
        ('<?xml version="1.0"?><results><hr>0.5</hr></results>', "is XML, but neither"),
        (b"%!PS-Adobe-3.0", "is PostScript"),
        (b"time\x00\x01\x02 and more of it", "is not text"),
    ],
)
def test_refusals(content, cause):
    with pytest.raises(InputError, match=cause):
        blocks(content)


def test_the_unpacked_size_is_limited():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        packed.writestr("word/document.xml", bytes(65 * 2**20))
    with pytest.raises(InputError, match="larger than 64 MiB when unpacked"):
        blocks(stream.getvalue())

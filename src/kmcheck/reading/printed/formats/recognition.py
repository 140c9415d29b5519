"""Tell a file's format from its content, and name the formats that are not read."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.shared.refusal import Refusal

FormatTest = Callable[[InputFile], bool]


@dataclass(frozen=True)
class DocumentFormat:
    """A format that is read."""

    name: str
    module: str  # Has `read(InputFile) -> list[Document]`, and is imported when it is needed.
    libraries: tuple[str, ...] = ()  # Those of the `files` extra that it needs.


HTML_LIBRARIES = ("tinyhtml5", "tinycss2", "cssselect2")
_XML_PROLOGUE = r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\])?\s*>)*+"
_PREFIX = r"(?:[\w.-]+:)?"


def _bytes_start(pattern: bytes) -> FormatTest:
    return lambda file: bool(re.match(pattern, file.content, re.DOTALL))


def _text_starts(pattern: str) -> FormatTest:
    return lambda file: bool(re.match(pattern, file.head, re.IGNORECASE | re.DOTALL))


def _has_root(names: str) -> FormatTest:
    return _text_starts(rf"{_XML_PROLOGUE}<(?:{names})[\s>/]")


def _has_element(names: str) -> FormatTest:
    """Find the element as the root, or inside an envelope such as that of OAI-PMH."""
    return _text_starts(rf"(?=\s*<[?!\w]).*?<{_PREFIX}(?:{names})[\s>/]")


def _has_part(pattern: str) -> FormatTest:
    return lambda file: file.has_part(pattern)


# HTML has an `article` too, but not one that starts with these.
_JATS_ARTICLE = rf"article(?=[^>]*+>{_XML_PROLOGUE}<{_PREFIX}(?:front|processing|body))"
_JATS_ROOTS = f"pmc-articleset|book-part-wrapper|book-part|table-wrap|{_JATS_ARTICLE}"
_HTML_ROOTS = (
    "html|head|body|meta|title|style|link|script|div|table|p|h[1-6]|pre|section|article|figure|main"
    "|span|center"
)
_JATS = DocumentFormat("JATS XML", "markup.jats")
_HTML = DocumentFormat("HTML", "markup.html", HTML_LIBRARIES)
_SAVE_AS_PDF = "save it as a PDF and audit that"

# The first test that holds decides. A text in place of a format says why the file is not read.
_FORMATS: tuple[tuple[FormatTest, DocumentFormat | str], ...] = (
    (_has_part("word/"), DocumentFormat("a Word document", "office.docx")),
    (_has_part(r"xl/workbook\.bin"), "is a binary workbook (.xlsb); save it as .xlsx"),
    (_has_part("xl/"), DocumentFormat("a workbook", "office.xlsx", ("openpyxl",))),
    (_has_part("ppt/"), f"is a PowerPoint presentation; {_SAVE_AS_PDF}"),
    (_has_part(r"content\.xml"), "is an OpenDocument file; save it as .docx, .xlsx or PDF"),
    (_has_part(r"Index/.*\.iwa"), f"is a file of Pages, Numbers or Keynote; {_SAVE_AS_PDF}"),
    (_has_part(r"META-INF/container\.xml"), f"is an EPUB book; {_SAVE_AS_PDF}"),
    (_has_part(""), "is an archive, but no .docx or .xlsx file; unpack it, or save it as one"),
    (_bytes_start(rb".{0,59}%PDF-"), DocumentFormat("a PDF", "pdf", ("pypdfium2",))),
    (_bytes_start(rb"\x01\0\0\0.{36} EMF"), DocumentFormat("an EMF", "vector_picture")),
    (
        # PNG, JPEG, GIF, TIFF, WebP, HEIC, BMP and WMF.
        _bytes_start(
            rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|....ftyp(?:hei|avif|mif1)"
            rb"|BM....\0\0\0\0|\xd7\xcd\xc6\x9a"
        ),
        "is a picture made of pixels, which kmcheck does not read; retype a table as text, and "
        "save a figure as PDF, SVG or EMF",
    ),
    (
        _bytes_start(rb"\xd0\xcf\x11\xe0"),
        "is encrypted, or in the old format of Word, Excel or PowerPoint; "
        "save it as .docx or .xlsx without a password, or as a PDF",
    ),
    (_bytes_start(rb"\x1f\x8b"), "is compressed; unpack it first"),
    (_bytes_start(rb"%!PS|\xc5\xd0\xd3\xc6"), f"is PostScript; {_SAVE_AS_PDF}"),
    (_bytes_start(rb"bplist00.{0,200}WebMainResource"), f"is a web archive; {_SAVE_AS_PDF}"),
    (
        _bytes_start(rb"(?:\xef\xbb\xbf)?\s*\{\\rtf"),
        DocumentFormat("an RTF document", "office.rtf", ("striprtf",)),
    ),
    (lambda file: "\x00" in file.text, "is not text; raw data go after --data"),
    (
        _text_starts(r"(?:\s|%[^\n]*+)*+\\(?:documentclass|begin\{(?:\w*table|tabular|document))"),
        "is LaTeX source; compile it and audit its PDF",
    ),
    (
        _text_starts(r"(?:[\w-]+:[^\n]*+\n(?:[ \t][^\n]*+\n)*+)*?Content-Type: *multipart/related"),
        "is a web archive (.mht); save it as HTML or as a PDF",
    ),
    (_has_root("svg"), DocumentFormat("an SVG", "vector_picture", ("tinycss2",))),
    (_has_root(f"{_PREFIX}Workbook"), "is SpreadsheetML, the XML of Excel 2003; save it as .xlsx"),
    (_has_root("w:wordDocument|pkg:package"), "is Word's single XML file; save it as .docx"),
    (_has_root("office:document"), "is an OpenDocument file; save it as .docx, .xlsx or PDF"),
    (_has_root(_JATS_ROOTS), _JATS),
    (_has_root(_HTML_ROOTS), _HTML),
    (_text_starts(r"\s*<!DOCTYPE html"), _HTML),
    (
        _has_element("Pubmed(?:Book)?Article(?:Set)?"),
        DocumentFormat("PubMed's XML", "markup.pubmed_xml"),
    ),
    (_has_element(_JATS_ARTICLE), _JATS),
    (
        _text_starts(r"\s*<\?xml"),
        "is XML, but neither a JATS article nor PubMed's export; audit its PDF or HTML",
    ),
)


def format_of(file: InputFile) -> DocumentFormat:
    """Give the file's format, or refuse the file by the name of its format and say what to do."""
    for holds, found in _FORMATS:
        if holds(file):
            if isinstance(found, str):
                raise Refusal(found)
            return found
    return DocumentFormat("text", "text")

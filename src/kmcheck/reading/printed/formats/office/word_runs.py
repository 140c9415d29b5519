"""Give the text that one paragraph of a Word document prints, and what hangs on it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.formats.building.symbol_font import SYMBOL_FONT, character_of_field
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder, TextRun
from kmcheck.reading.printed.formats.office.word_styles import RunStyle, WordStyles

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Deleted text, properties, and the copy of a drawing that is kept for older programs.
_NOT_PRINTED = ("del", "moveFrom", "Fallback", "pPr", "rPr", "delText", "delInstrText", "fldChar")
_ATTACHMENTS = ("drawing", "pict", "object", "footnoteReference", "endnoteReference")
_LEAST_LIFT = 4  # Half points above the rest of the paragraph. Less only trims the line.


@dataclass
class ParagraphContent:
    runs: list[TextRun] = field(default_factory=list)
    attachments: list[Element] = field(default_factory=list)
    page_breaks: int = 0

    def written_to(self, text: TextBuilder) -> TextBuilder:
        for run in self.runs:
            text.add(run.text, raised=run.raised)
        return text


def within(parent: Element, *tags: str) -> Iterator[Element]:
    """Give the outermost such elements, through content controls, links and any other wrapping."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in (*_NOT_PRINTED, "tbl"):
            yield from within(child, *tags)


def content_of(
    paragraph: Element, styles: WordStyles, marks: Mapping[Element, str]
) -> ParagraphContent:
    """Read a paragraph. `marks` holds the number that each reference to a note prints."""
    styled = [(run, styles.of_run(run, paragraph), up) for run, up in _runs(paragraph, False)]
    baseline = min((style.lift for run, style, _ in styled if run.findtext("t")), default=0)
    content = ParagraphContent()
    for run, style, is_exponent in styled:
        if style.is_unseen:
            continue
        is_lifted = style.lift - max(baseline, 0) >= _LEAST_LIFT
        raised = style.is_superscript or is_exponent or is_lifted
        for part in _parts(run):
            if part.tag in _ATTACHMENTS:
                content.attachments.append(part)
            if part in marks:
                content.runs.append(TextRun(marks[part], raised=True))
            elif part.tag not in _ATTACHMENTS:
                content.runs.append(TextRun(_printed(part, style), raised))
            content.page_breaks += part.tag == "br" and part.get("type") == "page"
    return content


def _runs(parent: Element, is_exponent: bool) -> Iterator[tuple[Element, bool]]:
    """Give each run, and whether it is the exponent of an equation."""
    for child in parent:
        if child.tag == "r":
            yield child, is_exponent
        elif child.tag == "fldSimple" and not len(child):
            yield _run_of(character_of_field(child.get("instr", ""))), is_exponent
        elif child.tag not in _NOT_PRINTED:
            if child.tag == "den":  # Of a fraction.
                yield _run_of("/"), is_exponent
            yield from _runs(child, is_exponent or child.tag == "sup")


def _run_of(text: str) -> Element:
    run, part = Element("r"), Element("t")
    part.text = text
    run.append(part)
    return run


def _parts(run: Element) -> Iterator[Element]:
    for child in run:
        if child.tag in _NOT_PRINTED:
            continue
        if child.tag in _ATTACHMENTS or not len(child):
            yield child
        else:
            yield from _parts(child)


def _printed(part: Element, style: RunStyle) -> str:
    if part.tag == "sym":
        code = re.fullmatch("(?:F0|00)([0-9A-F]{2})", part.get("char", "").upper())
        return chr(int(code[1], 16)).translate(SYMBOL_FONT) if code else "\ufffd"
    if part.tag == "instrText":
        return character_of_field(part.text or "")
    text = _CHARACTERS.get(part.tag) or part.text or ""
    return text.translate(SYMBOL_FONT) if style.is_symbol_font else text

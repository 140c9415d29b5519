"""Nothing vanishes: each number that another program shows of a file stands in its document.

LibreOffice renders DOCX, RTF and xlsx, Chromium HTML, and Poppler PDF. A number may instead stand
in the words of an unopened part. The files are the audit's fixtures, and seeded ones that put a
different number into each place where a format can hold one.
"""

import random
import re
import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright

from kmcheck.reading.printed.document import Grid, Lines
from support.document_files import rtf, rtf_row
from support.documents import document, shown
from support.fixtures import FIXTURES
from support.programs import need

NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
# What a program gives, but is rightly left out.
NOT_TEXT = {
    "struck-out.docx": {"6.4"},
    "true-del-ins.html": {"6.96", "4"},  # 6.9, struck out, runs into 6.4.
    "true-cropped.pdf": {"6.9"},  # Poppler gives the text outside the crop box too.
    "true-u-then-control-word.rtf": {"2"},  # LibreOffice drops the 7 of -7.2, against RTF's rule.
}
HAS_LINE_NUMBERS = ("line-numbers.pdf",)

IN_RTF = [
    r"\pard Plain {n}\par",
    r"\pard Raised{{\super {n}}} and {{\b {n}}}\par",
    r"\pard Noted{{\super\chftn}}{{\footnote\pard{{\super\chftn}} Note {n}}}\par",
    r"\pard Noted{{\super\chftn}}{{\footnote\ftnalt\pard{{\super\chftn}} Endnote {n}}}\par",
    r"\pard Field {{\field{{\*\fldinst HYPERLINK a}}{{\fldrslt {n}}}}}\par",
    r"\pard Changed {{\revised {n}}} {{\v {hidden}}}\par",
    r"\pard Box{{\shp{{\*\shpinst\shpleft5000\shptop0\shpright8000\shpbottom500\shpwr3"
    r"{{\sp{{\sn shapeType}}{{\sv 202}}}}{{\shptxt\pard In a box {n}\par}}}}}}\par\par\par",
    r"\pard Columns\tab {n}\tab {n}\par",
    2 * rtf_row("Row", "{n}", r"{n}\par {n}") + r"\pard\par",
    rtf_row("Row", "{n}", r"x{{\super\chftn}}{{\footnote\pard{{\super\chftn}} Cell {n}}}")
    + r"\pard\par",
]
IN_HTML = [
    "<p>Plain {n}<sup>a</sup> <span hidden>{hidden}</span>",
    "<ul><li>Item {n}<ul><li>{n}</ul></ul><dl><dt>{n}<dd>{n}</dl>",
    "<x-new>Unknown {n}</x-new><br><nav>{n}</nav><button>{n}</button>",
    "<table><caption>{n}</caption>Stray {n}<tr><td>{n}<td>{n}<tfoot><tr><td colspan=2>{n}</table>",
    "<table><tr><td>a<td>{n}<tr><td>b<td>{n}<table><tr><td>{n}<td>{n}</table></table>",
    "<table><tr><td>a<td>{n}<tr><td>b<td>{n}<tr><td><table><tr><td>{n}<td>{n}<tr><td>c<td>{n}"
    "</table><td><pre>d  {n}</pre></table>",
    "<table><tr><td rowspan=9>{n}<td>{n}<tbody><tr><td>{n}<td hidden>{hidden}</table>",
    "<pre>time  {n}<br>  <b>{n}</b></pre>",
    "<figure><svg width=400 height=200><text y=20>{n}</text></svg><figcaption>{n}</figure>",
    "<p><svg width=90 height=20><text y=15>{n}</text></svg>",
    "<details open><summary>{n}</summary>{n}</details></body></html><p>After {n}",
    "<div style='font-size:0'><span style='font-size:12px'>{n}</span></div>",
    "<div style='visibility:hidden'>{hidden} <b style='visibility:visible'>{n}</b></div>",
    "<style>.shown {{ display: block }}</style><p hidden class=shown>{n}",
]


class FreshNumbers:
    """Formats as another number each time."""

    def __init__(self, draw):
        self._left, self.given = draw.sample(range(1000, 9999), 500), set()

    def __format__(self, _):
        number = f"{self._left.pop() / 100:.2f}"
        self.given.add(number)
        return number


def seeded(parts, seed, between):
    """The parts in a random order, and the numbers that they hide."""
    draw = random.Random(seed)
    seen = FreshNumbers(draw)
    hidden = str(draw.randrange(10_000, 99_999))
    return between.join(
        part.format(n=seen, hidden=hidden) for part in draw.sample(parts, len(parts))
    ), hidden


def numbers_read(path):
    read = document(path.read_bytes())
    texts = [part.caption or "" for part in read.unopened]
    for block in read.blocks:
        if isinstance(block, Lines):
            texts += [line.text for line in block.lines]
            continue
        is_grid = isinstance(block, Grid)
        for piece in (*block.captions, *block.cells, *block.footnotes) if is_grid else (block,):
            # A renderer's text does not set a superscript apart from the number before it.
            texts += [shown(piece), re.sub("[{}]", "", shown(piece))]
    return set(NUMBER.findall(" ".join(texts)))


def numbers_in_pdf(path):
    command = [need("pdftotext"), "-cropbox", "-layout", path, "-"]
    text = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    text = re.sub(r"file://.*", "", text)  # A browser's footer.
    pages = {str(number) for number in range(1, text.count("\f") + 1)}
    return set(NUMBER.findall(text)) - pages


def converted(paths, kind, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [need("soffice"), profile, "--headless", "--convert-to", kind, "--outdir", folder]
    subprocess.run([*command, *paths], check=True, capture_output=True)
    return [folder / f"{path.stem}.{kind}" for path in paths]


def lost_from_office_files(paths, folder):
    copies = [shutil.copy(path, folder / f"{at}{path.suffix}") for at, path in enumerate(paths)]
    return lost(paths, map(numbers_in_pdf, converted(copies, "pdf", folder)))


def lost_from_pages(paths):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=need("chromium"))
        page = browser.new_context(offline=True).new_page()
        texts = []
        for path in paths:
            page.goto(path.as_uri())
            texts.append(page.inner_text("body"))
    return lost(paths, (set(NUMBER.findall(text)) for text in texts))


def lost(paths, numbers_shown):
    missing = {}
    for path, numbers in zip(paths, numbers_shown, strict=True):
        assert numbers, f"nothing was rendered of {path}"
        numbers -= numbers_read(path) | NOT_TEXT.get(path.name, set())
        if path.name.endswith(HAS_LINE_NUMBERS):
            numbers = {number for number in numbers if not number.isdecimal()}
        if numbers:
            missing[str(path)] = sorted(numbers)
    return missing


def fixtures(*suffixes, sample=None):
    paths = [fixture.path for fixture in FIXTURES if fixture.path.suffix in suffixes]
    return paths if sample is None else random.Random(1).sample(paths, sample)


SIZES = pytest.mark.parametrize(
    ("sample", "seeds"),
    [(3, 1), pytest.param(None, 12, marks=pytest.mark.study)],
    ids=["quick", "whole"],
)


@SIZES
def test_libreoffice_shows_no_number_that_is_lost(sample, seeds, tmp_path):
    made, hidden = [], set()
    for seed in range(seeds):
        body, unseen = seeded(IN_RTF, seed, "\n")
        made.append(tmp_path / f"seeded{seed}.rtf")
        made[-1].write_bytes(rtf(body))
        hidden.add(unseen)
    if sample is None:
        made += converted(made, "docx", tmp_path)
    paths = [*made, *fixtures(".docx", ".rtf", sample=sample)]
    assert lost_from_office_files(paths, tmp_path) == {}
    assert not any(numbers_read(path) & hidden for path in made)


@pytest.mark.study
def test_libreoffice_shows_no_number_of_a_workbook_that_is_lost(tmp_path):
    """As CSV, which has each cell as it is shown. In print, narrow cells cut their numbers off."""
    paths = fixtures(".xlsx")
    copies = [shutil.copy(path, tmp_path / f"{at}.xlsx") for at, path in enumerate(paths)]
    texts = (path.read_text(encoding="latin-1") for path in converted(copies, "csv", tmp_path))
    assert lost(paths, (set(NUMBER.findall(text)) for text in texts)) == {}


@SIZES
def test_chromium_shows_no_number_that_is_lost(sample, seeds, tmp_path):
    made, hidden = [], set()
    for seed in range(seeds):
        body, unseen = seeded(IN_HTML, seed, "<hr>")
        made.append(tmp_path / f"seeded{seed}.html")
        made[-1].write_text(f"<!DOCTYPE html><html><body>{body}", encoding="utf-8")
        hidden.add(unseen)
    assert lost_from_pages([*made, *fixtures(".html", sample=sample)]) == {}
    assert not any(numbers_read(path) & hidden for path in made)


@pytest.mark.parametrize("sample", [4, pytest.param(None, marks=pytest.mark.study)])
def test_poppler_shows_no_number_that_is_lost(sample):
    paths = fixtures(".pdf", sample=sample)
    assert lost(paths, map(numbers_in_pdf, paths)) == {}


def test_the_abstract_and_body_of_an_article_hold_no_number_that_is_lost():
    """No program here renders JATS, so its text is taken from between the tags."""
    paths = [path for path in fixtures(".xml") if b"pmc-articleset" not in path.read_bytes()]
    parts = (
        re.findall(
            r"(?s)<(?:abstract|body)>.*?</(?:abstract|body)>", path.read_text(encoding="utf-8")
        )
        for path in paths
    )
    texts = (re.sub(r"<[^>]*>|&#?\w+;", " ", " ".join(found)) for found in parts)
    assert lost(paths, (set(NUMBER.findall(text)) for text in texts)) == {}

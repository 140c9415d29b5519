"""What holds of every fixture in every format. The quick tests try a seeded sample of each."""

import random
import re
import shlex
from collections import Counter
from dataclasses import replace

import pytest

from kmcheck import KmcheckError
from kmcheck.audit import sources
from kmcheck.reading.printed.claims import read_claims
from kmcheck.reading.printed.document import Grid, Lines, Paragraph
from kmcheck.reading.printed.formats import read_documents
from kmcheck.reading.printed.text_tables import blocks_of
from kmcheck.reading.shared.numerals import find_numerals
from support.fixtures import FIXTURES, run_audit, shared_audit

DOCUMENT_FIXTURES = [fixture for fixture in FIXTURES if fixture.path.suffix != ".yaml"]


def every_fixture(one_in):
    """All the fixtures as a study, and so many of them as quick tests."""
    quick = random.Random(one_in).sample(DOCUMENT_FIXTURES, len(DOCUMENT_FIXTURES) // one_in)
    return pytest.mark.parametrize(
        "fixture",
        [
            pytest.param(
                fixture, id=fixture.name, marks=() if fixture in quick else pytest.mark.study
            )
            for fixture in DOCUMENT_FIXTURES
        ],
    )


def opened(fixture):
    """The fixture as paragraphs and grids, in which a number can be changed whatever the format."""
    try:
        document = read_documents(fixture.path.read_bytes(), fixture.path.name)[0]
    except KmcheckError:
        return None
    blocks = [
        part
        for block in document.blocks
        for part in (blocks_of(block) if isinstance(block, Lines) else [block])
    ]
    return replace(document, blocks=tuple(blocks))


def numbers_of_results(document):
    """Each number in the body of a survival table, and each decimal of a sentence with a result."""
    # A figure's numbers are in its drawing, and not among the blocks that can be changed here.
    figures = {str(part.place) for part in document.unopened if part.drawing}
    for passage in read_claims(document).passages:
        if passage.title.partition(", panel")[0] in figures or passage.picture:
            continue
        if isinstance(passage.source, Grid):
            claimed = {replace(claim.place, span=None) for claim in passage.claims}
            rows = {cell.row for cell in passage.source.cells if cell.place in claimed}
            for cell in passage.source.cells:
                is_heading = re.search("[A-Za-z]{4}", cell.text)  # Not "9.99 vs ref".
                if rows and min(rows) < cell.row <= max(rows) and cell.column and not is_heading:
                    yield from ((cell, numeral) for numeral in plain_numerals(cell))
            continue
        paragraph, starts = passage.source, [claim.place.span[0] for claim in passage.claims]
        for numeral in plain_numerals(paragraph):
            stretches = (
                paragraph.text[min(at, numeral.start) : max(at, numeral.start)] for at in starts
            )
            if not numeral.is_whole and any(". " not in stretch for stretch in stretches):
                yield paragraph, numeral


def plain_numerals(piece):
    return [
        numeral for numeral in find_numerals(piece.text, piece.raised) if numeral.kind == "number"
    ]


def with_slip(document, piece, numeral):
    """The document with the first digit of one number, other than a leading 0, moved by 3."""
    digits = [at for at in range(numeral.start, numeral.end) if piece.text[at] in "0123456789"]
    at = next((at for at in digits if piece.text[at] != "0"), digits[-1])

    def changed(other):
        if (other.place, len(other.text)) != (piece.place, len(piece.text)):
            return other
        digit = (int(piece.text[at]) + 2) % 9 + 1
        return replace(other, text=f"{other.text[:at]}{digit}{other.text[at + 1 :]}")

    def changed_block(block):
        if isinstance(block, Paragraph):
            return changed(block)
        parts = {name: getattr(block, name) for name in ("cells", "captions", "footnotes")}
        return replace(block, **{name: tuple(map(changed, old)) for name, old in parts.items()})

    return replace(document, blocks=tuple(map(changed_block, document.blocks)))


@pytest.fixture
def audit_as(monkeypatch):
    """Run a fixture's command as if its file held this document."""

    def audit(document, fixture, command):
        monkeypatch.setattr(sources, "read_documents", lambda *arguments: [document])
        return run_audit(fixture.folder, command)

    return audit


def what_was_found(result):
    """The record without the copy of the user's own text, which would show any change."""
    record = result.record or {"cells": [], "files": []}
    unread = [line for file in record["files"] for line in file["unread"] if not line["elsewhere"]]
    return record["cells"], unread


@every_fixture(one_in=3)
def test_changing_any_one_number_changes_the_record(fixture, audit_as, request):
    document, file = opened(fixture), shlex.split(fixture.commands[0])[0]
    numbers = list(numbers_of_results(document)) if document else []
    most = 25 if request.node.get_closest_marker("study") else 3
    before = what_was_found(audit_as(document, fixture, file)) if numbers else None
    for piece, numeral in random.Random(fixture.name).sample(numbers, min(len(numbers), most)):
        after = what_was_found(audit_as(with_slip(document, piece, numeral), fixture, file))
        assert after != before, f"{numeral.text} in {piece.text!r} is in no count"


@every_fixture(one_in=10)
def test_more_slips_never_turn_a_failure_of_strict_into_a_pass(fixture, audit_as):
    document, command = opened(fixture), f"{fixture.commands[-1]} --strict"
    numbers = list(numbers_of_results(document)) if document else []
    random.Random(fixture.name).shuffle(numbers)
    passes = []
    for count, (piece, numeral) in enumerate(numbers, 1):
        document = with_slip(document, piece, numeral)
        if count in (1, 2, 3, len(numbers) // 2, len(numbers)):
            passes.append(audit_as(document, fixture, command).exit_code == 0)
    assert passes == sorted(passes, reverse=True)


def verdicts(result):
    names = ("exact", "verdict", "state", "query")
    cells = Counter(tuple(cell[name] for name in names) for cell in result.record["cells"])
    findings = Counter(finding["kind"] for finding in result.record["findings"])
    return result.exit_code, cells, findings


@every_fixture(one_in=5)
def test_a_saved_case_keeps_its_verdicts(fixture, tmp_path):
    command = fixture.commands[-1]
    if shared_audit(fixture.folder, command).record is None:
        assert run_audit(fixture.folder, f"{command} --save-case {tmp_path}/c.yaml").exit_code == 2
        assert list(tmp_path.iterdir()) == []
        return
    saved = run_audit(fixture.folder, f"{command} --strict --save-case {tmp_path}/case.yaml")
    assert verdicts(run_audit(tmp_path, "case.yaml --strict")) == verdicts(saved)

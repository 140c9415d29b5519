"""Spoil each ratio and median in the sentences of real papers, and count the alarms.

Usage: papers_study.py PATH...
A path is a paper, a folder of papers, or JSON lines of abstracts with the fields id and text.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.audit.evidence.other_claims.results import ReportedResult, results_of
from kmcheck.model import quantities
from kmcheck.model.findings import Finding
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.formats import read_documents
from kmcheck.reading.printed.prose import read_paragraphs

SHIFT = Fraction(15, 100)


def papers(path: Path) -> Iterator[list[Paragraph]]:
    if path.is_dir():
        yield from (paper for file in sorted(path.iterdir()) for paper in papers(file))
    elif path.suffix == ".jsonl":
        for abstract in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
            lines = enumerate(abstract["text"].splitlines(), 1)
            yield [Paragraph(text, Place(abstract["id"], line=number)) for number, text in lines]
    else:
        for document in read_documents(path.read_bytes(), path.name):
            yield [block for block in document.blocks if isinstance(block, Paragraph)]


def objections(paper: Sequence[Paragraph]) -> list[Finding]:
    found = hold_against_each_other([one.claims for one in read_paragraphs(paper).passages])
    return [*found.contradictions, *found.queries]


def moves(result: ReportedResult) -> Iterator[tuple[str, Fraction]]:
    """A ratio goes 15% up and down, and a median just beyond the rounding of each limit."""
    if not {"estimate", "lower", "upper"} <= result.parts.keys():
        return
    estimate, lower, upper = (one.printed for one in result.claims("estimate", "lower", "upper"))
    if estimate.value is None:
        return
    if result.measure is quantities.HAZARD_RATIO:
        for factor in (1 + SHIFT, 1 - SHIFT):
            yield "Hazard ratios moved by 15%", estimate.value * factor
    elif result.measure is quantities.QUANTILE:
        for limit, sign in ((lower, -1), (upper, 1)):
            step = 2 * max(limit.unit, estimate.unit)
            if limit.value is not None and limit.value + sign * step > 0:
                yield "Medians moved outside their interval", limit.value + sign * step


def is_flagged(
    paper: list[Paragraph], source: Paragraph, result: ReportedResult, value: Fraction
) -> bool:
    claim = result.parts["estimate"]
    assert claim.place.span
    start, end = claim.place.span
    digits = f"{float(value):.{len(str(claim.printed.unit.denominator)) - 1}f}"
    spoilt = replace(source, text=source.text[:start] + digits + source.text[end:])
    found = objections([spoilt if one is source else one for one in paper])
    place = source.place_of(start, start + len(digits))
    return any(one.place == place for objection in found for one in objection.claims)


def main() -> None:
    tried, flagged = Counter[str](), Counter[str]()
    for paper in (paper for path in sys.argv[1:] for paper in papers(Path(path))):
        suspect = {one.place for objection in objections(paper) for one in objection.claims}
        for passage in read_paragraphs(paper).passages:
            assert isinstance(passage.source, Paragraph)
            for result in results_of(passage.claims, 0):
                if suspect.isdisjoint(one.place for one in result.parts.values()):
                    for name, value in moves(result):
                        tried[name] += 1
                        flagged[name] += is_flagged(paper, passage.source, result, value)
    print("| Slip | Made | Flagged | Share |\n|---|---|---|---|")
    for name, count in tried.items():
        print(f"| {name} | {count} | {flagged[name]} | {flagged[name] / count:.1%} |")


if __name__ == "__main__":
    main()

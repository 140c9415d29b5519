"""Say what became of a paper's abstract, since most of a paper's real slips lie there."""

from typing import Literal

from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Reading

AbstractState = Literal["compared", "without results", "without a body", "not found"]
# A study's table may be headed "Results", but only a paper has one of these.
_SECTIONS_OF_A_PAPER = {"introduction", "methods", "discussion"}


def abstract_state(reading: Reading) -> AbstractState | None:
    """Return None for what is no whole paper, such as a table or a lone abstract."""
    in_abstract = [
        claim
        for passage in reading.passages
        if isinstance(passage.source, Paragraph) and passage.source.section == "abstract"
        for claim in passage.claims
    ]
    if any(claim.stated.in_body for claim in in_abstract):
        return "compared"
    if reading.sections.isdisjoint(_SECTIONS_OF_A_PAPER):
        return None
    if "abstract" not in reading.sections:
        return "not found"
    return "without a body" if in_abstract else "without results"

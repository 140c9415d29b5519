"""Hold the numbers of a paper's abstract and body, with the claims of those that were read."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from kmcheck.model.claims import ANY_SURVIVAL, PLANNED, Claim
from kmcheck.model.place import Place
from kmcheck.model.quantities import EVENTS, Part
from kmcheck.reading.printed.abstract.body_numbers import (
    PaperBody,
    SeenNumber,
    numbers_of_paragraph,
)
from kmcheck.reading.printed.abstract.like_numbers import fits_too_much, may_be_the_same
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Passage

_OF_INTERVAL: tuple[Part, ...] = ("estimate", "lower", "upper")

Mention = tuple[SeenNumber, ...]  # One number, or an estimate and its two limits.


class AbstractResult(NamedTuple):
    """What is sought in the body as one: an estimate with its limits, or any other lone number."""

    claims: tuple[Claim, ...]
    numbers: Mention

    @property
    def claim(self) -> Claim:
        return self.claims[0]


def is_of_abstract(passage: Passage) -> bool:
    return isinstance(passage.source, Paragraph) and passage.source.section == "abstract"


def _end_of(place: Place) -> Hashable:
    """Name a number by where it ends, as readers differ on whether its sign belongs to it."""
    return replace(place, span=None), place.span and place.span[1]


def _ratios_tested(passage: Passage) -> Iterator[tuple[Claim, Fraction]]:
    ratios = {
        claim.result: claim.printed.value
        for claim in passage.claims
        if claim.measure.scale == "ratio" and claim.part == "estimate"
    }
    for claim in passage.claims:
        if claim.part == "p_value" and (ratio := ratios.get(claim.result)):
            yield claim, ratio


class PaperNumbers:
    """The numbers of one paper. `results` are those of its abstract that the body should repeat."""

    def __init__(self, passages: Sequence[Passage], body: PaperBody) -> None:
        self.body = body
        self._claims = {_end_of(claim.place): claim for own in passages for claim in own.claims}
        self.claim_of = cache(self._claim_of)
        self._ratios_tested = dict(pair for own in passages for pair in _ratios_tested(own))
        # One that only the abstract names may be another word for one of these, as TTP is for PFS.
        self._endpoints_of_body = {
            "OS" if claim.curve.endpoint == ANY_SURVIVAL else claim.curve.endpoint
            for passage in passages
            if not is_of_abstract(passage)
            for claim in passage.claims
        } - {None}
        paragraphs = [
            list(numbers_of_paragraph(passage.source, -1))
            for passage in passages
            if is_of_abstract(passage) and isinstance(passage.source, Paragraph)
        ]
        self.in_abstract = [number for numbers in paragraphs for number in numbers]
        self.results = [result for numbers in paragraphs for result in self._results(numbers)]

    def equal_to(self, number: SeenNumber) -> list[SeenNumber]:
        equal = (seen for seen in self.body.numbers if may_be_the_same(number, seen))
        return [seen for seen in equal if not fits_too_much(number, seen)]

    def ratio_tested_by(self, claim: Claim) -> Fraction | None:
        """Return the ratio that goes with a p-value."""
        return self._ratios_tested.get(claim)

    def are_of_other_endpoints(self, first: Claim, second: Claim) -> bool:
        return len({first.curve.endpoint, second.curve.endpoint} & self._endpoints_of_body) > 1

    def _claim_of(self, number: SeenNumber) -> Claim | None:
        start, _ = number.place.span or (0, 0)
        texts = number.numeral.text, number.numeral.text.rstrip("% ")
        ends = (_end_of(number.place.at(start, start + len(text))) for text in texts)
        return next(filter(None, map(self._claims.get, ends)), None)

    def _results(self, numbers: Sequence[SeenNumber]) -> list[AbstractResult]:
        """Leave out "<0.001", which is like many others, and events, which are of many kinds."""
        by_result: dict[Hashable, dict[Part, tuple[Claim, SeenNumber]]] = defaultdict(dict)
        for number in numbers:
            claim = self.claim_of(number)
            if claim and number.unit and claim.guess != PLANNED and claim.measure is not EVENTS:
                name = claim.result if claim.part in _OF_INTERVAL else claim
                by_result[name][claim.part] = claim, number
        results = []
        for parts in by_result.values():
            if len(parts) == len(_OF_INTERVAL):
                claims, seen = zip(*(parts[part] for part in _OF_INTERVAL), strict=True)
                results.append(AbstractResult(claims, seen))
            else:
                results += [AbstractResult((claim,), (seen,)) for claim, seen in parts.values()]
        return results

"""Decide which curve each result of a sentence is about, and how far that is certain.

It is certain only where every word of the sentence is understood, nothing before it has turned to
a subgroup or another analysis, and the paper is giving its own results. Any other result is
checked with the rest of its sentence, or alone.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kmcheck.model import quantities
from kmcheck.model.claims import ANY_SURVIVAL, POSITIONS, Contrast, Curve
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.narrowing import HeadingInForce, ParagraphFocus
from kmcheck.reading.printed.prose.results.sentence import Sentence
from kmcheck.reading.printed.prose.results.sentence_result import (
    SentenceResult,
    endpoint_named_by,
)
from kmcheck.reading.printed.prose.stated_methods import stated_direction


@dataclass(frozen=True)
class AttributedResult:
    """A result with the curve that it is about, and the arm that it is against, if that is said."""

    result: SentenceResult
    sentence: Sentence
    curve: Curve
    reference: str | None = None

    @property
    def about(self) -> Curve | Contrast:
        return Contrast(self.curve, self.reference) if self.result.is_contrast else self.curve


class CurveFinder:
    """Follows one document through its headings and paragraphs. It is made from all sentences."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        # A bare "survival" is overall survival in a paper that has no other endpoint.
        self._survival = "OS" if _endpoints(sentences) <= {"OS", ANY_SURVIVAL} else ANY_SURVIVAL
        self._main_arms = _main_arms(sentences)
        self._spellings: dict[str, str] = {}  # The first of each arm.
        for sentence in sentences:
            for label in sentence.labels:
                self._spellings.setdefault(label.key, label.text)
        self._heading = HeadingInForce()

    def attribute(
        self, paragraph: Paragraph, sentences: Sequence[Sentence]
    ) -> list[AttributedResult]:
        """Give each result of the next paragraph its curve."""
        if paragraph.role == "heading":
            self._heading = self._heading.after_heading(sentences)
        results = [result for sentence in sentences for result in sentence.results]
        rates = sum(result.measure.scale == "probability" for result in results)
        focus = ParagraphFocus(self._heading.part, rates)
        found = list(self._attributed(paragraph, sentences, focus))
        found = self._with_scopes(found, paragraph)
        self._heading.in_subgroups |= focus.narrowed and focus.has_results
        for index in _repeated(found):
            found[index] = replace(
                found[index],
                curve=self._alone(found[index].result, found[index].sentence, paragraph),
            )
        return [self._with_direction(attributed, paragraph) for attributed in found]

    def _attributed(
        self, paragraph: Paragraph, sentences: Sequence[Sentence], focus: ParagraphFocus
    ) -> Iterator[AttributedResult]:
        in_paragraph = {self._name(endpoint) for endpoint in _endpoints(sentences)}
        for sentence in sentences:
            focus.begin(sentence)
            endpoints = {
                self._name(endpoint) for endpoint in _endpoints([sentence])
            } or in_paragraph
            for result in sentence.results:
                lacks_endpoint = len(endpoints) > 1 and not (result.endpoint or result.is_of_study)
                if lacks_endpoint or self._must_stand_alone(result, sentence, focus):
                    curve = self._alone(result, sentence, paragraph)
                else:
                    curve = self._curve(result, next(iter(endpoints), None))
                    if not _holds_beyond_its_sentence(result, sentence, focus):
                        curve = replace(curve, unsure=paragraph.place.at(*sentence.span))
                yield AttributedResult(result, sentence, curve)
            focus.end(sentence)

    def _name(self, endpoint: str | None) -> str | None:
        return self._survival if endpoint == ANY_SURVIVAL else endpoint

    def _curve(self, result: SentenceResult, nearest_endpoint: str | None) -> Curve:
        endpoint = None if result.is_of_study else self._name(result.endpoint) or nearest_endpoint
        if result.is_contrast:
            return Curve(endpoint)
        if result.arm:
            return Curve(endpoint, self._spellings[result.arm.key])
        return Curve(endpoint, None if result.position is None else POSITIONS[result.position])

    def _alone(self, result: SentenceResult, sentence: Sentence, paragraph: Paragraph) -> Curve:
        """Return a curve that no other result shares, with the labels that stand beside it."""
        arm = result.arm.text if result.arm and not result.is_contrast else None
        place = paragraph.place.at(result.token.start, result.token.end)
        endpoint = result.endpoint
        if endpoint is None and result.measure is quantities.HAZARD_RATIO:
            endpoint = _only_outcome(sentence)
        return Curve(self._name(endpoint), arm, unsure=place)

    def _with_direction(self, found: AttributedResult, paragraph: Paragraph) -> AttributedResult:
        """Bind a ratio to the order of "for drug versus placebo"."""
        direction = stated_direction(found.result, found.sentence, paragraph.text)
        if direction is None:
            return found
        arm, reference = (self._spellings.get(label.key, label.text) for label in direction)
        return replace(found, curve=replace(found.curve, arm=arm), reference=reference)

    def _must_stand_alone(
        self, result: SentenceResult, sentence: Sentence, focus: ParagraphFocus
    ) -> bool:
        if result.doubtful or sentence.unknown == "anywhere":
            return True
        # A rate without a time may be at the time of another.
        if result.lacks_its_time and (focus.rates > 1 or result.measure.scale != "probability"):
            return True
        if result.is_contrast:
            named = {label.key for label in sentence.labels}
            is_of_main_arms = named in (set(), self._main_arms) and len(self._main_arms) <= 2
            return not is_of_main_arms or result.position is not None
        if result.measure in (quantities.EVENTS, quantities.CENSORED) and focus.on_safety:
            return True
        if result.arm or result.position is not None:
            return (result.position or 0) >= len(POSITIONS)
        # A lone estimate is of everyone only while no arm has been spoken of.
        return focus.has_named_arms and not (result.is_of_study or "whole" in sentence.kinds)

    def _with_scopes(
        self, found: Sequence[AttributedResult], paragraph: Paragraph
    ) -> list[AttributedResult]:
        """Keep to the paragraph each arm whose labels may mean another curve elsewhere."""
        local_arms = {
            attributed.curve.arm
            for attributed in found
            if not attributed.curve.unsure and not self._holds_throughout(attributed.result)
        }
        return [
            replace(attributed, curve=replace(attributed.curve, scope=paragraph.place))
            if attributed.curve.arm in local_arms and not attributed.curve.unsure
            else attributed
            for attributed in found
        ]

    def _holds_throughout(self, result: SentenceResult) -> bool:
        """Whether a result's labels mean the same curve in the whole document."""
        is_named = result.is_of_study or self._name(result.endpoint) not in (None, ANY_SURVIVAL)
        if self._heading.in_subgroups or result.lacks_its_time or not is_named:
            return False
        if result.is_contrast:
            return True
        # Without headings this is no paper, and each paragraph may describe a curve of its own.
        return result.arm.key in self._main_arms if result.arm else self._heading.part is not None


def _holds_beyond_its_sentence(
    result: SentenceResult, sentence: Sentence, focus: ParagraphFocus
) -> bool:
    if focus.narrowed or sentence.unknown != "nowhere" or focus.part == "background":
        return False
    if focus.part == "methods":  # A median there is one that was assumed.
        return result.is_of_study
    if result.measure in (quantities.HAZARD_RATIO, quantities.TEST):
        return True
    if result.is_contrast:  # A difference stays with the estimates that it is the difference of.
        return bool(sentence.labels)
    return result.position is None or result.arm is not None


def _endpoints(sentences: Sequence[Sentence]) -> set[str]:
    endpoints: set[str] = set()
    for sentence in sentences:
        endpoints.update(result.endpoint for result in sentence.results if result.endpoint)
        endpoints.update(token.name for token in sentence.tokens if token.kind == "endpoint")
    return endpoints


def _only_outcome(sentence: Sentence) -> str | None:
    """Return OS for "Fewer patients died (HR 0.74)", which has one ratio and names one outcome."""
    named = {endpoint_named_by(token) for token in sentence.tokens} - {None}
    ratios = [result for result in sentence.results if result.ratio]
    return named.pop() if len(named) == len(ratios) == 1 else None


def _main_arms(sentences: Sequence[Sentence]) -> set[str]:
    """Return those of the first sentence that gives estimates for several, or compares several."""
    for sentence in sentences:
        arms = {
            result.arm.key for result in sentence.results if result.arm and not result.is_contrast
        }
        if not arms and any(result.is_contrast for result in sentence.results):
            arms = {label.key for label in sentence.labels}
        if len(arms) > 1 and sentence.unknown == "nowhere":
            return arms
    return set()


def _repeated(found: Sequence[AttributedResult]) -> set[int]:
    """Return the indices of second mentions, and of all that is said of a curve with two medians.

    A paragraph that gives one curve two values for one thing describes more curves than it names.
    """
    mentions = defaultdict(list)
    for index, attributed in enumerate(found):
        mentions[attributed.about, attributed.result.measure, attributed.result.key].append(index)
    mixed = {
        about
        for (about, _, _), indices in mentions.items()
        if len({_value(found[index].result) for index in indices}) > 1
    }
    later = {index for indices in mentions.values() for index in indices[1:]}
    return later | {index for index, attributed in enumerate(found) if attributed.about in mixed}


def _value(result: SentenceResult) -> float | str | None:
    return result.token.text if result.measure is quantities.TEST else result.estimate.number.size

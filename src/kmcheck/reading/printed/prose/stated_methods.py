"""Find what a text states of how its numbers were made, and of which way round a ratio is."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import get_args

from kmcheck.model import quantities
from kmcheck.model.claims import Stated, Test
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.phrases.contents import (
    ONE_SIDED,
    ArmLabel,
    labels_of,
    words_about,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.sentence import Sentence
from kmcheck.reading.printed.prose.results.sentence_result import SentenceResult
from kmcheck.reading.printed.prose.results.topic import RATIOS

_TEST_OF_TERM: dict[str, Test] = {
    **{name: name for name in get_args(Test)},
    "wilcoxon": "gehan",
    "likelihood": "likelihood-ratio",
}
_OF_A_CURVE_WITH_LIMITS = (quantities.SURVIVAL, quantities.FAILURE, quantities.QUANTILE)
# These may stand between a ratio and the "for drug versus placebo" that trails it.
_WITHIN_A_RESULT = ("open", "close", "comma", "semicolon", "interval", "p_value")


def stated_for_paragraph(paragraph: Paragraph, sentences: Sequence[Sentence]) -> Stated:
    """Return where a paragraph stands, and its transform and rule for ties if it names just one.

    "Limits use the log-log transform" holds for the sentences around it too.
    """
    transforms, ties = set[str](), set[str]()
    for sentence in sentences:
        words = [word for token in sentence.tokens for word in token.within()]
        # In "log-transformed PSA (HR 1.2, 95% CI", it is not the limits that are transformed.
        if any(word.kind == "confidence" for word in words) and sentence.kinds.isdisjoint(RATIOS):
            transforms.update(word.name for word in words if word.kind == "transform")
        # Without the word "ties", Breslow may be Breslow's test or the thickness of a melanoma.
        if any(word.kind == "ties" for word in words):
            ties.update(word.name for word in words if word.kind == "tie_rule")
    stated = Stated(ci=_only(transforms), ties=_only(ties), rows="landmarks")
    if paragraph.section == "abstract":
        return replace(stated, section="abstract")
    # A figure's caption gives results wherever the journal has put it.
    is_among_results = paragraph.section in (None, "results") or paragraph.role == "caption"
    return stated if is_among_results else replace(stated, section="background")


def stated_for_result(result: SentenceResult, sentence: Sentence, around: Stated) -> Stated:
    """Add what a sentence says of one result to what its paragraph says."""
    meaning = result.interval_meaning
    has_bare_interval = result.estimate.interval is not None and meaning is None
    stated = replace(
        around,
        ci=around.ci if result.measure in _OF_A_CURVE_WITH_LIMITS else None,
        ties=around.ties if result.is_contrast else None,
        level=meaning.level if meaning else None,
        limits=meaning.method if meaning else None,
        bare_interval=has_bare_interval and result.measure.scale == "time",
        adjusted="adjusted" in sentence.kinds,
    )
    if not result.is_contrast:
        return stated
    words = _words_about_test(result, sentence)
    tests = (_TEST_OF_TERM.get(word.name) for word in words if word.kind == "test")
    return replace(
        stated,
        test=next(filter(None, tests), None),
        one_sided=next((word.name in ONE_SIDED for word in words if word.kind == "sided"), None),
        stratified=_is_stratified(sentence.tokens),
        strata=_strata(sentence),
    )


def stated_for_test(result: SentenceResult, stated: Stated) -> Stated:
    """In "HR 0.7; stratified log-rank p = 0.02", only the test is said to be stratified."""
    stratified = _is_stratified(words_about(result.estimate.test)) if result.estimate.test else None
    return stated if stratified is None else replace(stated, stratified=stratified)


def stated_direction(
    result: SentenceResult, sentence: Sentence, text: str
) -> tuple[ArmLabel, ArmLabel] | None:
    """Return a hazard ratio's arm and its reference, if the sentence says "A versus B" of it.

    The words must stand between "hazard ratio" and the number, or straight after the number's
    interval. The order in which a sentence gives two medians says nothing of its ratio.
    """
    if result.measure is not quantities.HAZARD_RATIO or result.ratio is None:
        return None
    start = result.estimate.token.start
    own_words = [token for token in sentence.tokens if result.ratio.start < token.start < start]
    if result.ratio.start < sentence.span[0] or any(
        token.kind == "estimate" for token in own_words
    ):
        own_words = []
    after = (token for token in sentence.tokens if token.start > start)
    trailing = next((token for token in after if token.kind not in _WITHIN_A_RESULT), None)
    if trailing and "preposition" in trailing.parts and not _opens_next_item(trailing, sentence):
        own_words.append(trailing)
    pairs = [labels_of(token, text) for token in own_words if _says_versus(token)]
    if len(pairs) != 1 or len(pairs[0]) != 2 or result.position is not None:
        return None
    return pairs[0][0], pairs[0][1]


def _says_versus(token: Token) -> bool:
    return token.kind == "labels" and any(word.kind == "versus" for word in token.parts["arms"])


def _opens_next_item(labels: Token, sentence: Sentence) -> bool:
    """In "for A versus C, 0.7; for B versus C, 0.9", the second pair is not that of 0.7."""
    before = [token.kind for token in sentence.tokens if token.start < labels.start]
    return before[-1] in ("comma", "semicolon")


def _words_about_test(result: SentenceResult, sentence: Sentence) -> list[Token]:
    """Return the words beside the p-value, and those of its sentence if it is the only one there.

    So the test of "By a one-sided log-rank test, OS was longer (p = 0.02)" is known.
    """
    if result.estimate.test is None:
        return []
    is_only_one = sum(token.kind == "p_value" for token in sentence.tokens) == 1
    return [*words_about(result.estimate.test), *(sentence.tokens if is_only_one else ())]


def _strata(sentence: Sentence) -> tuple[str, ...]:
    """Return the names in "stratified by ECOG status and region"."""
    words = next(
        (token.parts["strata"] for token in sentence.tokens if "strata" in token.parts), ()
    )
    names = groupby(words, key=lambda word: word.kind not in ("comma", "and"))
    return tuple(" ".join(word.text for word in name) for is_name, name in names if is_name)


def _is_stratified(words: Sequence[Token]) -> bool | None:
    said = _only({word.name for word in words if word.kind == "stratified"})
    return None if said is None else said == "stratified"


def _only(names: set[str]) -> str | None:
    return next(iter(names)) if len(names) == 1 else None

"""A document's paragraphs, as passages in which each number is a claim, a label or unread."""

from collections.abc import Iterator, Sequence

from kmcheck.model import quantities as measures
from kmcheck.model.claims import Claim
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Passage, Reading, Unread
from kmcheck.reading.printed.prose.claims import claims_of
from kmcheck.reading.printed.prose.phrases import grammar, rules, tokens
from kmcheck.reading.printed.prose.phrases.contents import NUMBERS
from kmcheck.reading.printed.prose.phrases.glossary import Glossary
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.choose_measure import Habits
from kmcheck.reading.printed.prose.results.sentence import Sentence, read_sentence
from kmcheck.reading.printed.prose.which_curve import Curves, Placed

_COUNTS = (measures.SUBJECTS, measures.EVENTS, measures.CENSORED)
_RESULTS = ("figure", "count", "tally", "interval", "p_value", "size", "span")
ALONE = "where it was not certain which curve a number belongs to, it was checked alone"


def read_paragraphs(paragraphs: Sequence[Paragraph]) -> Reading:
    """Give all of one document's, in order: abbreviations, arms and their sizes carry over."""
    paragraphs = [paragraph for paragraph in paragraphs if paragraph.role != "reference"]
    parsed = list(_parsed(paragraphs))
    curves = Curves([sentence for sentences in parsed for sentence in sentences])
    passages, elsewhere = list[Passage](), list[Unread]()
    for paragraph, sentences in zip(paragraphs, parsed, strict=True):
        placed = _telling(curves.place(paragraph, sentences))
        if placed:
            passages.append(_passage(paragraph, placed))
        read = {id(one.sentence) for one in placed}
        others = [sentence for sentence in sentences if id(sentence) not in read]
        elsewhere += _elsewhere(paragraph, others)
    if all(claim.measure is measures.SUBJECTS for one in passages for claim in one.claims):
        everything = zip(paragraphs, parsed, strict=True)
        return Reading((), tuple(one for pair in everything for one in _elsewhere(*pair)))
    return Reading(tuple(passages), tuple(elsewhere))


def _parsed(paragraphs: Sequence[Paragraph]) -> Iterator[list[Sentence]]:
    glossary, arms = Glossary(), set[str]()
    for paragraph in paragraphs:
        sentences, habits = [], Habits()
        for words in tokens.sentences(paragraph):
            phrases = rules.apply(grammar.RULES, glossary.classify(words), paragraph.text)
            sentences.append(read_sentence(phrases, paragraph.text, arms, habits))
            arms.update(one.arm.key for one in sentences[-1].statements if one.arm)
        yield sentences


def _telling(placed: Sequence[Placed]) -> list[Placed]:
    """Without the counts that have nothing to be held against, which may be of anything."""
    with_results = {id(one.sentence) for one in placed if one.statement.measure not in _COUNTS}
    return [
        one
        for one in placed
        if id(one.sentence) in with_results
        or not one.curve.unsure
        or (one.statement.endpoint and one.statement.figure.total and one.statement.figure.share)
    ]


def _passage(paragraph: Paragraph, placed: Sequence[Placed]) -> Passage:
    found = (claim for one in placed for claim in claims_of(one, paragraph))
    claims = sorted(found, key=lambda claim: claim.place.span or ())
    sentences = {id(one.sentence): one.sentence for one in placed}.values()
    unread = _unread(paragraph, [token for one in sentences for token in one.tokens], claims)
    notes = (ALONE,) if len(placed) > 1 and any(one.curve.unsure for one in placed) else ()
    unread_spans = sorted(number.place.span or (0, 0) for number in unread)
    edges = [0, *(edge for span in unread_spans for edge in span), len(paragraph.text)]
    labels = tuple(paragraph.place.at(*span) for span in zip(edges[::2], edges[1::2], strict=True))
    return Passage(f"text at {paragraph.place}", paragraph, tuple(claims), labels, notes=notes)


def _unread(
    paragraph: Paragraph, phrases: Sequence[Token], claims: Sequence[Claim]
) -> Iterator[Unread]:
    taken = {claim.place.span[1] for claim in claims if claim.place.span}
    for phrase in phrases:
        for number in _numbers(phrase):
            if number.end not in taken:
                yield Unread(number.text, paragraph.place_of(number.start, number.end))


def _numbers(phrase: Token) -> Iterator[Token]:
    """Those of a result. Times, levels and doses only label results."""
    for part in phrase.parts.values() if phrase.kind in (*_RESULTS, "labels") else ():
        for token in part:
            yield from [token] if token.kind in NUMBERS else _numbers(token)


def _elsewhere(paragraph: Paragraph, sentences: Sequence[Sentence]) -> Iterator[Unread]:
    for sentence in sentences:
        if sentence.kinds.intersection(_RESULTS):
            start, end = sentence.tokens[0].start, sentence.tokens[-1].end
            yield Unread(paragraph.text[start:end], paragraph.place_of(start, end))

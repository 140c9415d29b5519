"""Say which numbers of a sentence are mere labels, and why the others might not have been read.

`Passage.unread` finds by subtraction what no claim and no label took. Nothing here can hide a
number but by calling it a label.
"""

from collections.abc import Iterator

from kmcheck.reading.printed.prose.phrases.contents import p_value_of, times_of
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.sentence import Sentence
from kmcheck.reading.printed.prose.results.topic import ENDPOINTS

# Why a number of each kind of phrase was left, if it was.
_WHY_LEFT = {
    "estimate": "its sentence does not show it to be a survival result",
    "count": "it is not certain what it counts",
    "tally": "it is not certain what it counts",
    "size": "it is not certain whose size it is",
    "interval": "it is not certain which estimate these limits belong to",
    "p_value": "it is not certain what was tested",
    "fragment": "it is damaged, or part of a range or interval that could not be read whole",
}
_RESULTS = _WHY_LEFT.keys() - {"size", "count"}


def has_numbers(sentence: Sentence) -> bool:
    """Whether it has any number that may be a result or a count."""
    return any(phrase.kind in _WHY_LEFT and phrase.has_digits for phrase in sentence.tokens)


def speaks_of_survival(sentence: Sentence) -> bool:
    """Whether it has a result beside a word of survival, as "OS did not differ (p = 0.4)" has."""
    names_survival = not sentence.kinds.isdisjoint((*ENDPOINTS, "hazard_ratio", "restricted_mean"))
    results = (phrase for phrase in sentence.tokens if phrase.kind in _RESULTS)
    return names_survival and any(phrase.has_digits for phrase in results)


def label_phrases(sentence: Sentence) -> Iterator[Token]:
    """Yield the phrases whose numbers only label results: times, levels, doses and citations."""
    for phrase in sentence.tokens:
        for token in phrase.within():
            is_landmark = token.kind == "time" and _is_a_landmark(token, sentence)
            if (token.only_labels or is_landmark) and token.has_digits:
                yield token


def reasons_for_leaving(sentence: Sentence) -> Iterator[tuple[Token, str]]:
    """Yield each phrase with the reason that applies if its numbers were not taken."""
    for phrase in sentence.tokens:
        if phrase.kind == "p_value" and phrase.part("value") and not p_value_of(phrase):
            yield phrase, "the sign before it is not legible"
        elif phrase.kind in _WHY_LEFT:
            yield phrase, _WHY_LEFT[phrase.kind]


def _is_a_landmark(phrase: Token, sentence: Sentence) -> bool:
    """So is "at 2 years", while "longer by 2 months" and "a 14.2-month survival" give results."""
    times = times_of(phrase)
    if any(result.key.time in times for result in sentence.results):
        return True
    return phrase.members[0].kind != "by" and all(time.value.denominator == 1 for time in times)

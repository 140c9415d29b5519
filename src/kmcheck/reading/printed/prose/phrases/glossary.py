"""Give each word its kind, from the vocabulary and from the abbreviations that a paper defines."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from kmcheck.reading.printed.prose.phrases.contents import TextNumber
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.vocabulary import Lexicon, Term, Word
from kmcheck.reading.shared.numerals import read_numeral

# The kind of token that each section of the vocabulary gives. Where it is None, each term of the
# section is a kind of its own. A phrase that stands in several sections belongs to the first.
_KIND_OF_SECTION = {
    "sentence_measures": None,
    "sentence_events": "events",
    "sentence_failures": "failure",
    "sentence_words": None,
    "sentence_numbers": "spelt",
    "paper_parts": "part",
    "endpoints": "endpoint",
    "units": "unit",
    "sentence_units": "unit",
    "tests": "test",
    "transforms": "transform",
    "ties": "tie_rule",
    "other_measures": "other",
    "parts": "word",
    "qualifiers": "word",
}
# The terms whose kind is not that of their section.
_KIND_OF_TERM = {
    Term("parts", "limits"): "confidence",
    Term("parts", "error"): "error",
    Term("parts", "percent"): "percent",
    Term("parts", "p_value"): "p",
    Term("parts", "chi2"): "chi",
    Term("parts", "df"): "degrees",
    Term("parts", "deviation"): "other_statistic",
    Term("tests", "other"): "aside",
    Term("qualifiers", "adjusted"): "adjusted",
    Term("qualifiers", "unadjusted"): "filler",
    Term("qualifiers", "stratified"): "stratified",
    Term("qualifiers", "unstratified"): "stratified",
    Term("qualifiers", "one_sided"): "sided",
    Term("qualifiers", "two_sided"): "sided",
    Term("qualifiers", "cox"): "filler",
}
# Abbreviations that are known by their form.
_KIND_BY_FORM = {
    # aHR, csHR and HRadj, but not HRQoL.
    "hazard_ratio": re.compile(r"(?:a|adj|c|cs|s|sd|u|m|w|A|S)HRs?|HR(?!QoL)[A-Za-z][a-z]{2,}"),
    "other_ratio": re.compile(r"(?:a|adj|c|A)(?:OR|RR)s?"),  # aOR
    "endpoint": re.compile(r"[A-Za-z]{0,4}FS[0-9]?|[A-Z]{1,3}[CD]SS"),  # bPFS, PFS2 and BCSS
    "chi": re.compile(r"χ2?|X2|[Cc]hi2"),
}
_MEDIAN_OF_ENDPOINT = re.compile(r"m(?:OS|[A-Z]FS|TTP|Do?O?R)|M(?:OS|PFS)")  # mOS
# In capitals, a short word of these kinds is a name, as in "arm A" and "the IS group".
_SMALL_WORDS = {
    "the",
    "is",
    "at",
    "in",
    "to",
    "by",
    "of",
    "given",
    "filler",
    "vague",
    "test",
    "unit",
}
_LONGEST_SMALL_WORD = 3
_DEFINABLE = {"word", "endpoint", "hazard_ratio", "other_ratio", "other", "confidence", "undefined"}
_PUNCTUATION = {"comma", "colon", "equals", "open", "close", "is"}
_LONGEST_DEFINITION = 8  # In words.
_LARGEST_LABELLED_RATIO = 10  # "HR 72.5" is a heart rate.


class _Definition(NamedTuple):
    """What an abbreviation stands for: the kind and the name of the token that it becomes."""

    kind: str
    name: str


class Glossary:
    """The words of one document. An abbreviation holds from its definition on."""

    def __init__(self) -> None:
        self._abbreviations: dict[str, _Definition] = {}

    def classify(self, sentence: Sequence[Token]) -> list[Token]:
        """Join the words of each term, give it its kind, and drop definitions such as "(PFS)"."""
        terms = list(_terms(sentence))
        classified: list[Token] = []
        index = 0
        while index < len(terms):
            token = terms[index]
            definition = _definition(classified[-_LONGEST_DEFINITION:], terms[index : index + 3])
            if definition:
                self._abbreviations[terms[index + 1].text] = definition
                if definition.kind == "endpoint":
                    classified[-1] = _as_defined(classified[-1], definition)
                index += 3
                continue
            if token.text in self._abbreviations and not _labels_a_ratio(terms[index : index + 4]):
                token = _as_defined(token, self._abbreviations[token.text])
            classified.append(token)
            index += 1
        return classified


def _as_defined(token: Token, definition: _Definition) -> Token:
    return token._replace(kind=definition.kind, name=definition.name)


def _definition(before: Sequence[Token], bracket: Sequence[Token]) -> _Definition | None:
    """Return what a bracket such as "(PFS)" defines, if it abbreviates the words before it."""
    if len(bracket) < 3 or bracket[0].kind != "open" or bracket[2].kind != "close":
        return None
    short = bracket[1]
    if not before or short.kind not in _DEFINABLE:
        return None
    if short.kind == before[-1].kind != "word" and short.name == before[-1].name:
        return _Definition(short.kind, short.name)  # "Hazard ratio (HR)": both are known.
    if short.text.islower() or not (long := _long_form(short.text, before)):
        return None
    return _meaning_of_long_form(short, long)


def _long_form(short: str, before: Sequence[Token]) -> Sequence[Token]:
    """Return the fewest words that start as `short` does and hold its letters in order."""
    letters = [letter for letter in short.removesuffix("s").lower() if letter.isalpha()]
    if len(letters) < 2:
        return ()
    for size in range(1, min(len(before), len(letters) + 2) + 1):
        words = before[-size:]
        if words[0].kind in _PUNCTUATION:
            break
        spelt = iter("".join(word.text for word in words).lower())
        if next(spelt) == letters[0] and all(letter in spelt for letter in letters[1:]):
            return words
    return ()


def _meaning_of_long_form(short: Token, long: Sequence[Token]) -> _Definition:
    last = long[-1]
    if len(long) == 1 and last.kind == "endpoint" and short.text[0].upper() == last.name[0]:
        # DDFS may abbreviate "disease-free survival" letter by letter, and yet be another endpoint.
        is_same_endpoint = len(short.text) == len(last.name)
        return _Definition("endpoint", last.name if is_same_endpoint else short.text)
    if last.kind in ("endpoint", "survival") or long[0].kind == "time_to":
        return _Definition("endpoint", short.name if short.kind == "endpoint" else short.text)
    if last.kind in ("hazard_ratio", "other_ratio", "confidence", "restricted_mean", "undefined"):
        return _Definition(last.kind, last.name)
    for word in long:
        if word.kind in ("other", "failure"):  # "Objective response rate (ORR)".
            return _Definition(word.kind, word.name if word.kind == "other" else "other")
    return _Definition("word", " ".join(word.text for word in long if word.kind != "plus"))


def _labels_a_ratio(tokens: Sequence[Token]) -> bool:
    """In "HR 0.72", HR is the hazard ratio even in a paper that defines it as hormone receptor."""
    if tokens[0].kind not in ("hazard_ratio", "other_ratio"):
        return False
    value = next((token for token in tokens[1:] if token.kind not in {*_PUNCTUATION, "of"}), None)
    if value is None or value.kind != "decimal":
        return False
    return (TextNumber(value).size or 0) < _LARGEST_LABELLED_RATIO


@cache
def _lexicon() -> Lexicon:
    return Lexicon(*_KIND_OF_SECTION)


def _terms(sentence: Sequence[Token]) -> Iterator[Token]:
    """Yield the sentence with each term of the vocabulary as one token of its kind."""
    words = [Word(_singular(token.name), token.start, token.end) for token in sentence]
    lexicon, index = _lexicon(), 0
    while index < len(sentence):
        token, size = sentence[index], 1
        if token.kind != "word":
            yield token
        elif _MEDIAN_OF_ENDPOINT.fullmatch(token.text):
            yield token._replace(kind="median", name="median")
            yield token._replace(kind="endpoint", name=token.text[1:].upper())
        elif token.text == "MST":  # Median survival time.
            yield token._replace(kind="median", name="median")
            yield token._replace(kind="survival", name="survival")
        elif found := lexicon.match(words, index):
            term, size = found
            yield _known_term(term, sentence[index : index + size], opens_sentence=index == 0)
        else:
            yield _unknown_word(token)
        index += size


def _singular(word: str) -> str:
    return "survival" if word == "survivals" else word


def _known_term(term: Term, words: Sequence[Token], *, opens_sentence: bool) -> Token:
    text = " ".join(word.text for word in words)
    kind = _KIND_OF_TERM.get(term) or _KIND_OF_SECTION[term.section] or term.name
    is_in_capitals = text.isupper() and len(text) <= _LONGEST_SMALL_WORD and text != "KM"
    if kind in _SMALL_WORDS and is_in_capitals and not opens_sentence:
        kind = "word"
    name = text if kind == "word" else term.name
    numeral = read_numeral(name) if kind == "spelt" else None
    return Token(kind, text, words[0].start, words[-1].end, name, numeral=numeral, only_labels=True)


def _unknown_word(word: Token) -> Token:
    for kind, form in _KIND_BY_FORM.items():
        if form.fullmatch(word.text):
            return word._replace(kind=kind, name=word.name if kind == "endpoint" else kind)
    return word

"""The kind of each word: from the vocabulary, and from what the document has defined so far."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.vocabulary import Lexicon, Term, Word

# The kind of token that a section gives. Where it is None, each term is a kind of its own.
_SECTIONS = {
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
    "undefined": "undefined",
    "other_measures": "other",
    "parts": "word",
    "qualifiers": "word",
}
_EXCEPTIONS = {
    Term("parts", "limits"): "confidence",
    Term("parts", "error"): "error",
    Term("parts", "percent"): "percent",
    Term("parts", "p_value"): "p",
    Term("parts", "chi2"): "other_statistic",
    Term("parts", "deviation"): "other_statistic",
    Term("tests", "other"): "aside",
    Term("undefined", "not_significant"): "filler",
    Term("undefined", "reference"): "word",
    Term("qualifiers", "adjusted"): "adjusted",
    Term("qualifiers", "unadjusted"): "filler",
    Term("qualifiers", "stratified"): "stratified",
    Term("qualifiers", "unstratified"): "stratified",
    Term("qualifiers", "one_sided"): "sided",
    Term("qualifiers", "two_sided"): "sided",
    Term("qualifiers", "cox"): "filler",
}
# In capitals these are names, as in arm A or the IS group.
_SMALL_WORDS = {"the", "is", "at", "in", "to", "by", "of", "given", "filler", "vague"}
_SMALL_WORDS |= {"test", "unit"}
_PATTERNS = {
    "hazard_ratio": re.compile(r"(?:a|adj|c|cs|s|sd|u|m|w|A|S)HRs?|HR(?!QoL)[A-Za-z][a-z]{2,}"),
    "other_ratio": re.compile(r"(?:a|adj|c|A)(?:OR|RR)s?"),
    "endpoint": re.compile(r"[A-Za-z]{0,4}FS[0-9]?|[A-Z]{1,3}[CD]SS"),
}
_MEDIAN_OF = re.compile(r"m(?:OS|[A-Z]FS|TTP|Do?O?R)|M(?:OS|PFS)")
_PLURALS = {"survivals": "survival"}
_DEFINABLE = {"word", "endpoint", "hazard_ratio", "other_ratio", "other", "confidence", "undefined"}
_SIGNS = {"comma", "colon", "equals", "open", "close", "is", "of"}


@cache
def _lexicon() -> Lexicon:
    return Lexicon(*_SECTIONS)


class Glossary:
    """One for each document, since an abbreviation holds from its definition on."""

    def __init__(self) -> None:
        self._defined: dict[str, tuple[str, str]] = {}

    def classify(self, sentence: Sequence[Token]) -> list[Token]:
        """Join the words of each phrase, give it its kind, and drop definitions such as (PFS)."""
        phrases, found, index = list(_phrases(sentence)), list[Token](), 0
        while index < len(phrases):
            if self._learn(found[-8:], phrases[index : index + 3]):
                if self._defined[phrases[index + 1].text][0] == "endpoint":
                    found[-1] = self._as_defined(phrases[index + 1], found[-1])
                index += 3
                continue
            token = phrases[index]
            if token.text in self._defined and not _is_ratio(phrases[index : index + 4]):
                token = self._as_defined(token, token)
            found.append(token)
            index += 1
        return found

    def _as_defined(self, short: Token, token: Token) -> Token:
        kind, name = self._defined[short.text]
        return token._replace(kind=kind, name=name)

    def _learn(self, before: Sequence[Token], bracket: Sequence[Token]) -> bool:
        """Whether the bracket abbreviates the words before it."""
        if len(bracket) < 3 or bracket[0].kind != "open" or bracket[2].kind != "close":
            return False
        short = bracket[1]
        if not before or short.kind not in _DEFINABLE:
            return False
        if short.kind == before[-1].kind != "word" and short.name == before[-1].name:
            self._defined[short.text] = short.kind, short.name
            return True
        if short.text.islower() or not (long := _long_form(short.text, before)):
            return False
        self._defined[short.text] = _meaning(short, long)
        return True


def _meaning(short: Token, long: Sequence[Token]) -> tuple[str, str]:
    last = long[-1]
    if len(long) == 1 and last.kind == "endpoint" and short.text[0].upper() == last.name[0]:
        # DDFS may abbreviate "disease-free survival" letter by letter, and yet be another.
        return last.kind, last.name if len(short.text) == len(last.name) else short.text
    if last.kind in ("endpoint", "survival") or long[0].kind == "time_to":
        return "endpoint", short.name if short.kind == "endpoint" else short.text
    if last.kind in ("hazard_ratio", "other_ratio", "confidence", "restricted_mean", "undefined"):
        return last.kind, last.name
    if other := next((one for one in long if one.kind in ("other", "failure")), None):
        return other.kind, other.name if other.kind == "other" else "other"
    return "word", " ".join(one.text for one in long if one.kind != "plus")


def _long_form(short: str, before: Sequence[Token]) -> Sequence[Token]:
    """The fewest words that start as `short` does and hold its letters in order."""
    letters = [letter for letter in short.removesuffix("s").lower() if letter.isalpha()]
    for size in range(1, min(len(before), len(letters) + 2) + 1 if len(letters) > 1 else 0):
        words = before[-size:]
        if words[0].kind in _SIGNS - {"of"}:
            break
        spelt = iter("".join(word.text for word in words).lower())
        if next(spelt) == letters[0] and all(letter in spelt for letter in letters[1:]):
            return words
    return ()


def _is_ratio(tokens: Sequence[Token]) -> bool:
    """A paper on hormone receptors uses HR for the hazard ratio too."""
    value = next((token for token in tokens[1:] if token.kind not in _SIGNS), tokens[0])
    is_small = value.kind == "decimal" and value.name.find(".") < 2
    return tokens[0].kind in ("hazard_ratio", "other_ratio") and is_small


def _phrases(sentence: Sequence[Token]) -> Iterator[Token]:
    words = [Word(_PLURALS.get(one.name, one.name), one.start, one.end) for one in sentence]
    lexicon, index = _lexicon(), 0
    while index < len(sentence):
        token, size = sentence[index], 1
        found = lexicon.match(words, index) if token.kind in ("word", "slash") else None
        if _MEDIAN_OF.fullmatch(token.text):
            yield token._replace(kind="median", name="median")
            yield token._replace(kind="endpoint", name=token.text[1:].upper())
        elif token.text == "MST":
            yield from (token._replace(kind=kind, name=kind) for kind in ("median", "survival"))
        elif found:
            term, size = found
            yield _known(term, sentence[index : index + size], opens=index == 0)
        elif token.kind == "word":
            yield _unknown(token)
        else:
            yield token
        index += size


def _known(term: Term, words: Sequence[Token], *, opens: bool) -> Token:
    text = " ".join(word.text for word in words)
    kind = _EXCEPTIONS.get(term) or _SECTIONS[term.section] or term.name
    if kind in _SMALL_WORDS and text.isupper() and len(text) < 4 and text != "KM" and not opens:
        kind = "word"
    return Token(kind, text, words[0].start, words[-1].end, text if kind == "word" else term.name)


def _unknown(word: Token) -> Token:
    patterns = () if word.text.islower() else _PATTERNS.items()
    kind = next((kind for kind, pattern in patterns if pattern.fullmatch(word.text)), "word")
    return word._replace(kind=kind, name=kind if kind.endswith("ratio") else word.name)

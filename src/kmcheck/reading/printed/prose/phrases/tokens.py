"""A paragraph as sentences of numbers, signs and words, each with its span in the text."""

import re
from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from kmcheck.reading.printed.document import Paragraph


class Token(NamedTuple):
    """A number, a sign, a word, or a phrase that the grammar has made of several."""

    kind: str
    text: str
    start: int
    end: int
    name: str = ""  # A number in plain digits, or the vocabulary's term for a word.
    parts: Mapping[str, tuple["Token", ...]] = MappingProxyType({})

    def part(self, name: str) -> "Token | None":
        found = self.parts.get(name)
        return found[0] if found else None


# One character for one, so that spans still hold.
_PLAIN = str.maketrans("‐‑‒–—―−⁻~∼[]{}·∙•⋅（）＝％，；：＜＞", "----------()()....()=%,;:<>")
_EXPONENT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹−–⁻", "0123456789---", "^() ")
_LETTER = r"[^\W\d_²³¹⁰-⁹]"
_POWER = "-[0-9⁰¹²³⁴-⁹]{1,3}"
_SIGNS = {
    "%": "percent",
    "-": "dash",
    "(": "open",
    ")": "close",
    ",": "comma",
    ";": "semicolon",
    ":": "colon",
    "=": "equals",
    "<": "less",
    "≤": "less",
    "⩽": "less",
    ">": "more",
    "≥": "more",
    "⩾": "more",
    "±": "plusminus",
    "+/-": "plusminus",
    "/": "slash",
    "|": "bar",
    "+": "plus",
    "&": "plus",
    "∞": "word",
}
_TOKEN = re.compile(
    rf"""
    (?P<power>[0-9](?:\.[0-9]+)?\s?[×x*]\s?10(?![0-9])(?:\^?\s?{_POWER}|\^?\({_POWER}\))?)
  | (?P<grouped>[1-9][0-9]{{0,2}}(?:[,\u2009\u202f][0-9]{{3}})+(?![0-9]|\.[0-9]))
  | (?P<decimal>
        (?:[0-9]+|(?<![\w)%.]))\.[0-9]+(?:[eE]-[0-9]{{1,3}})? | [0-9][eE]-[0-9]{{1,3}}
      | (?!(?<=\()[1-9][0-9]*,[0-9]{{1,2}}\))[0-9]+,[0-9]+(?![0-9]|[.,][0-9]))
  | (?P<integer>[0-9]+)
  | (?P<mark>(?<=[0-9%)])[a-c](?!\w))
  | (?P<dotted>(?:[A-Z]\.){{2,}}|(?:[a-z]\.){{2,}}|(?i:vs?|figs?|al|no|approx|resp|suppl|ref)\.)
  | (?P<label>(?:CI|HR|OR|RR|NE|NR|NA|vs|to|day|week|month|year)s?(?=-?[0-9]))
  | (?P<word>
        {_LETTER}(?:{_LETTER}|[0-9](?![0-9]*\.[0-9])|-(?=[0-9]+(?![0-9]|\.[0-9]|%)))*
        (?:\+(?!\w)|-(?=[/,)]))?)
  | (?P<hyphen>(?<=\w)-(?={_LETTER})(?<![0-9]-)(?!N[AER]\b|not\b)|['’]s\b)
  | (?P<panel>(?<=\b[A-Z])\.(?=\ [a-z]+\b))
  | (?P<stop>[.?!](?:[0-9][0-9,-]{{0,20}})?(?=\s|$|[A-Z][a-z]))
  | (?P<sign>\+/-|[{re.escape("".join(sign for sign in _SIGNS if len(sign) == 1))}])
    """,
    re.VERBOSE,
)
LONGEST_NUMBER = 20


def sentences(paragraph: Paragraph) -> Iterator[list[Token]]:
    """Hyphens within words, footnote marks and the dot after a panel's letter are left out."""
    text, sentence = paragraph.text, list[Token]()
    raised = {one.offset: one.text for one in paragraph.raised}
    for found in _TOKEN.finditer(text.translate(_PLAIN)):
        kind, (start, end) = found.lastgroup, found.span()
        if kind == "stop":
            if sentence:
                yield sentence
            sentence = []
        elif kind == "sign":
            sentence.append(Token(_SIGNS[found[0]], text[start:end], start, end))
        elif kind in ("word", "label", "dotted") or end - start > LONGEST_NUMBER:
            sentence.append(Token("word", text[start:end], start, end, found[0].replace(".", "")))
        elif kind not in ("mark", "hyphen", "panel"):
            kind, digits = _number(str(kind), found[0], raised.get(end, ""))
            sentence.append(Token(kind, text[start:end], start, end, digits))
    if sentence:
        yield sentence


def _number(form: str, text: str, raised: str) -> tuple[str, str]:
    """Its kind, and the number as Python would write it."""
    if form == "grouped":
        return "integer", re.sub("[^0-9]", "", text)
    if form != "power":
        return form, text.replace(",", ".")
    digits, exponent = re.split(r"\s?[×x*]\s?10", text, maxsplit=1)
    exponent = (exponent or raised).translate(_EXPONENT).strip()
    if re.fullmatch("-[0-9]{1,3}", exponent):
        return "decimal", f"{digits}e{exponent}"
    return "word", text

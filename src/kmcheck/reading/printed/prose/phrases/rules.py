"""Rules that join tokens into phrases. Each is a regular expression over the kinds of tokens."""

import re
from collections.abc import Callable, Iterable, Sequence

from kmcheck.reading.printed.prose.phrases.tokens import Token

_KIND = re.compile(r"\(\?P<\w+>|([a-z_]+)|\s+")


class _Symbols(dict[str, str]):
    """A character for each kind, so that a sentence is a string."""

    def __missing__(self, kind: str) -> str:
        return self.setdefault(kind, chr(0x100 + len(self)))


_SYMBOLS = _Symbols()


class Rule:
    """Make one token of `kind` from each stretch that fits `pattern`, if `when` holds for it.

    In the pattern, each word is a kind of token, and each named group becomes a part. No pattern
    repeats without a bound, so time is linear in the length of a sentence.
    """

    def __init__(
        self, kind: str, pattern: str, when: Callable[[Token], bool] | None = None, name: str = ""
    ) -> None:
        self.kind, self.when, self.name = kind, when, name
        self.pattern = re.compile(
            _KIND.sub(lambda found: _SYMBOLS[found[1]] if found[1] else found[0].strip(), pattern)
        )

    def phrase(self, found: re.Match[str], tokens: Sequence[Token], text: str) -> Token:
        parts = {
            name: tuple(tokens[found.start(name) : found.end(name)])
            for name, matched in found.groupdict().items()
            if matched
        }
        first, last = tokens[found.start()], tokens[found.end() - 1]
        written = text[first.start : last.end]
        name = parts["name"][0].name if "name" in parts else self.name or written
        return Token(self.kind, written, first.start, last.end, name, parts)


def apply(rules: Iterable[Rule], tokens: list[Token], text: str) -> list[Token]:
    """Each rule in turn, on what those before it have left. `text` is that of the paragraph."""
    symbols = _spelt(tokens)
    for rule in rules:
        if not rule.pattern.search(symbols):
            continue
        joined, done = list[Token](), 0
        for found in rule.pattern.finditer(symbols):
            phrase = rule.phrase(found, tokens, text)
            if not rule.when or rule.when(phrase):
                joined += [*tokens[done : found.start()], phrase]
                done = found.end()
        tokens = joined + tokens[done:]
        symbols = _spelt(tokens)
    return tokens


def _spelt(tokens: Iterable[Token]) -> str:
    return "".join([_SYMBOLS[token.kind] for token in tokens])

"""Lines freed of what pasting adds, and the paragraphs that they make."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from kmcheck.model.place import Place
from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.cells import MARK
from kmcheck.reading.printed.document import Cell, Lines, Paragraph

_PREFIX = re.compile(r"\s*(?:#>|#+(?=\s|$)|>(?=\s*\|)) ?")
_RULE = re.compile(r"[\s|:+=_—–−─━═┼┬┴├┤┌┐└┘¯‾,;\"-]*|\s*(?:```|~~~).*|(?:\s*<[a-z]+>)+\s*")
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_PLAIN = str.maketrans(
    dict.fromkeys("\ufeff\u200b\u00ad\x1a\f")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | {"│": "|", "’": "'", "“": '"', "”": '"'}
    | {chr(wide): chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}
)
_STARTS_ANEW = re.compile(rf"(?:{MARK}|\[[0-9]\]|Table\b|Notes?:|[-•] )")
_SHORT_LINE = 45


@dataclass(frozen=True)
class Text:
    """One line."""

    text: str
    place: Place
    is_title: bool = False  # A heading of Markdown.

    @cached_property
    def is_empty(self) -> bool:
        """Whether it is blank, a ruled line or a code fence."""
        return bool(_RULE.fullmatch(self.text))

    @property
    def is_rule(self) -> bool:
        return self.is_empty and bool(self.text.strip())

    @cached_property
    def stands_alone(self) -> bool:
        return self.is_title or dialects.stands_alone(self.text)

    def cell(self, text: str, row: int, column: int, span: int = 1, indent: float = 0) -> Cell:
        return Cell(text, replace(self.place, column=column + 1), row, column, 1, span, indent)


def cleaned(lines: Lines) -> list[Text]:
    raw = [_COLOUR.sub("", line.text).translate(_PLAIN).rstrip(" ") for line in lines.lines]
    prefixes = [_PREFIX.match(text) for text in raw]
    texts = []
    for index, (text, prefix) in enumerate(zip(raw, prefixes, strict=True)):
        # Pasted output has its prefix on every line, and a heading of Markdown on one.
        is_title = (
            prefix is not None and sum(map(bool, prefixes[max(index - 1, 0) : index + 2])) < 2
        )
        texts.append(
            Text(text[prefix.end() if prefix else 0 :], lines.lines[index].place, is_title)
        )
    is_double_spaced = len(texts) > 6 and not any(one.text for one in texts[1::2])
    return list(_with_calls_joined(texts[::2] if is_double_spaced else texts))


def _with_calls_joined(lines: Sequence[Text]) -> Iterator[Text]:
    held: Text | None = None
    for line in lines:
        if held and line.text.strip() and len(held.text) < dialects.LONGEST_LINE:
            line = replace(held, text=f"{held.text} {line.text.strip()}")
        elif held:
            yield held
        is_open = line.text.count("(") > line.text.count(")") or line.text.strip() == "Call:"
        held = line if is_open and line.stands_alone else None
        if held is None:
            yield line
    if held:
        yield held


def paragraphs(lines: Sequence[Text]) -> Iterator[Paragraph]:
    run: list[Text] = []
    for line in lines:
        if run and (line.is_empty or not _runs_on(run[-1], line)):
            yield _paragraph(run)
            run = []
        run += [] if line.is_empty else [line]
    if run:
        yield _paragraph(run)


def _runs_on(before: Text, line: Text) -> bool:
    last, text = before.text.strip(), line.text.strip()
    if before.stands_alone or line.stands_alone or before.place.page != line.place.page:
        return before.place.page != line.place.page and text[0].islower()
    if last.count("(") > last.count(")") or text[0].islower():
        return True
    is_unfinished = len(last) > _SHORT_LINE or last[-1] in ",;." or not text[0].isupper()
    return is_unfinished and not _STARTS_ANEW.match(text)


def _paragraph(lines: list[Text]) -> Paragraph:
    texts = [line.text.strip() for line in lines]
    turns, offset = [], 0
    for before, line in zip(texts, lines[1:], strict=False):
        offset += len(before) + 1
        turns.append((offset, line.place))
    first = lines[0]
    return Paragraph(
        " ".join(texts), first.place, "heading" if first.is_title else "body", turns=tuple(turns)
    )

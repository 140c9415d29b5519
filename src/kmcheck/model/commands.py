"""Write and read command lines as the user's own shell does. cmd.exe takes no single quotes."""

import os
import re
import shlex
from collections.abc import Iterable

IS_WINDOWS = os.name == "nt"


def command_line(words: Iterable[str]) -> str:
    """Join words into a line that can be pasted into a terminal."""
    return " ".join(map(_for_windows, words)) if IS_WINDOWS else shlex.join(words)


def command_words(line: str) -> list[str]:
    """Split a command line, or raise ValueError. On Windows a backslash is part of a path."""
    if not IS_WINDOWS:
        return shlex.split(line)
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.escape, lexer.quotes = True, "", "", '"'
    return list(lexer)


def _for_windows(word: str) -> str:
    """Quote a word such as AGE>=65, whose > would otherwise write to a file called =65."""
    if re.fullmatch(r"[\w.:/\\=+-]+", word):
        return word
    # A backslash before a quote must be doubled, and a quote within quotes is written twice.
    escaped = re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""')
    if escaped.count("%") > 1:  # cmd.exe expands %NAME% even within quotes.
        escaped = escaped.replace("%", '"^%"')
    return f'"{escaped}"'

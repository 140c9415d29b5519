"""Read a pasted list of times such as `6, 6+, 7, 9*`, perhaps with `name:` before each group."""

import re
from collections.abc import Iterator, Sequence

from kmcheck.reading.data.cells.text import CENSORED_MARKS, text_of
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet
from kmcheck.reading.shared.refusal import Refusal

_LABEL = re.compile(r"([^:]{0,80}[^\W\d][^:]{0,80}|[0-9]{1,3}):(?![0-9]{2})")
_WRAPPING = re.compile(r"^(?:#+ *)?\[[0-9]+\](?= )|[\[\](){}]|(?<=[0-9+*])\.$")  # As R prints.
_TIMES = re.compile(rf"[-0-9.·,;\s{CENSORED_MARKS}]*")
_TIGHT_COMMA = re.compile("[0-9],[0-9]")


def _lines(text: str) -> Iterator[tuple[int, str, str]]:
    """Yield each line's number, its group and its times."""
    group = ""
    for number, whole in enumerate(text.split("\n"), start=1):
        line = text_of(whole)
        if label := _LABEL.match(line):
            group, line = label[1].strip(), line[label.end() :]
        if line := _WRAPPING.sub("", line).strip():
            yield number, group, line


def is_list(head: str) -> bool:
    """Whether this is a list of times, and could not be a table that lacks its header."""
    lines = []
    for _, group, line in _lines(head):
        if not _TIMES.fullmatch(line):
            return False
        lines.append((group, line))
    if not any(character.isdigit() for _, line in lines for character in line):
        return False
    return (
        len(lines) == 1
        or any(mark in line for _, line in lines for mark in CENSORED_MARKS)
        or all(group for group, _ in lines)
        or not any(re.search(r"[,;\s]", line) for _, line in lines)
    )


def _separator(text: str, choices: DataChoices) -> str:
    """Return the pattern that parts the times. In `6,5` a comma may part two, or be a decimal."""
    if not _TIGHT_COMMA.search(text):
        return r"[,;\s]+"
    if choices.decimal == "comma" or ";" in text or ", " in text:
        return r"(?:[;\s]|,(?![0-9])|(?<![0-9]),)+"
    if choices.decimal == "point" or re.search(rf",\S*,|[.{CENSORED_MARKS}]\S*,", text):
        return r"[,\s]+"
    raise Refusal(
        "a comma between digits may part two times or be a decimal comma; "
        "add --decimal point or --decimal comma"
    )


def open_list(text: str, choices: DataChoices) -> DataSheet:
    """Make a sheet with a column of times, and one of groups if the list names several."""
    lines = list(_lines(text))
    separator = _separator("\n".join(line for _, _, line in lines), choices)
    items = [
        (item, group, number)
        for number, group, line in lines
        for item in re.split(separator, re.sub(rf" (?=[{CENSORED_MARKS}](?![0-9]))", "", line))
        if item
    ]
    *columns, numbers = zip(*items, strict=True)

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        yield CellBlock([columns[index] for index in wanted], numbers)

    header = ["time", "group"] if len(set(columns[1])) > 1 else ["time"]
    return DataSheet("list of times", header, blocks, "line", decimal_point=True, is_list=True)

"""What one line may be, judged by itself: a row, a scale of times, a heading or furniture."""

import re

from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import holds_results, is_axis, is_omission, is_result
from kmcheck.reading.printed.text_tables.fields import (
    chunks_of,
    fields_of,
    longest_run_of_values,
    values_at_end,
    with_brackets_joined,
)
from kmcheck.reading.printed.text_tables.headings import is_known_header
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine

# A label with more words than this is a sentence.
MOST_WORDS_IN_LABEL = 14
# No sentence has so many numbers in a row, so a line that has is a row whatever ends it.
_VALUES_OF_A_SURE_ROW = 4
_FURNITURE = re.compile(r"(?i)\bpage +[0-9]|^\s*(?:table|figure|listing|source|program)\b")
_CAPTION = re.compile(r"(?i)\s*(?:table|figure|listing)\b")
_HAS_A_VALUE = re.compile(r"[0-9]|\bN(?:[AER]|aN)\b|[Nn]ot ")
_LEVEL_OF_A_NUMBER = re.compile(r"(?:[<>≤≥]=? ?|[0-9]+[-–])[1-9][0-9]*")  # ">=65" and "65-74".
_ENDS_A_SENTENCE = re.compile(r"[)%0-9]\.$")


def is_furniture(line: PastedLine) -> bool:
    """Whether it is a caption, a page number or a source, as "Table 2" and "Page 1 of 3" are."""
    return bool(_FURNITURE.search(line.text))


def is_caption(line: PastedLine) -> bool:
    return bool(_CAPTION.match(line.text))


def may_be_row(line: PastedLine) -> bool:
    """Whether it could be a row of results, given a header or other rows above it."""
    if line.is_empty or len(line.text) > dialects.LONGEST_LINE:
        return False
    if not _HAS_A_VALUE.search(line.text):
        return False
    fields = fields_of(line.text)
    values = values_at_end(fields)
    if values == len(fields) > 1:  # "3 12 1 0.917", while "11 (91.7)" is but one cell.
        return len(with_brackets_joined(fields, line.text)) > 1 and not is_omission(line.text)
    # "arm=A" heads a group, while "arm=A     28" is a row.
    if is_furniture(line) or (line.stands_alone and not dialects.group_heading(line.text)):
        return False
    if is_plainly_a_row(line):
        return True
    if line.stands_alone or _is_a_lone_time(line):
        return False
    if len(line.text.split()) - values > MOST_WORDS_IN_LABEL or _ENDS_A_SENTENCE.search(line.text):
        return False
    ends_in_a_label = len(longest_run_of_values(fields)) >= _VALUES_OF_A_SURE_ROW
    return (values > 0 or ends_in_a_label) and len(fields) > 1 and not is_known_header(line.text)


def _is_a_lone_time(line: PastedLine) -> bool:
    """Whether it is just "Month 6", which heads the rows of that time."""
    if len(chunks_of(line.text)) > 1 or len(line.text.split()) != 2:
        return False
    label = read_label(line.text)
    return bool(label.time and label.time.unit)


def is_plainly_a_row(line: PastedLine) -> bool:
    """Whether wide gaps show it to be a row, whatever stands above it: "Median    5.2    6.4"."""
    chunks = [chunk.text for chunk in chunks_of(line.text)]
    if len(chunks) == 1:  # An interval under its estimate.
        return line.text.startswith("    ") and is_result(chunks[0]) and chunks[0][0] in "(["
    if any(len(text.split()) > MOST_WORDS_IN_LABEL for text in chunks):
        return False
    if is_result(chunks[0]):
        return holds_results("", chunks)
    return holds_results(chunks[0], chunks[1:])


def has_label(row: PastedLine) -> bool:
    """Whether a row is one such as "6 Months  0.72", and not a listing's "6  12  1  0.72"."""
    fields = fields_of(row.text)
    if _LEVEL_OF_A_NUMBER.fullmatch(fields[0].text):
        return True
    return not all(field.is_value for field in fields[:2]) or fields[0].text[0] == "("


def is_scale(line: PastedLine) -> bool:
    """Whether it is a rising scale of times or shares, such as "Month  0  6  12"."""
    fields = fields_of(line.text)
    values = fields[len(fields) - values_at_end(fields) :]
    if not values or _is_a_lone_time(line):
        return False
    return is_axis(line.text[: values[0].start].strip(), [value.text for value in values])


def may_head_rows(line: PastedLine) -> bool:
    """Whether it could stand among the rows as a heading, as "Time to Event (Months)" does."""
    text = line.text.strip()
    is_sentence = len(text.split()) > MOST_WORDS_IN_LABEL or (text.endswith(".") and " " in text)
    return not is_sentence and not is_furniture(line) and not line.is_title

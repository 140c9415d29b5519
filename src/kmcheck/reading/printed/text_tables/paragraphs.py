"""Join the lines that belong to no table into paragraphs."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from kmcheck.reading.printed.cells import MARK
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.formats.building.sections import section_named
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine

# A footnote, a caption or an item of a list.
_STARTS_ANEW = re.compile(rf"(?:{MARK}|\[[0-9]\]|Table\b|Notes?:|[-•] )")
# Running text is wrapped later than this, so a shorter line was ended on purpose.
_SHORTEST_WRAPPED_LINE = 46


def paragraphs_of(lines: Sequence[PastedLine]) -> Iterator[Paragraph]:
    run: list[PastedLine] = []
    for line in lines:
        if run and (line.is_empty or not _runs_on(run[-1], line)):
            yield _paragraph(run)
            run = []
        if not line.is_empty:
            run.append(line)
    if run:
        yield _paragraph(run)


def _runs_on(previous: PastedLine, line: PastedLine) -> bool:
    """Whether a line carries on the one above it, as "was 6.4" does "The median"."""
    above, text = previous.text.strip(), line.text.strip()
    if previous.place.page != line.place.page:
        return text[0].islower()
    if previous.stands_alone or line.stands_alone:
        return False
    if any(words[0].isupper() and section_named(words) for words in (above, text)):
        return False  # A paper's heading, such as "Results".
    if above.count("(") > above.count(")") or text[0].islower():
        return True
    is_wrapped = len(above) >= _SHORTEST_WRAPPED_LINE or above[-1] in ",;." or not text[0].isupper()
    return is_wrapped and not _STARTS_ANEW.match(text)


def _paragraph(lines: list[PastedLine]) -> Paragraph:
    turns, offset = [], 0
    for previous, line in pairwise(lines):
        offset += len(previous.text.strip()) + 1
        turns.append((offset, line.place))
    return Paragraph(
        " ".join(line.text.strip() for line in lines),
        lines[0].place,
        "heading" if lines[0].is_title else "body",
        turns=tuple(turns),
    )

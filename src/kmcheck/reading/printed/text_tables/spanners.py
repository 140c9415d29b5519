"""Set the upper lines of a header over the columns, given its lowest line.

Plain text cannot merge cells, so a name stands over only some of the columns that it spans. And a
line that starts at the margin may have lost its indent, which moves every name.
"""

import re
from collections.abc import Sequence

from kmcheck.reading.printed.cells import SIZE
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.text_tables.fields import LineField, chunks_of
from kmcheck.reading.printed.text_tables.headings import (
    headings_by_count,
    headings_by_position,
    is_known_header,
    without_shared_columns,
)
from kmcheck.reading.printed.text_tables.placing import ColumnExtent, PlacedText


def upper_headings(
    line: str, below: str, lowest: str, leaves: list[PlacedText], extents: Sequence[ColumnExtent]
) -> list[PlacedText] | None:
    """Place an upper line, or return None if nothing shows where it stands.

    `below` is the next line, `lowest` the last, and `leaves` are the headings of the last.
    `extents` are empty unless the lowest line stands in its place over the rows.
    """
    repeats = _repeated_runs(leaves)
    if extents and _has_kept_its_indent(line, lowest):
        placed = without_shared_columns(headings_by_position(line, extents, is_lowest=False))
        return _widened(placed, _underlined_runs(below, extents) or repeats)
    names = [chunk.text for chunk in chunks_of(line)]
    names = line.split() if len(names) == 1 else names
    runs = repeats
    if repeats and len(names) == len(repeats) + 1 and not read_label(names[0]).name:
        runs = [range(repeats[0].start), *repeats]  # The first, such as "Group", heads the labels.
    if len(names) == len(runs) and all(runs) and _are_names_of_groups(names):
        return [
            PlacedText(name, run.start, len(run)) for name, run in zip(names, runs, strict=True)
        ]
    texts = [leaf.text for leaf in leaves]
    if is_known_header(lowest) and len(set(texts)) == len(texts):
        return None  # The lowest line says enough, so a count that fits would be chance.
    return next(headings_by_count(line, leaves[-1].columns.stop), None)


def _has_kept_its_indent(line: str, lowest: str) -> bool:
    """Whether a line is indented, or all its headings but the first line up with those below."""
    if line.startswith(" "):
        return True
    others, leaves = chunks_of(line)[1:], chunks_of(lowest)
    is_as_long = len(line) >= leaves[-1].start
    lined_up = [any(_line_up(chunk, leaf) for leaf in leaves) for chunk in others]
    return is_as_long or (bool(lined_up) and all(lined_up))


def _line_up(upper: LineField, lower: LineField) -> bool:
    is_centred = abs(upper.start + upper.end - lower.start - lower.end) <= 1
    return is_centred or upper.start == lower.start or upper.end == lower.end


def _underlined_runs(rule: str, extents: Sequence[ColumnExtent]) -> list[range]:
    """Return the columns under each stretch of a rule such as "-------   -------"."""
    if re.search(r"[^\s=_—–─-]", rule):
        return []
    runs = []
    for stretch in re.finditer(r"\S+", rule):
        under = [
            column
            for column, extent in enumerate(extents)
            if 2 * stretch.start() <= extent.start + extent.end <= 2 * stretch.end()
        ]
        if under:
            runs.append(range(under[0], under[-1] + 1))
    return runs


def _repeated_runs(leaves: list[PlacedText]) -> list[range]:
    """Return the columns of each repeat in headings such as "Total ¦ n ¦ Events ¦ n ¦ Events"."""
    texts = [leaf.text for leaf in leaves]
    for start, text in enumerate(texts):
        size = texts.index(text, start + 1) - start if text in texts[start + 1 :] else 0
        runs = []
        for first in range(start, len(texts), size) if size > 1 else []:
            if texts[first : first + size] != texts[start : start + size]:
                break
            runs.append(range(leaves[first].column, leaves[first + size - 1].columns.stop))
        if len(runs) > 1:
            return runs
    return []


def _widened(headings: list[PlacedText], runs: list[range]) -> list[PlacedText]:
    """If each run of columns has one name over it, let each name span its run."""
    over = [[heading for heading in headings if {*heading.columns} & {*run}] for run in runs]
    if any(len(names) != 1 for names in over):
        return headings
    spans = {names[0]: run for names, run in zip(over, runs, strict=True)}
    if len(spans) < len(runs) or not _are_names_of_groups([name.text for name in spans]):
        return headings
    return [
        PlacedText(heading.text, spans[heading].start, len(spans[heading]))
        if heading in spans
        else heading
        for heading in headings
    ]


def _are_names_of_groups(texts: list[str]) -> bool:
    """Whether they differ, as "Drug" and "Placebo" do, and "Std." above each "Error" does not."""
    return len(set(texts)) == len(texts) or all(SIZE.search(text) for text in texts)

"""Read the rows of a table by counting their cells, where pasting has lost the positions.

"Stage 2 30 5.2 (2.4, 6.7)" can be parted in several ways. Each is tried on all the rows alike,
and `layout` keeps the one that gives as many columns as the header has headings.
"""

import re
from collections.abc import Callable, Iterator, Sequence

from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.text_tables.fields import (
    LineField,
    fields_of,
    joined,
    longest_run_of_values,
    runs_between_gaps,
    values_at_end,
    with_brackets_joined,
)
from kmcheck.reading.printed.text_tables.placing import PlacedText, in_order, usual_width

UNPLACED_ROW = "its row does not have a cell for each column, and nothing shows which are blank"
_CONTROL_ARM = re.compile(r"(?i)\b(?:placebo|control|reference)\b")
_PARTS_OF_A_TEST = {"p_value", "chi2", "df", "z"}
_COMPARISONS = {"hazard_ratio", "coefficient", "difference", "ratio"}

RowParting = Callable[[list[LineField], str], list[LineField]]


def partings_of(texts: Sequence[str]) -> Iterator[list[list[LineField]]]:
    """Yield each way to part the rows, the plainest first."""
    apart = [list(fields_of(text)) for text in texts]
    together = [with_brackets_joined(row, text) for row, text in zip(apart, texts, strict=True)]
    for parting in _PARTINGS:
        for rows in (together, apart) if together != apart else (apart,):
            yield [parting(row, text) for row, text in zip(rows, texts, strict=True)]


def _at_wide_gaps(fields: list[LineField], line: str) -> list[LineField]:
    """Stage 2    30 12  gives  Stage 2 ¦ 30 ¦ 12, and a row without gaps its label and values."""
    runs = list(runs_between_gaps(fields))
    if len(runs) == 1:
        return _label_and_values(fields, line)
    parted = []
    for run in runs:
        parted += run if all(field.is_value for field in run) else [joined(run, line)]
    return parted


def _label_and_values(fields: list[LineField], line: str) -> list[LineField]:
    """6 month rate 0.72 0.76  gives  6 month rate ¦ 0.72 ¦ 0.76."""
    end_of_label = max(len(fields) - values_at_end(fields), 1)
    return [joined(fields[:end_of_label], line), *fields[end_of_label:]]


def _each_field(fields: list[LineField], line: str) -> list[LineField]:
    """1 Low dose 50 8.5 LOGLOG 5  gives  1 ¦ Low dose ¦ 50 ¦ 8.5 ¦ LOGLOG ¦ 5."""
    return fields


def _label_ends_in_a_number(fields: list[LineField], line: str) -> list[LineField]:
    """Stage 2 30 12  gives  Stage 2 ¦ 30 ¦ 12."""
    parted = _label_and_values(fields, line)
    if parted[0].is_value or len(parted) == 1 or parted[1].is_apart:
        return parted
    if not re.fullmatch("[0-9]{1,2}", parted[1].text) or read_label(parted[0].text).is_everyone:
        return parted
    return [joined(parted[:2], line), *parted[2:]]


_PARTINGS: tuple[RowParting, ...] = (
    _at_wide_gaps,
    _label_and_values,
    _each_field,
    _label_ends_in_a_number,
)


def placed_by_count(
    rows: Sequence[list[LineField]], headings: Sequence[PlacedText] = ()
) -> list[list[PlacedText]]:
    """Place each full row in order, and each other row where only one place is possible."""
    width = usual_width(rows)
    pattern = next(row for row in rows if len(row) == width)
    short = [len(row) for row in rows if 1 < len(row) < width]
    blank = _blank_comparisons(short, headings)
    return [
        in_order(field.text for field in row)
        if len(row) == width - blank and row[0].is_value == pattern[0].is_value
        else placed_beside(row, pattern, headings)
        for row in rows
    ]


def _blank_comparisons(short: list[int], headings: Sequence[PlacedText]) -> int:
    """Count the last columns that the short rows leave blank because they compare the arms.

    The reference arm alone has no hazard ratio, while all arms but one may have no p-value.
    """
    if len(set(short)) != 1:
        return 0
    lacking = [heading for heading in headings if heading.column >= short[0]]
    if not lacking or lacking[0].column != short[0] or not _compares(lacking[0].text):
        return 0
    if not all(_compares(heading.text) or _is_limits(heading.text) for heading in lacking):
        return 0
    lacks_a_ratio = any(read_label(heading.text).statistics for heading in lacking)
    return 0 if lacks_a_ratio and len(short) > 1 else sum(heading.span for heading in lacking)


def placed_beside(
    row: list[LineField], pattern: list[LineField], headings: Sequence[PlacedText] = ()
) -> list[PlacedText]:
    """Place one row, given a full row as its pattern, or else mark it as in doubt."""
    texts = [field.text for field in row]
    if len(row) == len(pattern) or (len(row) == 1 and not row[0].is_value):
        return in_order(texts)
    placed = None
    if len(row) < len(pattern):
        placed = (
            _lacking_labels(row, pattern)
            or counts_alone(row, pattern)
            or _comparison_of_arms(row, pattern, headings)
        )
    return placed or _in_doubt(texts, len(pattern))


def _lacking_labels(row: list[LineField], pattern: list[LineField]) -> list[PlacedText] | None:
    """Place a row that has all its results, as "Total 12 8 4" has under "1 A 6 4 2"."""
    own, full = longest_run_of_values(row), longest_run_of_values(pattern)
    first = full.start - own.start
    if len(own) != len(full) or first < 0 or first + len(row) > len(pattern):
        return None
    return in_order((field.text for field in row), first)


def counts_alone(row: list[LineField], pattern: list[LineField]) -> list[PlacedText] | None:
    """Place SAS's row of a censored subject, "226* 14 23", whose estimates pasting has dropped."""
    if not len(row) == 3 < len(pattern) == values_at_end(pattern) or not row[0].is_value:
        return None
    if not all(field.text.isdecimal() for field in (*row[1:], *pattern[-2:])):
        return None
    if "." not in pattern[1].text:  # Survival follows the time.
        return None
    time, *counts = (field.text for field in row)
    return [PlacedText(time, 0), *in_order(counts, len(pattern) - 2)]


def _comparison_of_arms(
    row: list[LineField], pattern: list[LineField], headings: Sequence[PlacedText]
) -> list[PlacedText] | None:
    """Place a row such as "Hazard ratio 0.57", where the arms head the columns.

    One result is of all the arms. One for each arm but "Placebo" leaves that column blank.
    """
    label, *results = (field.text for field in row)
    if row[0].is_value or not (_compares(label) or _is_limits(label)):
        return None
    if len(results) == 1:
        return [PlacedText(label, 0), PlacedText(results[0], 1, len(pattern) - 1)]
    controls = {heading.column for heading in headings if _CONTROL_ARM.search(heading.text)}
    others = [column for column in range(1, len(pattern)) if column not in controls]
    if len(others) != len(results):
        return None
    return [PlacedText(label, 0), *map(PlacedText, results, others)]


def _compares(text: str) -> bool:
    label = read_label(text)
    is_test = bool(_PARTS_OF_A_TEST.intersection(label.parts) or label.named("tests"))
    return is_test or bool(_COMPARISONS.intersection(label.statistics))


def _is_limits(text: str) -> bool:
    label = read_label(text)
    return not label.statistics and bool({"limits", "lower", "upper"} & {*label.parts})


def _in_doubt(texts: list[str], width: int) -> list[PlacedText]:
    """Keep the label of a row, and the rest as one cell in which nothing is read."""
    if width == 1 or len(texts) == 1:
        return [PlacedText(" ".join(texts), 0, doubt=UNPLACED_ROW)]
    return [PlacedText(texts[0], 0), PlacedText(" ".join(texts[1:]), 1, width - 1, UNPLACED_ROW)]

"""Which columns say where a row belongs, and the label that one of their cells makes."""

from dataclasses import replace
from functools import lru_cache

from kmcheck.model.claims import Time
from kmcheck.model.errors import InputError
from kmcheck.reading.printed.cells import DecimalMark, contents, is_ambiguous
from kmcheck.reading.printed.dialects import in_plain_words
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Item, Label, read_label
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.tables.columns import Column
from kmcheck.reading.printed.tables.lineage import Lineage

TIME_KEYS = ("time", "interval", "start")
_OVER_TIME = {
    "survival",
    "failure",
    "at_risk",
    "incidence",
    "cumulative_hazard",
    "rate",
    "entering",
}


def find_keys(columns: list[Column]) -> None:
    """Keys stand before the results, but for those in words, such as the name of a method."""
    has_results = False
    for index, column in enumerate(columns):
        heading, before = column.heading, columns[:index]
        keys = heading.named("keys")
        is_plain = not any(label.items or label.time or label.endpoint for label in column.path)
        is_plain = is_plain and not heading.name and not heading.numbers
        is_first_time = "time" in keys and not any(one.key in TIME_KEYS for one in before)
        if is_plain and keys and (column.holds_words or not has_results or is_first_time):
            column.key = "time" if "time" in keys else keys[0]
        elif not has_results and column.sample and not column.holds_words:
            column.key = _numeric_key(column, before, columns[index + 1 :])
        elif not has_results and (column.holds_words or index == 0):
            column.key = "time" if is_plain and heading.unit else "label"
        if column.key == "time" and any(other.key == "share" for other in before):
            column.key, column.path = None, (*column.path, read_label("Estimate"))
        has_results = has_results or (column.key is None and bool(column.sample))


def _numeric_key(column: Column, before: list[Column], after: list[Column]) -> str | None:
    """What a leading column of numbers is, where its heading is no term of `keys`."""
    heading, later = column.heading, [label for other in after for label in other.path]
    if not later or any(label.items for label in column.path[:-1]):
        return None
    has_time_key = any({*TIME_KEYS} & {*one.named("keys")} and not one.items for one in later)
    names = [item.name for item in heading.items if not item.share]
    if names in (["percent"], ["p_value"], ["quantile"], ["rate"]):
        return "share" if has_time_key or any("estimate" in one.parts for one in later) else None
    if heading.items or heading.time or heading.numbers or heading.endpoint:
        return None
    if any(other.key in TIME_KEYS for other in before):
        return None
    if has_time_key:
        return "index" if not heading.text or _counts_up(column) else "label"
    over_time = any({*one.statistics} & _OVER_TIME or one.endpoint for one in later)
    if (heading.unit and not heading.name) or (over_time and not any(one.time for one in later)):
        return "interval" if len(contents(column.sample[0]).values) == 2 else "time"
    if not before and not heading.text and _counts_up(column):
        return "index"
    return "label" if not before or not heading.name or not any(one.name for one in later) else None


def with_lineage(columns: list[Column], *, counts_in_shares: bool) -> None:
    """Gives "95% CI" the column that it belongs to, and a bare number its meaning as a time."""
    lineage = Lineage()
    for column in columns:
        if column.path and not column.key:
            path = column.path if counts_in_shares else tuple(map(_as_time, column.path))
            column.path = lineage.path(path[:-1], path[-1])


@lru_cache(maxsize=2**10)
def _as_time(label: Label) -> Label:
    is_bare = len(label.numbers) == 1 and label.text == label.numbers[0].text
    return replace(label, time=Time(label.numbers[0])) if is_bare else label


def _counts_up(column: Column) -> bool:
    texts = [text.strip("[],:") for text in column.sample]
    return any(texts == [str(first + step) for step in range(len(texts))] for first in (0, 1))


def key_label(column: Column, cell: Cell, mark: DecimalMark) -> Label:
    values, key = contents(cell.text).values, column.key
    if key in (*TIME_KEYS, "end", "tau") and is_result(cell.text):
        first, second = (_time(cell, position, column, mark) for position in (0, 1))
        if key == "end":
            return Label(cell.text, end=first, is_interval=True)
        is_interval = key in ("start", "interval") or len(values) == 2
        return Label(cell.text, time=first, end=second, is_interval=is_interval)
    if key == "share" and len(values) == 1 and (value := values[0].printed(mark).value):
        share = value if value < 1 else value / 100
        return Label(cell.text, (Item("quantile", share=share),) if 0 < share < 1 else ())
    said = heading_label(cell)
    is_comparison = "versus" in said.named("qualifiers")
    if key in ("group", "cause") and not (said.is_everyone or is_comparison):
        return Label(cell.text, name=said.text, is_cause=key == "cause")
    return said


def heading_label(cell: Cell) -> Label:
    return read_label(in_plain_words([cell.text])[0]).marked([one.text for one in cell.raised])


def _time(cell: Cell, position: int, column: Column, mark: DecimalMark) -> Time | None:
    found = contents(cell.text)
    if position >= len(found.values):
        return None
    value = found.values[position]
    printed, file, place = value.printed(mark), cell.place.file, str(cell.place)
    if mark is None and is_ambiguous(value) and column.heading.named("keys"):
        choices = f"{value.text.replace(',', '')} or {value.text.replace(',', '.')}"
        raise InputError(
            file, place, f"{value.text} could be {choices}; write it without the comma"
        )
    units = [read_label(found.words).unit, *(label.unit for label in reversed(column.path))]
    if printed.value is None or printed.value < 0:
        return None
    return Time(printed, next(filter(None, units), None))

"""Telling the cells and rows that hold results from those that head them."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from kmcheck.reading.printed.cells import SIZE, contents
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.shared.numerals import DASHES

_QUARTILES = ("25%", "50%", "75%")
_MATRIX_ROW = re.compile(r"\[[0-9]+,\]")  # R's name for it.
_OMISSION = re.compile(r"(?i)[\s|.:]*(?:\.\.\.|[⋮…])[\s|.:⋮…]*|.{0,60}\b(?:omitted|snip)\b.{0,60}")


@lru_cache(maxsize=2**14)
def is_result(text: str) -> bool:
    """Whether a cell holds numbers, as 12 (9, 15) and p = 0.3 do, and N = 30 and Month 6 do not."""
    found = contents(text)
    if _MATRIX_ROW.fullmatch(text):
        return False
    if not found.values or not found.words:
        return bool(found.values)
    label, first = read_label(found.words), found.values[0]
    if (size := SIZE.search(text)) and first.start >= size.start():
        return False
    if len(found.values) == 1 and (first.text.rstrip("%").isdecimal() or first.kind != "number"):
        return first.kind == "undefined" and bool(label.unit) and not label.name
    is_spelt_out = "=" in text or not first.words or not first.text.rstrip("%").isdecimal()
    is_heading = "quantile" in label.statistics or bool({"lower", "upper"} & {*label.parts})
    return is_spelt_out and not label.name and not label.named("keys") and not is_heading


def is_blank(text: str) -> bool:
    return not text.strip(f"{DASHES}· ") or text == ".."


def is_omission(text: str) -> bool:
    return bool(_OMISSION.fullmatch(text))


def holds_results(label: str, others: Sequence[str]) -> bool:
    """Whether a row with these cells, after its first, belongs to the body of a table."""
    filled = [text for text in others if not is_blank(text)]
    results = [text for text in filled if is_result(text) and text not in _QUARTILES]
    if results and (2 * len(results) >= len(filled) or any("." in text for text in results)):
        return True
    if filled and all(text in _QUARTILES for text in filled):
        return not is_axis(label, filled)
    is_time = {"quantile", "mean", "restricted_mean"} & {*read_label(label).statistics}
    return bool(is_time and filled) and all(_amount(text) is not None for text in filled)


def is_axis(label: str, others: Sequence[str]) -> bool:
    """Whether a row is a scale of times or shares, such as "Month  0  6  12"."""
    said = read_label(label)
    is_key = not said.name and not said.items and bool(said.unit or said.named("keys"))
    is_strip = len(others) > 2 and said.statistics == ["at_risk"] and others[0] == "0"
    if not others or (label and not is_key and not is_strip):
        return False
    if not label and len(others) == 2 and ("." in others[0]) != ("." in others[1]):
        return False  # A time and a rate.
    amounts = [amount for text in others if (amount := _amount(text)) is not None]
    return len(amounts) == len(others) and all(a < b for a, b in pairwise(amounts))


def _amount(text: str) -> float | None:
    """The number of a cell such as 6 or 6 months."""
    found = contents(text)
    if len(found.values) != 1 or (found.words and not read_label(found.words).unit):
        return None
    value = found.values[0].printed().value
    return None if value is None else float(value)

"""Tell the cells and rows that hold results from those that head them, in a table of any format."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from kmcheck.reading.printed.cells import SIZE, contents
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.shared.numerals import DASHES

_QUARTILES = ("25%", "50%", "75%")  # Headings more often than results.
_ROW_OF_A_MATRIX = re.compile(r"\[[0-9]+,\]")  # R's name for it.
_OMISSION = re.compile(r"(?i)[\s|.:]*(?:\.\.\.|[⋮…])[\s|.:⋮…]*|.{0,60}\b(?:omitted|snip)\b.{0,60}")


@lru_cache(maxsize=2**14)
def is_result(text: str) -> bool:
    """Whether a cell holds results, as "12 (9, 15)" and "p = 0.3" do and "Month 6" does not."""
    held = contents(text)
    if not held.values or _ROW_OF_A_MATRIX.fullmatch(text):
        return False
    if not held.words:
        return True
    label, first = read_label(held.words), held.values[0]
    if (size := SIZE.search(text)) and first.start >= size.start():  # "Drug (N = 30)"
        return False
    is_whole = first.text.rstrip("%").isdecimal()
    if len(held.values) == 1 and (is_whole or first.kind != "number"):
        # "6 months" and "Grade 3" are labels, while "NR months" is a result.
        return first.kind == "undefined" and bool(label.unit) and not label.name
    if is_whole and first.words and "=" not in text:  # "Rate at 12 or 24 months"
        return False
    is_a_heading = "quantile" in label.statistics or bool({"lower", "upper"} & {*label.parts})
    return not (is_a_heading or label.name or label.named("keys"))  # "lower .95", "Dose 0.5"


def is_blank(text: str) -> bool:
    """Whether a cell is empty, or holds only a dash or the Lancet's two dots."""
    return not text.strip(f"{DASHES}· ") or text == ".."


def is_omission(text: str) -> bool:
    """Whether it says that rows were left out, as "..." and "(output omitted)" do."""
    return bool(_OMISSION.fullmatch(text))


def holds_results(label: str, others: Sequence[str]) -> bool:
    """Whether a row with this label and these other cells belongs to the body of a table."""
    filled = [text for text in others if not is_blank(text)]
    if not filled:
        return False
    results = [text for text in filled if is_result(text) and text not in _QUARTILES]
    if 2 * len(results) >= len(filled) or any("." in text for text in results):
        return True
    if all(text in _QUARTILES for text in filled):  # "Response  50%  25%", but not "25%  50%".
        return not is_axis(label, filled)
    # "Median   6 months   9 months"
    is_a_time = {"quantile", "mean", "restricted_mean"} & {*read_label(label).statistics}
    return bool(is_a_time) and all(_amount(text) is not None for text in filled)


def is_axis(label: str, others: Sequence[str]) -> bool:
    """Whether a row is a rising scale of times or shares, such as "Month  0  6  12"."""
    said = read_label(label)
    names_a_key = not said.name and not said.items and bool(said.unit or said.named("keys"))
    # "No. at risk  0  6  12" heads the numbers at risk under a figure.
    heads_a_strip = len(others) > 2 and said.statistics == ["at_risk"] and others[0] == "0"
    if not others or (label and not names_a_key and not heads_a_strip):
        return False
    if not label and len(others) == 2 and ("." in others[0]) != ("." in others[1]):
        return False  # "0  1.00" is a time and a rate.
    amounts = [amount for text in others if (amount := _amount(text)) is not None]
    return len(amounts) == len(others) and all(low < high for low, high in pairwise(amounts))


def _amount(text: str) -> float | None:
    """Return the number of a cell such as "6" or "6 months"."""
    held = contents(text)
    if len(held.values) != 1 or (held.words and not read_label(held.words).unit):
        return None
    value = held.values[0].printed().value
    return None if value is None else float(value)

"""The key `drawn` of a line of printed numbers: a figure's curve, as it was traced."""

from dataclasses import fields
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Any

from kmcheck.model.conventions import unknown
from kmcheck.model.figures import CensoringMark, CurvePoint, DrawnCurve
from kmcheck.reading.cases.values import number_of
from kmcheck.reading.nodes import Node

_LARGEST = 10**12
_LINES = ("points", "lower", "upper")
_MARKS = {"marks": True, "uncertain_marks": False}
_NUMBERS = ("time_error", "survival_error", "last_tick")
_FLAGS = tuple(field.name for field in fields(DrawnCurve) if field.type is bool)
_KEYS = (*_LINES, *_MARKS, *_NUMBERS, *_FLAGS, "unlike_kaplan_meier")


def drawn_as_fields(drawn: DrawnCurve) -> dict[str, Any]:
    """Give the keys that `drawn_curve` reads back. Pairs follow each other in one list."""
    given = {name: getattr(drawn, name) for name in (*_NUMBERS, *_FLAGS, "unlike_kaplan_meier")}
    for name in _LINES:
        given[name] = [_short(number) for point in getattr(drawn, name) for number in point]
    for name, is_certain in _MARKS.items():
        marks = (mark for mark in drawn.marks if mark.is_certain == is_certain)
        given[name] = [_short(time) for mark in marks for time in (mark.earliest, mark.latest)]
    return {name: value for name, value in given.items() if value}


def _short(number: float) -> float:
    return float(f"{number:.9g}")


def drawn_curve(node: Node) -> DrawnCurve:
    given = node.fields if isinstance(node.value, dict) else {}
    for name, value in given.items():
        if name not in _KEYS:
            raise value.key_error(unknown("key", name, _KEYS))
    if not given.keys() >= {"points", *_NUMBERS}:
        raise node.error(f"a drawn curve needs points, {', '.join(_NUMBERS)}")
    values: dict[str, Any] = {name: _pairs(given[name]) for name in _LINES if name in given}
    values |= {name: _number(given[name]) for name in _NUMBERS}
    values |= {
        name: given[name].one_of(name, ("true", "false")) == "true"
        for name in _FLAGS
        if name in given
    }
    times = [time for time, _ in values["points"]]
    if len(times) < 2 or any(later < time for time, later in pairwise(times)):
        raise given["points"].error("a curve has two points or more, in order of time")
    if min(values[name] for name in _NUMBERS) <= 0:
        raise node.error(f"{', '.join(_NUMBERS)} are above 0")
    marks = (
        CensoringMark(*pair, is_certain)
        for name, is_certain in _MARKS.items()
        if name in given
        for pair in _pairs(given[name])
    )
    words = node.text_of("unlike_kaplan_meier") or None
    return DrawnCurve(**values, marks=tuple(sorted(marks)), unlike_kaplan_meier=words)


def _number(node: Node) -> float:
    number: Any = number_of(node)
    if (
        not isinstance(number, int | float | Fraction | Decimal)
        or not -_LARGEST < number < _LARGEST
    ):
        raise node.error(f"{node.text!r} is not a number that a figure can show")
    return float(number)


def _pairs(node: Node) -> tuple[CurvePoint, ...]:
    if not isinstance(node.value, list) or len(node.items) % 2:
        raise node.error("this is a list of pairs of numbers, one after the other")
    numbers = list(map(_number, node.items))
    return tuple(zip(numbers[::2], numbers[1::2], strict=True))

"""Which number of a cell is which: "Median (95% CI)" over 12.3 (9.1, 15.0)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from kmcheck.model.quantities import Part
from kmcheck.reading.printed.cells import Value
from kmcheck.reading.printed.labels import Item
from kmcheck.reading.printed.tables.saying import COUNTS, OF_TESTS, Saying

_PARTS: dict[str, tuple[Part, ...]] = {
    "limits": ("lower", "upper"),
    "lower": ("lower",),
    "upper": ("upper",),
    "error": ("se",),
    "variance": ("variance",),
    "percent": ("percent",),
    "p_value": ("p_value",),
    "chi2": ("chi2",),
    "df": ("df",),
    "z": ("z",),
}
_HAVE_PERCENT = {*COUNTS, "subjects", "observed"}


@dataclass(frozen=True)
class Slot:
    """The place of one number. A statistic of None is one that kmcheck does not compute."""

    statistic: str | None
    part: Part = "estimate"
    share: Fraction | None = None
    guessed: bool = False  # No heading announces it.


Shape = tuple[Slot, ...]
Filled = list[tuple[Value, Slot | None]]


def fitted(saying: Saying, values: Sequence[Value]) -> Filled:
    """Each value with its slot, or with None where it has none."""
    shapes = _shapes(saying)
    halves = [half for value in values for half in value.halves()]
    # (12,15) is a pair where one is announced, and otherwise a number with a decimal comma.
    tries = [(halves, shapes[:1])] if values[-1].bracket else []
    for tried, among in [*tries, (values, shapes), (halves, shapes)]:
        for shape in among:
            if len(shape) == len(tried) and _suits(shape, tried):
                return list(zip(tried, shape, strict=True))
    return _as_far_as_sure(shapes, values)


def _as_far_as_sure(shapes: list[Shape], values: Sequence[Value]) -> Filled:
    """The estimate, if it stands clear of the rest. One in two pieces, as 0 .656 is, is damaged."""
    first, *rest = values
    alone = [shape[0] for shape in shapes if len(shape) == 1]
    if alone and rest and not first.bracket:
        second = rest[0]
        if (second.bracket or second.joint == "±") and alone[0].part == "estimate":
            return [(first, alone[0]), *((value, None) for value in rest)]
        if len(rest) == 1 and second.start == first.end + 1 and not second.joint:
            return [(replace(first, text=f"{first.text} {second.text}", kind="damaged"), alone[0])]
    return [(value, None) for value in values]


def _suits(shape: Shape, values: Sequence[Value]) -> bool:
    for index, (slot, value) in enumerate(zip(shape, values, strict=True)):
        is_second = index == 1 == len(shape) - 1 and slot.part == "upper"
        if is_second and values[0].bracket < value.bracket:
            return False
        if slot.statistic in _HAVE_PERCENT and slot.part == "estimate" and value.is_percent:
            return False
        if slot.statistic == "subjects" and slot.part == "estimate" and index and "." in value.text:
            return False
        if slot.guessed and (slot == _DENOMINATOR) != (value.joint == "/"):
            return False
        if slot.guessed and slot.part == "percent" and not (value.bracket or value.is_percent):
            return False
        if value.joint == "±" and slot.part != "se" and slot.statistic:
            return False
    return True


_DENOMINATOR = Slot("subjects", guessed=True)


@lru_cache(maxsize=2**12)
def _shapes(saying: Saying) -> list[Shape]:
    """The ways in which a cell may be filled, the likeliest first."""
    if not saying.statistics:
        tests = [item for item in saying.parts if item.name in OF_TESTS]
        return [tuple(Slot("test", _PARTS[item.name][0]) for item in tests)] if tests else []
    head, tail = _estimates(saying.statistics[0]), tuple(_tail(saying))
    alone = () if any(item.below for item in saying.statistics[1:2]) else tail
    shapes = [head + tail, head, alone, *(head + tail[:size] for size in range(1, len(tail)))]
    names = [item.name for item in saying.parts]
    qualifies = len(tail) == 1 and any(not item.aside for item in saying.parts)
    if "estimate" not in names and (saying.borrowed or saying.items[0].is_part or qualifies):
        shapes.insert(0, tail)
    return [*filter(None, shapes), *_guesses(head, tail)]


def _estimates(item: Item) -> Shape:
    if item.name == "range":
        return Slot("minimum"), Slot("maximum")
    if item.name == "quartiles":
        return Slot("quantile", share=Fraction(1, 4)), Slot("quantile", share=Fraction(3, 4))
    return (Slot(item.name, share=item.share),)


def _tail(saying: Saying) -> Iterator[Slot]:
    """All but the first estimate. A part belongs to the last statistic that is no aside."""
    first = owner = saying.statistics[0]
    for item in saying.items:
        if item.name == "deviation":
            yield Slot(None)
        elif not item.is_part and item is not first:
            owner = owner if item.aside or item.below else item
            yield from _estimates(item)
        elif item.name in _PARTS and (item.name != "percent" or owner.name in _HAVE_PERCENT):
            yield from (Slot(owner.name, part, owner.share) for part in _PARTS[item.name])


def _guesses(head: Shape, tail: Shape) -> list[Shape]:
    """What numbers usually are that no heading announces."""
    if len(head) > 1:
        return []
    main = replace(head[0], guessed=True)
    if main.statistic in _HAVE_PERCENT:
        percent = replace(main, part="percent")
        rests = [(_DENOMINATOR,), (percent,), (_DENOMINATOR, percent)]
        return [*(head + rest for rest in rests), (percent,)]
    limits = replace(main, part="lower"), replace(main, part="upper")
    return [] if tail else [head + limits]

"""Tell which number of a cell is which, as "Median (95% CI)" does for "12.3 (9.1, 15.0)".

Headings announce a few shapes, and each shape is a hypothesis. A cell can have only a shape whose
punctuation it has. Where that leaves several, as "n (%)" and "% (n)", the one that is plausible
for most cells of the column or row is taken for all of them. A cell that has no shape is not read.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from kmcheck.model.quantities import Part
from kmcheck.reading.printed.cells import CellValue
from kmcheck.reading.printed.labels import LabelItem, read_label
from kmcheck.reading.printed.tables.cell_meaning import (
    COUNTS,
    PROBABILITIES,
    RATIOS,
    TEST_PARTS,
    TIMES,
    CellMeaning,
)
from kmcheck.reading.shared.numerals import read_numeral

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
_COUNTED = {*COUNTS, "subjects", "observed"}  # These may have a percentage beside them.
_WITH_LIMITS = {*PROBABILITIES, *RATIOS, "quantile", "mean", "restricted_mean", "event_rate"}
_WITH_LIMITS |= {"cumulative_hazard"}
# These may be so large that spaces part their thousands. Numbers at risk stand in rows instead.
_TOTALS = {"subjects", "events", "deaths", "time_at_risk"}


@dataclass(frozen=True)
class Slot:
    """The place of one number in a shape."""

    statistic: str  # A term of the vocabulary, or "test" for a test that is of no statistic.
    part: Part = "estimate"
    share: Fraction | None = None
    guessed: bool = False  # No heading announces it.
    ends_pair: bool = False  # It is the second of two limits, quartiles or ends of a range.
    is_denominator: bool = False  # It is the N of "n/N".


CellShape = tuple[Slot, ...]
FittedValues = list[tuple[CellValue, Slot | None]]


@dataclass(frozen=True)
class CellToFit:
    """The values of a cell, and what its headings announce."""

    meaning: CellMeaning | None
    values: Sequence[CellValue]
    has_estimate_elsewhere: bool = False  # As a column "95% CI" has beside a column "Median".


def fit_alike(cells: Sequence[CellToFit]) -> list[FittedValues]:
    """Give each value of one column or row its slot, or None if its cell has no shape."""
    choices = [_possible_shapes(cell) for cell in cells]
    plausible_cells = Counter(
        shape
        for values, shapes in choices
        if len(shapes) > 1
        for shape in shapes
        if all(map(_is_plausible, shape, values))
    )
    fitted: list[FittedValues] = []
    for values, shapes in choices:
        if shapes:  # Of equally plausible shapes, `max` keeps the first, which is as announced.
            best = max(shapes, key=plausible_cells.__getitem__) if shapes[1:] else shapes[0]
            fitted.append(list(zip(values, best, strict=True)))
        else:
            fitted.append([(value, None) for value in values])
    return fitted


def is_filled_by(meaning: CellMeaning, values: Sequence[CellValue]) -> bool:
    """Whether the values are all that the headings announce, in the order announced."""
    return bool(meaning.main) and _has_form(_announced(meaning), values)


def _possible_shapes(cell: CellToFit) -> tuple[Sequence[CellValue], list[CellShape]]:
    """Return the cell's values, parted or joined as needed, and the shapes that they can have."""
    values = [value for value in cell.values if value.kind != "reference"]  # "0.7 vs ref"
    if cell.meaning is None or not values:
        return values, []
    shapes = (
        _shapes_with_named_p(cell.meaning) if _is_named_p(values[-1]) else _shapes(cell.meaning)
    )
    if cell.has_estimate_elsewhere:  # Then "2.8 (2.2, 3.5)" is some other estimate.
        estimate = (cell.meaning.main, "estimate")
        shapes = [
            shape
            for shape in shapes
            if estimate not in {(slot.statistic, slot.part) for slot in shape}
        ]
    halves = [half for value in values for half in value.halves()]
    # "(12,15)" is a pair where one is announced, and otherwise a number with a decimal comma.
    if values[-1].bracket and len(halves) > len(values) and shapes and _has_form(shapes[0], halves):
        return halves, shapes[:1]
    for tried in (values, halves):
        if possible := [shape for shape in shapes if _has_form(shape, tried)]:
            return tried, possible
    if shapes and [value.kind for value in values] == ["undefined"]:
        return values, [shapes[0][:1]]  # One "NE" stands for a whole interval.
    joined = _with_thousands_joined(values) if cell.meaning.main in _TOTALS else values
    return joined, [shape for shape in shapes if _has_form(shape, joined)]


def _with_thousands_joined(values: Sequence[CellValue]) -> list[CellValue]:
    """Read "96 918 (66.1)" as two numbers, where three fit no shape."""
    joined = list(values[:1])
    for value in values[1:]:
        last = joined[-1]
        is_next = value.piece == last.piece and value.start == last.end + 1 and not value.joint
        whole = read_numeral(f"{last.text} {value.text}") if is_next else None
        if whole and value.bracket == last.bracket:
            joined[-1] = replace(last, numeral=replace(whole, start=last.start))
        else:
            joined.append(value)
    return joined


def _is_named_p(value: CellValue) -> bool:
    return bool(value.words) and "p_value" in read_label(value.words).parts


def _has_form(shape: CellShape, values: Sequence[CellValue]) -> bool:
    """Whether the values are as many as the slots, and are punctuated as those would be."""
    if len(shape) != len(values) or not all(map(_is_written_as, shape, values)):
        return False
    return all(map(_follows_as, pairwise(shape), pairwise(values)))


def _is_written_as(slot: Slot, value: CellValue) -> bool:
    if slot.part == "percent":
        return not slot.guessed or bool(value.bracket) or value.numeral.percent
    if value.numeral.percent:
        return slot.statistic not in _COUNTED | TIMES | RATIOS or slot.part == "p_value"
    return not slot.is_denominator or "." not in value.text


def _follows_as(slots: tuple[Slot, Slot], values: tuple[CellValue, CellValue]) -> bool:
    """Whether the brackets and the sign between two neighbouring values suit their slots."""
    (slot_before, slot), (before, value) = slots, values
    if slot_before.part == "percent" and before.bracket and not value.bracket:
        return slot.part != "estimate"  # In "6702 (100) 777", the percentage is not that of 777.
    if value.piece != before.piece:  # Three bare numbers on three lines may be three arms'.
        is_bare_limit = slot.ends_pair and not (value.bracket or value.joint)
        return not (slot.guessed and (slot.is_denominator or is_bare_limit))
    is_bracket_shared = value.bracket == before.bracket
    if slot.ends_pair:
        # "10.6 months vs 6.2 months; HR 0.64" is no estimate with its limits.
        is_named = slot.guessed and bool(read_label(value.words).statistics)
        return is_bracket_shared and value.joint != "±" and not is_named
    if slot.is_denominator:  # "12/30", or "12 of 30" where "n/N" was announced.
        return value.joint == "/" or (is_bracket_shared and not value.joint and not slot.guessed)
    if value.joint == "±":
        return slot.part == "se" or slot.statistic == "deviation"
    if value.joint == "/":
        return "percent" not in (slot_before.part, slot.part) and not slot.guessed
    return value.joint != "-" or not is_bracket_shared or bool(value.words)


def _is_plausible(slot: Slot, value: CellValue) -> bool:
    """Whether a count is whole, and a percentage or p-value in its range."""
    number = value.printed().value
    if number is None:
        return True
    if slot.part in ("percent", "p_value"):
        return 0 <= number <= (100 if slot.part == "percent" and not value.numeral.percent else 1)
    return value.numeral.is_whole or slot.statistic not in _COUNTED or slot.part != "estimate"


@lru_cache(maxsize=2**12)
def _shapes(meaning: CellMeaning) -> list[CellShape]:
    """Return the ways in which a cell may be filled, the likeliest first."""
    if not meaning.statistics:
        tests = [item.name for item in meaning.parts if item.name in TEST_PARTS]
        return [tuple(Slot("test", _PARTS[name][0]) for name in tests)] if tests else []
    estimate, rest = _estimates(meaning.statistics[0]), tuple(_after_the_estimate(meaning))
    announced = _announced(meaning)
    shapes = [announced, estimate + rest]
    if _names_only_the_rest(meaning, rest):
        shapes.insert(0, rest)
    # A cell may stop early, as "NE" does under "Median (95% CI)", but not within a pair.
    shapes += [announced[:size] for size in range(1, len(announced)) if _ends(announced, size)]
    shapes.append(estimate)
    if not any(slot.is_denominator for slot in rest):
        shapes.append(rest)
    if [slot.part for slot in rest] == ["percent"]:  # "% (n)" under a heading that says "n (%)".
        shapes.append(rest + estimate)
    return list(dict.fromkeys(shape for shape in [*shapes, *_guesses(estimate, rest)] if shape))


@lru_cache(maxsize=2**10)
def _shapes_with_named_p(meaning: CellMeaning) -> list[CellShape]:
    """Return the shapes of a cell that ends in "p = 0.03", whether or not a p was announced."""
    others = replace(meaning, items=tuple(item for item in meaning.items if item.name != "p_value"))
    of_main = Slot(meaning.main or "test", "p_value")
    alone = of_main if meaning.compares else Slot("test", "p_value")
    return [(alone,), *((*shape, of_main) for shape in _shapes(others))]


def _announced(meaning: CellMeaning) -> CellShape:
    """Return every slot in the order of the headings, as for "% (n)" or "p-value, HR (95% CI)"."""
    estimate, rest = _estimates(meaning.statistics[0]), tuple(_after_the_estimate(meaning))
    if rest and rest[0].part == meaning.items[0].name:  # Only percent and p_value come first.
        return rest[:1] + estimate + rest[1:]
    return estimate + rest


def _ends(shape: CellShape, size: int) -> bool:
    return not shape[size].ends_pair


def _names_only_the_rest(meaning: CellMeaning, rest: CellShape) -> bool:
    """Whether the estimate itself is not meant: "95% CI of the median", or "HR p-value"."""
    if any(item.name == "estimate" for item in meaning.parts):
        return False
    is_qualified = len(rest) == 1 and any(not item.aside for item in meaning.parts)
    leads_with_a_part = meaning.items[0].is_part and not meaning.statistics[0].aside
    is_stacked = len(rest) > 1 and rest[0].part == meaning.items[0].name
    return meaning.only_parts or (not is_stacked and (leads_with_a_part or is_qualified))


def _estimates(item: LabelItem) -> CellShape:
    if item.name == "range":
        return Slot("minimum"), Slot("maximum", ends_pair=True)
    if item.name == "quartiles":
        first = Slot("quantile", share=Fraction(1, 4))
        return first, replace(first, share=Fraction(3, 4), ends_pair=True)
    return (Slot(item.name, share=item.share),)


def _after_the_estimate(meaning: CellMeaning) -> Iterator[Slot]:
    """Yield all but the first estimate. A part belongs to the last statistic that is no aside."""
    first = owner = previous = meaning.statistics[0]
    for item in meaning.items:
        if item.name == "deviation":
            yield Slot("deviation")
        elif not item.is_part and item is not first:
            owner = owner if item.aside or item.below else item
            yield from _later_estimates(item, previous)
        elif item.name in _PARTS and (item.name != "percent" or owner.name in _COUNTED):
            for part in _PARTS[item.name]:
                ends_pair = part == "upper" and (item.name == "limits" or previous.name == "lower")
                yield Slot(owner.name, part, owner.share, ends_pair=ends_pair)
        previous = item


def _later_estimates(item: LabelItem, previous: LabelItem) -> CellShape:
    """Return the slots of a second statistic: the N of "n/N", or the Max of "Min–Max"."""
    slots = _estimates(item)
    if item.name == "subjects" and item.below:
        return (replace(slots[0], is_denominator=True),)
    are_quartiles = (previous.share, item.share) == (Fraction(1, 4), Fraction(3, 4))
    if are_quartiles or (previous.name, item.name) == ("minimum", "maximum"):
        return (replace(slots[0], ends_pair=True),)
    return slots


def _guesses(estimate: CellShape, rest: CellShape) -> list[CellShape]:
    """Return what numbers usually are that no heading announces: "12/30 (40)" or "5 (3, 8)"."""
    if len(estimate) > 1:
        return []
    main = replace(estimate[0], guessed=True)
    if main.statistic in _COUNTED:
        percent = replace(main, part="percent")
        total = Slot("subjects", guessed=True, is_denominator=True)
        return [(*estimate, total), (*estimate, percent), (*estimate, total, percent), (percent,)]
    limits = replace(main, part="lower"), replace(main, part="upper", ends_pair=True)
    return [estimate + limits] if not rest and main.statistic in _WITH_LIMITS else []

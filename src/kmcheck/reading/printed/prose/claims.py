"""A statement as claims: its estimate, limits, error and p-value, each with its place."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import get_args

from kmcheck.model import quantities as measures
from kmcheck.model.claims import Claim, Key, Stated, Test
from kmcheck.model.quantities import Measure, Part, Quantity
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.phrases.contents import (
    ONE_SIDED,
    Interval,
    Number,
    Spread,
    claimed_unit,
    p_of,
    words_about,
)
from kmcheck.reading.printed.prose.results.sentence_result import Statement
from kmcheck.reading.printed.prose.which_curve import Placed

_TESTS: dict[str, Test] = {
    **{name: name for name in get_args(Test)},
    "wilcoxon": "gehan",
    "likelihood": "likelihood-ratio",
}
_SHARES = {"range": (Fraction(0), Fraction(1)), "quartiles": (Fraction(1, 4), Fraction(3, 4))}
_EXTREMES = {Fraction(0): measures.SHORTEST, Fraction(1): measures.LONGEST}


def claims_of(placed: Placed, paragraph: Paragraph) -> Iterator[Claim]:
    statement, stated = placed.statement, _stated(placed)
    for quantity, key, number in _numbers(statement, paragraph.text):
        is_signed = statement.is_contrast and statement.measure.scale != "ratio"
        is_signed |= quantity.part == "lower" and statement.measure.scale != "ratio"
        start = number.sign.start if number.sign else number.token.start
        yield Claim(
            quantity,
            placed.about,
            number.printed(signed=is_signed),
            paragraph.place_of(start, number.token.end),
            key,
            stated,
            claimed_unit(number.unit),
            label=statement.name,
        )


def _numbers(statement: Statement, text: str) -> Iterator[tuple[Quantity, Key, Number]]:
    figure, measure, key = statement.figure, statement.measure, statement.key
    if figure.p_value and statement.is_contrast:
        yield Quantity(measure, "p_value"), key, p_of(figure.p_value)
    if measure is measures.TEST:
        return
    estimate = _in_its_scale(figure.number, statement)
    yield Quantity(measure), key, estimate
    if figure.total:
        yield Quantity(measures.SUBJECTS), Key(), figure.total
    if figure.share:
        yield Quantity(measure, "percent"), key, figure.share
    if figure.error:
        yield Quantity(measure, "se"), key, replace(figure.error, unit=estimate.unit)
    if (interval := figure.interval) and not (
        _is_citation(statement, interval, text) or _is_negative(statement, interval, text)
    ):
        yield from _limits(statement, interval, estimate)


def _in_its_scale(number: Number, statement: Statement) -> Number:
    measure, time = statement.measure, statement.key.time
    if measure.scale == "probability" and (number.size or 0) > 1:
        return replace(number, percent=True)
    if measure.scale == "time" and time and not number.unit:
        return replace(number, unit=time.unit and time.unit.removesuffix("s"))
    return number


def _limits(
    statement: Statement, interval: Interval, estimate: Number
) -> Iterator[tuple[Quantity, Key, Number]]:
    measure, key, spread = statement.measure, statement.key, statement.spread
    ends = [_like(end, estimate, interval) for end in (interval.lower, interval.upper)]
    if any(end.percent for end in ends) and measure.scale == "time":
        return
    if any(end.unit for end in ends) and measure.scale != "time":
        return
    if any(end.unit != estimate.unit for end in ends):  # "1.2 years (9 months to 2 years)".
        return
    if not spread or spread.kind == "level":
        parts: tuple[Part, Part] = "lower", "upper"
        for part, end in zip(parts, ends, strict=True):
            yield Quantity(measure, part), key, end
    elif measure in (measures.QUANTILE, measures.FOLLOW_UP):
        for share, end in zip(_SHARES[spread.kind], ends, strict=True):
            extreme: Measure | None = _EXTREMES.get(share) if measure is measures.QUANTILE else None
            yield Quantity(extreme or measure), Key(share=None if extreme else share), end


def _like(end: Number, estimate: Number, interval: Interval) -> Number:
    """A limit is in the unit of its estimate, but for "45% (0.35–0.55)"."""
    size = estimate.size or 0
    is_proportion = (interval.upper.size or 0) <= 1 < size and interval.holds(size / 100)
    is_proportion &= not interval.lower.sign
    percent = end.percent or (estimate.percent and not is_proportion)
    return replace(end, percent=percent, unit=end.unit or estimate.unit)


def _is_citation(statement: Statement, interval: Interval, text: str) -> bool:
    """As in "the survival is 60% [3–5]"."""
    ends = interval.lower, interval.upper
    is_bare = all(end.token.kind == "integer" and not (end.percent or end.unit) for end in ends)
    if not is_bare or interval.spread or interval.holds(statement.figure.number.size):
        return False
    is_announced = statement.spread and statement.spread != Spread("level")
    is_square = text[interval.token.start - 1] == "["
    return statement.measure.scale == "ratio" or (is_square and not is_announced)


def _is_negative(statement: Statement, interval: Interval, text: str) -> bool:
    """Such limits are of a difference or a logarithm. A plain lower limit may be below 0."""
    if statement.measure.scale == "difference":
        return False
    sign = (interval.lower if statement.measure.scale == "ratio" else interval.upper).sign
    return sign is not None and sign.kind == "dash" and text[sign.start - 1] in " (["


def _stated(placed: Placed) -> Stated:
    statement, sentence = placed.statement, placed.sentence
    figure, spread = statement.figure, statement.spread
    words = words_about(figure.p_value) if figure.p_value and statement.is_contrast else []
    return Stated(
        level=spread.level if spread else None,
        limits=spread.method if spread else None,
        bare_interval=bool(figure.interval) and not spread and statement.measure.scale == "time",
        rows="landmarks",
        test=next((_TESTS[word.name] for word in words if word.name in _TESTS), None),
        one_sided=next((word.name in ONE_SIDED for word in words if word.kind == "sided"), None),
        stratified=sentence.stratified if statement.is_contrast else None,
        adjusted="adjusted" in sentence.kinds,
    )

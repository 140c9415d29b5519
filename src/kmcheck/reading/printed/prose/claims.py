"""Turn a result of a sentence into claims: its estimate, limits, error and test."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from kmcheck.model import quantities
from kmcheck.model.claims import Claim, Key, Stated
from kmcheck.model.quantities import Part, Quantity
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.guesses import why_a_guess, why_p_value_is_a_guess
from kmcheck.reading.printed.prose.phrases.contents import (
    IntervalMeaning,
    TextInterval,
    TextNumber,
    claimed_unit,
    p_value_of,
    words_about,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.sentence_result import SentenceResult
from kmcheck.reading.printed.prose.stated_methods import stated_for_result, stated_for_test
from kmcheck.reading.printed.prose.which_curve import AttributedResult

# The quantiles that the ends of a range, and of an interquartile range, are.
_SHARES = {"range": (Fraction(0), Fraction(1)), "quartiles": (Fraction(1, 4), Fraction(3, 4))}
_OF_A_TEST: tuple[Part, ...] = ("p_value", "chi2", "df")


class _MeantNumber(NamedTuple):
    quantity: Quantity
    key: Key
    number: TextNumber


def claims_of(
    attributed: AttributedResult, paragraph: Paragraph, around: Stated
) -> Iterator[Claim]:
    """Yield a claim for each number of a result. `around` is what its paragraph states."""
    result, text = attributed.result, paragraph.text
    stated = stated_for_result(result, attributed.sentence, around)
    guess = why_a_guess(result, attributed.sentence, text)
    is_other_ratio = result.measure is quantities.OTHER_RATIO
    for quantity, key, number in _numbers_of(result, text):
        own_guess = guess
        if quantity.part == "p_value" and result.estimate.test:
            own_guess = guess or why_p_value_is_a_guess(result.estimate.test, text)
        start = number.sign.start if number.sign else number.token.start
        yield Claim(
            quantity,
            attributed.about,
            number.printed(signed=_may_be_negative(result, quantity)),
            paragraph.place_of(start, number.token.end),
            key,
            stated_for_test(result, stated) if quantity.part in _OF_A_TEST else stated,
            claimed_unit(number.unit),
            label=result.ratio.text if result.ratio and is_other_ratio else "",
            guess=own_guess,
        )


def _may_be_negative(result: SentenceResult, quantity: Quantity) -> bool:
    """A difference and a plain lower limit may be. Any other dash is punctuation: "HR -0.7"."""
    return result.measure.scale != "ratio" and (result.is_contrast or quantity.part == "lower")


def _numbers_of(result: SentenceResult, text: str) -> Iterator[_MeantNumber]:
    estimate, measure, key = result.estimate, result.measure, result.key
    if estimate.test and result.is_contrast:
        yield from _numbers_of_test(result, estimate.test)
    if measure is quantities.TEST:
        return
    number = _in_its_scale(estimate.number, result)
    yield _MeantNumber(Quantity(measure), key, number)
    if estimate.total:
        yield _MeantNumber(Quantity(quantities.SUBJECTS), Key(), estimate.total)
    if estimate.share:
        yield _MeantNumber(Quantity(measure, "percent"), key, estimate.share)
    if estimate.error:
        yield _MeantNumber(Quantity(measure, "se"), key, replace(estimate.error, unit=number.unit))
    interval = estimate.interval
    if interval and not (
        _is_citation(result, interval, text) or _is_negative(result, interval, text)
    ):
        yield from _limits(result, interval, number)


def _numbers_of_test(result: SentenceResult, test: Token) -> Iterator[_MeantNumber]:
    if p_value := p_value_of(test):
        yield _MeantNumber(Quantity(result.measure, "p_value"), result.key, p_value)
    statistic = next((word for word in words_about(test) if word.kind == "statistic"), None)
    if statistic and result.measure in (quantities.TEST, quantities.HAZARD_RATIO):
        chi2 = TextNumber(statistic.parts["value"][0])
        yield _MeantNumber(Quantity(quantities.TEST, "chi2"), Key(), chi2)
        if df := statistic.part("df") or statistic.part("early_df") or statistic.part("late_df"):
            yield _MeantNumber(Quantity(quantities.TEST, "df"), Key(), TextNumber(df))


def _in_its_scale(number: TextNumber, result: SentenceResult) -> TextNumber:
    """A survival of 45 is 45%, and "the RMST at 24 months was 15.2" is in months."""
    measure, time = result.measure, result.key.time
    if measure.scale == "probability" and (number.size or 0) > 1:
        return replace(number, percent=True)
    if measure.scale == "time" and time and time.unit and not number.unit:
        return replace(number, unit=time.unit.removesuffix("s"))
    return number


def _limits(
    result: SentenceResult, interval: TextInterval, estimate: TextNumber
) -> Iterator[_MeantNumber]:
    measure, meaning = result.measure, result.interval_meaning
    lower, upper = (
        _like_estimate(end, estimate, interval) for end in (interval.lower, interval.upper)
    )
    is_in_other_scale = lower.percent if measure.scale == "time" else bool(lower.unit)
    if is_in_other_scale or not estimate.unit == lower.unit == upper.unit:
        return  # As in "1.2 years (9 months to 2 years)".
    if meaning is None or meaning.kind == "level":
        yield _MeantNumber(Quantity(measure, "lower"), result.key, lower)
        yield _MeantNumber(Quantity(measure, "upper"), result.key, upper)
    elif measure is quantities.QUANTILE and meaning.kind == "range":
        yield _MeantNumber(Quantity(quantities.SHORTEST), Key(), lower)
        yield _MeantNumber(Quantity(quantities.LONGEST), Key(), upper)
    elif measure in (quantities.QUANTILE, quantities.FOLLOW_UP):
        for share, end in zip(_SHARES[meaning.kind], (lower, upper), strict=True):
            yield _MeantNumber(Quantity(measure), Key(share=share), end)


def _like_estimate(limit: TextNumber, estimate: TextNumber, interval: TextInterval) -> TextNumber:
    """A limit is in the unit of its estimate, but for those of "45% (0.35–0.55)"."""
    size = estimate.size or 0
    are_proportions = (
        (interval.upper.size or 0) <= 1 < size
        and interval.holds(size / 100)
        and not interval.lower.sign
    )
    percent = limit.percent or (estimate.percent and not are_proportions)
    return replace(limit, percent=percent, unit=limit.unit or estimate.unit)


def _is_citation(result: SentenceResult, interval: TextInterval, text: str) -> bool:
    """As in "the survival is 60% [3–5]"."""
    ends = interval.lower, interval.upper
    is_bare = all(end.token.kind == "integer" and not (end.percent or end.unit) for end in ends)
    if not is_bare or interval.meaning or interval.holds(result.estimate.number.size):
        return False
    is_announced = result.interval_meaning not in (None, IntervalMeaning("level"))
    is_square = text[interval.token.start - 1] == "["
    return result.measure.scale == "ratio" or (is_square and not is_announced)


def _is_negative(result: SentenceResult, interval: TextInterval, text: str) -> bool:
    """Limits such as "(-0.15 to 0.47)" after a ratio are those of a difference or a logarithm."""
    if result.measure.scale == "difference":
        return False
    sign = (interval.lower if result.measure.scale == "ratio" else interval.upper).sign
    return sign is not None and sign.kind == "dash" and text[sign.start - 1] in " (["

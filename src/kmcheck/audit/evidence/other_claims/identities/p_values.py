"""A p-value against the Wald statistic that printed limits imply. Rule ID-4."""

import math
from collections.abc import Sequence
from statistics import NormalDist

from kmcheck.audit.evidence.other_claims.identities.ranges import no_effect
from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import (
    USUAL_LEVEL,
    Result,
    Span,
    Table,
    pooled,
)
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.quantities import HAZARD_RATIO, TEST
from kmcheck.model.reference import identities
from kmcheck.model.text import show

OTHER_TEST = 0.3, 0.15  # Another test may move z by the first, and the second times z.
SAME_TEST = 0.1, 0.03
_TESTS_OF_A_RATIO = (None, "log-rank", "wald", "score", "likelihood-ratio")


def p_values_of(table: Table, result: Result) -> list[Claim]:
    """Its own, or else those of the tests of the same two arms."""
    if "p_value" in result.spans:
        return [result.parts["p_value"]] if no_effect(result) is not None else []
    about = result.about
    if result.measure is not HAZARD_RATIO or not isinstance(about, Contrast):
        return []
    arms = table.arms(about.curve)
    curves = [about.curve, pooled(about.curve)] if len(arms) == 2 else [about.curve]
    if len(table.all_of(about.curve, HAZARD_RATIO)) > 4 or (len(arms) > 2 and not about.curve.arm):
        return []
    return [
        test.parts["p_value"]
        for curve in dict.fromkeys(curves)
        for test in table.all_of(curve, TEST)
        if "p_value" in test.spans and _tests_the_ratio(test, result, about)
    ]


def _tests_the_ratio(test: Result, ratio: Result, about: Contrast) -> bool:
    one, other = test.parts["p_value"].stated, ratio.stated
    return (
        isinstance(test.about, Contrast)
        and test.about.analysis == about.analysis
        and test.about.reference in (None, about.reference)
        and test.spans.get("df", Span(1, 1)).high == 1
        and one.test in _TESTS_OF_A_RATIO
        and one.adjusted == other.adjusted
        and {one.stratified, other.stratified} != {True, False}
    )


def check_p_value(
    result: Result, p_value: Claim, statistic: Span, basis: Sequence[Claim], ledger: Ledger
) -> None:
    """`basis` holds the numbers that give the statistic."""
    claims = (*basis, p_value)
    ledger.hold(claims)
    printed = Span(*(min(max(float(end), 0), 1) for end in p_value.printed.interval))
    sides = {True: (1,), False: (2,), None: (2, 1)}[p_value.stated.one_sided]
    gaps = [_statistic_of(printed, count).gap(statistic) for count in sides]
    if not all(gaps) or not ledger.trusts([p_value]):
        return
    is_slight = gaps[0] <= _tolerated(result, p_value, statistic, printed, sides[0])
    # A p-value that is not said to be one-sided has to fit closely as such.
    is_slight |= gaps[-1] <= SAME_TEST[0] + OTHER_TEST[1] * statistic.low / 2
    alpha = float(1 - (result.level or USUAL_LEVEL)) * sides[0] / 2
    differ = statistic.low > result.z and printed.low > alpha
    differ |= statistic.high < result.z and printed.high <= alpha
    implied = identities.p_value(statistic)
    low, high = (_p_in_words(end * sides[0] / 2) for end in implied)
    why = f"The limits give a p-value of {low if low == high else f'{low} to {high}'}"
    why += ", so only one of the two is significant." if differ else "."
    ledger.add("slight" if is_slight else "query", claims, "ID-4", why, changes_conclusion=differ)


def _statistic_of(p_value: Span, sides: int) -> Span:
    """|z|. A one-sided p-value above 1/2 is that of an effect the other way."""
    tails = (end / sides for end in reversed(p_value))
    inverse = NormalDist().inv_cdf
    return Span(
        *(-inverse(tail) if 0 < tail < 1 else math.copysign(math.inf, 0.5 - tail) for tail in tails)
    ).size()


def _tolerated(result: Result, p_value: Claim, statistic: Span, printed: Span, sides: int) -> float:
    fixed, share = SAME_TEST if p_value.stated.test == "wald" else OTHER_TEST
    is_stronger = _statistic_of(printed, sides).low > statistic.high
    if is_stronger and result.measure.scale == "ratio" and p_value.stated.test != "wald":
        # Far from 1, a score statistic outgrows Wald's by sinh(β/2) / (β/2).
        half = min(abs(math.log(max(result.spans["estimate"].middle, identities.EDGE))) / 2, 9)
        share += math.sinh(half) / half - 1 if half else 0
    return fixed + share * min(statistic.low, identities.LARGEST)


def _p_in_words(p_value: float) -> str:
    return "less than 0.0001" if p_value < 1e-4 else show(p_value, 2)

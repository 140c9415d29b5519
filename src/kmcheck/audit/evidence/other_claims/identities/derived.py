"""Check numbers that are functions of their neighbours, as 1 − S, log HR and a chi-square's tail.

These are rules ID-4, ID-5 and ID-8.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping

from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger
from kmcheck.audit.evidence.other_claims.like_printed import span_like
from kmcheck.audit.evidence.other_claims.results import ReportedResult, ResultTable, Span
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import Measure, Part
from kmcheck.model.reference import identities

_MOST_DEGREES = 1000  # Of freedom. A larger number is none, and its tail would be slow.
_OF_RATIOS = (quantities.LOG_HAZARD_RATIO, quantities.INVERSE_HAZARD_RATIO)


def _reciprocal(ratio: Span) -> Span:
    return Span(1, 1).over(ratio)


# Each measure, with the rule that gives it, the function, and the measures that this takes.
_FORMULAS: dict[Measure, tuple[str, Callable[..., Span], tuple[Measure, ...]]] = {
    quantities.FAILURE: ("ID-5", identities.complement, (quantities.SURVIVAL,)),
    quantities.INTERVAL_FAILURE: ("ID-5", identities.complement, (quantities.INTERVAL_SURVIVAL,)),
    quantities.LOG_HAZARD_RATIO: ("ID-5", identities.LOGARITHMIC.of, (quantities.HAZARD_RATIO,)),
    quantities.INVERSE_HAZARD_RATIO: ("ID-5", _reciprocal, (quantities.HAZARD_RATIO,)),
    quantities.CHI2_BY_EXPECTED: (
        "ID-8",
        identities.pearson_term,
        (quantities.OBSERVED, quantities.EXPECTED),
    ),
}


def check_derived(table: ResultTable, ledger: Ledger) -> None:
    estimates: dict[Hashable, ReportedResult] = {
        (result.about, result.measure, result.position): result
        for result in table.results
        if "estimate" in result.spans
    }
    for result in table.results:
        _check_wald_statistic(result, ledger)
        _check_tail(result, ledger)
        lacks_its_time = result.measure.keys and not result.key.time
        if result.measure in _FORMULAS and not lacks_its_time:
            _check_formula(result, estimates, ledger)


def _check_formula(
    result: ReportedResult, estimates: Mapping[Hashable, ReportedResult], ledger: Ledger
) -> None:
    rule, function, measures = _FORMULAS[result.measure]
    keys = [(result.about, measure, result.position) for measure in measures]
    if all(key in estimates for key in keys):
        expected = function(*(estimates[key].spans["estimate"] for key in keys))
        inputs = [estimates[key].parts["estimate"] for key in keys]
        if_cut_off = function(*map(_rounded_or_cut_off, inputs))
        fits = not if_cut_off.gap(_rounded_or_cut_off(result.parts["estimate"]))
        grade: Grade = "slight" if fits and result.measure in _OF_RATIOS else "contradiction"
        _expect(result, "estimate", expected, inputs, rule, ledger, grade)


def _rounded_or_cut_off(claim: Claim) -> Span:
    """A hazard ratio of 1.03 beside a coefficient of 0.0372 is 1.0379 with its digits cut off."""
    low, high = claim.printed.span
    half = float(claim.printed.unit) / 2
    return Span(low - half, high) if high < 0 else Span(low, high + half)


def _check_wald_statistic(result: ReportedResult, ledger: Ledger) -> None:
    """z is a coefficient over its error, unless it uses a robust error: so this is a query."""
    spans = result.spans
    if result.measure is quantities.LOG_HAZARD_RATIO and {"estimate", "se"} <= spans.keys():
        size = identities.wald_statistic(spans["estimate"], spans["se"])
        inputs = result.claims("estimate", "se")
        signed = size if spans.get("z", size).high > 0 else Span(0, 0).minus(size)
        _expect(result, "z", signed, inputs, "ID-4", ledger, "query")
        _expect(result, "chi2", size.squared(), inputs, "ID-4", ledger, "query")


def _check_tail(result: ReportedResult, ledger: Ledger) -> None:
    spans = result.spans
    if "p_value" not in spans or result.parts["p_value"].stated.one_sided:
        return
    degrees = spans["df"].low if "df" in spans else 0
    if "chi2" in spans and 1 <= degrees < _MOST_DEGREES and degrees % 1 == 0:
        tail = identities.chi_square_p_value(spans["chi2"], int(degrees))
        _expect(result, "p_value", tail, result.claims("chi2", "df"), "ID-8", ledger)
    elif "z" in spans:  # It may be one-sided, or be referred to Student's t.
        tail = identities.p_value(spans["z"])
        _expect(result, "p_value", tail, result.claims("z"), "ID-4", ledger, "query")


def _expect(
    result: ReportedResult,
    part: Part,
    expected: Span,
    inputs: Iterable[Claim],
    rule: str,
    ledger: Ledger,
    grade: Grade = "contradiction",
) -> None:
    """Hold one part of a result, if it is printed, against what `inputs` give for it."""
    claims = (*result.claims(part), *inputs)
    if part in result.spans and ledger.trusts(claims):
        ledger.hold(claims)
        if expected.gap(result.spans[part]):
            why = f"In place of {claims[0].printed.text} it gives {span_like(claims[0], expected)}."
            ledger.add(grade, claims, rule, why)

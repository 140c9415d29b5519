"""Numbers that are functions of their neighbours: tests, mirror images, logarithms. ID-5, ID-8."""

from collections.abc import Callable, Iterable

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger
from kmcheck.audit.evidence.other_claims.results import Result, Span, Table
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import Measure, Part
from kmcheck.model.reference import identities

MOST_DEGREES = 1000


def _reciprocal(ratio: Span) -> Span:
    return Span(1, 1).over(ratio)


# Each measure, the one that it follows from, and how.
_FUNCTIONS: dict[Measure, tuple[Measure, Callable[[Span], Span]]] = {
    quantities.FAILURE: (quantities.SURVIVAL, identities.complement),
    quantities.INTERVAL_FAILURE: (quantities.INTERVAL_SURVIVAL, identities.complement),
    quantities.LOG_HAZARD_RATIO: (quantities.HAZARD_RATIO, identities.LOGARITHMIC.of),
    quantities.INVERSE_HAZARD_RATIO: (quantities.HAZARD_RATIO, _reciprocal),
}


def check_derived(table: Table, ledger: Ledger) -> None:
    estimates = {
        (one.about, one.measure, one.position): one
        for one in table.results
        if "estimate" in one.spans
    }
    for result in table.results:
        _check_test(result, ledger)
        if "estimate" not in result.spans:
            continue
        if result.measure in _FUNCTIONS and (result.key.time or not result.measure.keys):
            source, function = _FUNCTIONS[result.measure]
            if other := estimates.get((result.about, source, result.position)):
                expected = function(other.spans["estimate"])
                _expect(result, "estimate", expected, other.claims("estimate"), "ID-5", ledger)
        elif result.measure is quantities.CHI2_BY_EXPECTED:
            observed, expectation = (
                estimates.get((result.about, measure, result.position))
                for measure in (quantities.OBSERVED, quantities.EXPECTED)
            )
            if observed and expectation:
                spans = observed.spans["estimate"], expectation.spans["estimate"]
                inputs = (*observed.claims("estimate"), *expectation.claims("estimate"))
                _expect(result, "estimate", identities.pearson_term(*spans), inputs, "ID-8", ledger)


def _check_test(result: Result, ledger: Ledger) -> None:
    spans = result.spans
    if result.measure is quantities.LOG_HAZARD_RATIO and {"estimate", "se"} <= spans.keys():
        wald = identities.wald_statistic(spans["estimate"], spans["se"])
        inputs = result.claims("estimate", "se")
        signed = wald if spans.get("z", wald).high > 0 else Span(0, 0).minus(wald)
        _expect(result, "z", signed, inputs, "ID-4", ledger, "query")
        _expect(result, "chi2", wald.squared(), inputs, "ID-4", ledger, "query")
    if "p_value" not in spans or result.parts["p_value"].stated.one_sided:
        return
    if (
        {"chi2", "df"} <= spans.keys()
        and 1 <= spans["df"].low < MOST_DEGREES
        and spans["df"].low % 1 == 0
    ):
        tail = identities.chi_square_p_value(spans["chi2"], int(spans["df"].low))
        _expect(result, "p_value", tail, result.claims("chi2", "df"), "ID-8", ledger)
    elif "z" in spans:  # It may be one-sided, or be referred to Student's t.
        tail = identities.p_value(spans["z"])
        _expect(result, "p_value", tail, result.claims("z"), "ID-4", ledger, "query")


def _expect(
    result: Result,
    part: Part,
    expected: Span,
    inputs: Iterable[Claim],
    rule: str,
    ledger: Ledger,
    grade: Grade = "contradiction",
) -> None:
    claims = (*result.claims(part), *inputs)
    if part in result.spans and ledger.trusts(claims):
        ledger.hold(claims)
        if expected.gap(result.spans[part]):
            found = wording.about(claims[0], expected)
            ledger.add(
                grade, claims, rule, f"In place of {claims[0].printed.text} it gives {found}."
            )

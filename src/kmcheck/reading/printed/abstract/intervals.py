"""Look for an estimate together with its limits."""

from collections.abc import Iterator

from kmcheck.reading.printed.abstract.body_numbers import (
    SeenNumber,
)
from kmcheck.reading.printed.abstract.like_numbers import (
    fits_too_much,
    is_near,
    may_be_the_same,
    significant_digits_of,
)
from kmcheck.reading.printed.abstract.paper_numbers import (
    LEAST_COMPANY,
    ClaimedNumbers,
    PaperNumbers,
)

# An estimate stands within so many numbers of its limits, as in "8 versus 5 months (95% CI 6–10
# versus 3–7)", or in a table with a row of estimates above a row of limits.
_NEAR = 12
_JUST_BEFORE = 3  # Numbers. So far back from its limits is the estimate in "7.0 ± 0.3 (95% CI 6.4".
_COMPANY_OF_AN_INTERVAL = LEAST_COMPANY / 2  # Three near numbers say much by themselves.
_FEWEST_SHARED_DIGITS = 5  # Of two numbers of an interval. A near third counts as one more.


def has_interval(
    paper: PaperNumbers, estimate: SeenNumber, lower: SeenNumber, upper: SeenNumber
) -> bool:
    """Whether the body has the two limits side by side, and the estimate near them."""
    body = paper.body.numbers
    return any(
        may_be_the_same(estimate, seen)
        and seen.line.block == body[at].line.block
        and sum(map(fits_too_much, (estimate, lower, upper), (seen, *body[at : at + 2]))) < 2
        for at in range(len(body) - 1)
        if may_be_the_same(lower, body[at]) and may_be_the_same(upper, body[at + 1])
        for seen in body[max(at - _NEAR, 0) : at + _NEAR]
    )


def like_interval(paper: PaperNumbers, interval: ClaimedNumbers) -> ClaimedNumbers:
    """Return what differs in the body's likest interval.

    That has two of the three numbers, or else three near ones in the same company.
    """
    own, claims = list(interval.values()), list(interval)
    best: ClaimedNumbers = {}
    most = _COMPANY_OF_AN_INTERVAL
    for theirs in _body_intervals(paper):
        pairs = list(zip(claims, own, theirs, strict=True))
        differing = {
            claim: seen for claim, number, seen in pairs if not may_be_the_same(number, seen)
        }
        same = [seen for claim, _, seen in pairs if claim not in differing]
        are_near = all(is_near(number, seen) for _, number, seen in pairs)
        digits = sum(map(significant_digits_of, same)) + are_near
        shares_two = len(same) == 2 and digits >= _FEWEST_SHARED_DIGITS
        if not (shares_two or are_near):
            continue
        if not shares_two and not paper.may_be_its_analysis(claims[0], theirs[0], own[0]):
            continue
        company = paper.body.shared_company(own[0], theirs[0]) + shares_two
        if (
            company > most
            and all(paper.has_role_of(claim, seen) for claim, _, seen in pairs)
            and not all(paper.is_in_abstract(seen, own[0]) for seen in differing.values())
        ):
            best, most = differing, company
    return best


def _body_intervals(paper: PaperNumbers) -> Iterator[tuple[SeenNumber, SeenNumber, SeenNumber]]:
    """Yield each three numbers of a line that may be an estimate and its limits."""
    body = paper.body.numbers
    for at in range(1, len(body) - 1):
        lower, upper = body[at], body[at + 1]
        for estimate in body[max(at - _JUST_BEFORE, 0) : at]:
            if estimate.line is upper.line and lower.size <= estimate.size <= upper.size:
                yield estimate, lower, upper

"""Check that the arms of a sentence add up to its total. Rule ID-5.

As in "We randomised 412 patients to aspirin (n = 216) or placebo (n = 206)". Arms that come to less
are no sign of a slip, since a third arm or a few exclusions may go unmentioned.
"""

from kmcheck.audit.evidence.other_claims.identities.counts import sum_of
from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import ResultTable
from kmcheck.model.quantities import SUBJECTS
from kmcheck.model.text import show

_MOST_EXCESS = 1.5  # Arms that come to more than this times the total are of something else.


def check_allocation(table: ResultTable, ledger: Ledger) -> None:
    """Check a paragraph that gives one total, and the sizes of two arms or more."""
    sizes = [
        result
        for result in table.results
        if result.measure is SUBJECTS and result.is_in_sentence and not result.curve.unsure
    ]
    totals = [known for result in sizes if result.curve.arm is None and (known := result.known())]
    arms = {
        result.curve.arm: known
        for result in sizes
        if result.curve.arm and (known := result.known())
    }
    if len(totals) != 1 or len(arms) < 2:
        return
    total, of_arms = totals[0], sum_of(list(arms.values()))
    if total.span.low <= of_arms.span.low <= _MOST_EXCESS * total.span.high:
        sources = total.sources + of_arms.sources
        ledger.hold(sources)
        if of_arms.span.gap(total.span):
            ledger.add("query", sources, "ID-5", f"The arms come to {show(of_arms.span.middle)}.")

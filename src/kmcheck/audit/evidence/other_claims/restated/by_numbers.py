"""A result that a sentence repeats under other labels is known by its numbers. Rule ID-1.

An abstract seldom names arms and populations as the text and the tables do. But where two of a
result's three numbers recur, and all three never do, the third is likely to be miscopied. Visits
for scans make different medians share limits, so this is never more than a query.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import INTERVAL, Result
from kmcheck.model import quantities
from kmcheck.model.quantities import Part

FEWEST_DIGITS = 5  # Two numbers with fewer between them recur by chance.
MOST_MENTIONS = 12
# A ratio needs no twin, since its limits pin it.
_MEASURES = (quantities.QUANTILE, quantities.SURVIVAL, quantities.FAILURE)
_WHY = "The other two numbers are the same in both places, so this may be one result."


def check_twins(results: Sequence[Result], ledger: Ledger) -> None:
    mentions: dict[tuple[Part, Hashable], list[Result]] = defaultdict(list)
    for result in results:
        for part, others in _marks(result):
            mentions[part, others].append(result)
    for (part, _), alike in mentions.items():
        for one in alike if len(alike) <= MOST_MENTIONS else ():
            if one.parts[part].place.column is None:  # It stands in a sentence.
                _compare(one, part, alike, ledger)


def _marks(result: Result) -> Iterator[tuple[Part, Hashable]]:
    """Each of its three numbers, with what the result is known by without that one."""
    if result.measure not in _MEASURES or not result.interval:
        return
    for part in INTERVAL:
        others = [result.parts[other].printed for other in INTERVAL if other != part]
        digits = sum(len(str(one.value // one.unit)) for one in others if one.value and one.unit)
        if digits >= FEWEST_DIGITS:
            yield part, (result.measure, result.position, *(one.value for one in others))


def _compare(one: Result, part: Part, alike: Sequence[Result], ledger: Ledger) -> None:
    def agree(first: Result, second: Result) -> bool:
        return not first.spans[part].gap(second.spans[part])

    # The first mention is likely to be the abstract's, which the rest of a paper must bear out.
    # A later one may be of a subgroup, whose median and one limit are often those of its arm.
    others = [other for other in alike if other.passage != one.passage and _may_be_one(one, other)]
    if not others or (part != "estimate" and others[0].passage < one.passage):
        return
    if any(agree(one, other) for other in others):
        ledger.hold(one.claims(part))
        return
    beside = [other for other in alike if other.passage == one.passage]
    for other in others:
        claims = one.parts[part], other.parts[part]
        if ledger.trusts(claims) and not any(agree(other, near) for near in beside):
            ledger.add("query", claims, "ID-1", _WHY)
            return


def _may_be_one(one: Result, other: Result) -> bool:
    units = {result.parts["estimate"].unit for result in (one, other)}
    stated = {one.curve.endpoint, other.curve.endpoint}, {one.level, other.level}, units
    return all(len(values - {None}) < 2 for values in stated)

"""Compare the mentions of a result that has other labels, and is known only by its numbers.

An abstract seldom names arms and populations as the text and the tables do. But where two of a
result's three numbers recur, and all three never do, the third is likely to be miscopied. Visits
for scans make different medians share limits, so this is never more than a query.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import INTERVAL, ReportedResult
from kmcheck.model import quantities
from kmcheck.model.quantities import Part

_FEWEST_DIGITS = 5  # Two numbers with fewer between them, as 1.4 and 4.1, recur by chance.
_MOST_MENTIONS = 12  # Two numbers that recur more often are those of a schedule of visits.
# A ratio needs no second mention, since its limits pin it.
_MEASURES = (quantities.QUANTILE, quantities.SURVIVAL, quantities.FAILURE)


def check_by_numbers(results: Sequence[ReportedResult], ledger: Ledger) -> None:
    is_whole_paper = any(result.stated.in_body for result in results)
    sharing_two: dict[tuple[Part, Hashable], list[ReportedResult]] = defaultdict(list)
    for result in results:
        for part, other_two in _known_by(result):
            sharing_two[part, other_two].append(result)
    for (part, _), mentions in sharing_two.items():
        if len(mentions) <= _MOST_MENTIONS:
            for mention in mentions:
                if mention.is_in_sentence:
                    # A paper's text gives a result once. Another sentence's is of a subgroup.
                    is_of_text = is_whole_paper and not mention.stated.in_body
                    others = [own for own in mentions if not (is_of_text and own.is_in_sentence)]
                    _compare_third(mention, part, others, ledger)


def _known_by(result: ReportedResult) -> Iterator[tuple[Part, Hashable]]:
    """Yield each of its three numbers, with what the result is known by without that one."""
    if result.measure not in _MEASURES or not result.interval:
        return
    for part in INTERVAL:
        others = [result.parts[other].printed for other in INTERVAL if other != part]
        if sum(number.significant_digits for number in others) >= _FEWEST_DIGITS:
            yield part, (result.measure, result.position, *(other.value for other in others))


def _compare_third(
    mention: ReportedResult, part: Part, mentions: Sequence[ReportedResult], ledger: Ledger
) -> None:
    def agree(first: ReportedResult, second: ReportedResult) -> bool:
        return not first.spans[part].gap(second.spans[part])

    beside = [other for other in mentions if other.passage == mention.passage]
    elsewhere = [other for other in mentions if other not in beside and _may_be_one(mention, other)]
    # The first mention is likely to be the abstract's, which the rest of a paper must bear out.
    # A later one may be of a subgroup, whose median and one limit are often those of its arm.
    if not elsewhere or (part != "estimate" and elsewhere[0].passage < mention.passage):
        return
    if any(agree(mention, other) for other in elsewhere):
        ledger.hold(mention.claims(part))
        return
    for other in elsewhere:
        claims = mention.parts[part], other.parts[part]
        if ledger.trusts(claims) and not any(agree(other, near) for near in beside):
            why = "The other two numbers are the same in both places, so this may be one result."
            ledger.add("query", claims, "ID-1", why)
            return


def _may_be_one(first: ReportedResult, second: ReportedResult) -> bool:
    """Whether they state no different endpoints, levels or units."""
    endpoints = {first.curve.endpoint, second.curve.endpoint}
    units = {first.parts["estimate"].unit, second.parts["estimate"].unit}
    return all(len(said - {None}) < 2 for said in (endpoints, units, {first.level, second.level}))

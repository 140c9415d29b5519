"""Collect the signs that a mention in a paper's body is the one that its abstract means.

Each function returns signs by name, with how strong each is: mostly just true or false. The same
signs are collected of equal mentions and of different ones, so that the two can be compared.
`points.py` says what each is worth.
"""

import math
from collections.abc import Sequence

from kmcheck.model.claims import Claim, is_one_endpoint
from kmcheck.model.quantities import FOLLOW_UP, SUBJECTS
from kmcheck.reading.printed.abstract.body_numbers import SeenNumber, stems
from kmcheck.reading.printed.abstract.like_numbers import (
    is_coarser,
    is_mistyped,
    is_near,
    may_be_the_same,
    times_as_wide,
)
from kmcheck.reading.printed.abstract.paper_numbers import AbstractResult, Mention, PaperNumbers

Signs = dict[str, float]

_NEIGHBOURS = 4  # Numbers on either side.
_LONGEST_GAP = 3  # The body may add limits, or a count.
_COST_OF_A_GAP = 0.5  # In digits, for each number that only one of the two lines has.
_MOST_DIGITS = 4  # Of one number. More make it no surer.
_FEWEST_TELLING_DIGITS = 3  # Two numbers with fewer are often equal by chance.
_OTHER_ANALYSES = set(stems("subgroup subset sensitivity protocol"))


def signs_of_mention(paper: PaperNumbers, result: AbstractResult, theirs: Mention) -> Signs:
    is_equal = all(map(may_be_the_same, result.numbers, theirs))
    return {
        **_of_company(paper, result.numbers, theirs),
        **_of_place(paper, result, theirs),
        **_of_reading(paper, result.claim, theirs[0]),
        **_of_rivals(paper, result.numbers[0], theirs, is_equal=is_equal),
        **(_of_equal_numbers if is_equal else _of_other_numbers)(result, theirs),
    }


def signs_of_no_mention(
    result: AbstractResult, lacking: Sequence[AbstractResult], *, is_read_whole: bool
) -> Signs:
    """Return the signs that the body's text leaves the result out, or to a picture.

    A slip is lone. Where the body has neither ratio of "0.67 in men and 0.89 in women", both are
    in a forest plot. `lacking` are the results that have no equal in the body.
    """
    others = [own for own in lacking if own is not result and own.claim.part != "p_value"]
    line, measure = result.numbers[0].line, result.claim.measure
    return {
        "no mention": True,
        "a picture was not opened": not is_read_whole,
        "the body lacks its neighbour too": any(own.numbers[0].line is line for own in others),
        "the body lacks its like too": any(own.claim.measure is measure for own in others),
    }


def _of_company(paper: PaperNumbers, own: Mention, theirs: Mention) -> Signs:
    """Square roots, since the tenth shared word says less than the first."""
    body = paper.body
    before, after = own[0].numbers_before[:_NEIGHBOURS], own[-1].numbers_after[:_NEIGHBOURS]
    their_before, their_after = theirs[0].numbers_before, theirs[-1].numbers_after
    telling = {token for token in (*before, *after) if _digits(token) > 1}
    shared = telling & {*their_before, *their_after} - {number.token for number in own}
    in_order = _digits_in_order(before, their_before) + _digits_in_order(after, their_after)
    beside = (before[:1], their_before[:1]), (after[:1], their_after[:1])
    next_token = own[-1].next_token
    return {
        "shared words": math.sqrt(body.shared_words(own[0], theirs[0])),
        "words that only the body has": math.sqrt(body.words_apart(theirs[0], own[0])),
        "shared numbers": math.sqrt(sum(1 / body.times_printed(token) for token in shared)),
        "shared digits in order": math.sqrt(in_order),
        "same number beside it": sum(bool(telling & {*ours} & {*its}) for ours, its in beside),
        "same word after it": next_token.isalpha() and next_token == theirs[-1].next_token,
    }


def _digits(token: str) -> int:
    return len(token.replace(".", "").lstrip("0"))


def _digits_in_order(ours: Sequence[str], theirs: Sequence[str]) -> float:
    """Count the digits of the numbers that both lists have in one order, less the gaps.

    Both run outwards. After 0.71 in "0.71–1.91; p = 0.44" and 0.75 in "0.75 to 1.91, P = 0.44"
    stand the same five digits.
    """
    digits, gap = 0.0, 0
    for neighbour in ours:
        if neighbour in theirs[: _LONGEST_GAP + 1]:
            passed = theirs.index(neighbour)
            if _digits(neighbour) > 1:  # Many a sentence has "1, 2 and 5 years".
                digits += max(_digits(neighbour) - _COST_OF_A_GAP * (gap + passed), 0)
            theirs, gap = theirs[passed + 1 :], 0
        else:
            gap += 1
    return digits


def _of_place(paper: PaperNumbers, result: AbstractResult, theirs: Mention) -> Signs:
    """The introduction and the discussion quote other trials. The methods may give the size."""
    number, seen, measure = result.numbers[0], theirs[0], result.claim.measure
    section, is_size = seen.line.section, measure is SUBJECTS
    is_among_results = section in ("results", None) or (
        section == "methods" and measure in (SUBJECTS, FOLLOW_UP)
    )
    our_words, their_words = {*number.line.tokens}, {*seen.line.tokens, *seen.words}
    return {
        "outside the results": not is_among_results,
        "of a subgroup or the like": not their_words & _OTHER_ANALYSES <= our_words,
        "in a table that was not understood": not (seen.line.is_sentence or paper.claim_of(seen)),
        "apart from its limits": len(theirs) > 1 and theirs[1].numbers_before[:1] != [seen.token],
        "a size beside a word for subjects": is_size and seen.counts_subjects,
        "a size that is often repeated": is_size * math.log(paper.body.times_printed(seen.token)),
    }


def _of_reading(paper: PaperNumbers, claim: Claim, seen: SeenNumber) -> Signs:
    """Return what follows from the body's number having been read, if it was."""
    other = paper.claim_of(seen)
    if other is None:
        return {}
    is_same_part = other.part == claim.part
    arms = [set(stems(own.curve.arm)) for own in (claim, other) if own.curve.arm]
    return {
        "same statistic": is_same_part
        and (other.measure is claim.measure or claim.part == "p_value"),
        "another part of a result": not is_same_part,
        "same endpoint": is_one_endpoint(claim.curve.endpoint, other.curve.endpoint),
        "another endpoint": paper.are_of_other_endpoints(claim, other),
        "another arm": len(arms) == 2 and arms[0].isdisjoint(arms[1]),
    }


def _of_rivals(
    paper: PaperNumbers, number: SeenNumber, theirs: Mention, *, is_equal: bool
) -> Signs:
    """A mention that the abstract repeats in another place is not meant by this one."""
    seen, limits = theirs[0], {limit.token for limit in theirs[1:]}
    rivals = [
        own
        for own in paper.in_abstract
        if (own.size, own.unit) == (seen.size, seen.unit) and own.place != number.place
        if limits <= {*own.numbers_after[:_NEIGHBOURS]}
    ]
    is_telling = bool(limits) or _digits(seen.token) >= _FEWEST_TELLING_DIGITS
    shared = paper.body.shared_words
    suits_a_rival = any(shared(own, seen) > shared(number, seen) for own in rivals)
    return {
        "the abstract has it too": bool(rivals) and is_telling and not is_equal,
        "the abstract has it in better company": suits_a_rival and not is_equal,
        "equal, but to a neighbour too": suits_a_rival and is_equal,
    }


def _of_equal_numbers(result: AbstractResult, theirs: Mention) -> Signs:
    """The more digits two numbers have, the less likely they are equal by chance."""
    pairs = list(zip(result.numbers, theirs, strict=True))
    digits = sum(
        min(_MOST_DIGITS, *(own.printed.significant_digits for own in pair)) for pair in pairs
    )
    number, seen = pairs[0]
    return {
        "equal digits of an interval" if len(pairs) > 1 else "equal digits": digits,
        "equal size or p-value": result.claim.measure is SUBJECTS or result.claim.part == "p_value",
        "equal only if rounded": any(is_coarser(*pair) for pair in pairs),
        "equal but for a percent sign": seen.line.is_sentence
        and number.numeral.percent != seen.numeral.percent,
    }


def _of_other_numbers(result: AbstractResult, theirs: Mention) -> Signs:
    pairs = list(zip(result.numbers, theirs, strict=True))
    differing = [pair for pair in pairs if not may_be_the_same(*pair)]
    number, seen = pairs[0]
    signs: Signs = {
        "other decimals": sum(own.unit != its.unit for own, its in pairs) / len(pairs),
    }
    if result.claim.part == "p_value":  # Another cut of the data may well halve it.
        return signs | {"far off": max(number.size, seen.size) > 3 * min(number.size, seen.size)}
    signs["far off"] = sum(not (is_near(*pair) or is_mistyped(*pair)) for pair in differing)
    if len(pairs) == 1:
        return signs
    return signs | {
        "two of three are equal": len(differing) == 1,
        "other width": min(math.log(times_as_wide(result.numbers, theirs)), 1),
    }

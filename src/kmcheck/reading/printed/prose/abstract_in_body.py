"""Look for each result of an abstract among all the numbers of its paper's body.

The body's numbers count whether or not they were understood, so that a result is never said to be
missing only because its table was not read. Where the body has another number in the same company,
that one is its counterpart. The answer goes into `Stated.in_body`.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, product

from kmcheck.model import quantities
from kmcheck.model.claims import Claim, Curve, InBody, Stated
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Grid, Paragraph, UnopenedPart
from kmcheck.reading.printed.passage import Passage
from kmcheck.reading.printed.prose.body_numbers import (
    PaperBody,
    SeenNumber,
    numbers_of_paragraph,
    stems,
)
from kmcheck.reading.printed.prose.like_numbers import (
    fits_too_much,
    is_mistyped,
    is_near,
    may_be_the_same,
    significant_digits_of,
)
from kmcheck.reading.printed.prose.order_of_arms import go_with_their_arms

# An estimate stands within so many numbers of its limits, as in "8 versus 5 months (95% CI 6–10
# versus 3–7)", or in a table with a row of estimates above a row of limits.
_NEAR = 12
_JUST_BEFORE = 3  # Numbers. So far back from its limits is the estimate in "7.0 ± 0.3 (95% CI 6.4".
_BEFORE_A_P_VALUE = 6  # Numbers: two estimates with their limits.
# The company that a counterpart must share, in the measure of `PaperBody.shared_company`. A number
# that the body has nowhere needs little: two or three common words, such as "median OS was".
_COMPANY_IF_ABSENT = 0.3
# If the body has the number too, the counterpart needs telling words, and clearly more of them.
_COMPANY_IF_PRESENT = 0.6
_CLEARLY_MORE = 1.5
_COMPANY_OF_A_PART = 0.6  # A paper has many limits and p-values, and any may be near another.
_COMPANY_OF_AN_INTERVAL = 0.15  # Three near numbers say much by themselves.
# An abstract may leave out "adjusted", but then its sentence is nearly that of the body.
_COMPANY_DESPITE_ADJUSTMENT = 1
_TYPING_SLIP = 1.3  # Times the company. For 85.4, 86.4 is a likelier counterpart than 93.2.
_FEWEST_TELLING_DIGITS = 3  # Two numbers with fewer are often equal by chance.
_FEWEST_SHARED_DIGITS = 5  # Of two numbers of an interval. A near third counts as one more.
_MOST_SOUGHT = 400  # An abstract with more numbers was not told from its body.
_OF_INTERVAL = ("estimate", "lower", "upper")
_DISTINCT_ENDPOINTS = {"OS", "PFS", "DFS"}  # Others have several names in one paper.
_OTHER_ANALYSES = set(stems("subgroup subset sensitivity protocol"))
_ADJUSTMENT = set(stems("adjusted multivariable"))
_OF_A_PLAN = set(stems("power assuming"))  # "90% power for an HR of 0.75" is no result.
_OF_STUDY = (quantities.SUBJECTS, quantities.FOLLOW_UP)  # The methods may give these too.

_Numbers = Mapping[Claim, SeenNumber]
_Pair = tuple[SeenNumber, SeenNumber]
_Answer = tuple[_Numbers, _Numbers | None]  # A result of the abstract, and its counterparts.


def with_abstract_looked_up(
    passages: Sequence[Passage],
    blocks: Sequence[Grid | Paragraph],
    figures: Sequence[UnopenedPart] = (),
    *,
    is_read_whole: bool,
) -> list[Passage]:
    """Return the passages, with `in_body` set for the claims of the abstract.

    `is_read_whole` says that no part which may hold results, such as a picture, was left unopened.
    """
    sections = {block.section for block in blocks if isinstance(block, Paragraph)}
    has_body = "results" in sections or "discussion" in sections
    sought = [claim for passage in passages if _is_of_abstract(passage) for claim in passage.claims]
    if not (has_body and 0 < len(sought) <= _MOST_SOUGHT):
        return list(passages)
    search = _BodySearch(passages, PaperBody(blocks, figures))
    absent: InBody = "missing" if is_read_whole else "unseen"
    return [
        search.looked_up(passage, absent) if _is_of_abstract(passage) else passage
        for passage in passages
    ]


def _is_of_abstract(passage: Passage) -> bool:
    return isinstance(passage.source, Paragraph) and passage.source.section == "abstract"


def _end_of(place: Place) -> Hashable:
    """Name a number by where it ends, as readers differ on whether its sign belongs to it."""
    return replace(place, span=None), place.span and place.span[1]


def _with_counterpart(claim: Claim, state: InBody, other: SeenNumber) -> Stated:
    return replace(
        claim.stated,
        in_body=state,
        body_prints=other.numeral.text,
        body_place=str(other.place),
        body_excerpt=other.excerpt,
    )


class _BodySearch:
    """Looks for the abstract's numbers in the body of one paper."""

    def __init__(self, passages: Sequence[Passage], body: PaperBody) -> None:
        self._body = body
        self._claims = {_end_of(claim.place): claim for own in passages for claim in own.claims}
        self._in_abstract = {
            id(passage): list(numbers_of_paragraph(passage.source, -1))
            for passage in passages
            if _is_of_abstract(passage) and isinstance(passage.source, Paragraph)
        }

    def looked_up(self, passage: Passage, absent: InBody) -> Passage:
        """An estimate is sought together with its limits, and any other number on its own."""
        numbers = {
            claim: number
            for number in self._in_abstract[id(passage)]
            if number.unit and (claim := self._claim_of(number))  # "<0.001" is like many others.
            if _OF_A_PLAN.isdisjoint(number.line.tokens)
        }
        results: dict[Hashable, dict[Claim, SeenNumber]] = defaultdict(dict)
        for claim, number in numbers.items():
            results[claim.result if claim.part in _OF_INTERVAL else claim][claim] = number
        stated = {claim: replace(claim.stated, in_body="found") for claim in passage.claims}
        answers = [(result, self._counterparts(result)) for result in results.values()]
        for result, counterparts in answers:
            if absent == "unseen" and _may_be_from_a_picture(result, counterparts, answers):
                counterparts = None
            if counterparts is None:
                stated |= {claim: replace(claim.stated, in_body=absent) for claim in result}
            for claim, other in (counterparts or {}).items():
                stated[claim] = _with_counterpart(claim, "differs", other)
        for claim, other in self._given_to_the_other_arm(numbers):
            stated[claim] = _with_counterpart(claim, "swapped", other)
        claims = tuple(replace(claim, stated=stated[claim]) for claim in passage.claims)
        return replace(passage, claims=claims)

    def _claim_of(self, number: SeenNumber) -> Claim | None:
        start, _ = number.place.span or (0, 0)
        texts = number.numeral.text, number.numeral.text.rstrip("% ")
        ends = (_end_of(number.place.at(start, start + len(text))) for text in texts)
        return next(filter(None, map(self._claims.get, ends)), None)

    def _equal_to(self, number: SeenNumber) -> list[SeenNumber]:
        equal = (seen for seen in self._body.numbers if may_be_the_same(number, seen))
        return [seen for seen in equal if not fits_too_much(number, seen)]

    def _counterparts(self, result: _Numbers) -> _Numbers | None:
        """Return the body's numbers that differ: none if it agrees, and None if it has nothing."""
        parts = {claim.part: claim for claim in result}
        if parts.keys() == set(_OF_INTERVAL):
            interval = {parts[part]: result[parts[part]] for part in _OF_INTERVAL}
            if self._has_interval(*interval.values()):
                return {}
            if differing := self._like_interval(interval):
                return differing
            # The body may give another estimate without limits. One with limits was not like it.
            other = self._like_number(parts["estimate"], result[parts["estimate"]])
            is_bare = other and all(other is not theirs[0] for theirs in self._intervals())
            return {parts["estimate"]: other} if other and is_bare else None
        for claim, number in result.items():
            if other := self._like_number(claim, number):
                return {claim: other}
        return {} if all(map(self._equal_to, result.values())) else None

    def _has_interval(self, estimate: SeenNumber, lower: SeenNumber, upper: SeenNumber) -> bool:
        """Whether the body has the two limits side by side, and the estimate near them."""
        body = self._body.numbers
        return any(
            may_be_the_same(estimate, seen)
            and seen.line.block == body[at].line.block
            and sum(map(fits_too_much, (estimate, lower, upper), (seen, *body[at : at + 2]))) < 2
            for at in range(len(body) - 1)
            if may_be_the_same(lower, body[at]) and may_be_the_same(upper, body[at + 1])
            for seen in body[max(at - _NEAR, 0) : at + _NEAR]
        )

    def _like_interval(self, interval: _Numbers) -> _Numbers:
        """Return what differs in the body's likest interval.

        That has two of the three numbers, or else three near ones in the same company.
        """
        own, claims = list(interval.values()), list(interval)
        best: _Numbers = {}
        most = _COMPANY_OF_AN_INTERVAL
        for theirs in self._intervals():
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
            if not shares_two and not self._may_be_its_analysis(claims[0], theirs[0], own[0]):
                continue
            company = self._body.shared_company(own[0], theirs[0]) + shares_two
            if (
                company > most
                and all(self._has_role_of(claim, seen) for claim, _, seen in pairs)
                and not all(self._is_in_abstract(seen, own[0]) for seen in differing.values())
            ):
                best, most = differing, company
        return best

    def _intervals(self) -> Iterator[tuple[SeenNumber, SeenNumber, SeenNumber]]:
        """Yield each three numbers of a line that may be an estimate and its limits."""
        body = self._body.numbers
        for at in range(1, len(body) - 1):
            lower, upper = body[at], body[at + 1]
            for estimate in body[max(at - _JUST_BEFORE, 0) : at]:
                if estimate.line is upper.line and lower.size <= estimate.size <= upper.size:
                    yield estimate, lower, upper

    def _like_number(self, claim: Claim, number: SeenNumber) -> SeenNumber | None:
        """Return a like number whose company is clearly better than that of any equal one."""
        if claim.part == "p_value" and (theirs := self._p_values_in_its_place(claim, number)):
            is_borne_out = any(may_be_the_same(number, seen) or not seen.unit for seen in theirs)
            return None if is_borne_out else theirs[0]
        shared = self._body.shared_company
        equal = self._equal_to(number)
        most = max((shared(number, seen) for seen in equal), default=0)
        least = _COMPANY_IF_ABSENT
        if most > _COMPANY_IF_ABSENT / 2 or any(
            self._could_be(claim, number, seen) for seen in equal
        ):
            least = max(_COMPANY_IF_PRESENT, _CLEARLY_MORE * most)
        if claim.part != "estimate":
            least = max(least, _COMPANY_OF_A_PART)
        company = {
            seen: shared(number, seen) * (_TYPING_SLIP if is_mistyped(number, seen) else 1)
            for seen in self._body.numbers
            if _is_like(claim, number, seen)
            and self._has_role_of(claim, seen)
            and not self._is_in_abstract(seen, number)
        }
        best = max(company, key=company.__getitem__, default=None)
        if best and company[best] >= least and self._may_be_its_analysis(claim, best, number):
            return best
        return None

    def _p_values_in_its_place(self, claim: Claim, number: SeenNumber) -> list[SeenNumber]:
        """Return those that follow the very same two numbers, such as the limits of its ratio."""
        anchor = number.numbers_before[:2]
        if len(anchor) < 2 or len("".join(anchor).replace(".", "")) <= _FEWEST_TELLING_DIGITS:
            return []
        return [
            seen
            for seen in self._body.numbers
            if seen.size <= 1
            and seen.numbers_before[:2] == anchor
            and self._has_role_of(claim, seen)
        ]

    def _may_be_its_analysis(self, claim: Claim, seen: SeenNumber, number: SeenNumber) -> bool:
        """Rule out a subgroup or the like that only the body names, and another adjustment."""
        is_in_text = seen.line.is_sentence and seen.line.section is not None
        if is_in_text and claim.measure.scale == "ratio" and not self._claim_of(seen):
            return False  # A sentence's ratio would have been read.
        if any("." in token for token in number.company.keys() & seen.company.keys()):
            return True  # Both sentences have one decimal number, such as a p-value.
        ours, theirs = {*number.line.tokens}, {*seen.line.tokens, *seen.company}
        if not theirs & _OTHER_ANALYSES <= ours:
            return False
        is_adjusted = not ours.isdisjoint(_ADJUSTMENT)
        if is_adjusted != theirs.isdisjoint(_ADJUSTMENT) or not seen.line.is_sentence:
            return True
        company = self._body.shared_company(number, seen)
        return not is_adjusted and company >= _COMPANY_DESPITE_ADJUSTMENT

    def _could_be(self, claim: Claim, number: SeenNumber, seen: SeenNumber) -> bool:
        """Whether an equal number may restate it in other words, as "96% of all survived" does."""
        has_its_form = (seen.unit, seen.numeral.percent) == (number.unit, number.numeral.percent)
        is_telling = (
            number.numeral.percent or significant_digits_of(number) >= _FEWEST_TELLING_DIGITS
        )
        return has_its_form and is_telling and self._has_role_of(claim, seen)

    def _has_role_of(self, claim: Claim, seen: SeenNumber) -> bool:
        """Rule out another study's number, and one that is known to be another statistic."""
        section = seen.line.section
        if section not in ("results", None) and not (
            section == "methods" and claim.measure in _OF_STUDY
        ):
            return False
        other = self._claim_of(seen)
        if other is None:
            is_after_p = -3 <= seen.company.get("p", 0) < 0  # "P", "P value" or a heading.
            return is_after_p == (claim.part == "p_value") or claim.part in ("lower", "upper")
        is_of_its_scale = claim.part == "p_value" or other.measure.scale == claim.measure.scale
        endpoints = {claim.curve.endpoint, other.curve.endpoint} & _DISTINCT_ENDPOINTS
        return other.part == claim.part and is_of_its_scale and len(endpoints) < 2

    def _is_in_abstract(self, seen: SeenNumber, beside: SeenNumber) -> bool:
        """Whether the abstract has this number too. A short one counts only in its sentence."""
        is_telling = significant_digits_of(seen) >= _FEWEST_TELLING_DIGITS
        return any(
            own.unit == seen.unit and own.size == seen.size
            for numbers in self._in_abstract.values()
            for own in numbers
            if is_telling or own.line is beside.line
        )

    def _given_to_the_other_arm(self, numbers: _Numbers) -> Iterator[tuple[Claim, SeenNumber]]:
        """Yield two estimates that the body gives to each other's arms."""
        of_arms = [
            claim
            for claim in numbers
            if claim.part == "estimate" and isinstance(claim.about, Curve) and claim.curve.arm
        ]
        for first, second in combinations(of_arms, 2):
            own, arms = (numbers[first], numbers[second]), (first.curve.arm, second.curve.arm)
            alike = {(claim.measure, claim.key, claim.curve.endpoint) for claim in (first, second)}
            if len(alike) > 1 or own[0].size == own[1].size or not (arms[0] and arms[1]):
                continue
            if go_with_their_arms(own, (arms[0], arms[1])) and (
                theirs := self._crossed(first, own, (arms[0], arms[1]))
            ):
                yield from zip((first, second), theirs, strict=True)

    def _crossed(self, claim: Claim, own: _Pair, arms: tuple[str, str]) -> _Pair | None:
        """Return the same two numbers where the body best restates them, if it crosses the arms."""
        company = {
            pair: min(map(self._body.shared_company, own, pair))
            for pair in product(self._equal_to(own[0]), self._equal_to(own[1]))
            if pair[0].line.block == pair[1].line.block
            and self._has_role_of(claim, pair[0])
            and go_with_their_arms(pair, arms) is not None
        }
        best = max(company, key=company.__getitem__, default=None)
        if best is None or company[best] < _COMPANY_IF_ABSENT or go_with_their_arms(best, arms):
            return None
        return best


def _may_be_from_a_picture(
    result: _Numbers, counterparts: _Numbers | None, answers: Sequence[_Answer]
) -> bool:
    """Whether its whole sentence may quote a forest plot that was not opened.

    In "0.67 (0.52–0.84) in men and 0.89 (0.71–1.13) in women", both are near the body's overall
    ratio. So a result that shares no number with its counterpart needs the others of its sentence
    to have their own.
    """
    if not counterparts or len(counterparts) < len(_OF_INTERVAL):
        return False
    line = next(iter(result.values())).line
    return any(
        theirs is None or not {*theirs.values()}.isdisjoint(counterparts.values())
        for other, theirs in answers
        if other is not result and len(other) == len(result)
        if next(iter(other.values())).line is line
    )


def _is_like(claim: Claim, number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether a different number has the form of this one, and is not too far from it."""
    if not seen.unit or may_be_the_same(number, seen):
        return False
    if claim.part == "p_value":
        goes_with = number.numbers_before[:1]  # Its estimate, or that one's upper limit.
        return seen.size <= 1 and {*goes_with} <= {*seen.numbers_before[:_BEFORE_A_P_VALUE]}
    if claim.measure.scale == "count" and (seen.numeral.percent or seen.unit < 1):
        return False
    if claim.measure is quantities.SUBJECTS and seen.has_a_percentage != number.has_a_percentage:
        return False
    if number.numeral.percent != seen.numeral.percent and seen.line.is_sentence:
        return False
    has_lost_its_decimals = number.unit < 1 <= seen.unit
    return not has_lost_its_decimals and (is_near(number, seen) or is_mistyped(number, seen))

"""Look for each result of an abstract among all the numbers of its paper's body.

The body's numbers count whether or not they were understood, so that a result is never said to be
missing only because its table was not read. The answer goes into `Stated.in_body`.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from kmcheck.model.claims import Claim, InBody
from kmcheck.model.printed import Printed
from kmcheck.reading.printed.document import Cell, Grid, Paragraph
from kmcheck.reading.printed.passage import Passage
from kmcheck.reading.shared.numerals import find_numerals

# An estimate and its limits stand within so many numbers of each other, as in "8 versus 5 months
# (95% CI 6–10 versus 3–7)", or in a table with a row of estimates above a row of limits.
_NEAR = 12
_FLOAT_ERROR = 1e-9


class _BareNumber(NamedTuple):
    """A number without its sign, its percent sign or its meaning. `unit` is its last digit."""

    size: float
    unit: float


def with_abstract_looked_up(
    passages: Sequence[Passage], blocks: Sequence[Grid | Paragraph], *, is_read_whole: bool
) -> list[Passage]:
    """Return the passages, with `in_body` set for the claims of the abstract.

    `is_read_whole` says that no part which may hold results, such as a figure, was left unopened.
    """
    has_body = any(isinstance(block, Paragraph) and block.section == "results" for block in blocks)
    if not (has_body and any(map(_is_of_abstract, passages))):
        return list(passages)
    body = [numbers for block in blocks if (numbers := list(_numbers_of_body(block)))]
    absent: InBody = "missing" if is_read_whole else "unseen"
    return [
        _looked_up(passage, body, absent) if _is_of_abstract(passage) else passage
        for passage in passages
    ]


def _is_of_abstract(passage: Passage) -> bool:
    return isinstance(passage.source, Paragraph) and passage.source.section == "abstract"


def _numbers_of_body(block: Grid | Paragraph) -> Iterator[_BareNumber]:
    pieces: Iterable[Cell | Paragraph] = ()
    if isinstance(block, Grid):
        pieces = (*block.captions, *block.cells, *block.footnotes)
    elif block.section != "abstract" and block.role != "reference":
        pieces = (block,)
    for piece in pieces:
        for numeral in find_numerals(piece.text, piece.raised):
            if number := _bare(numeral.printed()):
                yield number


def _bare(printed: Printed) -> _BareNumber | None:
    if printed.value is None or not printed.unit:
        return None
    scale = 100 if printed.percent else 1
    return _BareNumber(abs(float(printed.value)) * scale, float(printed.unit) * scale)


def _looked_up(passage: Passage, body: Sequence[Sequence[_BareNumber]], absent: InBody) -> Passage:
    """An estimate is sought together with its limits, and any other number on its own."""
    sought: dict[Hashable, list[_BareNumber]] = defaultdict(list)
    for claim in passage.claims:
        if number := _bare(claim.printed):  # "NR" and "<0.001" cannot be told from others.
            sought[_sought_with(claim)].append(number)
    answers: dict[Hashable, InBody] = {}
    for name, numbers in sought.items():
        others = [own[0] for other, own in sought.items() if other != name]
        answers[name] = _where(numbers, others, body) or absent
    claims = tuple(
        replace(
            claim, stated=replace(claim.stated, in_body=answers.get(_sought_with(claim), "found"))
        )
        for claim in passage.claims
    )
    return replace(passage, claims=claims)


def _sought_with(claim: Claim) -> Hashable:
    return claim.result if claim.part in ("estimate", "lower", "upper") else claim


def _where(
    numbers: Sequence[_BareNumber],
    others: Sequence[_BareNumber],
    body: Sequence[Sequence[_BareNumber]],
) -> InBody | None:
    """Say how the body has a result. `others` are the numbers of its paragraph.

    Any one number is likely to occur by chance, so it is found only beside one of the others.
    """
    if len(numbers) > 1:
        return "found" if any(_stand_together(numbers, block) for block in body) else None
    holding = [block for block in body if _holds(block, numbers[0])]
    if not holding:
        return None
    has_company = any(_holds(block, other) for block in holding for other in others)
    return "found" if has_company or not others else "out of context"


def _stand_together(numbers: Sequence[_BareNumber], block: Sequence[_BareNumber]) -> bool:
    """Whether a block has them all, near each other. It may print them with fewer digits."""
    for index, candidate in enumerate(block):
        if _may_be_the_same(numbers[0], candidate):
            near = block[max(index - _NEAR, 0) : index + _NEAR]
            if all(any(_may_be_the_same(number, seen) for seen in near) for number in numbers[1:]):
                return True
    return False


def _holds(block: Sequence[_BareNumber], number: _BareNumber) -> bool:
    """Whether a block has a number, with at least as many digits: 16 does not bear out 15.9."""
    return any(seen.unit <= number.unit and _may_be_the_same(number, seen) for seen in block)


def _may_be_the_same(number: _BareNumber, seen: _BareNumber) -> bool:
    """Whether one is the other rounded. The body may give 48.1% as 0.481."""
    if seen.size < 1 < number.size and seen.unit < number.unit / 50:
        seen = _BareNumber(100 * seen.size, 100 * seen.unit)
    coarse, fine = max(number.unit, seen.unit), min(number.unit, seen.unit)
    if seen.size < 10 * seen.unit and seen.unit > 2 * number.unit:  # A lone digit fits too much.
        return False
    is_as_precise = coarse < 2 * fine
    return abs(number.size - seen.size) <= (0 if is_as_precise else coarse / 2) + _FLOAT_ERROR

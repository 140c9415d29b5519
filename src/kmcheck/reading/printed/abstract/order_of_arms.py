"""Find two estimates that the body gives to each other's arms, from the order of their names."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, groupby, product

from kmcheck.model.claims import POSITIONS, Claim, Curve
from kmcheck.reading.printed.abstract.body_numbers import SeenNumber, stems
from kmcheck.reading.printed.abstract.paper_numbers import AbstractResult
from kmcheck.reading.printed.abstract.points import MentionOdds

_Pair = tuple[SeenNumber, SeenNumber]


def given_to_the_other_arm(
    restated: Mapping[AbstractResult, MentionOdds],
) -> Iterator[tuple[Claim, SeenNumber]]:
    """Yield two estimates that the body's likeliest restatement gives to each other's arms.

    `restated` has the equal mentions of each result that are likelier than none.
    """
    of_arms = [
        result
        for result in restated
        if result.claim.part == "estimate" and isinstance(result.claim.about, Curve)
    ]
    for first, second in combinations(of_arms, 2):
        claims, own = (first.claim, second.claim), (first.numbers[0], second.numbers[0])
        left, right = (claim.curve.arm for claim in claims)
        alike = {(claim.measure, claim.key, claim.curve.endpoint) for claim in claims}
        if len(alike) > 1 or own[0].size == own[1].size or not (left and right):
            continue
        if left in POSITIONS or not _go_with_their_arms(own, (left, right)):
            continue
        odds = {
            (one[0], other[0]): restated[first][one] * restated[second][other]
            for one, other in product(restated[first], restated[second])
            if one[0].line.block == other[0].line.block
            and _go_with_their_arms((one[0], other[0]), (left, right)) is not None
        }
        best = max(odds, key=odds.__getitem__, default=None)
        if best and not _go_with_their_arms(best, (left, right)):
            yield from zip(claims, best, strict=True)


def _go_with_their_arms(numbers: _Pair, arms: tuple[str, str]) -> bool | None:
    """Return whether the first number is the first arm's, or None if the words do not show it.

    "With A and B it was 9 and 7" and "it was 9 with A and 7 with B" both give 9 to A. In a table,
    the arm's name is in the number's heading or row.
    """
    first, second = (set(stems(arm)) for arm in arms)
    if numbers[0].line.is_sentence:
        return _by_order(numbers, first, second)
    words = (number.words.keys() & (first | second) for number in numbers)
    named = [_arm_named(own, first, second) for own in words]
    return named == [0, 1] if {*named} == {0, 1} else None


def _by_order(numbers: _Pair, first: set[str], second: set[str]) -> bool | None:
    """The arms must be named in turn: A, B or A, B, A, B. Names further off may be ignored."""
    line = numbers[0].line
    start, end = sorted(number.position for number in numbers)
    if line is not numbers[1].line or "from" in line.tokens[max(start - 1, 0) : start]:
        return None  # In "7% in women, and from 12% to 43% in men", both are the men's.
    mentions = list(_mentions(line.tokens, first, second))
    in_turn = [arm for arm, _ in groupby(arm for _, arm in mentions)]
    if len(in_turn) % 2:  # As in "9 with A and 7 with B (hazard ratio for A, 0.7)".
        from_the_first = [arm for position, arm in mentions if position > start]
        is_trailed = mentions[0][0] > start and mentions[0][0] < end
        in_turn = [arm for arm, _ in groupby(from_the_first)][:2] if is_trailed else []
    if not in_turn or len(in_turn) % 2:
        return None
    return (in_turn[0] == 0) == (numbers[0].position == start)


def _mentions(
    tokens: Sequence[str], first: set[str], second: set[str]
) -> Iterator[tuple[int, int]]:
    """Yield where each name of an arm starts, and which arm it is."""
    for is_name, run in groupby(enumerate(tokens), lambda pair: pair[1] in first | second):
        positions, words = zip(*run, strict=True)
        if is_name and (arm := _arm_named({*words}, first, second)) is not None:
            yield positions[0], arm


def _arm_named(words: set[str], first: set[str], second: set[str]) -> int | None:
    """Return 0 or 1. Beside "drug plus radiation", a bare "radiation" names the other arm."""
    has_own = bool(words & (first - second)), bool(words & (second - first))
    if any(has_own):
        return None if all(has_own) else has_own.index(True)
    return None if first == second or words not in (first, second) else int(words == second)

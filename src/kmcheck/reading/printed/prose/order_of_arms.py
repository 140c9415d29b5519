"""Tell which of two numbers goes with which of two arms, from the order in which they are named."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from kmcheck.reading.printed.prose.body_numbers import SeenNumber, stems


def go_with_their_arms(
    numbers: tuple[SeenNumber, SeenNumber], arms: tuple[str, str]
) -> bool | None:
    """Return whether the first number is the first arm's, or None if the words do not show it.

    "With A and B it was 9 and 7" and "it was 9 with A and 7 with B" both give 9 to A. In a table,
    the arm's name is in the number's heading or row.
    """
    first, second = (set(stems(arm)) for arm in arms)
    if numbers[0].line.is_sentence:
        return _by_order(numbers, first, second)
    words = (number.company.keys() & (first | second) for number in numbers)
    named = [_arm_named(own, first, second) for own in words]
    return named == [0, 1] if {*named} == {0, 1} else None


def _by_order(
    numbers: tuple[SeenNumber, SeenNumber], first: set[str], second: set[str]
) -> bool | None:
    """The arms must be named in turn, as often as each other: A, B or A, B, A, B."""
    line = numbers[0].line
    if line is not numbers[1].line:
        return None
    mentions = list(_mentions(line.tokens, first, second))
    in_turn = [arm for arm, _ in groupby(arm for _, arm in mentions)]
    if not in_turn or len(in_turn) % 2:
        return None
    # In "7% in women, and from 12% to 43% in men", both are the men's.
    are_enclosed = all(mentions[0][0] < number.position < mentions[1][0] for number in numbers)
    if are_enclosed:
        return None
    return (in_turn[0] == 0) == (numbers[0].position < numbers[1].position)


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

"""A smallest input that still fails in the same way. It is deterministic."""

import math
from collections import Counter
from collections.abc import Callable, Iterator

from kmcheck.model.input import Input
from kmcheck.model.table import from_rows
from kmcheck.run.diagnosis.conditions import (
    of_the_data,
    of_the_request,
    ranked_times,
    unusual_options,
)
from kmcheck.run.judging.outcome import Failure

MOST_ATTEMPTS = 250
_MOST_ROWS = 50_000  # In all candidates together, so that a fault of large data ends soon too.
_FEW = 400


def shrink(failure: Failure, fails: Callable[[Input], Failure | None]) -> Failure:
    if "weight" in failure.input.data:
        failure = fails(_as_copies(failure.input)) or failure
    if failure.input.size > _FEW:  # Side by side, equal rows can be written once.
        cells = list(map(repr, zip(*failure.input.data.values(), strict=True)))
        in_order = failure.input.with_rows(sorted(range(len(cells)), key=cells.__getitem__))
        failure = fails(in_order) or failure
    tried, rows, most = {failure.input.key}, 0, max(_MOST_ROWS, 2 * failure.input.size)
    while True:
        for candidate in _simpler(failure.input):
            rows += candidate.size
            if len(tried) > MOST_ATTEMPTS or rows > most:
                return failure
            if candidate.key in tried or not candidate.size:
                continue
            tried.add(candidate.key)
            smaller = fails(candidate)
            if smaller and cost(smaller.input) < cost(failure.input):
                failure = smaller
                break
        else:
            return failure


def cost(input: Input) -> tuple[float, ...]:
    numbers = [cell for cells in input.data.values() for cell in cells if _is_number(cell)]
    return (
        input.size,
        len(input.data),
        len(unusual_options(input)) + len(input.left_out),
        sum(1 for _ in of_the_data(input)),
        sum(len(value) for value in input.options.values() if isinstance(value, list)),
        sum(len(repr(number)) for number in numbers),
        sum(numbers),
    )


def as_counts(input: Input) -> Input:
    """Equal rows as one with a weight, where that asks the same question."""
    if input.data.keys() & {"weight", "id", "start"}:
        return input
    counts = Counter(zip(*input.data.values(), strict=True))
    return input.with_data(**from_rows(list(input.data), counts), weight=counts.values())


def _as_copies(input: Input) -> Input:
    """A fault that seems to need weights may only need the ties that they stand for."""
    counts = [math.ceil(weight) for weight in input.weights()]
    if sum(counts) > _FEW:
        return input
    rows = (row for row, count in enumerate(counts) for _ in range(count))
    return input.with_rows(rows).with_data(weight=None)


def _is_number(cell: object) -> bool:
    return isinstance(cell, int | float)


def _simpler(input: Input) -> Iterator[Input]:
    yield from (condition.removed(input) for condition in of_the_request(input))
    yield from _thinned(input)
    if input.size > _FEW:  # Weights can show a fault of large counts on a few rows.
        yield as_counts(input)
    yield from _fewer_rows(input)
    for name, value in input.options.items():
        option = input.estimator.options[name]
        if isinstance(value, list) and len(value) > 1 and not (option.rising or option.per_group):
            yield from (input.with_options(**{name: [item]}) for item in value)
    yield from (condition.removed(input) for condition in of_the_data(input) if input.size <= _FEW)
    yield from _plainer_numbers(input)


def _thinned(input: Input) -> Iterator[Input]:
    """Evenly spaced rows, which keep the mix that halving sorted data would lose."""
    for kept in (8, 64, 4096):
        if input.size > 4 * kept:
            yield input.with_rows(range(input.size - 1, -1, -(input.size // kept)))


def _fewer_rows(input: Input) -> Iterator[Input]:
    rows, chunk = range(input.size), input.size // 2
    while chunk:
        for start in range(0, input.size, chunk):
            yield input.with_rows([*rows[:start], *rows[start + chunk :]])
        chunk //= 2
    if 2 < input.size <= 8:  # A plateau needs its rows to go in pairs.
        for first in rows:
            for second in rows[first + 1 :]:
                yield input.with_rows(row for row in rows if row not in (first, second))


def _plainer_numbers(input: Input) -> Iterator[Input]:
    yield ranked_times(input)
    for column, plainest in (("weight", 1), ("entry", 0), ("events", 1), ("censored", 0)):
        cells = input.data.get(column, [])
        for row in range(len(cells)) if len(cells) <= 12 else ():
            yield input.with_data(**{column: [*cells[:row], plainest, *cells[row + 1 :]]})

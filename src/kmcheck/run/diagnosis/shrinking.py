"""Make a failing input as small and plain as it can be while it still fails in the same way.

Simpler inputs are tried in a fixed order, and the first that still fails is shrunk in its turn.
So the same failure always ends at the same input.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from kmcheck.model.input import Input
from kmcheck.model.table import from_rows
from kmcheck.run.diagnosis.conditions import (
    of_the_data,
    of_the_request,
    ranked_times,
    unusual_options,
)
from kmcheck.run.judging.outcome import Failure

# Each attempt is a request to the implementation, so their number and their size are limited.
_MOST_ATTEMPTS = 250
_MOST_ROWS_IN_ALL_ATTEMPTS = 50_000
_LARGE = 400  # Rows. Above this, only steps that remove many rows at once are worth a request.
_THINNED_SIZES = (8, 64, 4096)
_MOST_ROWS_FOR_PAIRS = 8  # That is 28 attempts.
_MOST_ROWS_FOR_SINGLE_CELLS = 12
_PLAINEST_VALUES = {"weight": 1, "entry": 0, "events": 1, "censored": 0}


class InputComplexity(NamedTuple):
    """How hard an input is to follow by hand. Earlier fields count for more."""

    rows: int
    columns: int
    unusual_options: int
    conditions: int
    listed_values: int  # In options such as `at`.
    digits: int
    sum_of_numbers: float


def shrink(failure: Failure, fails: Callable[[Input], Failure | None]) -> Failure:
    """Return the simplest failure found. `fails` sends an input, and gives None unless it fails."""
    if "weight" in failure.input.data:
        failure = fails(_weights_as_copies(failure.input)) or failure
    if failure.input.size > _LARGE:
        failure = fails(_equal_rows_together(failure.input)) or failure
    tried = {failure.input.key}
    rows_left = max(_MOST_ROWS_IN_ALL_ATTEMPTS, 2 * failure.input.size)
    while True:
        for candidate in _simpler_inputs(failure.input):
            rows_left -= candidate.size
            if len(tried) > _MOST_ATTEMPTS or rows_left < 0:
                return failure
            if candidate.key in tried or not candidate.size:
                continue
            tried.add(candidate.key)
            smaller = fails(candidate)
            if smaller and complexity(smaller.input) < complexity(failure.input):
                failure = smaller
                break
        else:
            return failure


def complexity(input: Input) -> InputComplexity:
    """Measure an input, so that two can be compared."""
    cells = (cell for column in input.data.values() for cell in column)
    numbers = [cell for cell in cells if isinstance(cell, int | float)]
    return InputComplexity(
        input.size,
        len(input.data),
        len(unusual_options(input)) + len(input.left_out),
        len(list(of_the_data(input))),
        sum(len(value) for value in input.options.values() if isinstance(value, list)),
        sum(len(repr(number)) for number in numbers),
        sum(numbers),
    )


def as_counts(input: Input) -> Input:
    """Write equal rows as one with a weight, where that asks the same question."""
    if input.data.keys() & {"weight", "id", "start"}:
        return input
    counts = Counter(zip(*input.data.values(), strict=True))
    return input.with_data(**from_rows(list(input.data), counts), weight=counts.values())


def _weights_as_copies(input: Input) -> Input:
    """Write a row of weight 3 as three rows. The fault may need only the ties, not the weights."""
    counts = [math.ceil(weight) for weight in input.weights()]
    if sum(counts) > _LARGE:
        return input
    rows = (row for row, count in enumerate(counts) for _ in range(count))
    return input.with_rows(rows).with_data(weight=None)


def _equal_rows_together(input: Input) -> Input:
    """Sort the rows, so that a case file can write each of them once, with `repeat`."""
    texts = list(map(repr, zip(*input.data.values(), strict=True)))
    return input.with_rows(sorted(range(input.size), key=texts.__getitem__))


def _simpler_inputs(input: Input) -> Iterator[Input]:
    """Yield the inputs that are one step simpler, those that gain most first."""
    yield from (condition.removed(input) for condition in of_the_request(input))
    yield from _thinned(input)
    if input.size > _LARGE:  # Weights can show a fault of large counts on a few rows.
        yield as_counts(input)
    yield from _with_fewer_rows(input)
    yield from _with_one_listed_value(input)
    if input.size <= _LARGE:
        yield from (condition.removed(input) for condition in of_the_data(input))
    yield from _with_plainer_numbers(input)


def _thinned(input: Input) -> Iterator[Input]:
    """Keep evenly spaced rows. They keep the mix that halving sorted data would lose."""
    for kept in _THINNED_SIZES:
        if input.size > 4 * kept:
            yield input.with_rows(range(input.size - 1, -1, -(input.size // kept)))


def _with_fewer_rows(input: Input) -> Iterator[Input]:
    """Drop each half, then each quarter, and so on down to single rows, and then pairs."""
    rows, chunk = range(input.size), input.size // 2
    while chunk:
        for start in range(0, input.size, chunk):
            yield input.with_rows([*rows[:start], *rows[start + chunk :]])
        chunk //= 2
    if 2 < input.size <= _MOST_ROWS_FOR_PAIRS:  # S stays at exactly 1/2 only if two rows go.
        for pair in combinations(rows, 2):
            yield input.with_rows(row for row in rows if row not in pair)


def _with_one_listed_value(input: Input) -> Iterator[Input]:
    """Ask for one time or one share in place of several."""
    for name, values in input.options.items():
        option = input.estimator.options[name]
        needs_them_all = option.rising or option.per_group
        if isinstance(values, list) and len(values) > 1 and not needs_them_all:
            yield from (input.with_options(**{name: [value]}) for value in values)


def _with_plainer_numbers(input: Input) -> Iterator[Input]:
    """Make the times 1, 2, 3, …, or one weight 1, or one entry 0."""
    yield ranked_times(input)
    if input.size > _MOST_ROWS_FOR_SINGLE_CELLS:
        return
    for column, plainest in _PLAINEST_VALUES.items():
        cells = input.data.get(column, [])
        for row in range(len(cells)):
            yield input.with_data(**{column: [*cells[:row], plainest, *cells[row + 1 :]]})

"""Gaussian elimination for a covariance of groups, which is singular: each row adds up to 0."""

from collections.abc import Sequence

from ..arithmetic import Scalar


def solve(matrix: Sequence[Sequence[Scalar]], right: Sequence[Scalar]) -> tuple[list[Scalar], int]:
    """An x with V x = b, and the rank of V. Only the entries above the diagonal are read.

    Each pivot is taken as minus the rest of its row. Where no covariance is positive nothing then
    cancels, so "is it 0?" is safe in decimals and floats too.
    """
    size, zero = len(right), type(right[0])(0)
    rows, rest = [list(row) for row in matrix], list(right)
    pivots = {}
    for group, row in enumerate(rows):
        if pivot := -sum(row[group + 1 :], zero):
            pivots[group] = pivot
            for other in range(group + 1, size):
                factor = row[other] / pivot
                rest[other] -= factor * rest[group]
                for column in range(other + 1, size):
                    rows[other][column] -= factor * row[column]
    solution = [zero] * size
    for group, pivot in reversed(pivots.items()):
        known = sum(
            (rows[group][other] * solution[other] for other in range(group + 1, size)), zero
        )
        solution[group] = (rest[group] - known) / pivot
    return solution, len(pivots)

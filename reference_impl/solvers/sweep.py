"""Invert an information matrix whose columns may depend on each other."""

from collections.abc import Sequence


def generalised_inverse(matrix: Sequence[Sequence[float]], least: float = 0.0) -> list[list[float]]:
    """The inverse of a symmetric matrix, by sweeping out one column after another.

    A column that adds no more than `least` to what the earlier ones explain is left out, and its
    row and column of the result are 0.
    """
    places = range(len(matrix))
    swept, kept = [list(row) for row in matrix], set()
    for k in places:
        pivot = swept[k][k]
        if pivot <= least:
            continue
        kept.add(k)
        column = [row[k] for row in swept]
        for i in places:
            factor = column[i] / pivot
            swept[i] = [cell - factor * c for cell, c in zip(swept[i], column, strict=True)]
        for i in places:
            swept[i][k] = swept[k][i] = column[i] / pivot
        swept[k][k] = -1 / pivot
    return [[-swept[i][j] if i in kept and j in kept else 0.0 for j in places] for i in places]

"""The determinant of a matrix of numbers, of symbols or of symmetric functions."""

from __future__ import annotations

from collections.abc import Sequence
from operator import floordiv
from typing import Any

from .scalars import is_rational, ratio

Matrix = Sequence[Sequence[Any]]


def determinant(matrix: Matrix) -> Any:
    """By elimination if the entries are numbers, and otherwise without dividing."""
    if all(is_rational(x) or type(x) is complex for row in matrix for x in row):
        return _by_elimination(matrix)
    return _without_division(matrix)


def _by_elimination(rows: Matrix) -> Any:
    """Bareiss's algorithm. After each round every entry is a minor, so dividing by the last pivot is exact."""
    divide = floordiv if all(type(x) is int for row in rows for x in row) else ratio
    sign, previous = 1, 1
    while rows:
        sizes = [abs(row[0]) for row in rows]
        i = sizes.index(max(sizes))
        pivot, *top = rows[i]
        if not pivot:
            return 0
        rows = [
            [divide(pivot * x - lead * y, previous) for x, y in zip(row, top)]
            for lead, *row in (*rows[:i], *rows[i + 1 :])
        ]
        sign, previous = sign * (-1) ** i, pivot
    return sign * previous


def _without_division(matrix: Matrix) -> Any:
    """Bird's algorithm: n - 1 times, make the matrix triangular in a set way and multiply by the original."""
    n = len(matrix)
    current = matrix
    for _ in range(n - 1):
        diagonal = [-sum(current[k][k] for k in range(i + 1, n)) for i in range(n)]
        current = [
            [
                diagonal[i] * matrix[i][j] + sum(current[i][k] * matrix[k][j] for k in range(i + 1, n))
                for j in range(n)
            ]
            for i in range(n)
        ]
    return (-1) ** (n - 1) * current[0][0]

"""Linear equations in whole numbers, solved as they arrive."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import gcd, isqrt
from operator import mul

from ..base.search import sequences


class Equations:
    """Equations in the unknowns 0, ..., size - 1. Each is kept as its coefficients, then its right side.

    `rows[i]` gives unknown i in terms of earlier unknowns that are free.
    """

    def __init__(self, size: int) -> None:
        self.size = size
        self.rows: dict[int, list[int]] = {}

    def add(self, terms: Iterable[tuple[int, int]], total: int = 0) -> None:
        """Record that a sum of (unknown, coefficient) terms has this total."""
        new = [0] * self.size + [total]
        for i, coefficient in terms:
            new[i] += coefficient
        for i, row in self.rows.items():
            new = _without(i, new, row)
        if any(new[:-1]):
            last = max(i for i in range(self.size) if new[i])
            self.rows = {i: _without(last, row, new) for i, row in self.rows.items()} | {last: new}

    def freedom(self) -> int:
        """The number of free unknowns."""
        return self.size - len(self.rows)

    def values(self) -> dict[int, int]:
        """The unknowns that the equations determine."""
        return {i: row[-1] // row[i] for i, row in sorted(self.rows.items()) if not any(row[:i])}

    def on_sphere(self, squares: int) -> Iterator[tuple[int, ...]]:
        """The solutions in whole numbers whose squares have the given sum."""

        def choices(earlier: list[int]) -> Iterable[int]:
            i, most = len(earlier), isqrt(squares - sum(x * x for x in earlier))
            if i not in self.rows:
                return range(-most, most + 1)
            row = self.rows[i]
            value, remainder = divmod(row[-1] - sum(map(mul, row, earlier)), row[i])
            return [] if remainder or abs(value) > most else [value]

        return (point for point in sequences(self.size, choices) if sum(x * x for x in point) == squares)


def _without(i: int, equation: list[int], other: list[int]) -> list[int]:
    """The equation with unknown i eliminated by means of the other."""
    if not equation[i]:
        return equation
    combined = [other[i] * a - equation[i] * b for a, b in zip(equation, other)]
    common = gcd(*combined) or 1
    return [a // common for a in combined]

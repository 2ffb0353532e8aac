"""Skew shapes: one diagram with a smaller one cut from its corner."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

from ..base.arguments import brief
from ..values import Value
from .partitions import Cell, Partition


class SkewShape(Value):
    """The boxes of `outer` that are not in `inner`.

    >>> list(SkewShape([3, 1], [2]).cells())
    [(0, 2), (1, 0)]
    """

    __slots__ = ("inner", "outer")
    outer: Partition
    inner: Partition

    def __init__(self, outer: Iterable[int], inner: Iterable[int] = ()) -> None:
        self._set(outer=Partition(outer), inner=Partition(inner))
        if not self.outer.contains(self.inner):
            raise ValueError(
                f"{brief(list(self.inner))} does not fit inside {brief(list(self.outer))}. "
                "Give the outer shape first, and make no inner row longer than its outer row."
            )

    def _arguments(self) -> tuple[Any, ...]:
        return self.outer, self.inner

    @property
    def weight(self) -> int:
        """The number of boxes."""
        return self.outer.weight - self.inner.weight

    def rows(self) -> tuple[range, ...]:
        """The columns that each row occupies."""
        return tuple(range(start, stop) for stop, start in zip_longest(self.outer, self.inner, fillvalue=0))

    def cells(self) -> Iterator[Cell]:
        """The boxes, row by row, as (row, column) counted from 0."""
        return ((i, j) for i, row in enumerate(self.rows()) for j in row)

    def conjugate(self) -> SkewShape:
        """The shape reflected in the diagonal."""
        return SkewShape(self.outer.conjugate(), self.inner.conjugate())


def jacobi_trudi_subscripts(shape: SkewShape) -> list[list[int]]:
    """The subscripts outer_i - inner_j - i + j of the h's whose determinant is the shape's Schur function."""
    rows = shape.rows()
    return [[a.stop - b.start - i + j for j, b in enumerate(rows)] for i, a in enumerate(rows)]


Shape = SkewShape | Iterable[int]
"""A skew shape, or any sequence that is a partition."""


def as_skew(shape: Shape) -> SkewShape:
    """A partition is the skew shape with nothing cut out."""
    return shape if isinstance(shape, SkewShape) else SkewShape(shape)

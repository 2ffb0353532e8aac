"""Partitions of an integer, their diagrams, and skew shapes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import accumulate, zip_longest
from math import factorial, perm, prod
from typing import Any

from ..base.arguments import Parts, brief, composition, natural, ordered_parts, sorted_parts
from ..base.costs import factorials
from ..base.limits import require
from ..reading.partitions import read_parts
from ..values import Value
from .counting import box

Cell = tuple[int, int]
"""A box of a diagram as (row, column), each counted from 0."""


class Partition(Value, tuple[int, ...]):
    """A decreasing sequence of positive whole numbers. It equals its tuple, and has the same hash.

    >>> shape = Partition([4, 3, 1])
    >>> shape.weight, shape.conjugate()
    (8, Partition([3, 2, 2, 1]))
    """

    __slots__ = ()
    __eq__ = tuple.__eq__
    __hash__ = tuple.__hash__

    def __new__(cls, parts: Iterable[int] = ()) -> Partition:
        return parts if isinstance(parts, Partition) else tuple.__new__(cls, ordered_parts(parts))

    @classmethod
    def from_parts(cls, parts: Iterable[int]) -> Partition:
        """The partition with these parts, given in any order.

        >>> Partition.from_parts([1, 0, 3])
        Partition([3, 1])
        """
        return trusted(sorted_parts(composition(parts)))

    @classmethod
    def parse(cls, text: str, *, any_order: bool = False) -> Partition:
        """Read typed or pasted text. The parts must decrease, unless `any_order` is set.

        >>> Partition.parse("3 1²")
        Partition([3, 1, 1])
        """
        parts = read_parts(text, any_order=any_order)
        return cls.from_parts(parts) if any_order else cls(parts)

    def _arguments(self) -> tuple[Any, ...]:
        return (tuple(self),)

    @property
    def weight(self) -> int:
        """The sum of the parts."""
        return sum(self)

    def multiplicities(self) -> dict[int, int]:
        """How often each part occurs.

        >>> Partition([3, 1, 1]).multiplicities()
        {3: 1, 1: 2}
        """
        return dict(Counter(self))

    def __truediv__(self, inner: Iterable[int]) -> SkewShape:
        """The skew shape that is left when a smaller diagram is cut from the corner.

        >>> Partition([3, 2]) / Partition([1])
        SkewShape([3, 2], [1])
        """
        return SkewShape(self, inner) if isinstance(inner, Iterable) else NotImplemented

    def conjugate(self) -> Partition:
        """The partition whose rows are this one's columns."""
        return trusted(conjugate(self))

    def cells(self) -> Iterator[Cell]:
        """The boxes of the diagram, row by row, as (row, column) counted from 0."""
        return ((i, j) for i, part in enumerate(self) for j in range(part))

    def corners(self) -> tuple[Cell, ...]:
        """The boxes whose removal leaves a diagram.

        >>> Partition([3, 3, 1]).corners()
        ((1, 2), (2, 0))
        """
        return tuple(
            (i, part - 1) for i, (part, below) in enumerate(zip(self, (*self[1:], 0))) if part > below
        )

    def hook_lengths(self) -> tuple[tuple[int, ...], ...]:
        """For each box, the number of boxes in its hook: itself, those to its right and those below.

        >>> Partition([3, 2]).hook_lengths()
        ((4, 3, 1), (2, 1))
        """
        require(self.weight, "Listing the hooks")
        columns = conjugate(self)
        return tuple(tuple(part - j + columns[j] - i - 1 for j in range(part)) for i, part in enumerate(self))

    def contains(self, other: Iterable[int]) -> bool:
        """Whether the other diagram fits inside this one."""
        return contains(self, Partition(other))

    def dominates(self, other: Iterable[int]) -> bool:
        """Whether the weights are equal, and each partial sum is at least the other's.

        >>> Partition([3, 3]).dominates([4, 1, 1]), Partition([4, 1, 1]).dominates([3, 3])
        (False, False)
        """
        other = Partition(other)
        return self.weight == other.weight and all(
            a >= b for a, b in zip(accumulate(self), accumulate(other))
        )

    def z(self) -> int:
        """The number of permutations that commute with a given one of this cycle type.

        >>> Partition([2, 2, 1]).z()
        8
        """
        return z(self)

    def class_size(self) -> int:
        """The number of permutations of this cycle type."""
        require(factorials(self.weight), "Counting the permutations")
        return factorial(self.weight) // z(self)

    def sign(self) -> int:
        """The sign of a permutation of this cycle type."""
        return sign(self)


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


def partitions(n: int, *, max_length: int | None = None, max_part: int | None = None) -> Iterator[Partition]:
    """The partitions of n, lazily, from (n) down to (1, ..., 1) in lexicographic order.

    >>> [tuple(shape) for shape in partitions(4)]
    [(4,), (3, 1), (2, 2), (2, 1, 1), (1, 1, 1, 1)]
    """
    n = natural(n, "The weight")
    return _partitions(n, *box(n, max_length, max_part))


def _partitions(n: int, rows: int, columns: int) -> Iterator[Partition]:
    if n > rows * columns:
        return
    parts: list[int] = []
    left, largest = n, columns
    while True:
        if left:
            whole, rest = divmod(left, largest)
            parts += [largest] * whole
            if rest:
                parts.append(rest)
        yield trusted(parts)
        # Lower the last part that leaves room for everything after it.
        left = 0
        while True:
            if not parts:
                return
            largest = parts.pop() - 1
            left += largest + 1
            if left <= largest * (rows - len(parts)):
                break


# The algorithms work on plain tuples that are known to be partitions, and call these directly.


trusted: Callable[[Iterable[int]], Partition] = partial(tuple.__new__, Partition)
"""Wrap parts without checking them."""


def check_weights(shape: Parts, cycles: Parts) -> None:
    """A shape and the cycles that go with it must have one weight."""
    if sum(shape) != sum(cycles):
        raise ValueError(
            f"The shape {brief(list(shape))} has weight {sum(shape)}, but the cycles {brief(list(cycles))} "
            f"have weight {sum(cycles)}. Make them equal; a fixed point is a part 1."
        )


def conjugate(shape: Parts) -> Parts:
    """The lengths of the columns."""
    require(shape[0] if shape else 0, "Listing the columns")
    columns: list[int] = []
    for height in range(len(shape), 0, -1):
        columns += [height] * (shape[height - 1] - len(columns))
    return tuple(columns)


def contains(outer: Parts, inner: Parts) -> bool:
    """Whether the inner diagram fits inside the outer."""
    return len(inner) <= len(outer) and all(a >= b for a, b in zip(outer, inner))


def symmetries(parts: Parts) -> int:
    """The number of ways to permute equal parts among themselves."""
    return prod(map(factorial, map(parts.count, set(parts))))


def count_rearrangements(parts: Parts, n: int) -> int:
    """The number of distinct ways to put the parts in n places, leaving the other places empty."""
    return perm(n, len(parts)) // symmetries(parts)


def z(parts: Parts) -> int:
    """The order of the centraliser of a permutation with these cycles."""
    return prod(parts) * symmetries(parts)


def sign(parts: Parts) -> int:
    """The sign of a permutation with these cycles."""
    return -1 if (sum(parts) - len(parts)) % 2 else 1


def joined(left: Parts, right: Parts) -> Parts:
    """The parts of both."""
    return tuple(sorted(left + right, reverse=True))


def removals(parts: Parts) -> Iterator[tuple[int, int, Parts]]:
    """Each distinct part, how often it occurs, and what is left when one copy goes."""
    i = 0
    while i < len(parts):
        times = parts.count(parts[i])
        yield parts[i], times, parts[:i] + parts[i + 1 :]
        i += times

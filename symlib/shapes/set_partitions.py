"""Partitions of a set into blocks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Set
from itertools import accumulate
from math import factorial, prod
from typing import Any

from ..base.arguments import brief, natural, sequence
from ..base.limits import require
from ..base.search import sequences
from ..values import Value
from . import costs
from .partitions import Partition, symmetries


class SetPartition(Value):
    """Disjoint nonempty blocks of whole numbers. Neither the order of the blocks nor that within one counts.

    >>> SetPartition([[4, 2], [1], [3]])
    SetPartition([[1], [2, 4], [3]])
    """

    __slots__ = ("blocks",)
    blocks: tuple[tuple[int, ...], ...]

    def __init__(self, blocks: Iterable[Iterable[int]]) -> None:
        found = sorted(tuple(sorted(_elements(block))) for block in _members(blocks, "[[1, 3], [2]]"))
        if () in found:
            raise ValueError(f"{brief(found)} has an empty block; leave it out.")
        _elements([element for block in found for element in block])
        self._set(blocks=tuple(found))

    def _arguments(self) -> tuple[Any, ...]:
        return (self.blocks,)

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return iter(self.blocks)

    def __len__(self) -> int:
        return len(self.blocks)

    def block_sizes(self) -> Partition:
        """The sizes of the blocks, as a partition."""
        return Partition.from_parts(map(len, self))

    def refines(self, other: Iterable[Iterable[int]]) -> bool:
        """Whether the other set partition comes from this one by merging blocks.

        >>> SetPartition([[1], [2], [3]]).refines([[1, 3], [2]])
        True
        """
        home = {element: block for block in SetPartition(other) for element in block}
        same_set = home.keys() == {element for block in self for element in block}
        return same_set and all(home[element] is home[block[0]] for block in self for element in block)


def _members(items: Any, example: str) -> tuple[Any, ...]:
    return tuple(items) if isinstance(items, Set) else sequence(items, "A set", example)


def _elements(items: Any) -> list[int]:
    elements = [natural(item, "An element") for item in _members(items, "[1, 3]")]
    for element, times in Counter(elements).items():
        if times > 1:
            raise ValueError(f"The element {element} occurs {times} times; a set holds it once.")
    return elements


def set_partitions(elements: int | Iterable[int]) -> Iterator[SetPartition]:
    """The partitions of the given set, or of {1, ..., n} for a number n, lazily.

    >>> list(set_partitions(2))
    [SetPartition([[1, 2]]), SetPartition([[1], [2]])]
    """
    if isinstance(elements, Iterable):
        items = sorted(_elements(elements))
    else:
        require(natural(elements, "The size of the set"), "Listing the set")
        items = list(range(1, elements + 1))

    def choices(homes: list[int]) -> range:
        """An element joins a block that is already open, or opens the next."""
        return range(max(homes, default=-1) + 2)

    return (
        SetPartition([x for x, home in zip(items, homes) if home == block] for block in set(homes))
        for homes in sequences(len(items), choices)
    )


def count_set_partitions(n: int, *, block_sizes: Iterable[int] | None = None) -> int:
    """The Bell number of n, or the number of set partitions whose blocks have the given sizes.

    >>> count_set_partitions(5), count_set_partitions(5, block_sizes=[2, 2, 1])
    (52, 15)
    """
    n = natural(n, "The size of the set")
    require(costs.bell_triangle(n), f"Counting the partitions of a set of {n}")
    if block_sizes is not None:
        sizes = Partition.from_parts(block_sizes)
        return factorial(n) // (prod(map(factorial, sizes)) * symmetries(sizes)) if sizes.weight == n else 0
    row = [1]  # of Bell's triangle
    for _ in range(n):
        row = list(accumulate(row, initial=row[-1]))
    return row[0]

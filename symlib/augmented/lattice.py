"""Merca's Theorem 2: a sum over set partitions, weighted by their Möbius function."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..base.arguments import brief, composition
from ..base.combinations import collect
from ..base.costs import factorials
from ..base.limits import require
from ..combining.groupings import inverse_weight
from ..ring import SymmetricFunction, p
from ..shapes.partitions import Partition
from ..shapes.set_partitions import SetPartition, set_partitions
from ..values import to_html
from . import costs
from .working import Working


class MobiusTerm(NamedTuple):
    """The term mobius * p[sums] that one set partition contributes to Theorem 2.

    >>> by_set_partitions([3, 1]).steps[0]
    MobiusTerm(blocks=SetPartition([[1, 2]]), mobius=-1, sums=Partition([4]))
    """

    blocks: SetPartition
    mobius: int
    sums: Partition

    def _repr_html_(self) -> str:
        return to_html(self)


def _set_partition(blocks: Iterable[Iterable[int]]) -> SetPartition:
    return blocks if isinstance(blocks, SetPartition) else SetPartition(blocks)


def mobius(blocks: Iterable[Iterable[int]]) -> int:
    """The Möbius function of a set partition: a block of size k gives the factor (-1)^(k-1) (k-1)!.

    >>> mobius([[1, 2, 4], [3, 5]])
    -2
    """
    sizes = list(map(len, _set_partition(blocks)))
    require(factorials(sum(sizes)), "The Möbius function")
    return inverse_weight(*sizes)


def block_sums(parts: Iterable[int], blocks: Iterable[Iterable[int]]) -> Partition:
    """Add up the parts within each block. The blocks hold positions in `parts`, counted from 1.

    >>> block_sums([4, 3, 2, 1], [[1, 4], [2], [3]])
    Partition([5, 3, 2])
    """
    given, blocks = composition(parts), _set_partition(blocks)
    if sorted(i for block in blocks for i in block) != list(range(1, len(given) + 1)):
        raise ValueError(
            f"The blocks {brief([*map(list, blocks)])} do not divide the positions of {brief(list(given))}; "
            f"use each position once, counting from 1."
        )
    return Partition.from_parts(sum(given[i - 1] for i in block) for block in blocks)


def by_set_partitions(index: Iterable[int]) -> Working:
    """Expand aug[index] in power sums by Merca's Theorem 2. The steps are MobiusTerms.

    >>> working = by_set_partitions([1, 1, 1])
    >>> working.result, working.cost
    (2*p[3] - 3*p[2, 1] + p[1, 1, 1], 5)
    """
    index = Partition.from_parts(index)
    require(costs.set_partition_terms(len(index)), f"Theorem 2 on {len(index)} parts")
    steps = tuple(MobiusTerm(b, mobius(b), block_sums(index, b)) for b in set_partitions(len(index)))
    return Working(
        SymmetricFunction(p, collect((sums, value) for _, value, sums in steps)), steps, len(steps)
    )

"""Dwyer's P functions, and the two expansions that are special values of them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from ..base.arguments import natural, sequence
from ..base.limits import meter, require
from ..ring import Basis, aug, p
from . import costs
from .expansion import Expansion, expansion
from .groupings import Grouping, groupings, inverse_weight
from .parts import Index, Part, as_index
from .weights import weight_sum


def _groupings(parts: Iterable[Part]) -> list[Grouping]:
    index = as_index(parts)
    return groupings(index, meter(f"Combining {len(index):,} parts"))


def combine(parts: Iterable[Part]) -> Expansion:
    """Dwyer's P function: all the ways to put the parts into blocks, and add up each block.

    Each way has a weight P, whose subscripts are the sizes of its blocks, largest first.

    >>> combine([3, 2])
    Expansion(None, {(5,): WeightSum('P', {(2,): 1}), (3, 2): WeightSum('P', {(1, 1): 1})})
    """
    found: defaultdict[Index, Counter[Index]] = defaultdict(Counter)
    for way in _groupings(parts):
        found[way.sums][way.sizes] += way.times
    return expansion(None, {sums: weight_sum("P", counts) for sums, counts in found.items()})


def _weighted(parts: Iterable[Part], weight: Callable[..., int], basis: Basis) -> Expansion:
    found: Counter[Index] = Counter()
    for way in _groupings(parts):
        found[way.sums] += way.times * weight(*way.sizes)
    return expansion(basis, found)


def in_power_products(parts: Iterable[Part]) -> Expansion:
    """The product of the power sums with these exponents, in power product sums: the multiplication theorem.

    >>> in_power_products([2, 2, 2])
    Expansion(aug, {(6,): 1, (4, 2): 3, (2, 2, 2): 1})
    """
    return _weighted(parts, lambda *sizes: 1, aug)


def in_power_sums(parts: Iterable[Part]) -> Expansion:
    """The power product sum with these exponents, in products of power sums.

    >>> in_power_sums([(1, 0), (0, 1)])
    Expansion(p, {((1, 1),): -1, ((1, 0), (0, 1)): 1})
    """
    return _weighted(parts, inverse_weight, p)


def multipartitions(number: Iterable[int]) -> tuple[Index, ...]:
    """The ways to write a multipartite number as a sum of nonzero ones, fewest parts first.

    >>> multipartitions([1, 1])
    (((1, 1),), ((1, 0), (0, 1)))
    """
    counts = [natural(n, "An entry") for n in sequence(number, "A multipartite number", "[2, 1]")]
    require(costs.units(counts), "Listing these multipartitions")
    units = [tuple(int(i == j) for j in range(len(counts))) for i, n in enumerate(counts) for _ in range(n)]
    return tuple(in_power_products(units).terms)

"""The recursion rule. Every expansion in this package is a weighted sum over its result."""

from __future__ import annotations

from collections import Counter
from math import factorial, prod
from typing import NamedTuple

from ..base.arguments import Parts
from ..base.limits import Spend, require
from ..base.scalars import is_symbolic
from . import costs
from .parts import Index, Part, ordered, total


class Grouping(NamedTuple):
    """One way to put parts into blocks, and the number of set partitions that give it."""

    blocks: tuple[Index, ...]
    sums: Index
    sizes: Parts
    times: int


def groupings(parts: Index, spend: Spend) -> list[Grouping]:
    """The groupings of some parts, among which equal parts are not told apart.

    Each part in turn joins a block or starts one. A block is held as a number whose digits say how many it
    has of each different part, so the kind of the parts matters only at the end.
    """
    repeats = Counter(parts)
    ways: dict[Parts, int] = {(): 1}
    left, digit = len(parts), 1
    for times in repeats.values():
        for _ in range(times):
            steps = costs.one_more_part(ways)
            require(steps * left, f"Combining {len(parts):,} parts")  # no later stage is shorter
            spend(steps)
            ways, left = _with_one_more(ways, digit), left - 1
        digit *= times + 1
    spend(costs.writing_groupings(ways))
    members = {block: _members(block, repeats) for block in set().union(*ways)}
    if any(map(is_symbolic, repeats)):
        spend(costs.symbolic_sums(len(members)))
    sums = {block: total(list(inside)) for block, inside in members.items()}
    return [
        Grouping(
            tuple(members[block] for block in blocks),
            ordered(sums[block] for block in blocks),
            tuple(sorted((len(members[block]) for block in blocks), reverse=True)),
            times,
        )
        for blocks, times in ways.items()
    ]


def _with_one_more(ways: dict[Parts, int], digit: int) -> dict[Parts, int]:
    found: dict[Parts, int] = {}
    for blocks, times in ways.items():
        places = (*blocks, 0)
        for block in set(places):
            i = places.index(block)
            key = tuple(sorted((*blocks[:i], block + digit, *blocks[i + 1 :])))
            found[key] = found.get(key, 0) + times * places.count(block)
    return found


def _members(block: int, repeats: Counter[Part]) -> Index:
    found: list[Part] = []
    for part, times in repeats.items():
        block, taken = divmod(block, times + 1)
        found += [part] * taken
    return tuple(found)


def inverse_weight(*sizes: int) -> int:
    """The product of (-1)^(n - 1) (n - 1)! over the sizes n: the weight in Dwyer's formula 44."""
    return prod(factorial(n - 1) * (1 if n % 2 else -1) for n in sizes)

"""Merca's Theorem 1 and Corollary 1: take one part out of an augmented monomial."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..base import combinations
from ..base.arguments import Parts, brief, natural
from ..base.limits import require
from ..ring import SymmetricFunction, p
from ..shapes.partitions import Partition, joined, removals, trusted
from ..values import to_html
from . import costs
from .working import Working, unfold


class Reduction(NamedTuple):
    """The identity aug[monomial] = p[part] * aug[rest] - sum(times * aug[shorter] for times, shorter in merged).

    >>> reduce_monomial([2, 1], 1)
    Reduction(monomial=Partition([2, 1]), part=1, rest=Partition([2]), merged=((1, Partition([3])),))
    """

    monomial: Partition
    part: int
    rest: Partition
    merged: tuple[tuple[int, Partition], ...]

    def _repr_html_(self) -> str:
        return to_html(self)


def reduce_monomial(index: Iterable[int], part: int, *, group: bool = True) -> Reduction:
    """Take the given part out of aug[index], by Merca's Corollary 1, or his Theorem 1 if `group` is False.

    The part either becomes a power sum or merges with another part. `group` gathers equal mergers.

    >>> reduce_monomial([3, 2, 1, 1, 1], 3).merged
    ((1, Partition([5, 1, 1, 1])), (3, Partition([4, 2, 1, 1])))
    """
    index, part = Partition.from_parts(index), natural(part, "The part")
    if part not in index:
        mend = f"choose one of {brief(sorted(set(index)))}" if index else "there is nothing to take out"
        raise ValueError(f"{part} is not a part of {brief(list(index))}; {mend}.")
    require(costs.reduction(index, group=group), "Merging the parts")
    return reduction(index, part, group)


def reduction(index: Parts, part: int, group: bool = True) -> Reduction:
    """`reduce_monomial`, without the checks."""
    rest = without(index, part)
    merged = [(times, trusted(joined(others, (i + part,)))) for i, times, others in removals(rest)]
    if not group:
        merged = [(1, shorter) for times, shorter in merged for _ in range(times)]
    return Reduction(trusted(index), part, rest, tuple(merged))


def without(parts: Parts, part: int) -> Partition:
    """The parts that are left when one copy of a part goes."""
    at = parts.index(part)
    return trusted(parts[:at] + parts[at + 1 :])


def by_parts(index: Iterable[int]) -> Working:
    """Expand aug[index] in power sums by Merca's Theorem 1, taking out the last part each time.

    The steps are Reductions. Like terms are collected only at the end, so k parts make k! terms.

    >>> by_parts([3, 2, 1]).result
    2*p[6] - p[5, 1] - p[4, 2] - p[3, 3] + p[3, 2, 1]
    """
    index = Partition.from_parts(index)
    require(costs.ungrouped_terms(len(index)), f"Theorem 1 on {len(index)} parts")
    return _expand(index, group=False, smallest=True, collect=False, price=costs.UNGROUPED_TERM)


def by_multiplicities(index: Iterable[int], *, smallest: bool = False, collect: bool = True) -> Working:
    """Expand aug[index] in power sums by Merca's Corollary 1. The steps are Reductions.

    Each step takes out the largest part, or else the smallest. With `collect`, like terms are added up
    after each round of steps; without it, only at the end.

    >>> by_multiplicities([1] * 10).cost, by_multiplicities([1] * 10, collect=False).cost
    (374, 1022)
    """
    index = Partition.from_parts(index)
    price = costs.grouped_term(index)
    return _expand(index, group=True, smallest=smallest, collect=collect, price=price)


def _expand(index: Parts, *, group: bool, smallest: bool, collect: bool, price: int) -> Working:
    steps: dict[Parts, Reduction] = {}

    def branches(term: tuple[Parts, Parts]) -> list[tuple[int, tuple[Parts, Parts]]]:
        """The term (a, b) stands for aug[a] * p[b]."""
        monomial, powers = term
        if len(monomial) < 2:
            return []
        if monomial not in steps:
            require(costs.reduction(monomial), "Merging the parts")
            steps[monomial] = reduction(monomial, monomial[-1 if smallest else 0], group)
        _, part, rest, merged = steps[monomial]
        return [(1, (rest, joined(powers, (part,)))), *[(-times, (a, powers)) for times, a in merged]]

    what = f"Expanding aug{brief(list(index))} step by step"
    start: tuple[Parts, Parts] = index, ()
    ends, cost = unfold(start, branches, collect=collect, price=price, what=what)
    total = combinations.collect((joined(*term), coefficient) for term, coefficient in ends.items())
    return Working(SymmetricFunction(p, total), tuple(steps.values()), cost)

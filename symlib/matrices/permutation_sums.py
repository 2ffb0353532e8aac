"""Sums over all permutations that never list them. A set of indices is the bits of an int."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import prod
from operator import add, sub
from typing import Any

from ..base.arguments import Parts
from . import costs
from .entries import Entries, Rows


def by_cycle_type(rows: Rows, work: Entries) -> dict[Parts, Any]:
    """For each cycle type, the sum of the products of entries. Types that have no product may be left out.

    Cycles are chosen one by one, each through the least index that is left. Choices that leave the same
    indices and have the same lengths so far are added up before going on.
    """
    n = len(rows)
    if not n:
        return {(): 1}
    if sum(bool(rows[i][j]) - bool(rows[j][i]) for j in range(n) for i in range(j)) > 0:
        rows = [list(column) for column in zip(*rows)]  # fewer ways forward, so fewer paths that never close
    onward = [{j: x for j, x in enumerate(row) if x} for row in rows]
    # Lengths are held as a number in base n + 1, whose digit k counts the cycles of length k.
    digit = [(n + 1) ** k for k in range(n + 1)]
    partial: dict[int, dict[int, Any]] = defaultdict(lambda: defaultdict(int), {2**n - 1: {0: 1}})
    for first in range(n):
        cycles = _cycles_from(first, onward, work)
        for left in [left for left in partial if left >> first & 1]:
            sums = partial.pop(left)
            fitting = [cycle for cycle in _candidates(cycles, left) if cycle in cycles and not cycle & ~left]
            size = work.size(sums.values())
            tried = min(len(cycles), 2 ** left.bit_count())
            work.charge(costs.closing_cycles(tried, size, work.size([cycles[cycle] for cycle in fitting])))
            for cycle in fitting:
                target, weight, step = partial[left ^ cycle], cycles[cycle], digit[cycle.bit_count()]
                for lengths, value in sums.items():
                    target[lengths + step] += value * weight
    work.charge(n * len(partial[0]))
    return {
        tuple(k for k in range(n, 0, -1) for _ in range(lengths // digit[k] % (n + 1))): value
        for lengths, value in partial[0].items()
    }


def _cycles_from(first: int, onward: list[dict[int, Any]], work: Entries) -> dict[int, Any]:
    """For each set whose least index is `first`, the sum over the cycles that visit exactly that set."""
    cycles: dict[int, Any] = defaultdict(int)
    paths: dict[tuple[int, int], Any] = {(1 << first, first): 1}  # by the set visited and the last index
    while paths:
        widest = max(work.size(onward[end].values()) for end in {end for _, end in paths})
        work.charge(work.size(paths.values()) * widest)
        longer: dict[tuple[int, int], Any] = defaultdict(int)
        for (visited, end), value in paths.items():
            if first in onward[end]:
                cycles[visited] += value * onward[end][first]
            for j, x in onward[end].items():
                if j > first and not visited >> j & 1:
                    longer[visited | 1 << j, j] += value * x
        paths = longer
    return cycles


def _candidates(cycles: dict[int, Any], left: int) -> Iterator[int]:
    """The cycles' sets, or the subsets of `left` that hold its least index: whichever are fewer."""
    if len(cycles) < 2 ** left.bit_count():
        yield from cycles
        return
    least = left & -left
    subset = rest = left ^ least
    while subset:
        yield subset | least
        subset = subset - 1 & rest
    yield least


def permanent(rows: Rows, work: Entries) -> Any:
    """Glynn's formula, for numbers: a signed mean of products of column sums, as rows change sign one by one."""
    count = 2 ** (len(rows) - 1)
    work.charge(costs.glynn(len(rows)))
    doubled = [[2 * x for x in row] for row in rows]
    sums = list(map(sum, zip(*rows)))
    total, negated = prod(sums), 0
    for step in range(1, count):
        bit = step & -step
        negated ^= bit
        sums = list(map(sub if negated & bit else add, sums, doubled[bit.bit_length()]))
        total += -prod(sums) if step % 2 else prod(sums)
    return total // count if type(total) is int else total / count

"""Counting the ways to take a shape apart strip by strip.

With rim hooks the signed count is a character; with horizontal strips it is a Kostka number.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, combinations
from math import factorial, isqrt, prod
from operator import lshift
from struct import Struct
from typing import TypeVar

from ..base.arguments import Parts
from ..base.costs import factorials
from ..base.limits import Spend, require, trial_meter
from ..shapes.bounds import partition_bound
from ..shapes.costs import moved
from ..shapes.partitions import partitions, trusted
from ..shapes.strips import Move, Strips, Terms, apply
from . import costs

T = TypeVar("T")


@lru_cache(maxsize=1 << 16)
def hook_formula(shape: Parts) -> int:
    """The number of standard tableaux: n! over the product of the hook lengths."""
    if len(shape) < 2 or shape[0] == 1:
        return 1
    require(factorials(sum(shape)), "The hook length formula")
    if len(shape) ** 2 > 4 * sum(shape):
        return factorial(sum(shape)) // prod(map(prod, trusted(shape).hook_lengths()))
    # With few rows it is quicker by the hooks of the first column: a row's hooks are 1 to its first,
    # without the differences between that and the first hooks below it.
    first = [part + below for below, part in enumerate(reversed(shape))]
    differences = prod([b - a for a, b in combinations(first, 2)])
    return factorial(sum(shape)) * differences // prod(map(factorial, first))


def box_by_box(terms: Mapping[Parts, int]) -> int:
    """The ways to take the rest apart one box at a time."""
    return sum(coefficient * hook_formula(shape) for shape, coefficient in terms.items())


def count_one(terms: Terms, sizes: Parts, remove: Move, spend: Spend) -> int:
    """The count for one list of strip sizes, summed over a combination of shapes."""
    for k in sizes:
        if k > 1:
            spend(costs.peeling(terms))
            terms = apply(remove, k, terms)
    spend(costs.hook_formulas(len(terms), sizes.count(1)))
    return box_by_box(terms)


def count_all(
    start: T, n: int, remove: Callable[[int, T], T], finish: Callable[[T], int], max_length: int
) -> Terms:
    """`count_one` for every partition of n as the list of sizes. Lists that begin alike share their work.

    `remove` takes a strip from a combination of shapes, and `finish` takes the single boxes.
    """
    counts: Terms = {}
    stack: list[tuple[Parts, int, T]] = [((), n, start)]
    while stack:
        sizes, left, shapes = stack.pop()
        spare = max_length - len(sizes)
        if left <= spare:
            counts[sizes + (1,) * left] = finish(shapes)
        for k in range(min(left, sizes[-1] if sizes else n), 1, -1):
            if k * spare < left:
                break
            if smaller := remove(k, shapes):
                stack.append(((*sizes, k), left - k, smaller))
    return counts


def count_table(n: int, strips: Strips, what: str) -> list[Parts]:
    """Every count of weight n. Shapes are in the order of `partitions`, and lists of sizes in the reverse."""
    require(costs.table(n), what)
    return _rows([list(partitions(weight)) for weight in range(n + 1)], strips, n, isqrt(factorial(n)))


def count_rows(shapes: list[Parts], strips: Strips, longest: int, largest: int) -> list[Parts]:
    """For each shape of one weight, its counts for the lists of sizes up to `longest`, from (1, ..., 1) up.

    No count may pass `largest`.
    """
    n, spend = sum(shapes[0]), trial_meter()
    found: dict[Parts, list[tuple[int, Parts, int]]] = {}
    levels: list[dict[Parts, None]] = [{} for _ in range(n)] + [dict.fromkeys(shapes)]
    for weight in range(n, 0, -1):
        for shape in levels[weight]:
            found[shape] = list(strips(shape, _reach(weight, n, longest)))
            if spend:
                spend(moved(shape, len(found[shape])))
            for k, smaller, _ in found[shape]:
                levels[weight - k][smaller] = None
    return _rows(levels, lambda shape, _: found[shape], longest, largest)


def _reach(weight: int, n: int, longest: int) -> int:
    """A smaller shape follows a strip of at most n - weight boxes, and later strips are no longer."""
    return min(longest, weight, n - weight or n)


def _rows(levels: Sequence[Iterable[Parts]], strips: Strips, longest: int, largest: int) -> list[Parts]:
    """The rows of the last level's shapes. Each level holds the shapes of one weight that are needed.

    The entries of a row whose first size is k are a combination of the beginnings of smaller shapes' rows.
    A row is one long integer with a field for each entry, so that one addition adds them all.
    `count_one` finds the same numbers one by one.
    """
    n, width = len(levels) - 1, 4 * (largest.bit_length() // 32 + 1)
    rows: dict[Parts, list[int]] = {(): [1] * (longest + 1)}  # rows[shape][k]: the entries with sizes up to k
    for weight in range(1, n + 1):
        reach = _reach(weight, n, longest)
        offsets = [0, *(8 * width * partition_bound(weight, weight, k) for k in range(reach))]
        for shape in levels[weight]:
            blocks = [0] * len(offsets)
            for k, smaller, times in strips(shape, reach):
                blocks[k] += rows[smaller][k] if times == 1 else times * rows[smaller][k]
            row = list(accumulate(map(lshift, blocks, offsets)))
            rows[shape] = row[-1:] if weight == n else row + row[-1:] * (longest - reach)
    return _unpacked([rows[shape][-1] for shape in levels[n]], partition_bound(n, n, longest), width)


def _unpacked(rows: list[int], size: int, width: int) -> list[Parts]:
    """Each row's signed fields of `width` bytes. Adding half of each field's range undoes the borrowing."""
    half = int.from_bytes((bytes(width - 1) + b"\x80") * size, "little")
    packed = (((row + half) ^ half).to_bytes(size * width, "little") for row in rows)
    if width <= 8:
        return list(map(Struct(f"<{size}{'i' if width == 4 else 'q'}").unpack, packed))
    starts = range(0, size * width, width)
    return [
        tuple(int.from_bytes(row[i : i + width], "little", signed=True) for i in starts) for row in packed
    ]

"""What characters, Kostka numbers and the Littlewood-Richardson rule cost. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from math import isqrt

from ..base.arguments import Parts
from ..base.costs import product_bound
from ..shapes.bounds import all_partitions, partition_bound, strip_bound, subshape_bound


def table(n: int) -> int:
    """A step for each entry. The memory runs out before the time does."""
    return all_partitions(n) ** 2


def peeling(shapes: Iterable[Parts]) -> int:
    """Taking one strip from each shape. Each row may start a strip, and each result copies the rows."""
    return sum(len(shape) ** 2 // 4 + 3 for shape in shapes)


def hook_formulas(shapes: int, boxes: int) -> int:
    """The hook length formula for some small shapes: four boxes to a step."""
    return shapes * boxes // 4


def character(shape: Parts, cycles: Parts) -> int:
    """Every diagram on the way lies inside the shape, and each long cycle has at most a rim hook for each row."""
    branches = product_bound(len(shape) for k in cycles if k > 1)
    return peeling([shape]) * min(subshape_bound(shape), branches)


def kostka(outer: Parts) -> int:
    """Every diagram on the way lies inside the shape, and has about the square root of that many strips."""
    shapes = subshape_bound(outer) if len(outer) > 1 else 1
    return shapes * isqrt(shapes)


def kostka_strips(shape: Parts, k: int) -> int:
    """The strips of one diagram on the way: three rows of a strip to a step."""
    return len(shape) * strip_bound(shape, k) // 3


def conjugating(shapes: Iterable[Parts]) -> int:
    """Each column is a part to keep, and two are a step."""
    return sum(shape[0] for shape in shapes if shape) // 2


def pieri(shape: Parts, k: int) -> int:
    """Listing the ways to add a horizontal strip: two steps for each row of each, since all are kept."""
    by_boxes = product_bound(len(set(shape)) + 1 + i for i in range(k))
    return 2 * (len(shape) + 2) * min(by_boxes, strip_bound((k + sum(shape[:1]), *shape), k))


def product_contents(small: Parts, others: Collection[Parts]) -> int:
    """A bound on the shapes in s[small] times some others: they fit a rectangle, and grow box by box."""
    rows, columns = len(small) + max(map(len, others)), small[0] + sum(max(others)[:1])
    in_rectangle = sum(partition_bound(sum(small) + n, rows, columns) for n in set(map(sum, others)))
    corners = max(len(set(shape)) for shape in others)
    return min(in_rectangle, len(others) * product_bound(corners + 1 + i for i in range(sum(small))))


def skew_contents(outer: Parts, inner: Parts) -> int:
    """A bound on the shapes in a skew Schur function: they fit a rectangle, and shrink box by box."""
    by_boxes = product_bound(len(outer) for _ in range(sum(inner))) if len(outer) > 1 else 1
    return min(partition_bound(sum(outer) - sum(inner), len(outer), outer[0]), by_boxes)


def fillings(contents: int, boxes: int) -> int:
    """A whole search. The frontiers for each content were measured at √contents / 30, summed over the boxes.

    Even one filling costs 10 steps a box, and more when its frontier is thousands of columns wide.
    """
    return contents * (3 + isqrt(contents) // 30) + boxes * (10 + boxes // 1000)


def next_box(contents: int, letters: int, bits: int) -> int:
    """Trying some letters after one frontier. Six tries are a step, unless the packed integers are long."""
    return (2 + letters // 4 + contents * (1 + letters) // 6) * (1 + bits // 2000)


def unpacking(contents: int, letters: int) -> int:
    """Reading the finished contents back as shapes: four rows to a step."""
    return contents * (1 + letters // 4)


def pairing(outers: Collection[Parts], inners: Collection[Parts]) -> int:
    """Comparing each shape with each, and estimating the work for the pair, before any of it is done."""
    return 100 * len(outers) * len(inners)


def bead_moves(moves: int, places: int) -> int:
    """A move on a short abacus is half a step. On a long one, reading the shape back costs more than the move."""
    return (2 + moves // 2) * (1 + places // 100)

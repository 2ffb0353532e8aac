"""Counting tableaux without listing them: hook formulas, determinants and Kostka numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from math import comb, factorial, prod
from typing import Any

from ..base import costs as arithmetic
from ..base.arguments import Parts, brief, natural
from ..base.determinants import determinant
from ..base.limits import meter, require
from ..shapes.partitions import Partition, Shape, SkewShape, as_skew, jacobi_trudi_subscripts, partitions
from ..shapes.strips import Signed, all_horizontal_strips, remove_horizontal_strip
from ..shapes.tableaux import check_one_restriction
from ..shapes.tables import Table
from . import costs
from .littlewood_richardson import skew_schur
from .strip_counts import count_one, count_table, hook_formula


def count_standard_tableaux(shape: Shape) -> int:
    """The number of standard tableaux of a partition or skew shape.

    >>> count_standard_tableaux([4, 3, 1])
    70
    """
    skew = as_skew(shape)
    if not skew.inner:
        return hook_formula(skew.outer)
    require(arithmetic.factorials(skew.outer.weight), "Counting the tableaux")
    if len(skew.outer) > skew.outer[0]:
        skew = skew.conjugate()
    # Aitken's determinant of 1 / (a - b)!, with its rows and columns scaled to make it whole.
    rows = skew.rows()
    require(arithmetic.determinant(len(rows)), f"A determinant of order {len(rows)}")
    ends, starts = zip(*((row.stop + i, row.start + i) for i, row in enumerate(reversed(rows))))
    whole = determinant([[comb(a, b) for b in starts] for a in ends])
    return int(factorial(skew.weight) * whole * prod(map(factorial, starts)) // prod(map(factorial, ends)))


def count_semistandard_tableaux(
    shape: Shape, max_entry: int | None = None, *, content: Iterable[int] | None = None
) -> int:
    """The number of semistandard tableaux with entries up to `max_entry`, or with the given content.

    >>> count_semistandard_tableaux([2, 1], 3)
    8
    """
    check_one_restriction(max_entry, content)
    if content is not None:
        return kostka(shape, content)
    skew, n = as_skew(shape), natural(max_entry, "max_entry")
    require(arithmetic.factorials(skew.outer.weight), "Counting the tableaux")
    if not skew.inner:
        return prod(n + j - i for i, j in skew.cells()) // prod(map(prod, skew.outer.hook_lengths()))
    if len(skew.outer) > skew.outer[0]:
        return int(_jacobi_trudi(skew.conjugate(), lambda k: comb(n, k)))
    return int(_jacobi_trudi(skew, lambda k: comb(n + k - 1, k) if k else 1))


def _jacobi_trudi(shape: SkewShape, entry: Callable[[int], int]) -> Any:
    require(arithmetic.determinant(len(shape.outer)), f"A determinant of order {len(shape.outer)}")
    return determinant([[entry(k) if k >= 0 else 0 for k in row] for row in jacobi_trudi_subscripts(shape)])


def kostka(shape: Shape, content: Iterable[int]) -> int:
    """The number of semistandard tableaux of a shape with content[0] ones, content[1] twos, and so on.

    The order of the content does not affect the number.

    >>> kostka([3, 2], [2, 2, 1])
    2
    """
    skew, sizes = as_skew(shape), Partition.from_parts(content)
    if skew.weight != sizes.weight:
        return 0
    if sizes and sizes[0] == 1:
        return count_standard_tableaux(skew)
    if not (skew.inner or skew.outer.dominates(sizes)):
        return 0
    spend = meter(f"The Kostka number of {brief(list(skew.outer))}", costs.kostka(skew.outer))

    def remove(rows: Parts, k: int) -> Signed:
        spend(costs.kostka_strips(rows, k))
        return remove_horizontal_strip(rows, k)

    return count_one(skew_schur(skew.outer, skew.inner), sizes, remove, spend)


def kostka_table(n: int) -> Table:
    """The Kostka numbers of weight n, by shape and content: each row is a Schur function in monomials.

    >>> kostka_table(3).entries
    ((1, 1, 1), (0, 1, 2), (0, 0, 1))
    """
    n = natural(n, "The weight")
    entries = count_table(n, all_horizontal_strips, f"The Kostka table of weight {n}")
    return Table("s", "m", partitions(n), partitions(n), (row[::-1] for row in entries))

"""Bell polynomials: sums over the partitions of a set, with a variable for each size of block."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from math import comb
from typing import Any

from ..base.arguments import natural
from ..base.limits import require
from ..base.scalars import is_symbolic, rounded_like, scalars
from ..shapes.set_partitions import count_set_partitions
from . import costs
from .arithmetic import total, working_value
from .decomposition import tail_terms
from .polynomial import IndexedPolynomial


def partial_bell(r: int, j: int) -> IndexedPolynomial:
    """The sum, over the partitions of a set of r things into j blocks, of the product of g_(size of block).

    >>> partial_bell(4, 2)
    IndexedPolynomial([[[3, 1], 4], [[2, 2], 3]], 'g')
    """
    r, j = natural(r, "The size r"), natural(j, "The number of blocks j")
    if j <= r:
        require(costs.partial_bell(r, j), "Listing the terms")
    return IndexedPolynomial(
        ((sizes, count_set_partitions(r, block_sizes=sizes)) for sizes, _ in tail_terms(j, r)), "g"
    )


def bell_polynomial(f: Iterable[Any], g: Iterable[Any]) -> Any:
    """The Bell polynomial Y_r at f = [f_0, ..., f_r] and g = [g_1, ..., g_r].

    It is the sum over j of f_j times partial_bell(r, j). If f and g list the derivatives of two functions,
    it is the rth derivative of their composite.

    >>> bell_polynomial([1, 1, 1, 1, 1], [1, 1, 1, 1])
    15
    """
    given = scalars(f, "The values f"), scalars(g, "The values g")
    outer, inner = (list(map(working_value, values)) for values in given)
    r = len(inner)
    if len(outer) != r + 1:
        raise ValueError(
            f"The list f has length {len(outer)}, and g has length {r}; f needs one more than g, f_0 to f_{r}."
        )
    if any(map(is_symbolic, inner)):
        require(costs.symbolic_bell(r), "Listing the terms")
        return total(x * partial_bell(r, j).evaluate(inner) for j, x in enumerate(outer))
    return rounded_like(chain(*given), lambda: total(x * y for x, y in zip(outer, _partial_values(inner))))


def _partial_values(g: list[Any]) -> list[Any]:
    """B_(r,0), ..., B_(r,r) at the numbers g, by choosing the size i of the block that holds the last thing."""
    r = len(g)
    require(costs.bell_values(g), "This Bell polynomial")
    rows: list[list[Any]] = [[1]]
    for n in range(1, r + 1):
        row = [0] * (n + 1)
        for i, x in enumerate(g[:n], 1):
            ways = comb(n - 1, i - 1) * x
            for j, value in enumerate(rows[n - i], 1):
                row[j] += ways * value
        rows.append(row)
    return rows[r]

"""The two Jacobi-Trudi determinants, and the families of lattice paths that their terms count."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, pairwise, product

from ..base.arguments import Parts, brief, sorted_parts
from ..base.combinations import collect
from ..base.limits import require
from ..base.search import sequences
from ..ring import Basis, SymmetricFunction, check_basis, e, h
from ..shapes.partitions import Shape, as_skew, jacobi_trudi_subscripts
from ..shapes.permutations import cycle_type
from . import costs

__all__ = ["lattice_path"]

Point = tuple[int, int]
Family = tuple[tuple[Point, ...], ...]
"""Lattice paths, each as its points. Path j starts at (-j, 1), and steps east or north."""


def _subscripts(shape: Shape, basis: Basis) -> list[list[int]]:
    check_basis(basis)
    if basis not in (h, e):
        raise ValueError(f"There is no Jacobi-Trudi determinant in the basis {basis}; choose h or e.")
    skew = as_skew(shape)
    order = len(skew.outer) if basis == h else max(skew.outer, default=0)
    require(costs.function_matrix(order), f"A matrix of order {order:,}")
    return jacobi_trudi_subscripts(skew if basis == h else skew.conjugate())


def jacobi_trudi_matrix(shape: Shape, basis: Basis = h) -> tuple[tuple[SymmetricFunction, ...], ...]:
    """The matrix whose determinant is the Schur function of a partition or skew shape.

    Its diagonal holds the lengths of the rows in the basis h, and of the columns in the basis e.

    >>> jacobi_trudi_matrix([3, 2])
    ((h[3], h[4]), (h[1], h[2]))
    """
    return tuple(tuple(basis[k] if k >= 0 else basis(0) for k in row) for row in _subscripts(shape, basis))


def determinant_terms(shape: Shape, basis: Basis = h) -> Iterator[tuple[int, Parts]]:
    """The nonzero terms of the determinant, each as its sign and its subscripts column by column."""
    matrix = _subscripts(shape, basis)[::-1]  # the zeros leave the last row the fewest choices
    allowed = [[j for j, k in enumerate(row) if k >= 0] for row in matrix]
    n = len(matrix)
    require(costs.determinant_terms(allowed), f"Expanding the determinant of {brief(shape)} term by term")
    for columns in sequences(n, lambda used: [j for j in reversed(allowed[len(used)]) if j not in used]):
        picked = sorted(zip(columns, matrix))
        yield cycle_type(columns[::-1]).sign(), tuple(row[j] for j, row in picked)


def jacobi_trudi(shape: Shape, basis: Basis = h) -> SymmetricFunction:
    """The Schur function of a partition or skew shape, by expanding its determinant in the basis h or e.

    >>> from symlib import e
    >>> jacobi_trudi([2, 2, 1], e)
    -e[4, 1] + e[3, 2]
    """
    terms = determinant_terms(shape, basis)
    return SymmetricFunction(basis, collect((sorted_parts(subscripts), sign) for sign, subscripts in terms))


def path_families(shape: Shape, top: int) -> Iterator[tuple[int, Family]]:
    """Every family of paths up to height `top` that the determinant in h counts, with its sign."""
    for sign, subscripts in determinant_terms(shape):
        heights = (combinations_with_replacement(range(1, top + 1), k) for k in subscripts)
        paths = [[lattice_path(-j, row, top) for row in rows] for j, rows in enumerate(heights, 1)]
        for family in product(*paths):
            yield sign, family


def lattice_path(x: int, heights: Parts, top: int) -> tuple[Point, ...]:
    """The path from (x, 1) up to height `top` that steps east at the given heights."""
    points: list[Point] = []
    for y in range(1, top + 1):
        points += [(x + step, y) for step in range(heights.count(y) + 1)]
        x = points[-1][0]
    return tuple(points)


def east_steps(path: tuple[Point, ...]) -> Parts:
    """The heights at which a path steps east."""
    return tuple(y for (_, y), (_, later) in pairwise(path) if y == later)


def first_meeting(family: Family) -> Point | None:
    """The lowest point on two paths, and of those the leftmost."""
    visits = Counter(point for path in family for point in path)
    return min((point for point, times in visits.items() if times > 1), key=lambda at: at[::-1], default=None)


def exchange_tails(family: Family, point: Point) -> Family:
    """The two paths through a point exchange all that follows it."""
    i, j = (k for k, path in enumerate(family) if point in path)
    paths = list(family)
    for a, b in (i, j), (j, i):
        paths[a] = family[a][: family[a].index(point)] + family[b][family[b].index(point) :]
    return tuple(paths)

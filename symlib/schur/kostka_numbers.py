"""Kostka's numbers by two plain routes: listing tableaux, and column operations on the character table."""

from __future__ import annotations

from typing import NamedTuple

from ..base.arguments import natural
from ..base.limits import require
from ..counts.characters import character_table
from ..counts.tableau_counts import count_standard_tableaux
from ..ring import Basis, SymmetricFunction, check_basis, h, m, s
from ..shapes.partitions import Partition, Shape, as_skew, partitions
from ..shapes.tableaux import semistandard_tableaux
from . import costs


def schur_by_tableaux(shape: Shape) -> SymmetricFunction:
    """The Schur function of a partition or skew shape in monomials, by listing the tableaux of each content.

    >>> schur_by_tableaux([2, 1])
    m[2, 1] + 2*m[1, 1, 1]
    """
    skew = as_skew(shape)
    n, width = skew.weight, max(skew.outer, default=0)
    steps = costs.listing_tableaux(skew, count_standard_tableaux(skew))
    require(steps, "Listing the tableaux of every content")
    contents = partitions(n, max_part=width)
    return SymmetricFunction(m, {c: sum(1 for _ in semistandard_tableaux(skew, content=c)) for c in contents})


class Elimination(NamedTuple):
    """The work on one column of the character table.

    From p[label] subtract each multiple of an earlier result, and divide by `pivot` to get `result`.

    >>> kostka_by_elimination(2)[1]
    Elimination(label=Partition([2]), multiples=((Partition([1, 1]), -1),), pivot=2, result=s[2])
    """

    label: Partition
    multiples: tuple[tuple[Partition, int], ...]
    pivot: int
    result: SymmetricFunction


def kostka_by_elimination(n: int, basis: Basis = h) -> tuple[Elimination, ...]:
    """Each h[label] of weight n in Schur functions, by column operations on the character table.

    The coefficients are the Kostka numbers. With the basis m the work starts from the other end,
    and gives each m[label], and so the inverse matrix.

    >>> [step.result for step in kostka_by_elimination(3)]
    [s[3] + 2*s[2, 1] + s[1, 1, 1], s[3] + s[2, 1], s[3]]
    """
    check_basis(basis)
    if basis not in (h, m):
        raise ValueError(f"Elimination does not lead to the basis {basis}; choose h or m.")
    n = natural(n, "The weight")
    require(costs.elimination(n), f"Elimination in the character table of degree {n}")
    table = character_table(n)
    done: dict[Partition, dict[Partition, int]] = {}
    steps = []
    for label in sorted(table.columns, reverse=basis == m):
        column, multiples = dict(table.column(label)), []
        for earlier, cleared in done.items():
            if times := column[earlier]:
                multiples.append((earlier, times))
                for shape, entry in cleared.items():
                    column[shape] -= times * entry
        done[label] = {shape: entry // column[label] for shape, entry in column.items() if entry}
        steps.append(Elimination(label, tuple(multiples), column[label], SymmetricFunction(s, done[label])))
    return tuple(steps)

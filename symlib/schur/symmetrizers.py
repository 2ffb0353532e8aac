"""The group algebra of the symmetric groups, and Young's symmetrizers in it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import permutations
from numbers import Rational
from typing import Any

from ..base.arguments import Parts, brief, natural, sequence
from ..base.combinations import LinearCombination, check_terms, collect
from ..base.limits import require
from ..base.scalars import Coefficient, exact
from ..ring import SymmetricFunction, p
from ..shapes.partitions import as_skew
from ..shapes.permutations import cycle_type
from ..shapes.tableaux import Tableau
from . import costs


class PermutationSum(LinearCombination[Parts]):
    """A sum of permutations with rational coefficients. In a product the right-hand factor acts first.

    A permutation is given by the images of 1, 2, ...; it fixes all later numbers, so () is the identity.
    In `terms`, each stops at the last number that it moves.
    A number stands for that multiple of the identity.

    >>> swap = PermutationSum({(2, 1): 1})
    >>> (1 + swap) * (1 - swap) == 0
    True
    """

    __slots__ = ()

    def __init__(self, terms: Mapping[Any, Any]) -> None:
        check_terms(terms, "{(2, 1, 3): 1}")
        pairs = []
        for images, c in terms.items():
            images = tuple(natural(i, "An image") for i in sequence(images, "A permutation", "(2, 1, 3)"))
            if sorted(images) != list(range(1, len(images) + 1)):
                raise ValueError(
                    f"{brief(images)} is not a permutation; list each of 1 to {len(images)} once."
                )
            pairs.append((_trimmed(images), self._simplified(c)))
        self._fill(collect(pairs))

    def _arguments(self) -> tuple[Any, ...]:
        return (dict(self._terms),)

    def _simplified(self, coefficient: Any) -> Coefficient:
        if not isinstance(coefficient, Rational):
            raise TypeError(
                f"The coefficient {brief(coefficient)} is not rational; use an int or a Fraction."
            )
        return exact(coefficient)

    def _summand(self, other: Any) -> PermutationSum | None:
        if isinstance(other, Rational):
            return self._like({(): other})
        return other if isinstance(other, PermutationSum) else None

    def __eq__(self, other: object) -> bool:
        given = self._summand(other)
        return NotImplemented if given is None else self._terms == given._terms

    def __hash__(self) -> int:
        return super().__hash__() if any(self._terms) else hash(self._terms.get((), 0))

    def _times(self, other: Any) -> PermutationSum:
        if not isinstance(other, PermutationSum):
            return super()._times(other)
        n = max(map(len, [*self._terms, *other._terms]), default=0)
        first, second = len(self._terms), len(other._terms)
        require(costs.composing(first * second, n), f"A product of {first:,} permutations by {second:,}")
        left, right = ([(_padded(images, n), c) for images, c in x._terms.items()] for x in (self, other))
        return _sum_of((tuple([a[i - 1] for i in b]), x * y) for a, x in left for b, y in right)

    def cycle_index(self, n: int) -> SymmetricFunction:
        """Replace each permutation of 1, ..., n by the power sum of its cycle type. Nothing is divided.

        >>> PermutationSum({(): 1, (2, 1): -1}).cycle_index(3)
        -p[2, 1] + p[1, 1, 1]
        """
        n, moved = natural(n, "The degree"), max(map(len, self._terms), default=0)
        if n < moved:
            raise ValueError(f"The degree cannot be {n}, since this sum moves {moved}; use {moved} or more.")
        require(costs.cycle_types(len(self._terms), n), "Finding the cycle types")
        types = ((cycle_type(_padded(images, n)), c) for images, c in self._terms.items())
        return SymmetricFunction(p, collect(types))


def _padded(images: Parts, n: int) -> Parts:
    return (*images, *range(len(images) + 1, n + 1))


def _trimmed(images: Parts) -> Parts:
    n = len(images)
    while n and images[n - 1] == n:
        n -= 1
    return images[:n]


def _sum_of(pairs: Iterable[tuple[Parts, Any]]) -> PermutationSum:
    """The sum of terms that are known to be permutations of one length."""
    return PermutationSum._from_terms({_trimmed(images): c for images, c in collect(pairs).items()})


def columns_of(tableau: Tableau) -> list[Parts]:
    """The entries of each column, from the top."""
    at = tableau.entries()
    spans = as_skew(tableau.shape).conjugate().rows()
    return [tuple(at[i, j] for i in span) for j, span in enumerate(spans)]


def _all_orders(symbols: Parts, signed: bool) -> PermutationSum:
    def term(order: Parts) -> tuple[Parts, int]:
        moved = dict(zip(symbols, order))
        images = tuple(moved.get(i, i) for i in range(1, max(symbols) + 1))
        return images, cycle_type(images).sign() if signed else 1

    return _sum_of(map(term, permutations(symbols)))


def young_symmetrizer(tableau: Tableau | Iterable[Iterable[int]]) -> PermutationSum:
    """The sum of the permutations within the rows, times the signed sum of those within the columns.

    The entries must differ, but need not increase.

    >>> young_symmetrizer([[1, 2], [3]])
    PermutationSum({(): 1, (2, 1): 1, (3, 1, 2): -1, (3, 2, 1): -1})
    """
    tableau = tableau if isinstance(tableau, Tableau) else Tableau(tableau)
    symbols = list(tableau.entries().values())
    if len(set(symbols)) < len(symbols):
        raise ValueError(f"{brief(list(map(list, tableau)))} repeats an entry; give each box its own number.")
    lines = [(row, False) for row in tableau] + [(column, True) for column in columns_of(tableau)]
    steps = costs.symmetrizer((line for line, _ in lines), max(symbols, default=0))
    require(steps, "Listing the permutations of this symmetrizer")
    result = _sum_of([((), 1)])
    for line, signed in lines:
        if len(line) > 1:
            result *= _all_orders(line, signed)
    return result

"""Alternants: Schur functions as ratios of determinants, and monomials in Schur functions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations
from math import comb, prod
from numbers import Integral, Rational
from typing import Any, NamedTuple

from ..base.arguments import Parts, brief, natural, sequence
from ..base.combinations import collect
from ..base.determinants import determinant
from ..base.limits import meter, require
from ..base.scalars import bit_size, exact, is_symbolic, ratio
from ..base.search import sequences
from ..ring import SymmetricFunction, s
from ..shapes.partitions import Partition
from ..shapes.permutations import cycle_type
from . import costs


def sorting_sign(values: Sequence[int]) -> int:
    """The sign of the permutation that puts distinct values in decreasing order."""
    return cycle_type(sorted(range(len(values)), key=lambda i: -values[i])).sign()


def straighten(index: Iterable[int]) -> SymmetricFunction:
    """The Schur function of any list of integers: zero, or plus or minus that of a partition.

    Add the staircase, sort, and take the staircase away. The sign is that of the sorting.

    >>> straighten([1, 3]), straighten([1, 2])
    (-s[2, 2], 0*s[()])
    """
    parts = sequence(index, "An index", "[1, 3]")
    for part in parts:
        if isinstance(part, bool) or not isinstance(part, Integral):
            raise TypeError(
                f"The index holds {brief(part)}, which has type {type(part).__name__}; use an int."
            )
    shifted = [int(part) - i for i, part in enumerate(parts)]
    shape = [x + i for i, x in enumerate(sorted(shifted, reverse=True))]
    if len(set(shifted)) < len(shifted) or min(shape, default=0) < 0:
        return s(0)
    return sorting_sign(shifted) * s[shape]


def bialternant(shape: Iterable[int], values: Iterable[Any]) -> Any:
    """A Schur function as one alternant over another, at distinct exact numbers or SymPy symbols.

    It is 0 if the shape has more rows than there are values.

    >>> bialternant([2, 1], [1, 2, 3])
    60
    """
    shape, xs = Partition(shape), _distinct(values)
    n, degree = len(xs), shape.weight + comb(len(xs), 2)
    if len(shape) > n:
        return 0
    what = f"A ratio of alternants of order {n} and degree {degree:,}"
    whole = not any(isinstance(x, Fraction) for x in xs)
    require(costs.alternant(n, degree, max(map(bit_size, xs), default=0), whole=whole), what)
    if symbols := sum(map(is_symbolic, xs)):
        import sympy

        require(costs.symbolic_alternant(n, degree, symbols), what)
        _, xs = sympy.sring(xs, field=True)
    exponents = [part + n - 1 - j for j, part in enumerate(shape + (0,) * (n - len(shape)))]
    above = determinant([[x**k if k else 1 for k in exponents] for x in xs])
    below = prod(x - y for x, y in combinations(xs, 2))
    return (above * xs[0].ring.one / below).as_expr() if symbols else exact(ratio(above, below))


def _distinct(values: Iterable[Any]) -> list[Any]:
    xs = sequence(values, "The values", "[1, 2, 3]")
    mend = "s[shape].evaluate(values) has no such restriction."
    for x, times in Counter(x if isinstance(x, Rational) or is_symbolic(x) else brief(x) for x in xs).items():
        if not (isinstance(x, Rational) or getattr(x, "is_Symbol", False)):
            raise TypeError(f"The value {x} is not an int, a Fraction or a SymPy symbol; {mend}")
        if times > 1:
            raise ValueError(f"The value {x} is repeated, which makes both alternants 0; {mend}")
    return list(map(exact, xs))


class AlternantTerm(NamedTuple):
    """One way to add exponents to the staircase so that the sums differ, and the signed shape it gives.

    >>> alternant_terms([2])[-1]
    AlternantTerm(added=(0, 2), sums=(1, 2), shape=Partition([1, 1]), sign=-1)
    """

    added: tuple[int, ...]
    sums: tuple[int, ...]
    shape: Partition
    sign: int


def alternant_terms(index: Iterable[int], variables: int | None = None) -> tuple[AlternantTerm, ...]:
    """The lines of Littlewood and Richardson's calculation of m[index] in Schur functions.

    By default there are as many variables as the weight, so that no shape is lost.

    >>> [term.sums for term in alternant_terms([2, 1])]
    [(4, 2, 0), (2, 3, 1), (3, 1, 2)]
    """
    index = Partition.from_parts(index)
    n = index.weight if variables is None else natural(variables, "The number of variables")
    what = f"Adding {brief(list(index))} to a staircase of {n:,} steps"
    require(costs.staircase(n), what)
    if len(index) > n:
        return ()
    stock, spend = Counter(index + (0,) * (n - len(index))), meter(what)

    def choices(added: list[int]) -> list[int]:  # from the foot of the staircase up
        spend(costs.staircase_choice(n))
        taken = {step + k for step, k in enumerate(added)}
        return [k for k in sorted(stock - Counter(added)) if len(added) + k not in taken]

    def term(added: Parts) -> AlternantTerm:
        sums = tuple(step + k for step, k in enumerate(added))[::-1]
        shape = Partition([x - step for step, x in enumerate(sorted(sums))][::-1])
        return AlternantTerm(added[::-1], sums, shape, sorting_sign(sums))

    return tuple(map(term, list(sequences(n, choices))))


def monomial_by_alternant(index: Iterable[int]) -> SymmetricFunction:
    """m[index] in Schur functions, as the sum of its `alternant_terms`.

    >>> monomial_by_alternant([2, 1])
    s[2, 1] - 2*s[1, 1, 1]
    """
    return SymmetricFunction(s, collect((term.shape, term.sign) for term in alternant_terms(index)))

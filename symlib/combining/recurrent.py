"""The determinant of power sums, unfolded by Dwyer's recursion."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate
from math import prod

from ..base.arguments import Parts, natural, sequence
from ..base.limits import require
from ..base.scalars import Coefficient, exact
from . import costs


def determinant_terms(order: int) -> tuple[tuple[int, Parts], ...]:
    """The determinant that equals order! times e[order], as pairs of a coefficient and ordered power sums.

    Each step either prefixes a 1 to a term, or raises its first factor. Like terms are not collected.

    >>> determinant_terms(3)
    ((1, (1, 1, 1)), (-1, (1, 2)), (-2, (2, 1)), (2, (3,)))
    """
    order = natural(order, "The order")
    require(costs.unfolding(order), "Unfolding a determinant of this order")
    terms: list[tuple[int, Parts]] = [(1, ())]
    for r in range(order):
        prefixed = [(c, (1, *factors)) for c, factors in terms]
        raised = [(-r * c, (factors[0] + 1, *factors[1:])) for c, factors in terms if factors]
        terms = prefixed + raised
    return tuple(terms)


def algebraic_factorial(parts: Iterable[Coefficient]) -> Coefficient:
    """The sum of the parts, times the sum without the first, times the sum without the first two, and so on.

    The order matters. The parts are whole numbers, fractions or SymPy expressions.

    >>> algebraic_factorial([2, 1, 2]), algebraic_factorial([1, 1, 1, 1])
    (30, 24)
    """
    given = list(map(exact, sequence(parts, "The parts", "[2, 1, 2]")))
    require(costs.algebraic_factorial(given), f"An algebraic factorial of these {len(given):,} parts")
    return exact(prod(accumulate(reversed(given))))

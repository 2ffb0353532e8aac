"""Polynomials in a sequence of variables a_1, a_2, ..., whose monomials are labelled by partitions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from math import prod
from typing import Any

from ..base.arguments import brief, sequence
from ..base.combinations import LinearCombination, collect
from ..base.limits import require
from ..base.scalars import exact, is_inexact, is_symbolic, rounded_like, scalars
from ..shapes.partitions import Partition
from . import costs
from .arithmetic import total, working_value


class IndexedPolynomial(LinearCombination[Partition]):
    """A polynomial in a_1, a_2, ..., or in another letter. The partition (3, 1, 1) stands for a_1^2 a_3.

    `terms` maps partitions to nonzero exact coefficients, with the fewest parts first.

    >>> f = IndexedPolynomial({(3, 1): 2, (2, 2): 1})
    >>> f.terms[2, 2], f.evaluate([1, 10, 1000])
    (1, 2100)
    """

    __slots__ = ("letter",)
    letter: str

    def __init__(self, terms: Mapping[Any, Any] | Iterable[tuple[Any, Any]], letter: str = "a") -> None:
        if not (isinstance(letter, str) and len(letter) == 1 and letter.isalpha()):
            raise ValueError(f"{brief(letter)} is not a single letter; use one such as 'a'.")
        pairs = []
        for pair in (
            terms.items() if isinstance(terms, Mapping) else sequence(terms, "The terms", "{(2, 1): 3}")
        ):
            if len(pair := sequence(pair, "A term", "((2, 1), 3)")) != 2:
                raise ValueError(
                    f"The term {brief(pair)} is not a pair; give parts and a coefficient, as in ((2, 1), 3)."
                )
            parts, c = pair
            index = parts if isinstance(parts, Partition) else Partition.from_parts(parts)
            if c := exact(c):
                pairs.append((index, c))
        self._fill(collect(pairs), simplified=len(dict(pairs)) == len(pairs), letter=letter)

    def _arguments(self) -> tuple[Any, ...]:
        return tuple((tuple(index), c) for index, c in self.terms.items()), self.letter

    def _meaning(self) -> dict[str, Any]:
        return {"letter": self.letter}

    def _ordered(self, keys: Iterable[Partition]) -> Iterable[Partition]:
        return sorted(keys, key=lambda index: (len(index), index[::-1]))

    def evaluate(self, values: Iterable[Any]) -> Any:
        """The value at [a_1, a_2, ...], which may be numbers or SymPy expressions. Omitted values are 0."""
        given = scalars(values, "The values")
        a = list(map(working_value, given))
        terms = [
            (c, index.multiplicities()) for index, c in self.terms.items() if max(index, default=0) <= len(a)
        ]
        factors = [[(a[j - 1], t) for j, t in powers.items()] for _, powers in terms]
        require(sum(map(costs.product_of_powers, factors)), "Evaluating this")
        products = (c * prod(x**t for x, t in powers) for (c, _), powers in zip(terms, factors))
        if any(map(is_symbolic, a)) or not any(is_inexact(x) for powers in factors for x, _ in powers):
            return total(products)
        return rounded_like(given, lambda: total(products))

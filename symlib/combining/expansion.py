"""Sums indexed by lists of parts: of bare partitions, of power sums, or of power product sums."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from math import ceil, prod
from typing import Any

from ..base.arguments import brief, rows_of, sequence
from ..base.combinations import LinearCombination, check_terms, collect
from ..base.limits import meter, require
from ..base.scalars import Coefficient, bit_size, exact, exact_value, is_symbolic, rounded_like, scalars
from ..ring import Basis, SymmetricFunction, aug, p
from . import costs
from .groupings import groupings, inverse_weight
from .parts import Index, Part, as_index, table_order
from .weights import WeightSum, check_weight


class Expansion(LinearCombination[Index]):
    """A sum of terms, each a list of parts with a coefficient, which is a scalar or a WeightSum.

    The basis says what a list stands for: a product of power sums for p, a power product sum for aug, and
    only itself for None. Unlike a symmetric function, it can have letters or tuples for parts.
    Two expansions are equal when they have the same basis and the same terms.

    >>> Expansion(aug, {((1, 0), (0, 1)): 1}).evaluate([(1, 10), (2, 30)])
    50
    """

    __slots__ = ("basis",)
    basis: Basis | None

    def __init__(self, basis: Basis | None, terms: Mapping[Any, Coefficient | WeightSum]) -> None:
        _check_basis(basis)
        check_terms(terms)
        self._fill(collect((as_index(parts), self._simplified(c)) for parts, c in terms.items()), basis=basis)

    def _arguments(self) -> tuple[Any, ...]:
        return self.basis, dict(self._terms)

    def _meaning(self) -> dict[str, Any]:
        return {"basis": self.basis}

    def _ordered(self, keys: Iterable[Index]) -> Iterable[Index]:
        return table_order(keys)

    def _simplified(self, coefficient: Any) -> Coefficient | WeightSum:
        return coefficient if isinstance(coefficient, WeightSum) else exact(coefficient)

    def coefficient(self, parts: Iterable[Part]) -> Any:
        """The coefficient of one list of parts, or 0.

        >>> from symlib.combining import combine
        >>> combine([2, 1, 1, 1]).coefficient([3, 2])
        WeightSum('P', {(3, 1): 1, (2, 2): 3})
        """
        return self._terms.get(as_index(parts), 0)

    def substitute(self, weight: Callable[..., Coefficient], basis: Basis | None = None) -> Expansion:
        """Give each weight a value, as WeightSum.substitute does. With a basis, read the parts in it.

        >>> from symlib.combining import combine
        >>> combine([1, 1, 1]).substitute(lambda *sizes: 1, aug)
        Expansion(aug, {(3,): 1, (2, 1): 3, (1, 1, 1): 1})
        """
        check_weight(weight)
        _check_basis(basis)
        values = {i: c.substitute(weight) if isinstance(c, WeightSum) else c for i, c in self._terms.items()}
        return expansion(basis or self.basis, values)

    def as_function(self) -> SymmetricFunction:
        """The symmetric function, when the parts are positive whole numbers and the weights have values.

        >>> Expansion(p, {(1, 1): 1, (2,): -1}).as_function()
        -p[2] + p[1, 1]
        """
        basis = self._definite()
        for part in (part for index in self._terms for part in index):
            if not isinstance(part, int) or part <= 0:
                raise ValueError(
                    f"A symmetric function cannot have the part {brief(part)}; use positive whole numbers."
                )
        return SymmetricFunction(basis, self._terms)

    def evaluate(self, values: Iterable[Any]) -> Any:
        """The value on some data: numbers, or for multipartite parts a row of numbers for each individual.

        It is exact for exact data, and correctly rounded for real floats. Time is linear in the data.

        >>> Expansion(aug, {(2, 0): 1}).evaluate([1, 2, 3])
        28
        """
        terms = self._terms if self._definite() == p else self._in_power_sums()
        parts = dict.fromkeys(part for index in terms for part in index)
        given = sequence(rows_of(values), "The values", "[1, 2, 3] or [(1, 10), (2, 30)]")
        rows = [scalars(_row(x), "The values") for x in given]
        exact_rows = [list(map(exact_value, row)) for row in rows]

        def calculate() -> Any:
            sums = {part: _power_sum(part, exact_rows) for part in parts}
            value: Any = sum(c * prod(sums[part] for part in index) for index, c in terms.items())
            return value.expand() if is_symbolic(value) else value

        return rounded_like((x for row in rows for x in row), calculate)

    def _definite(self) -> Basis:
        if self.basis is None or any(isinstance(c, WeightSum) for c in self._terms.values()):
            raise ValueError(
                f"{brief(self)} lacks a basis or values for its weights; call substitute(weight, basis) first."
            )
        return self.basis

    def _in_power_sums(self) -> dict[Index, Coefficient]:
        spend = meter("Evaluating these power product sums")
        return collect(
            (way.sums, c * way.times * inverse_weight(*way.sizes))
            for index, c in self._terms.items()
            for way in groupings(index, spend)
        )


def _row(x: Any) -> tuple[Any, ...]:
    return sequence(x, "A row", "(1, 10)") if isinstance(x, Iterable) and not isinstance(x, str) else (x,)


def _power_sum(part: Part, rows: list[list[Any]]) -> Any:
    """One power sum of some rows."""
    if isinstance(part, str):
        raise ValueError(
            f"Cannot raise a value to the power {part!r}; use numbers or SymPy symbols for parts."
        )
    powers = part if isinstance(part, tuple) else (part,)
    for row in rows:
        if len(row) != len(powers):
            raise ValueError(
                f"The row {brief(row)} does not fit the part {part}; give rows of {len(powers)}."
            )
    highest = max((k for k in powers if isinstance(k, int)), default=0)
    mean_bits = sum(bit_size(x) for row in rows for x in row) / (len(rows) or 1)
    require(costs.power_sum(len(rows), highest * ceil(mean_bits)), "Raising the values to this power")
    return sum(prod(map(pow, row, powers)) for row in rows)


def _check_basis(basis: object) -> None:
    if basis not in (p, aug, None):
        raise ValueError(
            f"An expansion cannot have the basis {brief(basis)}; use p, aug or None, without quotes."
        )


def expansion(basis: Basis | None, terms: Mapping[Index, Any]) -> Expansion:
    """An expansion from parts that are known to be in order."""
    return Expansion._from_terms({index: c for index, c in terms.items() if c}, simplified=True, basis=basis)

"""Moments and cumulants: as lists of numbers, and as symbols."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from math import comb
from typing import Any

from ..base.arguments import brief, sequence
from ..base.limits import require
from ..base.scalars import Coefficient, exact, is_inexact, is_scalar, scalar
from ..ring import SymmetricFunction
from . import costs
from .linear import image
from .orders import Index, Order, checked_order, expanded

MOMENT, CUMULANT = "muprime", "kappa"
"""The symbols' names start with these, and are typeset as μ′ and κ."""


def _as_given(item: Any, order: int) -> Any:
    """A checked scalar. The recurrence only adds and multiplies, so an inexact one keeps its own arithmetic."""
    value = scalar(item, f"The value of order {order}")
    return item if is_inexact(value) else value


def _recurrence(given: Iterable[Any], *, from_moments: bool) -> tuple[Any, ...]:
    """Solve μ′_r = Σ C(r - 1, j - 1) κ_j μ′_(r - j) for whichever list is not given."""
    items = sequence(given, "The moments" if from_moments else "The cumulants", "[0, 1, 0, 3]")
    require(costs.recurrence(len(items)), f"Converting {len(items)} moments or cumulants")
    known: list[Any] = []
    found: list[Any] = []
    moments, cumulants = (known, found) if from_moments else (found, known)
    for r, item in enumerate(items):
        known.append(item if isinstance(item, SymmetricFunction) else _as_given(item, r + 1))
        rest = sum(comb(r, j) * cumulants[j] * moments[r - 1 - j] for j in range(r))
        value = known[r] - rest if from_moments else known[r] + rest
        if hasattr(value, "as_ordered_terms"):
            value = value.expand()
            require(
                costs.symbolic_recurrence(r, len(value.args)),
                f"Converting {len(items)} symbolic moments or cumulants",
            )
        found.append(exact(value) if hasattr(value, "denominator") else value)
    return tuple(found)


def cumulants_from_moments(moments: Iterable[Any]) -> tuple[Any, ...]:
    """The cumulants of orders 1, 2, ..., from the moments about zero of those orders.

    >>> cumulants_from_moments([1, 2, 5, 15])
    (1, 1, 1, 1)
    """
    return _recurrence(moments, from_moments=True)


def moments_from_cumulants(cumulants: Iterable[Any]) -> tuple[Any, ...]:
    """The moments about zero of orders 1, 2, ..., from the cumulants of those orders.

    >>> moments_from_cumulants([0, 1, 0, 0, 0, 0])
    (0, 1, 0, 3, 0, 15)
    """
    return _recurrence(cumulants, from_moments=False)


def symbol(letter: str, order: Order) -> Any:
    """The SymPy symbol with this letter and subscript."""
    import sympy

    from .primed import Moment

    return (Moment if letter == MOMENT else sympy.Symbol)(f"{letter}_{','.join(map(str, order))}")


def moment(order: int | Iterable[int]) -> Any:
    """The SymPy symbol μ′ for a moment about zero. The order (2, 1) stands for the mean of X²Y.

    The moment of order 0 is 1.

    >>> moment(2) - moment(1) ** 2
    -muprime_1**2 + muprime_2
    """
    checked = checked_order(order)
    return symbol(MOMENT, checked) if any(checked) else 1


def cumulant(order: int | Iterable[int]) -> Any:
    """The SymPy symbol κ for a cumulant. The order (1, 1) stands for the covariance.

    The cumulant of order 0 is 0.

    >>> cumulant(2), cumulant((1, 1))
    (kappa_2, kappa_1,1)
    """
    checked = checked_order(order)
    return symbol(CUMULANT, checked) if any(checked) else 0


def terms_in(letter: str, polynomial: Any) -> dict[Index, Coefficient]:
    """The terms of a polynomial in moments and cumulants, once it is written in only one of the two."""
    import sympy

    if not is_scalar(polynomial):
        raise TypeError(
            f"{brief(polynomial)} has type {type(polynomial).__name__}; "
            "write a polynomial in moments and cumulants, such as moment(2) - cumulant(1) ** 2."
        )
    given = polynomial if isinstance(polynomial, sympy.Expr) else sympy.S(exact(polynomial))
    if given.has(sympy.Float):
        raise TypeError(f"A coefficient must be exact, but {given} holds a float. Use sympy.Rational for it.")
    symbols = sorted(given.free_symbols, key=str)
    names = {x: re.fullmatch(rf"({MOMENT}|{CUMULANT})_((?:0,)*[1-9]\d*(?:,\d+)*)", str(x)) for x in symbols}
    factors = {x: (name[1], tuple(map(int, name[2].split(",")))) for x, name in names.items() if name}
    if len({len(order) for _, order in factors.values()}) > 1:
        raise ValueError(
            f"The orders in {brief(given)} have different numbers of entries. "
            "Give each one entry for every variable, as in cumulant((2, 0)) * cumulant((1, 1))."
        )
    what = "Rewriting this polynomial"
    for power in given.atoms(sympy.Pow):
        if power.base.is_Add and power.exp.is_Integer:
            require(costs.power_of_sum(len(power.base.args), abs(int(power.exp))), what)
    others = [x for x in symbols if x not in factors]
    field = sympy.QQ.frac_field(*others) if others else sympy.QQ
    try:
        monomials = sympy.ring(list(factors), field)[0].from_expr(given)
    except ValueError:
        raise ValueError(
            f"{brief(given)} is not a polynomial in moments and cumulants with rational coefficients; "
            "use only their sums, products and whole positive powers."
        ) from None

    def row(powers: tuple[int, ...]) -> dict[Index, int]:
        require(costs.factors(sum(powers)), what)
        present = [factor for factor, power in zip(factors.values(), powers) for _ in range(power)]
        kept = tuple(order for name, order in present if name == letter)
        terms = expanded([order for name, order in present if name != letter], letter == MOMENT)
        return {tuple(sorted(index + kept, reverse=True)): c for index, c in terms.items()}

    coefficients = {powers: field.to_sympy(c) for powers, c in monomials.items()}
    return image(coefficients if others else {k: exact(c) for k, c in coefficients.items()}, row, what)


def written_in(letter: str, terms: Mapping[Index, Coefficient]) -> Any:
    """The SymPy polynomial with these terms, each coefficient in factors."""
    import sympy

    require(costs.factoring(map(sympy.count_ops, terms.values())), "Writing out this polynomial")
    return sympy.Add(
        *(
            sympy.Mul(sympy.factor(c), *(symbol(letter, order) for order in index))
            for index, c in terms.items()
        )
    )


def in_moments(polynomial: Any) -> Any:
    """A polynomial in the symbols `moment` and `cumulant`, rewritten in moments alone.

    >>> in_moments(cumulant(2))
    -muprime_1**2 + muprime_2
    """
    return written_in(MOMENT, terms_in(MOMENT, polynomial))


def in_cumulants(polynomial: Any) -> Any:
    """A polynomial in the symbols `moment` and `cumulant`, rewritten in cumulants alone.

    >>> in_cumulants(moment(3))
    kappa_1**3 + 3*kappa_1*kappa_2 + kappa_3
    """
    return written_in(CUMULANT, terms_in(CUMULANT, polynomial))

"""From a symmetric polynomial back to a symmetric function."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..base.arguments import Parts, brief, sorted_parts
from ..base.scalars import exact, is_scalar
from .bases.monomial import m
from .functions import SymmetricFunction
from .variables import symbols


def from_polynomial(expr: Any, variables: int | Iterable[Any]) -> SymmetricFunction:
    """The function in the basis m that expands to `expr`, with no index longer than the list of variables.

    `variables` are SymPy symbols, or a count n for x1, ..., xn. Any other symbols are coefficients.

    >>> from sympy.abc import x, y
    >>> from_polynomial((x - y) ** 2, [x, y])
    m[2] - 2*m[1, 1]
    """
    import sympy

    xs = symbols(variables)
    if isinstance(expr, sympy.Poly):
        expr = expr.as_expr()
    if not is_scalar(expr):
        raise TypeError(
            f"{brief(expr)} has type {type(expr).__name__}; build the polynomial from SymPy symbols."
        )
    expr = exact(expr)
    free: set[Any] = getattr(expr, "free_symbols", set())
    if namesakes := {str(x) for x in free - set(xs)} & set(map(str, xs)):
        raise ValueError(
            f"The polynomial's {min(namesakes)} is not the variable of that name: their assumptions differ. "
            "Pass the symbols that the polynomial was built from."
        )
    if not free & set(xs):
        return m(expr)
    try:
        found = sympy.Poly(expr, *xs).terms()
    except sympy.PolynomialError:
        raise ValueError(
            f"{expr} is not a polynomial in {', '.join(map(str, xs))}. "
            "Use only whole, nonnegative powers of them."
        ) from None
    terms = {exponents: value for exponents, c in found if (value := exact(c)) != 0}
    _check_symmetry(terms, xs)
    return SymmetricFunction(m, {sorted_parts(exponents): c for exponents, c in terms.items()})


def _check_symmetry(terms: dict[Parts, Any], xs: tuple[Any, ...]) -> None:
    """Exchanges of neighbours generate every permutation, so they are all that needs checking."""
    import sympy

    for exponents, c in terms.items():
        for i in range(len(xs) - 1):
            swapped = (*exponents[:i], exponents[i + 1], exponents[i], *exponents[i + 2 :])
            other = terms.get(swapped, 0)
            if exact(c - other) != 0:
                before, after = (sympy.Mul(*map(pow, xs, powers)) for powers in (exponents, swapped))
                raise ValueError(
                    f"The polynomial is not symmetric: exchanging {xs[i]} and {xs[i + 1]} turns {before}, "
                    f"whose coefficient is {c}, into {after}, whose coefficient is {other}. "
                    "Make the two equal, or check the list of variables."
                )

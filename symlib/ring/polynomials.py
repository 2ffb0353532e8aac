"""From a symmetric polynomial back to a symmetric function."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from typing import Any

from ..base.arguments import Parts, brief, sorted_parts
from ..base.scalars import exact, is_scalar
from ..shapes.strips import Terms
from .bases.monomial import m
from .bases.multiplicative import e
from .functions import Basis, SymmetricFunction, build, check_basis
from .variables import symbols


def reduced(f: SymmetricFunction, variables: int, basis: Basis) -> SymmetricFunction:
    """The one way to write f in a basis so that all of it is needed in so many variables.

    In m, aug, s and e that drops the elements that vanish. The other bases take it from e.
    """
    own = basis if basis._vanishes((variables + 1,) * (variables + 1), variables) else e
    kept: Terms = {index: c for index, c in f.terms.items() if not f.basis._vanishes(index, variables)}
    found = own(build(f.basis, kept, simplified=True)).terms
    return basis(build(own, {index: c for index, c in found.items() if not own._vanishes(index, variables)}))


def from_polynomial(
    expr: Any, variables: int | Iterable[Any] | None = None, *, basis: Basis | None = None
) -> SymmetricFunction:
    """The function in the basis m that expands to `expr`, with no index longer than the list of variables.

    `variables` are SymPy symbols, or a count n for x1, ..., xn. Any other symbols are coefficients.
    A SymPy Poly knows its own variables. With `basis`, the result is in that basis, and holds nothing that
    vanishes in n variables: in e, h and p it is a polynomial in the first n generators.

    >>> from sympy.abc import x, y
    >>> from_polynomial((x - y) ** 2, [x, y])
    m[2] - 2*m[1, 1]
    >>> from_polynomial(x**3 + y**3, [x, y], basis=e)
    -3*e[2, 1] + e[1, 1, 1]
    """
    import sympy

    if isinstance(expr, sympy.Poly):
        expr, variables = expr.as_expr(), expr.gens if variables is None else variables
    if variables is None:
        raise TypeError(
            f"Say which symbols of {brief(expr)} are the variables, as in from_polynomial(expr, [x, y])."
        )
    xs = symbols(variables)
    f = _in_monomials(expr, xs)
    others = ", ".join(sorted(map(str, getattr(f.coefficient(()), "free_symbols", ()))))
    if others and xs and not f.degree() and not isinstance(variables, Iterable):
        warnings.warn(
            f"A count of {len(xs)} means the variables x1 to x{len(xs)}, so {others} are not its variables, "
            f"and this is a constant. If they should be, give the list [{others}].",
            stacklevel=2,
        )
    if basis is None:
        return f
    check_basis(basis)
    return reduced(f, len(xs), basis)


def _in_monomials(expr: Any, xs: tuple[Any, ...]) -> SymmetricFunction:
    import sympy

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

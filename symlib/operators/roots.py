"""Symmetric functions of the roots of an equation of a given degree."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from math import prod
from typing import Any

from ..base.arguments import Parts, brief, natural, polynomial_coefficients, sorted_parts
from ..base.limits import Spend, meter, require
from ..base.scalars import Coefficient, exact, exact_value, is_symbolic, ratio, rounded_like, scalars
from ..ring import BASES, Basis, SymmetricFunction, e, h, m, p, s
from ..ring.polynomials import from_polynomial
from ..ring.rules import multiply
from ..ring.variables import symbols
from ..shapes.partitions import Partition, count_rearrangements, partitions, sign
from ..shapes.strips import Terms
from . import costs
from .action import as_function


def waring_coefficient(index: Iterable[int]) -> int:
    """The coefficient of e[index] in the power sum of the same degree, by Waring's formula.

    There is no power sum of degree 0, and the empty index gives 0.

    >>> waring_coefficient([3, 2, 1, 1])
    -21
    """
    parts = Partition.from_parts(index)
    require(costs.waring_coefficient(len(parts)), "Waring's formula for so many parts")
    return _coefficient(p, parts) if parts else 0


def _coefficient(basis: Basis, index: Parts) -> int:
    """The coefficient of e[index] in h_n or in p_n."""
    in_h = sign(index) * count_rearrangements(index, len(index))
    return in_h if basis == h else in_h * sum(index) // len(index)


def _as_products(f: SymmetricFunction, roots: int) -> Iterator[tuple[int, SymmetricFunction]]:
    """For this many roots, f is a sum of functions in e, h or p, each times a power of e[roots]."""
    while f.basis not in (e, h, p, m, s):
        f = BASES[f.basis._parent](f)
    if f.basis in (e, h, p):
        yield 0, f
        return
    # Both m and s vanish if they have too many parts, and have the factor e[roots] for each full column.
    groups: dict[tuple[int, Basis], Terms] = {}
    for index, c in f.terms.items():
        if len(index) <= roots:
            power = index[-1] if len(index) == roots > 0 else 0
            rest = sorted_parts(part - power for part in index)
            wide = rest and rest[0] > 3 * len(rest)  # then it has few terms in p or h, but many in e
            groups.setdefault((power, (p if f.basis == m else h) if wide else e), {})[rest] = c
    for (power, basis), terms in groups.items():
        yield power, basis(SymmetricFunction(f.basis, terms))


def truncate(f: SymmetricFunction | Coefficient, roots: int) -> SymmetricFunction:
    """What f becomes for an equation with this many roots: its terms in the basis e with no part above that.

    >>> truncate(p[5], 2)
    5*e[2, 2, 1] - 5*e[2, 1, 1, 1] + e[1, 1, 1, 1, 1]
    """
    roots = natural(roots, "The number of roots")
    spend = meter("Truncating this function")
    generators: dict[tuple[Basis, int], Terms] = {}

    def expanded(basis: Basis, index: Parts) -> Terms:
        if basis == e:
            return {index: 1} if max(index, default=0) <= roots else {}
        product: Terms = {(): 1}
        for n in index:
            if (basis, n) not in generators:
                spend(costs.generator(n, roots))
                generators[basis, n] = {i: _coefficient(basis, i) for i in partitions(n, max_part=roots)}
            spend(costs.product(product, generators[basis, n], sum(index)))
            product = multiply(e, product, generators[basis, n])
        return product

    total: Terms = {}
    for power, g in _as_products(as_function(f), roots):
        spend(costs.prefixing(len(g.terms), power))
        for index, c in g.terms.items():
            for parts, times in expanded(g.basis, index).items():
                key = (roots,) * power + parts
                total[key] = total.get(key, 0) + times * c
    return SymmetricFunction(e, total)


def of_roots(
    f: SymmetricFunction | Coefficient, coefficients: Iterable[Any], *, roots: Iterable[Any] | None = None
) -> Any:
    """The value of f at the roots of a polynomial, found from its coefficients without solving it.

    Give a polynomial of NumPy or SymPy, or list the coefficients from the highest power down. They may be
    numbers or SymPy expressions, and the first need not be 1.

    The value is exact for exact coefficients, and correctly rounded for floats. With a Python
    complex number among them, the whole calculation is in floating point.

    >>> of_roots(p[2], [1, -2, 3, -5])
    -2
    >>> of_roots(p[2], [1, -1 - 2j, 2j])
    (-3+0j)

    With a SymPy symbol for each of the `roots`, f may be a symmetric rational expression in them.

    >>> from sympy.abc import a, b, c
    >>> of_roots(1 / a**2 + 1 / b**2 + 1 / c**2, [2, -5, 4, 6], roots=[a, b, c])
    Fraction(19, 9)
    """
    listed = polynomial_coefficients(coefficients, "[1, 0, -2] for x^2 - 2", highest_first=True)
    given = scalars(listed, "The coefficients")
    values = [c if isinstance(c, complex) else exact(exact_value(c)) for c in given]
    if not values or values[0] == 0:
        raise ValueError(
            f"The coefficients {brief(list(given))} have no leading term. "
            "Start with the coefficient of the highest power, which must not be 0."
        )
    above, below = _as_quotient(f, roots, values)

    def calculate() -> Any:
        total, divisor = _substitute(above, values), _substitute(below, values)
        if (divisor.cancel() if is_symbolic(divisor) else divisor) == 0:
            raise ValueError(f"The denominator of {brief(f)} is 0 at these roots, so it has no value.")
        total = ratio(total, divisor)
        if any(isinstance(c, complex) for c in values):
            return total.expand() if is_symbolic(total) else total
        return exact(total)

    return rounded_like(given, calculate)


def _as_quotient(
    f: Any, roots: Iterable[Any] | None, coefficients: list[Any]
) -> tuple[SymmetricFunction, SymmetricFunction]:
    """f as one symmetric function over another. In lowest terms, both halves of a symmetric quotient are symmetric."""
    known = {x for c in coefficients if is_symbolic(c) for x in c.free_symbols}
    if hasattr(f, "gens"):  # a Poly
        f = f.as_expr()
    if roots is None:
        if is_symbolic(f) and (others := sorted(map(str, f.free_symbols - known))):
            warnings.warn(
                f"{brief(f)} was taken as a constant. If its symbols stand for the roots, "
                f"say so with roots=[{', '.join(others)}].",
                stacklevel=3,
            )
        return as_function(f), e(1)
    xs = symbols(roots)
    if len(xs) != len(coefficients) - 1:
        raise ValueError(
            f"The polynomial has {len(coefficients) - 1} roots, but {len(xs)} are named; name each once."
        )
    if shared := known & set(xs):
        raise ValueError(
            f"{min(map(str, shared))} is both a root and in a coefficient; use another symbol for one."
        )
    f = f if isinstance(f, SymmetricFunction) else exact(f)
    if not is_symbolic(f):
        return as_function(f), e(1)
    top, bottom = f.as_numer_denom()
    return from_polynomial(top, xs), from_polynomial(bottom, xs)


def of_power_sums(f: SymmetricFunction | Coefficient, power_sums: Iterable[Any]) -> Any:
    """The value of f at n numbers, of which only the power sums p_1, ..., p_n are known.

    >>> of_power_sums(p[5], [3, 5, 7])
    Fraction(29, 3)
    """
    given = scalars(power_sums, "The power sums")
    require(costs.newton_identities(len(given)), f"Newton's identities for {len(given):,} numbers")
    sums, coefficients = list(map(exact_value, given)), [1]
    for n in range(1, len(sums) + 1):  # Newton's identities give the equation that has them as its roots
        c = ratio(-sum(a * b for a, b in zip(sums, reversed(coefficients))), n)
        coefficients.append(c.expand() if is_symbolic(c) else c)
    return rounded_like(given, lambda: of_roots(f, coefficients))


def _substitute(f: SymmetricFunction, coefficients: list[Coefficient]) -> Coefficient:
    """The value of f at the roots, not yet simplified or rounded."""
    es = [1, *((-1) ** r * ratio(c, coefficients[0]) for r, c in enumerate(coefficients[1:], 1))]
    spend, total = meter("Evaluating at the roots"), 0
    if any(map(is_symbolic, es)):  # recurrences would nest the symbols ever deeper
        f = truncate(f, len(es) - 1)
        spend(costs.symbolic_terms(len(f.terms)))
    for power, piece in _as_products(f, len(es) - 1):
        top = max((index[0] for index in piece.terms if index), default=0)
        at = dict(enumerate(es if piece.basis == e else _recurrence(piece.basis, es, top, spend)))
        spend(costs.power(es[-1], power) + costs.products(piece.terms, at))
        terms = (c * prod(at.get(r, 0) for r in index) for index, c in piece.terms.items())
        total += es[-1] ** power * sum(terms)
    return total


def _recurrence(basis: Basis, es: list[Coefficient], top: int, spend: Spend) -> list[Coefficient]:
    """The values of h_n, or of p_n, up to n = top, by Newton's identities."""
    found = [1]
    for n in range(1, top + 1):
        reach = range(1, min(n + 1, len(es)))
        spend(costs.newton_step(len(reach), found[-1]))
        found.append(
            sum((-1) ** (r - 1) * es[r] * (n if r == n and basis == p else found[-r]) for r in reach)
        )
    return found

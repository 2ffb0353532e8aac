"""Symmetric functions of the roots of an equation of a given degree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import prod
from typing import Any

from ..base.arguments import Parts, brief, natural, sequence, sorted_parts
from ..base.limits import Spend, meter, require
from ..base.scalars import Coefficient, exact, exact_value, is_symbolic, ratio, rounded_like, scalars
from ..ring import BASES, Basis, SymmetricFunction, e, h, m, p, s
from ..ring.rules import multiply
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


def of_roots(f: SymmetricFunction | Coefficient, coefficients: Iterable[Any]) -> Any:
    """The value of f at the roots of a polynomial, found from its coefficients without solving it.

    List the coefficients from the highest power down. They may be numbers or SymPy expressions, and the first
    need not be 1. The value is exact for exact coefficients, and correctly rounded for floats. With a Python
    complex number among them, the whole calculation is in floating point.

    >>> of_roots(p[2], [1, -2, 3, -5])
    -2
    >>> of_roots(p[2], [1, -1 - 2j, 2j])
    (-3+0j)
    """
    given = scalars(sequence(coefficients, "The coefficients", "[1, 0, -2] for x^2 - 2"), "The coefficients")
    values = [c if isinstance(c, complex) else exact(exact_value(c)) for c in given]
    if not values or values[0] == 0:
        raise ValueError(
            f"The coefficients {brief(list(given))} have no leading term. "
            "Start with the coefficient of the highest power, which must not be 0."
        )

    def calculate() -> Any:
        total = _substitute(as_function(f), values)
        if any(isinstance(c, complex) for c in values):
            return total.expand() if is_symbolic(total) else total
        return exact(total)

    return rounded_like(given, calculate)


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

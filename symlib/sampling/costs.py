"""What formulas and statistics cost, mostly priced to stop within a second. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Sized
from math import comb, prod

from ..base.arguments import Parts
from ..ring.costs import orderings


def formula(indices: Iterable[Parts], *, symbolic: bool) -> int:
    """Each term's row between p and aug. An entry is a Fraction, or else a rational function of n."""
    return sum(map(orderings, indices)) * (500 if symbolic else 8)


def reading_coefficients(operations: int) -> int:
    """SymPy turns each operation of a coefficient into polynomial arithmetic."""
    return 300 * operations


def row_entry(polynomial_terms: int | None) -> int:
    """Adding one multiple to a total: of a number, or of a polynomial with so many terms."""
    return 20 if polynomial_terms is None else 100 * polynomial_terms


def recurrence(length: int) -> int:
    """length² / 2 products, of numbers whose digits also grow with the length."""
    return length**3 // 10


def symbolic_recurrence(order: int, terms: int) -> int:
    """The next order multiplies out `order` products of polynomials about this long."""
    return 100 * order * terms


def power_of_sum(summands: int, exponent: int) -> int:
    """Multiplying out makes every monomial up to that degree."""
    return 100 * comb(exponent + summands, summands)


def factors(count: int) -> int:
    """Each factor of a monomial is listed, and expanded by itself."""
    return 100 * count


def factoring(operations: Iterable[int]) -> int:
    """SymPy factors each coefficient, at a cost that grows with its number of operations."""
    return sum(2000 + 500 * count for count in operations)


def splitting(order: Sequence[int]) -> int:
    """Writing an order as a list of unit vectors, each to be checked and grouped."""
    return 100 * sum(order) * len(order)


def product(left: Iterable[Sized], right: Sized) -> int:
    """Each pair of terms is joined and sorted: 20 steps, and one for each order."""
    return len(right) * sum(20 + len(index) for index in left)


def variance(terms: int, *, symbolic: bool) -> int:
    """Each term of the square is rewritten in as many cumulants. A symbolic n makes that 25 times dearer."""
    return terms**2 * (1000 if symbolic else 40)


def long_power_sums(degrees: Sequence[int], bits: int) -> int:
    """A product of long integers for each power sum. It is the square of their length in 64-bit words."""
    return prod(d + 1 for d in degrees) * (1 + sum(degrees) * bits // 64) ** 2 // 100


def reducing(terms: int, parts: int) -> int:
    """Taking one part out of each term, and merging it with each of the others."""
    return terms * (40 + 4 * parts)

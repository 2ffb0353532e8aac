"""What immanants cost, counted in products as they are made. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Iterable

from ..shapes.bounds import all_partitions

# The price in steps of one product of entries, and of adding it to a total. Each stops the work within a second.

COMPLEX_PRODUCT = 6
"""The same as for short integers."""

FUNCTION_PRODUCT = 100
"""For each pair of terms of two symmetric functions."""


def integer_product(bits: int) -> int:
    """Python's time for long integers grows as about the 3/2 power of their length."""
    return 6 + int((bits / 800) ** 1.5)


def polynomial_product(generators: int) -> int:
    """For each pair of terms of two polynomials. A term's exponents are a tuple with a place for each generator."""
    return 20 + generators // 2


# Numbers of products.


def elimination(order: int) -> int:
    """order³ / 3 updates, in a loop so tight that three cost one product."""
    return order**3 // 10


def all_cofactors(order: int) -> int:
    """An elimination for each row, and one for the whole."""
    return (order + 1) * elimination(order)


def glynn(order: int) -> int:
    """For half of all the choices of signs, a pass over the columns. Eight columns cost one product."""
    return (order << order - 1) // 8


def characters(order: int, classes: int) -> int:
    """A character for each class, whose cost grows about as the square of the order."""
    return order * order * classes // 2


def in_schur_functions(shapes: int, terms: int, *, numeric: bool) -> int:
    """Each class meets each shape. Integers travel together, which makes them 25 times cheaper."""
    return shapes * terms // (50 if numeric else 2)


def closing_cycles(tried: int, sums: int, weights: int) -> int:
    """Trying sets for the next cycle, at four to a product; then multiplying each sum by each that fits."""
    return tried // 4 + (sums + 1) * weights


def results(terms: int) -> int:
    """Writing a term in the type that was given costs ten products."""
    return 10 * terms


def dealing(hands: int) -> int:
    """Making the tuples of indices that are taken and left costs five products."""
    return 5 * hands


def minor(order: int) -> int:
    """Copying out a minor."""
    return 10 + order**2


# Steps.


def reading(order: int) -> int:
    """Each entry is checked and converted."""
    return 50 * order**2


def listing_shapes(n: int) -> int:
    """A checked key and a result for each partition."""
    return 100 * all_partitions(n)


def function_matrix(order: int) -> int:
    """Each entry is a symmetric function."""
    return 100 * order**2


def identity(degrees: Iterable[int]) -> int:
    """Each product may hold every shape of its degree, at 10 steps a box."""
    return sum(10 * n * all_partitions(n) for n in degrees)


def identity_factor(terms: int, boxes: int) -> int:
    """Multiplying each term by one more Schur function, whose own estimate takes over past 100 boxes."""
    return 50 * terms * min(boxes, 100)


def approximant(width: int, height: int, *, symbolic: bool) -> int:
    """height + 1 determinants, and a convolution. Numbers grow with the order; symbolic terms grow sixfold."""
    determinants = 100 * 6 ** min(height + 2, 20) if symbolic else height**6 // 30
    return determinants + 20 * width * (height + 1)

"""What arithmetic costs, in the steps of the work limit. Each package has a `costs` module like this one.

A forecast is priced at up to a microsecond a step, so that the limit of ten million is ten seconds at most.
Work that has no forecast, or that is cheap but fills the memory, is priced at about a tenth of a microsecond
a step, so that it is stopped within a second. Each constant is the price of one item in these terms, rounded
up until `python -m benchmarks.limits` and `benchmarks.pairs` find no slow answer and no late refusal.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import comb, isqrt

HUGE = 10**12
"""Bounds stop growing here."""

SYMBOLIC_TERM = 300
"""SymPy takes some hundreds of microseconds to build or multiply out one term."""


def product_bound(factors: Iterable[int]) -> int:
    """The product, or HUGE if it is larger."""
    product = 1
    for factor in factors:
        product *= factor
        if product > HUGE:
            return HUGE
    return product


def choice_bound(count: int, kinds: int) -> int:
    """The ways to choose `count` things of some kinds, with repeats, or HUGE if there are more."""
    if kinds < 2:
        return 1
    return min(comb(count + kinds - 1, count), HUGE) if min(count, kinds) < 100 else HUGE


def long_product(bits: int) -> int:
    """A product or power with so many bits. Python's time grows as about the 3/2 power of its 30-bit digits."""
    digits = bits // 30
    return digits * isqrt(digits) // 60


def long_quotient(bits: int) -> int:
    """Putting a fraction with so many bits in lowest terms. The gcd takes time as the square of the digits."""
    return (bits // 30) ** 2 // 300


def factorials(n: int) -> int:
    """A few factorials of n, and their quotient. Near n = 100,000, where this meets the limit, that takes seconds."""
    return 100 * n


def determinant(order: int) -> int:
    """Bird's algorithm makes `order` matrix products. Bareiss's makes fewer products, but of longer numbers."""
    return order**4


def common_denominator(count: int, bits: int) -> int:
    """Scaling `count` fractions to a denominator of so many bits. Any floats fit in 2,100 bits, and are free."""
    return 0 if bits <= 2100 else count * (bits // 64) ** 2 // 10

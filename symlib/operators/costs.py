"""What Hammond's methods cost. Most are priced to stop within a second. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sized
from fractions import Fraction
from typing import Any

from ..base.arguments import Parts
from ..base.scalars import bit_size
from ..shapes.bounds import partition_bound


def sources(ways: int, choices: int, parts: int) -> int:
    """Extending each way by each choice, at 30 steps and one for every two parts copied."""
    return ways * choices * (30 + parts // 2)


def derivatives(index: Parts) -> int:
    """A derivative for each kind of part. It ends as a term of a checked function, at 130 steps and its length."""
    return len(set(index)) * (130 + len(index))


def waring_coefficient(parts: int) -> int:
    """A quotient of factorials of the number of parts, which takes time as the square of that."""
    return parts**2 // 1000


def generator(n: int, roots: int) -> int:
    """A multinomial coefficient for each partition of n with no part above the number of roots."""
    return partition_bound(n, n, roots) * (130 + 10 * n)


def product(left: Sized, right: Sized, weight: int) -> int:
    """Joining each pair of indices, whose parts may be as many as the weight."""
    return len(left) * len(right) * (30 + weight // 4)


def prefixing(terms: int, parts: int) -> int:
    """Putting so many parts before each index, which is then checked part by part."""
    return terms * (30 + 10 * parts)


def symbolic_terms(count: int) -> int:
    """SymPy takes about two milliseconds a term to cancel the value."""
    return 20_000 * count


def power(base: Any, exponent: int) -> int:
    """A power of one coefficient: a step for each bit."""
    return 30 + exponent * bit_size(base)


def products(indices: Iterable[Parts], values: Mapping[int, Any]) -> int:
    """Multiplying long fractions, in time as the square of their bits."""
    return sum(sum(bit_size(values.get(r, 0)) for r in index) ** 2 for index in indices) // 100_000


def newton_step(terms: int, last: Any) -> int:
    """One of Newton's identities. A sum of fractions needs gcds, which makes each bit 25 times dearer."""
    return (terms + 1) * (30 + bit_size(last) // (8 if isinstance(last, Fraction) else 200))


def newton_identities(count: int) -> int:
    """count² / 2 products of fractions, whose digits also grow with the count."""
    return count**3


def conjugating(shape: Parts) -> int:
    """Listing the columns."""
    return 30 + sum(shape)


def comparing(length: int) -> int:
    """Making a partition, and testing it for dominance part by part."""
    return 60 + 2 * length


def discriminant_stage(n: int) -> int:
    """An unknown for each index of the discriminant of n + 1 roots, and a list of sources that grows with n."""
    return partition_bound(n * (n + 1), 2 * n, n + 1) * (30 + 20 * n)

"""What evaluating typed text costs, priced to stop within a second. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ..base.costs import long_quotient
from ..base.scalars import bit_size, is_symbolic

Terms = Mapping[Any, Any]


def _size(terms: Terms) -> int:
    """A term counts once, and more if its numbers are long. SymPy cancels one with symbols, operation by operation."""
    return sum(
        300 + 60 * c.count_ops() if is_symbolic(c) else 1 + bit_size(c) // 1000 for c in terms.values()
    )


def typed_value(terms: Terms) -> int:
    """Making a value has an overhead of about 30 microseconds. Then each term is sorted and checked."""
    return 300 + 30 * _size(terms)


def typed_product(left: Terms, right: Terms) -> int:
    """Each pair of terms is a product of fractions, and a key to sort."""
    return 300 + 30 * max(len(left) * _size(right), _size(left) * len(right))


def typed_sum(summands: Iterable[Terms]) -> int:
    """Like terms are added one by one. If their denominators differ, each sum is as long as all before it."""
    denominators: dict[Any, list[int]] = {}
    for terms in summands:
        for key, c in terms.items():
            denominators.setdefault(key, []).append(1 if is_symbolic(c) else c.denominator)
    return sum(30 * long_quotient(sum(map(bit_size, set(found)))) for found in denominators.values())

"""Orders of moments and cumulants, and the expansion of a product of one kind in the other."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ..base.arguments import brief, natural, sequence
from ..base.combinations import collect
from ..base.limits import meter, require
from ..combining import in_power_products
from ..combining.groupings import inverse_weight
from . import costs

Order = tuple[int, ...]
"""An exponent for each variable. The order r of a single variable is held as (r,)."""

Index = tuple[Order, ...]
"""The orders in a product, in decreasing lexicographic order."""


def checked_order(order: Any) -> Order:
    """A whole number, or a sequence of them, as an order."""
    if not isinstance(order, Iterable):
        return (natural(order, "The order"),)
    found = tuple(
        natural(r, "An order") for r in sequence(order, "An order", "3, or (2, 1) for two variables")
    )
    if not found:
        raise ValueError("The joint order () has no entries; give one for each variable, as in (2, 1).")
    return found


def checked_orders(orders: Any) -> tuple[list[Order], int | None]:
    """The orders in a product, and the number of variables if they are joint orders."""
    given = sequence(orders, "The orders", "[2, 1], or [(1, 1), (2, 0)] for two variables")
    found = list(map(checked_order, given))
    widths = {len(order) if isinstance(item, Iterable) else None for item, order in zip(given, found)}
    if len(widths) > 1:
        raise ValueError(f"The orders {brief(given)} are of mixed kinds; use ints, or tuples of one length.")
    return found, next(iter(widths), None)


@lru_cache(maxsize=128)
def _splittings(order: Order) -> tuple[tuple[Index, int], ...]:
    """The ways to split an order, each with its number of set partitions."""
    require(costs.splitting(order), f"Expanding the order {brief(order)}")
    units = [tuple(int(i == j) for j in range(len(order))) for i, r in enumerate(order) for _ in range(r)]
    return tuple(in_power_products(units).terms.items()) if units else ()


def expanded(orders: Iterable[Order], of_cumulants: bool) -> dict[Index, int]:
    """A product of cumulants in moments, or else a product of moments in cumulants."""
    product: dict[Index, int] = {(): 1}
    spend = meter("Expanding this product of moments or cumulants")
    for order in orders:
        factor = [(i, c * inverse_weight(len(i)) if of_cumulants else c) for i, c in _splittings(order)]
        spend(costs.product(product, factor))
        product = collect(
            (tuple(sorted(left + right, reverse=True)), a * b)
            for left, a in product.items()
            for right, b in factor
        )
    return product

"""What Merca's methods cost. They keep every step, so each is priced for its memory. `base.costs` explains the unit."""

from __future__ import annotations

from ..base.arguments import Parts
from ..base.costs import product_bound
from ..shapes.bounds import all_partitions
from ..shapes.set_partitions import count_set_partitions


def set_partition_terms(parts: int) -> int:
    """A checked SetPartition and a record for each, at 200 steps. A hundred parts are already far too many."""
    return 200 * count_set_partitions(min(parts, 100))


def reduction(index: Parts, *, group: bool = True) -> int:
    """A new index for each part that can be merged, at 10 steps for each part that is sorted into it."""
    return 10 * len(index) * len(set(index) if group else index)


def ungrouped_terms(parts: int) -> int:
    """Without collecting, k parts make k! terms, and as many on the way."""
    return 2 * UNGROUPED_TERM * product_bound(range(1, parts + 1))


UNGROUPED_TERM = 10
"""A term of Theorem 1 has a short index, and is never looked up again."""


def grouped_term(index: Parts) -> int:
    """A term of Corollary 1 may need a new reduction, which grows with the parts and with their kinds."""
    return 40 + len(index) // 2 + 2 * len(set(index))


def entry_term(row: Parts) -> int:
    """As `grouped_term`, with a column to carry too."""
    return 20 + grouped_term(row)


def whole_matrix(n: int) -> int:
    """A reduction is compared for each entry, in this weight and all below it."""
    return 25 * all_partitions(n) ** 2

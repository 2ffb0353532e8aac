"""Characters of the symmetric groups, by the Murnaghan-Nakayama rule."""

from __future__ import annotations

from collections.abc import Iterable

from ..base.arguments import brief, natural
from ..base.limits import meter
from ..shapes.partitions import Partition, check_weights, partitions
from ..shapes.strips import all_rim_hooks, remove_rim_hook
from ..shapes.tables import Table
from . import costs
from .strip_counts import count_one, count_table


def character(shape: Iterable[int], cycle_type: Iterable[int]) -> int:
    """The value of the character that belongs to `shape` on the permutations of a cycle type.

    >>> character([4, 3, 1], [1] * 8), character([4, 3, 1], [4, 4])
    (70, -2)
    """
    shape, cycles = Partition(shape), Partition.from_parts(cycle_type)
    check_weights(shape, cycles)
    sign = 1
    if shape and len(shape) > shape[0]:
        shape, sign = shape.conjugate(), cycles.sign()
    spend = meter(f"The character of {brief(list(shape))}", costs.character(shape, cycles))
    return sign * count_one({shape: 1}, cycles, remove_rim_hook, spend)


def character_table(n: int) -> Table:
    """The characters of degree n. Rows run from the shape (n) down, and columns from the identity up.

    >>> character_table(3).entries
    ((1, 1, 1), (2, 0, -1), (1, -1, 1))
    """
    n = natural(n, "The degree")
    entries = count_table(n, all_rim_hooks, f"The character table of degree {n}")
    labels = list(partitions(n))
    return Table("χ", "class", labels, labels[::-1], entries)

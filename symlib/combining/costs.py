"""What Dwyer's calculus costs, mostly priced to stop within a second. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence, Sized
from typing import Any

from ..base.arguments import Parts
from ..base.costs import long_product
from ..base.scalars import bit_size


def checking_parts(count: int) -> int:
    """Each part is checked for its kind, and ranked."""
    return 50 * count


def one_more_part(ways: Iterable[Parts]) -> int:
    """The part tries each distinct block and a new one. A try sorts the blocks, after 16 steps of overhead."""
    return sum((len(set(blocks)) + 1) * (16 + len(blocks)) for blocks in ways)


def writing_groupings(ways: Iterable[Parts]) -> int:
    """A record for each grouping, with three sorted tuples that have an entry for each block."""
    return sum(150 + 15 * len(blocks) for blocks in ways)


def symbolic_sums(blocks: int) -> int:
    """SymPy takes about two milliseconds to simplify the sum of a block."""
    return 20_000 * blocks


def units(number: Sequence[int]) -> int:
    """Writing a multipartite number as a list of unit vectors, each to be checked and grouped."""
    return 100 * sum(number) * (len(number) + 1)


def factors(count: int) -> int:
    """The overhead of making a WeightSum for each factor, however small."""
    return 100 * count


def suffixing(left: Collection[Sized], right: Collection[Sized]) -> int:
    """Each pair of terms is joined and sorted by rank: 40 steps, and 4 for each subscript."""
    length = sum(max(map(len, factor), default=0) for factor in (left, right))
    return len(left) * len(right) * (40 + 4 * length)


def adding_weights(terms: int) -> int:
    """Adding each term to a total, which is then sorted by rank."""
    return 30 * terms


def carver_polynomial(weight: int) -> int:
    """A triangle of weight² / 2 long integers, and then products of its rows."""
    return 10 * weight**2


def unfolding(order: int) -> int:
    """The terms double at each order, and all are kept."""
    return 20 << min(order, 1000)


def algebraic_factorial(parts: Iterable[Any]) -> int:
    """A long product that grows by one short factor at a time takes time as the square of its digits."""
    return sum(1 + bit_size(x) // 30 for x in parts) ** 2 // 100


def power_sum(rows: int, bits: int) -> int:
    """A power with so many bits for each row. They may be fractions, whose sum costs several products."""
    return 6 * rows * long_product(bits)

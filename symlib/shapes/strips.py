"""Adding and removing strips of boxes: the moves from which all the Schur function algorithms are made.

A move returns each shape that it can reach, with a sign. Row i of a shape (from 0) is thought of as a
bead at position shape[i] - i; to add a rim hook of k boxes is to move one bead k places up.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import Any

from ..base.arguments import Parts
from ..base.limits import trial_meter
from . import costs

Signed = tuple[tuple[Parts, int], ...]
Move = Callable[[Parts, int], Collection[tuple[Parts, Any]]]
Strips = Callable[[Parts, int], Iterable[tuple[int, Parts, int]]]
"""The size, remainder and multiplier of every strip of one kind that a shape can lose, up to some size."""
Terms = dict[Parts, Any]
"""A linear combination, as a coefficient for each index."""

_CACHED = 1 << 16


def apply(move: Move, k: int, terms: Mapping[Parts, Any], total: Terms | None = None) -> Terms:
    """Extend a move linearly, adding the outcome to `total` if that is given."""
    total = {} if total is None else total
    spend = trial_meter()
    for shape, coefficient in terms.items():
        if coefficient:
            outcomes = move(shape, k)
            if spend:
                spend(costs.moved(shape, len(outcomes)))
            for reached, factor in outcomes:
                total[reached] = total.get(reached, 0) + factor * coefficient
    return total


def trimmed(rows: Parts) -> Parts:
    """Decreasing rows without their zeros."""
    return rows[: rows.index(0)] if rows and not rows[-1] else rows


def between(low: Parts, high: Parts, size: int) -> Signed:
    """The shapes with `size` boxes more than `low` whose rows lie between `low` and `high`, largest first.

    Rows are chosen from the top, each long enough that the `later` rows have room for what is left.
    """
    later = sum(high) - sum(low)
    if not 0 <= size <= later:
        return ()
    ways: list[tuple[Parts, int]] = [((), size)]
    done = 0
    for i, (least, most) in enumerate(zip(low, high)):
        if room := most - least:
            later -= room
            fixed, done = low[done:i], i + 1
            ways = [
                ((*rows, *fixed, least + j), left - j)
                for rows, left in ways
                for j in range(room if room < left else left, left - later - 1 if left > later else -1, -1)
            ]
    return tuple([(trimmed(rows + low[done:]), 1) for rows, _ in ways])


@lru_cache(maxsize=_CACHED)
def add_horizontal_strip(shape: Parts, k: int) -> Signed:
    """Multiplication of a Schur function by h_k: Pieri's rule."""
    return between((*shape, 0), (sum(shape[:1]) + k, *shape), k)


@lru_cache(maxsize=_CACHED)
def remove_horizontal_strip(shape: Parts, k: int) -> Signed:
    """The adjoint of multiplication by h_k."""
    if not shape:
        return () if k else (((), 1),)
    return between((*shape[1:], 0), shape, shape[0] - k)[::-1]


@lru_cache(maxsize=_CACHED)
def add_rim_hook(shape: Parts, k: int) -> Signed:
    """Multiplication of a Schur function by p_k: the Murnaghan-Nakayama rule."""
    rows, found, top = shape + (0,) * k, [], 0
    for i, row in enumerate(rows):
        bead = row - i + k
        while rows[top] - top > bead:
            top += 1
        if rows[top] - top != bead:
            pushed = (part + 1 for part in rows[top:i])
            found.append(((*rows[:top], bead + top, *pushed, *shape[i + 1 :]), -1 if (i - top) % 2 else 1))
    return tuple(found)


@lru_cache(maxsize=_CACHED)
def remove_rim_hook(shape: Parts, k: int) -> Signed:
    """The adjoint of multiplication by p_k."""
    found, length, below = [], len(shape), 0
    for i, row in enumerate(shape):
        bead = row - i - k
        if bead <= -length:
            break
        while below < length and shape[below] - below > bead:
            below += 1
        if below == length or shape[below] - below != bead:
            pulled = (part - 1 for part in shape[i + 1 : below])
            rows = (*shape[:i], *pulled, bead + below - 1, *shape[below:])
            found.append((trimmed(rows), 1 if (below - i) % 2 else -1))
    return tuple(found)


def all_horizontal_strips(shape: Parts, longest: int) -> Iterator[tuple[int, Parts, int]]:
    """`remove_horizontal_strip` for every size at once."""
    weight = sum(shape)
    for rows in product(*(range(max(b, a - longest), a + 1) for a, b in zip(shape, (*shape[1:], 0)))):
        if 0 < (k := weight - sum(rows)) <= longest:
            yield k, rows if rows[-1] else rows[:-1], 1


def all_rim_hooks(shape: Parts, longest: int) -> Iterator[tuple[int, Parts, int]]:
    """`remove_rim_hook` for every size at once. A hook runs from the end of one row down to a lower one."""
    pulled = tuple([part - 1 for part in shape if part > 1])
    for bottom, (end, below) in enumerate(zip(shape, (*shape[1:], 0))):
        for left in range(below, end):  # the boxes that stay in the bottom row
            tail, sign = (left, *shape[bottom + 1 :]) if left else (), 1
            for top in range(bottom, -1, -1):
                k = shape[top] - left + bottom - top
                if k > longest:
                    break
                yield k, shape[:top] + pulled[top + 1 : bottom + 1] + tail, sign
                sign = -sign


def special_rim_hooks(shape: Parts) -> Iterator[tuple[int, Parts, int]]:
    """Size, remainder and sign of each rim hook that holds the foot of the first column.

    These are the terms of the Jacobi-Trudi determinant, expanded along its last column.
    """
    for i, row in enumerate(shape):
        height = len(shape) - i - 1
        yield row + height, trimmed((*shape[:i], *(part - 1 for part in shape[i + 1 :]))), (-1) ** height


@lru_cache(maxsize=_CACHED)
def add_special_rim_hook(shape: Parts, k: int) -> Signed:
    """The shapes from which `special_rim_hooks` reaches this one by removing k boxes."""
    found, top = [], 0
    for others in range(len(shape), len(shape) + k):
        rows = shape + (0,) * (others - len(shape))
        bead = k - others
        while top < others and rows[top] + 1 - top > bead + 1:
            top += 1
        if top == others or rows[top] - top != bead:
            pushed = (part + 1 for part in rows[top:])
            found.append(((*rows[:top], bead + top, *pushed), -1 if (others - top) % 2 else 1))
    return tuple(found)

"""The Murnaghan-Nakayama rule for whole combinations, with a shape held as the bits of one integer.

On an abacus of N beads, row i of a shape (from 0) is a bead at place shape[i] + N - 1 - i. To add a rim hook
of k boxes is to move a bead up k places to a gap, with the sign -1 for each bead that it jumps. One mask finds
all the beads that can move. N beads hold only shapes of at most N rows, so the others are never computed.
`strips.add_rim_hook` and `strips.remove_rim_hook` are the same moves on plain shapes.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import accumulate

from ..base.arguments import Parts
from ..base.limits import trial_meter
from . import costs
from .strip_counts import hook_formula

Beads = dict[int, int]
"""A combination of shapes, each as its beads."""


def as_beads(shape: Parts, count: int) -> int:
    """The shape on an abacus with so many beads."""
    empty_rows = (1 << count - len(shape)) - 1
    return empty_rows + sum(1 << part + count - 1 - i for i, part in enumerate(shape))


def as_shape(beads: int) -> Parts:
    """Each row has as many boxes as there are gaps below its bead."""
    gaps = map(len, f"{beads:b}".split("1")[:0:-1])
    return tuple(filter(None, accumulate(gaps)))[::-1]


def _moved(k: int, terms: Beads, total: Beads, *, up: bool) -> Beads:
    """Add to `total` every way to move a bead k places. `ends` marks the lower place of each move."""
    spend, so_far = trial_meter(), total.get
    for beads, c in terms.items():
        if not c:
            continue
        ends = beads & ~(beads >> k) if up else beads >> k & ~beads
        if spend:
            spend(costs.bead_moves(ends.bit_count(), beads.bit_length() + k))
        while ends:
            low = ends & -ends
            ends ^= low
            high = low << k
            reached = beads ^ (high | low)
            if (beads & reached & (high - low)).bit_count() & 1:  # the beads that are jumped
                total[reached] = so_far(reached, 0) - c
            else:
                total[reached] = so_far(reached, 0) + c
    return total


def add_rim_hooks(k: int, terms: Beads, total: Beads) -> Beads:
    """Multiplication by p_k."""
    return _moved(k, terms, total, up=True)


def remove_rim_hooks(k: int, terms: Beads) -> Beads:
    """The adjoint of multiplication by p_k."""
    return _moved(k, terms, {}, up=False)


@lru_cache(maxsize=1 << 16)
def _count_standard(beads: int) -> int:
    """The number of standard tableaux of the shape."""
    return hook_formula(as_shape(beads))


def remove_boxes(terms: Beads) -> int:
    """The ways to take the shapes apart one box at a time."""
    return sum(c * _count_standard(beads) for beads, c in terms.items() if c)

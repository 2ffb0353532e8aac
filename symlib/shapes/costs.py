"""What listing and counting shapes costs. `base.costs` explains the unit."""

from __future__ import annotations

from math import isqrt

from ..base.arguments import Parts
from .bounds import strip_bound


def pentagonal_recurrence(n: int) -> int:
    """Each number up to n has a term for each pentagonal number below it, and there are about √n."""
    return n * isqrt(n)


def gaussian_binomial(n: int, factors: int) -> int:
    """Each factor is one pass over a series of n terms."""
    return n * factors


def bell_triangle(n: int) -> int:
    """The triangle has n²/2 entries, and they are long."""
    return n * n


def moved(shape: Parts, reached: int) -> int:
    """Making the shapes that one move reaches: a step each, and one more for every 5 rows to copy and hash."""
    return (3 + reached) * (1 + len(shape) // 5)


def removing_strips(shape: Parts, k: int, low: Parts | None = None) -> int:
    """Listing the horizontal strips of k boxes. Each is built a row at a time, and all are kept."""
    return 10 * len(shape) * strip_bound(shape, k, low)

"""How many partitions there are."""

from __future__ import annotations

from math import isqrt

from ..base.arguments import natural
from ..base.limits import require
from . import costs
from .bounds import in_box


def count_partitions(
    n: int, *, max_length: int | None = None, max_part: int | None = None, min_length: int = 0
) -> int:
    """The number of partitions of n, counted without listing them.

    >>> count_partitions(100), count_partitions(6, max_length=2)
    (190569292, 4)
    >>> count_partitions(50, min_length=10)
    158414
    """
    if least := natural(min_length, "min_length"):
        too_short = count_partitions(n, max_length=least - 1, max_part=max_part)
        return max(0, count_partitions(n, max_length=max_length, max_part=max_part) - too_short)
    n = natural(n, "The weight")
    short, long = sorted(box(n, max_length, max_part))
    if short < 2:
        return int(n <= short * long)
    if short == n:
        require(costs.pentagonal_recurrence(n), f"Counting the partitions of {n}")
        return _by_pentagonal_numbers(n)
    require(costs.gaussian_binomial(n, short), f"Counting the partitions of {n}")
    return in_box(n, short, long)


def box(n: int, max_length: int | None, max_part: int | None) -> tuple[int, int]:
    """The rows and columns that a partition of n may use."""
    rows = n if max_length is None else natural(max_length, "max_length")
    columns = n if max_part is None else natural(max_part, "max_part")
    return min(rows, n), min(columns, n)


def _by_pentagonal_numbers(n: int) -> int:
    """Euler's recurrence p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + ..."""
    steps = [(k * (3 * k + d) // 2, 1 if k % 2 else -1) for k in range(1, isqrt(n) + 2) for d in (-1, 1)]
    counts = [1]
    for size in range(1, n + 1):
        counts.append(sum(sign * counts[-step] for step, sign in steps if step <= size))
    return counts[n]

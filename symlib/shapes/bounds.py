"""Quick bounds on how many shapes there are. Estimates of work are made from these."""

from __future__ import annotations

from functools import lru_cache
from itertools import accumulate

from ..base.arguments import Parts
from ..base.costs import HUGE, choice_bound, product_bound


def in_box(n: int, short: int, long: int, enough: int | None = None) -> int:
    """The coefficient of q^n in the Gaussian binomial; it stops early on passing `enough`."""
    if n > short * long:
        return 0
    series = [1] + [0] * n
    for i in range(1, short + 1):
        for k in range(n, long + i - 1, -1):
            series[k] -= series[k - long - i]
        for k in range(i, n + 1):
            series[k] += series[k - i]
        if enough is not None and series[n] > enough:
            return enough
    return series[n]


@lru_cache(maxsize=4096)
def partition_bound(n: int, rows: int, columns: int) -> int:
    """The number of partitions of n in a box, or a bound on it when n is large."""
    short, long = sorted((min(rows, n), min(columns, n)))
    n = min(n, short * long - n)
    if n < 0:
        return 0
    if n > 5000:
        return product_bound(n for _ in range(short - 1))
    return in_box(n, short, long, HUGE)


def all_partitions(n: int) -> int:
    """The number of partitions of n, or HUGE if it is larger, as it is from n = 200."""
    return partition_bound(n, n, n) if n < 200 else HUGE


def subshape_bound(shape: Parts) -> int:
    """The number of diagrams inside a shape, or a bound on it when the shape is large."""
    if sum(shape) > 10**5:
        return product_bound(part + 1 for part in shape)
    ways = [1]  # ways[k]: choices for the rows so far, from the bottom, whose top row has k boxes
    for part in reversed(shape):
        ways = list(accumulate(ways + [0] * (part + 1 - len(ways))))
        if ways[-1] > HUGE:
            return HUGE
    return sum(ways)


def strip_bound(shape: Parts, k: int, low: Parts | None = None) -> int:
    """A bound on the horizontal strips of k boxes that a shape can lose, leaving rows no shorter than `low`."""
    steps = sorted(a - b for a, b in zip(shape, low or (*shape[1:], 0)) if a > b)
    k = min(k, sum(steps) - k)  # a strip is as well given by the boxes that it leaves
    if k < 0:
        return 0
    ways = product_bound(min(step, k) + 1 for step in steps[:-1])
    return min(ways, choice_bound(k, len(steps)))

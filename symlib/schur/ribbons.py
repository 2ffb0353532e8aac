"""Ribbons, whose skew Schur functions are MacMahon's new symmetric functions."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate

from ..base.arguments import Parts, brief, natural, sequence
from ..base.limits import require
from ..shapes.partitions import SkewShape
from . import costs


def ribbon(rows: Iterable[int]) -> SkewShape:
    """The skew shape with these rows from the bottom up, each starting above the last box of the one before.

    Its function is s[ribbon(rows)].

    >>> from symlib import s
    >>> ribbon([2, 2]), s[ribbon([2, 2])]
    (SkewShape([3, 2], [1]), s[3, 1] + s[2, 2])
    """
    lengths = [natural(length, "A row") for length in sequence(rows, "A composition", "[1, 3, 2]")]
    if 0 in lengths:
        raise ValueError(f"{brief(lengths)} holds a 0, but every row of a ribbon has a box; leave the 0 out.")
    starts = list(accumulate((length - 1 for length in lengths), initial=0))
    return SkewShape([start + 1 for start in starts[:0:-1]], starts[-2::-1])


def zigzag_conjugate(rows: Iterable[int]) -> Parts:
    """The rows of the ribbon reflected in the diagonal. The involution ω exchanges the two functions.

    >>> zigzag_conjugate([3, 1, 2])
    (1, 3, 1, 1)
    """
    shape = ribbon(rows)
    require(costs.reflecting(shape.weight), "Reflecting the ribbon")
    return tuple(len(row) for row in reversed(shape.conjugate().rows()))

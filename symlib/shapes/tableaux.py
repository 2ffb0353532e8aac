"""Standard and semistandard tableaux, listed one at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

from ..base.arguments import Parts, brief, composition, natural, sequence, sorted_parts
from ..base.limits import require
from ..base.search import sequences
from ..values import Value
from . import costs
from .partitions import Cell, Partition, Shape, SkewShape, as_skew, conjugate, trusted
from .strips import between


class Tableau(Value):
    """A filling of a shape with positive whole numbers. Row i starts after `inner[i]` missing boxes.

    >>> tableau = Tableau([[1, 1, 3], [2]])
    >>> tableau.shape, tableau.content(), tableau.is_semistandard()
    (Partition([3, 1]), (2, 1, 1), True)
    """

    __slots__ = ("_skew", "rows")
    rows: tuple[tuple[int, ...], ...]
    _skew: SkewShape

    def __init__(self, rows: Iterable[Iterable[int]], inner: Iterable[int] = ()) -> None:
        example = "[[1, 2], [3]]"
        filled = [
            tuple(natural(entry, "An entry") for entry in sequence(row, "A row", example))
            for row in sequence(rows, "A tableau", example)
        ]
        if any(0 in row for row in filled):
            raise ValueError(f"{brief(filled)} holds a 0; the entries of a tableau start at 1.")
        inner = Partition(inner)
        filled += [()] * (len(inner) - len(filled))
        skew = SkewShape((len(row) + sum(inner[i : i + 1]) for i, row in enumerate(filled)), inner)
        self._set(rows=tuple(filled[: len(skew.outer)]), _skew=skew)

    def _arguments(self) -> tuple[Any, ...]:
        return (self.rows, self._skew.inner) if self._skew.inner else (self.rows,)

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return iter(self.rows)

    @property
    def shape(self) -> Partition | SkewShape:
        """A partition, unless boxes are missing from the corner."""
        return self._skew if self._skew.inner else self._skew.outer

    def entries(self) -> dict[Cell, int]:
        """The entry in each box, by (row, column) counted from 0."""
        return dict(zip(self._skew.cells(), (entry for row in self.rows for entry in row)))

    def content(self) -> tuple[int, ...]:
        """The number of 1s, of 2s, and so on up to the largest entry."""
        times = Counter(self.entries().values())
        require(max(times, default=0), "Listing the content")
        return tuple(times[entry] for entry in range(1, max(times, default=0) + 1))

    def is_semistandard(self) -> bool:
        """Whether rows weakly increase and columns strictly increase."""
        at = self.entries()
        return all(at.get((i, j - 1), 0) <= x > at.get((i - 1, j), 0) for (i, j), x in at.items())

    def is_standard(self) -> bool:
        """Whether it is semistandard, and holds each of 1, ..., n once."""
        entries = sorted(self.entries().values())
        return self.is_semistandard() and entries == list(range(1, len(entries) + 1))


def standard_tableaux(shape: Shape) -> Iterator[Tableau]:
    """The standard tableaux of a partition or skew shape, lazily.

    >>> list(standard_tableaux([2, 1]))
    [Tableau([[1, 2], [3]]), Tableau([[1, 3], [2]])]
    """
    skew = as_skew(shape)
    require(skew.weight, "Filling the shape")
    return _with_content(skew, (1,) * skew.weight)


def semistandard_tableaux(
    shape: Shape, max_entry: int | None = None, *, content: Iterable[int] | None = None
) -> Iterator[Tableau]:
    """The semistandard tableaux with entries up to `max_entry`, or with the given content, lazily.

    >>> list(semistandard_tableaux([2, 1], 2))
    [Tableau([[1, 1], [2]]), Tableau([[1, 2], [2]])]
    >>> list(semistandard_tableaux([2, 2], content=[2, 1, 1]))
    [Tableau([[1, 1], [2, 3]])]
    """
    skew = as_skew(shape)
    require(skew.weight, "Filling the shape")
    check_one_restriction(max_entry, content)
    if content is not None:
        return _with_content(skew, composition(content))
    return _with_bound(skew, natural(max_entry, "max_entry"))


def check_one_restriction(max_entry: object, content: object) -> None:
    """Without a restriction on the entries there are infinitely many semistandard tableaux."""
    if (max_entry is None) == (content is None):
        raise TypeError("Give exactly one of max_entry and content, such as max_entry=3 or content=[2, 1].")


def _filled(shape: SkewShape, entries: dict[Cell, int]) -> Tableau:
    return Tableau([[entries[i, j] for j in row] for i, row in enumerate(shape.rows())], shape.inner)


def _with_bound(shape: SkewShape, largest: int) -> Iterator[Tableau]:
    """Fill box by box, always leaving room for the rest of the column, so that no choice is a dead end."""
    cells = list(shape.cells())
    place = {cell: k for k, cell in enumerate(cells)}
    heights = shape.outer.conjugate()
    if any(len(column) > largest for column in shape.conjugate().rows()):
        return

    def choices(entries: list[int]) -> range:
        i, j = cells[len(entries)]
        left, above = (entries[place[cell]] if cell in place else 0 for cell in ((i, j - 1), (i - 1, j)))
        return range(max(left, above + 1), largest - (heights[j] - i - 1) + 1)

    for entries in sequences(len(cells), choices):
        yield _filled(shape, dict(zip(cells, entries)))


def _can_fill(outer: Parts, inner: Parts, content: Iterable[int]) -> bool:
    """Numbering each column 1, 2, 3, ... gives the content that dominates exactly those that are possible."""
    heights = (a - b for a, b in zip_longest(conjugate(outer), conjugate(inner), fillvalue=0))
    return trusted(conjugate(sorted_parts(heights))).dominates(trusted(sorted_parts(content)))


def _without_strip(outer: Parts, inner: Parts, size: int) -> list[Parts]:
    """What is left of `outer` when it loses a horizontal strip that stays clear of `inner`, largest first."""
    low = tuple(max(a, b) for a, b in zip_longest((*outer[1:], 0), inner, fillvalue=0))[: len(outer)]
    require(costs.removing_strips(outer, size, low), "Listing these tableaux")
    return [rest for rest, _ in between(low, outer, sum(outer) - sum(low) - size)]


def _with_content(shape: SkewShape, content: Parts) -> Iterator[Tableau]:
    """Peel off the boxes of the largest entry, then the next: each lot is a horizontal strip.

    Only strips that leave a shape which can be filled are taken, so no choice is a dead end.
    """
    if not _can_fill(shape.outer, shape.inner, content):
        return

    def choices(chain: list[Parts]) -> Iterator[Parts]:
        *earlier, size = content[: len(content) - len(chain)]
        options = _without_strip(chain[-1] if chain else shape.outer, shape.inner, size)
        return (rest for rest in options if _can_fill(rest, shape.inner, earlier))

    for chain in sequences(len(content), choices):
        entries: dict[Cell, int] = {}
        for depth, (outer, inner) in enumerate(zip((shape.outer, *chain), chain)):
            strip = SkewShape(trusted(outer), trusted(inner))
            entries.update(dict.fromkeys(strip.cells(), len(content) - depth))
        yield _filled(shape, entries)

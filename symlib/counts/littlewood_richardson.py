"""The Littlewood-Richardson rule, for products, skew Schur functions and single coefficients."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from itertools import accumulate
from operator import or_

from ..base.arguments import Parts
from ..base.combinations import collect
from ..base.limits import Spend, meter, require
from ..shapes.bounds import subshape_bound
from ..shapes.costs import removing_strips
from ..shapes.partitions import Partition, SkewShape, conjugate, contains, trusted
from ..shapes.strips import Terms, add_horizontal_strip, apply, remove_horizontal_strip
from . import costs

_WHAT = "The Littlewood-Richardson rule for these shapes"


def lr_coefficient(outer: Iterable[int], left: Iterable[int], right: Iterable[int]) -> int:
    """The coefficient of s[outer] in s[left] * s[right].

    >>> lr_coefficient([3, 2, 1], [2, 1], [2, 1])
    2
    """
    outer = Partition(outer)
    small, large = sorted((Partition(left), Partition(right)), key=sum)
    if outer.weight != small.weight + large.weight or not (outer.contains(small) and outer.contains(large)):
        return 0
    if len(small) < 2:  # Pieri's rule
        return int(contains(large, outer[1:]))
    spend = meter(_WHAT, costs.fillings(subshape_bound(small), small.weight))
    return int(_fill(SkewShape(outer, large), {(): 1}, spend, within=small).get(small, 0))


def conjugated(terms: Terms) -> Terms:
    """The involution ω, on Schur functions."""
    require(costs.conjugating(terms), "Listing the columns")
    return {conjugate(shape): c for shape, c in terms.items()}


def schur_product(left: Terms, right: Terms) -> Terms:
    """The product of two nonzero combinations of Schur functions, with integer coefficients."""
    rows = max(map(len, left)) + max(map(len, right))
    if rows > sum(max(left)[:1] + max(right)[:1]):  # fewer rows need fewer letters
        return conjugated(schur_product(conjugated(left), conjugated(right)))
    small, large = sorted((left, right), key=_effort)
    one_row = [shape for shape in small if len(shape) == 1]
    require(sum(costs.pieri(other, k) for (k,) in one_row for other in large), _WHAT)
    estimates = (costs.fillings(costs.product_contents(a, large), sum(a)) for a in small if len(a) > 1)
    spend = meter(_WHAT, sum(estimates))

    def times(shape: Parts) -> Terms:
        if len(shape) > 1:
            return _fill(SkewShape(trusted(shape)), large, spend)
        return apply(add_horizontal_strip, shape[0], large) if shape else large

    return collect(
        (reached, c * ways) for shape, c in small.items() for reached, ways in times(shape).items()
    )


def _effort(terms: Terms) -> int:
    """Which factor to fill: the one with the fewest boxes below its first rows."""
    return sum(1 + (len(shape) - 1) * sum(shape) for shape in terms)


def skew_schur(outer: Parts, inner: Parts) -> Terms:
    """The skew Schur function of outer/inner in Schur functions."""
    return schur_skew({outer: 1}, {inner: 1})


def schur_skew(outers: Terms, inners: Terms) -> Terms:
    """The bilinear extension of `skew_schur`."""
    require(costs.pairing(outers, inners), _WHAT)
    pairs = [(a, b) for a in outers for b in inners if contains(a, b)]
    require(sum(removing_strips(a, b[0]) for a, b in pairs if len(b) == 1), _WHAT)
    estimates = (costs.fillings(costs.skew_contents(a, b), sum(a) - sum(b)) for a, b in pairs if len(b) > 1)
    spend = meter(_WHAT, sum(estimates))

    def skewed(outer: Parts, inner: Parts) -> Iterable[tuple[Parts, int]]:
        if len(inner) > 1:
            return _fill(SkewShape(trusted(outer), trusted(inner)), {(): 1}, spend).items()
        return remove_horizontal_strip(outer, inner[0]) if inner else [(outer, 1)]

    return collect((shape, outers[a] * inners[b] * ways) for a, b in pairs for shape, ways in skewed(a, b))


class _Contents:
    """Contents packed into integers. Field k holds how many more letters k there are than letters k + 1.

    So a lattice word can go on with the letter k + 1 exactly when field k is not 0. Field 0 counts down
    the letters 1 from a number so large that it never reaches 0.
    """

    def __init__(self, letters: int, longest_row: int) -> None:
        self.width = (longest_row + 1).bit_length()
        self.field = (1 << self.width) - 1
        self.shifts = range(self.width * letters, 0, -self.width)

    def packed(self, content: Parts) -> int:
        gaps = (a - b for a, b in zip(content, (*content[1:], 0)))
        return self.field - sum(content[:1]) + sum(gap << self.width * k for k, gap in enumerate(gaps, 1))

    def unpacked(self, content: int) -> Parts:
        from_below = accumulate([content >> shift & self.field for shift in self.shifts])
        return tuple(filter(None, from_below))[::-1]


def _fill(shape: SkewShape, starts: Terms, spend: Spend, within: Parts | None = None) -> Terms:
    """Count by content the semistandard fillings whose reverse reading word is a lattice word after a start.

    This counts what `schur.lr_tableaux` lists. Boxes are filled in reading order, so the lattice condition
    says that the content stays a partition. Later boxes need only the content and the frontier: the entries
    beside or above a box that is still empty. So fillings that agree in both are merged. A frontier is one
    integer, with a field of bits for each column. Contents that do not fit `within` are dropped.
    """
    rows = shape.rows()
    letters = len(within) if within else max(map(len, starts)) + len(rows)
    packing = _Contents(letters, sum(max(starts)[:1]) + shape.weight)
    bits = letters.bit_length()
    field = (1 << bits) - 1
    fillings = {0: {packing.packed(start): c for start, c in starts.items()}}
    for row, below in zip(rows, (*rows[1:], range(0))):
        length = bits * len(row) + packing.width * letters
        for j in reversed(row):
            here, right = bits * (j - row.start), bits * (j + 1 - row.start)
            forgotten = field << here if j + 1 in below else field << here | field << right
            unit = 1 << here if j > row.start or j in below else 0
            extended: dict[int, dict[int, int]] = {}
            for frontier, contents in fillings.items():
                above, beside = frontier >> here & field, frontier >> right & field or letters
                spend(costs.next_box(len(contents), max(beside - above, 0), length))
                any_content, kept = reduce(or_, contents), frontier & ~forgotten
                for letter in range(above + 1, beside + 1):
                    low = 1 << packing.width * (letter - 1)
                    if any_content & (gap := low * packing.field):
                        reached = extended.setdefault(kept | letter * unit, {})
                        for content, ways in contents.items():
                            if content & gap:
                                content += gap  # that is, 1 moves from this field to the next
                                reached[content] = reached.get(content, 0) + ways
            fillings = _inside(extended, within, packing, spend) if within else extended
        if below and (shift := bits * (row.start - below.start)):
            fillings = {frontier << shift: contents for frontier, contents in fillings.items()}
    finished = fillings.get(0, {})
    spend(costs.unpacking(len(finished), letters))
    return {packing.unpacked(content): ways for content, ways in finished.items()}


def _inside(
    fillings: dict[int, dict[int, int]], within: Parts, packing: _Contents, spend: Spend
) -> dict[int, dict[int, int]]:
    """The fillings whose contents fit inside a shape."""
    found = set().union(*fillings.values())
    spend(costs.unpacking(len(found), len(within)))
    fitting = {content for content in found if contains(within, packing.unpacked(content))}
    return {
        frontier: kept
        for frontier, contents in fillings.items()
        if (kept := {content: ways for content, ways in contents.items() if content in fitting})
    }

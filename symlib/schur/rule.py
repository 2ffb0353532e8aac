"""Littlewood-Richardson tableaux, built a row at a time, and the cancellation that proves the rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from operator import add

from ..base.arguments import Parts, brief
from ..base.limits import meter, require
from ..base.search import sequences
from ..shapes.partitions import Partition, SkewShape, contains
from ..shapes.strips import trimmed
from ..shapes.tableaux import Tableau, semistandard_tableaux
from . import costs
from .determinants import determinant_terms
from .words import first_fault, lower_peak, raise_peak, reading_word

_Step = tuple[Parts, Parts]
"""A shape, and how many boxes of each of its rows were the last to be added."""


def lr_tableaux(
    left: Iterable[int], right: Iterable[int], *, outer: Iterable[int] | None = None
) -> Iterator[Tableau]:
    """The Littlewood-Richardson tableaux of s[left] * s[right], lazily; with `outer`, those of one term.

    Row k of `right` is added to `left` as a horizontal strip of entries k, each lower than its
    partner in the row before. So the stages of the work are lr_tableaux(left, right[:k]).

    >>> [tuple(tableau.shape.outer) for tableau in lr_tableaux([2], [1, 1])]
    [(3, 1), (2, 1, 1)]
    """
    left, right = Partition(left), Partition(right)
    require(costs.one_tableau(left, right), "Filling the shape")
    target = None if outer is None else Partition(outer)
    if target is not None and (
        target.weight != left.weight + right.weight or not (target.contains(left) and target.contains(right))
    ):
        return iter(())
    return _row_by_row(left, right, target)


def _row_by_row(left: Partition, right: Partition, outer: Partition | None) -> Iterator[Tableau]:
    what = f"The search for tableaux of {brief(list(left))} times {brief(list(right))}"
    spend = meter(what)

    def choices(steps: list[_Step]) -> list[_Step]:
        shape, last = steps[-1] if steps else (left, ())
        size = right[len(steps)]
        ceilings = tuple(accumulate(last, initial=0)) if steps else None
        spend(costs.strips(shape, size, ceilings))
        strips = horizontal_strips(shape, size, ceilings)
        found = ((trimmed(tuple(map(add, (*shape, 0), strip))), strip) for strip in strips)
        return [step for step in found if outer is None or contains(outer, step[0])]

    for steps in sequences(len(right), choices):
        rows: list[list[int]] = [[] for _ in range(len(left) + len(right))]
        for k, (_, strip) in enumerate(steps, 1):
            for row, boxes in zip(rows, strip):
                row += [k] * boxes
        spend = meter(what)  # the limit is on the search for one tableau
        yield Tableau(rows, left)


def horizontal_strips(shape: Parts, size: int, ceilings: Parts | None = None) -> list[Parts]:
    """Ways to add boxes, no two in a column, as the number added to each row and to one new row.

    The rows up to row i take at most ceilings[i] boxes together. That running bound, which the lattice
    condition needs, is what `strips.add_horizontal_strip` cannot give.
    """
    room = (size, *(a - b for a, b in pairwise((*shape, 0))))
    ways: list[tuple[Parts, int]] = [((), size)]
    later = sum(room)
    for i, most in enumerate(room):
        later -= most
        reserved = 0 if ceilings is None else max(0, size - ceilings[i])
        ways = [
            ((*way, share), left - share)
            for way, left in ways
            for share in range(min(most, left - reserved), max(0, left - later) - 1, -1)
        ]
    return [way for way, _ in ways]


def signed_tableaux(
    left: Iterable[int], right: Iterable[int], *, outer: Iterable[int]
) -> Iterator[tuple[int, Tableau]]:
    """Pairs (sign, tableau) whose signs add up to the coefficient of s[outer] in s[left] * s[right].

    They come from writing s[right] as a determinant, and multiplying by each term with Pieri's rule.

    >>> [sign for sign, _ in signed_tableaux([2], [1, 1], outer=[2, 2])]
    [1, -1]
    """
    left, right, outer = Partition(left), Partition(right), Partition(outer)
    terms = list(determinant_terms(right)) if outer.contains(left) else []
    return (
        (sign, tableau)
        for sign, content in terms
        for tableau in semistandard_tableaux(SkewShape(outer, left), content=content)
    )


def cancelling_partner(tableau: Tableau) -> Tableau | None:
    """The one of the `signed_tableaux` that cancels this one; None for a Littlewood-Richardson tableau.

    >>> cancelling_partner(Tableau([[], [1, 2]], inner=[2]))
    Tableau([[], [2, 2]], [2])
    """
    word = reading_word(tableau)
    if not tableau.is_semistandard():
        raise ValueError(f"{brief(tableau)} is not semistandard; let rows increase, and columns strictly.")
    fault = first_fault(word)
    if fault is None:
        return None
    k = word[fault] - 1
    moves = word.count(k + 1) - word.count(k) - 1
    if not moves:
        raise ValueError(
            f"{brief(tableau)} has no partner: no term of a determinant has exactly one more {k + 1} "
            f"than it has {k}s. Take a tableau from signed_tableaux."
        )
    require(costs.moving_peak(abs(moves), len(word)), "Moving the peak of this word")
    for _ in range(abs(moves)):
        tableau = lower_peak(tableau, k) if moves > 0 else raise_peak(tableau, k)
    return tableau

"""The Schur functions, and the changes of basis that end or begin with them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import partial
from typing import Any

from ...base.arguments import Parts
from ...base.determinants import determinant
from ...base.limits import Spend, require, trial_meter
from ...base.scalars import ratio
from ...counts import beads
from ...counts.littlewood_richardson import conjugated, schur_product, schur_skew, skew_schur
from ...counts.strip_counts import box_by_box, count_all
from ...shapes.bounds import partition_bound
from ...shapes.costs import moved
from ...shapes.partitions import Partition, SkewShape, joined, z
from ...shapes.strips import (
    Signed,
    Terms,
    add_horizontal_strip,
    add_special_rim_hook,
    apply,
    remove_horizontal_strip,
    remove_rim_hook,
    special_rim_hooks,
)
from .. import costs
from ..alphabets import Alphabet
from ..conversions import Route, Step, by_moves, horner, weight_of
from ..functions import Basis, SymmetricFunction, build, define
from ..rules import part_by_part


def _p_to_s(terms: Terms, rows: int | None = None) -> Terms:
    """The Murnaghan-Nakayama rule, keeping the shapes with at most so many rows."""
    count = weight_of(terms) if rows is None else min(rows, weight_of(terms))
    found = horner(terms, beads.as_beads((), count), beads.add_rim_hooks)
    return {beads.as_shape(shape): c for shape, c in found.items() if c}


def _s_to_p(terms: Terms) -> Terms:
    """Characters, each over z."""
    n, count = weight_of(terms), max(map(len, terms))
    start = {beads.as_beads(shape, count): c for shape, c in terms.items()}
    characters = count_all(start, n, beads.remove_rim_hooks, beads.remove_boxes, n)
    return {index: ratio(c, z(index)) for index, c in characters.items() if c}


def _s_to_m(terms: Terms, max_length: int | None = None) -> Terms:
    """Kostka numbers, for the contents with at most so many parts."""
    n = weight_of(terms)
    remove = partial(apply, remove_horizontal_strip)
    return count_all(terms, n, remove, box_by_box, n if max_length is None else max_length)


def _s_to_h(terms: Terms) -> Terms:
    """Expand Jacobi-Trudi determinants a column at a time, merging equal minors.

    `schur.jacobi_trudi` expands one of them term by term.
    """
    spend = trial_meter()
    levels: list[dict[Parts, Terms]] = [{} for _ in range(max(map(len, terms)) + 1)]
    for shape, coefficient in terms.items():
        levels[len(shape)][shape] = {(): coefficient}
    while len(levels) > 1:
        for shape, cofactor in levels.pop().items():
            if spend:
                spend(moved(shape, len(shape) * len(cofactor)))
            for k, minor, parity in special_rim_hooks(shape):
                total = levels[len(minor)].setdefault(minor, {})
                for index, c in cofactor.items():
                    longer = joined(index, (k,))
                    total[longer] = total.get(longer, 0) + parity * c
    return levels[0][()]


CONJUGATE = Step(conjugated)
H_TO_S = Step(by_moves(add_horizontal_strip), costs.no_longer, lengthens=False)
S_TO_H = Step(_s_to_h, costs.orderings, lengthens=False)
P_TO_S = Step(_p_to_s, costs.rim_hooks)
S_TO_P = Step(_s_to_p, costs.every_index)
M_TO_S = Step(
    by_moves(add_special_rim_hook, every_order=True), costs.special_rim_hooks, at_least=costs.every_order
)  # the transpose of S_TO_H
S_TO_M = Step(_s_to_m, costs.no_wider)


def short_monomials(variables: int) -> Step:
    """From s to the m's that survive in so many variables."""
    return Step(
        partial(_s_to_m, max_length=variables),
        lambda index: partition_bound(sum(index), variables, index[0]),
        lengthens=False,
    )


def short_hooks(rows: int) -> Step:
    """From p to the s's with at most so many rows."""

    def size(index: Parts) -> int:
        return min(costs.rim_hooks(index), partition_bound(sum(index), rows, sum(index)))

    return Step(partial(_p_to_s, rows=rows), size)


def short_shapes(variables: int, *, conjugate: bool = False) -> Step:
    """From h to the s's with at most so many rows, or columns. A shape that is too large never shrinks."""

    def move(shape: Parts, k: int) -> Signed:
        if conjugate and k > variables:
            return ()
        strips = add_horizontal_strip(shape, k)
        return tuple(x for x in strips if (x[0][0] if conjugate else len(x[0])) <= variables)

    def size(index: Parts) -> int:
        return min(costs.no_longer(index), partition_bound(sum(index), variables, sum(index)))

    return Step(by_moves(move), size, lengthens=False)


def _remove_rim_hook(shape: Parts, k: int, spend: Spend) -> Signed:
    spend(costs.rim_hooks_removed(shape))
    return remove_rim_hook(shape, k)


def _giambelli(shape: Parts, hs: Sequence[Any], es: Sequence[Any]) -> Any:
    """Giambelli's determinant of hooks. Its order is the length of the diagonal, so it beats Jacobi-Trudi's."""
    arms = [part - i - 1 for i, part in enumerate(shape) if part > i]
    legs = [sum(part > j for part in shape) - j - 1 for j in range(len(arms))]

    def hook(arm: int, leg: int) -> Any:
        return sum((-1) ** j * hs[arm + 1 + j] * es[leg - j] for j in range(leg + 1))

    return determinant([[hook(arm, leg) for leg in legs] for arm in arms])


class Schur(Basis):
    """The Schur functions. An index is a shape, so its parts must decrease. It may be a skew shape."""

    __slots__ = ()
    name = typed = letter = latex = "s"
    title = "Schur"
    _dual = "s"
    _skews = {"s": schur_skew, "p": part_by_part(_remove_rim_hook)}

    def __getitem__(self, index: int | Iterable[int] | SkewShape) -> SymmetricFunction:
        if isinstance(index, SkewShape):
            return build(self, skew_schur(index.outer, index.inner))
        return super().__getitem__(index)

    def _index(self, parts: Parts) -> Partition:
        return Partition(parts)

    def _product(self, left: Terms, right: Terms) -> Terms:
        return schur_product(left, right)

    def _omega(self, terms: Terms) -> Terms:
        return conjugated(terms)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        shapes = [shape for shape in terms if len(shape) <= alphabet.count]
        rows = max(map(len, shapes), default=0)
        top = max((shape[0] + len(shape) for shape in shapes if shape), default=0)
        series = costs.series(top + rows, alphabet.count, alphabet.bits)
        require(series + costs.giambelli(shapes, alphabet.bits), "Evaluating these Schur functions")
        hs, es = alphabet.complete(top), alphabet.elementary(rows)
        return dict.fromkeys(terms, 0) | {shape: _giambelli(shape, hs, es) for shape in shapes}

    def _vanishes(self, index: Parts, variables: int) -> bool:
        return len(index) > variables

    def _route_to_monomials(self, variables: int) -> Route:
        return [short_monomials(variables)]

    def _most_rows(self, terms: Collection[Parts]) -> int:
        return max(map(len, terms), default=0)

    def _route_from_power_sums(self, rows: int) -> Route:
        return [short_hooks(rows)]


s = define(Schur)

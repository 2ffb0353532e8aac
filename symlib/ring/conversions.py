"""Following a route from one basis to another: its steps, what they may cost, and how coefficients pass through."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from functools import lru_cache, partial
from itertools import repeat
from typing import Any, NamedTuple

from ..base.arguments import Parts
from ..base.costs import HUGE, factorials
from ..base.limits import WorkLimitError, early_stage, require
from ..base.scalars import Coefficient, exact, is_rational, over_one_denominator, ratio
from ..shapes.bounds import all_partitions
from ..shapes.partitions import removals
from ..shapes.strips import Move, Terms, apply
from . import costs


class Step(NamedTuple):
    """One direct change of basis."""

    rule: Callable[[Terms], Terms]
    """It is given terms of one positive weight, with integer coefficients."""
    size: Callable[[Parts], int] | None = None
    """A bound on the terms that it makes of one index. None means that it makes just one, at no cost."""
    lengthens: bool = True
    """Whether an index that it makes may have more parts than the one that it came from."""
    at_least: Callable[[Terms], int] | None = None
    """An estimate of its own, for terms on which it is slower than the size of its result suggests."""


Route = Sequence[Step]


class Batch(NamedTuple):
    """Terms with integer coefficients, all times `factor` and over `denominator`."""

    terms: Terms
    denominator: int = 1
    factor: Coefficient = 1


def batches(terms: Mapping[Parts, Coefficient], *, by_weight: bool = False) -> list[Batch]:
    """The rules work in integers. Rational terms travel together, and each symbolic term goes alone."""
    groups: dict[int, Terms] = {}
    symbolic = []
    for index, c in terms.items():
        if not is_rational(c):
            symbolic.append(Batch({index: 1}, factor=c))
        elif c:
            groups.setdefault(sum(index) if by_weight else 0, {})[index] = c
    return [*(_in_integers(Batch(group)) for group in groups.values()), *symbolic]


def _in_integers(batch: Batch) -> Batch:
    terms = batch.terms if all(batch.terms.values()) else {index: c for index, c in batch.terms.items() if c}
    if Fraction not in map(type, terms.values()):
        return Batch(terms, batch.denominator, batch.factor)
    numerators, common = over_one_denominator(list(terms.values()))
    return Batch(dict(zip(terms, numerators)), batch.denominator * common, batch.factor)


_quotient = lru_cache(maxsize=1 << 13)(ratio)  # the same few fractions recur, and making one is slow


def gathered(found: Iterable[Batch]) -> Terms:
    """The sum of some batches, with its coefficients simplified and no zeros."""
    total: Terms = {}
    untidy: set[Parts] = set()
    for batch in found:
        terms, denominator, factor = _in_integers(batch)
        if denominator != 1:
            terms = dict(zip(terms, map(_quotient, terms.values(), repeat(denominator))))
        if factor == 1 and (not total or total.keys().isdisjoint(terms)):
            total |= terms
        else:
            untidy.update(terms)
            for index, c in terms.items():
                total[index] = total.get(index, 0) + c * factor
    for index in untidy:
        total[index] = exact(total[index])
    return {index: c for index, c in total.items() if c} if untidy else total


def weight_of(terms: Terms) -> int:
    """The weight of some terms that all have one weight."""
    return sum(next(iter(terms)))


class Forecast(NamedTuple):
    """Bounds on the steps of a change of basis, and on the terms of its result."""

    steps: int
    size: int


def _step_forecast(step: Step, terms: Terms) -> Forecast:
    if step.size is None:
        return Forecast(0, len(terms))
    size = min(all_partitions(weight_of(terms)), sum(map(step.size, terms)))
    steps = costs.conversion(size, len(terms), costs.coefficient_bits(terms))
    steps += costs.long_indices(size, max(map(len, terms)), _length(step, terms))
    return Forecast(max(steps, step.at_least(terms)) if step.at_least else steps, size)


def _length(step: Step, terms: Terms) -> int:
    """A bound on the parts of an index that the step makes."""
    return weight_of(terms) if step.lengthens else max(map(len, terms))


def blind_forecast(route: Route, n: int, size: int) -> Forecast:
    """For `size` terms of weight n whose indices are not yet known."""
    steps = 0
    for step in route:
        if step.size:
            steps, size = steps + costs.conversion(all_partitions(n), size), all_partitions(n)
    return Forecast(steps, size)


def forecast(route: Route, terms: Mapping[Parts, Any]) -> Forecast:
    """What following a route may cost. Only the first step that expands can be bounded by its own indices."""
    first = next((i for i, step in enumerate(route) if step.size), None)
    if first is None:
        return Forecast(0, len(terms))
    steps, size = 0, int(() in terms)
    for batch in batches({index: 1 for index in terms if index}, by_weight=True):
        try:
            known = _step_forecast(route[first], _follow(route[:first], [batch], "")[0].terms)
        except WorkLimitError:
            return Forecast(HUGE, HUGE)
        rest = blind_forecast(route[first + 1 :], weight_of(batch.terms), known.size)
        steps, size = steps + known.steps + rest.steps, size + rest.size
    return Forecast(steps, size)


def follow(route: Route, terms: Mapping[Parts, Coefficient], what: str) -> Terms:
    """A combination at the end of a route, with its coefficients simplified."""
    if len(terms) == 1 and 1 in terms.values() and () not in terms:  # the usual case: one basis element
        return gathered(_follow(route, [Batch(dict(terms))], what))
    split = batches(terms, by_weight=True)
    constants = [batch for batch in split if () in batch.terms]
    return gathered([*_follow(route, [batch for batch in split if () not in batch.terms], what), *constants])


def _follow(route: Route, found: list[Batch], what: str) -> list[Batch]:
    for position, step in enumerate(route):
        found = [batch for batch in (map(_in_integers, found) if position else found) if batch.terms]
        require(factorials(max((len(index) for batch in found for index in batch.terms), default=0)), what)
        with _checked(step, route[position + 1 :], found, what) if step.size else nullcontext():
            found = [Batch(step.rule(terms), denominator, factor) for terms, denominator, factor in found]
    return found


def _checked(step: Step, rest: Route, found: list[Batch], what: str) -> AbstractContextManager[None]:
    """Refuse a step that is too long. It is an early stage if a later one may be."""
    steps = later = copying = 0
    for terms, _, factor in found:
        now = _step_forecast(step, terms)
        steps += now.steps + costs.simplifying(now.size, factor)
        later += blind_forecast(rest, weight_of(terms), now.size).steps
        copying += costs.long_indices(now.size, 0, _length(step, terms))
    require(steps, what)
    # A rule counts its steps only between moves, and one move may make all the long indices.
    return early_stage(steps + later if later else 0, what, spent=copying)


def horner(
    terms: Terms, one: Any, times: Callable[[int, Any, Any], Any], *, every_order: bool = False
) -> Any:
    """Start from `one`, and multiply by each part of each index, merging indices as they come to agree.

    `times(k, terms, total)` adds the product with the part k to `total`. As in Horner's rule, indices that
    begin alike are multiplied by their beginning only once. Parts go smallest first, or in every distinct order.
    """
    levels: list[dict[Parts, Any]] = [{} for _ in range(max(map(len, terms)) + 1)]
    for index, coefficient in terms.items():
        levels[len(index)][index] = {one: coefficient}
    while len(levels) > 1:
        for index, built in levels.pop().items():
            for k, _, rest in removals(index) if every_order else [(index[-1], 1, index[:-1])]:
                times(k, built, levels[-1].setdefault(rest, {}))
    return levels[0][()]


def by_moves(move: Move, *, every_order: bool = False) -> Callable[[Terms], Terms]:
    """The rule that starts from 1, and makes a move for each part of an index."""
    return lambda terms: horner(terms, (), partial(apply, move), every_order=every_order)

"""The bases whose elements are products of one generator for each part: e, h and p."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache, partial
from math import comb, factorial, prod
from operator import mul
from typing import Any

from ...base.arguments import Parts, brief, sorted_parts
from ...base.combinations import collect
from ...base.limits import Spend, require, trial_meter
from ...base.scalars import ratio
from ...counts.strip_counts import count_rows
from ...shapes.bounds import partition_bound
from ...shapes.partitions import Partition, count_rearrangements, joined, partitions, removals, sign, z
from ...shapes.strips import Signed, Terms, trimmed
from .. import costs
from ..alphabets import Alphabet
from ..conversions import Route, Step, batches, by_moves, gathered, weight_of
from ..functions import Basis, define
from ..rules import SkewRule, convert, part_by_part
from .schur import CONJUGATE, H_TO_S, P_TO_S, S_TO_H, S_TO_P, short_hooks, short_monomials, short_shapes


def signed(terms: Terms) -> Terms:
    """The involution ω, on power sums."""
    return {index: sign(index) * c for index, c in terms.items()}


def _substitution(coefficient: Callable[[Parts], int], *, over_factorials: bool = False) -> Step:
    """Replace the kth generator by a sum over the partitions of k with these coefficients, perhaps over k!."""

    @lru_cache(maxsize=64)
    def image(k: int) -> Signed:
        return tuple((tuple(parts), coefficient(parts)) for parts in partitions(k))

    substitute = by_moves(lambda index, k: [(joined(index, parts), c) for parts, c in image(k)])

    def rule(terms: Terms) -> Terms:
        scaled = {index: ratio(c, prod(map(factorial, index))) for index, c in terms.items()}
        return gathered(batch._replace(terms=substitute(batch.terms)) for batch in batches(scaled))

    return Step(rule if over_factorials else substitute, costs.splittings)


def _arrangements(parts: Parts) -> int:
    return count_rearrangements(parts, len(parts))


SIGN = Step(signed)
H_TO_E = _substitution(lambda parts: sign(parts) * _arrangements(parts))  # and from e to h, by ω
H_TO_P = _substitution(lambda parts: factorial(sum(parts)) // z(parts), over_factorials=True)
P_TO_H = _substitution(
    lambda parts: (-1) ** (len(parts) - 1) * sum(parts) * _arrangements(parts) // len(parts)
)


def _lowered(index: Parts, longest: int) -> list[tuple[int, Parts, int]]:
    """The factors of a product of e's that supply the first variable each lose 1."""
    found: list[tuple[int, Parts, int]] = [(0, (), 1)]
    for part, times, _ in removals(index):
        choices = [(j, trimmed((part,) * (times - j) + (part - 1,) * j)) for j in range(times + 1)]
        found = [
            (k + j, done + parts, ways * comb(times, j))
            for k, done, ways in found
            for j, parts in choices[: longest - k + 1]
        ]
    return found[1:]


def _e_to_m(terms: Terms) -> Terms:
    """Count matrices of 0s and 1s with given row totals, a column at a time."""
    n, longest = weight_of(terms), max(map(len, terms))
    if longest == 1:
        require(n, "Listing the parts")
        return {(1,) * n: terms[n,]}
    largest = max(factorial(n) // prod(map(factorial, index)) for index in terms)
    columns = zip(*count_rows(list(terms), _lowered, longest, largest))
    labels = reversed(list(partitions(n, max_part=longest)))
    return {label: sum(map(mul, terms.values(), column)) for label, column in zip(labels, columns)}


E_TO_M = Step(_e_to_m, costs.columns)


def _shared_out(losses: Callable[[int], range], index: Parts, k: int, spend: Spend) -> Signed:
    """The product rule: share a loss of k among the factors, equal ones together.

    `losses(r)` lists what the generator r can lose besides 0: the multiples of one number, up to some most.
    """
    states: dict[tuple[int, Parts], int] = {(k, ()): 1}  # by what is still to lose, and the finished parts
    repeats = Counter(index)
    later = sum(losses(part)[-1] * times for part, times in repeats.items())
    for part, times in repeats.items():
        unit, most = losses(part)[0], losses(part)[-1]
        later -= most * times
        reached: dict[tuple[int, Parts], int] = {}
        for (left, done), ways in states.items():
            for given in range(min(left // unit * unit, most * times), max(left - later, 0) - 1, -unit):
                spend(costs.lowering(index, partition_bound(given // unit, times, most // unit)))
                for cut in partitions(given // unit, max_length=times, max_part=most // unit):
                    parts = *done, *(part - c * unit for c in cut), *[part] * (times - len(cut))
                    key = left - given, sorted_parts(parts)
                    reached[key] = reached.get(key, 0) + ways * count_rearrangements(cut, times)
        states = reached
    return tuple((done, ways) for (_, done), ways in states.items())


_lose_one_each = partial(_shared_out, lambda r: range(1, 2))
_lose_any = partial(_shared_out, lambda r: range(1, r + 1))
_lose_whole_parts = partial(_shared_out, lambda r: range(r, r + 1))


def _lose_from_one(index: Parts, k: int, spend: Spend) -> Signed:
    """Skewing by p_k is a derivation, and takes h_r to h_(r - k)."""
    spend(len(set(index)) * costs.cancelling(index))
    return tuple((sorted_parts((*rest, r - k)), times) for r, times, rest in removals(index) if r >= k)


def _differentiate(index: Parts, k: int, spend: Spend) -> Signed:
    """Skewing a product of power sums by p_k is k times the derivative with respect to p_k."""
    return tuple((rest, k * times) for rest, times in cancel_part(index, k, spend))


def cancel_part(index: Parts, k: int, spend: Spend) -> Signed:
    """The index without a part k, times the number of those parts."""
    spend(costs.cancelling(index))
    if k not in index:
        return ()
    at = index.index(k)
    return ((index[:at] + index[at + 1 :], index.count(k)),)


def _with_signs(rule: SkewRule) -> SkewRule:
    """The rule for the same function after ω is applied to the power sums that skew it."""
    return lambda terms, other: rule(terms, signed(other))


def _between_signs(rule: SkewRule) -> SkewRule:
    """The rule for power sums after ω is applied to the function that skews them."""
    return lambda terms, other: signed(rule(signed(terms), other))


class Multiplicative(Basis):
    """A basis in which a product joins the indices."""

    __slots__ = ()
    multiplicative = True
    _parent = "s"

    def _product(self, left: Terms, right: Terms) -> Terms:
        steps = costs.joining(left, right)
        require(steps, f"A product of {len(left):,} terms with {len(right):,}")
        if spend := trial_meter():
            spend(steps)
        return collect((joined(a, b), x * y) for a, x in left.items() for b, y in right.items())


def _products(terms: Terms, generators: Sequence[Any] | Mapping[int, Any]) -> Terms:
    """The value of each index, from the values of the generators."""
    return {index: prod(generators[k] ** times for k, times in Counter(index).items()) for index in terms}


def _require_series(terms: Terms, top: int, alphabet: Alphabet) -> None:
    series = costs.series(top, alphabet.count, alphabet.bits)
    require(series + costs.products_of_generators(terms, alphabet.bits), "Evaluating in this weight")


class Complete(Multiplicative):
    """The complete symmetric functions."""

    __slots__ = ()
    name = typed = letter = latex = "h"
    title = "complete"
    _routes_to = {"s": [H_TO_S], "p": [H_TO_P], "e": [H_TO_E]}
    _routes_from = {"s": [S_TO_H], "p": [P_TO_H], "e": [H_TO_E]}
    _dual = "m"
    _skews = {
        "h": part_by_part(_lose_any),
        "e": part_by_part(_lose_one_each),
        "p": part_by_part(_lose_from_one),
    }

    def _omega(self, terms: Terms) -> Terms:
        return convert(terms, e, h)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        top = max((index[0] for index in terms if index), default=0)
        _require_series(terms, top, alphabet)
        return _products(terms, alphabet.complete(top))

    def _route_to_monomials(self, variables: int) -> Route:
        return [short_shapes(variables), short_monomials(variables)]

    def _most_rows(self, terms: Collection[Parts]) -> int:
        return max(map(len, terms), default=0)


class Elementary(Multiplicative):
    """The elementary symmetric functions. Their rules are those of h, with ω applied on the other side."""

    __slots__ = ()
    name = typed = letter = latex = "e"
    title = "elementary"
    _routes_to = {"s": [H_TO_S, CONJUGATE], "p": [H_TO_P, SIGN], "m": [E_TO_M]}
    _routes_from = {"s": [CONJUGATE, S_TO_H], "p": [SIGN, P_TO_H]}
    _skews = {"h": Complete._skews["e"], "e": Complete._skews["h"], "p": _with_signs(Complete._skews["p"])}

    def _omega(self, terms: Terms) -> Terms:
        return convert(terms, h, e)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        nonzero = {index: 1 for index in terms if not self._vanishes(index, alphabet.count)}
        top = max((index[0] for index in nonzero if index), default=0)
        _require_series(nonzero, top, alphabet)
        return dict.fromkeys(terms, 0) | _products(nonzero, alphabet.elementary(top))

    def _vanishes(self, index: Parts, variables: int) -> bool:
        return max(index, default=0) > variables

    def _route_to_monomials(self, variables: int) -> Route:
        return [short_shapes(variables, conjugate=True), CONJUGATE, short_monomials(variables)]


class PowerSums(Multiplicative):
    """The power sums."""

    __slots__ = ()
    name = typed = letter = latex = "p"
    title = "power sum"
    _routes_to = {"s": [P_TO_S]}
    _routes_from = {"s": [S_TO_P]}
    _skews = {
        "p": part_by_part(_differentiate),
        "h": part_by_part(_lose_whole_parts),
        "e": _between_signs(part_by_part(_lose_whole_parts)),
    }

    def _index(self, parts: Parts) -> Partition:
        if 0 in parts:
            raise ValueError(
                f"p{brief(list(parts))} has a part 0, and p[0] is the number of variables, which is not fixed "
                "here. Multiply by that number instead; the function 1 is p[()]."
            )
        return super()._index(parts)

    def _omega(self, terms: Terms) -> Terms:
        return signed(terms)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        require(costs.power_sums(terms, alphabet.count, alphabet.bits), "Raising the values to this power")
        return _products(terms, {k: alphabet.power_sum(k) for k in set().union(*terms)})

    def _route_to_monomials(self, variables: int) -> Route:
        return [short_hooks(variables), short_monomials(variables)]


e, h, p = define(Elementary), define(Complete), define(PowerSums)

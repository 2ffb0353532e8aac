"""The monomial functions, and the augmented monomials, which are multiples of them."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from ...base.arguments import Parts
from ...base.combinations import collect
from ...base.limits import Spend, meter, require, trial_meter
from ...base.scalars import ratio
from ...shapes.costs import moved
from ...shapes.partitions import joined, removals, symmetries
from ...shapes.strips import Signed, Terms
from .. import costs
from ..alphabets import Alphabet
from ..conversions import Step, by_moves
from ..functions import Basis, define
from ..rules import convert, multiply, part_by_part
from .multiplicative import P_TO_H, cancel_part, p
from .schur import M_TO_S, S_TO_M


def _m_to_aug(terms: Terms) -> Terms:
    return {index: ratio(c, symmetries(index)) for index, c in terms.items()}


def _aug_to_m(terms: Terms) -> Terms:
    return {index: c * symmetries(index) for index, c in terms.items()}


def _times_power_sum(index: Parts, k: int) -> Signed:
    """p_k times an augmented monomial: k becomes a new part, or joins an old one."""
    merged = ((joined(rest, (part + k,)), times) for part, times, rest in removals(index))
    return ((joined(index, (k,)), 1), *merged)


@lru_cache(maxsize=1 << 13)
def _in_power_sums(index: Parts) -> Mapping[Parts, int]:
    """Merca's Corollary 1: `_times_power_sum`, solved for its longest term.

    Taking out the largest part leaves few different indices, and the cache shares them between all calls.
    `augmented.by_multiplicities` is the same recursion, with its steps shown.
    """
    if not index:
        return {(): 1}
    k, rest = index[0], index[1:]
    total = {_with_part(parts, k): c for parts, c in _in_power_sums(rest).items()}
    so_far = total.get
    for part, times, others in removals(rest):
        for parts, c in _in_power_sums((part + k, *others)).items():
            total[parts] = so_far(parts, 0) - times * c
    if spend := trial_meter():
        spend(moved(index, len(total) * len(set(index))))
    return total


@lru_cache(maxsize=1 << 16)
def _with_part(parts: Parts, k: int) -> Parts:
    """The cache makes equal indices one object, which saves memory and comparisons."""
    return joined(parts, (k,))


def _aug_to_p(terms: Terms) -> Terms:
    if list(terms.values()) == [1]:
        return dict(_in_power_sums(*terms))
    return collect((parts, c * x) for index, c in terms.items() for parts, x in _in_power_sums(index).items())


M_TO_AUG, AUG_TO_M = Step(_m_to_aug), Step(_aug_to_m)
AUG_TO_P = Step(_aug_to_p, costs.orderings, lengthens=False, at_least=costs.one_by_one)
P_TO_AUG = Step(by_moves(_times_power_sum), costs.orderings, lengthens=False)


def _matchings(short: Parts, long: Parts, spend: Spend) -> Terms:
    """aug[short] * aug[long]. Each part of one either stands alone or is added to its own part of the other."""
    states: dict[tuple[Parts, Parts], int] = {(tuple(long), ()): 1}  # by the parts still free, and the others
    for k in short:
        spend(costs.matching_round(len(states), short, long))
        states = collect(
            ((rest, joined(placed, (part + k,))), ways * times)
            for (free, placed), ways in states.items()
            for part, times, rest in [(0, 1, free), *removals(free)]
        )
    return collect((joined(free, placed), ways) for (free, placed), ways in states.items())


def _augmented_product(left: Terms, right: Terms) -> Terms:
    what = "This product of monomial functions"
    require(costs.estimating(left, right), what)
    pairs = [(sorted((a, b), key=len), x * y) for a, x in left.items() for b, y in right.items()]
    spend = meter(what, sum(costs.matchings(short, long) for (short, long), _ in pairs))
    return collect(
        (index, c * ways)
        for (short, long), c in pairs
        for index, ways in _matchings(short, long, spend).items()
    )


def _cancel_once(index: Parts, k: int, spend: Spend) -> Signed:
    """Hammond's operator, which is skewing by h_k, cancels a part k."""
    return tuple((rest, 1) for rest, _ in cancel_part(index, k, spend))


class Monomial(Basis):
    """The monomial symmetric functions."""

    __slots__ = ()
    name = typed = letter = latex = "m"
    title = "monomial"
    _parent = "s"
    _routes_to = {"s": [M_TO_S], "p": [M_TO_AUG, AUG_TO_P], "h": [M_TO_AUG, AUG_TO_P, P_TO_H]}
    _routes_from = {"s": [S_TO_M], "p": [P_TO_AUG, AUG_TO_M]}
    _dual = "h"
    _skews = {"h": part_by_part(_cancel_once)}

    def _product(self, left: Terms, right: Terms) -> Terms:
        return convert(multiply(aug, convert(left, m, aug), convert(right, m, aug)), aug, m)

    def _vanishes(self, index: Parts, variables: int) -> bool:
        return len(index) > variables

    def _power_steps(self, terms: Terms, bits: int, exponent: int) -> int:
        return costs.monomial_power(terms, bits, exponent)

    def _omega(self, terms: Terms) -> Terms:
        return self._omega_through(p, terms)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        nonzero = [index for index in terms if len(index) <= alphabet.count]
        require(
            costs.monomials(nonzero, alphabet.count, alphabet.bits), "Evaluating these monomial functions"
        )
        return dict.fromkeys(terms, 0) | {index: alphabet.monomial(index) for index in nonzero}


class Augmented(Basis):
    """The augmented monomials, in which equal parts are told apart."""

    __slots__ = ()
    name = typed = "aug"
    letter, latex = "m̃", r"\tilde m"
    title = "augmented monomial"
    _parent = "m"
    _routes_to = {"m": [AUG_TO_M], "p": [AUG_TO_P]}
    _routes_from = {"m": [M_TO_AUG], "p": [P_TO_AUG]}
    _skews = {"h": part_by_part(cancel_part)}

    def _product(self, left: Terms, right: Terms) -> Terms:
        return _augmented_product(left, right)

    def _vanishes(self, index: Parts, variables: int) -> bool:
        return len(index) > variables

    def _power_steps(self, terms: Terms, bits: int, exponent: int) -> int:
        return costs.monomial_power(terms, bits, exponent)


m, aug = define(Monomial), define(Augmented)

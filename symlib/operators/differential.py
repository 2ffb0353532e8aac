"""The operator as Hammond writes it: a symbolic power of d/de_1 + e_1 d/de_2 + e_2 d/de_3 + ..."""

from __future__ import annotations

from ..base.arguments import Parts, natural, sorted_parts
from ..base.combinations import collect
from ..base.limits import meter
from ..base.scalars import Coefficient, ratio
from ..ring import SymmetricFunction, e
from ..shapes.partitions import removals, symmetries
from ..shapes.strips import Terms
from . import costs


def differential_operator(k: int, f: SymmetricFunction | Coefficient) -> SymmetricFunction:
    """The same function as hammond(k, f), found by differentiating f as a polynomial in e_1, e_2, ...

    The operator is the k-th power of d/de_1 + e_1 d/de_2 + e_2 d/de_3 + ..., divided by k!. The power is
    symbolic: all the differentiation comes first, and the factors e_r afterwards. That differs from applying
    the first operator k times. The result is in the basis e.

    >>> f = e[1] ** 2 - 2 * e[2]
    >>> differential_operator(2, f), differential_operator(1, differential_operator(1, f))
    (e[()], 0*e[()])
    """
    pieces = contributions(natural(k, "The order k"), e(f)).values()
    return SymmetricFunction(e, collect(term for piece in pieces for term in piece.terms.items()))


def contributions(k: int, f: SymmetricFunction) -> dict[Parts, SymmetricFunction]:
    """What each term of the operator makes of f. The key (3, 1) is the term e_2 d²/de_3 de_1."""
    spend = meter(f"Differentiating {k} times")
    derivatives: dict[Parts, Terms] = {(): {index: c for index, c in f.terms.items() if len(index) >= k}}
    for _ in range(min(k, 1 + max(map(len, f.terms), default=0))):
        further: dict[Parts, Terms] = {}
        for taken, terms in derivatives.items():
            for index, c in terms.items():
                spend(costs.derivatives(index))
                for r, power, rest in removals(index):
                    if not taken or r <= taken[-1]:
                        further.setdefault((*taken, r), {})[rest] = power * c
        derivatives = further
    return {
        taken: SymmetricFunction(
            e,
            {
                sorted_parts((*index, *(r - 1 for r in taken))): ratio(c, symmetries(taken))
                for index, c in terms.items()
            },
        )
        for taken, terms in sorted(derivatives.items())
    }

"""Averages over samples, and their inverse. In augmented monomials each is only a change of scale."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from math import prod
from typing import Any

from ..base.arguments import brief, natural
from ..base.limits import require
from ..base.scalars import Coefficient, exact, is_symbolic, ratio
from ..combining import Expansion, WeightSum, in_power_products, in_power_sums
from ..ring import Basis, SymmetricFunction, aug, build, p
from . import costs
from .cumulants import MOMENT, terms_in, written_in
from .linear import Terms, image
from .orders import Index

Statistic = Any
"""A symmetric function, a scalar, or for several variables an Expansion whose parts are tuples."""


def size(value: Any, what: str = "The sample size n") -> Coefficient:
    """A whole number, or a SymPy expression that stands for one."""
    return exact(value) if is_symbolic(value) and value.free_symbols else natural(value, what)


def _sizes(n: Any, N: Any, replace: bool = False) -> tuple[Coefficient, Coefficient]:
    n, N = size(n), size(N, "The population size N")
    if isinstance(n, int) and isinstance(N, int) and n > N and not replace:
        raise ValueError(f"A sample of {n} cannot be drawn from {N} values without replacement; use n ≤ N.")
    if N == 0 and n != 0:
        raise ValueError(f"A sample of {n} cannot be drawn from an empty population; use N ≥ 1.")
    return n, N


def falling(n: Coefficient, length: int) -> Coefficient:
    """The product n(n - 1)... of so many factors."""
    return prod(n - i for i in range(length))


def _written(terms: Terms, source: Basis, target: Basis, joint: bool) -> Statistic:
    """Terms in one basis, as a statistic in the target basis."""
    symbolic = any(map(is_symbolic, terms.values()))
    if not joint and {source, target} == {p, aug}:
        require(costs.formula(terms, symbolic=symbolic), "This formula")
    if not joint and not symbolic:
        return target(SymmetricFunction(source, terms))

    def row(index: Any) -> Terms:
        if source == target:
            return {index: 1}
        if joint:
            return (in_power_sums if target == p else in_power_products)(index).terms
        return target(source[index]).terms

    found = image(terms, row, "This formula")
    return Expansion(target, found) if joint else build(target, found, simplified=True)


def _augmented(f: Statistic, *sizes: Coefficient) -> Terms:
    """The terms of f in aug, but for those that vanish because they have more parts than there are values."""
    joint = isinstance(f, Expansion)
    if not joint and not isinstance(f, SymmetricFunction):
        f = p(f)
    if f.basis is None or any(isinstance(c, WeightSum) for c in f.terms.values()):
        raise ValueError(f"{brief(f)} lacks a basis or values for its weights; call substitute on it first.")
    terms = _written(f.terms, f.basis, aug, joint).terms
    return {i: c for i, c in terms.items() if all(is_symbolic(n) or len(i) <= n for n in sizes)}


def _scaled(terms: Terms, factor: Callable[[int], Coefficient]) -> Terms:
    factors = {length: factor(length) for length in set(map(len, terms))}
    return {index: c * factors[len(index)] for index, c in terms.items()}


def _like(f: Statistic, terms: Terms, source: Basis) -> Statistic:
    return _written(terms, source, getattr(f, "basis", p), isinstance(f, Expansion))


def expected_value(f: Statistic, n: Coefficient, N: Coefficient, *, replace: bool = False) -> Statistic:
    """The mean of f over all samples of n from N values, as a symmetric function of those N values.

    Samples are drawn without replacement, unless `replace` is true. The sizes may be SymPy symbols.
    The result is in the basis of f. For several variables, f is an Expansion whose parts are tuples.

    >>> from symlib import p
    >>> expected_value(p[1] ** 2, 2, 4)
    p[2]/3 + p[1, 1]/6
    >>> expected_value(p[1] ** 2, 2, 4, replace=True).evaluate([1, 2, 3, 6])
    43
    """
    n, N = _sizes(n, N, replace)
    if replace:
        return _like(f, _scaled(_augmented(f, n), lambda j: ratio(falling(n, j), N**j)), p)
    return _like(f, _scaled(_augmented(f, n, N), lambda j: ratio(falling(n, j), falling(N, j))), aug)


def iid_expected_value(f: Statistic, n: Coefficient) -> Any:
    """The mean of f over n independent draws from one distribution, as a SymPy polynomial in its moments.

    >>> from symlib import p
    >>> iid_expected_value(p[1] ** 2, 3)
    6*muprime_1**2 + 3*muprime_2
    """
    n = size(n)
    terms: Counter[Index] = Counter()
    for index, c in _scaled(_augmented(f, n), lambda j: falling(n, j)).items():
        orders = [part if isinstance(part, tuple) else (natural(part, "An exponent"),) for part in index]
        terms.update({tuple(sorted(filter(any, orders), reverse=True)): c})
    return written_in(MOMENT, terms)


def _check_estimable(terms: Terms, n: Coefficient) -> None:
    needed = max(map(len, terms), default=0)
    if isinstance(n, int) and n < needed:
        raise ValueError(f"No statistic of a sample of {n} is unbiased for this; use n ≥ {needed}.")


def symmetric_means(terms: Mapping[Index, Coefficient], n: Coefficient, joint: bool) -> Statistic:
    """A polynomial in moments, with each product replaced by its symmetric mean, in power sums."""
    _check_estimable(terms, n)
    return _written(_scaled(_parts(terms, joint), lambda j: ratio(1, falling(n, j))), aug, p, joint)


def _parts(terms: Mapping[Index, Coefficient], joint: bool) -> Terms:
    return terms if joint else {tuple(r for (r,) in index): c for index, c in terms.items()}


def unbiased_estimator(target: Any, n: Coefficient, N: Coefficient | None = None) -> Statistic:
    """The symmetric polynomial in a sample of n whose mean is the target.

    The target is a polynomial in the symbols `moment` and `cumulant`, and the draws are independent.
    With N, they are made without replacement from N values instead. The moments are then those of the N
    values, and the target may also be any symmetric function of them.

    >>> from symlib.sampling import moment
    >>> unbiased_estimator(moment(1) ** 2, 5)
    -p[2]/20 + p[1, 1]/20
    >>> unbiased_estimator(p[1], 5, 100)
    20*p[1]
    """
    if not isinstance(target, (SymmetricFunction, Expansion)):
        moments = terms_in(MOMENT, target)
        joint = any(len(order) > 1 for index in moments for order in index)
        if N is None:
            return symmetric_means(moments, size(n), joint)
        count = size(N, "The population size N")
        if count == 0 and any(moments):
            raise ValueError("An empty population has no moments; use N ≥ 1.")
        target = _written(_scaled(_parts(moments, joint), lambda j: ratio(1, count**j)), p, p, joint)
    elif N is None:
        raise ValueError(
            f"{brief(target)} is a function of a finite population, so give its size N. "
            "For a distribution, write the target with moment(r) and cumulant(r)."
        )
    n, N = _sizes(n, N)
    terms = _augmented(target, N)
    _check_estimable(terms, n)
    return _like(target, _scaled(terms, lambda j: ratio(falling(N, j), falling(n, j))), aug)

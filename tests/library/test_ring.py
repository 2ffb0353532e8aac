from fractions import Fraction
from itertools import combinations, combinations_with_replacement, permutations
from math import prod

import numpy as np
import pytest
import sympy
from hypothesis import given
from sympy.abc import a, b, x, y, z

from support import BASES, functions, up_to
from symlib import (
    WorkLimitError,
    aug,
    character_table,
    e,
    forgotten,
    from_polynomial,
    h,
    m,
    p,
    s,
    semistandard_tableaux,
    work_limit,
)

VALUES = [2, -3, Fraction(1, 2), 5]


@given(functions(), functions(), functions(2))
def test_ring_laws(f, g, k):
    assert f + g == g + f
    assert f * g == g * f
    assert (f * g) * k == f * (g * k)
    assert k * (f + g) == k * f + k * g
    assert (f * g).basis == (f - g).basis == f.basis
    assert (f * g).evaluate(VALUES) == f.evaluate(VALUES) * g.evaluate(VALUES)


@given(functions(6))
def test_a_function_is_the_same_in_every_basis(f):
    for basis in BASES:
        assert f.basis(basis(f)).terms == f.terms
        assert basis(f) == f != basis(f) + 1
        assert hash(basis(f)) == hash(f)
        assert basis(f).evaluate(VALUES) == f.evaluate(VALUES)


@given(functions(5), functions(3), functions(3))
def test_omega_inner_product_and_skewing(f, g, k):
    assert f.omega().omega() == f
    assert (g * k).omega() == g.omega() * k.omega()
    assert f.inner(g) == g.inner(f) == f.omega().inner(g.omega()) == s(f).inner(s(g))
    assert f.skew(g).inner(k) == f.inner(g * k)


@given(functions(2), functions(2), functions(2))
def test_plethysm_and_kronecker_laws(f, g, k):
    assert (f * g).plethysm(k) == f.plethysm(k) * g.plethysm(k)
    assert f.plethysm(g).plethysm(k) == f.plethysm(g.plethysm(k))
    assert f.kronecker(g).inner(k) == f.inner(g.kronecker(k))
    assert f.kronecker(1 + e[1] + e[2]) == f.omega()


def test_plethysm_substitutes_monomials():
    assert s[2, 1].plethysm(e[2]).evaluate(VALUES) == s[2, 1].evaluate(map(prod, combinations(VALUES, 2)))
    assert h[2].plethysm(a * p[1]) == (a**2 * p[1, 1] + a * p[2]) / 2


def by_definition(basis, index, xs):
    if basis == s:
        return sum(prod(xs[k - 1] for row in t for k in row) for t in semistandard_tableaux(index, len(xs)))
    if basis in (m, aug):
        lists = [frozenset(zip(places, index)) for places in permutations(range(len(xs)), len(index))]
        return sum(prod(xs[i] ** k for i, k in pairs) for pairs in (lists if basis == aug else set(lists)))
    if basis == forgotten:  # each variable takes some of the parts, in some order
        places = combinations_with_replacement(xs, len(index))
        sums = sum(prod(map(pow, chosen, order)) for chosen in places for order in set(permutations(index)))
        return (-1) ** (sum(index) - len(index)) * sums
    if basis == p:
        return prod(sum(v**k for v in xs) for k in index)
    choose = combinations if basis == e else combinations_with_replacement
    return prod(sum(map(prod, choose(xs, k))) for k in index)


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_values_and_polynomials_follow_the_definitions(basis):
    for index in up_to(5):
        f, polynomial = basis[index], sympy.expand(by_definition(basis, index, [x, y, z]))
        assert f.expand([x, y, z]) == polynomial == f.evaluate([x, y, z])
        assert from_polynomial(polynomial, [x, y, z]).terms == {
            k: c for k, c in m(f).terms.items() if len(k) < 4
        }
        for n in range(5):
            assert f.evaluate(VALUES[:n]) == by_definition(basis, index, VALUES[:n])


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_zero_and_one(basis):
    zero, one = basis(0), basis[()]
    assert (zero.terms, one.terms, bool(zero), zero**0) == ({}, {(): 1}, False, 1)
    assert hash(one) == hash(1) and hash(zero) == hash(0)
    for f, value in ((zero, 0), (one, 1)):
        assert f.omega() == f.skew(1) == f.kronecker(one) == f.plethysm(s[2]) == f.inner(one) == value
        assert f.evaluate([]) == f.expand(0) == f.expand(2) == from_polynomial(value, 0) == value
        assert all(other(f) == value for other in BASES)
    assert s[2].plethysm(zero) == s[2].skew(zero) == s[2] * zero == 0


@pytest.mark.parametrize(
    "nothing",
    [(a + 1) ** 2 - a**2 - 2 * a - 1, 1 / a + 1 / b - (a + b) / (a * b), sympy.sin(a) ** 2 + sympy.cos(a) ** 2 - 1,
     sympy.sqrt(3 + 2 * sympy.sqrt(2)) - 1 - sympy.sqrt(2), sympy.factorial(a + 1) - (a + 1) * sympy.factorial(a)],
    ids=str,
)  # fmt: skip
def test_a_symbolic_zero_is_not_stored(nothing):
    assert (nothing * s[2]).terms == {}
    assert ((nothing + b) * s[2] - b * h[2]).terms == {}


def test_coefficients_take_their_simplest_type():
    f = (a * s[2] / a + sympy.Rational(1, 2) * s[1]) + Fraction(4, 2) + np.int8(100) * s[3] * np.int8(100)
    assert [(c, type(c)) for c in f.terms.values()] == [
        (10000, int),
        (1, int),
        (Fraction(1, 2), Fraction),
        (2, int),
    ]
    assert m(a * h[2] - a * e[2] + m[2]).terms == {(2,): a + 1}
    assert (10**40 * s[1] / 3).terms == {(1,): Fraction(10**40, 3)}


def test_evaluation_is_exact_or_rounded_once():
    assert p[9].evaluate(np.array([100, 100], dtype=np.int8)) == 2 * 100**9
    assert (p[1, 1] - p[2]).evaluate([1e9, 1e-9]) == float(2 * Fraction(1e9) * Fraction(1e-9))
    assert e[2].evaluate([1j, -1j]) == 1


def test_indices():
    assert e[1, 0, 2] == e[2, 1] and h[0] == e[0] == 1 and aug[1, 2] == aug[2, 1] and s[2, 0] == s[[2]]


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: s[1, 2], ValueError, "out of order"),
        (lambda: m[-1], ValueError, "negative"),
        (lambda: p[0], ValueError, "number of variables"),
        (lambda: s["21"], TypeError, "Partition.parse"),
        (lambda: s([2, 1]), TypeError, "square brackets"),
        (lambda: 0.5 * s[1], TypeError, "exact"),
        (lambda: s[1] * (0.5 * a), TypeError, "exact"),
        (lambda: s[1] * sympy.zoo, ValueError, "finite"),
        (lambda: s[1] / 0, ZeroDivisionError, "by 0"),
        (lambda: s[1] / s[1], ValueError, "not a constant"),
        (lambda: s[1] ** -1, ValueError, "negative"),
        (lambda: s[1].evaluate([float("nan")]), ValueError, "not finite"),
        (lambda: s[1].expand([x, x]), ValueError, "listed 2 times"),
        (lambda: from_polynomial("x + y", [x, y]), TypeError, "SymPy symbols"),
        (lambda: from_polynomial(1 / x + 1 / y, [x, y]), ValueError, "not a polynomial"),
        (
            lambda: from_polynomial(x**2 * y + 2 * x * y**2, [x, y]),
            ValueError,
            r"turns x\*\*2\*y, whose .* is 1",
        ),
        (lambda: from_polynomial(x**2 * y + y**2 * z + z**2 * x, [x, y, z]), ValueError, "not symmetric"),
    ],
)
def test_bad_input_names_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_the_work_limit_refuses_and_lifts():
    for explosive in (lambda: character_table(60), lambda: m(h[200]), lambda: p(s[90, 60, 30])):
        with pytest.raises(WorkLimitError, match=r"work_limit\(None\)"):
            explosive()
    with work_limit(10):
        with pytest.raises(WorkLimitError):
            character_table(5)
        with work_limit(None):
            assert len(character_table(5).rows) == 7


def test_easy_cases_of_large_weight():
    assert (s[1000] * s[1000]).terms == {(2000 - k, k)[: 1 + bool(k)]: 1 for k in range(1001)}
    assert p[10**6].expand([x, y]) == x**10**6 + y**10**6
    for basis in (e, h, p):
        assert basis[[1] * 40].expand([x, y]) == sympy.expand((x + y) ** 40)
    for f in (p[4, 4, 3, 3, 2, 2, 1, 1], h[6, 5, 4, 3, 2], e[3, 3, 3, 2, 2, 2, 2, 1, 1, 1]):
        assert f.expand([x, y, z]) == f.evaluate([x, y, z])
    assert m(e[1000]).terms == {(1,) * 1000: 1}
    assert s[50].expand([x, y]) == sum(x**k * y ** (50 - k) for k in range(51))

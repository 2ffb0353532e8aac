"""Powers of series, against brute force, their laws and SymPy."""

import copy
import pickle
import time
from collections import Counter
from fractions import Fraction
from itertools import product
from math import comb, factorial, inf, prod
from xml.etree import ElementTree

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.polys.ring_series import rs_pow

from support import text_of
from symlib import WorkLimitError, explorers, series_power, set_partitions
from symlib.series import (
    IndexedPolynomial,
    bell_polynomial,
    binomial,
    count_tail_terms,
    multifactorial,
    partial_bell,
    power_coefficient,
    tail_family,
    tail_power,
)
from symlib.series.zeros import radius, zeros

HALF = Fraction(1, 2)
A = sympy.symbols("a1:13")
alpha, c, x = sympy.symbols("alpha c x")
rationals = st.builds(Fraction, st.integers(-6, 6), st.integers(1, 4))
tails = st.lists(rationals, max_size=7)


def times(f, g, order):
    return [
        sum(u * v for i, u in enumerate(f) for v in g[k - i : k - i + 1] if i <= k) for k in range(order + 1)
    ]


@given(tails, rationals, rationals)
def test_the_laws_of_exponents(tail, a, b):
    f, g = series_power([1, *tail], a, 9), series_power([1, *tail], b, 9)
    assert times(f, g, 9) == series_power([1, *tail], a + b, 9)
    assert series_power(f, b, 9) == series_power([1, *tail], a * b, 9)


@given(tails, rationals)
def test_the_recurrence_agrees_with_formula_5_and_with_sympy(tail, exponent):
    b = series_power([1, *tail], exponent, 8)
    assert b == [power_coefficient(exponent, k).evaluate(tail) for k in range(9)]
    assert all(type(value) is (int if value.denominator == 1 else Fraction) for value in b)
    ring, _ = sympy.ring("t", sympy.QQ)
    series, ours = (ring.from_list([sympy.Rational(v) for v in f[::-1]]) for f in ([1, *tail], b))
    assert ours == rs_pow(series, sympy.Rational(exponent), ring.gens[0], 9)


@given(tails, st.integers(0, 4), st.integers(0, 12))
def test_a_whole_power_of_any_series_is_a_product(a, n, order):
    expected = [1] + [0] * order
    for _ in range(n):
        expected = times(expected, a, order)
    assert series_power(a, n, order) == expected


@given(rationals.filter(bool), tails, st.integers(0, 3))
def test_roots_and_reciprocals_with_other_first_terms(first, tail, zeros):
    a = [0] * zeros + [abs(first), *tail]
    assert series_power(times(a, a, 22), HALF, 11) == (a + [0] * 12)[:12]
    assert times([first, *tail], series_power([first, *tail], -1, 8), 8) == [1] + [0] * 8


def test_symbolic_coefficients_and_exponent():
    assert series_power([1, *A], alpha, 5) == [power_coefficient(alpha, k).evaluate(A) for k in range(6)]
    assert series_power([1, -2 * x, 1], -HALF, 8) == [sympy.legendre(k, x).expand() for k in range(9)]
    assert [type(value) for value in series_power([1, 2 * x, x**2], HALF, 2)] == [int, sympy.Symbol, int]


@pytest.mark.parametrize(
    ("a", "exponent"),
    [
        ([2, 1, 3], HALF),
        ([-8, 1], Fraction(1, 3)),
        ([c, 1, 2], alpha),
        ([2, c], alpha),
        ([1 + c, 1 / c], -2),
        ([1, sympy.sqrt(2), sympy.I], sympy.pi),
    ],
)
def test_other_scalars_against_taylors_theorem(a, exponent):
    f = sum(value * x**j for j, value in enumerate(a)) ** sympy.sympify(exponent)
    point = {c: sympy.Rational(3, 7), alpha: sympy.Rational(5, 11), x: 0}
    for k, value in enumerate(series_power(a, exponent, 3)):
        assert not sympy.sympify(value).has(sympy.Float)
        assert complex(sympy.sympify(value).subs(point)) == pytest.approx(
            complex(f.diff(x, k).subs(point)) / factorial(k)
        )


@pytest.mark.parametrize(
    ("a", "exponent", "order"),
    [
        ([1, 0.1, -0.7], -0.5, 40),
        ([0.5, 1000.1, 0.3], 12, 30),
        ([1, 6.0, 9.0], 0.5, 60),
        ([0, 0, 4.0], 1.5, 4),
    ],
)
def test_floats_keep_their_accuracy_where_the_recurrence_is_unstable(a, exponent, order):
    b = series_power(a, exponent, order)
    exact = series_power(map(Fraction, a), Fraction(exponent), order)
    assert b == pytest.approx(list(map(float, exact)), rel=1e-15, abs=0)
    assert {type(value) for value in b} == {float}


def test_a_tiny_float_is_not_lost_beside_the_others():
    assert series_power([1, 1], 1e-200, 1) == [1, 1e-200]
    assert series_power([1, 2, 1, 1e-200], 0.5, 3) == [1, 1, 0, 5e-201]


def test_a_float_binomial_may_follow_ones_that_overflow():
    assert binomial(1100.0, 1099) == 1100
    assert binomial(2000.5, 2000) == pytest.approx(float(binomial(Fraction(4001, 2), 2000)), rel=1e-15)
    assert [binomial(1e-200, 2), binomial(2.0, 5), binomial(0.5, 0)] == [-5e-201, 0, 1]


def test_complex_numbers():
    assert binomial(1j, 2) == 1j * (1j - 1) / 2
    assert series_power([0, 1], 2 + 0j, 2) == [0, 0, 1]
    assert series_power([1, 2j, -1], 0.5, 3) == [1, 1j, 0, 0]
    assert series_power([-4.0, 4], 0.5, 1) == [2j, -1j]
    assert series_power([1, 1], 1j, 2) == [1, 1j, 1j * (1j - 1) / 2]


def test_degenerate_series():
    assert series_power([], 0, 1) == series_power([0, 5], 0, 1) == series_power([1], alpha, 1) == [1, 0]
    assert series_power([0], HALF, 1) == series_power([0, 1], 10**30, 1) == [0, 0]
    assert series_power([3, 1], 2, 0) == [9]


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: series_power([1, 1], 2, -1), ValueError, "order cannot be negative"),
        (lambda: series_power([0, 1], HALF, 3), ValueError, r"begin at x\^\(1/2\)"),
        (lambda: series_power([0, 1], -1, 3), ValueError, r"begin at x\^\(-1\)"),
        (lambda: series_power([0, 0, 1], alpha, 3), ValueError, r"2\*alpha"),
        (lambda: series_power([0], -1, 3), ValueError, "series is 0"),
        (lambda: series_power([1, inf], 2, 3), ValueError, "finite"),
        (lambda: series_power([1, 1e200], -1, 3), ValueError, "too large for a float"),
        (lambda: series_power([1, x], 0.5, 3), TypeError, "0.5 cannot be mixed"),
        (lambda: series_power([1, 1], "1/2", 3), TypeError, "exponent must be a number"),
        (lambda: series_power("1 + x", 2, 3), TypeError, "must be a sequence"),
        (lambda: power_coefficient(0.5, 3), TypeError, "must be exact"),
        (lambda: multifactorial(5, 0), ValueError, "step cannot be 0"),
        (lambda: multifactorial(-1.5, 2), TypeError, "whole number"),
        (lambda: bell_polynomial([1, 1], [1, 1]), ValueError, "f_0 to f_2"),
        (lambda: series_power([0] * 49 + [1], 1 / 49, 2), ValueError, "give it as a Fraction"),
        (lambda: binomial(2000.5, 1000), ValueError, "binomial coefficient .* too large for a float"),
        (lambda: tail_power(2, 4).evaluate([1, 1e200]), ValueError, "too large for a float"),
        (lambda: tail_power(2, 4).evaluate([1e200, 1, 1e200]), ValueError, "too large for a float"),
        (lambda: bell_polynomial([1, 1, 1], [1e200, 1]), ValueError, "too large for a float"),
        (lambda: IndexedPolynomial([(1, 2, 3)]), ValueError, "not a pair"),
        (lambda: IndexedPolynomial({}, "<b>"), ValueError, "single letter"),
    ],
)
def test_bad_input(call, error, words):
    with pytest.raises(error, match=words):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: series_power([1, 1], HALF, 10**9),
        lambda: series_power([1, 1], HALF, 10**5),
        lambda: series_power([1, -1, -1], -1, 10**6),
        lambda: series_power([3, 1], 10**12, 1),
        lambda: series_power([1 + c + x, 1], 1000, 1),
        lambda: series_power([1, 0.5], 0.5, 10**6),
        lambda: series_power([1, *A], alpha, 100),
        lambda: tail_power(50, 200),
        lambda: tail_power(10**9, 10**9),
        lambda: power_coefficient(HALF, 100),
        lambda: tail_family(10**9),
        lambda: partial_bell(200, 50),
        lambda: bell_polynomial([1] * 1001, [1] * 1000),
        lambda: bell_polynomial([1] * 101, [10**1000] * 100),
        lambda: binomial(HALF, 10**7),
        lambda: binomial(0.5, 10**7),
        lambda: multifactorial(10**9, 2),
    ],
)
def test_work_that_explodes_is_refused_quickly(call):
    start = time.process_time()
    with pytest.raises(WorkLimitError):
        call()
    assert time.process_time() - start < 1.5


def test_easy_large_cases():
    assert series_power([1, -1], -2, 20_000)[-1] == 20_001
    assert series_power([1, -4], -HALF, 2000)[-1] == comb(4000, 2000)
    assert series_power([1, *[0] * 9999, 1], HALF, 10**5)[-1] == binomial(HALF, 10)
    dense = [Fraction(1, factorial(j)) for j in range(151)]
    assert series_power(dense, -HALF, 150)[-1] == HALF**150 / factorial(150)
    assert list(tail_power(5000, 5002).terms.values()) == [5000, comb(5000, 2)]
    assert len(power_coefficient(2, 1000).terms) == 501
    assert bell_polynomial([1] * 101, [1] * 100) == sympy.bell(100)
    assert bell_polynomial([0] * 40 + [1], [10**100] * 40) == 10**4000
    assert partial_bell(3, 10**9).terms == {}
    assert (binomial(-1, 10**12), binomial(3, 10**12), tail_power(10**12, 3).terms) == (1, 0, {})


def test_tail_powers_by_multiplying_out():
    for n, k in product(range(5), range(8)):
        lists = [parts for parts in product(range(1, k + 1), repeat=n) if sum(parts) == k]
        expected = Counter(tuple(sorted(parts, reverse=True)) for parts in lists)
        assert (tail_power(n, k).terms, count_tail_terms(n, k)) == (expected, len(expected))


@given(st.integers(0, 8), st.integers(0, 9), st.lists(rationals, min_size=10, max_size=10))
def test_a_family_gives_its_whole_diagonal(n, r, a):
    value = sum(comb(n, j) * a[0] ** (n - j) * q.evaluate(a) for j, q in enumerate(tail_family(r)[: n + 1]))
    assert value == series_power([0, *a], n, n + r)[-1]


@pytest.mark.parametrize("r", range(7))
def test_bell_polynomials_by_listing_set_partitions_and_by_sympy(r):
    for j in range(r + 2):
        listed = Counter(blocks.block_sizes() for blocks in set_partitions(r) if len(blocks) == j)
        assert partial_bell(r, j).terms == listed
        assert partial_bell(r, j).evaluate(A) == sympy.bell(r, j, A).expand()


@given(tails, rationals)
def test_a_coefficient_of_a_power_is_a_bell_polynomial(tail, exponent):
    k = len(tail)
    f = [prod(exponent - i for i in range(j)) for j in range(k + 1)]
    g = [factorial(i) * value for i, value in enumerate(tail, 1)]
    assert bell_polynomial(f, g) == factorial(k) * series_power([1, *tail], exponent, k)[k]


def test_the_general_formula_in_multifactorials():
    for p, m, n in product(range(-9, 10), range(1, 5), range(8)):
        expected = sympy.binomial(sympy.Rational(p, m), n)
        assert binomial(Fraction(p, m), n) == expected
        if expected:
            top = multifactorial(p, m) * multifactorial(n * m - m - p, m)
            bottom = prod(multifactorial(y, m) for y in (p - n * m, -p - m, n * m))
            assert Fraction(top, bottom) * (-1) ** sum(i * m > p for i in range(n)) == expected
    assert (binomial(0.5, 2), binomial(x, 3)) == (-0.125, sympy.binomial(x, 3).expand(func=True))


def test_a_polynomial_is_a_value():
    f = IndexedPolynomial([([1, 2], HALF), ([3], 0), ([2, 1], 1), ([], -1)], "g")
    for twin in (eval(repr(f)), copy.deepcopy(f), pickle.loads(pickle.dumps(f))):
        assert (twin, hash(twin)) == (f, hash(f))
    assert sympy.latex(f) == r"- 1 + \frac{3}{2}\,g_{1} g_{2}"
    assert f and not tail_power(3, 2)
    with pytest.raises(TypeError):
        f.terms[3,] = 1


@given(st.lists(st.tuples(st.integers(-3, 3), st.integers(0, 2)).filter(any), max_size=4))
def test_zeros_and_their_multiplicities(points):
    a, expected = [1], Counter()
    for u, v in points:
        size = Fraction(u * u + v * v)
        factor = [1, -2 * u / size, 1 / size] if v else [1, Fraction(-1, u)]
        a = times(a, factor, len(a) + len(factor) - 2)
        expected.update({complex(u, v), complex(u, -v)})
    found = {complex(round(z.real, 7), round(z.imag, 7)): count for z, count in zeros(a)}
    assert found == expected


@pytest.mark.parametrize("a", [[1, 0, 4], [1, -3, 0, 4], [1, 1, 1], [1, HALF]])
@pytest.mark.parametrize("exponent", [HALF, -HALF, -2])
def test_the_radius_is_the_one_that_the_coefficients_show(a, exponent):
    last = max(map(abs, series_power(a, exponent, 300)[-3:]))
    assert radius(zeros(a), exponent) == pytest.approx(float(last) ** (-1 / 300), rel=0.08)


@pytest.mark.parametrize(
    "coefficients",
    ["1", "1 2 1", "1, 1/1000", "1 100 -100 100 0 0 1/997", "1 -6 15 -20 15 -6 1", "[1, 0, −1, 0]"],
)
@pytest.mark.parametrize("exponent", ["0", "12", "-12", "1/2", "-11999/1000"])
def test_the_plot_at_its_extremes(coefficients, exponent):
    reply = explorers.partial_sums.respond(
        {"coefficients": coefficients, "exponent": exponent, "order": "60"}
    )
    assert reply["errors"] == {}
    paths = [path.get("d") for path in ElementTree.fromstring(f"<div>{reply['html']}</div>").iter("path")]
    assert paths and not any(word in "".join(paths) for word in ("nan", "inf"))


def test_the_explorers_refuse_what_they_cannot_read():
    for name, text in [
        ("exponent", "1/0"),
        ("exponent", "13"),
        ("coefficients", "2, 1"),
        ("coefficients", "1,,2"),
    ]:
        assert explorers.partial_sums.respond({name: text})["errors"].keys() == {name}
    assert "series is a polynomial" in text_of(explorers.partial_sums(coefficients="1 2 1").html())

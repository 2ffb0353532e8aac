"""Hammond's operators, held to their definition, to the changes of basis and to SymPy."""

import pickle
from fractions import Fraction
from itertools import combinations
from math import comb, prod

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import symlib
from support import BASES, functions, text_of, up_to
from symlib import WorkLimitError, e, explorers, h, hammond, m, operators, p, partitions, s
from symlib.operators import (
    differential_operator,
    discriminant,
    of_roots,
    solve_monomial,
    term_sources,
    truncate,
    waring_coefficient,
)
from symlib.ring import conversions
from symlib.values import to_latex

quick = settings(max_examples=30, deadline=None)
orders = st.integers(0, 4)
root_lists = st.lists(st.integers(-4, 4), max_size=4)


def with_roots(roots, leading=1):
    return [leading * (-1) ** r * sum(map(prod, combinations(roots, r))) for r in range(len(roots) + 1)]


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_the_three_descriptions_agree(basis):
    for index in up_to(6):
        f = basis[index]
        for k in range(index.weight + 2):
            assert hammond(k, f).basis == basis
            assert hammond(k, f) == f.skew(h[k]) == differential_operator(k, f)


@quick
@given(functions(5), root_lists, st.integers(-3, 3))
def test_the_definition(f, roots, new):
    assert f.evaluate([new, *roots]) == sum(new**k * hammond(k, f).evaluate(roots) for k in range(6))


@quick
@given(functions(3), functions(3), orders, orders)
def test_the_product_rule_and_commutation(f, g, j, k):
    assert hammond(k, f * g) == sum(hammond(i, f) * hammond(k - i, g) for i in range(k + 1))
    assert hammond(j, hammond(k, f)) == hammond(k, hammond(j, f))


@quick
@given(functions())
def test_repetition_differs_from_the_symbolic_power(f):
    assert hammond(1, hammond(1, f)) == 2 * differential_operator(2, f) - f.skew(p[2])


def test_scalars_and_symbols():
    t = sympy.Symbol("t")
    assert (hammond(0, 3), hammond(1, 3), hammond(2, 0 * h[2]), truncate(3, 0)) == (3, 0, 0, 3)
    assert hammond(2, t * e[2, 2]) == differential_operator(2, t * e[2, 2]) == t * e[1, 1]


def test_sources_are_the_transpose_of_the_operator():
    for term in up_to(5):
        for k in range(4):
            column = {i: hammond(k, e[i]).coefficient(term) for i in partitions(term.weight + k)}
            assert term_sources(k, term) == {index: c for index, c in column.items() if c}


def test_the_solver_agrees_with_the_conversion_and_does_not_use_it(monkeypatch):
    expected = {shape: e(m[shape]).terms for shape in up_to(10)}
    monkeypatch.delattr(conversions, "_follow")
    assert {shape: solve_monomial(shape).result.terms for shape in expected} == expected


def test_each_step_is_a_true_equation_with_one_new_unknown():
    for shape in up_to(7):
        known = {shape.conjugate(): 1}
        for step in solve_monomial(shape).steps:
            assert step.total == e(hammond(step.k, m[shape])).coefficient(step.term)
            assert step.value + sum(times * known[index] for index, times in step.earlier) == step.total
            known[step.unknown] = step.value
        assert sum(c * e[index] for index, c in known.items()) == m[shape]


def test_when_the_first_operator_is_enough():
    for shape in up_to(7)[1:]:
        n, steps = shape.weight, solve_monomial(shape).steps
        images = [[hammond(1, e[step.unknown]).coefficient(i) for i in partitions(n - 1)] for step in steps]
        free = len(steps) - sympy.Matrix(images).rank()
        assert free == sum(step.k > 1 for step in steps)
        assert (free == 0) == (2 * len(shape) > n or (shape[0] in (2, 3) and set(shape[1:]) <= {2}))


def test_squares_and_first_powers():
    for q in range(5):
        for b in range(1, 5):
            terms = (
                (-1) ** j * (b + 2 * j) * comb(b + j, j) * e[q + b + j, q - j] / (b + j) for j in range(q + 1)
            )
            assert sum(terms) == m[[2] * q + [1] * b]


def test_waring_against_the_solver():
    for n in range(1, 13):
        assert {index: waring_coefficient(index) for index in partitions(n)} == solve_monomial(
            [n]
        ).result.terms
    assert waring_coefficient([]) == 0


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_truncation_drops_the_high_terms(basis):
    for index in [*up_to(5), (7, 1), (8, 2, 1)]:
        whole = e(basis[index]).terms
        for roots in range(5):
            kept = {i: c for i, c in whole.items() if max(i, default=0) <= roots}
            assert truncate(basis[index], roots).terms == kept


@quick
@given(functions(6), root_lists, st.sampled_from([1, -3, Fraction(2, 5)]))
def test_values_from_coefficients(f, roots, leading):
    assert of_roots(f, with_roots(roots, leading)) == f.evaluate(roots)


@pytest.mark.parametrize("degree", range(7))
def test_discriminants_from_their_roots(degree):
    roots = [3, -7, 20, 1, -45, 112][:degree]
    assert discriminant(degree).evaluate(roots) == prod((a - b) ** 2 for a, b in combinations(roots, 2))


@pytest.mark.parametrize("degree", [2, 3, 4])
def test_discriminants_against_sympy(degree):
    a = sympy.symbols(f"a:{degree + 1}")
    found = a[0] ** (2 * degree - 2) * of_roots(discriminant(degree), a)
    assert sympy.cancel(found) == sympy.Poly(a, sympy.Symbol("x")).discriminant()


def test_floats_are_rounded_once():
    assert of_roots(discriminant(2), [1.0, 0.2, 0.01]) == float(Fraction(0.2) ** 2 - 4 * Fraction(0.01))


@quick
@given(functions(5), st.lists(st.builds(complex, st.integers(-2, 2), st.integers(-2, 2)), max_size=3))
def test_complex_coefficients(f, roots):
    value = of_roots(f, with_roots(roots, 2j))
    assert type(value) is complex
    assert value == pytest.approx(complex(f.evaluate(roots)), abs=1e-6)


def test_complex_coefficients_beside_symbols():
    t = sympy.Symbol("t")
    assert complex(of_roots(p[2], [1, 1j, t]).subs(t, 3)) == -7
    assert complex(of_roots(t * p[2], [1, 1j, 3]).subs(t, 2)) == -14


def test_easy_large_cases():
    assert of_roots(m[10**9 + 1], [1, 1]) == -1
    assert of_roots(p[1000], [1, -1 - 1j, 1j]) == 2
    assert hammond(500, e[[1] * 1000]) == comb(1000, 500) * e[[1] * 500]
    assert hammond(1, h[10**9]) == h[10**9 - 1]
    assert solve_monomial([2] + [1] * 1100).result.terms == {(1101, 1): 1, (1102,): -1102}
    assert truncate(m[[8] * 6], 6).terms == {(6,) * 8: 1}
    assert of_roots(p[1000], [1, -5, 6]) == 2**1000 + 3**1000
    assert of_roots(s[60, 30], with_roots([1, 2, 3])) == s[60, 30].evaluate([1, 2, 3])


@pytest.mark.parametrize(
    ("call", "arguments"),
    [
        (hammond, (1000, h[[50] * 50])),
        (hammond, (15, s[range(30, 0, -1)])),
        (differential_operator, (15, e[range(1, 31)])),
        (term_sources, (10**9, [1])),
        (solve_monomial, ([10**7],)),
        (discriminant, (10**9,)),
        (truncate, (p[100], 50)),
        (of_roots, (p[10**9], [1, -1, -1])),
        (of_roots, (p[[2000] * 2000], [1, -(10**6)])),
    ],
)
def test_explosive_work_is_refused(call, arguments):
    with pytest.raises(WorkLimitError):
        call(*arguments)


@pytest.mark.parametrize(
    ("call", "arguments", "error", "words"),
    [
        (hammond, (-1, m[1]), ValueError, "negative"),
        (hammond, (m[1], 1), TypeError, "whole number"),
        (hammond, (1, [2, 1]), TypeError, "square brackets"),
        (truncate, (p[2], 1.5), TypeError, "number of roots"),
        (of_roots, (p[2], []), ValueError, "no leading term"),
        (of_roots, (p[2], [0, 1]), ValueError, "no leading term"),
        (of_roots, (p[2], [1, "2"]), TypeError, "has type str"),
        (of_roots, (p[2], [1, complex(0, float("inf"))]), ValueError, "not finite"),
        (of_roots, (p[2000], [1, -2.5]), ValueError, "too large for a float"),
        (of_roots, (p[2000], [1, 2.5j]), ValueError, "too large for a complex float"),
        (of_roots, (p[2], [1, float("nan")]), ValueError, "not finite"),
    ],
)
def test_bad_input(call, arguments, error, words):
    with pytest.raises(error, match=words):
        call(*arguments)


def test_a_derivation_is_a_value_that_shows_its_working():
    working = solve_monomial([2, 2])
    assert (
        pickle.loads(pickle.dumps(working)) == working == eval(repr(working), vars(symlib) | vars(operators))
    )
    assert "c3,1+2c2,2=0" in "".join(text_of(working._repr_html_()).split())
    assert to_latex(working.steps[0]) == r"c_{3,1} + 2\,c_{2,2} = 0"
    assert to_latex(working) == r"m_{2,2} = 2\,e_{4} - 2\,e_{3,1} + e_{2,2}"


@pytest.mark.parametrize("typed", ["", "5", "0, 1", "1, x", "1, 1/0", "1 2 3 4 5 6 7", "1, 1e999"])
def test_the_explorer_refuses_what_is_not_a_polynomial(typed):
    assert explorers.from_coefficients.respond({"coefficients": typed})["errors"].keys() == {"coefficients"}

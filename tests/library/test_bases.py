"""A basis owns its rules: each fast rule agrees with the slow way, and a new basis needs only two routes."""

import pickle
import random
from fractions import Fraction
from itertools import product

import pytest
import sympy
from sympy.abc import x, y

from support import BASES, up_to
from symlib import Basis, SymmetricFunction, e, forgotten, h, hammond, m, p, partitions, s, transition_table
from symlib.explorers.controls import BasisChoice
from symlib.operators import of_roots, truncate
from symlib.ring.conversions import Step
from symlib.ring.functions import define
from symlib.ring.rules import REGISTERED


class Scaled(Basis):
    """Schur functions times their number of rows plus 1. It has no fast rule."""

    __slots__ = ()
    name = typed = letter = latex = title = "t"
    _parent = "s"
    _routes_to = {"s": [Step(lambda terms: {i: c * (1 + len(i)) for i, c in terms.items()})]}  # noqa: RUF012
    _routes_from = {"s": [Step(lambda terms: {i: Fraction(c, 1 + len(i)) for i, c in terms.items()})]}  # noqa: RUF012


@pytest.fixture
def t():
    yield define(Scaled)
    del REGISTERED["t"]


def test_a_new_basis_with_only_its_routes_is_right_in_every_operation(t):
    f, same = t[2, 1] - t[2] / 2 + 3, 3 * s[2, 1] - s[2] + 3
    assert (t[1] * t[1]).terms == {(2,): 2, (1, 1): Fraction(4, 3)}
    assert hash(f) == hash(same) and pickle.loads(pickle.dumps(f)) == f
    for unary in (
        lambda u: u**3,
        lambda u: u.omega(),
        lambda u: u.evaluate([2, 3, 5]),
        lambda u: u.evaluate([x, y]),
        lambda u: u.expand(3),
        lambda u: hammond(1, u),
        lambda u: truncate(u, 2),
        lambda u: of_roots(u, [1, 2, 3]),
    ):
        assert unary(f) == unary(same)
    for basis, name in product(BASES, ("__add__", "__mul__", "inner", "skew", "plethysm", "kronecker")):
        g = basis[2] + basis[1, 1, 1]
        assert getattr(f, name)(g) == getattr(same, name)(g)
        assert getattr(g, name)(f) == getattr(g, name)(same)
    assert BasisChoice("In", "s").read("t", {}) is t is Basis("t")


@pytest.mark.parametrize(("a", "b"), list(product(BASES, BASES)), ids=repr)
def test_every_pair_of_bases_agrees_with_the_definitions_in_power_sums(a, b):
    rng = random.Random(f"{a}{b}")

    def inner(f, g):
        return sum(index.z() * c * p(g).coefficient(index) for index, c in p(f).terms.items())

    for _ in range(4):
        f, g = (
            SymmetricFunction(basis, {rng.choice(up_to(n)): Fraction(k, 2) for k in (1, -2, 6)})
            for basis, n in ((a, 6), (b, 3))
        )
        skewed = SymmetricFunction(p, {i: Fraction(inner(f, p[i] * g), i.z()) for i in up_to(6)})
        assert f.skew(g).terms == a(skewed).terms
        assert f.inner(b(f) + g) == inner(f, f + g)
        assert (f * g).terms == a(p(f) * p(g)).terms
        assert f.kronecker(b(f)).terms == a(p(f).kronecker(p(f))).terms
        assert a(g).plethysm(g).terms == a(p(g).plethysm(p(g))).terms


def test_symbolic_coefficients_pass_through_every_fast_rule():
    for a, b in product(BASES, BASES):
        f, g = x * a[2, 1] + a[3], y * b[1] + b[2]
        assert f.skew(g) == x * y * a[2, 1].skew(b[1]) + x * a[2, 1].skew(b[2]) + a[3].skew(g)


def test_the_forgotten_functions():
    assert forgotten[2, 1] == -2 * m[3] - m[2, 1] and forgotten[1, 1, 1] == h[3]
    assert repr(forgotten[2, 1]) == "forgotten[2, 1]" and sympy.latex(forgotten[2, 1]) == "f_{2,1}"
    for index in up_to(6):
        assert forgotten[index] == m[index].omega()
        assert [other for other in partitions(index.weight) if p(forgotten[index]).inner(e[other])] == [index]
    assert transition_table(forgotten, h, 5).entries == transition_table(m, e, 5).entries


def test_skewing_takes_the_short_way():
    assert p[20, 20, 20].skew(p[20]).terms == {(20, 20): 60}
    assert h[500, 400].skew(p[300]) == h[500, 100] + h[400, 200]
    assert e[500].skew(p[300]) == -e[200]
    assert m[500, 400].skew(h[400]) == m[500] == m[500, 400].skew(m[400]) / 400
    assert forgotten[500, 400].skew(e[400]).terms == {(500,): 1}
    assert s[500, 400].skew(p[500]) == -s[399, 1]
    assert p[500, 400].skew(e[400]) == -p[500]
    assert e[300, 200].inner(forgotten[300, 200]) == 1 and h[900] == s[900] != p[900] * 0


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_different_functions_of_one_degree_hash_apart(basis):
    assert len({hash(basis[index]) for index in partitions(20)}) == 627
    assert len({hash(x * basis[index]) for index in partitions(8)}) == 22
    assert len({hash(basis[200 - k, k]) for k in range(1, 100)}) == 99


def test_a_hash_needs_no_change_of_basis():
    assert hash(forgotten[[1] * 250]) == hash(h[250]) == hash(s[250])
    assert hash(m[[1] * 250]) == hash(e[250]) == hash(s[[1] * 250])
    assert hash(h[10**9]) == hash(s[10**9])


@pytest.mark.parametrize(
    "pair",
    [
        "1/(1 + sqrt(2)), sqrt(2) - 1",
        "sqrt(3 + 2*sqrt(2)), 1 + sqrt(2)",
        "1/(1 + I), (1 - I)/2",
        "log(6), log(2) + log(3)",
        "sin(x)**2, 1 - cos(x)**2",
        "sin(x)**2 + cos(x)**2 + y, 1 + y",
        "x/(1 + sqrt(2)), x*sqrt(2) - x",
        "(x**2 - 1)/(x - 1), x + 1",
        "1/(1 - x), -1/(x - 1)",
    ],
)
def test_equal_coefficients_hash_alike(pair):
    a, b = sympy.sympify(pair)
    for f, g in (s(a), p(b)), (a * s[2] + 1, b * p(h[2]) + 1):
        assert f == g and hash(f) == hash(g)


@pytest.mark.parametrize("scalar", [0, 7, Fraction(1, 3), x, x + y, 1 / x])
def test_a_constant_hashes_as_its_scalar(scalar):
    assert hash(s(scalar)) == hash(scalar)

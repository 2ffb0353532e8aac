"""One policy for scalars, and one linear combination, in every package."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy
from sympy.abc import x

from support import BASES
from symlib import WorkLimitError, e, h, immanant, k_statistic, m, p, s, series_power
from symlib.combining import Expansion, WeightSum
from symlib.operators import of_roots
from symlib.schur import PermutationSum
from symlib.series import IndexedPolynomial, bell_polynomial, binomial

SQUARES = {
    "evaluate": lambda v: s[2].evaluate([v]),
    "expansion": lambda v: Expansion(p, {(2,): 1}).evaluate([v]),
    "of_roots": lambda v: of_roots(p[2], [1, v]),
    "immanant": lambda v: immanant([[v, 0], [0, v]], [2]),
    "series_power": lambda v: series_power([1, v], 2, 2)[2],
    "polynomial": lambda v: IndexedPolynomial({(1, 1): 1}).evaluate([v]),
    "bell": lambda v: bell_polynomial([0, 0, 1], [v, 0]),
}
each_square = pytest.mark.parametrize("square", SQUARES.values(), ids=SQUARES)


@each_square
@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (np.int8(100), 10_000),
        (sympy.Integer(3), 9),
        (Fraction(4, 2), 4),
        (sympy.Rational(3, 2), Fraction(9, 4)),
        (1.5, 2.25),
        (np.float32(1.5), 2.25),
        (np.longdouble(1.5), 2.25),
        (Decimal("1.5"), 2.25),
        (sympy.Float(1.5), sympy.Float(2.25)),
        (np.complex64(2j), -4 + 0j),
        (x, x**2),
    ],
    ids=lambda value: type(value).__name__,
)
def test_each_kind_of_scalar_gives_one_kind_of_result(square, value, expected):
    assert (square(value), type(square(value))) == (expected, type(expected))


@each_square
@pytest.mark.parametrize(
    ("value", "error", "cause"),
    [
        (float("nan"), ValueError, "not finite"),
        (Decimal("Infinity"), ValueError, "not finite"),
        (sympy.oo, ValueError, "not finite"),
        (1e200, ValueError, "too large for a float"),
        (1e200j, ValueError, "too large for a"),
        ("2", TypeError, "type str"),
        (np.timedelta64(2, "D"), TypeError, "timedelta"),
        (sympy.Symbol("A", commutative=False), TypeError, "commute"),
    ],
    ids=str,
)
def test_each_bad_scalar_gets_one_refusal(square, value, error, cause):
    with pytest.raises(error, match=cause):
        square(value)


def test_a_decimal_is_taken_at_its_exact_value():
    tenths = [Decimal("0.1"), Decimal("0.2")]
    assert p[1].evaluate(tenths) == 0.3 != p[1].evaluate([0.1, 0.2])
    assert k_statistic(tenths, 1) == Fraction(3, 20)
    assert binomial(Decimal("0.5"), 2) == -0.125


def test_a_sympy_float_keeps_its_digits():
    assert str(p[2].evaluate([sympy.sqrt(3).evalf(40) / 3])).startswith("0." + "3" * 38)
    assert k_statistic([sympy.Float(1.5), 2], 1) == 1.75


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_huge_numbers_are_refused(basis):
    for call in (
        lambda: basis(2) ** 10**10,
        lambda: basis(x + 1) ** 10**5,
        lambda: (3**10**5 * basis[1]) ** 1000,
        lambda: basis[10**7].evaluate([3, 5, 7]) or basis[[1] * 10**6].evaluate([3**1000]),
        lambda: basis[3 * 10**6].evaluate([1.1]) or basis[[1] * 10**6].evaluate([1.1e-300]),
        lambda: basis[12, 8].evaluate(sympy.symbols("x:2000")),
    ):
        with pytest.raises(WorkLimitError):
            call()


def test_large_powers_of_small_numbers_are_easy():
    assert p(-1) ** (10**10 + 1) == -1 and p[10**12].evaluate([1, -1, 0]) == 2 and e[10**9].evaluate([2]) == 0
    assert m[10**4].evaluate([0.5, 1]) == 1.0 and h[10**4].evaluate([0.5, 1]) == 2.0
    assert e[20].evaluate(xs := sympy.symbols("x:20")) == sympy.prod(xs)
    assert p[[1] * 100].evaluate([x, 1]) == sympy.expand((x + 1) ** 100)


@pytest.mark.parametrize(
    "value",
    [s[2, 1] - s[1], WeightSum("k", {(2,): 1, (1, 1): -1}), Expansion(p, {("a", "b"): 2}),
     IndexedPolynomial({(2, 1): 3}), PermutationSum({(2, 1): 1, (): 2})],
    ids=lambda value: type(value).__name__,
)  # fmt: skip
def test_every_linear_combination_is_a_vector(value):
    assert value + value == 2 * value == np.int8(4) * value / 2 == sum([value, value]) != value
    assert (value / 3).terms == {key: Fraction(c, 3) for key, c in value.terms.items()}
    assert not value - value and not (0 * value).terms and hash(-(-value)) == hash(+value)  # noqa: B002
    with pytest.raises(TypeError):
        value * 0.5
    with pytest.raises(TypeError):
        value + "1"
    with pytest.raises(ZeroDivisionError):
        value / 0

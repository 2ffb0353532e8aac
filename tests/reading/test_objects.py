"""Other libraries' objects are read by their meaning, and everyday questions take one call."""

import csv
import io
import sys
from collections import Counter
from decimal import Decimal
from fractions import Fraction as F

import numpy as np
import pandas as pd
import pytest
import sympy
from hypothesis import given
from numpy.polynomial import Chebyshev, Polynomial
from sympy.abc import a, b, c, q, r, t, x, y, z

from support import BASES, functions
from symlib import (
    Partition,
    SkewShape,
    Table,
    character_table,
    count_partitions,
    e,
    from_polynomial,
    h,
    immanant,
    m,
    p,
    partitions,
    s,
    series_power,
    transition_table,
)  # fmt: skip
from symlib.matrices import pade
from symlib.operators import of_power_sums, of_roots
from symlib.representations import decompose
from symlib.sampling import k_statistic_variance

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "polynomial",
    [Polynomial([2, -3, 1]), np.poly1d([1, -3, 2]), sympy.Poly(x**2 - 3 * x + 2), (x - 1) * (x - 2), Chebyshev([2.5, -3, 0.5]),
     Polynomial([0, -1, 1], domain=[0, 2]), Polynomial([2, -3, 1, 0]), 2 - 3 * x + x**2 + sympy.O(x**9)],
    ids=lambda value: type(value).__name__,
)  # fmt: skip
def test_a_polynomial_is_read_by_its_meaning(polynomial):
    assert of_roots(p[1], polynomial) == 3
    assert series_power(polynomial, 2, 2) == [4, -12, 13]
    assert pade(polynomial, 1, 0) == ((2, -3), (1,))


def test_inexact_coefficients():
    assert series_power(np.poly1d([2, 1]), 2, 2) == [1, 4, 4]
    assert of_roots(p[2], [1, Decimal("-0.1")]) == 0.01 and of_roots(p[2], [1, sympy.Float(1.5)]) == 2.25
    assert (
        pade([1, 1, 0.5], 1, 1) == ((1.0, 0.5), (1.0, -0.5)) and type(pade([1, 1, 0.5], 1, 1)[0][0]) is float
    )
    assert of_roots(p[2], sympy.Poly(x**2 + q * x + r, x)) == q**2 - 2 * r


def test_frames_and_mappings():
    column = pd.DataFrame([5, 6, 7])
    assert p[2].evaluate(column) == p[2].evaluate(column[0]) == 110
    assert series_power(column, 2, 1) == [25, 60] and of_roots(p[1], column) == F(-6, 5)
    assert immanant(pd.DataFrame({"u": [1, 3], "v": [2, 4]}), [1, 1]) == -2
    assert (
        p[2].evaluate(sympy.roots((x - 3) ** 2 * (x**2 - 2))) == 22 and p[1].evaluate(Counter([4, 4, 1])) == 9
    )


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: p[2].evaluate(pd.DataFrame([[1, 2], [3, 4]])), TypeError, "2 columns; pick one"),
        (lambda: p[2].evaluate({0: 5, 1: 6}), TypeError, r"\.values\(\)"),
        (lambda: p[2].evaluate({x: 1, y: 2}), TypeError, r"\.values\(\)"),
        (lambda: p[2].evaluate(np.poly1d([1, 2])), TypeError, "is a polynomial"),
        (lambda: series_power({0: 1, 2: 3}, 2, 2), TypeError, "sequence"),
        (lambda: of_roots(p[1], x**2 + q), TypeError, r"Poly\(expression, x\)"),
        (lambda: series_power(sympy.exp(x), 2, 2), ValueError, "not a polynomial in x"),
        (lambda: of_roots(a + b, [1, 0, 0, 1], roots=[a, b]), ValueError, "3 roots, but 2"),
        (lambda: of_roots(a / b, [1, 0, 1], roots=[a, b]), ValueError, "not symmetric"),
        (lambda: of_roots(1 / a + 1 / b, [1, 1, 0], roots=[a, b]), ValueError, "denominator"),
        (lambda: of_roots(a + b, [1, a, 1], roots=[a, b]), ValueError, "both a root"),
        (lambda: from_polynomial(x + y), TypeError, "Say which symbols"),
        (lambda: decompose([2, 0]), TypeError, "name each"),
        (lambda: decompose({(1, 1): 2}), ValueError, r"\[2\] has no value"),
        (lambda: decompose({(1, 1): 2, (1,): 0}), ValueError, "weights"),
        (lambda: decompose({(1, 2): 2, (2, 1): 0}), ValueError, "twice"),
        (lambda: s[2]([1, 2]), TypeError, "f.evaluate"),
        (lambda: (sympy.Symbol("e1") * e[1]).as_expr(), ValueError, "symbol e1"),
        (lambda: Partition([1]) / Partition([2]), ValueError, "does not fit"),
        (
            lambda: k_statistic_variance([1, 2, 3, 4, 10], 2),
            ValueError,
            "an order and a sample size, not data",
        ),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_mend(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_reading_that_is_probably_unintended_is_kept_with_a_warning():
    fifths = a**5 + b**5 + c**5
    with pytest.warns(UserWarning, match=r"roots=\[a, b, c\]"):
        assert of_roots(fifths, [1, 0, q, r]) == fifths
    with pytest.warns(UserWarning, match="x, y are not its variables"):
        assert from_polynomial((x - y) ** 2, 2) == (x - y) ** 2
    assert of_roots(q, [1, q]) == q and from_polynomial(a, [x, y]) == a


def test_the_questions_that_people_bring():
    e1, e2, e3 = sympy.symbols("e1:4")
    assert (
        of_roots(a**5 + b**5 + c**5, [1, 0, q, r], roots=[a, b, c])
        == of_roots(p[5], [1, 0, q, r])
        == 5 * q * r
    )
    assert of_roots(1 / a**2 + 1 / b**2 + 1 / c**2, [2, -5, 4, 6], roots=[a, b, c]) == F(19, 9)
    squares = x**2 * y**2 + y**2 * z**2 + z**2 * x**2
    assert from_polynomial(sympy.Poly(squares), basis=e).as_expr() == e2**2 - 2 * e1 * e3
    assert of_power_sums(p[5], [3, 5, 7]) == F(29, 3)
    assert decompose({"1^4": 4, "2 1^2": 2, (2, 2): 0, (1, 3): 1, 4: 0}).terms == {(4,): 1, (3, 1): 1}
    assert count_partitions(50, min_length=10) == 158_414


def test_counting_by_length_agrees_with_listing():
    for least, most in np.ndindex(10, 10):
        listed = [shape for shape in partitions(8, max_length=most, max_part=4) if len(shape) >= least]
        assert count_partitions(8, min_length=least, max_length=most, max_part=4) == len(listed)


@given(functions(5))
def test_values_from_power_sums_and_in_few_variables(f):
    values = [2, F(-1, 2), 3]
    assert of_power_sums(f, [sum(v**k for v in values) for k in (1, 2, 3)]) == f.evaluate(values)
    for basis in BASES:
        g = from_polynomial(f.expand([x, y]), [x, y], basis=basis)
        assert g.basis == basis and g.evaluate(values[:2]) == f.evaluate(values[:2])
        assert not basis.multiplicative or all(part <= 2 for index in g.terms for part in index)


def test_functions():
    f = t * s[2] + s[1] / t
    assert (f.degree(), s(0).degree(), f.subs(t, 2), f.subs({t: x})) == (
        2,
        0,
        2 * s[2] + s[1] / 2,
        x * s[2] + s[1] / x,
    )
    assert f.subs(zip([t], [1])) == s[2] + s[1] and s[2](s[2]) == s[4] + s[2, 2]
    assert p[2].plethysm(t * a * p[1], variables=[t]) == t**2 * a * p[2]
    assert h[3].plethysm((1 + t) * p[1], variables=[t]).evaluate([2, 3]) == h[3].evaluate(
        [2, 3, 2 * t, 3 * t]
    )
    assert str((2 * m[2, 1] + 1).as_expr()) == "2*m[2, 1] + 1" and str(p(h[2]).as_expr()) == "p1**2/2 + p2/2"
    assert Partition([3, 2]) / Partition([1]) == Partition([3, 2]) / [1] == SkewShape([3, 2], [1])


def test_tables(tmp_path):
    table, fractions = character_table(3), transition_table(h, p, 2)
    assert np.array(table).tolist() == sympy.Matrix(table).tolist() == [[1, 1, 1], [2, 0, -1], [1, -1, 1]]
    assert np.array(table).dtype == np.int64 and np.array(fractions, dtype=float).tolist() == [
        [0.5, 0.5],
        [0, 1],
    ]
    assert sympy.Matrix(fractions)[0, 0] == sympy.S.Half and table.to_pandas().loc["[2, 1]", "[3]"] == -1
    table.to_csv(tmp_path / "table.csv")
    stored = pd.read_csv(tmp_path / "table.csv", index_col=0)
    assert stored.to_dict() == table.to_pandas().to_dict()
    odd = Table("=s", "m", [[1]], [[1], [2]], [[-(10**30), "=1+1"]])
    assert list(csv.reader(io.StringIO(odd.to_csv()))) == [
        ["'=s \\ m", "[1]", "[2]"],
        ["[1]", str(-(10**30)), "'=1+1"],
    ]
    assert np.array(odd)[0, 0] == -(10**30)


def test_a_table_is_a_sympy_matrix_where_there_is_no_numpy(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    assert sympy.Matrix(character_table(2)).tolist() == [[1, 1], [1, -1]]

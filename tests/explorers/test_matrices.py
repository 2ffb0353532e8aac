"""What the explorers of immanants and of Padé approximants assert."""

import random
import re
from fractions import Fraction
from itertools import accumulate, combinations
from math import prod

import lrcalc
import pytest
import sympy
from symfn import partitions

from explorers import independent as true
from explorers.readers import entries, parts, states, terms, value
from symlib import explorers


def seeded(*orders):
    rng = random.Random(1934)
    return [[tuple(rng.randint(-4, 6) for _ in range(n)) for _ in range(n)] for n in orders * 4]


def minor(matrix, indices):
    return [[matrix[i][j] for j in indices] for i in indices]


def minor_sum(matrix, indices, shapes):
    """The sum over the ways to share out the indices among the shapes, of the products of immanants."""
    if not shapes:
        return 1
    return sum(
        true.immanant(minor(matrix, some), shapes[0])
        * minor_sum(matrix, [i for i in indices if i not in some], shapes[1:])
        for some in combinations(indices, sum(shapes[0]))
    )


def side(table, matrix):
    """The coefficients and the total in a table of the terms of an identity, whose lines are checked."""
    found = {}
    for name, *line in table[1:-1]:
        shapes = tuple(map(parts, re.findall(r"\[.*?\]", name)))
        amount, found[shapes], gives = entries(line)
        assert amount == minor_sum(matrix, range(sum(map(sum, shapes))), shapes)
        assert gives == amount * found[shapes]
    return found, value(table[-1][-1])


def test_all_immanants():
    for at, page in states(explorers.all_immanants, 10, matrix=seeded(1, 2, 3, 4, 5)):
        (_, _, *kinds), (_, _, *sums), *lines = page.tables[0]
        kinds, n = list(map(parts, kinds)), len(at.matrix)
        assert dict(zip(kinds, entries(sums))) == true.class_sums(at.matrix)
        assert {parts(name): entries(line) for name, *line in lines} == {
            a: [true.immanant(at.matrix, a), *(true.character(a, b) for b in kinds)] for a in partitions(n)
        }
        assert parts(*page.says(r"(\S+) \(det\)")) == (1,) * n
        assert n == 1 or page.numbers(r"# \(per\)") == [n]


def test_hessenberg_immanants():
    def entry(kind, i, j):
        if j > i:
            return 0 if j > i + 1 else j if kind == "z" else 1
        return true.generic("p" if kind == "z" else "e", (i - j + 1,)) * (
            i + 1 if (kind, j) == ("ii", 0) else 1
        )

    for at, page in states(explorers.hessenberg_immanants, 18):
        n, lines = sum(at.shape), page.tables[0][1:]
        matrix = [[entry(at.matrix, i, j) for j in range(n)] for i in range(n)]
        assert value(page.formulas[0][1], **true.RING) == true.immanant(matrix, at.shape)
        assert sorted(parts(runs) for runs, _, _ in lines) == sorted(true.compositions(n))
        for runs, product, character in lines:
            last = {end - 1: end - size for size, end in zip(parts(runs), accumulate(parts(runs)))}
            assert value(product, **true.RING) == prod(matrix[i][last.get(i, i + 1)] for i in range(n))
            assert value(character) == true.character(at.shape, parts(runs))


def test_complementary_minors():
    def fits(at):
        return sum(at.left + at.right) <= len(at.matrix)

    for at, page in states(explorers.complementary_minors, most=3, matrix=seeded(4, 5), where=fits):
        n, expected = sum(at.left + at.right), lrcalc.mult(list(at.left), list(at.right))
        total = minor_sum(at.matrix, range(n), [at.left, at.right])
        assert terms(page.formulas[0][1], "B") == expected
        assert side(page.tables[1], at.matrix) == ({(shape,): c for shape, c in expected.items()}, total)
        for name, *line in page.tables[0][1:-1]:
            minors = (minor(at.matrix, [i - 1 for i in parts(half)]) for half in name.split("|"))
            a, b = map(true.immanant, minors, (at.left, at.right))
            assert entries(line) == [a, b, a * b]
        assert value(page.tables[0][-1][-1]) == total
        assert (f"top left {n} × {n} corner" in page.text) == (n < len(at.matrix))


def test_immanant_in_minors():
    for at, page in states(explorers.immanant_in_minors, matrix=seeded(5)):
        expected = true.converted("s", at.shape, at.basis)
        total = true.immanant(minor(at.matrix, range(sum(at.shape))), at.shape)
        assert terms(page.formulas[0][1], at.basis) == expected
        shapes = {
            tuple((1,) * k if at.basis == "e" else (k,) for k in index): c for index, c in expected.items()
        }
        assert side(page.tables[0], at.matrix) == (shapes, total)
        assert page.numbers("the immanant is #") == [total]


@pytest.mark.parametrize("degrees", [range(6), [1]], ids=["any", "with a pole of exp at 2"])
def test_pade_approximants(degrees):
    t = sympy.Symbol("t")
    functions = {"exp": sympy.exp(t), "log": sympy.log(1 + t) / t, "root": sympy.sqrt(1 + t)}
    series = {name: f.series(t, 0, 11).removeO() for name, f in functions.items()}
    for at, page in states(explorers.pade_approximants, 12, numerator=degrees, denominator=degrees):
        above, below = (sympy.Poly(value(side, t=t), t) for _, side in page.formulas)
        beyond = sympy.Poly(t ** (at.numerator + at.denominator + 1), t)
        partial = sympy.Poly(series[at.series], t).rem(beyond)
        assert above.degree() <= at.numerator and below.degree() <= at.denominator and below(0) == 1
        assert (partial * below - above).rem(beyond).is_zero
        for place, function, quotient, total in page.tables[0][1:]:
            x = Fraction(place)
            assert float(function) == pytest.approx(float(functions[at.series].subs(t, x)), 1e-5)
            assert float(total) == pytest.approx(float(partial(x)), 1e-5)
            if below(x):
                assert float(quotient) == pytest.approx(float(above(x) / below(x)), 1e-5)
            else:
                assert quotient == "pole"

"""Littlewood and Richardson (1934), sections 5 to 9: the worked examples, and the gaps in the argument."""

from fractions import Fraction
from itertools import combinations, permutations, product
from math import comb, factorial

import pytest

from support import up_to
from symlib import aug, character, e, m, p, partitions, s, standard_tableaux
from symlib import count_standard_tableaux as f
from symlib.base.determinants import determinant
from symlib.schur import (
    alternant_terms,
    jacobi_trudi,
    kostka_by_elimination,
    lr_tableaux,
    monomial_by_alternant,
    young_symmetrizer,
)
from transcriptions import blocks, label

TABLEAUX, SUM = blocks("littlewood_richardson_product")


def test_the_six_lines_of_section_5():
    printed = [
        ((4, 3, 5, 2, 1), (1, 1, 1, 1, 1), 1),
        ((5, 3, 2, 4, 1), (1, 1, 1, 1, 1), 1),
        ((5, 4, 2, 1, 3), (1, 1, 1, 1, 1), 1),
        ((4, 6, 3, 2, 0), (2, 1, 1, 1), -1),
        ((7, 4, 3, 1, 0), (3, 1, 1), 1),
        ((5, 6, 3, 1, 0), (2, 2, 1), -1),
    ]
    assert sorted(term[1:] for term in alternant_terms([3, 1, 1])) == sorted(printed)
    assert monomial_by_alternant([3, 1, 1]) == s[3, 1, 1] - s[2, 1, 1, 1] + 3 * s[(1,) * 5] - s[2, 2, 1]


@pytest.mark.parametrize("index", [(2, 1), (3, 2, 1), (2, 2, 1), (3, 1, 1), (4, 2, 1, 1)])
def test_hankels_sum_of_determinants_gives_the_augmented_monomial(index):
    n = len(index)
    matrices = (
        [[p[sum(a[j : i + 1])] if j <= i else j * (j == i + 1) for j in range(n)] for i in range(n)]
        for a in permutations(index)
    )
    assert sum(map(determinant, matrices)) == factorial(n) * aug[index]


def test_section_7s_table_comes_from_its_characters():
    [((_, *top), *rows, _)] = blocks("littlewood_richardson_kostka")
    lower, upper = kostka_by_elimination(5), kostka_by_elimination(5, m)[::-1]
    assert [step.label for step in lower] == list(map(label, top))
    for i, (shape, *values, _) in enumerate(rows):
        computed = [(lower if j <= i else upper)[j].result.coefficient(label(shape)) for j in range(7)]
        assert computed == list(map(int, values))
    assert (lower[1].multiples, lower[1].pivot) == ((((1,) * 5, -1),), 2)  # add two columns, and halve


def by_tableaux(left, right):
    return sum(s[tableau.shape.outer] for tableau in lr_tableaux(left, right))


def test_the_two_small_products_of_section_8():
    assert by_tableaux([3], [3]) == s[6] + s[5, 1] + s[4, 2] + s[3, 3]
    once = s[2, 2, 1, 1] + s[3, 1, 1, 1] + s[2, 2, 2] + s[4, 2] + s[4, 1, 1] + s[3, 3]
    assert by_tableaux([2, 1], [2, 1]) == once + 2 * s[3, 2, 1]


def test_the_34_printed_tableaux_are_right():
    def lettered(tableau):
        symbols = {1: iter("αβ"), 2: iter("γδ"), 3: iter("ε")}
        rows = zip(tableau.shape.rows(), tableau)
        return ["0" * span.start + "".join(next(symbols[k]) for k in row) for span, row in rows]

    assert len(TABLEAUX) == 34
    assert sorted(map(lettered, lr_tableaux([4, 3, 1], [2, 2, 1]))) == sorted(TABLEAUX)


def test_the_sum_in_our_copy_lacks_three_terms_and_fails_the_check():
    printed, true = sum(int(c) * s[label(shape)] for c, shape in SUM), by_tableaux([4, 3, 1], [2, 2, 1])
    assert true - printed == s[5, 4, 2, 1, 1] + s[5, 3, 2, 2, 1] + s[5, 4, 1, 1, 1, 1]
    assert sum(printed.terms.values()) == 31
    assert [sum(c * f(shape) for shape, c in x.terms.items()) for x in (printed, true)] == [398541, 450450]
    assert comb(13, 5) * f([4, 3, 1]) * f([2, 2, 1]) == 450450


def test_the_corollary_of_theorem_1():
    for left, right in product(up_to(4), repeat=2):
        assert all(c * f(left) * f(right) <= f(outer) for outer, c in (s[left] * s[right]).terms.items())


def passes_theorem_2(left, right, outer):
    symbols = [(which, i, j) for which, shape in enumerate((left, right)) for i, j in shape.cells()]
    return any(
        not any(
            a[0] == b[0] and ((a[1] == b[1] and x[1] == y[1]) or (a[2] == b[2] and x[0] == y[0]))
            for (a, x), (b, y) in combinations(zip(symbols, boxes), 2)
        )
        for boxes in permutations(outer.cells())
    )


def test_theorem_2_is_necessary_and_first_fails_to_be_sufficient_at_weight_4():
    spurious = []
    for left, right in product(up_to(4)[1:], repeat=2):
        if (n := left.weight + right.weight) <= 5:
            passed = {outer for outer in partitions(n) if passes_theorem_2(left, right, outer)}
            occurring = set((s[left] * s[right]).terms)
            assert occurring <= passed
            spurious += [(left, right, outer) for outer in passed - occurring if n <= 4]
    assert sorted(spurious) == [((1, 1), (2,), (2, 2)), ((2,), (1, 1), (2, 2))]


def test_a_shared_pair_kills_the_product_in_one_order_only():
    a, b = young_symmetrizer([[1, 2], [3]]), young_symmetrizer([[2, 3], [1]])
    assert b * a == 0 != a * b


@pytest.mark.parametrize("n", range(6))
def test_standard_symmetrizers_are_orthogonal_and_add_up_to_1_only_below_degree_5(n):
    ys = {t: young_symmetrizer(t) for shape in partitions(n) for t in standard_tableaux(shape)}
    surviving = {(a.rows, b.rows) for a, b in permutations(ys, 2) if ys[a] * ys[b]}
    exceptions = {
        (((1, 2, 3), (4, 5)), ((1, 3, 5), (2, 4))),
        (((1, 2), (3, 4), (5,)), ((1, 4), (2, 5), (3,))),
    }
    assert surviving == (exceptions if n == 5 else set())
    total = sum(y * f(t.shape) / factorial(n) for t, y in ys.items())
    assert len((total - 1).terms) == (60 if n == 5 else 0)


def test_the_example_of_section_9():
    shapes = ["3^2.1", "3.2^2", "2^3.1", "3.2.1^2", "2^2.1^3", "3.1^4", "2.1^5", "1^7"]
    terms = dict(zip(map(label, shapes), [1, -1, 2, -1, -1, 2, -2, 3]))
    assert monomial_by_alternant([3, 3, 1]).terms == terms
    sums = {mu: sum(c * character(shape, mu) for shape, c in terms.items()) for mu in partitions(7)}
    assert {mu: x for mu, x in sums.items() if x} == {(6, 1): -3, (7,): 7, (3, 3, 1): 9, (4, 3): -12}
    assert m[3, 3, 1] == p[7] - p[4, 3] + Fraction(1, 2) * (p[3, 3, 1] - p[6, 1])

    printed = e[3, 2, 2] - 2 * e[3, 3, 1] - e[4, 2, 1] + 5 * e[4, 3] - 7 * e[5, 2] - 4 * e[6, 1] + 7 * e[7]
    # The remaining term reads 5 a_4 a_1^2 in our copy, which has the wrong weight.
    assert sum(c * jacobi_trudi(shape, e) for shape, c in terms.items()) - printed == 4 * e[5, 1, 1]

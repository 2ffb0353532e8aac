"""symlib.schur against definitions, laws and lrcalc."""

import json
import pickle
from collections import Counter
from fractions import Fraction
from itertools import islice, permutations, product
from math import factorial, prod
from xml.etree import ElementTree

import lrcalc
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from support import text_of, up_to
from symlib import (
    SkewShape,
    Tableau,
    WorkLimitError,
    count_standard_tableaux,
    e,
    explorers,
    h,
    m,
    p,
    partitions,
    s,
    schur,
    semistandard_tableaux,
    standard_tableaux,
)
from symlib.base.determinants import determinant
from symlib.drawing import equation, word_diagram
from symlib.matrices import immanant, power_sum_matrix
from symlib.schur import PermutationSum, lower_peak, lr_tableaux, raise_peak, ribbon, young_symmetrizer
from symlib.schur.determinants import east_steps, exchange_tails, first_meeting, path_families

SKEW = [SkewShape(outer, inner) for outer in up_to(6) for inner in up_to(3) if outer.contains(inner)]
compositions = st.lists(st.integers(1, 3), min_size=1, max_size=3)
sums = st.dictionaries(
    st.integers(0, 4).flatmap(lambda n: st.permutations(range(1, n + 1))).map(tuple),
    st.fractions(-2, 2, max_denominator=3),
    max_size=3,
).map(PermutationSum)


def test_the_forms_agree_through_degree_8():
    xs = [2, -1, Fraction(1, 3), 0]
    for shape in up_to(8):
        assert schur.jacobi_trudi(shape) == schur.jacobi_trudi(shape, e) == s[shape]
        assert schur.schur_by_tableaux(shape) == s[shape]
        assert schur.monomial_by_alternant(shape) == m[shape]
        assert all(schur.bialternant(shape, xs[:n]) == s[shape].evaluate(xs[:n]) for n in range(5))


def test_the_immanant_is_the_sum_over_tableaux():
    for shape in up_to(6):
        n = shape.weight
        assert immanant(power_sum_matrix(n), shape) == factorial(n) * schur.schur_by_tableaux(shape)


def test_skew_determinants_count_skew_tableaux():
    for shape in SKEW:
        by_tableaux = schur.schur_by_tableaux(shape)
        assert schur.jacobi_trudi(shape) == schur.jacobi_trudi(shape, e) == by_tableaux
        if len(shape.outer) < 4:
            assert determinant(schur.jacobi_trudi_matrix(shape)) == by_tableaux


def test_a_bialternant_of_symbols_is_the_polynomial():
    x, y, z = sympy.symbols("x y z")
    for shape in up_to(4):
        assert schur.bialternant(shape, [x, y, z]) == s[shape].expand([x, y, z])
    assert schur.bialternant([2], [x]) == x**2
    assert schur.bialternant([2], [x, Fraction(1, 2)]) == x**2 + x / 2 + sympy.Rational(1, 4)


@given(st.lists(st.integers(-2, 4), max_size=3))
def test_straightening_keeps_the_determinant(index):
    subscripts = [[part - i + j for j in range(len(index))] for i, part in enumerate(index)]
    assert schur.straighten(index) == determinant(
        [[h[k] if k >= 0 else 0 for k in row] for row in subscripts]
    )


def test_fewer_variables_lose_only_the_long_shapes():
    for index, n in product(up_to(5), range(7)):
        found = sum(term.sign * s[term.shape] for term in schur.alternant_terms(index, n))
        assert found == sum(c * s[shape] for shape, c in s(m[index]).terms.items() if len(shape) <= n)


@pytest.mark.parametrize("basis", [h, m])
def test_elimination_and_its_recorded_steps(basis):
    for step in (step for n in range(9) for step in schur.kostka_by_elimination(n, basis)):
        assert step.result == basis[step.label]
        assert step.pivot == (prod(step.label) if basis == h else step.label.z() // prod(step.label))
        assert (
            step.pivot * step.result + sum(c * basis[index] for index, c in step.multiples) == p[step.label]
        )


def test_paths_that_meet_cancel_and_the_rest_are_tableaux():
    for shape in up_to(4)[1:]:
        signs = {family: sign for sign, family in path_families(shape, 3)}
        apart = []
        for family, sign in signs.items():
            if point := first_meeting(family):
                partner = exchange_tails(family, point)
                assert (signs[partner], first_meeting(partner)) == (-sign, point)
            else:
                apart.append((sign, Tableau(map(east_steps, family))))
        assert Counter(apart) == Counter((1, tableau) for tableau in semistandard_tableaux(shape, 3))


def test_the_tableaux_are_counted_by_lrcalc():
    for left, right in product(up_to(5), repeat=2):
        found = list(lr_tableaux(left, right))
        shapes = Counter(getattr(tableau.shape, "outer", tableau.shape) for tableau in found)
        assert shapes == lrcalc.mult(list(left), list(right)) and len(set(found)) == len(found)


def test_rows_lattice_words_and_cancellation_leave_the_same_tableaux():
    for left, right in product(up_to(3), up_to(4)):
        for outer in partitions(left.weight + right.weight):
            signs = {tableau: sign for sign, tableau in schur.signed_tableaux(left, right, outer=outer)}
            survivors = set()
            for tableau, sign in signs.items():
                partner = schur.cancelling_partner(tableau)
                if partner is None:
                    assert sign == 1 and schur.is_lattice_word(tableau) and tableau.content() == right
                    survivors.add(tableau)
                else:
                    assert (signs[partner], schur.cancelling_partner(partner)) == (-sign, tableau)
            assert survivors == set(lr_tableaux(left, right, outer=outer))


def test_lattice_words_by_brute_force():
    for content in up_to(6):
        words = set(permutations(k for k, times in enumerate(content, 1) for _ in range(times)))
        lattice = [
            w for w in sorted(words) if all(w[:t].count(k) >= w[:t].count(k + 1) for t in range(7) for k in w)
        ]
        assert (
            list(schur.lattice_words(content))
            == lattice
            == list(filter(schur.is_lattice_word, sorted(words)))
        )
        assert len(lattice) == count_standard_tableaux(content)


@pytest.mark.parametrize(("q", "r"), [(1, 1), (3, 2), (4, 4), (5, 3)])
def test_the_two_row_bijection(q, r):
    words = list(product((1, 2), repeat=q + r))
    faulty = [word for word in words if word.count(2) == r and not schur.is_lattice_word(word)]
    assert sorted(map(lower_peak, faulty)) == [word for word in words if word.count(2) == r - 1]
    assert [raise_peak(lower_peak(word)) for word in faulty] == faulty


@given(compositions, compositions)
def test_macmahons_laws(a, b):
    assert s[ribbon(a)] * s[ribbon(b)] == s[ribbon(a + b)] + s[ribbon([*a[:-1], a[-1] + b[0], *b[1:]])]
    assert s[ribbon(a)].omega() == s[ribbon(schur.zigzag_conjugate(a))]
    assert s[ribbon(a)] == s[ribbon(a[::-1])]
    assert schur.zigzag_conjugate(schur.zigzag_conjugate(a)) == tuple(a)


def test_the_empty_cases():
    assert s[ribbon([])] == 1 == young_symmetrizer([]) and schur.zigzag_conjugate([]) == ()
    assert list(lr_tableaux([], [])) == [Tableau([])]


@given(sums, sums, sums)
def test_the_group_algebra_is_an_algebra(x, y, z):
    assert (x * y) * z == x * (y * z)
    assert x * (y - z) == x * y - x * z
    assert (x * y).cycle_index(4) == (y * x).cycle_index(4)
    assert 2 - x / 2 == -(x - 4) * Fraction(1, 2)
    for twin in eval(repr(x)), pickle.loads(pickle.dumps(x)):
        assert (twin, hash(twin)) == (x, hash(x))


def test_the_right_hand_factor_acts_first():
    product = PermutationSum({(2, 1): 1}) * PermutationSum({(1, 3, 2): 1})
    assert product.terms == {(2, 3, 1): 1}
    assert sympy.latex(1 - product) == r"1 - (1\,2\,3)"
    assert ElementTree.fromstring(product._repr_html_()).tag == "div"
    assert hash(product - product + 3) == hash(3)


def test_a_symmetrizer_is_a_multiple_of_a_unit_and_gives_its_schur_function():
    for shape in up_to(5):
        hooks = factorial(shape.weight) // count_standard_tableaux(shape)
        for y in map(young_symmetrizer, islice(standard_tableaux(shape), 2)):
            assert y * y == hooks * y
            assert y.cycle_index(shape.weight) == hooks * s[shape]


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: schur.bialternant([2], [1, 1]), ValueError, "1 is repeated"),
        (lambda: schur.bialternant([2], [0.5, 1]), TypeError, "0.5 is not an int"),
        (lambda: schur.straighten([1.5]), TypeError, "1.5"),
        (lambda: schur.jacobi_trudi([2], p), ValueError, "choose h or e"),
        (lambda: schur.kostka_by_elimination(2, e), ValueError, "choose h or m"),
        (lambda: lr_tableaux([1, 2], [1]), ValueError, "out of order"),
        (lambda: lower_peak([1, 2]), ValueError, "no peak.* where the 2s are ahead"),
        (lambda: raise_peak([1, 2]), ValueError, "ends at its peak"),
        (lambda: schur.is_lattice_word([0, 1]), ValueError, "start at 1"),
        (lambda: schur.reading_word([[1]]), TypeError, "not a tableau"),
        (lambda: schur.cancelling_partner(Tableau([[2, 1]])), ValueError, "not semistandard"),
        (lambda: schur.cancelling_partner(Tableau([[2]])), ValueError, "has no partner"),
        (lambda: word_diagram("12"), TypeError, "A word"),
        (lambda: word_diagram([1, 2], mark=2), ValueError, "no place 2"),
        (lambda: ribbon([2, 0]), ValueError, "holds a 0"),
        (lambda: young_symmetrizer([[1, 1]]), ValueError, "repeats"),
        (lambda: PermutationSum({(0, 1): 1}), ValueError, "not a permutation"),
        (lambda: young_symmetrizer([[1, 3]]).cycle_index(2), ValueError, "use 3 or more"),
        (lambda: young_symmetrizer([range(1, 13)]), WorkLimitError, "symmetrizer"),
        (lambda: schur.jacobi_trudi([30] * 30), WorkLimitError, "determinant"),
        (lambda: schur.bialternant([10**9], [2, 3]), WorkLimitError, "alternants"),
        (lambda: schur.schur_by_tableaux([9, 8, 7]), WorkLimitError, "tableaux"),
        (lambda: schur.kostka_by_elimination(30), WorkLimitError, "Elimination"),
        (lambda: schur.alternant_terms([10**6]), WorkLimitError, "staircase"),
        (lambda: next(lr_tableaux(range(40, 0, -1), [20])), WorkLimitError, "search"),
    ],
)
def test_bad_input_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_an_equation_can_break_between_permutations():
    y = young_symmetrizer([[1, 2], [3]])
    assert equation("y", y).html == equation("y", ["1", r"+ (1\,2)", r"- (1\,3)", r"- (1\,3\,2)"]).html


def test_easy_large_cases_work():
    assert len(list(lr_tableaux([1] * 1100, [1] * 5, outer=[2] * 5 + [1] * 1095))) == 1
    assert schur.jacobi_trudi([10**6, 5]) - h[10**6, 5] == -h[10**6 + 1, 4]
    assert schur.bialternant([1000], [1, 2]) == 2**1001 - 1
    assert schur.monomial_by_alternant([1] * 200) == s[(1,) * 200]


def test_every_walk_through_the_row_by_row_explorer_ends_in_a_tableau_of_the_product():
    pending, finished = [{"rows": "0", "choice": "0"}], 0
    while pending:
        html = explorers.row_by_row.respond({"left": "2,1", "right": "2,2,1", **pending.pop()})["html"]
        finished += "Finished" in text_of(html)
        buttons = ElementTree.fromstring(f"<div>{html}</div>").iter("button")
        pending += [json.loads(b.get("data-set")) for b in buttons if "ending" in b[-1].text]
    assert finished == sum(lrcalc.mult([2, 1], [2, 2, 1]).values())

"""symlib beside symfn and lrcalc, which share no code with it."""

import random
from collections import Counter
from fractions import Fraction
from itertools import product
from math import factorial, prod

import lrcalc
import pytest
import symfn

from support import BASES, up_to
from symlib import SkewShape, aug, character_table, kostka, kostka_table, lr_coefficient, partitions, s


def repeats(index):
    return prod(map(factorial, Counter(index).values()))


def theirs(basis, index):
    """symfn has no augmented monomials, so scale its monomials."""
    return (
        symfn.m(list(index)) * repeats(index) if basis == aug else getattr(symfn, basis.letter)(list(index))
    )


def terms_in(basis, f):
    if basis == aug:
        return {index: Fraction(c, repeats(index)) for index, c in f.to("m").terms.items()}
    return dict(f.to(basis.letter).terms)


@pytest.mark.parametrize(("source", "target"), list(product(BASES, BASES)), ids=repr)
def test_every_conversion_through_weight_8(source, target):
    for index in up_to(8):
        assert target(source[index]).terms == terms_in(target, theirs(source, index))


@pytest.mark.parametrize("basis", BASES, ids=repr)
def test_seeded_products(basis):
    rng = random.Random(1934)
    for _ in range(40):
        other, a, b = rng.choice(BASES), rng.choice(up_to(6)), rng.choice(up_to(6))
        expected = theirs(basis, a).to("s") * theirs(other, b).to("s")
        assert (basis[a] * other[b]).terms == terms_in(basis, expected)


def test_seeded_schur_products_and_coefficients():
    rng = random.Random(1938)
    for _ in range(80):
        a, b = rng.choice(up_to(10)), rng.choice(up_to(10))
        expected = lrcalc.mult(list(a), list(b))
        assert (s[a] * s[b]).terms == expected
        for outer in [*rng.choices(sorted(expected), k=3), *rng.choices(list(partitions(sum(a + b))), k=3)]:
            assert lr_coefficient(outer, a, b) == expected.get(outer, 0)


def test_every_skew_schur_function_through_weight_8():
    for outer, inner in product(up_to(8), up_to(8)):
        if outer.contains(inner):
            assert s[SkewShape(outer, inner)].terms == lrcalc.skew(list(outer), list(inner))
        else:
            assert s[outer].skew(s[inner]) == 0


def test_plethysm_and_kronecker_products():
    for a, b in product(up_to(4), up_to(3)):
        assert s[a].plethysm(s[b]).terms == terms_in(s, theirs(s, a).plethysm(theirs(s, b)))
    for a, b in product(partitions(6), repeat=2):
        assert s[a].kronecker(s[b]).terms == terms_in(s, theirs(s, a).internal_product(theirs(s, b)))


@pytest.mark.parametrize("n", [0, 1, 9, 11])
def test_tables(n):
    characters, numbers = character_table(n), kostka_table(n)
    for a, b in product(partitions(n), repeat=2):
        assert characters[a, b] == symfn.character_value(list(a), list(b))
        assert numbers[a, b] == kostka(a, b) == symfn.kostka_number(list(a), list(b))

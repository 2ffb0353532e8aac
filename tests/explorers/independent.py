"""Values that owe nothing to symlib: from symfn and SymPy, or by brute force from a definition."""

import random
from collections import Counter
from fractions import Fraction
from functools import cache, partial
from itertools import accumulate, combinations, pairwise, permutations
from math import factorial, prod

import symfn
from symfn import partitions
from sympy.utilities.iterables import multiset_partitions

from explorers.readers import LETTERS


def descending(numbers):
    return tuple(sorted(numbers, reverse=True))


def up_to(weight):
    return [shape for n in range(1, weight + 1) for shape in partitions(n)]


def compositions(n):
    cuts = (inner for k in range(n) for inner in combinations(range(1, n), k))
    return [tuple(b - a for a, b in pairwise((0, *inner, n))) for inner in cuts] or [()]


def set_partitions(items):
    """Equal items are told apart."""
    ways = multiset_partitions(list(range(len(items)))) if items else [[]]
    return [[[items[i] for i in block] for block in way] for way in ways]


def mobius(blocks):
    """The Möbius function from a set partition with this many blocks up to the one with a single block."""
    return (-1) ** (blocks - 1) * factorial(blocks - 1)


def repeats(index):
    return prod(map(factorial, Counter(index).values()))


def z(cycles):
    return prod(cycles) * repeats(cycles)


def class_size(cycles):
    return factorial(sum(cycles)) // z(cycles)


def conjugate(shape):
    return tuple(sum(part > j for part in shape) for j in range(max(shape, default=0)))


def dominates(a, b):
    return all(x >= y for x, y in zip(accumulate(a), accumulate(b)))


def boxes(outer, inner=()):
    return [(i, j) for i, part in enumerate(outer) for j in range(sum(inner[i : i + 1]), part)]


def element(basis, index):
    """symfn has no augmented monomials, so scale its monomials."""
    if basis == "aug":
        return symfn.m(list(index)) * repeats(index)
    return getattr(symfn, LETTERS[basis])(list(index))


def terms_in(basis, f):
    if basis == "aug":
        return {index: Fraction(c, repeats(index)) for index, c in f.to("m").terms.items()}
    return dict(f.to(LETTERS[basis]).terms)


def converted(source, index, target):
    return terms_in(target, element(source, index))


def transition_table(source, target, n):
    return {(a, b): converted(source, a, target).get(b, 0) for a in partitions(n) for b in partitions(n)}


def character(shape, cycles):
    return symfn.character_value(list(shape), list(descending(cycles)))


def character_table(n):
    return {(a, b): character(a, b) for a in partitions(n) for b in partitions(n)}


def degree(shape):
    return character(shape, [1] * sum(shape))


def from_power_sums(f, power_sum):
    return sum(c * prod(map(power_sum, index)) for index, c in terms_in("p", f).items())


def evaluated(f, xs):
    return from_power_sums(f, lambda k: sum(x**k for x in xs))


@cache
def arbitrary(name, index):
    """A large number for an unknown. Two polynomials that agree at such numbers may be taken to be equal."""
    return Fraction(random.Random(f"{name}{index}").randrange(10**6, 10**7))


def unknowns(*names):
    return {name: partial(arbitrary, name) for name in names}


def generic(basis, index):
    """The value of a basis element when the power sums are arbitrary."""
    return from_power_sums(element(basis, index), lambda k: arbitrary("p", k))


RING = {letter: partial(generic, basis) for basis, letter in LETTERS.items()}


def tableaux(outer, *, inner=(), top=None, content=None):
    """The semistandard tableaux with entries up to `top`, or of a given content, as sorted tuples of rows."""
    most = content or [sum(outer)] * top
    found = [{}]
    for i, j in boxes(outer, inner):
        found = [
            t | {(i, j): x}
            for t in found
            for x in range(max(t.get((i, j - 1), 1), t.get((i - 1, j), 0) + 1), len(most) + 1)
            if list(t.values()).count(x) < most[x - 1]
        ]
    return sorted(
        tuple(tuple(x for (r, _), x in t.items() if r == i) for i in range(len(outer))) for t in found
    )


def standard_tableaux(shape):
    return tableaux(shape, content=[1] * sum(shape)) if shape else [()]


def cycle_type(images):
    orbits = [{i} for i in range(len(images))]
    for _ in images:
        orbits = [orbit | {images[i] for i in orbit} for orbit in orbits]
    return descending(map(len, set(map(frozenset, orbits))))


def sign(images):
    return (-1) ** sum(a > b for a, b in combinations(images, 2))


def class_sums(matrix):
    sums = Counter()
    for images in permutations(range(len(matrix))):
        sums[cycle_type(images)] += prod(row[j] for row, j in zip(matrix, images))
    return sums


def immanant(matrix, shape):
    return sum(character(shape, cycles) * total for cycles, total in class_sums(matrix).items())


def determinant(matrix):
    return immanant(matrix, [1] * len(matrix))

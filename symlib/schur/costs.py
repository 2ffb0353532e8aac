"""What the plain methods for Schur functions cost. `base.costs` explains the unit."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Sized
from itertools import pairwise

from ..base.arguments import Parts
from ..base.costs import choice_bound, determinant, long_product, product_bound
from ..shapes.bounds import all_partitions, partition_bound
from ..shapes.partitions import SkewShape


def alternant(order: int, degree: int, bits: int, *, whole: bool) -> int:
    """A determinant of powers. Fractions are 40 times dearer than integers, since each sum needs a gcd."""
    length = degree * bits
    return determinant(order) * (1 + length // 1280) * (1 if whole else 40) + 2 * order**3 * long_product(
        length
    )


def symbolic_alternant(order: int, degree: int, symbols: int) -> int:
    """Each entry may hold every monomial of the degree. Dividing by the Vandermonde product is term against term."""
    terms = choice_bound(degree, symbols if symbols == order else symbols + 1)
    return terms * (determinant(order) + terms // 5)


def staircase(steps: int) -> int:
    """One line of the calculation makes a choice for each step."""
    return 4 * steps * steps


def staircase_choice(steps: int) -> int:
    """A choice builds a set and two Counters. It is priced to stop within a second."""
    return 4 * steps + 200


def function_matrix(order: int) -> int:
    """Each entry is a symmetric function."""
    return 100 * order**2


def determinant_terms(allowed: Sequence[Sized]) -> int:
    """Row i chooses among its allowed columns less the i that are taken. A term costs 10 steps a row."""
    return 10 * len(allowed) * product_bound(len(columns) - i for i, columns in enumerate(allowed))


def listing_tableaux(shape: SkewShape, standard: int) -> int:
    """No content has more tableaux than the standard one. Each is built and checked at 10 steps a box."""
    contents = partition_bound(shape.weight, shape.weight, max(shape.outer, default=0))
    return 10 * contents * standard * (shape.weight + len(shape.outer)) * (1 + len(shape.inner))


def elimination(n: int) -> int:
    """Each column is cleared by half of the others."""
    return all_partitions(n) ** 3 // 2


def reflecting(boxes: int) -> int:
    """Each box may become a row, which is checked."""
    return 5 * boxes


def one_tableau(left: Parts, right: Parts) -> int:
    """10 steps to check each box; and each strip is built a row at a time, copying the rows before."""
    return 10 * sum(right) + len(right) * len(left + right) ** 2 // 100


def strips(shape: Parts, size: int, ceilings: Parts | None) -> int:
    """Listing the strips, each a share of the boxes among the rows with room. Priced to stop within a second."""
    gaps = (size, *(a - b for a, b in pairwise((*shape, 0))))
    places = [boxes for boxes in map(min, gaps, ceilings or gaps) if boxes]
    count = min(product_bound(boxes + 1 for boxes in sorted(places)[:-1]), choice_bound(size, len(places)))
    return (40 + 5 * len(shape)) * count


def moving_peak(moves: int, letters: int) -> int:
    """Each move reads the word and checks a new tableau."""
    return 10 * moves * letters


def spelling(letters: int) -> int:
    """The choice of each letter counts those before it."""
    return letters**2


def composing(pairs: int, degree: int) -> int:
    """Composing and collecting one pair of permutations costs 10 steps, and one for each image."""
    return pairs * (degree + 10)


def cycle_types(count: int, degree: int) -> int:
    """Each image is checked, and then followed."""
    return 5 * degree * count


def symmetrizer(lines: Iterable[Sized], degree: int) -> int:
    """A term for each way to order every row and column. All are kept, so each is priced ten times over."""
    return 10 * composing(product_bound(k for line in lines for k in range(2, len(line) + 1)), degree)

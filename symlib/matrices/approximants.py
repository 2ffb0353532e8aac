"""Padé approximants, whose coefficients are Schur functions of nearly rectangular shapes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

from ..base.arguments import natural, polynomial_coefficients
from ..base.limits import require
from ..base.scalars import Coefficient, exact, exact_value, is_symbolic, ratio, rounded_like, scalars
from . import costs
from .character_sums import immanant


def pade(
    coefficients: Iterable[Any], numerator_degree: int, denominator_degree: int
) -> tuple[tuple[Coefficient, ...], tuple[Coefficient, ...]]:
    """The numerator and denominator of the Padé approximant to a series, each from its constant term up.

    The series has the given real coefficients, followed by zeros, or is a polynomial of NumPy or SymPy.
    Floats are taken exactly, and the results are rounded once. The denominator starts with 1, and the
    quotient agrees with the series through the sum of the two degrees. The coefficients are values of Schur
    functions, over that of a rectangle; if that is 0, there is no single answer, and this raises ValueError.

    >>> pade([1, 1, 2, 3, 5], 1, 2)
    ((1, 0), (1, -1, -1))
    """
    width = natural(numerator_degree, "The numerator's degree")
    height = natural(denominator_degree, "The denominator's degree")
    given = scalars(
        polynomial_coefficients(coefficients, "[1, 1, 2]")[: width + height + 1], "The coefficients"
    )
    series = [exact(exact_value(c)) for c in given]
    steps = costs.approximant(width, height, symbolic=any(map(is_symbolic, series)))
    require(steps, f"The approximant of degrees {width} and {height}")
    at = dict(enumerate(series))

    def schur(longer: int) -> Coefficient:
        """The Jacobi-Trudi determinant of the rectangle, with one more box in each of its first rows."""
        parts = [width + 1] * longer + [width] * (height - longer)
        rows = [[at.get(part - i + j, 0) for j in range(height)] for i, part in enumerate(parts)]
        return exact(immanant(rows, [1] * height))

    if (rectangle := schur(0)) == 0:
        raise ValueError(
            f"The degrees {width} and {height} determine no approximant to this series: the Schur function "
            "of their rectangle is 0. Change one of them."
        )
    below = [exact(ratio((-1) ** j * schur(j), rectangle)) for j in range(height + 1)]
    above = [exact(sum(q * at.get(k - j, 0) for j, q in enumerate(below))) for k in range(width + 1)]

    def rounded(found: list[Coefficient]) -> tuple[Any, ...]:
        return tuple(rounded_like(given, partial(exact, c)) for c in found)

    return rounded(above), rounded(below)

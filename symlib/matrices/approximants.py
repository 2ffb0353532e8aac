"""Padé approximants, whose coefficients are Schur functions of nearly rectangular shapes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..base.arguments import natural, sequence
from ..base.limits import require
from ..base.scalars import Coefficient, exact, is_symbolic, ratio
from . import costs
from .character_sums import immanant


def pade(
    coefficients: Iterable[Any], numerator_degree: int, denominator_degree: int
) -> tuple[tuple[Coefficient, ...], tuple[Coefficient, ...]]:
    """The numerator and denominator of the Padé approximant to a series, each from its constant term up.

    The series has the given exact coefficients, followed by zeros. The denominator starts with 1, and the
    quotient agrees with the series through the sum of the two degrees. The coefficients are values of Schur
    functions, over that of a rectangle; if that is 0, there is no single answer, and this raises ValueError.

    >>> pade([1, 1, 2, 3, 5], 1, 2)
    ((1, 0), (1, -1, -1))
    """
    width = natural(numerator_degree, "The numerator's degree")
    height = natural(denominator_degree, "The denominator's degree")
    series = list(map(exact, sequence(coefficients, "The coefficients", "[1, 1, 2]")[: width + height + 1]))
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
    return tuple(above), tuple(below)

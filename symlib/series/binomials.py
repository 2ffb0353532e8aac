"""Binomial coefficients with any upper entry, and the multifactorials in which Müller writes them."""

from __future__ import annotations

from math import comb, factorial, prod
from typing import Any

from ..base.arguments import natural
from ..base.limits import require
from ..base.scalars import is_inexact, is_symbolic, ratio, rounded_like, scalar
from . import costs
from .arithmetic import working_value
from .recurrence import series_power


def _require_product(factors: int, largest: int, what: str) -> None:
    require(costs.running_product(factors, largest), what)


def binomial(alpha: Any, n: int) -> Any:
    """The generalised binomial coefficient alpha (alpha - 1) ... (alpha - n + 1) / n!.

    The upper entry may be any number or a SymPy expression.

    >>> from fractions import Fraction
    >>> binomial(Fraction(1, 2), 4), binomial(-2, 3), binomial(2, 3)
    (Fraction(-5, 128), -4, 0)
    """
    given, n = scalar(alpha, "The upper entry"), natural(n, "The lower entry")
    alpha = working_value(given)
    if is_symbolic(alpha):
        return series_power([1, 1], alpha, n)[n]
    if is_inexact(alpha):
        return rounded_like(
            [given], lambda: _in_floats(alpha, n), f"The binomial coefficient of {alpha} and {n}"
        )
    if isinstance(alpha, int):
        top = alpha if alpha >= 0 else n - alpha - 1
        _require_product(max(min(n, top - n), 0), top, "This binomial coefficient")
        return comb(top, n) * (-1 if alpha < 0 and n % 2 else 1)
    p, m = alpha.numerator, alpha.denominator
    _require_product(n, abs(p) + n * m, "This binomial coefficient")
    return ratio(prod(range(p, p - n * m, -m)), m**n * factorial(n))


def _in_floats(alpha: complex, n: int) -> Any:
    """Long floats have no largest value, so the product may swell on its way to a small result."""
    import mpmath

    require(costs.long_floats(n), "This binomial coefficient")
    context = mpmath.MPContext()
    context.prec = 128
    top = context.convert(alpha)
    return type(alpha)(context.fprod((top - i) / (i + 1) for i in range(n)))


def multifactorial(x: int, step: int) -> int:
    """The product of the positive numbers among x, x - step, x - 2 step, ... It is 1 if x is 0 or less.

    >>> multifactorial(7, 2), multifactorial(8, 3), multifactorial(-1, 2)
    (105, 80, 1)
    """
    if isinstance(whole := scalar(x, "The number"), int) and whole < 0:
        x = 0
    x, step = natural(x, "The number"), natural(step, "The step")
    if not step:
        raise ValueError("The step cannot be 0, since the product would never end; use 1 or more.")
    _require_product(x // step, x, "This multifactorial")
    return prod(range(x, 0, -step))

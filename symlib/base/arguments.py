"""Checks on arguments. Each error names the value, the cause and the mend."""

from __future__ import annotations

import operator
import reprlib
import sys
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import islice, pairwise
from typing import Any

Parts = tuple[int, ...]
"""A partition as the algorithms hold it: a plain tuple, decreasing, with no zeros."""

_LONGEST = 10**7


def brief(value: object) -> str:
    """A repr short enough for a message."""
    return reprlib.repr(value)


def natural(value: Any, what: str) -> int:
    """The value as a Python int, which must be 0 or more."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(
            f"{what} must be a whole number, but {brief(value)} has type {type(value).__name__}; use an int."
        )
    number = operator.index(value)
    if number < 0:
        raise ValueError(f"{what} cannot be negative, but it is {number}; use 0 or more.")
    return number


def is_frame(value: object) -> bool:
    """Whether the value is a data frame of pandas. This never imports pandas."""
    return hasattr(value, "itertuples")


def rows_of(table: Any) -> Any:
    """The rows of a data frame, in which each column keeps its own type. Anything else comes back as it is."""
    return list(table.itertuples(index=False, name=None)) if is_frame(table) else table


def _is_numpy_polynomial(value: object) -> bool:
    return hasattr(value, "deriv") and hasattr(value, "coef")


def polynomial_coefficients(given: Any, example: str, *, highest_first: bool = False) -> tuple[Any, ...]:
    """The coefficients of a polynomial of NumPy or SymPy, in the order asked for. A sequence is in that order."""
    if _is_numpy_polynomial(given):
        if hasattr(given, "convert"):  # it may be in Chebyshev's basis, say, or have a domain of its own
            ascending = given.convert(kind=sys.modules["numpy"].polynomial.Polynomial).trim().coef.tolist()
        else:
            ascending = given.coeffs.tolist()[::-1]
    elif hasattr(given, "as_poly") and not hasattr(given, "rows"):
        ascending = _sympy_coefficients(given)[::-1]
    else:
        return sequence(given, "The coefficients", example)
    return tuple(ascending[::-1] if highest_first else ascending)


def _sympy_coefficients(given: Any) -> list[Any]:
    if not given.is_Poly:
        given = given.removeO()
    letters = given.gens if given.is_Poly else tuple(given.free_symbols)
    if len(letters) != 1:
        raise TypeError(
            f"{brief(given)} has {len(letters)} variables, so its coefficients are not settled. "
            "Name the variable, as in sympy.Poly(expression, x), or list the coefficients."
        )
    polynomial = given if given.is_Poly else given.as_poly(*letters)
    if polynomial is None:
        raise ValueError(
            f"{brief(given)} is not a polynomial in {letters[0]}; expand it with its series method."
        )
    if polynomial.degree() > _LONGEST:
        raise ValueError(f"{brief(given)} has a degree of more than {_LONGEST:,}; use a lower one.")
    return list(polynomial.all_coeffs())


def sequence(items: Any, what: str, example: str) -> tuple[Any, ...]:
    """The items as a tuple. Text, sets, mappings and polynomials are refused, since they would be misread.

    A data frame with one column stands for that column, and not for its label.
    """
    if type(items) is tuple or type(items) is list:
        return tuple(items)
    if is_frame(items):
        if items.shape[1] != 1:
            raise TypeError(
                f"{what} must be one sequence, but this table has {items.shape[1]} columns; pick one."
            )
        return tuple(x for (x,) in rows_of(items))
    if _is_numpy_polynomial(items):
        raise TypeError(f"{what} must be a sequence, but this is a polynomial; write {example}.")
    if isinstance(items, (str, bytes, Set, Mapping)) or not isinstance(items, Iterable):
        raise TypeError(
            f"{what} must be a sequence, but {brief(items)} has type {type(items).__name__}; write {example}."
        )
    if not isinstance(items, (range, Iterator)):
        return tuple(items)
    # A lazy sequence may be endless, or too long for the memory.
    if len(found := tuple(islice(items, _LONGEST + 1))) > _LONGEST:
        raise ValueError(
            f"{what} has more than {_LONGEST:,} items. If that is meant, make a list of them first."
        )
    return found


def composition(parts: Any) -> Parts:
    """Whole numbers, 0 or more, in the order given."""
    example = f"Partition.parse({brief(parts)}) to read text" if isinstance(parts, str) else "[3, 1] or [4]"
    given = sequence(parts, "A partition", example)
    if set(map(type, given)) == {int} and min(given) >= 0:
        return given
    return tuple(natural(part, "A part") for part in given)


def sorted_parts(parts: Iterable[int]) -> Parts:
    """The nonzero parts, largest first."""
    return tuple(sorted(filter(None, parts), reverse=True))


def ordered_parts(parts: Any) -> Parts:
    """The parts of a shape, which must already decrease. Trailing zeros are dropped."""
    given = composition(parts)
    for left, right in pairwise(given):
        if left < right:
            raise ValueError(
                f"The parts of {brief(list(given))} are out of order: {left} comes before {right}. "
                f"Put the largest first, as in {brief(list(sorted_parts(given)))}."
            )
    return tuple(filter(None, given))

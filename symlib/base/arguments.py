"""Checks on arguments. Each error names the value, the cause and the mend."""

from __future__ import annotations

import operator
import reprlib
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


def sequence(items: Any, what: str, example: str) -> tuple[Any, ...]:
    """The items as a tuple. Text, sets and mappings are refused, since they would be misread."""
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

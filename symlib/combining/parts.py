"""Parts of every kind. All that the theory asks of them is that they can be added."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ..base.arguments import brief, natural, sequence
from ..base.limits import require
from ..base.scalars import exact, is_symbolic
from . import costs

Part = Any
"""An int, a tuple of ints, a SymPy expression, or a sum of letters such as "a+a+b"."""

Index = tuple[Part, ...]
"""Parts of one kind, largest first."""


def as_index(parts: Any) -> Index:
    """Check a list of parts, and put it in order."""
    given = sequence(parts, "The parts", '[3, 1], ["a", "b"] or [(1, 0), (0, 1)]')
    require(costs.checking_parts(len(given)), f"A list of {len(given):,} parts")
    found = list(map(_checked, given))
    kinds = {len(x) if isinstance(x, tuple) else "letter" if isinstance(x, str) else "number" for x in found}
    if len(kinds) > 1:
        raise ValueError(
            f"The parts {brief(found)} cannot be added to one another. Use only numbers and SymPy "
            "expressions, only letters, or only tuples of one length."
        )
    return ordered(found)


def _checked(part: Any) -> Part:
    if isinstance(part, str):
        if not re.fullmatch(r"[a-zA-Z][0-9]*(\+[a-zA-Z][0-9]*)*", part):
            raise ValueError(
                f'The part {brief(part)} is not a letter; write "a", "a1" or "a+b", or use an int.'
            )
        return total([part])
    if is_symbolic(part) and part.free_symbols:
        return exact(part)
    if isinstance(part, Iterable):
        return tuple(natural(n, "An entry of a part") for n in sequence(part, "A part", "(1, 0)"))
    return natural(part, "A part")


def total(parts: list[Part]) -> Part:
    """The sum of one or more parts."""
    if isinstance(parts[0], tuple):
        return tuple(map(sum, zip(*parts)))
    if isinstance(parts[0], str):
        return "+".join(sorted("+".join(parts).split("+")))
    return exact(sum(parts))


@lru_cache(maxsize=4096)
def _rank(part: Part) -> tuple[Any, ...]:
    if isinstance(part, int):
        return 1, -part
    if isinstance(part, tuple):
        return 2, -sum(part), *(-n for n in part)
    return 0, -str(part).count("+"), str(part)


def ordered(parts: Iterable[Part]) -> Index:
    """Largest first: numbers by size, tuples by their sums, and letters by how many are added."""
    return tuple(sorted(parts, key=_rank))


def table_order(indices: Iterable[Index]) -> list[Index]:
    """The order of Dwyer's tables: fewest parts first."""
    return sorted(indices, key=lambda index: (len(index), *map(_rank, index)))

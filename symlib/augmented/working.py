"""What a method hands back, and the loop that applies a recursion until nothing is left to reduce."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple, TypeVar

from ..base.limits import meter
from ..values import to_html

T = TypeVar("T", bound=Hashable)


class Working(NamedTuple):
    """A method's result, its distinct steps in order of first use, and its cost.

    The cost counts the terms that the method writes down, each a coefficient times something simpler.
    A step that is used twice is listed once, and paid for twice.

    >>> from symlib.augmented import by_parts
    >>> result, steps, cost = by_parts([1, 1, 1])
    >>> result, len(steps), cost
    (2*p[3] - 3*p[2, 1] + p[1, 1, 1], 3, 9)
    """

    result: Any
    steps: tuple[Any, ...]
    cost: int

    def _repr_html_(self) -> str:
        return to_html(self)


def unfold(
    start: T, branches: Callable[[T], Sequence[tuple[int, T]]], *, collect: bool, price: int, what: str
) -> tuple[dict[T, int], int]:
    """Replace each term by its branches, round by round. Return the terms that have none, and the cost.

    With `collect`, like terms are added up after each round. A term is `price` steps of the work limit.
    """
    ends: defaultdict[T, int] = defaultdict(int)
    terms, cost, spend = [(1, start)], 0, meter(what)
    while terms:
        written = []
        for coefficient, term in terms:
            if found := branches(term):
                cost += len(found)
                spend(price * len(found))
                written += [(coefficient * factor, simpler) for factor, simpler in found]
            else:
                ends[term] += coefficient
        if collect:
            totals: defaultdict[T, int] = defaultdict(int)
            for coefficient, term in written:
                totals[term] += coefficient
            written = [(coefficient, term) for term, coefficient in totals.items()]
        terms = written
    return ends, cost

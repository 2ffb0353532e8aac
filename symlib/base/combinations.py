"""Linear combinations: as plain dictionaries for the algorithms, and as the values that readers hold."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, Generic, Self, TypeVar

from ..values import Value
from .arguments import brief
from .scalars import Coefficient, exact, is_scalar, ratio

Key = TypeVar("Key")


def collect(pairs: Iterable[tuple[Key, Any]]) -> dict[Key, Any]:
    """Add up the coefficients of equal keys."""
    total: dict[Key, Any] = {}
    for key, c in pairs:
        total[key] = total[key] + c if key in total else c
    return total


def check_terms(terms: Any, example: str = "{(2, 1): 3}") -> None:
    """Refuse anything but a mapping."""
    if not isinstance(terms, Mapping):
        raise TypeError(f"The terms {brief(terms)} are not a mapping; write them as {example}.")


class LinearCombination(Value, Generic[Key]):
    """A finite sum of keys, each with a nonzero coefficient. It can be added, and scaled.

    A subclass's slots say what the keys stand for, such as a basis. It says how its keys are ordered, and
    it may say what else can be added to it, and how two of its values multiply.
    """

    __slots__ = ("_terms",)
    _terms: dict[Key, Coefficient]
    __array_ufunc__ = None  # a NumPy scalar on the left defers to __rmul__

    @classmethod
    def _from_terms(cls, terms: Mapping[Any, Any], *, simplified: bool = False, **slots: object) -> Self:
        """A value from keys that are known to be good. Terms that are `simplified` hold no zeros either."""
        made = object.__new__(cls)
        made._fill(terms, simplified, **slots)
        return made

    def _fill(self, terms: Mapping[Any, Any], simplified: bool = False, **slots: object) -> None:
        self._set(**slots)
        if not simplified:
            terms = {key: tidy for key, c in terms.items() if (tidy := self._simplified(c))}
        keys = list(self._ordered(terms))
        self._set(_terms=dict(zip(self._stored(keys), map(terms.__getitem__, keys))))

    def _meaning(self) -> dict[str, Any]:
        """The slots that say what the keys stand for."""
        return {}

    def _like(self, terms: Mapping[Any, Any], *, simplified: bool = False) -> Self:
        return self._from_terms(terms, simplified=simplified, **self._meaning())

    def _ordered(self, keys: Iterable[Any]) -> Iterable[Key]:
        return sorted(keys)

    def _stored(self, keys: Iterable[Any]) -> Iterable[Key]:
        """The keys, in the type that readers see."""
        return keys

    def _simplified(self, coefficient: Any) -> Coefficient:
        return exact(coefficient)

    def _summand(self, other: Any) -> Self | None:
        """The other operand as a value like this one, or None if it has no such reading."""
        if not isinstance(other, type(self)):
            return self._like({}) if is_scalar(other) and other == 0 else None  # so that sum() works
        for (name, ours), theirs in zip(self._meaning().items(), other._meaning().values()):
            if ours != theirs:
                raise ValueError(f"Cannot mix {ours} and {theirs}; use one {name} for both.")
        return other

    def _times(self, other: Any) -> Self:
        """The product with something that is not a scalar."""
        return NotImplemented  # type: ignore[no-any-return]

    @property
    def terms(self) -> Mapping[Key, Coefficient]:
        """The nonzero coefficients, read-only."""
        return MappingProxyType(self._terms)

    def __bool__(self) -> bool:
        return bool(self._terms)

    def __hash__(self) -> int:
        return hash((*self._meaning().values(), *self._terms.items()))

    def __add__(self, other: Any) -> Self:
        summand = self._summand(other)
        if summand is None:
            return NotImplemented
        total = dict(self._terms)
        for key, c in summand._terms.items():
            total[key] = self._simplified(total[key] + c) if key in total else c
            if not total[key]:
                del total[key]
        return self._like(total, simplified=True)

    def __radd__(self, other: Any) -> Self:
        return self.__add__(other)

    def __pos__(self) -> Self:
        return self

    def __neg__(self) -> Self:
        return self * -1

    def __sub__(self, other: Any) -> Self:
        summand = self._summand(other)
        return NotImplemented if summand is None else self + -summand

    def __rsub__(self, other: Any) -> Self:
        return (-self).__add__(other)

    def __mul__(self, other: Any) -> Self:
        if not is_scalar(other):
            return self._times(other)
        factor = exact(other)
        return self._like({key: c * factor for key, c in self._terms.items()})

    def __rmul__(self, other: Any) -> Self:
        return self * other if is_scalar(other) else NotImplemented

    def __truediv__(self, other: Any) -> Self:
        if not is_scalar(other):
            return NotImplemented
        if (divisor := exact(other)) == 0:
            raise ZeroDivisionError(f"Cannot divide {brief(self)} by 0.")
        return self.__mul__(ratio(1, divisor))

"""A value for each of some partitions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ..base.arguments import brief
from ..shapes.partitions import Partition
from ..values import Value


class PartitionMap(Value, Mapping[Partition, Any]):
    """A read-only mapping from partitions, which shows as a table. Any sequence serves as a key.

    >>> values = PartitionMap({(2,): 10, (1, 1): -2})
    >>> values[1, 1], values[[2]], values[2]
    (-2, 10, 10)
    """

    __slots__ = ("_values",)
    _values: dict[Partition, Any]
    __eq__ = Mapping.__eq__

    def __init__(self, values: Mapping[Any, Any]) -> None:
        if not isinstance(values, Mapping):
            raise TypeError(f"The values {brief(values)} are not a mapping; write them as {{(2, 1): 3}}.")
        self._set(_values={Partition(key): value for key, value in values.items()})

    def _arguments(self) -> tuple[Any, ...]:
        return ({tuple(key): value for key, value in self._values.items()},)

    def __hash__(self) -> int:
        return hash(frozenset(self._values.items()))

    def __getitem__(self, key: int | Iterable[int]) -> Any:
        parts: Any = tuple(key) if isinstance(key, Iterable) else (key,)
        if parts not in self._values:
            raise KeyError(f"{brief(key)} is not a key; use one of {brief([*map(list, self)])}.")
        return self._values[parts]

    def __iter__(self) -> Iterator[Partition]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

"""Tables of numbers whose rows and columns are labelled by partitions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from io import StringIO
from numbers import Number
from os import PathLike
from types import MappingProxyType, SimpleNamespace
from typing import Any

from ..base.arguments import brief
from ..values import Value
from .partitions import Partition


class Table(Value):
    """A labelled table: `table[row, column]` takes two partitions, never positions.

    `row_basis` and `column_basis` name what the labels index: a basis such as "s", or "χ" and "class".
    `numpy.array(table)` and `sympy.Matrix(table)` give its entries.

    >>> from symlib import character_table
    >>> table = character_table(3)
    >>> table[[2, 1], [3]], list(table.row([2, 1]).values())
    (-1, [2, 0, -1])
    """

    __slots__ = ("_column_at", "_row_at", "column_basis", "columns", "entries", "row_basis", "rows")
    rows: tuple[Partition, ...]
    columns: tuple[Partition, ...]
    entries: tuple[tuple[Any, ...], ...]
    row_basis: str
    column_basis: str
    _row_at: dict[Partition, int]
    _column_at: dict[Partition, int]
    __iter__ = None

    def __init__(
        self,
        row_basis: str,
        column_basis: str,
        rows: Iterable[Iterable[int]],
        columns: Iterable[Iterable[int]],
        entries: Iterable[Iterable[Any]],
    ) -> None:
        self._set(
            row_basis=row_basis,
            column_basis=column_basis,
            rows=tuple(map(Partition, rows)),
            columns=tuple(map(Partition, columns)),
            entries=tuple(map(tuple, entries)),
        )
        if list(map(len, self.entries)) != [len(self.columns)] * len(self.rows):
            raise ValueError(
                f"The entries {brief(self.entries)} do not fit the labels; "
                f"give {len(self.rows)} rows of {len(self.columns)}."
            )
        self._set(
            _row_at={label: i for i, label in enumerate(self.rows)},
            _column_at={label: j for j, label in enumerate(self.columns)},
        )

    def _arguments(self) -> tuple[Any, ...]:
        return self.row_basis, self.column_basis, self.rows, self.columns, self.entries

    def __getitem__(self, labels: tuple[Iterable[int], Iterable[int]]) -> Any:
        if not (
            isinstance(labels, tuple) and len(labels) == 2 and all(isinstance(x, Iterable) for x in labels)
        ):
            raise TypeError(
                f"{brief(labels)} is not a pair of partitions. Write table[[2, 1], [3]] for an entry, "
                "table.row([2, 1]) for a row, or table.entries[i][j] to go by position."
            )
        row, column = labels
        return self.entries[_find(row, self._row_at, self.row_basis)][self._column(column)]

    def _column(self, label: Iterable[int]) -> int:
        return _find(label, self._column_at, self.column_basis)

    def row(self, label: Iterable[int]) -> Mapping[Partition, Any]:
        """One row, by column label."""
        return MappingProxyType(
            dict(zip(self.columns, self.entries[_find(label, self._row_at, self.row_basis)]))
        )

    def column(self, label: Iterable[int]) -> Mapping[Partition, Any]:
        """One column, by row label."""
        j = self._column(label)
        return MappingProxyType({row: entries[j] for row, entries in zip(self.rows, self.entries)})

    def to_pandas(self) -> Any:
        """The table as a pandas DataFrame, with labels such as "[3, 1]". pandas must be installed."""
        import pandas

        rows = pandas.Index(list(map(_label, self.rows)), name=self.row_basis)
        columns = pandas.Index(list(map(_label, self.columns)), name=self.column_basis)
        return pandas.DataFrame(self.__array__(), index=rows, columns=columns)

    def to_csv(self, path: str | PathLike[str] | None = None) -> str:
        r"""The table as CSV text, which is also written to `path` if that is given.

        A label is written as [3, 1], which a spreadsheet does not take for a number or a date.

        >>> from symlib import kostka_table
        >>> print(kostka_table(2).to_csv(), end="")
        s \ m,[2],"[1, 1]"
        [2],1,1
        "[1, 1]",0,1
        """
        import csv

        text = StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow([_as_text(f"{self.row_basis} \\ {self.column_basis}"), *map(_label, self.columns)])
        writer.writerows([_label(label), *map(_as_text, row)] for label, row in zip(self.rows, self.entries))
        if path is not None:
            with open(path, "w", encoding="utf-8-sig") as file:  # a spreadsheet needs the mark to read χ
                file.write(text.getvalue())
        return text.getvalue()

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """The entries for NumPy and SymPy: as machine integers if they all fit, and otherwise as exact objects."""
        flat, shape = [x for row in self.entries for x in row], (len(self.rows), len(self.columns))
        try:
            import numpy
        except ImportError:  # as in the book's pages, where sympy.Matrix asks only for these two
            return SimpleNamespace(shape=shape, ravel=lambda: flat)
        fits = all(type(x) is int and -(2**63) <= x < 2**63 for x in flat)
        return numpy.array(flat, dtype=dtype or (numpy.int64 if fits else object)).reshape(shape)


def _label(parts: Partition) -> str:
    return str(list(parts))


def _as_text(entry: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    formula = not isinstance(entry, Number) and str(entry).startswith(("=", "+", "-", "@", "\t", "\r"))
    return f"'{entry}" if formula else entry


def _find(label: Iterable[int], places: dict[Partition, int], basis: str) -> int:
    key = Partition(label) if basis in ("s", "χ") else Partition.from_parts(label)
    if key not in places:
        raise ValueError(
            f"{list(key)} is not a label of this table; use one of {brief([*map(list, places)])}."
        )
    return places[key]

"""LaTeX for symlib's values."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import groupby
from typing import Any

from ..base.arguments import Parts
from ..base.scalars import Coefficient, is_symbolic
from ..reading.partitions import is_run
from ..ring import Basis, SymmetricFunction
from ..shapes.partitions import Partition, SkewShape, as_skew
from ..shapes.set_partitions import SetPartition
from ..shapes.tableaux import Tableau
from ..shapes.tables import Table
from ..values import Display, to_latex

terms: Display[list[str]] = Display()
"""A value as pieces between which a line may break. A string is taken to be LaTeX."""


def runs(parts: Parts, shortest: int) -> list[tuple[int, int]]:
    """(part, exponent) pairs, in which only runs of at least `shortest` equal parts are gathered."""
    found = []
    for part, group in groupby(parts):
        times = len(list(group))
        found += [(part, times)] if times >= shortest else [(part, 1)] * times
    return found


def index(parts: Parts) -> str:
    """A subscript such as 3,1,1. Four or more equal parts are written as a power."""
    text = ",".join(f"{part}^{{{times}}}" if times > 1 else str(part) for part, times in runs(parts, 4))
    return text or r"\varnothing"


def element(basis: Basis, parts: Parts) -> str:
    """A basis element."""
    return f"{to_latex(basis)}_{{{index(parts)}}}"


def signed_terms(pairs: Iterable[tuple[Coefficient, str]]) -> list[str]:
    """The terms of a sum, from (coefficient, LaTeX) pairs. Each but the first starts with its sign."""
    found: list[str] = []
    for coefficient, name in pairs:
        symbolic = is_symbolic(coefficient)
        if symbolic and not coefficient.is_polynomial():
            coefficient = coefficient.factor()
        negative = coefficient.could_extract_minus_sign() if symbolic else coefficient < 0
        size = -coefficient if negative else coefficient
        factor = to_latex(size)
        if symbolic and size.is_Add and (name or negative):
            factor = rf"\left({factor}\right)"
        body = factor if not name else name if size == 1 else rf"{factor}\,{name}"
        found.append(("- " if negative else "+ " if found else "") + body)
    return found or ["0"]


def _function_terms(f: SymmetricFunction) -> list[str]:
    return signed_terms((c, element(f.basis, i) if i else "") for i, c in f.terms.items())


def _other_terms(value: Any) -> list[str]:
    if is_symbolic(value):
        return signed_terms((term, "") for term in value.as_ordered_terms())
    return [value if isinstance(value, str) else to_latex(value)]


def _by_sympy(value: object) -> str:
    import sympy

    return str(sympy.latex(value))


def register_sum(kind: type, pieces: Callable[[Any], list[str]]) -> None:
    """Have values of this type typeset as these pieces, alone or in an equation."""
    terms.register(kind, pieces)
    to_latex.register(kind, lambda value: " ".join(pieces(value)))


def _array(columns: str, rows: Iterable[Sequence[str]]) -> str:
    return rf"\begin{{array}}{{{columns}}} " + r" \\ ".join(" & ".join(row) for row in rows) + r" \end{array}"


def matrix(rows: Iterable[Iterable[object]]) -> str:
    """A matrix in round brackets."""
    body = r" \\ ".join(" & ".join(map(to_latex, row)) for row in rows)
    return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"


def polynomial(coefficients: Iterable[Coefficient], *, highest_first: bool = False) -> list[str]:
    """The terms of a polynomial in x, from its coefficients in the order in which they are to be shown."""
    given = list(coefficients)
    powers = ["", "x", *(f"x^{{{k}}}" for k in range(2, len(given)))][: len(given)]
    return signed_terms((c, power) for c, power in zip(given, powers[::-1] if highest_first else powers) if c)


def _fraction(value: Fraction) -> str:
    if value.denominator == 1:
        return str(value)
    return ("-" if value < 0 else "") + rf"\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"


def _partition(shape: Partition) -> str:
    """Braces keep a lone part 21 from reading back as 2,1. They do not show."""
    if len(runs(shape, 4)) == 1 and is_run(first := str(shape[0])):
        return f"({index(shape).replace(first, '{' + first + '}', 1)})"
    return f"({index(shape)})" if shape else index(shape)


def _set_partition(blocks: SetPartition) -> str:
    return r" \mid ".join(r"\,".join(map(str, block)) for block in blocks) or r"\varnothing"


def _tableau(tableau: Tableau) -> str:
    shape = as_skew(tableau.shape)
    rows = [[r"\cdot"] * span.start + list(map(str, row)) for span, row in zip(shape.rows(), tableau)]
    return _array("c" * shape.outer[0], rows) if rows else r"\varnothing"


def _table(table: Table) -> str:
    body = [[to_latex(label), *map(to_latex, row)] for label, row in zip(table.rows, table.entries)]
    for row in body[:1]:
        row[0] = r"\hline " + row[0]
    return _array("l|" + "r" * len(table.columns), [["", *map(to_latex, table.columns)], *body])


terms.register(object, _other_terms)
to_latex.register(object, _by_sympy)
to_latex.register(int, str)
to_latex.register(Fraction, _fraction)
to_latex.register(Partition, _partition)
to_latex.register(SkewShape, lambda shape: f"{_partition(shape.outer)}/{_partition(shape.inner)}")
to_latex.register(SetPartition, _set_partition)
to_latex.register(Tableau, _tableau)
to_latex.register(Table, _table)
to_latex.register(Basis, lambda basis: basis.latex)
register_sum(SymmetricFunction, _function_terms)

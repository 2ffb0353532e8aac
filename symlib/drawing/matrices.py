"""Matrices with marked entries, and the display of immanants and their identities."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ..base.arguments import Parts, brief, sequence
from ..base.limits import require
from ..matrices import ImmanantIdentity, PartitionMap
from ..matrices.entries import square
from ..ring import SymmetricFunction
from ..shapes.permutations import cycles
from ..values import to_html, to_latex
from . import costs, latex
from .grids import table
from .markup import Figure, colour, svg, svg_text, tag

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def plain(entry: Any) -> str:
    """An entry as text that needs no typesetting.

    >>> from symlib import p
    >>> plain(-2 * p[3, 1])
    '−2p₃p₁'
    """
    if not isinstance(entry, SymmetricFunction) or len(entry.terms) > 1:
        return str(entry).replace("-", "−")
    index, c = next(iter(entry.terms.items()), ((), 0))
    if not entry.basis.multiplicative:
        return plain(str(entry) if index else c)
    factors = "".join(f"{entry.basis}{k}".translate(_SUBSCRIPTS) for k in index)
    return plain(c).removesuffix("1" if index and c in (1, -1) else "") + factors


def matrix_diagram(
    matrix: Any, *, permutation: Iterable[int] = (), minors: Iterable[Iterable[int]] = ()
) -> Figure:
    """A square matrix, with the entries of one permutation, or of some principal minors, marked.

    Indices count from 1. Each cycle or minor has its own colour, and is square or round in turn.

    >>> matrix_diagram([[1, 2], [3, 4]], permutation=[2, 1])
    <Matrix with rows 1 2; 3 4. Marked: 2, 3>
    """
    rows = [list(map(plain, row)) for row in square(matrix)]
    require(costs.cells(len(rows) ** 2), "Drawing the matrix")
    groups = [list(zip(ring, ring[1:] + ring[:1])) for ring in cycles(permutation)]
    if (moved := sum(map(len, groups))) not in (0, len(rows)):
        raise ValueError(f"The permutation has length {moved}; give one of length {len(rows)}.")
    blocks = (sequence(block, "A minor", "the minors as [[1, 3], [2]]") for block in minors)
    groups += [[(i, j) for i in block for j in block] for block in blocks]
    width = max([30, *(8 * len(text) + 12 for row in rows for text in row)])
    right, bottom = width * len(rows) + 12, 30 * len(rows) + 4
    parts = [
        tag("path", d=f"M6 0H0V{bottom}h6M{right - 6} 0h6V{bottom}h-6", stroke="currentColor", fill="none")
    ]
    for number, group in enumerate(groups, 1):
        for i, j in group:
            if not {i, j} <= set(range(1, len(rows) + 1)):
                raise ValueError(
                    f"The matrix has no entry {brief((i, j))}; use indices from 1 to {len(rows)}."
                )
            place = {"x": width * (j - 1) + 8, "y": 30 * i - 26, "width": width - 4, "height": 26}
            parts.append(
                tag("rect", **place, rx=2 if number % 2 else 13, fill=colour(number), stroke="currentColor")
            )
    for i, row in enumerate(rows):
        parts += [
            svg_text(width * (j + 0.5) + 6, 30 * i + 17, text, font_size=14) for j, text in enumerate(row)
        ]
    description = "Matrix with rows " + "; ".join(map(" ".join, rows))
    if groups:
        description += ". Marked: " + "; ".join(", ".join(rows[i - 1][j - 1] for i, j in g) for g in groups)
    return svg(right, bottom, "".join(parts), description)


def minor_product(shapes: Sequence[Parts]) -> str:
    """LaTeX for the immanant of a shape, or for the sum over complementary minors of several, as [2][1,1]."""
    return (r"{\textstyle\sum}" if len(shapes) > 1 else "") + "".join(
        f"[{latex.index(shape)}]" for shape in shapes
    )


def _pieces(identity: ImmanantIdentity) -> list[str]:
    left, (first, *rest) = (
        latex.signed_terms((c, minor_product(shapes)) for c, *shapes in side)
        for side in (identity.left, identity.right)
    )
    return [*left, "= " + first, *rest]


def _map_latex(values: PartitionMap) -> str:
    pairs = (rf"{to_latex(key)} \mapsto {to_latex(value)}" for key, value in values.items())
    return r"\left\{" + r",\ ".join(pairs) + r"\right\}"


latex.register_sum(ImmanantIdentity, _pieces)
to_latex.register(PartitionMap, _map_latex)
to_html.register(PartitionMap, lambda values: table(["partition", "value"], values.items()).html)

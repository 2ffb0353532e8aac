"""Young diagrams and tableaux, as SVG."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from ..base.limits import require
from ..reading.partitions import spell
from ..shapes.partitions import Cell, Partition, Shape, SkewShape, as_skew
from ..shapes.tableaux import Tableau
from ..values import to_html
from . import costs
from .markup import Action, Figure, colour, svg, svg_button, svg_text, tag

Marks = Mapping[Cell, object] | Iterable[Iterable[object]]


def diagram(
    shape: Shape,
    labels: Marks = (),
    *,
    colours: Mapping[Cell, int] | None = None,
    outline: Iterable[Cell] = (),
    size: int = 26,
    action: Callable[[Cell], Action] | None = None,
) -> Figure:
    """The diagram of a partition or skew shape. Boxes are (row, column), counted from 0.

    `labels` go in the boxes, and are given by box or row by row. `colours` numbers the fills, and leaves
    other boxes clear. `outline` gets a heavy border. In an explorer, `action` makes each box a button.

    >>> diagram([2, 1], [[3, 1], [1]])
    <Diagram of shape 2,1 with rows 3 1; 1>
    """
    skew = as_skew(shape)
    require(costs.cells(skew.outer.weight), "Drawing the diagram")
    if not isinstance(labels, Mapping):
        labels = {
            (i, j): x for i, (span, row) in enumerate(zip(skew.rows(), labels)) for j, x in zip(span, row)
        }
    heavy = set(outline)
    description = _describe(skew, labels, heavy)
    if not skew.outer:
        return svg(size, size, svg_text(size / 2, size / 2, "∅"), description)

    def square(i: int, j: int, **style: object) -> str:
        return tag("path", d=f"M{j * size} {i * size}h{size}v{size}h-{size}z", stroke="currentColor", **style)

    parts = [square(i, j, fill="none", stroke_dasharray="2 3", opacity=0.5) for i, j in skew.inner.cells()]
    for i, j in skew.cells():
        fill = 1 if colours is None else colours.get((i, j))
        box = square(i, j, fill=colour(fill) if fill else "transparent")
        if (i, j) in labels:
            box += svg_text((j + 0.5) * size, (i + 0.5) * size, labels[i, j])
        name = f"Row {i + 1}, column {j + 1}: {labels.get((i, j), 'box')}"
        parts.append(svg_button(box, action((i, j)), name) if action else box)
    if heavy:
        parts.append(
            tag("path", d=_border(heavy, size), stroke="currentColor", stroke_width=3.5, fill="none")
        )
    width, height = skew.outer[0] * size, len(skew.outer) * size
    return svg(width, height, "".join(parts), description, interactive=action is not None)


def _border(cells: set[Cell], size: int) -> str:
    """The edges that have one of the cells on just one side."""
    edges: set[tuple[int, int, str]] = set()
    for i, j in cells:
        edges ^= {(j, i, "h"), (j, i + 1, "h"), (j, i, "v"), (j + 1, i, "v")}
    return "".join(f"M{x * size} {y * size}{way}{size}" for x, y, way in sorted(edges))


def _describe(shape: SkewShape, labels: Mapping[Cell, object], outline: set[Cell]) -> str:
    text = f"Diagram of shape {spell(shape.outer)}" + (
        f" without {spell(shape.inner)}" if shape.inner else ""
    )
    if labels:
        rows = (" ".join(str(labels.get((i, j), "blank")) for j in row) for i, row in enumerate(shape.rows()))
        text += " with rows " + "; ".join(rows)
    if outline:
        text += (
            f", {len(outline)} boxes outlined from row {min(outline)[0] + 1}, column {min(outline)[1] + 1}"
        )
    return text


def tableau_diagram(tableau: Tableau, *, outline: Iterable[Cell] = ()) -> Figure:
    """A tableau, in which equal entries share a colour."""
    entries = tableau.entries()
    return diagram(tableau.shape, entries, colours=entries, outline=outline)


to_html.register(Partition, lambda shape: diagram(shape, size=20).html)
to_html.register(SkewShape, lambda shape: diagram(shape, size=20).html)
to_html.register(Tableau, lambda tableau: tableau_diagram(tableau).html)

"""Rim hooks as ribbons, as jumps of a bead, and as the edges of a lattice of diagrams."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, pairwise

from ..base.arguments import Parts
from ..base.limits import require
from ..reading.partitions import spell
from ..representations import RimHookTableau
from ..shapes.strips import add_rim_hook
from ..values import to_html
from . import costs
from .grids import cell
from .markup import Action, Figure, colour, svg, svg_button, svg_text, tag

__all__ = ["abacus", "ribbon_diagram", "sign_mark"]

_INK = {"stroke": "currentColor", "fill": "none"}


def sign_mark(sign: int) -> str:
    """A plus or a minus."""
    return "+" if sign > 0 else "−"


def _grid(shape: Parts, size: int, x: float = 0, y: float = 0) -> str:
    """The path that draws every box of a diagram."""
    return "".join(
        f"M{x + j * size:g} {y + i * size:g}h{size}v{size}h-{size}z"
        for i, part in enumerate(shape)
        for j in range(part)
    )


def ribbon_diagram(tableau: RimHookTableau, size: int = 26) -> Figure:
    """A rim-hook tableau, with each hook drawn as a ribbon through its boxes.

    >>> ribbon_diagram(RimHookTableau([[1, 1], [1, 2]]))
    <Rim-hook tableau of sign − with rows 1 1; 1 2>
    """
    shape = tuple(map(len, tableau))
    require(costs.cells(sum(shape)), "Drawing the tableau")
    rows = "; ".join(" ".join(map(str, row)) for row in tableau) or "none"
    description = f"Rim-hook tableau of sign {sign_mark(tableau.sign())} with rows {rows}"
    if not shape:
        return svg(size, size, svg_text(size / 2, size / 2, "∅"), description)
    parts = [tag("path", d=_grid(shape, size), opacity=0.25, **_INK)]
    for number, hook in enumerate(tableau.hooks(), 1):
        points = [((j + 0.5) * size, (i + 0.5) * size) for i, j in hook]
        line = "M" + "L".join(f"{x:g} {y:g}" for x, y in [points[0], *points])
        band = tag("path", d=line, stroke=colour(number), stroke_width=size - 6, fill="none")
        parts += [band, band, *(svg_text(x, y, number) for x, y in points)]
    content = tag("g", "".join(parts), stroke_linecap="round", stroke_linejoin="round")
    return svg(shape[0] * size, len(shape) * size, content, description)


def signed_ribbons(tableau: RimHookTableau) -> Figure:
    """A rim-hook tableau over the signs of its hooks and their product."""
    picture = ribbon_diagram(tableau)
    signs = " ".join(map(sign_mark, tableau.signs()))
    caption = (f"{signs} gives " if len(signs) > 1 else "") + tag("b", sign_mark(tableau.sign()) + "1")
    return Figure(
        tag("div", picture.html + tag("div", caption, style="font-size:.85em")), picture.description
    )


def abacus(beads: Sequence[int], jump: tuple[int, int] | None = None) -> Figure:
    """Beads on a wire whose places count from 0, with an arrow for a jump from one place to another.

    >>> abacus([4, 2, 0], (4, 1))
    <Beads at 4, 2, 0; one jumps from 4 to 1>
    """
    last, wire = max([0, *beads, *(jump or ())]), 34 if jump else 10
    parts = [tag("path", d=f"M0 {wire}h{24 * last + 24}", opacity=0.5, **_INK)]
    for place in range(last + 1):
        x, moves = 24 * place + 12, jump is not None and place in jump
        if place in beads:
            parts.append(
                tag(
                    "circle",
                    cx=x,
                    cy=wire,
                    r=8,
                    fill="#e69f00" if moves else "#56b4e9",
                    stroke="currentColor",
                )
            )
        else:
            parts.append(
                tag(
                    "circle",
                    cx=x,
                    cy=wire,
                    r=8 if moves else 2,
                    stroke_dasharray=3 if moves else None,
                    **_INK,
                )
            )
        parts.append(svg_text(x, wire + 19, place, font_size=12))
    description = "Beads at " + (", ".join(map(str, beads)) or "no place")
    if jump:
        start, end = (24 * place + 12 for place in jump)
        parts.append(tag("path", d=f"M{start} 25C{start} -2 {end} -2 {end} 20", stroke_width=1.5, **_INK))
        parts.append(tag("path", d=f"M{end} 26l-4 -8h8z"))
        description += f"; one jumps from {jump[0]} to {jump[1]}"
    return svg(24 * last + 24, wire + 26, "".join(parts), description)


def lattice_diagram(
    levels: Sequence[Mapping[Parts, int]],
    chosen: Parts | None = None,
    action: Callable[[Parts], Action] | None = None,
) -> Figure:
    """Levels of diagrams, each with a number, joined where they differ by a rim hook: dashed if its sign is −.

    The paths that lead down to the `chosen` diagram are heavy.

    >>> lattice_diagram([{(): 1}, {(2,): 1, (1, 1): -1}])
    <Lattice of 3 diagrams, ending in 2: 1; 1,1: −1>
    """
    box, gap = 8, 16
    widths = [[max(box * max(shape, default=0), 20) + gap for shape in level] for level in levels]
    heights = [box * max(1, *map(len, level)) + 22 for level in levels]
    width = max(map(sum, widths))
    drop = max(30, width // (2 * len(levels)))
    tops = [0, *accumulate(h + drop for h in heights)]
    at = {
        shape: ((right - w / 2) * stretch + (width - sum(row) * stretch) / 2, top, height)
        for level, row, top, height in zip(levels, widths, tops, heights)
        for stretch in [min(width / sum(row), 1.5)]
        for shape, w, right in zip(level, row, accumulate(row))
    }
    marked, parts = {chosen}, []
    for upper, lower in reversed(list(pairwise(levels))):
        k = sum(next(iter(lower))) - sum(next(iter(upper)))
        edges = [(a, b, sign) for a in upper for b, sign in add_rim_hook(a, k) if b in lower]
        for a, b, sign in edges:
            marked |= {a} if b in marked else set()
            line = f"M{at[a][0]:.1f} {at[a][1] + at[a][2]}L{at[b][0]:.1f} {at[b][1] - 2}"
            weight = {"stroke_width": 2.2} if b in marked else {"opacity": 0.45}
            parts.append(tag("path", d=line, stroke_dasharray=None if sign > 0 else "5 4", **weight, **_INK))
    for shape, value in (item for level in levels for item in level.items()):
        (x, y, height), w = at[shape], box * max(shape, default=0)
        fill, top = colour(2 if shape in marked else 1), y + (height - 22 - box * max(len(shape), 1)) // 2
        node = tag(
            "rect", x=x - w / 2 - 7, y=y - 2, width=w + 14, height=height + 2, rx=5, fill="transparent"
        )
        node += tag("path", d=_grid(shape, box, x - w / 2, top + 2), stroke="currentColor", fill=fill)
        node += svg_text(x, top + 4, "∅") if not shape else ""
        bold = "bold" if shape in marked else None
        node += svg_text(x, top + box * max(len(shape), 1) + 13, cell(value), font_size=14, font_weight=bold)
        name = f"{cell(value)} at shape {spell(shape)}"
        parts.append(svg_button(node, action(shape), name) if action and shape else node)
    ending = "; ".join(f"{spell(shape)}: {cell(value)}" for shape, value in levels[-1].items())
    description = f"Lattice of {len(at)} diagrams, ending in {ending}"
    picture = svg(width, tops[-1] - drop, "".join(parts), description, interactive=action is not None)
    legible = tag("div", picture.html, style=f"text-align:center;min-width:{0.75 * width:.0f}px")
    return Figure(tag("div", legible, style="overflow-x:auto;max-width:100%"), description)


to_html.register(RimHookTableau, lambda tableau: signed_ribbons(tableau).html)

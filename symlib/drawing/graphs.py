"""Pictures made of dots and lines: Hasse diagrams, set partitions and permutations."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import pairwise
from math import cos, pi, sin
from typing import TypeVar

from ..shapes.permutations import cycles
from ..shapes.set_partitions import SetPartition
from ..values import to_html
from .markup import Action, Figure, colour, svg, svg_button, svg_text, tag

T = TypeVar("T", bound=Hashable)
Point = tuple[float, float]
_INK = {"stroke": "currentColor", "fill": "none"}


def hasse_diagram(
    items: Iterable[T],
    at_least: Callable[[T, T], bool],
    label: Callable[[T], str] = str,
    *,
    colours: Mapping[T, int] | None = None,
    action: Callable[[T], Action] | None = None,
) -> Figure:
    """A partial order, with the greatest items on top and a line from each item to those just under it.

    >>> hasse_diagram([6, 3, 2, 1], lambda a, b: a % b == 0)
    <Hasse diagram: 6 covers 3 and 2; 3 covers 1; 2 covers 1>
    """
    nodes = list(items)
    under = {a: [b for b in nodes if a != b and at_least(a, b)] for a in nodes}
    covers = {a: [b for b in under[a] if not any(b in under[c] for c in under[a])] for a in nodes}
    names = {a: label(a) for a in nodes}
    width = 8 * max(map(len, names.values()), default=0) + 16
    levels = _levels(sorted(nodes, key=lambda a: -len(under[a])), covers)
    widest = max(map(len, levels), default=1)
    at = {
        a: ((i + (widest - len(level)) / 2) * (width + 20) + width / 2, 44 * depth + 13)
        for depth, level in enumerate(levels)
        for i, a in enumerate(sorted(level, key=nodes.index))
    }
    lines = "".join(_edge(at[a], at[b], at.values(), width) for a in nodes for b in covers[a])
    parts = [tag("path", d=lines, **_INK)]
    for a, (x, y) in at.items():
        fill = 1 if colours is None else colours.get(a)
        style = {
            **_INK,
            "fill": colour(fill) if fill else "transparent",
            "stroke_dasharray": None if fill else 3,
        }
        node = tag("rect", x=x - width / 2, y=y - 13, width=width, height=26, rx=13, **style)
        node += svg_text(x, y, names[a], font_size=14)
        parts.append(svg_button(node, action(a), names[a]) if action else node)
    facts = (f"{names[a]} covers {' and '.join(names[b] for b in covers[a])}" for a in nodes if covers[a])
    size = widest * (width + 20) - 20, max(44 * len(levels) - 18, 0)
    return svg(*size, "".join(parts), "Hasse diagram: " + "; ".join(facts), interactive=action is not None)


def _edge(top: Point, bottom: Point, nodes: Iterable[Point], width: int) -> str:
    """A line between two nodes, which bends round any node in its way."""
    (x0, y0), (x1, y1), bends = top, bottom, ""
    for x, y in sorted(nodes, key=lambda node: node[1]):
        if y0 < y < y1 and abs((passing := x0 + (x1 - x0) * (y - y0) / (y1 - y0)) - x) < width / 2 + 8:
            side = x + (width / 2 + 8) * (1 if passing >= x else -1)
            bends += f"L{side:g} {y - 10}v20"
    return f"M{x0:g} {y0 + 13}{bends}L{x1:g} {y1 - 13}"


def _levels(descending: list[T], covers: dict[T, list[T]]) -> list[list[T]]:
    """Each item goes on the level given by the longest chain above it."""
    depth = dict.fromkeys(descending, 0)
    for a in descending:
        for b in covers[a]:
            depth[b] = max(depth[b], depth[a] + 1)
    return [[a for a in depth if depth[a] == level] for level in sorted(set(depth.values()))]


def _dot(x: float, y: float, label: int, fill: int) -> str:
    return tag("circle", cx=x, cy=y, r=11, stroke="currentColor", fill=colour(fill)) + svg_text(x, y, label)


def arc_diagram(blocks: SetPartition) -> Figure:
    """A set partition as a row of dots, with arcs joining the neighbours in each block."""
    at = {x: 26 * i + 11 for i, x in enumerate(sorted(x for block in blocks for x in block))}
    top = 6 * len(at)
    parts = []
    for number, block in enumerate(blocks, 1):
        for a, b in pairwise(block):
            span = at[b] - at[a]
            parts.append(tag("path", d=f"M{at[a]} {top}q{span / 2:g} {-4 - span * 0.45:g} {span} 0", **_INK))
        parts += [_dot(at[x], top + 11, x, number) for x in block]
    description = "Set partition with blocks " + " | ".join(" ".join(map(str, block)) for block in blocks)
    return svg(max(26 * len(at) - 4, 22), top + 22, "".join(parts) or svg_text(11, 11, "∅"), description)


def cycle_diagram(permutation: Iterable[int]) -> Figure:
    """A permutation as rings of arrows, longest first.

    >>> cycle_diagram([2, 1, 3])
    <Permutation with cycles (1 2)(3)>
    """
    rings = sorted(cycles(permutation), key=len, reverse=True)
    middle = 9 * max(map(len, rings), default=0) + 23
    parts, left = [], 0
    for number, ring in enumerate(rings, 1):
        radius = 9 * len(ring) + 10
        centre, step, gap = left + radius + 12, 2 * pi / len(ring), 14 / radius
        for i, point in enumerate(ring):
            dot, start, tip = (
                (round(centre + radius * sin(angle), 1), round(middle - radius * cos(angle), 1))
                for angle in (i * step, i * step + gap, (i + 1) * step - gap)
            )
            arc = f"M{start[0]} {start[1]}A{radius} {radius} 0 {int(len(ring) == 1)} 1 {tip[0]} {tip[1]}"
            turn = f"translate({tip[0]} {tip[1]}) rotate({((i + 1) * step - 1.2 * gap) * 180 / pi:.0f})"
            parts += [tag("path", d=arc, **_INK), tag("path", d="M1 0l-8 -4v8z", transform=turn)]
            parts.append(_dot(*dot, point, number))
        left += 2 * radius + 36
    description = "Permutation with cycles " + "".join(f"({' '.join(map(str, ring))})" for ring in rings)
    return svg(max(left - 12, 0), 2 * middle, "".join(parts), description)


to_html.register(SetPartition, lambda blocks: arc_diagram(blocks).html)

"""Formulas that wrap between terms, and fold when they are very long."""

from __future__ import annotations

from collections.abc import Sequence

from ..values import to_html
from . import latex
from .markup import Figure, math, tag

_UNFOLDED = 36
_WRAP = "display:flex;flex-wrap:wrap;align-items:baseline;row-gap:.45em;padding:.3em 0;overflow:auto hidden"


def wrapped(pieces: Sequence[str]) -> str:
    """HTML for LaTeX pieces that are set in a row, and may break between any two."""
    spans = [math(r"\displaystyle " + ("{}" if i > 0 else "") + piece) for i, piece in enumerate(pieces)]
    shown = _UNFOLDED if len(spans) > _UNFOLDED + 8 else len(spans)
    html = tag("div", "".join(spans[:shown]), style=_WRAP)
    if rest := spans[shown:]:
        summary = tag("summary", f"{len(rest)} more terms", style="cursor:pointer")
        html += tag("details", summary + tag("div", "".join(rest), style=_WRAP))
    return tag("div", html, class_="symlib-formula")


def equation(*sides: object) -> Figure:
    """The sides, joined by equals signs. Each is a value, a string of LaTeX, or a list of such strings.

    >>> from symlib import e, p
    >>> equation(p[2], e(p[2]))
    <p[2] = -2*e[2] + e[1, 1]>
    """
    pieces: list[str] = []
    for side in sides:
        first, *rest = side if isinstance(side, list) else latex.terms(side)
        pieces += ["= " + first if pieces else first, *rest]
    text = " = ".join(" ".join(side) if isinstance(side, list) else str(side) for side in sides)
    return Figure(wrapped(pieces), text)


to_html.register(object, lambda value: wrapped(latex.terms(value)))

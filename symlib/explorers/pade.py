"""The explorer of Padé approximants."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import exp, factorial, log1p, prod, sqrt
from typing import Any

from ..drawing import diagram, equation, gallery, latex, table
from ..drawing.markup import svg, svg_text, tag
from ..matrices import pade
from .controls import Choice, Slider
from .explorer import explorer
from .layout import columns, section

Curve = Callable[[float], float]
_SERIES: dict[str, tuple[Callable[[int], Fraction], Curve, int]] = {  # coefficient, function, top of the plot
    "exp": (lambda k: Fraction(1, factorial(k)), exp, 60),
    "log": (lambda k: Fraction((-1) ** k, k + 1), lambda t: log1p(t) / t if t else 1, 2),
    "root": (
        lambda k: Fraction(prod(range(1, 1 - 2 * k, -2)), 2**k * factorial(k)),
        lambda t: sqrt(1 + t),
        3,
    ),
}
_STROKES = [("currentColor", "none"), ("#2f8fd0", "9 5"), ("#d55e00", "2 4")]


def _at(coefficients: Sequence[Any], t: Any) -> Any:
    return sum(c * t**k for k, c in enumerate(coefficients))


def _polynomial(name: str, coefficients: Sequence[Any]) -> str:
    powers = ["", "t", *(f"t^{k}" for k in range(2, len(coefficients)))]
    return equation(name, latex.signed_terms(term for term in zip(coefficients, powers) if term[0])).html


def _plot(curves: dict[str, Curve], top: int) -> str:
    """Curves for t from 0 to 4. Each breaks off where it leaves the frame."""
    parts = [tag("path", d="M30 10V190H310", stroke="currentColor", fill="none"), svg_text(322, 190, "t")]
    parts += [svg_text(30 + 70 * t, 203, t, font_size=13) for t in range(5)]
    parts += [svg_text(14, 190 - 90 * k, f"{top * k / 2:g}", font_size=13) for k in (1, 2)]
    for i, ((name, curve), (ink, dashes)) in enumerate(zip(curves.items(), _STROKES)):
        path, pen = f"M{110 * i} 228h26", "M"
        for x in range(0, 281, 2):
            inside = 0 <= (y := curve(x / 70 + 1e-9) / top) <= 1
            path += f"{pen}{30 + x} {190 - 180 * y:.1f}" if inside else ""
            pen = "L" if inside else "M"
        parts.append(
            tag("path", d=path, stroke=ink, stroke_dasharray=dashes, stroke_width=3 if i else 1, fill="none")
        )
        parts.append(svg_text(110 * i + 31, 228, name, text_anchor="start", font_size=13))
    return svg(
        330, 238, "".join(parts), "The function, its approximant and its series, for t from 0 to 4"
    ).html


@explorer(
    "Padé approximants",
    series=Choice("Function", "log", {"exp": "exp t", "log": "log(1 + t) / t", "root": "√(1 + t)"}),
    numerator=Slider("Numerator's degree L", 2, 0, 5),
    denominator=Slider("Denominator's degree M", 2, 0, 5),
)
def pade_approximants(series: str, numerator: int, denominator: int) -> str:
    """A fraction and a polynomial, made from the same terms of a series, beside the function itself."""
    coefficient, function, top = _SERIES[series]
    terms = list(map(coefficient, range(numerator + denominator + 1)))
    above, below = pade(terms, numerator, denominator)
    a, b, c = ([float(x) for x in exact] for exact in (above, below, terms))
    curves = {"function": function, "P / Q": lambda t: _at(a, t) / _at(b, t), "series": lambda t: _at(c, t)}

    def quotient(t: int) -> float | str:
        return float(f"{float(_at(above, t) / _at(below, t)):.6g}") if _at(below, t) else "pole"

    values = [(t, float(f"{function(t):.6g}"), quotient(t), float(f"{_at(c, t):.6g}")) for t in (1, 2, 4)]
    rectangle = {(i, j): 1 for i in range(denominator) for j in range(numerator)}
    shapes = [
        diagram(rows, colours=rectangle, size=12)
        for rows in ([numerator + 1] * j + [numerator] * (denominator - j) for j in range(denominator + 1))
    ]
    return (
        _polynomial("P", above)
        + _polynomial("Q", below)
        + columns(_plot(curves, top), table(["t", *curves], values).html)
        + section("The shapes that give the coefficients of $Q$", gallery(shapes).html)
    )

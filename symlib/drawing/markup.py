"""HTML and SVG building blocks. Styles are inline, and ink is `currentColor`, so any theme will do."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape

from ..values import to_html, to_latex

__all__ = ["colour", "svg", "svg_text", "tag"]

_PALETTE = ("#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#d55e00", "#7a6ff0", "#999999")


Action = Mapping[str, str]
"""What a click in an explorer's result does: the new text of some of its controls."""


class Figure:
    """HTML that shows itself in a notebook. The description stands in for it as plain text."""

    def __init__(self, html: str, description: str) -> None:
        self.html = html
        self.description = description

    def __repr__(self) -> str:
        return f"<{self.description}>"

    def _repr_html_(self) -> str:
        return self.html


def colour(number: int) -> str:
    """A translucent fill that keeps text readable on light and dark pages. Colours count from 1."""
    return _PALETTE[(number - 1) % len(_PALETTE)] + "55"


def tag(name: str, content: str = "", /, **attributes: object) -> str:
    """An element. Attribute values are escaped; the content is not. Write `class_` and `aria_label`."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(_shown(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{written}>{content}</{name}>"


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def svg(width: float, height: float, content: str, description: str, *, interactive: bool = False) -> Figure:
    """A picture with a text alternative, which shrinks to fit a narrow page."""
    html = tag(
        "svg",
        content,
        viewBox=f"-2 -2 {width + 4:g} {height + 4:g}",
        width=width + 4,
        role="group" if interactive else "img",
        aria_label=description,
        fill="currentColor",
        text_anchor="middle",
        font_size=15,
        style="max-width:100%;height:auto;vertical-align:top",
    )
    return Figure(html, description)


def svg_text(x: float, y: float, text: object, **attributes: object) -> str:
    """Text centred on a point."""
    return tag("text", escape(str(text)), x=x, y=y, dy=".35em", **attributes)


def _encoded(action: Action) -> str:
    import json

    return json.dumps(dict(action), ensure_ascii=False)


def svg_button(content: str, action: Action, label: str) -> str:
    """Part of a picture that acts on a click, Enter or Space."""
    return tag("g", content, role="button", tabindex=0, aria_label=label, data_set=_encoded(action))


def button(content: str, action: Action, label: str | None = None, **attributes: object) -> str:
    """A button in an explorer's result."""
    return tag("button", content, type="button", aria_label=label, data_set=_encoded(action), **attributes)


def math(latex: str) -> str:
    """Inline mathematics, for MathJax to typeset."""
    return tag("span", rf"\({escape(latex, quote=False)}\)", class_="mathjax_process")


def prose(text: str) -> str:
    """An author's sentence, with LaTeX between dollar signs. Never pass it what a reader typed."""
    return "".join(
        math(piece) if i % 2 else escape(piece, quote=False) for i, piece in enumerate(text.split("$"))
    )


def gallery(items: Iterable[object], captions: Iterable[object] | None = None) -> Figure:
    """Pictures side by side, wrapping as the page requires. A caption is a value, or text with `$LaTeX$`.

    >>> from symlib import partitions
    >>> gallery(partitions(4))
    <5 pictures>
    """
    shown = list(map(to_html, items))
    if captions is not None:
        shown = [
            html
            + tag(
                "div",
                prose(c) if isinstance(c, str) else math(to_latex(c)),
                style="margin-top:auto;padding-top:.3em",
            )
            for html, c in zip(shown, captions, strict=True)
        ]
    style = "display:flex;flex-wrap:wrap;gap:1em 1.6em;margin:.4em 0"
    card = "display:flex;flex-direction:column;align-items:flex-start;max-width:100%"
    cards = "".join(tag("div", html, style=card) for html in shown)
    return Figure(tag("div", cards, class_="symlib-gallery", style=style), f"{len(shown)} pictures")


to_html.register(Figure, lambda figure: figure.html)
to_html.register(str, prose)

"""Typesetting the built pages, with the same KaTeX that typesets in the browser."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from html import escape, unescape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.errors import ExtensionError
from sphinx.util.math import get_node_equation_number
from sphinx.writers.html5 import HTML5Translator

from . import node

Formula = tuple[str, bool]
"""Some LaTeX, and whether it is displayed."""

# The prose's formulas, as written below, and those of `symlib.drawing.markup.math`.
_MARKED = re.compile(r'(<span class="(?:math|mathjax_process)">)\\([(\[])([^<]*)\\[)\]](?=</span>)')
_SPEC = re.compile(r'(?<= data-spec=")[^"]*mathjax_process[^"]*')


def write_inline(writer: HTML5Translator, formula: nodes.math) -> None:
    """Mark a formula of the prose for `typeset`."""
    writer.body.append(rf'<span class="math">\({escape(formula.astext(), quote=False)}\)</span>')
    raise nodes.SkipNode


def write_displayed(writer: HTML5Translator, formula: nodes.math_block) -> None:
    """Mark a displayed formula, with its number if it has one."""
    writer.body.append(writer.starttag(formula, "div", "", CLASS="math"))
    writer.body.append(rf'<span class="math">\[{escape(formula.astext().strip(), quote=False)}\]</span>')
    if formula.get("number"):
        writer.body.append(f'<span class="eqno">({get_node_equation_number(writer, formula)})</span>')
    writer.body.append("</div>\n")
    raise nodes.SkipNode


def typeset(pages: Mapping[Path, str]) -> dict[Path, str]:
    """The pages with their formulas typeset. One that cannot be stops the build."""
    homes: dict[Formula, Path] = {}
    for path, html in pages.items():
        for formula in _formulas(html):
            homes.setdefault(formula, path)
    results = dict(zip(homes, node.run("typeset.mjs", list(homes)), strict=True))
    faults = [
        f"{homes[formula].name}: {result['error']}, in {formula[0]}"
        for formula, result in results.items()
        if "error" in result
    ]
    if faults:
        raise ExtensionError("\n".join(["These formulas cannot be typeset.", *faults]))
    return {path: _replace(html, lambda formula: results[formula]["html"]) for path, html in pages.items()}


def _formulas(html: str) -> list[Formula]:
    found: list[Formula] = []

    def note(formula: Formula) -> str:
        found.append(formula)
        return ""

    _replace(html, note)
    return found


def _replace(html: str, drawn: Callable[[Formula], str]) -> str:
    """Replace each formula, even in the HTML that an explorer's controls will show when they are drawn."""

    def in_data(data: Any) -> Any:
        if isinstance(data, dict):
            return {key: value if key == "texts" else in_data(value) for key, value in data.items()}
        if isinstance(data, list):
            return list(map(in_data, data))
        return _replace(data, drawn) if isinstance(data, str) else data

    def in_spec(found: re.Match[str]) -> str:
        return escape(json.dumps(in_data(json.loads(unescape(found[0]))), ensure_ascii=False))

    html = _SPEC.sub(in_spec, html)
    return _MARKED.sub(lambda found: found[1] + drawn((unescape(found[3]), found[2] == "[")), html)

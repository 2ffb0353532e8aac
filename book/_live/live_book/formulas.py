"""Typesetting the built pages, with the same KaTeX that typesets in the browser."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape, unescape
from pathlib import Path

from docutils import nodes
from sphinx.errors import ExtensionError
from sphinx.util.math import get_node_equation_number
from sphinx.writers.html5 import HTML5Translator

from . import node

# The prose's formulas, as written below, and those of `symlib.drawing.markup.math`.
_MARKED = re.compile(r'(<span class="(?:math|mathjax_process)">)\\([(\[])([^<]*)\\[)\]](?=</span>)')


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
    """The pages with their formulas typeset. One that cannot be stops the build, and its last page is named."""
    homes = {_formula(found): path for path, html in pages.items() for found in _MARKED.finditer(html)}
    results = dict(zip(homes, node.run("typeset.mjs", list(homes)), strict=True))
    faults = [
        f"{homes[formula].name}: {result['error']}, in {formula[0]}"
        for formula, result in results.items()
        if "error" in result
    ]
    if faults:
        raise ExtensionError("\n".join(["These formulas cannot be typeset.", *faults]))

    def drawn(found: re.Match[str]) -> str:
        return f"{found[1]}{results[_formula(found)]['html']}"

    return {path: _MARKED.sub(drawn, html) for path, html in pages.items()}


def _formula(found: re.Match[str]) -> tuple[str, bool]:
    """The LaTeX, and whether it is displayed."""
    return unescape(found[3]), found[2] == "["

"""Tables as HTML. Numbers and partitions are plain text, so that a large table needs no typesetting."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import chain, repeat

from ..base.arguments import Parts
from ..reading.partitions import spell
from ..ring import BASES
from ..shapes.partitions import Partition
from ..shapes.tables import Table
from ..values import to_html
from . import latex
from .markup import Action, Figure, button, colour, math, prose, tag

__all__ = ["cell", "short_label"]

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_TABLE = "border-collapse:collapse;table-layout:auto;width:auto;margin:0;font-variant-numeric:tabular-nums"


def short_label(parts: Parts) -> str:
    """A partition with its repeated parts as powers.

    >>> short_label((3, 1, 1))
    '3,1²'
    """
    powers = (f"{k}{str(n).translate(_SUPERSCRIPTS)}" if n > 1 else str(k) for k, n in latex.runs(parts, 2))
    return ",".join(powers) or "∅"


def cell(value: object) -> str:
    """HTML for one entry. A string is text with `$LaTeX$`."""
    if isinstance(value, (int, float, Fraction)):
        return str(value).replace("-", "−")
    if isinstance(value, Partition):
        return short_label(value)
    return prose(value) if isinstance(value, str) else to_html(value)


def framed(head: str, body: str, description: str) -> Figure:
    """A table from the HTML of its rows. It scrolls if it is too wide."""
    html = tag("table", tag("thead", head) + tag("tbody", body), aria_label=description, style=_TABLE)
    return Figure(
        tag("div", html, class_="symlib-table", style="overflow-x:auto;max-width:100%"), description
    )


def table(headings: Iterable[object], rows: Iterable[Iterable[object]]) -> Figure:
    """A table of values, pictures or text with `$LaTeX$`. The first entry of each row is its heading.

    >>> table(["$n$", "$n^2$"], [(n, n * n) for n in range(3)])
    <Table of 3 rows>
    """
    cells = [list(map(cell, row)) for row in rows]
    # Numbers line up on the right, and a column with a formula or a picture in it on the left.
    left = {0} | {j for row in cells for j, html in enumerate(row) if html.startswith(("<div", "<svg"))}

    def line(row: Iterable[str], heading: bool) -> str:
        scopes = repeat("col") if heading else chain(["row"], repeat(None))
        entries = (
            tag("th" if scope else "td", html, scope=scope, style="text-align:left" if j in left else None)
            for j, (html, scope) in enumerate(zip(row, scopes))
        )
        return tag("tr", "".join(entries))

    head, lines = line(map(cell, headings), True), [line(row, False) for row in cells]
    return framed(head, "".join(lines), f"Table of {len(lines)} rows")


def labelled_table(
    source: Table,
    *,
    row: Parts | None = None,
    column: Parts | None = None,
    action: Callable[[Partition, Partition], Action] | None = None,
) -> Figure:
    """A character or transition table, with one row and one column marked if wanted.

    In an explorer, `action` makes each entry a button. One is a tab stop, and arrows reach the rest.
    """
    marked = f"background:{colour(2)};font-weight:bold"
    characters = source.row_basis == "χ"
    letters = [
        BASES[name].latex if name in BASES else name for name in (source.row_basis, source.column_basis)
    ]
    corner = r"\lambda \backslash \mu" if characters else rf"{letters[0]}_\lambda \backslash {letters[1]}_\mu"

    def heading(label: Partition, scope: str, chosen: Parts | None) -> str:
        return tag("th", short_label(label), scope=scope, style=marked if label == chosen else None)

    def entry(a: Partition, b: Partition, value: object) -> str:
        text = cell(value) if value or characters else "·"
        if action:
            name = f"{text} in row {spell(a)}, column {spell(b)}"
            current = (a, b) == (row or source.rows[0], column or source.columns[0])
            text = button(text, action(a, b), name, tabindex=0 if current else -1)
        return tag("td", text, style=marked if a == row or b == column else None)

    head = tag("tr", tag("td", math(corner)) + "".join(heading(b, "col", column) for b in source.columns))
    if characters:
        sizes = "".join(tag("td", str(b.class_size())) for b in source.columns)
        head += tag(
            "tr", tag("th", "class size", scope="row") + sizes, style="font-size:.85em;font-style:italic"
        )
    body = "".join(
        tag("tr", heading(a, "row", row) + "".join(entry(a, b, x) for b, x in zip(source.columns, entries)))
        for a, entries in zip(source.rows, source.entries)
    )
    kind = "Character table" if characters else f"Table from {source.row_basis} to {source.column_basis}"
    return framed(head, body, f"{kind} of degree {sum(source.rows[0]) if source.rows else 0}")


to_html.register(Table, lambda source: labelled_table(source).html)

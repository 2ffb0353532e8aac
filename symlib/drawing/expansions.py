"""Dwyer's expansions as formulas, his groupings as diagrams, and his tables."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from string import ascii_lowercase

from ..base.arguments import brief, composition, sequence
from ..base.limits import require
from ..combining import Expansion, WeightSum, combine
from ..combining.parts import Index, Part, as_index, table_order
from ..ring import Basis, p
from ..shapes.set_partitions import SetPartition
from ..values import to_latex
from . import costs, latex
from .diagrams import diagram
from .grids import framed, short_label
from .markup import Action, Figure, button, colour, tag


def part_text(part: Part) -> str:
    """A number, a sum of letters such as 2a+b, or a tuple."""
    if isinstance(part, str):
        return "+".join((f"{n}" if n > 1 else "") + letter for letter, n in Counter(part.split("+")).items())
    return f"({','.join(map(str, part))})" if isinstance(part, tuple) else str(part)


def _part(part: Part) -> str:
    if isinstance(part, (str, tuple)):
        return re.sub("(?<=[a-zA-Z])([0-9]+)", r"_{\1}", part_text(part))
    return to_latex(part)


def _is_numeric(index: Index) -> bool:
    return all(isinstance(part, int) for part in index)


def _subscripts(index: Index) -> str:
    return latex.index(index) if _is_numeric(index) else r",\,".join(map(_part, index))


def element(basis: Basis | None, index: Index) -> str:
    """LaTeX for a list of parts: bare, as a product of power sums, or as a power product sum."""
    if basis is None:
        return f"[{_subscripts(index)}]"
    if basis == p and not _is_numeric(index):
        return r"\,".join(
            f"p_{{{_part(x)}}}" + (f"^{{{n}}}" if n > 1 else "") for x, n in Counter(index).items()
        )
    return f"{to_latex(basis)}_{{{_subscripts(index)}}}"


def _weight(letter: str, subscripts: Index) -> str:
    return letter.replace("rho", r"\rho") + f"_{{{_subscripts(subscripts)}}}"


def pieces(value: Expansion | WeightSum) -> list[str]:
    """A value as pieces of LaTeX between which a line may break."""
    if isinstance(value, WeightSum):
        return latex.signed_terms((c, _weight(value.letter, key)) for key, c in value.terms.items())
    found: list[str] = []
    for index, c in value.terms.items():
        name = element(value.basis, index) if index or value.basis is None else ""
        term = pieces(c) if isinstance(c, WeightSum) else latex.signed_terms([(c, name)])
        if isinstance(c, WeightSum):
            if len(term) > 1:
                term = ["(" + term[0], *term[1:-1], term[-1] + ")"]
            term[-1] += r"\," + name
            term = [" ".join(term[i : i + 2]) for i in range(0, len(term), 2)]
        found += [("+ " if found and term[0][0] != "-" else "") + term[0], *term[1:]]
    return found or ["0"]


def grouping_diagram(parts: Iterable[int], blocks: Iterable[Iterable[int]]) -> Figure:
    """Parts laid end to end, with a row for each block of positions. The parts are lettered a, b, c, ...

    >>> grouping_diagram([2, 1, 1], [[1, 3], [2]])
    <Diagram of shape 3,1 with rows a a c; b>
    """
    lengths, grouping = composition(parts), SetPartition(blocks)
    positions = sorted(i for block in grouping for i in block)
    if positions != list(range(1, len(lengths) + 1)) or len(lengths) > len(ascii_lowercase):
        raise ValueError(
            f"The blocks {brief(grouping.blocks)} do not fit the parts {brief(lengths)}; "
            "give at most 26 parts, and use each position 1, 2, ... once."
        )
    require(costs.cells(sum(lengths)), "Drawing the diagram")
    rows = sorted(
        ([i for i in block for _ in range(lengths[i - 1])] for block in grouping), key=len, reverse=True
    )
    owner = {(y, x): i for y, row in enumerate(rows) for x, i in enumerate(row)}
    letters = {box: ascii_lowercase[i - 1] for box, i in owner.items()}
    return diagram(list(map(len, rows)), letters, colours=owner, size=22)


def index_label(index: Index) -> str:
    """A list of parts as plain text. As in a typeset subscript, four or more equal numbers are a power."""
    if not _is_numeric(index):
        return ", ".join(map(part_text, index))
    return ",".join(short_label((part,) * times) for part, times in latex.runs(index, 4)) or "∅"


def weight_terms(weights: WeightSum, *, compact: bool = False) -> list[str]:
    """The terms of a sum of Ps as HTML, which needs no typesetting. Compact ones omit commas between digits."""
    return [
        (f"{c}" if c != 1 else "")
        + tag("i", "P")
        + tag("sub", index_label(key).replace(",", "" if compact and max(key, default=0) < 10 else ","))
        for key, c in weights.terms.items()
    ]


def combination_table(
    rows: Iterable[Iterable[Part]],
    *,
    marked: tuple[Index, Index] | None = None,
    action: Callable[[Index, Index], Action] | None = None,
) -> Figure:
    """A table like Dwyer's Tables I and III: the P function of each list of parts, along a row.

    `marked` is a row and a column. In an explorer, `action` makes each entry a button.

    >>> from symlib import partitions
    >>> combination_table(partitions(4))
    <Ways to combine parts, in 5 rows>
    """
    labels = table_order(set(map(as_index, sequence(rows, "The rows", "partitions(4)"))))
    require(costs.cells(len(labels) ** 2), f"A table of {len(labels):,} rows")
    functions = {row: combine(row).terms for row in labels}
    columns = table_order({column for terms in functions.values() for column in terms})
    chosen = f"background:{colour(2)}"

    def entry(row: Index, column: Index) -> str:
        weights = functions[row].get(column)
        text = " <br/>+ ".join(weight_terms(weights, compact=True)) if weights else "·"
        if action:
            name = f"{re.sub('<[^>]*>', '', text)} for {index_label(row)} into {index_label(column)}"
            text = button(text, action(row, column), name, tabindex=0 if (row, column) == marked else -1)
        return tag(
            "td",
            text,
            style=chosen + ";outline:2px solid;outline-offset:-2px" if (row, column) == marked else None,
        )

    def heading(label: Index, side: int) -> str:
        style = ("vertical-align:bottom;" if side else "") + (
            chosen if marked is not None and marked[side] == label else ""
        )
        runs = (part_text(x) + (tag("sup", str(n)) if n > 1 else "") for x, n in Counter(label).items())
        text = short_label(label) if _is_numeric(label) else ("<br/>" if side else " ").join(runs)
        return tag("th", text, scope="col" if side else "row", style=style or None)

    head = tag("tr", tag("td") + "".join(heading(column, 1) for column in columns))
    body = "".join(tag("tr", heading(row, 0) + "".join(entry(row, c) for c in columns)) for row in labels)
    grid = framed(
        head, body, f"Ways to combine parts, in {len(labels)} row" + ("s" if len(labels) != 1 else "")
    )
    return Figure(tag("div", grid.html, style="font-size:.92em"), grid.description)


for _kind in (Expansion, WeightSum):
    latex.register_sum(_kind, pieces)

"""The working of Hammond's method, as tables and diagrams. Products of e's are set as plain text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from ..base.arguments import Parts
from ..operators import Derivation, Step
from ..reading.partitions import spell
from ..ring import m
from ..shapes.partitions import Partition
from ..values import to_html
from . import latex
from .diagrams import diagram
from .formulas import equation
from .grids import cell, table
from .markup import Action, Figure, button, gallery, tag

__all__ = ["source_gallery"]


def subscripted(letter: str, index: Parts) -> str:
    """A name such as e_{3,1} in HTML, which needs no typesetting."""
    runs = (f"{k}{tag('sup', str(times)) if times > 1 else ''}" for k, times in latex.runs(index, 4))
    return tag("span", tag("i", letter) + tag("sub", ",".join(runs) or "∅"), style="white-space:nowrap")


def combination(letter: str, terms: Iterable[tuple[Parts, object]]) -> str:
    """A sum of positive multiples of subscripted letters."""
    return " + ".join(
        tag(
            "span",
            (cell(times) if times != 1 else "") + subscripted(letter, index),
            style="white-space:nowrap",
        )
        for index, times in terms
    )


def step_equation(step: Step) -> str:
    """The equation of one step, in which c is a coefficient."""
    return f"{combination('c', [(step.unknown, 1), *step.earlier])} =\N{NO-BREAK SPACE}{cell(step.total)}"


def step_table(steps: Iterable[Step], action: Callable[[int], Action] | None = None) -> Figure:
    """A row for each step. In an explorer, `action` makes a button of each, given its position."""
    rows = []
    for i, step in enumerate(steps):
        found = f"{subscripted('c', step.unknown)}\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{cell(step.value)}"
        row = (
            f"{subscripted('e', step.term)} in {subscripted('D', (step.k,))}",
            step_equation(step),
            button(found, action(i)) if action else found,
        )
        rows.append(
            [Figure(tag("div", html, style="font-weight:normal;white-space:normal"), "") for html in row]
        )
    return table(["Term", "Equation", "Hence"], rows)


def source_gallery(term: Parts, sources: Mapping[Partition, int]) -> Figure:
    """The sources of a term, each with its multiple, and with a mark on the boxes that the operator removes."""
    kept = set(Partition(term).cells())
    pictures = []
    for index in sources:
        marks = {box: "×" for box in index.cells() if box not in kept}
        colours = {box: 2 if box in marks else 1 for box in index.cells()}
        caption = tag("div", combination("c", [(index, sources[index])]), style="margin-top:auto")
        picture = tag("div", diagram(index, marks, colours=colours, size=18).html)
        pictures.append(Figure(picture + caption, spell(index)))
    return gallery(pictures)


def _derivation(working: Derivation) -> str:
    start = tag("p", f"Start from {subscripted('c', working.shape.conjugate())} = 1.")
    steps = step_table(working.steps).html if working.steps else ""
    return start + steps + equation(m[working.shape], working.result).html


def _step_terms(step: Step) -> list[str]:
    multiples = [(step.unknown, 1), *step.earlier]
    return [
        *latex.signed_terms((times, f"c_{{{latex.index(i)}}}") for i, times in multiples),
        f"= {step.total}",
    ]


def _derivation_terms(working: Derivation) -> list[str]:
    head, *tail = latex.terms(working.result)
    return [latex.element(m, working.shape), "= " + head, *tail]


latex.register_sum(Step, _step_terms)
latex.register_sum(Derivation, _derivation_terms)
to_html.register(Step, lambda step: step_table([step]).html)
to_html.register(Derivation, _derivation)

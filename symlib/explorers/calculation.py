"""The calculator."""

from __future__ import annotations

from html import escape
from itertools import pairwise

from ..drawing import equation, latex
from ..drawing.markup import tag
from ..expressions import MAX_DIGITS, Calculation
from ..reading.arithmetic import quickly, too_long
from ..ring import Basis, SymmetricFunction, m
from ..ring.polynomials import reduced
from ..ring.variables import rearrangements
from ..shapes.partitions import count_rearrangements
from ..values import to_latex
from .bases import monomial
from .controls import BasisChoice, Choice, ExpressionBox
from .explorer import explorer
from .layout import counted, note, section

_MOST_MONOMIALS = 300


def _source(language: str, text: str) -> str:
    copy = tag("button", f"Copy {language}", type="button", data_copy=text)
    shown = tag("code", escape(text), data_language=language, style="all:unset")
    return tag("div", copy + tag("div", shown, class_="symlib-source"), style="margin-top:.6rem")


def _polynomial(f: SymmetricFunction, variables: int) -> str:
    """The function in x_1, x_2, ..., if it is short enough to show."""
    terms = reduced(f, variables, m).terms
    size = sum(count_rearrangements(index, variables) for index in terms)
    if size > _MOST_MONOMIALS:
        return note(f"As a polynomial it has {size:,} monomials, which are too many to show.")
    pairs = (
        (c, monomial(powers)) for index, c in terms.items() for powers in rearrangements(index, variables)
    )
    return section("As a polynomial", equation(latex.signed_terms(pairs)).html)


def _comparison(sides: list[SymmetricFunction]) -> str:
    for number, (left, right) in enumerate(pairwise(sides), 1):
        if left != right:
            which = f"Sides {number} and {number + 1}" if sides[2:] else "The sides"
            return section(f"{which} are not equal. The left minus the right is", equation(left - right).html)
    return note("The sides are equal.")


@explorer(
    "Calculator",
    expression=ExpressionBox("Expression", "s[2,1]^2 - 3 p[4,2]"),
    basis=BasisChoice("Write it in", "s"),
    variables=Choice("Variables", "any", {"any": "unlimited", **{str(n): str(n) for n in range(1, 9)}}),
)
def calculator(expression: Calculation, basis: Basis, variables: str) -> str:
    """A typed expression in a chosen basis, ready to copy as LaTeX or Python."""
    target = expression.basis or basis
    count = None if variables == "any" else int(variables)
    if expression.variables is not None:
        count = expression.variables
    with quickly():
        sides = [target(f) if count is None else reduced(f, count, target) for f in expression.sides]
    f = sides[-1]
    if any(map(too_long, f.terms.values())):
        raise ValueError(f"A number in the result passes the limit of {MAX_DIGITS} digits; use smaller ones.")
    remarks = [f"{counted(len(f.terms), 'term')}, of degree {', '.join(map(str, f.degrees()))}."] if f else []
    if target is not basis:
        remarks.append(f"The expression asks for the {target.title} basis.")
    if count is not None:
        remarks.append(f"This holds in {counted(count, 'variable')}.")
    html = equation(f).html + (note(" ".join(remarks)) if remarks else "")
    if sides[1:]:
        html = _comparison(sides) + section("The last side", html)
    if count is not None:
        html += _polynomial(f, count)
    return html + _source("LaTeX", to_latex(f)) + _source("Python", repr(f))

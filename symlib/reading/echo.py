"""An expression as LaTeX, with its structure made plain, to show how it was read. No typed markup gets through."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..base.arguments import Parts
from .trees import Node

_MOST_OPERANDS, _MOST_DIGITS, _MOST_CHARACTERS = 12, 40, 2000
_FORMS = {
    "quotient": r"\frac{%s}{%s}",
    "binomial": r"\binom{%s}{%s}",
    "sqrt": r"\sqrt{%s}",
    "omega": r"\omega(%s)",
    "inner": r"\langle %s,\ %s\rangle",
}


def echo(node: Node, letters: Mapping[str, str] | None = None) -> str:
    """LaTeX for a tree that has been evaluated. `letters` has the LaTeX of each basis. Long trees are cut short."""
    latex = _Echo(letters or {}).show(node)
    return latex if len(latex) <= _MOST_CHARACTERS else r"\text{a long expression}"


class _Echo:
    def __init__(self, letters: Mapping[str, str]) -> None:
        self.letters = letters

    def show(self, node: Node) -> str:
        if node.kind == "number":
            return _number(node.detail)
        if node.kind == "name":
            letter, subscript = (re.sub(r"[^\w,^]|_", "", text) for text in node.detail)
            subscript = re.sub(r"\^([0-9]*)", r"^{\1}", subscript)
            return f"[{subscript}]" if not letter else f"{letter}_{{{subscript}}}" if subscript else letter
        if node.kind == "element":
            basis, outer, inner = node.detail
            index = _parts(outer) if inner is None else f"({_parts(outer)})/({_parts(inner)})"
            return f"{self.letters[basis]}_{{{index}}}"
        if node.kind == "brackets":
            return self.show(node.operands[0])
        if node.kind == "sum":
            return self.sum(node)
        return self.product(node) if node.kind == "product" else self.call(node.detail, node.operands)

    def tight(self, node: Node, *loose: str) -> str:
        """In brackets if it is a sum, or of another loose kind."""
        while node.kind == "brackets":
            node = node.operands[0]
        kind = node.detail if node.kind == "call" else node.kind
        scientific = node.kind == "number" and "e" in node.detail.lower() and loose
        needed = kind in ("sum", "kronecker", "skew", *loose) or scientific
        return rf"\left({self.show(node)}\right)" if needed else self.show(node)

    def single(self, node: Node) -> str:
        return self.tight(node, "product", "quotient", "power", "falling", "factorial", "itself")

    def sum(self, node: Node) -> str:
        terms = [f"{sign} {self.tight(x)}" for sign, x in zip(node.detail, node.operands[:_MOST_OPERANDS])]
        rest = r" + \cdots" if node.operands[_MOST_OPERANDS:] else ""
        return " ".join(terms).removeprefix("+ ") + rest

    def product(self, node: Node) -> str:
        first, *others = node.operands[:_MOST_OPERANDS]
        negative = first.kind == "sum" and len(first.operands) == 1
        latex = self.tight(first.operands[0] if negative else first)
        for mark, factor in zip(node.detail[1:], others):
            if mark == "/":
                latex = rf"\frac{{{latex}}}{{{self.show(factor)}}}"
            else:
                shown = self.tight(factor)
                latex += (r" \cdot " if re.match(r"[0-9.]|\\frac", shown) else r"\,") + shown
        rest = r" \cdots" if node.operands[_MOST_OPERANDS:] else ""
        return ("-" if negative else "") + latex + rest

    def call(self, name: str, operands: tuple[Node, ...]) -> str:
        first, last = operands[0], operands[-1]
        if name in _FORMS:
            return _FORMS[name] % tuple(map(self.show, operands))
        if name in ("power", "falling"):
            exponent = self.show(last) if name == "power" else f"({self.show(last)})"
            return f"{self.single(first)}^{{{exponent}}}"
        if name == "factorial":
            return self.single(first) + ("!" if last.detail == "1" else f"!_{{{self.show(last)}}}")
        if name == "plethysm":
            return rf"{self.single(first)}\left[{self.show(last)}\right]"
        if name == "kronecker":
            return rf"{self.single(first)} \ast {self.single(last)}"
        if name == "skew":
            return rf"{self.single(last)}^\perp {self.single(first)}"
        if name == "evaluate":
            return f"{self.single(first)}({', '.join(map(self.show, operands[1:]))})"
        return self.tight(first)  # a change of basis or of type changes nothing


def _parts(parts: Parts) -> str:
    return ",".join(map(str, parts)) or r"\varnothing"


def _number(text: str) -> str:
    digits, _, exponent = text.lower().partition("e")
    if len(digits) > _MOST_DIGITS:
        digits = digits[: _MOST_DIGITS // 2] + r"\ldots"
    digits = digits.removesuffix(".")
    return rf"{digits} \times 10^{{{int(exponent)}}}" if exponent else digits

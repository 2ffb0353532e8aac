"""Reading one number, with its digits grouped or its decimal comma, as a fraction or as a short calculation."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any, NamedTuple

from ..base.scalars import Coefficient
from .arithmetic import Polynomials, numeral, quickly
from .echo import echo
from .equations import sides
from .faults import Doubt, replaced
from .grammar import Parser
from .tokens import Token, Tokens, span_of, tokenize
from .trees import Node, Notation


class Understood(NamedTuple):
    """The value of a text, LaTeX that shows how it was read, and any doubts about that."""

    value: Any
    latex: str = ""
    doubts: tuple[Doubt, ...] = ()


def with_whole_numerals(parser: Parser, tokens: Tokens) -> list[Token]:
    """Where commas part nothing, join 18,150 and 18 150 into one number, and read 46,67 with a decimal comma."""
    found: list[Token] = []
    i = 0
    while i < len(tokens):
        token, stop = tokens[i], i + 1
        before = found[-1].kind if found else ""
        if token.kind == "number" and before not in ("_", "^", ",", "word", r"\frac", r"\binom"):
            token, stop = _numeral_at(parser, tokens, i)
        elif (
            token.kind in ("(", "{")
            and before not in ("word", "_", "number", "^")
            and not _is_index(parser, token)
        ):
            token = token._replace(inside=tuple(with_whole_numerals(parser, token.inside)))
        found.append(token)
        i = stop
    return found


def _is_index(parser: Parser, bracket: Token) -> bool:
    """(3,1) is a pair, and not 3.1 in brackets. Among symmetric functions, any bracket may be an index."""
    return bool(parser.notation.bases) or (
        bracket.kind == "(" and [token.kind for token in bracket.inside] == ["number", ",", "number"]
    )


_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<gap>[, '_])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?:\.[0-9]*)?")


def _numeral_at(parser: Parser, tokens: Tokens, start: int) -> tuple[Token, int]:
    """The longest numeral that starts with a token, and the place after it."""
    best, text, i = (tokens[start].text, start + 1), tokens[start].text, start + 1
    while i < min(len(tokens), start + 40):
        joined = tokens[i].kind in (",", "'", "_") and not tokens[i].spaced
        digits = tokens[i + 1 : i + 2] if joined else [tokens[i]]
        if not digits or digits[0].kind != "number" or digits[0].spaced == joined:
            break
        text, i = text + (tokens[i].kind if joined else " ") + digits[0].text, i + (2 if joined else 1)
        if _GROUPED.fullmatch(text):
            best = re.sub("[, '_]", "", text), i
        elif re.fullmatch(r"[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?", text):
            best = text.replace(",", "."), i
        elif re.fullmatch(r"[1-9][0-9]{0,2}([. ][0-9]{3})+,[0-9]+", text):
            best = re.sub("[. ]", "", text).replace(",", "."), i
    digits_read, stop = best
    span = span_of(tokens[start:stop])
    if re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", typed := parser.typed(span)):
        decimal = replaced(parser.text, span, typed.replace(",", "."))
        parser.doubts.append(
            Doubt(f"The comma in {typed} was read as marking thousands.", (decimal,), settles=True)
        )
    return tokens[start]._replace(text=digits_read, span=span), stop


def number_tree(parser: Parser, tokens: Tokens) -> Node:
    """The tree of an expression in which no comma parts anything."""
    return parser.parse(with_whole_numerals(parser, tokens))


def value_of(node: Node, notation: Notation) -> Coefficient:
    """The value of a tree that has no letters."""
    return Polynomials(notation).value(node).terms.get((), 0)


def read_number(text: str, notation: Notation | None = None) -> Understood:
    """One rational number. A left side, as in α = 1/2, is passed over.

    >>> read_number("1 1/2").value
    Fraction(3, 2)
    """
    parser = Parser(text, notation or Notation())
    with quickly():
        tree = number_tree(parser, sides(tokenize(text))[-1])
        return Understood(value_of(tree, parser.notation), echo(tree), tuple(parser.doubts))


def last_places(tree: Node) -> dict[Coefficient, Fraction]:
    """Each decimal in a tree, with the value of its last place: 46.67 has a hundredth."""
    found = {}
    for node in tree.walk():
        if node.kind == "number" and re.search(r"\.[0-9]", node.detail):
            digits, _, exponent = node.detail.lower().partition("e")
            found[numeral(node)] = Fraction(10) ** (int(exponent or 0) - len(digits.partition(".")[2]))
    return found

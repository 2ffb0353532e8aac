"""The tree of an expression, and the notation that a box reads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from .faults import Span


class Node(NamedTuple):
    """One operation, with its operands and what else it needs.

    kind       operands            detail
    number                         the digits as typed
    name                           the letter, and the text of its subscript
    element                        a basis's name, the parts, and the parts cut out of a skew shape
    brackets   the inside
    sum        the terms           a sign for each
    product    the factors         "·" or "/" for each, or "" where nothing was typed
    call       the arguments       the function's name: one of `grammar.CALLS`, or "power", "falling" and so on
    """

    kind: str
    span: Span
    operands: tuple[Node, ...] = ()
    detail: Any = None

    def walk(self) -> Iterator[Node]:
        """This node, and all below it."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.operands

    def has_element(self) -> bool:
        """Whether a basis element occurs in it."""
        return any(node.kind == "element" for node in self.walk())


class Notation(NamedTuple):
    """What a box reads, and how its errors speak of it."""

    wanted: str = "a number"
    """What belongs where the text has a gap."""
    mend: str = "Type a number, such as 12, -5/6 or 7!/3!."
    bases: Mapping[str, str] = {}
    """The name of the basis for each word that may be typed. With none, 2e3 is 2000."""
    symbols: tuple[str, ...] = ()
    weight: int | None = None
    """In an answer box for a function, its degree. It settles s21, and it makes {2^2} a Schur function."""
    basis: str = ""
    """The basis that a question asks for, in which a bare (3,1) is an element."""
    bracketed: bool = False
    """Whether [3,1] is a name, as it is for an immanant."""

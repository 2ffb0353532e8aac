"""Splitting a typed expression into tokens, each of which remembers its place in the text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..base.arguments import brief
from .partitions import plain_characters

FUNCTIONS = {"omega": 1, "inner": 2, "skew": 2, "plethysm": 2, "kronecker": 2}
"""The methods that may be typed as functions, with their numbers of arguments."""

_INDEX = r"\[[^\[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}|(?<=_)\([^()]*\)|[0-9]+|[₀-₉]+"
_PATTERNS = {
    "space": r"(?:[\s\u200b-\u200f\u2060\ufeff]|\\[,;! ]|\\left|\\right)+",
    "number": r"[0-9]+(?:\.[0-9]+)?|\.[0-9]+",
    "superscript": "[⁰¹²³⁴⁵⁶⁷⁸⁹]+",
    "function": "|".join(FUNCTIONS) + "|ω",
    "element": r"(?P<basis>aug|forgotten|\\tilde\s*(?:m|\{m\})|m̃|[mehpsf])\s*_?(?P<index>" + _INDEX + ")",
    "operator": r"\*\*|\\cdot|\\times|\\[dt]?frac|[-+*/^!(){},·⋅×÷]",
}
_SPELLINGS = {"**": "^", "÷": "/", "ω": "omega", r"\dfrac": r"\frac", r"\tfrac": r"\frac"} | dict.fromkeys(
    (r"\cdot", r"\times", "·", "⋅", "×"), "*"
)
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2)


class ExpressionError(ValueError):
    """A fault in typed text. `span` is its place, and `spellings` are mended texts to offer."""

    def __init__(self, reason: str, span: tuple[int, int] = (0, 0), spellings: tuple[str, ...] = ()) -> None:
        super().__init__(f"At character {span[0] + 1}: {reason}")
        self.reason = reason
        self.span = span
        self.spellings = spellings

    def shifted(self, before: str, after: str) -> ExpressionError:
        """The same fault, in a longer text."""
        span = self.span[0] + len(before), self.span[1] + len(before)
        return ExpressionError(self.reason, span, tuple(before + text + after for text in self.spellings))


class Token(NamedTuple):
    """A piece of the text. An operator is its own kind; an element's text is its basis."""

    kind: str
    text: str
    span: tuple[int, int]
    subscript: str = ""


def tokens(text: str, symbols: Iterable[str]) -> Iterator[Token]:
    """The tokens of the text, and then one of kind "end". A symbol a1 may also be typed a_1, a_{1} or a₁."""
    # Characters are replaced one for one, so that places are kept.
    plain = "".join(c if len(plain_characters(c)) != 1 else plain_characters(c) for c in text)
    kinds = [(kind, re.compile(pattern), "") for kind, pattern in _PATTERNS.items()]
    kinds += [("symbol", re.compile(_symbol_pattern(name)), name) for name in symbols]
    position = 0
    while position < len(text):
        found = [
            (match, kind, name) for kind, pattern, name in kinds if (match := pattern.match(plain, position))
        ]
        if not found:
            raise _unreadable(plain, position, [name for *_, name in kinds if name])
        match, kind, name = max(found, key=lambda candidate: candidate[0].end())
        word, span, position = name or _SPELLINGS.get(match[0], match[0]), match.span(), match.end()
        if kind == "element":
            basis = (
                "forgotten"
                if match["basis"][0] == "f"
                else match["basis"]
                if len(match["basis"]) == 1
                else "aug"
            )
            yield Token(kind, basis, span, re.sub("[₀-₉]", lambda d: d[0].translate(_DIGITS), match["index"]))
        elif kind == "superscript":
            yield Token("^", "^", span)
            yield Token("number", word.translate(_DIGITS), span)
        elif kind != "space":
            yield Token(word if kind == "operator" else kind, word, span)
    yield Token("end", "", (len(text), len(text) + 1))


def _symbol_pattern(name: str) -> str:
    stem = name.rstrip("0123456789")
    digits, stem = name[len(stem) :], re.escape(stem.rstrip("_"))
    if not digits:
        return re.escape(name)
    lowered = digits.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return rf"{stem}(?:_?{digits}(?![0-9])|_\{{{digits}\}}|{lowered})"


def _unreadable(text: str, position: int, symbols: list[str]) -> ExpressionError:
    match = re.compile(r"\\?[^\W\d_]+").match(text, position)
    word = match[0] if match else text[position]
    if word in ("m", "e", "h", "p", "s", "aug"):
        reason = f"{word} needs an index in square brackets, as in {word}[2,1]."
    elif word in "[]":
        reason = "square brackets hold an index, as in s[2,1]. Group with round brackets."
    else:
        letters = f", the letters {', '.join(symbols)}," if symbols else ""
        reason = (
            f"{brief(word)} has no meaning here. Use numbers, + - * / ^{letters} and elements such as s[2,1]."
        )
    return ExpressionError(reason, (position, position + len(word)))

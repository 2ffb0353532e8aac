"""The one tokenizer. Each token remembers its place in the text, and a bracket holds the tokens inside it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..base.arguments import brief
from .faults import ReadingError, Span

MAX_LENGTH = 400_000
MAX_TOKENS = 30_000
MAX_DEPTH = 20


class Token(NamedTuple):
    """A "number", "fraction", "word" or "other"; or an operator or opening bracket, which is its own kind."""

    kind: str
    text: str
    span: Span
    spaced: bool = False
    """Whether a space comes before it."""
    inside: tuple[Token, ...] = ()


Tokens = Sequence[Token]

BRACKETS = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", "⟨": "⟩", "matrix": "end"}
BREAKS = ("\n", "\t")
"""The ends of a row and of a cell. LaTeX's double backslash and ampersand are read as these."""

# Characters are replaced one for one, so that places are kept.
_WIDE = [*range(0xFF01, 0xFF5F), *range(0x1D400, 0x1D800), 0x210E]  # full-width, and mathematical italics
PLAIN = (
    {code: unicodedata.normalize("NFKC", chr(code)) for code in _WIDE}
    | str.maketrans(dict.fromkeys("−–—‐‑‒﹣", "-"))
    | str.maketrans("ˆ⁄∕’′〈〉⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠", "^//''⟨⟩[[[]]][[[]]]")
)
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ", "₀₁₂₃₄₅₆₇₈₉₊₍₎"
_LEVELLED = str.maketrans(_RAISED + _LOWERED, "0123456789+-()n0123456789+()")

_SPELLINGS = {
    "·": r"⋅ × • ∙ \cdot \times",
    "/": r"÷ \div",
    "^": "**",
    "=": r"== := ≡ \equiv",
    "≈": r"≃ \approx \simeq",
    "…": r"... ⋯ \cdots \dots \ldots",
    "∅": r"Ø ø ⌀ \varnothing \emptyset",
    "∘": r"\circ",
    "∗": r"⊗ \ast \otimes",
    "⊥": r"⟂ \perp",
    "√": r"\sqrt",
    "⟨": r"\langle",
    "⟩": r"\rangle",
    r"\{": r"\lbrace",
    r"\}": r"\rbrace",
    r"\frac": r"\dfrac \tfrac \cfrac \nicefrac \sfrac",
    r"\over": "",
    r"\binom": r"\dbinom \tbinom",
    r"\choose": "",
    "\t": "&",
}
_OPERATORS = {other: kind for kind, others in _SPELLINGS.items() for other in (kind, *others.split())}
_OPERATORS |= {mark: mark for mark in "+-*!_,;.'()[]{}"}
_WORDS = {"ω": "omega", r"\omega": "omega", "mtilde": "aug"}
_OPERATOR_WORDS = {
    "and": "and",
    "is": "=",
    "are": "=",
    "equals": "=",
    "times": "·",
    "plus": "+",
    "minus": "-",
    "over": "/",
    "choose": r"\choose",
}

_GRIDS = r"(?:[pbvBV]|small)?matrix|array"
_PATTERNS = {
    "open": rf"\\begin\{{(?:{_GRIDS})\}}(?:\{{[lcr| ]*\}})?",
    "close": rf"\\end\{{(?:{_GRIDS})\}}",
    "line": r"\r\n|[\r\n\u2028\u2029]|\\\\(?:\[[0-9.]+[a-z]{2}\])?",
    "space": r"(?!(?<=[0-9]) x (?:[0-9]|[a-z][\[_0-9]))[^\S\t\r\n]+|~(?!m[_\[0-9])|\\[,;: ]|\\q?quad",
    "nothing": r"[$`\u200b-\u200f\u2060-\u2064\ufeff\u00ad]|\\[!()\[\]]|\\(?:begin|end)\{[a-z]+\*?\}"
    r"|\\(?:left|right)\.|\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|hline|boxed|mathbf)(?![a-zA-Z])"
    r"|\b(?:np|numpy|sympy|sp|math|symlib)\.(?=[a-zA-Z])",
    "recurring": r"[0-9]{0,9}[.][0-9]{0,9}(?:RECURRING\\(?:overline|bar)\{[0-9]{1,9}\})",
    "number": r"[0-9]{1,3}(?:\{,\}[0-9]{3})+"
    r"|(?:[0-9]+(?:\.(?:[0-9]+|(?![.a-zA-Z])|(?=[eE][-+0-9])))?|\.[0-9]+)(?:(?:[eE][-+]|EXPONENT)[0-9]+)?",
    "fraction": "[¼½¾⅐-⅞]|[⁰¹²³⁴⁵⁶⁷⁸⁹]+/[₀-₉]+",
    "times": r"(?<=[0-9]) x (?=[0-9]|[a-z][\[_0-9])|(?<=[0-9])x(?=10\^)",
    "raised": f"[{_RAISED}]+",
    "lowered": f"[{_LOWERED}]+(?:,[ ]?[{_LOWERED}]+)*",
    "aug": r"\{\\tilde\s*m\}(?=_)|\\(?:wide)?tilde\s*(?:m|\{m\})|m[\u0303~]|~m",
    "named": r"\\(?:operatorname|mathrm|mathit|text)\{\s*[^\W\d_]+\s*\}|\{[^\W\d_]+\}(?=_)",
    "word": rf"poly1d|(?:(?!m[\u0303~])[^\W\d_{_RAISED}{_LOWERED}¼½¾⅐-⅞Øøω])+",
    "mark": r"\\[a-zA-Z]+|\\[{}]|\*\*|==|:=|\.\.\.|.",
}
_PATTERN = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items())


def tokenize(text: str, *, scientific: bool = True) -> tuple[Token, ...]:
    """The tokens of a text. In `scientific` text 2e3 and 0.1(6) are numbers; otherwise they are products."""
    if not isinstance(text, str):
        raise TypeError(f"Only text can be parsed, but {brief(text)} has type {type(text).__name__}.")
    if len(text) > MAX_LENGTH:
        raise ReadingError(
            f"This text passes the limit of {MAX_LENGTH:,} characters. Work in smaller pieces."
        )
    plain = text.translate(PLAIN)
    if "<" in plain and plain.count("<") == plain.count(">"):
        plain = plain.replace("<", "⟨").replace(">", "⟩")
    return _nested(_flat(plain, scientific), len(text))


def _flat(text: str, scientific: bool) -> Iterator[Token]:
    exponent, recurring = ("[eE]", r"\([0-9]{1,9}\)|") if scientific else ("E", "")
    pattern = re.compile(_PATTERN.replace("EXPONENT", exponent).replace("RECURRING", recurring), re.DOTALL)
    spaced = named = False
    for count, match in enumerate(pattern.finditer(text)):
        kind, found, span = match.lastgroup, match[0], match.span()
        if count > 2 * MAX_TOKENS:
            raise _too_many()
        if kind in ("space", "nothing"):
            spaced |= kind == "space"
            continue
        if kind in ("raised", "lowered"):
            inner = (token._replace(span=span) for token in _flat(found.translate(_LEVELLED), scientific))
            mark = "^" if kind == "raised" else "_"
            yield from (Token(mark, found, span), Token("{", found, span), *inner, Token("}", found, span))
        elif found == ":":  # "k1: 2" names a value, but 5:6 divides
            yield Token(
                "=" if named and (scientific or text.startswith(" ", span[1])) else "/", found, span, spaced
            )
        else:
            yield Token(*_spelled(str(kind), found), span, spaced)
        named = kind == "word" or (named and found not in ("=", ":"))
        spaced = kind == "line" or found == "\t"


def _spelled(kind: str, text: str) -> tuple[str, str]:
    """The kind and the text of a token, in their one spelling."""
    if kind == "named":
        kind, text = "word", text[text.index("{") + 1 : -1].strip()
    if kind == "number":
        return kind, text.replace("{,}", "")
    if kind == "recurring":  # 0.8(3) is (83 - 8) / 90
        whole, fixed, period = re.split(r"\D+", text.replace(".", ".0"))[:3]
        top = int(whole + fixed[1:] + period) - int("0" + whole + fixed[1:])
        return "fraction", f"{top}/{'9' * len(period)}{'0' * len(fixed[1:])}"
    if kind == "fraction":
        return kind, unicodedata.normalize("NFKC", text).replace("⁄", "/")
    if kind in ("open", "close", "line", "times"):
        return {"open": "matrix", "close": "end", "line": "\n", "times": "·"}[kind], text
    if kind == "aug" or text in _WORDS:
        return "word", _WORDS.get(text, "aug")
    if kind == "word":
        return _OPERATOR_WORDS.get(text, "word"), text
    if text in _OPERATORS:
        return _OPERATORS[text], text
    return ("word", letter) if (letter := greek(text[1:])) else ("other", text)


def greek(name: str) -> str:
    """The small Greek letter with this name, or nothing."""
    with suppress(KeyError):
        return unicodedata.lookup(f"greek small letter {name.replace('lambda', 'lamda')}")
    return ""


def _too_many() -> ReadingError:
    return ReadingError(
        f"This text passes the limit of {MAX_TOKENS:,} numbers and signs. Work in smaller pieces."
    )


def _nested(tokens: Iterator[Token], length: int) -> tuple[Token, ...]:
    opened: list[Token] = []
    levels: list[list[Token]] = [[]]
    closers = set(BRACKETS.values())
    for count, token in enumerate(tokens):
        if count >= MAX_TOKENS:
            raise _too_many()
        if token.kind in BRACKETS:
            if len(opened) >= MAX_DEPTH:
                raise too_deep(token)
            opened.append(token)
            levels.append([])
        elif token.kind not in closers:
            levels[-1].append(token)
        elif opened and BRACKETS[opened[-1].kind] == token.kind:
            first, inside = opened.pop(), tuple(levels.pop())
            levels[-1].append(first._replace(span=(first.span[0], token.span[1]), inside=inside))
        else:
            mend = f"Close “{opened[-1].text}” first." if opened else "Remove it, or open the bracket."
            raise ReadingError(f"{brief(token.text)} is out of place. {mend}", token.span)
    if opened:
        closer = BRACKETS[opened[-1].kind]
        raise ReadingError(
            f"the text ends where a bracket is open; expected “{closer}” here.", (length, length + 1)
        )
    return tuple(levels[0])


def too_deep(at: Token) -> ReadingError:
    """The fault of too much nesting."""
    return ReadingError(f"this passes the limit of {MAX_DEPTH} levels of nesting; flatten it.", at.span)


def span_of(tokens: Tokens) -> Span:
    """The place of one or more tokens."""
    return tokens[0].span[0], tokens[-1].span[1]


def split(tokens: Tokens, *kinds: str) -> list[list[Token]]:
    """The runs of tokens between those of some kinds. What is inside a bracket is not split."""
    runs: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind in kinds:
            runs.append([])
        else:
            runs[-1].append(token)
    return runs


def without(tokens: Tokens, *kinds: str) -> list[Token]:
    """The tokens of other kinds."""
    return [token for token in tokens if token.kind not in kinds]


def stripped(tokens: Tokens, *endings: str) -> list[Token]:
    """Without the line breaks at either end, a full stop, other `endings`, or the [1] that R prints first."""
    start, stop = 0, len(tokens)
    while stop and tokens[stop - 1].kind in (*BREAKS, ".", *endings):
        stop -= 1
    while start < stop and tokens[start].kind in BREAKS:
        start += 1
    found = list(tokens[start:stop])
    if found[1:] and spelling(found[:1]) == "[1]" and found[1].spaced and _starts_number(found[1:]):
        return found[1:]
    return found


def _starts_number(tokens: Tokens) -> bool:
    signed = tokens[0].kind == "-" and len(tokens) > 1 and not tokens[1].spaced
    return tokens[1 if signed else 0].kind == "number"


def spelling(tokens: Tokens) -> str:
    """The tokens as compact text, without LaTeX's braces and underscores: k_{1} and k1 are spelled alike."""

    def one(token: Token) -> str:
        if token.kind in BRACKETS:
            inside = spelling(token.inside)
            return inside if token.kind == "{" else token.kind + inside + BRACKETS[token.kind]
        return token.text if token.kind in ("number", "fraction", "word", "other") else token.kind

    return "".join(map(one, without(tokens, "_", *BREAKS)))


def unwrapped(tokens: Tokens, *names: str) -> tuple[str, list[Token]]:
    """For a call of one of these names, such as array([1, 2], dtype=int), the name and the arguments.

    Keyword arguments are left out. Other tokens come back as they are, with no name.
    """
    if len(tokens) != 2 or tokens[0].text not in names or tokens[1].kind != "(":
        return "", list(tokens)
    inside = tokens[1].inside
    keyword = next((i - 2 for i, token in enumerate(inside) if token.kind == "=" and i > 2), len(inside))
    return tokens[0].text, stripped(inside[:keyword], ",")

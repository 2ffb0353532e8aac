"""Reading a typed expression, such as `s[2,1]^2 - 3 p[4,2]`. Nothing typed is ever run as Python.

    sum     = product {("+" | "-") product}
    product = signed {["*" | "/"] signed}
    signed  = {"+" | "-"} atom ["!"] ["^" signed]
    atom    = number | symbol | element | "(" sum ")" | function "(" sum {"," sum} ")" | \\frac atom atom

Values are kept in power sums, where products are cheapest. Each limit is checked before the work that
would pass it.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from math import factorial
from typing import NamedTuple

from .base.arguments import brief
from .base.limits import WorkLimitError, work_limit
from .base.scalars import is_symbolic
from .reading.partitions import AmbiguousTextError, read_parts
from .reading.tokens import FUNCTIONS, ExpressionError, Token, tokens
from .ring import BASES, SymmetricFunction, p

__all__ = ["MAX_DEPTH", "MAX_DIGITS", "MAX_EXPONENT", "MAX_LENGTH", "MAX_WEIGHT"]

MAX_LENGTH = 500
"""The most characters in an expression."""
MAX_DEPTH = 20
"""The most levels of brackets and exponents."""
MAX_EXPONENT = 100
"""The largest exponent, and the largest number in a factorial."""
MAX_WEIGHT = 14
"""The largest weight of a function, at any stage."""
MAX_DIGITS = 300
"""The most digits in a number, at any stage."""
_MAX_OPERATIONS = 250  # in the symbolic coefficients of one value


class Reading(NamedTuple):
    """An expression's value in power sums, the bases it names, and whether it multiplies two functions."""

    value: SymmetricFunction
    bases: frozenset[str]
    multiplied: bool


def read_expression(text: str, *, symbols: Iterable[str] = (), functions: bool = True) -> Reading:
    """Read an expression that may use the named symbols and, if `functions` is set, omega(...) and the like.

    >>> read_expression("h2 - e_{2}").value
    p[2]
    """
    if len(text) > MAX_LENGTH:
        reason = f"the text passes the limit of {MAX_LENGTH} characters. Work in smaller pieces."
        raise ExpressionError(reason, (MAX_LENGTH, len(text)))
    parser = _Parser(text, list(tokens(text, symbols)), functions)
    value = parser.sum()
    parser.expect("end")
    return Reading(value, frozenset(parser.bases), parser.multiplied)


def _degree(f: SymmetricFunction) -> int:
    return max(f.degrees(), default=0)


def _operations(f: SymmetricFunction) -> int:
    return sum(1 + c.count_ops() for c in f.terms.values() if is_symbolic(c))


def _largest_number(f: SymmetricFunction) -> int:
    numbers = [
        x
        for c in f.terms.values()
        for x in ([a for a in c.atoms() if a.is_Rational] if is_symbolic(c) else [c])
    ]
    return max((max(abs(x.numerator), x.denominator) for x in numbers), default=1)


class _Parser:
    def __init__(self, text: str, found: list[Token], functions: bool) -> None:
        self.text, self.unread, self.functions = text, found[::-1], functions
        self.bases: set[str] = set()
        self.multiplied = False
        self.depth = 0

    def take(self, *kinds: str) -> Token | None:
        return self.unread.pop() if self.unread[-1].kind in kinds else None

    def expect(self, kind: str) -> None:
        token = self.unread[-1]
        if self.take(kind):
            return
        if kind != "end":
            raise ExpressionError(f"expected “{kind}” here; add it.", token.span)
        mend = "Put an index in square brackets, as in s[2,1]." if token.kind == "," else "Remove it."
        raise ExpressionError(f"{brief(token.text)} is out of place. {mend}", token.span)

    def sum(self) -> SymmetricFunction:
        value = self.product()
        while operator := self.take("+", "-"):
            term = self.product()
            value = _checked(value + term if operator.kind == "+" else value - term, operator)
        return value

    def product(self) -> SymmetricFunction:
        value = self.signed()
        while True:
            token = self.unread[-1]
            if token.kind == "number":
                reason = "a number needs an operator before it, such as *. An index goes in brackets: s[2,1]."
                raise ExpressionError(reason, token.span)
            if not self.take("*", "/") and token.kind not in ("element", "symbol", "function", "(", r"\frac"):
                return value
            factor = self.signed()
            value = self.times(value, _reciprocal(factor, token) if token.kind == "/" else factor, token)

    def times(self, f: SymmetricFunction, g: SymmetricFunction, at: Token) -> SymmetricFunction:
        _check_weight(_degree(f) + _degree(g), at)
        if _operations(f) * _operations(g) > 8 * _MAX_OPERATIONS:
            raise ExpressionError("this product has too many symbolic terms; simplify it first.", at.span)
        self.multiplied |= _degree(f) > 0 and _degree(g) > 0
        return _checked(f * g, at)

    def signed(self) -> SymmetricFunction:
        negative = False
        while sign := self.take("+", "-"):
            negative ^= sign.kind == "-"
        value = self.atom()
        if mark := self.take("!"):
            value = p(factorial(_whole(value, 0, mark, "a factorial needs")))
        if mark := self.take("^"):
            self.descend(mark)
            exponent = _whole(self.signed(), -MAX_EXPONENT, mark, "an exponent must be")
            self.depth -= 1
            _check_weight(_degree(value) * exponent, mark)
            base, value = _reciprocal(value, mark) if exponent < 0 else value, p(1)
            for _ in range(abs(exponent)):
                value = self.times(value, base, mark)
        return -value if negative else value

    def descend(self, at: Token) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(
                f"this passes the limit of {MAX_DEPTH} levels of nesting; flatten it.", at.span
            )

    def atom(self) -> SymmetricFunction:
        token = self.unread.pop()
        if token.kind == "number":
            return _checked(p(Fraction(token.text)), token)
        if token.kind == "symbol":
            import sympy

            return p(sympy.Symbol(token.text))
        if token.kind == "element":
            return self.element(token)
        if token.kind not in ("(", "{", "function", r"\frac"):
            found = "the text ends" if token.kind == "end" else f"{brief(token.text)} stands"
            raise ExpressionError(f"{found} where a number or an element such as s[2,1] belongs.", token.span)
        self.descend(token)
        if token.kind == "function":
            value = self.call(token)
        elif token.kind == r"\frac":
            value = self.times(self.atom(), _reciprocal(self.atom(), token), token)
        else:
            value = self.sum()
            self.expect(")" if token.kind == "(" else "}")
        self.depth -= 1
        return value

    def element(self, token: Token) -> SymmetricFunction:
        index = token.subscript.replace(r"\varnothing", "")
        if index.startswith("[(") and index.endswith(")]"):
            index = index[1:-1]
        try:
            with work_limit(10_000):
                parts = read_parts(index)
            element = BASES[token.text][parts]
        except AmbiguousTextError as error:
            before, after = self.text[: token.span[0]], self.text[token.span[1] :]
            mended = tuple(f"{before}{token.text}[{spelling}]{after}" for spelling in error.spellings)
            raise ExpressionError(str(error), token.span, mended) from None
        except WorkLimitError:
            raise ExpressionError(
                f"this index passes the limit of weight {MAX_WEIGHT}.", token.span
            ) from None
        except ValueError as error:
            raise ExpressionError(str(error), token.span) from None
        _check_weight(sum(parts), token)
        self.bases.add(token.text)
        return p(element)

    def call(self, name: Token) -> SymmetricFunction:
        if not self.functions:
            raise ExpressionError(f"{name.text} is not available in an answer; work it out.", name.span)
        self.expect("(")
        first, rest = self.sum(), []
        for _ in range(FUNCTIONS[name.text] - 1):
            self.expect(",")
            rest.append(self.sum())
        self.expect(")")
        if name.text == "plethysm":
            _check_weight(_degree(first) * _degree(rest[0]), name)
        return _checked(p(getattr(first, name.text)(*rest)), name)


def _check_weight(weight: int, at: Token) -> None:
    if weight > MAX_WEIGHT:
        reason = (
            f"this has weight {weight}, past the limit of {MAX_WEIGHT}. Use symlib in a code cell for it."
        )
        raise ExpressionError(reason, at.span)


def _checked(f: SymmetricFunction, at: Token) -> SymmetricFunction:
    if _largest_number(f) >= 10**MAX_DIGITS:
        raise ExpressionError(
            f"a number here passes the limit of {MAX_DIGITS} digits; use smaller ones.", at.span
        )
    if _operations(f) > _MAX_OPERATIONS:
        raise ExpressionError("this has too many symbolic terms; simplify it first.", at.span)
    return f


def _reciprocal(f: SymmetricFunction, at: Token) -> SymmetricFunction:
    if not f or _degree(f):
        cause = "a symmetric function" if f else "0"
        raise ExpressionError(f"this divides by {cause}; divide by a number other than 0.", at.span)
    return p(1) / f


def _whole(f: SymmetricFunction, least: int, at: Token, role: str) -> int:
    number = f.coefficient(())
    if _degree(f) or not isinstance(number, int) or not least <= number <= MAX_EXPONENT:
        raise ExpressionError(f"{role} a whole number from {least} to the limit of {MAX_EXPONENT}.", at.span)
    return number

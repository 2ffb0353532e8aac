"""The value of a tree, in any ring. Each limit is checked before the work that would pass it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from math import factorial, isqrt, prod
from typing import Any, Generic, TypeVar

from ..base.arguments import brief
from ..base.combinations import LinearCombination, collect
from ..base.costs import HUGE
from ..base.limits import WorkLimitError, early_stage, meter, work_limit
from ..base.scalars import Coefficient, exact, is_rational, is_symbolic, ratio
from . import costs
from .faults import ReadingError
from .tokens import greek
from .trees import Node, Notation

MAX_EXPONENT = 100
MAX_DIGITS = 300
_TOO_LARGE = 10**MAX_DIGITS

V = TypeVar("V", bound=LinearCombination[Any])


def numeral(node: Node) -> Coefficient:
    """The exact value of some digits: 0.1 is a tenth."""
    digits, _, exponent = node.detail.lower().partition("e")
    if len(digits) > MAX_DIGITS + 1 or len(exponent) > 4 or abs(int(exponent or 0)) > MAX_DIGITS:
        raise _too_many_digits(node)
    return int(digits) if node.detail.isdigit() else exact(Fraction(node.detail))


def _too_many_digits(at: Node) -> ReadingError:
    return ReadingError(f"a number here passes the limit of {MAX_DIGITS} digits; use smaller ones.", at.span)


def too_long(c: Coefficient) -> bool:
    """Whether a coefficient holds a number of more than MAX_DIGITS digits."""
    numbers = [x for x in c.atoms() if x.is_Rational] if is_symbolic(c) else [c]
    return any(abs(x.numerator) >= _TOO_LARGE or x.denominator >= _TOO_LARGE for x in numbers)


class Arithmetic(ABC, Generic[V]):
    """Sums, products, powers and factorials. The values are linear combinations, in which () is the key of 1."""

    def __init__(self, notation: Notation, *, answer: bool = False) -> None:
        self.notation = notation
        self.answer = answer
        """In an answer, nothing that the book teaches is worked out for the reader."""
        self.spend = meter("This expression")

    @abstractmethod
    def constant(self, c: Coefficient) -> V:
        """A scalar as a value."""

    @abstractmethod
    def leaf(self, node: Node) -> V:
        """The value of a name or an element."""

    def other_call(self, node: Node) -> V:
        """The value of a function that is not arithmetic."""
        raise ReadingError(f"this is not available here. {self.notation.mend}", node.span)

    def times(self, f: V, g: V, at: Node) -> V:
        """A product."""
        self.spend(costs.typed_product(f.terms, g.terms))
        return self.checked(f * g, at)

    def total(self, terms: list[V]) -> V:
        """A sum."""
        return terms[0]._like(collect(pair for term in terms for pair in term.terms.items()))

    def checked(self, f: V, at: Node) -> V:
        """The value, unless it is too large."""
        self.spend(costs.typed_value(f.terms))
        if any(map(too_long, f.terms.values())):
            raise _too_many_digits(at)
        return f

    def value(self, node: Node) -> V:
        """The value of any tree."""
        if node.kind == "number":
            return self.checked(self.constant(numeral(node)), node)
        if node.kind == "brackets":
            return self.value(node.operands[0])
        if node.kind == "sum":
            terms = [
                self.value(x) if sign == "+" else -self.value(x)
                for sign, x in zip(node.detail, node.operands)
            ]
            self.spend(costs.typed_sum(term.terms for term in terms))
            return self.checked(self.total(terms), node)
        if node.kind == "product":
            found = self.value(node.operands[0])
            for mark, factor in zip(node.detail[1:], node.operands[1:]):
                found = self.times(
                    found, self.reciprocal(factor) if mark == "/" else self.value(factor), factor
                )
            return found
        return self.checked(self.call(node) if node.kind == "call" else self.leaf(node), node)

    def scalar(self, node: Node, fault: str) -> Coefficient:
        """The value of a tree that must be a constant."""
        terms = self.value(node).terms
        if any(terms):
            raise ReadingError(fault, node.span)
        return terms.get((), 0)

    def whole(self, node: Node, least: int, role: str) -> int:
        """The value of a tree that must be a small whole number."""
        fault = f"{role} a whole number from {least} to the limit of {MAX_EXPONENT}."
        number = self.scalar(node, fault)
        if not isinstance(number, int) or not least <= number <= MAX_EXPONENT:
            raise ReadingError(fault, node.span)
        return number

    def reciprocal(self, node: Node) -> V:
        """1 over the value of a tree."""
        what = "a symmetric function" if node.has_element() else "a letter"
        divisor = self.scalar(node, f"this divides by {what}; divide by a number other than 0.")
        if divisor == 0:
            raise ReadingError("this divides by 0; divide by another number.", node.span)
        return self.constant(ratio(1, divisor))

    def falling(self, f: V, count: int, at: Node, step: int = 1) -> V:
        """f (f - step) (f - 2 step) ..., with so many factors. With no step it is a power."""
        found = self.constant(1)
        for i in range(count):
            found = self.times(found, self.total([f, self.constant(-i * step)]), at)
        return found

    def call(self, node: Node) -> V:
        """The value of a function or an operator."""
        name, first, last = node.detail, node.operands[0], node.operands[-1]
        if name == "itself":
            return self.value(first)
        if name == "quotient":
            return self.times(self.value(first), self.reciprocal(last), node)
        if name == "power":
            exponent = self.whole(last, -MAX_EXPONENT, "an exponent must be")
            base = self.reciprocal(first) if exponent < 0 else self.value(first)
            return self.falling(base, abs(exponent), node, step=0)
        if name == "falling":
            return self.falling(self.value(first), self.whole(last, 0, "a falling power needs"), node)
        if name == "factorial":
            step = self.whole(last, 1, "the step of a factorial must be")
            top = self.whole(first, 0 if step == 1 else -step, "a factorial needs")
            return self.constant(prod(range(top, 0, -step)))
        if name == "binomial":
            return self.binomial(first, self.whole(last, 0, "the lower entry must be"), node)
        if name == "sqrt":
            return self.square_root(first)
        return self.other_call(node)

    def binomial(self, upper: Node, lower: int, at: Node) -> V:
        """The upper entry may be anything, but in an answer the generalised coefficients are the reader's work."""
        top = self.value(upper)
        number = top.terms.get((), 0)
        if self.answer and is_rational(number) and (number < 0 or number % 1):
            raise ReadingError(
                "this binomial coefficient is not available in an answer; work it out.", at.span
            )
        return self.falling(top, lower, at) / factorial(lower)

    def square_root(self, node: Node) -> V:
        """Only a root that is rational can be held."""
        fault = "only the root of a square can be read here, since every value is kept as an exact fraction."
        square = self.scalar(node, fault)
        if is_rational(square) and square >= 0:
            root = ratio(isqrt(square.numerator), isqrt(square.denominator))
            if root * root == square:
                return self.constant(root)
        raise ReadingError(fault, node.span)


Monomial = tuple[tuple[str, str], ...]
"""Each factor's letter and subscript, in order."""


class Polynomial(LinearCombination[Monomial]):
    """A polynomial in whatever letters were typed. It needs no SymPy, which is slow to load in a page."""

    __slots__ = ()

    def _arguments(self) -> tuple[Any, ...]:
        return (dict(self._terms),)

    def _times(self, other: Any) -> Polynomial:
        pairs = (
            (tuple(sorted(a + b)), x * y) for a, x in self._terms.items() for b, y in other.terms.items()
        )
        return self._like(collect(pairs))


class Polynomials(Arithmetic[Polynomial]):
    """Arithmetic with numbers, and with any single letters if `letters` is set."""

    def __init__(self, notation: Notation, *, answer: bool = False, letters: bool = False) -> None:
        super().__init__(notation, answer=answer)
        self.letters = letters

    def constant(self, c: Coefficient) -> Polynomial:
        """A number."""
        return Polynomial._from_terms({(): c})

    def leaf(self, node: Node) -> Polynomial:
        """A letter."""
        if node.kind != "name" or not self.letters:
            raise no_meaning(node, self.notation)
        letter, subscript = node.detail
        if len(letter := greek(letter) or letter) > 1:
            raise no_meaning(node, self.notation)
        return Polynomial._from_terms({((letter, subscript),): 1})

    def times(self, f: Polynomial, g: Polynomial, at: Node) -> Polynomial:
        """A product, of no higher degree than an exponent may be."""
        if sum(max(map(len, factor.terms), default=0) for factor in (f, g)) > MAX_EXPONENT:
            raise ReadingError(f"this passes the limit of degree {MAX_EXPONENT}.", at.span)
        return super().times(f, g, at)


def no_meaning(node: Node, notation: Notation) -> ReadingError:
    """The fault of a name that the box does not know."""
    name = node.detail[0] or "a list in brackets"
    return ReadingError(f"{brief(name)} has no meaning here. {notation.mend}", node.span)


@contextmanager
def quickly() -> Iterator[None]:
    """Whatever is read in the block is worked out, or refused, within about a second."""
    try:
        with work_limit(15 * 10**6), early_stage(HUGE, "This expression"):
            yield
    except WorkLimitError:
        raise ReadingError(
            "This is too much work for a box. Work in smaller pieces, or use a code cell."
        ) from None

"""Symmetric functions, and the notation of a basis. The mathematics is in `rules`, `operations` and `bases`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

from ..base.arguments import Parts, brief, composition, natural, sequence
from ..base.combinations import LinearCombination, check_terms, collect
from ..base.limits import require
from ..base.scalars import Coefficient, exact, is_scalar, is_symbolic
from ..shapes.partitions import Partition, SkewShape, trusted
from ..shapes.strips import Terms
from ..values import restore
from . import costs, operations
from . import variables as finite
from .hashing import function_hash
from .operations import Written
from .rules import REGISTERED, Rules, convert

BASES: Mapping[str, Basis] = MappingProxyType(REGISTERED)
"""Every basis, by name."""

_LISTED = {name: place for place, name in enumerate("mehps")}
"""The five classical bases are listed first, in the order of chapter 2."""


class Basis(Rules):
    """One of m, e, h, p, s, aug and forgotten. Index it for an element; call it to rewrite a function in it.

    >>> from symlib import SkewShape, m, s
    >>> s[2, 1]
    s[2, 1]
    >>> m(s[2, 1])
    m[2, 1] + 2*m[1, 1, 1]
    >>> s[SkewShape([2, 1], [1])]
    s[2] + s[1, 1]
    """

    __slots__ = ()
    __iter__ = None
    __hash__ = object.__hash__  # there is only one of each

    def __new__(cls, name: str) -> Basis:
        if not isinstance(name, str) or name not in BASES:
            raise ValueError(f"There is no basis {brief(name)}; choose one of {', '.join(BASES)}.")
        return BASES[name]

    def __eq__(self, other: object) -> bool:
        return self is other

    def __reduce__(self) -> tuple[Any, ...]:
        return restore, ("Basis", self.name)

    def __repr__(self) -> str:
        return self.name

    def __getitem__(self, index: int | Iterable[int] | SkewShape) -> SymmetricFunction:
        return build(self, {self._checked(index): 1}, simplified=True)

    def _checked(self, index: Any) -> Partition:
        return self._index(composition(index if isinstance(index, Iterable) else [index]))

    def __call__(self, f: SymmetricFunction | Coefficient) -> SymmetricFunction:
        if isinstance(f, SymmetricFunction):
            return f if f.basis is self else build(self, convert(f._terms, f.basis, self), simplified=True)
        if not is_scalar(f):
            raise TypeError(
                f"{brief(f)} has type {type(f).__name__}, not a symmetric function or a scalar. "
                f"For a basis element use square brackets, as in {self.name}[2, 1]."
            )
        return build(self, {(): f})


def define(kind: type[Basis]) -> Basis:
    """Make the one basis of a new kind, and list it in BASES."""
    basis = object.__new__(kind)
    known = sorted(
        {**REGISTERED, kind.name: basis}.items(), key=lambda item: _LISTED.get(item[0], len(_LISTED))
    )
    REGISTERED.clear()
    REGISTERED.update(known)
    return basis


class SymmetricFunction(LinearCombination[Any]):
    """A linear combination of the elements of one basis.

    Arithmetic and equality work across bases and with scalars. A result is in the left operand's basis.

    >>> from symlib import h, p, s
    >>> s[1] ** 2 - h[2]
    s[1, 1]
    >>> SymmetricFunction(p, {(1, 1): 1, (2,): 1}) == 2 * h[2]
    True
    """

    __slots__ = ("basis",)
    basis: Basis

    def __init__(self, basis: Basis, terms: Mapping[Any, Coefficient]) -> None:
        check_basis(basis)
        check_terms(terms)
        self._fill(collect((basis._checked(index), exact(c)) for index, c in terms.items()), basis=basis)

    def _arguments(self) -> tuple[Any, ...]:
        return self.basis, {tuple(index): c for index, c in self._terms.items()}

    def _meaning(self) -> dict[str, Any]:
        return {"basis": self.basis}

    def _ordered(self, keys: Iterable[Parts]) -> Iterable[Parts]:
        return sorted(sorted(keys, reverse=True), key=sum, reverse=True)

    def _stored(self, keys: Iterable[Parts]) -> Iterable[Partition]:
        return map(trusted, keys)

    def _summand(self, other: Any) -> SymmetricFunction | None:
        return self.basis(other) if isinstance(other, SymmetricFunction) or is_scalar(other) else None

    def _written(self, other: SymmetricFunction | Coefficient) -> tuple[Written, Written]:
        """This function and another, as `operations` takes them."""
        g = other if isinstance(other, SymmetricFunction) else self.basis(other)
        return Written(self.basis, self._terms), Written(g.basis, g._terms)

    @property
    def terms(self) -> Mapping[Partition, Coefficient]:
        """The nonzero coefficients, read-only: highest weight first, then in the order of `partitions`."""
        return MappingProxyType(self._terms)

    def coefficient(self, index: int | Iterable[int]) -> Coefficient:
        """The coefficient of one element of this function's basis.

        >>> from symlib import h, m
        >>> m(h[2, 1]).coefficient([1, 1, 1])
        3
        """
        return self._terms.get(self.basis._checked(index), 0)

    def degrees(self) -> tuple[int, ...]:
        """The degrees that occur, in increasing order. The zero function has none."""
        return tuple(sorted(set(map(sum, self._terms))))

    def degree(self) -> int:
        """The highest degree. That of the zero function is 0, like any constant's."""
        return max(map(sum, self._terms), default=0)

    def subs(self, *arguments: Any, **options: Any) -> SymmetricFunction:
        """SymPy's substitution, made in each coefficient. It takes what `sympy.Expr.subs` takes.

        >>> from sympy.abc import t
        >>> from symlib import s
        >>> (t * s[2] + (1 - t) * s[1, 1]).subs(t, 1)
        s[2]
        """
        import sympy

        if len(arguments) == 1 and isinstance(arguments[0], Iterator):  # it is needed for every coefficient
            arguments = (list(arguments[0]),)
        return self._like({index: sympy.S(c).subs(*arguments, **options) for index, c in self._terms.items()})

    def as_expr(self) -> Any:
        """A SymPy expression. In e, h and p it is a polynomial in symbols such as e1 and e2.

        In the other bases each element is an indexed symbol, such as s[2, 1].

        >>> from symlib import e, p
        >>> e(p[3]).as_expr()
        e1**3 - 3*e1*e2 + 3*e3
        """
        return finite.as_expression(self.basis, self._terms)

    def homogeneous_part(self, degree: int) -> SymmetricFunction:
        """The terms of one degree.

        >>> from symlib import e
        >>> ((1 + e[1]) ** 3).homogeneous_part(2)
        3*e[1, 1]
        """
        n = natural(degree, "The degree")
        return self._like({index: c for index, c in self._terms.items() if sum(index) == n}, simplified=True)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, SymmetricFunction):
            if not is_scalar(other):
                return NotImplemented
            if any(self.degrees()):
                return False
            try:
                return not self - other
            except (TypeError, ValueError):  # a float or an infinity: compare as Python's numbers do
                return bool(self.coefficient(()) == other)
        return operations.equal(*self._written(other))

    def __hash__(self) -> int:
        return function_hash(self.basis, self._terms)

    def _times(self, other: Any) -> SymmetricFunction:
        if not isinstance(other, SymmetricFunction):
            return super()._times(other)
        return self._like(operations.product(*self._written(other)), simplified=True)

    def __truediv__(self, other: SymmetricFunction | Coefficient) -> SymmetricFunction:
        if not isinstance(other, SymmetricFunction):
            return super().__truediv__(other)
        if any(other.degrees()):
            raise ValueError(f"Cannot divide by {brief(other)}, which is not a constant; divide by a scalar.")
        return super().__truediv__(other.coefficient(()))

    def __pow__(self, exponent: int) -> SymmetricFunction:
        times = natural(exponent, "The exponent")
        if any(self.degrees()):
            return self._like(operations.power(Written(self.basis, self._terms), times), simplified=True)
        constant = self.coefficient(())
        require(costs.scalar_power(constant, times), f"A power with exponent {brief(times)}")
        return self.basis(constant**times)

    def omega(self) -> SymmetricFunction:
        """The image under the involution ω, which exchanges e and h.

        >>> from symlib import s
        >>> s[3, 1].omega()
        s[2, 1, 1]
        """
        return self._like(self.basis._omega(self._terms))

    def inner(self, other: SymmetricFunction | Coefficient) -> Coefficient:
        """The Hall inner product, for which the Schur functions are orthonormal. It is bilinear.

        >>> from symlib import h, m, p
        >>> p[2, 1].inner(p[2, 1]), h[2, 1].inner(m[2, 1])
        (2, 1)
        """
        return operations.inner(*self._written(other))

    def skew(self, other: SymmetricFunction | Coefficient) -> SymmetricFunction:
        """The adjoint of multiplying by `other`, applied to this function.

        >>> from symlib import s
        >>> s[3, 2].skew(s[1])
        s[3, 1] + s[2, 2]
        """
        return self._like(operations.skew(*self._written(other)), simplified=True)

    def plethysm(
        self, other: SymmetricFunction | Coefficient, variables: Iterable[Any] = ()
    ) -> SymmetricFunction:
        """This function, evaluated at the monomials of `other`. Calling f(g) does the same.

        Coefficients are constants, symbolic ones too: p[2].plethysm(t * p[1]) is t * p[2].
        But the symbols listed as `variables` are raised with the others, which gives t**2 * p[2].

        >>> from symlib import s
        >>> s[2].plethysm(s[2])
        s[4] + s[2, 2]
        """
        listed = sequence(variables, "The variables", "[t]")
        return self._like(
            operations.plethysm(*self._written(other), finite.symbols(listed) if listed else ())
        )

    def __call__(self, other: SymmetricFunction | Coefficient) -> SymmetricFunction:
        if not (isinstance(other, SymmetricFunction) or is_scalar(other)):
            raise TypeError(
                f"f(g) is a plethysm, but {brief(other)} is not a function; for values, use f.evaluate."
            )
        return self.plethysm(other)

    def kronecker(self, other: SymmetricFunction | Coefficient) -> SymmetricFunction:
        """The Kronecker product, which multiplies characters class by class.

        >>> from symlib import s
        >>> s[2, 1].kronecker(s[2, 1])
        s[3] + s[2, 1] + s[1, 1, 1]
        """
        return self._like(operations.kronecker(*self._written(other)))

    def evaluate(self, values: Iterable[Any]) -> Any:
        """The value when the first variables take these values and the rest are 0.

        It is exact for exact values, and correctly rounded for real floats. The values may also be a column of
        a data frame, or come with multiplicities, as a Counter or from `sympy.roots`.

        >>> from symlib import e
        >>> e[2].evaluate([1, 2, 3])
        11
        """
        return finite.evaluate(self.basis, self._terms, values)

    def expand(self, variables: int | Iterable[Any]) -> Any:
        """The SymPy polynomial in the given symbols, or in x1, ..., xn for a count n.

        >>> from symlib import s
        >>> s[2, 1].expand(2)
        x1**2*x2 + x1*x2**2
        """
        return finite.expand(self.basis, self._terms, variables)

    def __repr__(self) -> str:
        text = " ".join(_term(self.basis, index, c) for index, c in self._terms.items())
        if not text:
            return f"0*{self.basis}[()]"
        return text[2:] if text.startswith("+") else "-" + text[2:]


def _term(basis: Basis, index: Parts, coefficient: Coefficient) -> str:
    """A signed term in Python. The division comes last, so that it is exact."""
    element = f"{basis}[{', '.join(map(str, index)) or '()'}]"
    if is_symbolic(coefficient):
        negative = coefficient.could_extract_minus_sign()
        top, bottom = map(_factor, (-coefficient if negative else coefficient).as_numer_denom())
    else:
        negative, top, bottom = coefficient < 0, str(abs(coefficient.numerator)), str(coefficient.denominator)
    if top != "1":
        element = f"{top}*{element}"
    if bottom != "1":
        element = f"{element}/{bottom}"
    return f"- {element}" if negative else f"+ {element}"


def _factor(expression: Any) -> str:
    """A SymPy expression as one factor in Python. A quotient of integers in it must not become a float."""
    import sympy

    text = str(sympy.sstr(expression, sympy_integers="/" in str(expression)))
    return text if expression.is_Atom else f"({text})"


def check_basis(basis: object) -> None:
    """Refuse anything but a basis."""
    if not isinstance(basis, Basis):
        raise TypeError(f"{brief(basis)} is not a basis; use one of {', '.join(BASES)}, without quotes.")


def build(basis: Basis, terms: Terms, simplified: bool = False) -> SymmetricFunction:
    """A function from indices that are known to be partitions."""
    return SymmetricFunction._from_terms(terms, simplified=simplified, basis=basis)

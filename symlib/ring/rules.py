"""What a basis knows about itself, on plain dictionaries of terms.

A basis must give a parent, and a route to it and from it. All else is optional: without a fast rule of its own,
it does the work in its parent. Every chain of parents ends at the Schur functions, which have all the rules.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import product
from typing import Any, ClassVar

from ..base.arguments import Parts
from ..base.combinations import collect
from ..base.costs import HUGE
from ..base.limits import Spend, early_stage, meter, require
from ..shapes.partitions import Partition
from ..shapes.strips import Signed, Terms, apply
from ..values import Value
from . import costs
from .alphabets import Alphabet, Probe
from .conversions import Batch, Route, batches, blind_forecast, follow, forecast, gathered

SkewRule = Callable[[Terms, Terms], Terms]
"""The first terms skewed by the second. Both are nonzero, with integer coefficients."""

REGISTERED: dict[str, Any] = {}
"""Every basis, by name."""


class Rules(Value):
    """The mathematics of one basis. `Basis` adds the notation."""

    __slots__ = ()

    name: ClassVar[str]
    """Its name in Python, in links and in pickles."""
    typed: ClassVar[str]
    """What a reader types for it."""
    letter: ClassVar[str]
    """Its letter in plain text."""
    latex: ClassVar[str]
    """Its letter in LaTeX."""
    title: ClassVar[str]
    """Its name in a sentence."""
    multiplicative: ClassVar[bool] = False
    """Whether an element is the product of the elements of its parts."""

    _parent: ClassVar[str]
    _routes_to: ClassVar[Mapping[str, Route]] = {}
    _routes_from: ClassVar[Mapping[str, Route]] = {}
    _dual: ClassVar[str | None] = None
    """The basis whose elements have inner products 1 and 0 with these."""
    _skews: ClassVar[Mapping[str, SkewRule]] = {}
    """Fast rules for skewing by the elements of other bases."""

    def _index(self, parts: Parts) -> Partition:
        """The index that some whole numbers stand for."""
        return Partition.from_parts(parts)

    def _product(self, left: Terms, right: Terms) -> Terms:
        """The product of two nonzero combinations with integer coefficients."""
        parent = named(self._parent)
        with early_stage(HUGE, f"This product in the basis {self.name}"):
            product = multiply(parent, convert(left, self, parent), convert(right, self, parent))
        return convert(product, parent, self)

    def _power_steps(self, terms: Terms, bits: int, exponent: int) -> int:
        """An estimate for a power, in which each factor adds so many bits to the coefficients."""
        return costs.power(terms, bits, exponent, joined=self.multiplicative)

    def _omega(self, terms: Terms) -> Terms:
        """The involution ω."""
        return self._omega_through(named(self._parent), terms)

    def _omega_through(self, other: Rules, terms: Terms) -> Terms:
        steps, size = forecast(route(self, other), terms)
        with early_stage(steps + blind_forecast(route(other, self), degree(terms), size).steps, "Applying ω"):
            image = other._omega(convert(terms, self, other))
        return convert(image, other, self)

    def _evaluate(self, terms: Terms, alphabet: Alphabet) -> Terms:
        """The value of each index's element. Here and in `_fingerprints`, the coefficients are ignored."""
        parent = named(self._parent)
        with early_stage(HUGE, f"Evaluating in the basis {self.name}"):
            rows = {index: convert({index: 1}, self, parent) for index in terms}
        values = parent._evaluate({other: 1 for row in rows.values() for other in row}, alphabet)
        return {index: sum(c * values[other] for other, c in row.items()) for index, row in rows.items()}

    def _fingerprints(self, terms: Terms, probe: Probe) -> Terms:
        """The values at the alphabet that gives functions their hashes."""
        return self._evaluate(terms, probe)

    def _vanishes(self, index: Parts, variables: int) -> bool:
        """Whether an element is 0 in so many variables. A basis that says so has a basis in those that are left."""
        return False

    def _route_to_monomials(self, variables: int) -> Route:
        """A route to m, which may leave out the indices with more parts than there are variables."""
        return route(self, named("m"))

    def _most_rows(self, terms: Collection[Parts]) -> int:
        """A bound on the rows of the Schur functions that these elements hold."""
        return degree(terms)

    def _route_from_power_sums(self, rows: int) -> Route:
        """A route from p, for a function that is known to hold no Schur function with more rows than this."""
        return route(named("p"), self)


def named(name: str) -> Rules:
    """The basis with this name."""
    basis: Rules = REGISTERED[name]
    return basis


def degree(terms: Iterable[Parts]) -> int:
    """The highest weight, or 0."""
    return max(map(sum, terms), default=0)


def _depth(basis: Rules) -> int:
    return 0 if basis.name == "s" else 1 + _depth(named(basis._parent))


def route(source: Rules, target: Rules) -> Route:
    """The direct route if either basis has one. Otherwise the one further from s goes through its parent."""
    if source is target:
        return ()
    if direct := source._routes_to.get(target.name) or target._routes_from.get(source.name):
        return direct
    if _depth(source) >= _depth(target):
        return (*source._routes_to[source._parent], *route(named(source._parent), target))
    return (*route(source, named(target._parent)), *target._routes_from[target._parent])


def convert(terms: Terms, source: Rules, target: Rules) -> Terms:
    """Rewrite a combination in another basis."""
    if source is target:
        return terms
    what = f"Changing basis from {source.name} to {target.name} in weight {degree(terms):,}"
    return follow(route(source, target), terms, what)


def bilinear(rule: Callable[[Terms, Terms], Terms], left: Terms, right: Terms, what: str) -> Terms:
    """Extend a rule for integer coefficients to any."""
    pairs = batches(left), batches(right)
    require(costs.symbolic_products(*pairs), what)
    found = []
    for a, b in product(*pairs):
        denominator = a.denominator * b.denominator
        require(costs.coefficient_products(a.terms, b.terms, denominator), what)
        found.append(Batch(rule(a.terms, b.terms), denominator, a.factor * b.factor))
    return gathered(found)


def part_by_part(lower: Callable[[Parts, int, Spend], Signed]) -> SkewRule:
    """Skewing by a product of generators, from the rule for skewing one element by the generator k."""

    def rule(terms: Terms, other: Terms) -> Terms:
        spend = meter("Skewing these functions")

        def skewed(index: Parts) -> Terms:
            found = terms
            for k in index:
                found = apply(lambda parts, k: lower(parts, k, spend) if sum(parts) >= k else (), k, found)
            return found

        return collect((parts, c * x) for index, c in other.items() for parts, x in skewed(index).items())

    return rule


def multiply(basis: Rules, left: Terms, right: Terms) -> Terms:
    """The product of two combinations in one basis."""
    return bilinear(basis._product, left, right, "This product")

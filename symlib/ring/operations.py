"""Operations on two functions, which may be in any two bases. Each is done where getting there costs least."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from ..base.costs import HUGE
from ..base.limits import early_stage, require
from ..base.scalars import Coefficient, bit_size, exact, is_symbolic
from ..shapes.bounds import all_partitions
from ..shapes.partitions import z
from ..shapes.strips import Terms
from . import costs
from .conversions import Forecast, blind_forecast, follow, forecast, horner
from .rules import REGISTERED, Rules, bilinear, convert, degree, multiply, named, route


class Written(NamedTuple):
    """Terms, and the basis that they are written in."""

    basis: Rules
    terms: Terms

    def to(self, target: Rules) -> Terms:
        """The terms in another basis."""
        return convert(self.terms, self.basis, target)

    def forecast(self, target: Rules) -> Forecast:
        """What `to` may cost."""
        return forecast(route(self.basis, target), self.terms)

    def of_weights(self, keep: Callable[[int], bool]) -> Written:
        """The terms of some weights."""
        return Written(self.basis, {index: c for index, c in self.terms.items() if keep(sum(index))})


def _cheapest(f: Written, g: Written, choices: Iterable[tuple[Rules, Rules]]) -> tuple[Rules, Rules]:
    """Of some pairs of bases for f and g, the first that is quickest to reach."""
    pairs = list(dict.fromkeys(choices))
    if (f.basis, g.basis) in pairs:
        return f.basis, g.basis
    return min(pairs, key=lambda pair: f.forecast(pair[0]).steps + g.forecast(pair[1]).steps)


def _both(f: Written, a: Rules, g: Written, b: Rules, what: str) -> tuple[Terms, Terms]:
    """f in the basis a, and g in b. The cheaper goes first."""
    first, second = f.forecast(a).steps, g.forecast(b).steps
    if first > second:
        right, left = _both(g, b, f, a, what)
        return left, right
    with early_stage(first + second, what):
        left = f.to(a)
    return left, g.to(b)


def _shared_weights(f: Written, g: Written) -> tuple[Written, Written]:
    shared = set(map(sum, f.terms)) & set(map(sum, g.terms))
    return f.of_weights(shared.__contains__), g.of_weights(shared.__contains__)


def equal(f: Written, g: Written) -> bool:
    """Whether they are the same function."""
    left, right = f.terms, g.terms
    if f.basis is not g.basis:
        if set(map(sum, left)) != set(map(sum, right)):
            return False
        common, _ = _cheapest(f, g, ((basis, basis) for basis in (f.basis, g.basis, named("p"), named("s"))))
        left, right = _both(f, common, g, common, "Comparing these functions")
    return left.keys() == right.keys() and all(
        c == right[i] or exact(c - right[i]) == 0 for i, c in left.items()
    )


def product(f: Written, g: Written) -> Terms:
    """f times g, in the basis of f."""
    if f.basis is g.basis or not f.terms:
        return multiply(f.basis, f.terms, g.terms)
    steps, size = g.forecast(f.basis)
    later = costs.later_product(f.terms, size, degree(g.terms), joined=f.basis.multiplicative)
    with early_stage(steps + later, "This product"):
        converted = g.to(f.basis)
    return multiply(f.basis, f.terms, converted)


def power(f: Written, exponent: int) -> Terms:
    """A power of a function that is not constant."""
    if exponent == 0:
        return {(): 1}
    what = f"A power with exponent {exponent:,}"
    bits = max(map(bit_size, f.terms.values()))
    if exponent > 2:  # one product makes its own estimate
        steps = f.basis._power_steps(f.terms, bits, exponent)
        require(steps + costs.symbolic_power(f.terms.values(), exponent), what)
    found = f.terms
    for _ in range(exponent - 1):
        found = multiply(f.basis, found, f.terms)
    return found


def inner(f: Written, g: Written) -> Coefficient:
    """The Hall inner product. In dual bases it is a dot product, and in power sums each term has a weight z."""
    f, g = _shared_weights(f, g)
    p = named("p")
    duals = [(basis, named(basis._dual)) for basis in REGISTERED.values() if basis._dual]
    a, b = _cheapest(f, g, [(p, p), *duals, *((y, x) for x, y in duals)])
    left, right = _both(f, a, g, b, "This inner product")
    if a is p and b is p:
        return exact(sum(_class_by_class(left, right).values()))
    return exact(sum(c * right[index] for index, c in left.items() if index in right))


def _class_by_class(left: Terms, right: Terms) -> Terms:
    shared = [index for index in left if index in right]
    require(costs.centralisers(shared), "Counting the permutations of these cycle types")
    return {index: z(index) * left[index] * right[index] for index in shared}


def skew(f: Written, g: Written) -> Terms:
    """The adjoint of multiplying by g, applied to f, in the basis of f."""
    top, what = degree(f.terms), "Skewing these functions"
    g = g.of_weights(lambda n: n <= top)
    if not f.terms or not g.terms:
        return {}
    lightest = min(map(sum, g.terms))
    f = f.of_weights(lambda n: n >= lightest)
    a, b = _cheapest(f, g, ((x, named(y)) for x in (f.basis, named("p"), named("s")) for y in x._skews))
    rule = a._skews[b.name]
    # What the rule will cost is not known until both functions are converted, so all but the last stage is early.
    if a is f.basis:
        with early_stage(HUGE, what):
            other = g.to(b)
        return bilinear(rule, f.terms, other, what)
    with early_stage(HUGE, what):
        found = bilinear(rule, f.to(a), g.to(b), what)
    return convert(found, a, f.basis)


def kronecker(f: Written, g: Written) -> Terms:
    """The Kronecker product, in the basis of f. Its shapes have at most the product of the numbers of rows."""
    f, g = _shared_weights(f, g)
    p, n = named("p"), degree(f.terms)
    what = f"A Kronecker product of weight {n:,}"
    back = f.basis._route_from_power_sums(f.basis._most_rows(f.terms) * g.basis._most_rows(g.terms))
    first, second = f.forecast(p), g.forecast(p)
    last = blind_forecast(back, n, min(first.size, second.size))
    with early_stage(first.steps + second.steps + last.steps, what):
        left = f.to(p)
        found = _class_by_class(left, left if f == g else g.to(p))
    return follow(back, found, what)


def plethysm(f: Written, g: Written, variables: Sequence[Any] = ()) -> Terms:
    """f[g], in the basis of f. It is part of a power of g, which bounds the rows of its shapes."""
    p, n = named("p"), degree(f.terms) * degree(g.terms)
    what = f"A plethysm of weight {n:,}"
    back = f.basis._route_from_power_sums(degree(f.terms) * g.basis._most_rows(g.terms))
    first, second = f.forecast(p), g.forecast(p)
    with early_stage(first.steps + second.steps + costs.later_plethysm(first.size, second.size, n), what):
        outer, inner = f.to(p), g.to(p)
    steps = costs.plethysm(outer, inner)
    require(steps, what)
    last = blind_forecast(back, n, min(costs.plethysm_size(outer, inner), all_partitions(n)))
    with early_stage(steps + last.steps, what):
        found = _substituted(outer, inner, variables)
    return follow(back, found, what)


def _substituted(outer: Terms, inner: Terms, variables: Sequence[Any]) -> Terms:
    """outer[inner], all in power sums: p_k multiplies the parts in `inner` by k, and raises the variables to k."""
    p = named("p")

    def raised(c: Coefficient, k: int) -> Coefficient:
        return exact(c.xreplace({t: t**k for t in variables})) if variables and is_symbolic(c) else c

    def times(k: int, built: Terms, total: Terms) -> None:
        stretched = {tuple(k * part for part in index): raised(c, k) for index, c in inner.items()}
        for index, c in multiply(p, built, stretched).items():
            total[index] = total[index] + c if index in total else c

    return horner(outer, (), times) if outer else {}

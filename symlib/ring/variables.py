"""Symmetric functions in finitely many variables: their values, and their polynomials."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, repeat
from typing import Any

from ..base.arguments import Parts, brief, natural, sequence
from ..base.costs import HUGE
from ..base.limits import early_stage, require
from ..base.scalars import (
    bit_size,
    exact_value,
    is_inexact,
    is_symbolic,
    over_one_denominator,
    ratio,
    rounded_like,
    scalars,
)
from ..base.search import sequences
from ..shapes.partitions import count_rearrangements
from ..shapes.strips import Terms
from . import costs
from .alphabets import Variables
from .conversions import follow, forecast
from .rules import Rules, degree, named, route


def evaluate(basis: Rules, terms: Terms, values: Iterable[Any]) -> Any:
    """The value of a combination, by the policy of `base.scalars`."""
    given = scalars(_with_multiplicities(values) if isinstance(values, Mapping) else values, "The values")
    xs = list(map(exact_value, given))
    if any(map(is_symbolic, xs)):
        return rounded_like(given, lambda: _in_symbols(basis, terms, xs))
    if any(isinstance(x, complex) for x in xs):
        return rounded_like(
            given, lambda: _total(terms, basis._evaluate(terms, Variables([*map(complex, xs)])))
        )
    to_float = any(map(is_inexact, given)) and not any(map(is_symbolic, given))
    return rounded_like(given, lambda: _in_integers(basis, terms, xs, to_float))


def _with_multiplicities(counts: Mapping[Any, Any]) -> Iterator[Any]:
    """A Counter, or what sympy.roots returns, says how often each value occurs. Other mappings mean other things."""
    from_sympy = all(map(is_symbolic, counts)) and not all(x.is_Symbol for x in counts)
    if not (isinstance(counts, Counter) or from_sympy):
        raise TypeError(
            f"The values must be a sequence, but {brief(counts)} is a mapping. Pass its .values(), "
            "or make a collections.Counter of it if it says how often each key occurs."
        )
    return chain.from_iterable(repeat(x, natural(times, "A multiplicity")) for x, times in counts.items())


def _total(terms: Terms, values: Terms) -> Any:
    total: Any = sum(c * values[index] for index, c in terms.items())
    return total.expand() if is_symbolic(total) else total


def _in_integers(basis: Rules, terms: Terms, xs: list[Any], to_float: bool) -> Any:
    """Scale the values to integers. An element of weight n is then too large by the nth power of the scale."""
    whole, scale = over_one_denominator(xs)
    top, alphabet = degree(terms), Variables(whole)
    if scale > 1:
        require(costs.unscaling(terms, alphabet.bits, bit_size(scale)), "Raising the values to this power")
    values = basis._evaluate(terms, alphabet)
    total = _total(terms, {index: value * scale ** (top - sum(index)) for index, value in values.items()})
    if to_float and type(total) is int:
        return total / scale**top  # correctly rounded, and no fraction is reduced
    require(costs.reducing(total, scale, top), "Reducing this value")
    return (total / scale**top).expand() if is_symbolic(total) else ratio(total, scale**top)


def _in_symbols(basis: Rules, terms: Terms, xs: list[Any]) -> Any:
    """With each value replaced by its number of summands, an element counts the terms to be multiplied out."""
    what = "Multiplying out this value"
    summands = [len(x.expand().as_ordered_terms()) if is_symbolic(x) else 1 for x in xs]
    if not basis.multiplicative:  # then a formula may hold far more terms than its value
        with early_stage(HUGE, what):
            basis, terms = named("m"), _monomials(basis, terms, len(xs))
    size = sum(basis._evaluate(terms, Variables(summands)).values())
    require(costs.symbolic_value(size, terms, sum(summands)), what)
    return _total(terms, basis._evaluate(terms, Variables(xs)))


def _monomials(basis: Rules, terms: Terms, count: int) -> Terms:
    """The terms in the basis m that survive in so many variables."""
    what = f"Changing basis from {basis.name} to m in weight {degree(terms):,}"
    whole, short = route(basis, named("m")), basis._route_to_monomials(count)
    found = follow(whole if forecast(whole, terms).steps < costs.NEGLIGIBLE else short, terms, what)
    return {index: c for index, c in found.items() if len(index) <= count}


def symbols(variables: int | Iterable[Any]) -> tuple[Any, ...]:
    """Distinct SymPy symbols: those given, or x1, ..., xn for a count n."""
    import sympy

    if not isinstance(variables, (Iterable, sympy.Symbol)):
        require(costs.naming(natural(variables, "The number of variables")), "Naming the variables")
        return tuple(sympy.Symbol(f"x{i + 1}") for i in range(variables))
    xs = sequence(variables, "The variables", "3, or a list of SymPy symbols")
    for x, times in Counter(xs).items():
        if not isinstance(x, sympy.Symbol):
            raise TypeError(f"The variable {brief(x)} is not a SymPy symbol; make it with sympy.Symbol.")
        if times > 1:
            raise ValueError(f"The variable {x} is listed {times} times; list each once.")
    return xs


def rearrangements(index: Parts, n: int) -> Iterator[Parts]:
    """The distinct ways to give the parts to n variables as exponents, the other exponents being 0."""
    exponents = Counter((*index, *[0] * (n - len(index))))
    return sequences(n, lambda used: list(exponents - Counter(used)))


def expand(basis: Rules, terms: Terms, variables: int | Iterable[Any]) -> Any:
    """A combination as a SymPy polynomial."""
    import sympy

    xs = symbols(variables)
    with early_stage(HUGE, "Writing out this polynomial"):
        found = _monomials(basis, terms, len(xs))
    size = sum(count_rearrangements(index, len(xs)) for index in found)
    require(costs.writing_out(size, len(xs)), f"Writing out {brief(size)} monomials")
    return sympy.Add(
        *(
            sympy.Mul(c, *(x**k for x, k in zip(xs, exponents) if k))
            for index, c in found.items()
            for exponents in rearrangements(index, len(xs))
        )
    )


def as_expression(basis: Rules, terms: Terms) -> Any:
    """A combination as a SymPy expression, with a symbol for each generator or else for each element."""
    import sympy

    require(costs.writing_out(len(terms), 0), f"Writing out {len(terms):,} terms")
    generators = {k: sympy.Symbol(f"{basis.typed}{k}") for k in set().union(*terms) if basis.multiplicative}
    in_use = {str(x) for c in terms.values() if is_symbolic(c) for x in c.free_symbols}
    if clash := in_use & set(map(str, generators.values())):
        raise ValueError(
            f"A coefficient holds the symbol {min(clash)}, which is needed; rename it with subs."
        )

    def element(index: Parts) -> Any:
        if basis.multiplicative or not index:
            return sympy.Mul(*(generators[k] for k in index))
        return sympy.IndexedBase(basis.typed)[tuple(index)]

    return sympy.Add(*(c * element(index) for index, c in terms.items()))

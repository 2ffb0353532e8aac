"""Linear maps on sums whose coefficients are rational functions of the sample size."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

from ..base.limits import meter, require
from ..base.scalars import Coefficient, exact, is_symbolic
from . import costs

Terms = Mapping[Any, Coefficient]


def image(terms: Terms, row: Callable[[Any], Terms], what: str) -> dict[Any, Coefficient]:
    """Replace each index by its row of rational numbers, and collect the nonzero terms.

    Symbolic coefficients are added as polynomials over one denominator, since SymPy is slow to cancel a sum.
    """
    values, common, cost = list(terms.values()), None, costs.row_entry(None)
    if any(map(is_symbolic, values)):
        import sympy

        require(costs.reading_coefficients(sum(map(sympy.count_ops, values))), what)
        field, values = sympy.sfield(values, domain=sympy.QQ)
        common = reduce(lambda a, b: a.lcm(b), (c.denom for c in values))
        values = [c.numer * common.exquo(c.denom) for c in values]
        cost = costs.row_entry(max(map(len, values)))
    total: Counter[Any] = Counter()
    spend = meter(what)
    for index, c in zip(terms, values):
        entries = row(index)
        spend(len(entries) * cost)
        for reached, times in entries.items():
            total[reached] += c * times
    if common is None:
        return {index: exact(c) for index, c in total.items() if c}
    found = {index: field.new(c, common).as_expr() for index, c in total.items() if c}
    settled = all(x.is_Symbol for x in field.symbols)
    tidy = {index: c if settled and not c.is_Rational else exact(c) for index, c in found.items()}
    return {index: c for index, c in tidy.items() if c != 0}

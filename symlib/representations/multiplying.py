"""A column of the character table, as a product of power sums written in Schur functions."""

from __future__ import annotations

import itertools
from collections.abc import Iterable

from ..base.arguments import Parts, brief, composition
from ..base.limits import meter, require
from ..ring import SymmetricFunction, p, s
from ..shapes.partitions import Partition, partitions, trusted
from ..shapes.strips import Terms, apply
from ..shapes.tables import Table
from . import costs
from .working import Multiplication, Working


def by_lattices(cycle_type: Iterable[int]) -> Working:
    """A column of the character table by the third method: build up diagrams, a cycle at a time.

    There is a `Multiplication` for each cycle, in the order given.

    >>> by_lattices([3, 1]).steps[-1].product
    s[4] - s[2, 2] + s[1, 1, 1, 1]
    """
    cycles = tuple(filter(None, composition(cycle_type)))
    spend = meter(_check_column(cycles))
    built, steps = s[()], []
    for k in cycles:
        spend(costs.adding_nodes(built.terms, k))
        product = SymmetricFunction(s, apply(_add_nodes, k, dict(built.terms.items())))
        steps.append(Multiplication(built, p[k], product))
        built = product
    return Working(_column(cycles, built), tuple(steps))


def _add_nodes(shape: Parts, k: int) -> list[tuple[Parts, int]]:
    """The paper's rule: start in any row, and move up whenever a row overtakes the one above it."""
    found = []
    for start in range(len(shape) + k):
        rows, i, left = [*shape, *[0] * (start + 1 - len(shape))], start, k
        while i and left > rows[i - 1] - rows[i]:
            left -= rows[i - 1] + 1 - rows[i]
            rows[i], i = rows[i - 1] + 1, i - 1
        if left:
            rows[i] += left
            found.append((tuple(rows), (-1) ** (start - i)))
    return found


def by_products(left: Iterable[int], right: Iterable[int]) -> Working:
    """The column of the class that has the cycles of both classes, by the Littlewood-Richardson rule.

    There is a `Multiplication` for each term of the left column with each term of the right. Those two
    columns are built in the same way from single cycles, each of which is an alternating sum of hooks.

    >>> list(by_products([1], [3, 1]).result.column([3, 1, 1]).values())
    [1, 1, -1, 0, -1, 1, 1]
    """
    first, second = Partition.from_parts(left), Partition.from_parts(right)
    spend = meter(_check_column(first + second))

    def multiply(
        f: SymmetricFunction, g: SymmetricFunction
    ) -> tuple[SymmetricFunction, list[Multiplication]]:
        steps, total = [], Terms()
        for (a, c), (b, d) in itertools.product(f.terms.items(), g.terms.items()):
            product = s[a] * s[b]
            steps.append(Multiplication(c * s[a], d * s[b], c * d * product))
            for shape, tableaux in product.terms.items():
                total[shape] = total.get(shape, 0) + c * d * tableaux
                spend(costs.product_term(shape.weight, tableaux))
        return SymmetricFunction(s, total), steps

    def expand(cycles: Parts) -> SymmetricFunction:
        built = s[()]
        for k in cycles:
            built, _ = multiply(built, SymmetricFunction(s, single_cycle(k)))
        return built

    product, steps = multiply(expand(first), expand(second))
    return Working(_column(first + second, product), tuple(steps))


def single_cycle(k: int) -> Terms:
    """The nonzero values on a cycle of length k: 1 and -1 in turn, on the hooks."""
    return {trusted((k - leg, *[1] * leg)): (-1) ** leg for leg in range(k)}


def _check_column(cycles: Parts) -> str:
    what, n = f"The column of {brief(list(cycles))}", sum(cycles)
    require(costs.column(n), what)
    return what


def _column(cycles: Parts, expansion: SymmetricFunction) -> Table:
    shapes, values = list(partitions(sum(cycles))), expansion.terms
    return Table("χ", "class", shapes, [Partition.from_parts(cycles)], ([values.get(a, 0)] for a in shapes))

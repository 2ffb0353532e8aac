"""Rim-hook tableaux, whose signs add up to the characters."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..base.arguments import Parts, brief, composition
from ..base.limits import meter
from ..base.search import sequences
from ..shapes.partitions import Cell, Partition, check_weights
from ..shapes.strips import remove_rim_hook
from ..shapes.tableaux import Tableau
from . import costs


class RimHookTableau(Tableau):
    """A diagram built from rim hooks: the boxes that hold 1 are laid first, then those that hold 2, and so on.

    >>> tableau = RimHookTableau([[1, 1, 1], [2, 2], [2]])
    >>> tableau.signs(), tableau.sign()
    ((1, -1), -1)
    """

    __slots__ = ()

    def __init__(self, rows: Iterable[Iterable[int]]) -> None:
        super().__init__(rows)
        at = self.entries()
        if any(x < at.get((i, j - 1), 0) or x < at.get((i - 1, j), 0) for (i, j), x in at.items()):
            raise ValueError(f"The entries of {brief(self.rows)} decrease; let each row and column increase.")
        for number, hook in enumerate(self.hooks(), 1):
            diagonals = [j - i for i, j in hook]
            if not hook or diagonals != list(range(diagonals[0], diagonals[0] + len(hook))):
                raise ValueError(
                    f"The boxes of {brief(self.rows)} that hold {number} are not a rim hook. "
                    "Make them one connected strip, with no 2 by 2 square."
                )

    def hooks(self) -> tuple[tuple[Cell, ...], ...]:
        """The boxes of each rim hook, from its lower left end to its upper right end."""
        found: list[list[Cell]] = [[] for _ in self.content()]
        for cell, entry in self.entries().items():
            found[entry - 1].append(cell)
        return tuple(tuple(sorted(hook, key=lambda cell: cell[1] - cell[0])) for hook in found)

    def signs(self) -> tuple[int, ...]:
        """For each rim hook, 1 if it meets an odd number of rows, and -1 if an even number."""
        return tuple(-1 if (hook[0][0] - hook[-1][0]) % 2 else 1 for hook in self.hooks())

    def sign(self) -> int:
        """The product of the signs of the rim hooks."""
        return -1 if self.signs().count(-1) % 2 else 1


def rim_hook_tableaux(shape: Iterable[int], sizes: Iterable[int]) -> Iterator[RimHookTableau]:
    """The ways to build a shape from rim hooks of the given sizes, laid in that order, lazily.

    The tableaux depend on the order. The sum of their signs does not: it is `character(shape, sizes)`.

    >>> [tableau.sign() for tableau in rim_hook_tableaux([2, 2], [2, 1, 1])]
    [1, -1]
    """
    shape, lengths = Partition(shape), tuple(filter(None, composition(sizes)))
    check_weights(shape, lengths)
    spend = meter(f"Listing the rim-hook tableaux of {brief(list(shape))}")
    spend(costs.rim_hook_tableau(shape, len(lengths)))
    # Single boxes at the start can fill any diagram. For each later stage, keep the diagrams that can be built.
    singles = next((i for i, k in enumerate(lengths) if k > 1), len(lengths))
    stages: dict[int, set[Parts]] = {len(lengths): {shape}}
    for i in range(len(lengths), singles, -1):
        spend(costs.rim_hook_stage(stages[i]))
        stages[i - 1] = {inner for outer in stages[i] for inner, _ in remove_rim_hook(outer, lengths[i - 1])}

    def under(outer: Parts, i: int) -> list[Parts]:
        inners = [inner for inner, _ in reversed(remove_rim_hook(outer, lengths[i - 1]))]
        return [inner for inner in inners if i <= singles or inner in stages[i - 1]]

    for i in range(singles + 1, len(lengths) + 1):
        stages[i] = {outer for outer in stages[i] if under(outer, i)}
    chains = sequences(len(lengths), lambda c: under(c[-1] if c else shape, len(lengths) - len(c)))
    return (_filled((shape, *chain)) for chain in chains)


def _filled(chain: tuple[Parts, ...]) -> RimHookTableau:
    rows: list[list[int]] = [[] for _ in chain[0]]
    for number, stage in enumerate(reversed(chain)):
        for row, length in zip(rows, stage):
            row += [number] * (length - len(row))
    return RimHookTableau(rows)

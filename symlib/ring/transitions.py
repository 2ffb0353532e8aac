"""Transition tables between bases."""

from __future__ import annotations

from ..base.arguments import natural
from ..base.limits import require
from ..shapes.partitions import partitions
from ..shapes.tables import Table
from . import costs
from .functions import Basis, check_basis


def transition_table(source: Basis, target: Basis, n: int) -> Table:
    """The table whose row λ holds the coefficients of source[λ] in the target basis, for weight n.

    >>> from symlib import e, m
    >>> transition_table(e, m, 3).entries
    ((0, 0, 1), (0, 1, 3), (1, 3, 6))
    """
    check_basis(source)
    check_basis(target)
    n = natural(n, "The weight")
    require(costs.transition_table(n), f"The transition table of weight {n}")
    labels = list(partitions(n))
    rows = (target(source[label]).terms for label in labels)
    return Table(source.name, target.name, labels, labels, ([row.get(c, 0) for c in labels] for row in rows))

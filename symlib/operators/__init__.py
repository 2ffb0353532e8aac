"""Hammond's operators: what a new root does to a symmetric function, and how to calculate with that.

>>> from symlib import m
>>> hammond(2, m[3, 2, 1])
m[3, 1]
>>> solve_monomial([2, 2]).result
2*e[4] - 2*e[3, 1] + e[2, 2]
"""

from .action import hammond, term_sources
from .differential import differential_operator
from .roots import of_power_sums, of_roots, truncate, waring_coefficient
from .solver import Derivation, Step, discriminant, solve_monomial

__all__ = [
    "Derivation",
    "Step",
    "differential_operator",
    "discriminant",
    "hammond",
    "of_power_sums",
    "of_roots",
    "solve_monomial",
    "term_sources",
    "truncate",
    "waring_coefficient",
]

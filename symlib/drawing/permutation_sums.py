"""Sums of permutations, written in cycles."""

from __future__ import annotations

from ..schur import PermutationSum
from ..shapes.permutations import cycles
from .latex import register_sum, signed_terms


def _terms(total: PermutationSum) -> list[str]:
    moving = [([cycle for cycle in cycles(images) if cycle[1:]], c) for images, c in total.terms.items()]
    moving.sort(key=lambda term: (sum(map(len, term[0])), term[0]))
    return signed_terms(
        (c, "".join("(" + r"\,".join(map(str, cycle)) + ")" for cycle in found)) for found, c in moving
    )


register_sum(PermutationSum, _terms)

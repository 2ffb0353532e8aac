"""The index of a basis element: s[2,1], s_{21}, s([2,1]), {2,1}, or a skew shape such as s_{(3,2)/(1)}."""

from __future__ import annotations

from itertools import pairwise

from ..base.arguments import Parts, brief
from .faults import Doubt, ReadingError, Span, replaced
from .partitions import bare, decreases, listed, part_readings, two_readings, weight_of, written
from .tokens import BRACKETS, Token, Tokens, split, unwrapped, without
from .trees import Node, Notation

MAX_WEIGHT = 14
_MOST_PARTS = 100


def is_index(tokens: Tokens) -> bool:
    """Whether some tokens hold only what a list of parts may hold."""
    plain = ("number", ",", "^", "∅", "\n")
    return all(
        t.kind in plain or t.text == "Partition" or (t.kind in BRACKETS and is_index(t.inside))
        for t in tokens
    )


def is_list(tokens: Tokens) -> bool:
    """Whether some tokens are parts, and could not be read as one number."""
    apart = any(a.kind != "^" and b.kind == "number" for a, b in pairwise(tokens))
    return is_index(tokens) and (apart or any(token.kind in (",", "∅") for token in tokens))


class Indices:
    """Reads the indices in one text, and adds to `doubts` what it has to say of them."""

    def __init__(self, text: str, notation: Notation, doubts: list[Doubt]) -> None:
        self.text, self.notation, self.doubts = text, notation, doubts

    def element(self, word: str, index: Token, span: Span) -> Node:
        """The element of the basis typed as `word`. The index is a bracket, or a bare number."""
        tokens = without(index.inside if index.kind in BRACKETS else [index], "\n")
        shapes = _skew_halves(tokens)
        if len(shapes) > 2 or (shapes[1:] and self.notation.bases[word] != "s"):
            raise ReadingError("only a Schur function has a skew shape, as in s[(3,2)/(1)].", span)
        outer, *inner = (self._parts(word, shape, index, span, skew=bool(shapes[1:])) for shape in shapes)
        return Node("element", span, detail=(self.notation.bases[word], outer, inner[0] if inner else None))

    def _parts(self, word: str, tokens: Tokens, index: Token, span: Span, *, skew: bool) -> Parts:
        kinds = {token.kind for token in bare(tokens)[0]}
        adding = self.notation.weight is not None or "," in kinds
        wrapped = tokens if skew or index.kind == "number" else [Token("[", "[", span, inside=tuple(tokens))]
        readings = part_readings(wrapped, adding=adding)
        whole, apart = readings[0], readings[-1]
        typed = self.text[slice(*span)]
        if "+" in kinds and not adding:
            total = replaced(self.text, span, f"{word}[{weight_of(whole)},]")
            self.doubts.append(Doubt(f"In {brief(typed)}, + was read as separating the parts.", (total,)))
        chosen = whole
        if whole is not apart:
            spellings = written(sorted(apart, key=lambda power: -int(power[0]))), written(whole)
            mended = tuple(replaced(self.text, span, f"{word}[{spelling}]") for spelling in spellings)
            most = self.notation.weight
            if most is not None or skew:
                chosen = whole if weight_of(whole) <= (MAX_WEIGHT if most is None else most) else apart
            elif (index.kind == "number" and decreases(apart)) or weight_of(whole) > MAX_WEIGHT:
                raise ReadingError(two_readings(typed, spellings), span, mended)
            elif decreases(apart):  # symlib prints the single part 11 in this way
                self.doubts.append(Doubt(f"{brief(typed)} was read with one part.", mended[:1]))
        if sum(int(times) for _, times in chosen) > _MOST_PARTS:
            raise ReadingError(f"this index passes the limit of weight {MAX_WEIGHT}.", span)
        return listed(chosen)


def _skew_halves(tokens: Tokens) -> list[list[Token]]:
    name, inside = unwrapped(tokens, "SkewShape", "SkewPartition")
    while (
        len(inside) == 1 and inside[0].kind in BRACKETS and any(t.kind in BRACKETS for t in inside[0].inside)
    ):
        inside = list(inside[0].inside)
    if name or [token.kind for token in inside] == ["[", ",", "["]:
        return split(inside, ",")
    halves = split(inside, "/")
    return halves if halves[1:] else [list(tokens)]

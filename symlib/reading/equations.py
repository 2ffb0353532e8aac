"""Text with equals signs: a left side that only names the answer, or a chain of steps that ends in it."""

from __future__ import annotations

from .faults import ReadingError
from .tokens import Token, Tokens, split, stripped

MAX_SIDES = 50


def sides(tokens: Tokens) -> list[list[Token]]:
    """What stands between the equals signs. An empty left side, as in "= 5", is dropped."""
    found = [stripped(side, ",", ";", "…") for side in split(stripped(tokens), "=", "≈")]
    if len(found) > MAX_SIDES:
        raise ReadingError(
            f"This text passes the limit of {MAX_SIDES} sides of equations. Work in smaller pieces."
        )
    return found[1:] if found[1:] and not found[0] else found


def is_label(tokens: Tokens) -> bool:
    """Whether a left side only names something, as S, f(x) and P_3 do."""
    return (
        bool(tokens) and tokens[0].kind == "word" and not any(t.kind in ("+", "-", "^", "*") for t in tokens)
    )

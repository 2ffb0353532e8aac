"""Text with equals signs: a left side that only names the answer, or a chain of steps that ends in it."""

from __future__ import annotations

from .tokens import Token, Tokens, split, stripped


def sides(tokens: Tokens) -> list[list[Token]]:
    """What stands between the equals signs. An empty left side, as in "= 5", is dropped."""
    found = [stripped(side, ",", ";", "…") for side in split(stripped(tokens), "=", "≈")]
    return found[1:] if found[1:] and not found[0] else found


def is_label(tokens: Tokens) -> bool:
    """Whether a left side only names something, as S, f(x) and P_3 do."""
    return (
        bool(tokens) and tokens[0].kind == "word" and not any(t.kind in ("+", "-", "^", "*") for t in tokens)
    )

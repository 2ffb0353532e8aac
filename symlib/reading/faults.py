"""What a reader says about a text: that it cannot be read, or that it may have been meant otherwise."""

from __future__ import annotations

from typing import NamedTuple

Span = tuple[int, int]


class ReadingError(ValueError):
    """A fault in typed text. `span` is its place, if it has one, and `spellings` are mended texts to offer."""

    def __init__(self, reason: str, span: Span | None = None, spellings: tuple[str, ...] = ()) -> None:
        super().__init__(f"At character {span[0] + 1}: {reason}" if span else reason)
        self.reason = reason
        self.span = span
        self.spellings = spellings


class Doubt(NamedTuple):
    """A sentence on how some text was read, and a whole text for each other reading."""

    remark: str
    spellings: tuple[str, ...] = ()
    settles: bool = False
    """Whether the other readings are as good, so that a question may choose between them."""


def replaced(text: str, span: Span, new: str) -> str:
    """The text with one place rewritten."""
    return text[: span[0]] + new + text[span[1] :]

"""Depth-first search without recursion, so that a long row or column cannot overflow the stack."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


def sequences(length: int, choices: Callable[[list[T]], Iterable[T]]) -> Iterator[tuple[T, ...]]:
    """Every sequence of the given length in which each item is among `choices(items before it)`.

    `choices` must read its argument at once: the list changes afterwards.
    """
    if length == 0:
        yield ()
        return
    chosen: list[T] = []
    stack = [iter(choices(chosen))]
    while stack:
        for item in stack[-1]:
            if len(stack) == length:
                yield (*chosen, item)
            else:
                chosen.append(item)
                stack.append(iter(choices(chosen)))
                break
        else:
            stack.pop()
            del chosen[-1:]

"""Lattice words, and Littlewood and Richardson's bijection on the words that are not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice
from typing import overload

from ..base.arguments import brief, natural, sequence
from ..base.limits import require
from ..base.search import sequences
from ..shapes.partitions import Partition, as_skew
from ..shapes.tableaux import Tableau
from . import costs

Word = tuple[int, ...]


def reading_word(tableau: Tableau) -> Word:
    """The entries row by row from the top, each row from right to left.

    >>> reading_word(Tableau([[1, 1], [1, 2]], inner=[1]))
    (1, 1, 2, 1)
    """
    if not isinstance(tableau, Tableau):
        raise TypeError(f"{brief(tableau)} is not a tableau; write Tableau([[1, 1], [2]]).")
    return tuple(entry for row in tableau for entry in reversed(row))


def _letter(value: object) -> int:
    if not (letter := natural(value, "A letter")):
        raise ValueError("A letter cannot be 0; the letters of a word start at 1.")
    return letter


def as_word(word: Tableau | Iterable[int]) -> Word:
    """The letters of a word, checked, or the reading word of a tableau."""
    if isinstance(word, Tableau):
        return reading_word(word)
    return tuple(map(_letter, sequence(word, "A word", "[1, 1, 2]")))


def first_fault(word: Word) -> int | None:
    """The place, from 0, of the first letter k + 1 that outnumbers the letters k."""
    seen: Counter[int] = Counter()
    for place, letter in enumerate(word):
        seen[letter] += 1
        if letter > 1 and seen[letter] > seen[letter - 1]:
            return place
    return None


def is_lattice_word(word: Tableau | Iterable[int]) -> bool:
    """Whether every opening stretch has at least as many 1s as 2s, as many 2s as 3s, and so on.

    A tableau stands for its reading word.

    >>> is_lattice_word([1, 2, 1, 3]), is_lattice_word([1, 2, 2, 1])
    (True, False)
    """
    return first_fault(as_word(word)) is None


def lattice_words(content: Iterable[int]) -> Iterator[Word]:
    """The lattice words with content[0] ones, content[1] twos, and so on, lazily.

    >>> list(lattice_words([2, 2]))
    [(1, 1, 2, 2), (1, 2, 1, 2)]
    """
    totals = Partition(content)
    require(costs.spelling(totals.weight), f"Spelling words of {totals.weight:,} letters")

    def choices(word: list[int]) -> list[int]:
        seen = Counter(word)
        return [
            k for k, total in enumerate(totals, 1) if seen[k] < (min(total, seen[k - 1]) if k > 1 else total)
        ]

    return sequences(totals.weight, choices)


def heights(word: Word, k: int) -> list[int]:
    """The excess of letters k + 1 over letters k, at the start and after each letter."""
    rise = {k + 1: 1, k: -1}
    return list(accumulate((rise.get(letter, 0) for letter in word), initial=0))


def peak_places(word: Word, k: int) -> tuple[int | None, int | None]:
    """The places of the letter that first reaches the greatest height, and of the one that last leaves it."""
    path = heights(word, k)
    top = max(path)
    last = len(word) - path[::-1].index(top)
    return path.index(top) - 1 if top else None, last if last < len(word) else None


def _changed(given: Tableau | Iterable[int], k: int, up: bool) -> Tableau | Word:
    word, k = as_word(given), _letter(k)
    first, last = peak_places(word, k)
    place = last if up else first
    if place is None:
        why = "ends at its peak, so it cannot be raised" if up else "has no peak to lower"
        raise ValueError(
            f"In the letters {k} and {k + 1}, the word {brief(list(word))} {why}. Give a word with "
            + (f"more {k}s at its end." if up else f"a place where the {k + 1}s are ahead.")
        )
    word = (*word[:place], k + 1 if up else k, *word[place + 1 :])
    if not isinstance(given, Tableau):
        return word
    letters = iter(word)
    return Tableau([list(islice(letters, len(row)))[::-1] for row in given], as_skew(given.shape).inner)


@overload
def lower_peak(word: Tableau, k: int = 1) -> Tableau: ...
@overload
def lower_peak(word: Iterable[int], k: int = 1) -> Word: ...
def lower_peak(word: Tableau | Iterable[int], k: int = 1) -> Tableau | Word:
    """Change to k the first letter k + 1 at which those letters are furthest ahead of the letters k.

    A tableau is changed along its reading word, and stays semistandard.

    >>> lower_peak([1, 2, 2, 1, 2])
    (1, 2, 1, 1, 2)
    """
    return _changed(word, k, up=False)


@overload
def raise_peak(word: Tableau, k: int = 1) -> Tableau: ...
@overload
def raise_peak(word: Iterable[int], k: int = 1) -> Word: ...
def raise_peak(word: Tableau | Iterable[int], k: int = 1) -> Tableau | Word:
    """The inverse of `lower_peak`: change to k + 1 the letter k that leaves the peak for the last time.

    >>> raise_peak([1, 2, 1, 1, 2])
    (1, 2, 2, 1, 2)
    """
    return _changed(word, k, up=True)

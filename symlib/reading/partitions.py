"""Reading a partition as people type or paste it, and spelling one so that it reads back."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from ..base.arguments import Parts, brief
from ..base.limits import require
from .faults import ReadingError
from .tokens import BRACKETS, BREAKS, Token, Tokens, split, stripped, tokenize, unwrapped, without

Powers = list[tuple[str, str]]
"""The digits of each part, and of how often it is repeated."""

_SEPARATORS = (",", ";", "+", "·", "and")
_MEND = "Write whole numbers with commas between them, such as 3,1,1 or 3,1^2."


def spell(parts: Parts) -> str:
    """Text that reads back as these parts: the single part 21 is written `21,`."""
    text = ",".join(map(str, parts)) or "∅"
    return text + "," if is_run(text) else text


def is_run(digits: str) -> bool:
    """Whether some digits could be several parts, as the papers write 321 for 3,2,1."""
    return len(digits) > 1 and digits.isdigit() and "0" not in digits


def read_parts(text: str, *, any_order: bool = True, weight: int | None = None) -> Parts:
    """The parts that the text lists, in its order. Their order or their `weight` may settle how to read a run."""
    try:
        last = split(tokenize(text, scientific=False), "=")[-1]
        readings = part_readings(stripped(last))
    except ReadingError as error:
        raise ReadingError(f"Cannot read {brief(text)} as a partition: {error.reason}") from None
    whole, apart = readings[0], readings[-1]
    if whole is apart:
        return listed(whole)
    if weight is not None and weight_of(apart) <= weight < weight_of(whole):
        return listed(apart)
    if weight == weight_of(whole) or (not any_order and not decreases(apart)):
        return listed(whole)
    spellings = written(sorted(apart, key=lambda power: -int(power[0]))), written(whole)
    raise ReadingError(two_readings(text, spellings), spellings=spellings)


def two_readings(text: str, spellings: Sequence[str]) -> str:
    """The sentence for a run of digits."""
    apart, whole = spellings
    return (
        f"{brief(text)} has two readings. Write “{apart}” if each digit stands alone, "
        f"or “{whole}” if the digits form one number."
    )


def part_readings(tokens: Tokens, *, adding: bool = False) -> list[Powers]:
    """The reading in which each number is whole, and then, if there is one, that in which digits stand alone.

    With `adding`, 2+1 is the part 3, as in a subscript. Otherwise + separates parts.
    """
    tokens, certain = bare(tokens)
    if [token.kind for token in tokens] == ["∅"]:
        return [[]]
    powers: Powers = []
    unread, bare_exponent = list(reversed(tokens)), False
    while unread:
        certain |= unread[-1].kind == "{" or (bool(powers) and unread[-1].spaced)
        base, times = _digits(unread.pop()), "1"
        while adding and unread[1:] and unread[-1].kind == "+":
            unread.pop()
            base, certain = str(int(base) + int(_digits(unread.pop()))), True
        bare_exponent = False
        if unread[1:] and unread[-1].kind == "^":
            unread.pop()
            bare_exponent = unread[-1].kind == "number"
            exponent = unread.pop()
            times = _digits(exponent)
            if bare_exponent and times[1:] and unread and unread[-1].kind == "^":  # 2^21^2 can only be TeX's
                unread.append(exponent._replace(text=times[1:]))
                times = times[0]
        powers.append((base, times))
        if unread and unread[-1].kind in _SEPARATORS:
            separator, certain = unread.pop(), True
            if not unread and separator.kind in ("+", "·"):
                raise ReadingError(f"nothing follows {separator.text!r}. {_MEND}", separator.span)
    if certain:
        return [powers]
    apart = list(powers)
    if bare_exponent and is_run(times) and times[0] != "1" and base != "1":  # TeX reads 2^21 as 2^2, then 1
        apart[-1:] = [(base, times[0]), (times[1:], "1")]
    apart = [pair for power in apart for pair in (_apart(*power) if is_run(power[0]) else [power])]
    return [powers] if apart == powers else [powers, apart]


def bare(tokens: Tokens) -> tuple[list[Token], bool]:
    """The tokens inside any brackets and constructors, and whether those show that each number is whole."""
    found, layers, certain = stripped(tokens), 0, False
    while True:
        name, found = unwrapped(found, "Partition", "array", "c", "tuple", "list")
        if name:
            layers, certain = layers + 1, True
        elif len(found) == 1 and found[0].kind in BRACKETS:
            certain |= layers > 0 and found[0].kind in ("[", "{")  # as in s[[21]] and ({21})
            found, layers = stripped(found[0].inside), layers + 1
        else:
            return without(found, *BREAKS), certain


def _digits(token: Token) -> str:
    if token.kind in ("{", "(") and len(token.inside) == 1:
        return _digits(token.inside[0])
    digits = token.text.removesuffix(".")
    if token.kind == "number" and digits.isdigit():
        if len(digits) > 18:
            raise ReadingError(f"a number has more than 18 digits. {_MEND}", token.span)
        return digits
    cause = "a part cannot be negative" if token.kind == "-" else f"{brief(token.text)} is out of place"
    raise ReadingError(f"{cause}. {_MEND}", token.span)


def _apart(run: str, times: str) -> Powers:
    return [*((digit, "1") for digit in run[:-1]), (run[-1], times)]


def weight_of(powers: Powers) -> int:
    """The sum of the parts."""
    return sum(int(base) * int(times) for base, times in powers)


def decreases(powers: Powers) -> bool:
    """Whether the parts are in the order of a shape."""
    return all(int(a) >= int(b) for (a, _), (b, _) in pairwise(powers))


def listed(powers: Powers) -> Parts:
    """The parts, one by one."""
    require(sum(int(times) for _, times in powers), f"Listing the parts of {brief(written(powers))}")
    return tuple(int(base) for base, times in powers for _ in range(int(times)))


def written(powers: Powers) -> str:
    """Text that has only this reading."""
    text = ",".join(base if times == "1" else f"{base}^{times}" for base, times in powers)
    return text + "," if len(powers) == 1 else text

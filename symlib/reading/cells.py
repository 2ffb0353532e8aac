"""Reading one cell of data, whose number may have a decimal comma and grouped digits."""

from __future__ import annotations

import re
from contextlib import suppress
from fractions import Fraction

from ..base.arguments import brief
from ..base.scalars import ratio
from .faults import ReadingError
from .numbers import read_number
from .tokens import PLAIN

_SPACES = str.maketrans(
    dict.fromkeys("\u2007\u2009\u202f", "\xa0") | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff")
)
NUMBER = {
    mark: re.compile(
        rf"(?P<sign>[-+]?)(?=[{mark}]?\d)"
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<gap>[{other}' \xa0])\d{{3}}(?:(?P=gap)\d{{3}})*)"
        rf"(?:[{mark}](?P<decimals>\d*))?(?:[eE](?P<exponent>[-+]?\d+))?"
    )
    for mark, other in (".,", ",.")
}
MISSING = re.compile(r"(?i)[-+]?(nan|inf|infinity|∞)|<?na>?|n[./]a\.?|null|none|missing|#\S+[!?]|#n/a|[-?.]")
_FRACTION = re.compile(r"[-+]?(?:\d+/\d+|\d* ?[¼½¾⅐-⅞]|\$?\\[dt]?frac[{}\d]+\$?)")
_LONGEST, _LARGEST_EXPONENT = 100, 330


def plain(text: str) -> str:
    """The text with one kind of minus sign and of unbreakable space, and nothing invisible."""
    return text.translate(PLAIN).translate(_SPACES)


def looks_numeric(cell: str) -> bool:
    """Whether a cell is a number with either decimal mark, or a fraction."""
    return any(pattern.fullmatch(cell) for pattern in (*NUMBER.values(), _FRACTION))


class Unreadable(ReadingError):
    """A fault in the text. Of two attempts, the one that read more values explains the failure."""

    def __init__(self, message: str, values_read: int = 0) -> None:
        super().__init__(message)
        self.values_read = values_read


def cell_value(cell: str, mark: str, place: str, values_read: int) -> int | Fraction:
    """The exact number in a cell with this decimal mark."""
    match = NUMBER[mark].fullmatch(cell)
    if match and len(cell) <= _LONGEST and abs(int(match["exponent"] or 0)) <= _LARGEST_EXPONENT:
        whole = match["whole"].replace(match["gap"], "") if match["gap"] else match["whole"]
        decimals = match["decimals"] or ""
        digits: int = int(match["sign"] + whole + decimals)
        shift = int(match["exponent"] or 0) - len(decimals)
        value: int | Fraction = digits * 10**shift if shift >= 0 else ratio(digits, 10**-shift)
        return value
    if len(cell) <= _LONGEST and _FRACTION.fullmatch(cell):
        with suppress(ReadingError):
            fraction: int | Fraction = read_number(cell).value
            return fraction
    if match:
        fault = f"has over {_LONGEST} characters or an exponent past {_LARGEST_EXPONENT}. Round or rescale it"
    elif MISSING.fullmatch(cell):
        fault = "marks a missing or infinite value. Remove it, or replace it by a number"
    elif re.fullmatch(r"\([\d.,]+\)|[\d.,]+-", cell):
        fault = "may be a negative number as accounts write it. Put a minus sign in front instead"
    elif re.fullmatch(r"[-+\d.,]+", cell) and ("." in cell or "," in cell):
        name = "point" if mark == "." else "comma"
        fault = f"is not one number with a decimal {name}. Keep to one decimal mark, and to one column or row"
    else:
        fault = "is not a number. Remove units, symbols and any text but one heading"
    raise Unreadable(f"{place}: {brief(cell)} {fault}.", values_read)

"""Data from text. `reading.data` does the work."""

from __future__ import annotations

import warnings
from fractions import Fraction
from typing import NamedTuple

from ..base.arguments import brief, natural
from ..reading.data import read_column


class PastedData(NamedTuple):
    """What `read_data` found: the exact values, any heading, the number of blanks, and the decimal mark.

    The blanks are the empty lines, and the empty cells of a row.

    >>> read_data("1.5; ; 2")
    PastedData(values=(Fraction(3, 2), 2), heading='', blanks=1, decimal='.')
    """

    values: tuple[int | Fraction, ...]
    heading: str
    blanks: int
    decimal: str


def read_data(text: str, decimal: str | None = None, *, column: str | int | None = None) -> PastedData:
    r"""The numbers in one column or one row of text, read exactly: 0.1 is a tenth.

    There may be a heading, and blank lines or cells. Anything else that is not a number is an error.
    A row may be separated by tabs, semicolons, commas or spaces.

    `decimal` is "." or ",". Without it, the mark is the one that makes sense of the text. Text that makes sense
    both ways is an error, as 1,250 is, or 1.250 beside 980. But if every value has a point, that is the mark.

    For a table, give the `column` by its heading, or by its number from 1. Text that is read as one list, but may
    be a table or have a value for its heading, gives a warning.

    >>> read_data("id,mass\n1,15\n2,17.5", column="mass").values
    (15, Fraction(35, 2))
    >>> read_data("Mass\r\n1,5\r\n\r\n−2\r\n")
    PastedData(values=(Fraction(3, 2), -2), heading='Mass', blanks=1, decimal=',')
    """
    if not isinstance(text, str):
        raise TypeError(f"{brief(text)} has type {type(text).__name__}, not text; pass a str.")
    if decimal not in (None, ".", ","):
        raise ValueError(f"The decimal mark cannot be {brief(decimal)}; use '.' or ','.")
    if column is not None and not isinstance(column, str):
        column = str(natural(column, "The column"))
    found = read_column(text, decimal, column)
    for doubt in found.doubts:
        mend = f" To take one, give column={found.columns[-1]!r}." if found.columns and column is None else ""
        warnings.warn(doubt.remark + mend, stacklevel=2)
    return PastedData(*found[:4])

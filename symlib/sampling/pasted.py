"""Reading a column or a row of numbers from text, as a spreadsheet pastes it."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

from ..base.arguments import brief
from ..base.scalars import ratio

_PLAIN = str.maketrans(
    dict.fromkeys("−–‒‐‑﹣－", "-")
    | dict.fromkeys("\u2007\u2009\u202f", "\xa0")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"’": "'", "．": ".", "，": ",", "＋": "+"}
)
_NUMBER = {
    mark: re.compile(
        rf"(?P<sign>[-+]?)(?=[{mark}]?\d)"
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<gap>[{other}' \xa0])\d{{3}}(?:(?P=gap)\d{{3}})*)"
        rf"(?:[{mark}](?P<decimals>\d*))?(?:[eE](?P<exponent>[-+]?\d+))?"
    )
    for mark, other in (".,", ",.")
}
_MISSING = re.compile(r"(?i)[-+]?(nan|inf|infinity|∞)|<?na>?|n[./]a\.?|null|none|missing|#\S+[!?]|#n/a|[-?.]")
_ROW_SEPARATORS = (r"[\t;]", r",\s+", r" +", r"\s+", ",")
"""A row is cut at the first of these that it holds. A quoted cell is never cut."""
_LONGEST, _LARGEST_EXPONENT = 100, 330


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


class _Unreadable(ValueError):
    """A fault in the text. Of two attempts, the one that read more values explains the failure."""

    def __init__(self, message: str, values_read: int = 0) -> None:
        super().__init__(message)
        self.values_read = values_read


def read_data(text: str, decimal: str | None = None) -> PastedData:
    r"""The numbers in one column or one row of text, read exactly: 0.1 is a tenth.

    There may be a heading, and blank lines or cells. Anything else that is not a number is an error.
    A row may be separated by tabs, semicolons, commas or spaces.

    `decimal` is "." or ",". Without it, the mark is the one that makes sense of the text. Text that makes sense
    both ways is an error, as 1,250 is, or 1.250 beside 980. But if every value has a point, that is the mark.

    >>> read_data("Mass\r\n1,5\r\n\r\n−2\r\n")
    PastedData(values=(Fraction(3, 2), -2), heading='Mass', blanks=1, decimal=',')
    """
    if not isinstance(text, str):
        raise TypeError(f"{brief(text)} has type {type(text).__name__}, not text; pass a str.")
    if decimal not in (None, ".", ","):
        raise ValueError(f"The decimal mark cannot be {brief(decimal)}; use '.' or ','.")
    text = text.translate(_PLAIN)
    if listed := re.fullmatch(r"\[([^][]*)\]|\(([^()]*)\)", text.strip()):
        text = listed[listed.lastindex or 0]
    lines = [(at, line) for at, line in enumerate(text.splitlines(), 1) if re.search(r'[^\s;,"]', line)]
    blanks = len(text.splitlines()) - len(lines)
    heading = lines.pop(0)[1].strip(' \t;,"') if lines[1:] and _is_heading(lines[0][1]) else ""
    if not lines:
        raise ValueError("There are no numbers here; paste a column or a row of them.")
    readings, faults = [], []
    body = "\n".join(line for _, line in lines)
    in_doubt = "," in body or ("." in body and re.search(r"(?<![\d.])\d+(?![\d.])", body))
    for mark in decimal or (".," if in_doubt else "."):
        try:
            readings.append(_column(lines, mark, heading) if lines[1:] else _row(*lines[0], mark, heading))
        except _Unreadable as fault:
            faults.append(fault)
    if not readings:
        raise ValueError(str(max(faults, key=lambda fault: fault.values_read)))
    found = readings[0]
    if found.values != readings[-1].values:
        at, line = next(((at, line) for at, line in lines if re.search(r"[.,]\d", line)), lines[0])
        raise ValueError(
            f"Line {at}, {brief(line.strip())}, can be read in two ways: its points or commas may be "
            "decimal marks, or may separate thousands or values. Choose the decimal mark."
        )
    if decimal is None and found.decimal == "," and lines[1:] and "," in heading:
        raise ValueError(
            f"The heading {brief(heading)} has a comma, so there may be two columns here. "
            "Paste just one, or choose the comma as the decimal mark."
        )
    return found._replace(blanks=found.blanks + blanks)


def _is_heading(text: str) -> bool:
    """Whether the text starts with a word, and hides neither a value nor the mark of a missing one."""
    cells = [cell.strip().strip('"') for cell in re.split(r"[\t;,:=]", text)]
    numbers = sum(bool(_NUMBER["."].fullmatch(word)) for word in text.split())
    return (
        bool(re.match(r'[\s";,(#%]*[^\W\d]', text))
        and numbers < 2
        and "".join(text.split()).isprintable()
        and not any(_MISSING.fullmatch(cell) or _NUMBER["."].fullmatch(cell) for cell in cells)
    )


def _cut(line: str, separator: str) -> list[str]:
    cells = [""]
    for i, piece in enumerate(re.split(r'("[^"]*")', line)):
        first, *rest = [piece] if i % 2 else re.split(separator, piece)
        cells[-1] += first
        cells += rest
    return [re.sub(r'^"([^"]*)"$', r"\1", cell.strip()).strip() for cell in cells]


def _column(lines: list[tuple[int, str]], mark: str, heading: str) -> PastedData:
    values: list[int | Fraction] = []
    for at, line in lines:
        cell = line.strip().rstrip(",")
        if " " in cell or not _NUMBER[mark].fullmatch(cell):
            cell, *others = [*filter(None, _cut(cell, r"[\t;]"))] or [cell]
            if others or re.search(r'\d,? +[-+.]?\d|,[ "]*[^\W\d]|",', cell):
                raise _Unreadable(
                    f"Line {at}, {brief(line.strip())}, seems to hold more than one cell. "
                    "Paste a single column or a single row, with no spaces inside a number.",
                    len(values),
                )
        values.append(_number(cell, mark, f"Line {at}", len(values)))
    return PastedData(tuple(values), heading, 0, mark)


def _row(at: int, line: str, mark: str, heading: str) -> PastedData:
    line = line.strip(" \xa0").rstrip(",")
    bare = re.sub(r'"[^"]*"', "0", line.strip())
    separators = _ROW_SEPARATORS[:-1] if mark == "," and '"' not in line else _ROW_SEPARATORS
    separator = next((s for s in separators if re.search(s, bare)), "\n")
    pieces = _cut(line, separator)
    cells = [(i, cell) for i, cell in enumerate(pieces, 1) if cell]
    label = cells[0][1] if cells[1:] else ""
    hidden_value = r"\s[-+]?\d*[.,]\d" if "\t" in line else r"\s[-+.]?\d"
    if _is_heading(label) and not re.search(hidden_value, label):
        heading = f"{heading} {cells.pop(0)[1]}".strip()
    values: list[int | Fraction] = []
    for i, cell in cells or [(1, line)]:
        if re.fullmatch(r"0\d\d([.,]\d*)?", cell) and separator not in _ROW_SEPARATORS[:2] and values:
            raise _Unreadable(
                f"Line {at}, cell {i}: {brief(cell)} looks like the end of a longer number. "
                "Put semicolons between the values.",
                len(values),
            )
        values.append(_number(cell, mark, f"Line {at}, cell {i}", len(values)))
    return PastedData(tuple(values), heading, pieces.count(""), mark)


def _number(cell: str, mark: str, place: str, values_read: int) -> int | Fraction:
    match = _NUMBER[mark].fullmatch(cell)
    if match and len(cell) <= _LONGEST and abs(int(match["exponent"] or 0)) <= _LARGEST_EXPONENT:
        whole = match["whole"].replace(match["gap"], "") if match["gap"] else match["whole"]
        decimals = match["decimals"] or ""
        digits: int = int(match["sign"] + whole + decimals)
        shift = int(match["exponent"] or 0) - len(decimals)
        value: int | Fraction = digits * 10**shift if shift >= 0 else ratio(digits, 10**-shift)
        return value
    if match:
        fault = f"has over {_LONGEST} characters or an exponent past {_LARGEST_EXPONENT}. Round or rescale it"
    elif _MISSING.fullmatch(cell):
        fault = "marks a missing or infinite value. Remove it, or replace it by a number"
    elif re.fullmatch(r"[-+\d.,]+", cell) and ("." in cell or "," in cell):
        name = "point" if mark == "." else "comma"
        fault = f"is not one number with a decimal {name}. Keep to one decimal mark, and to one column or row"
    else:
        fault = "is not a number. Remove units, symbols and any text but one heading"
    raise _Unreadable(f"{place}: {brief(cell)} {fault}.", values_read)

"""Cutting a table into columns: a CSV or TSV file, cells pasted from a spreadsheet, or a printed data frame."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from ..base.arguments import brief
from .cells import MISSING, looks_numeric
from .faults import Doubt, ReadingError

Row = tuple[int, list[str]]
"""A line's number, and its cells."""

_MOST_COLUMNS = 200
_SUMMARY = re.compile(r"(?i)(grand |sub)?(totals?|sum|mean|average|median|count|summe|gesamt)\W*")
_FOOTER = re.compile(r"(Name: .*, )?(Length: \d+, )?dtype: \w+|\[\d+ rows x \d+ columns\]|#.*")
PARTED_AT_COMMAS = Doubt("The commas were read as parting columns, though each line could be one number.")


class Sheet(NamedTuple):
    """A table whose rows all have one length."""

    headings: list[str]
    rows: list[Row]
    certain: bool
    """False if the commas between its columns could be decimal commas, or mark thousands."""
    decimal: str | None
    """The decimal mark, if the form of the table settles it."""
    doubts: tuple[Doubt, ...]

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.headings)

    def name(self, place: int) -> str:
        """How to ask for a column: by its heading if that is its own, and otherwise by its number."""
        heading = self.headings[place]
        return (
            heading
            if heading and self.headings.count(heading) == 1 and not heading.isdigit()
            else str(place + 1)
        )

    def place(self, name: str) -> int:
        """The column with a heading, or with a number from 1."""
        folded = [heading.casefold() for heading in self.headings]
        for headings, wanted in (self.headings, name.strip()), (folded, name.strip().casefold()):
            if headings.count(wanted) == 1 and not wanted.isdigit():
                return headings.index(wanted)
        if re.fullmatch("[0-9]{1,3}", name.strip()) and 1 <= int(name) <= self.width:
            return int(name) - 1
        raise ReadingError(
            f"No one column is called {brief(name)}; "
            f"choose from {brief(list(self.numeric_columns()))}, or clear the choice."
        )

    def numeric_columns(self) -> tuple[str, ...]:
        """The columns in whose first rows at least half of the filled cells are numbers."""
        found = []
        for j in range(self.width):
            cells = [row[j] for _, row in self.rows[:50] if row[j] and not MISSING.fullmatch(row[j])]
            if cells and 2 * sum(map(looks_numeric, cells)) >= len(cells):
                found.append(self.name(j))
        return tuple(found)

    def likeliest_column(self) -> str:
        """The first column of numbers that does not just count the rows."""
        names = self.numeric_columns()
        for name in names:
            cells = [re.sub(r"[.,]0*$", "", row[self.place(name)]) for _, row in self.rows[:50]]
            if not any(cells == [str(first + i) for i in range(len(cells))] for first in (0, 1)):
                return name
        return names[-1]


@lru_cache(maxsize=2)
def read_sheet(text: str, decimal: str | None) -> Sheet | None:
    """The table in a text, or None if it has just one column or one row."""
    declared = re.match(r'"?sep=(.)"?[\r\n]', text)
    for separator in [declared[1]] if declared else "\t;|, ":
        rows = _rows(text, separator) if separator in text else []
        if separator == "," and _commas_are_decimal(text):
            continue
        sheet = _sheet(rows[1:] if declared else rows, separator)
        if sheet and not (
            decimal == separator and all(map(looks_numeric, (",".join(r) for _, r in sheet.rows)))
        ):
            return sheet
    return None


def _commas_are_decimal(text: str) -> bool:
    """Under "Mass, kg" a line 71,5 is one number, and so is each of 12,5 13,1."""
    first, *rest = [line.strip() for line in text[:5000].splitlines()[:20] if line.strip()] or [""]
    cells = [cell for line in rest for cell in line.split()]
    numbers = bool(cells) and all(looks_numeric(cell) and not cell.endswith(",") for cell in cells)
    return numbers and (len(cells) > len(rest) or ", " in first)


def _rows(text: str, separator: str) -> list[Row]:
    """The lines that hold anything, cut into cells."""
    if separator == " ":
        text = re.sub(r"(?m)^ +| +(?=\r|$)", "", text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error:  # a cell of more than 131,072 characters
        return []
    ruled = re.compile(r"[-:|]*" if separator == "|" else "")
    return [
        (at, row) for at, row in rows if not ruled.fullmatch("".join(row)) and not _is_footer(row, separator)
    ]


def _is_footer(row: list[str], separator: str) -> bool:
    """What pandas prints below a table, or a comment. But # may head a column, or start an error value."""
    cell = (row[0] == "#" and separator != " ") or MISSING.fullmatch(row[0])
    return bool(_FOOTER.fullmatch(separator.join(row))) and not cell


def _sheet(rows: list[Row], separator: str) -> Sheet | None:
    first = next((i for i in range(len(rows)) if _starts_data(rows, i)), len(rows))
    data = rows[first:]
    if not data:
        return None
    usual = Counter(len(row) for _, row in data).most_common(1)[0][0]
    headings = _headings(rows[first - 1][1] if first else [], usual, separator)
    width = max(usual, len(headings))
    if not 2 <= width <= _MOST_COLUMNS or not (data[1:] or (headings and separator != " ")):
        return None
    body = [(at, (row + [""] * width)[:width]) for at, row in data]
    used = [j for j in range(width) if any(row[j] for _, row in body)]
    # A short row has blank cells at its end, unless the separator is one that a list might use.
    listlike = separator == " " or (separator == "," and not headings)
    side_by_side = headings or any(sum(map(bool, row)) > 1 for _, row in body)
    if len(used) < 2 or not side_by_side or (listlike and any(len(row) != width for _, row in data)):
        return None
    if separator == " " and any(row[0] in ("-", "+", "<", ">", "≤", "≥", "~") for _, row in data):
        return None  # a sign belongs to the number after it
    for at, row in data:
        if any(row[width:]):
            raise ReadingError(
                f"Line {at} has more cells than the {width} of the table. Check its separators."
            )
    titles = rows[: first - 1 if headings else first]
    doubts = [Doubt(f"Line {at} was passed over as a title.") for at, _ in titles[:3]]
    if body[1:] and _SUMMARY.fullmatch(label := next(filter(None, body[-1][1]))):
        doubts.append(Doubt(f"Line {body.pop()[0]}, {brief(label)}, was passed over as a summary."))
    joinable = all(looks_numeric(separator.join(row)) for _, row in data)
    certain = not (listlike and joinable)
    if joinable and headings and separator == ",":
        doubts.append(PARTED_AT_COMMAS)
    has_comma = any("," in cell and looks_numeric(cell) for _, row in body for cell in row)
    kept = slice(used[0] if separator == "|" else 0, used[-1] + 1)
    return Sheet(
        (headings or [""] * width)[kept],
        [(at, row[kept]) for at, row in body],
        certain,
        "." if separator == "," and not has_comma else None,
        tuple(doubts),
    )


def _headings(above: list[str], width: int, separator: str) -> list[str]:
    """The line above the data, if it fits. A printed data frame has no heading for the labels of its rows."""
    if len(above) == width - 1 and (separator == " " or (separator == "\t" and width > 2)):
        return ["", *above]
    return above if len(above) == width or (len(above) > width and separator != " ") else []


def _starts_data(rows: list[Row], i: int) -> bool:
    """Whether a row is data. One that has words above the numbers of the next rows is a heading or a title."""
    row, below = rows[i][1], rows[i + 1 : i + 3]
    if not any(map(looks_numeric, row)):
        return False
    above = rows[i - 1][1] if i else []
    if not below or (
        len(above) == len(row) > 1 and all(above[1:])
    ):  # that was the heading, whatever this holds
        return True
    words = [
        j for j, cell in enumerate(row) if cell and not looks_numeric(cell) and not MISSING.fullmatch(cell)
    ]
    lengths = {len(other) for _, other in below}
    if 0 in words and len(lengths) == 1 and len(row) not in lengths:
        return False
    return not any(j < min(lengths) and all(looks_numeric(other[j]) for _, other in below) for j in words)

"""Reading a column or a row of numbers from text, as a spreadsheet pastes it or a program prints it."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from ..base.arguments import brief
from .cells import MISSING, NUMBER, Unreadable, cell_value, looks_numeric, plain
from .faults import Doubt, ReadingError
from .tables import PARTED_AT_COMMAS, Sheet, read_sheet

_ROW_SEPARATORS = (r"[\t;]", r",\s+", r" +", r"\s+", ",")
"""A row is cut at the first of these that it holds. A quoted cell is never cut."""
_WRAPPER = re.compile(
    r"(?:\w+ *(?:=|<-) *)?(?:(?:np\.|numpy\.)?(?:array|c|vector)\((?P<call>.*?)"
    r"(?:,\s*\w+=[\w.']+|,\s*shape=\(\d+,\))*\)"
    r"|\[(?P<list>[^][]*)\]|\((?P<tuple>[^()]*)\)|\{(?P<set>[^{}]*)\})",
    re.DOTALL,
)
ALL = "all"
"""In place of a column, this takes every cell of a table."""


class Column(NamedTuple):
    """Exact values, with their heading, the number of blanks passed over, and the decimal mark."""

    values: tuple[int | Fraction, ...]
    heading: str
    blanks: int
    decimal: str
    doubts: tuple[Doubt, ...] = ()
    columns: tuple[str, ...] = ()
    """If the text is a table, or may be one, how to ask for each of its columns of numbers."""
    taken: str = ""
    """The column that was taken from a table."""


def read_column(text: str, decimal: str | None, column: str | None = None) -> Column:
    """The numbers in one column or row, or in the named column of a table."""
    given, text = text, _unwrapped(plain(text))
    if column is not None and (sheet := read_sheet(text, decimal)):
        # Whoever names a column has said that there are columns.
        doubts = tuple(doubt for doubt in sheet.doubts if doubt != PARTED_AT_COMMAS)
        return _from_sheet(sheet._replace(doubts=doubts), column, decimal)
    try:
        found = _single(text, decimal)
    except ReadingError as error:
        if (sheet := read_sheet(text, decimal)) and (names := sheet.numeric_columns()):
            raise ReadingError(f"{error} Or choose a column: {brief(list(names))}.") from None
        raise
    if column not in (None, "1", ALL, found.heading):
        raise ReadingError(
            f"There is no column {brief(column)}, since this is a single list of values. Clear the choice."
        )
    if "\n" not in text and re.match(r"\s*[-+.\d][^\r\n]*[\d.] *[\r\n]+ *[-+.\d]", given):
        return found._replace(
            doubts=(Doubt("The lines differ in length, so they were joined into one list."),)
        )
    return _doubted(found, text, decimal)


def read_any_column(text: str, decimal: str | None) -> Column:
    """As `read_column`, but a table that is certainly one gives its first column of measurements."""
    sheet = read_sheet(_unwrapped(plain(text)), decimal)
    if sheet and sheet.certain and sheet.numeric_columns():
        return _from_sheet(sheet, sheet.likeliest_column(), decimal)
    return read_column(text, decimal)


def _from_sheet(sheet: Sheet, column: str, decimal: str | None) -> Column:
    places = range(sheet.width) if column == ALL and ALL not in sheet.headings else [sheet.place(column)]
    cells = [(at, row[j]) for at, row in sheet.rows for j in places]
    heading = sheet.headings[places[0]] if len(places) == 1 else ""
    filled = [(at, cell) for at, cell in cells if cell]
    if not filled:
        raise ReadingError(f"The column {brief(column)} is empty; choose another.")

    offered = sheet.numeric_columns()
    if len(offered) == sheet.width and not any(sheet.headings):  # it may be one list, set out in rows
        offered += (ALL,)

    def read(mark: str) -> Column:
        values = (cell_value(cell, mark, f"Line {at}", i) for i, (at, cell) in enumerate(filled))
        blanks = len(cells) - len(filled)
        return Column(tuple(values), heading, blanks, mark, sheet.doubts, offered, column)

    return _with_one_mark(read, filled, decimal or sheet.decimal)


def _unwrapped(text: str) -> str:
    """A list in brackets, or as R prints it, or wrapped over lines, becomes one row."""
    text = re.sub(r"(?m)^```\w*$", "", text)  # a fence of Markdown
    if re.match(r"\s*\[1\] +\S", text):
        return " ".join(re.sub(r"(?m)^ *\[\d+\]", "", text).split())
    text = re.sub(r"\bFraction\((-?\d+), ?(\d+)\)", r"\1/\2", text)
    text = re.sub(r"\b(?:np\.(?:u?int|float)\d+|Decimal)\('?([^()']*)'?\)", r"\1", text)
    wrapped = False
    while (found := _WRAPPER.fullmatch(text.strip())) and found.lastgroup:
        text, wrapped = found[found.lastgroup], True
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    if not lines[1:] or "\t" in "".join(lines) or not looks_numeric(re.split("[,; ]", lines[0])[0]):
        return text
    several = re.search(r"[\d.][,;]? +[-+.\d]|\d,\d+,\d", lines[0])
    continued = all(line[-1] in ",;" for line in lines[:-1])
    separator = next((mark for mark in ("; ", ";", ", ", " ", ",") if mark in lines[0].rstrip(",;")), " ")
    first, last = (len([*filter(None, line.split(separator))]) for line in (lines[0], lines[-1]))
    if not several or not (wrapped or continued or max(2, last) < first):
        return text
    return separator.join(line.rstrip(",;") for line in lines)


def _doubted(found: Column, text: str, decimal: str | None) -> Column:
    """Text that reads as one list, but that may have been meant otherwise."""
    doubts, sheet = [], None
    with suppress(ReadingError):
        sheet = read_sheet(text, decimal)
    columns = sheet.numeric_columns() if sheet and (sheet.certain or not (decimal or found.heading)) else ()
    if columns[1:]:
        kind = "numbers with a decimal comma" if found.decimal == "," else "one list"
        doubts.append(Doubt(f"These were read as {kind}, but they may be {len(columns)} columns."))
    if re.search(
        r"(?<![\w.])\d{2,}|\d[.,]\d|[~≈] *\d|^(?:about|approx|around|ca?)\b.*\d", found.heading, re.I
    ):
        line = next(at for at, line in enumerate(text.splitlines(), 1) if line.strip(' \t;,"'))
        doubts.append(
            Doubt(f"Line {line}, {brief(found.heading)}, was read as a heading, but it holds a number.")
        )
    return found._replace(doubts=tuple(doubts), columns=columns if columns[1:] else ())


def _single(text: str, decimal: str | None) -> Column:
    lines = [(at, line) for at, line in enumerate(text.splitlines(), 1) if re.search(r'[^\s;,"]', line)]
    blanks = len(text.splitlines()) - len(lines)
    heading = lines.pop(0)[1].strip(' \t;,"') if lines[1:] and _is_heading(lines[0][1]) else ""
    if not lines:
        raise ReadingError("There are no numbers here; paste a column or a row of them.")

    def read(mark: str) -> Column:
        return _column(lines, mark, heading) if lines[1:] else _row(*lines[0], mark, heading)

    found = _with_one_mark(read, lines, decimal)
    if decimal is None and found.decimal == "," and lines[1:] and "," in heading:
        raise ReadingError(
            f"The heading {brief(heading)} has a comma, so there may be two columns here. "
            "Paste just one, or choose the comma as the decimal mark."
        )
    return found._replace(blanks=found.blanks + blanks)


def _with_one_mark(
    read: Callable[[str], Column], lines: list[tuple[int, str]], decimal: str | None
) -> Column:
    """The reading with the one decimal mark that makes sense of some numbered lines."""
    readings, faults = [], []
    body = "\n".join(line for _, line in lines)
    in_doubt = "," in body or ("." in body and re.search(r"(?<![\d.])\d+(?![\d.])", body))
    for mark in decimal or (".," if in_doubt else "."):
        try:
            readings.append(read(mark))
        except Unreadable as fault:
            faults.append(fault)
    if not readings:
        raise ReadingError(str(max(faults, key=lambda fault: fault.values_read)))
    found = readings[0]
    if found.values != readings[-1].values:
        at, line = next(((at, line) for at, line in lines if re.search(r"[.,]\d", line)), lines[0])
        raise ReadingError(
            f"Line {at}, {brief(line.strip())}, can be read in two ways: its points or commas may be "
            "decimal marks, or may separate thousands or values. Choose the decimal mark."
        )
    return found


def _is_heading(text: str) -> bool:
    """Whether the text starts with a word, and hides neither a value nor the mark of a missing one."""
    cells = [cell.strip().strip('"') for cell in re.split(r"[\t;,:=]", text)]
    numbers = sum(bool(NUMBER["."].fullmatch(word)) for word in text.split())
    return (
        bool(re.match(r'[\s";,(#%]*[^\W\d]', text))
        and numbers < 2
        and "".join(text.split()).isprintable()
        and not any(MISSING.fullmatch(cell) or NUMBER["."].fullmatch(cell) for cell in cells)
    )


def _cut(line: str, separator: str) -> list[str]:
    cells = [""]
    for i, piece in enumerate(re.split(r'("[^"]*")', line)):
        first, *rest = [piece] if i % 2 else re.split(separator, piece)
        cells[-1] += first
        cells += rest
    return [re.sub(r'^"([^"]*)"$', r"\1", cell.strip()).strip() for cell in cells]


def _column(lines: list[tuple[int, str]], mark: str, heading: str) -> Column:
    values: list[int | Fraction] = []
    for at, line in lines:
        cell = line.strip().rstrip(",")
        if " " in cell or not NUMBER[mark].fullmatch(cell):
            cell, *others = [*filter(None, _cut(cell, r"[\t;]"))] or [cell]
            if others or re.search(r'\d,? +[-+.]?\d|,[ "]*[^\W\d]|",', cell):
                raise Unreadable(
                    f"Line {at}, {brief(line.strip())}, seems to hold more than one cell. "
                    "Paste a single column or a single row, with no spaces inside a number.",
                    len(values),
                )
        values.append(cell_value(cell, mark, f"Line {at}", len(values)))
    return Column(tuple(values), heading, 0, mark)


def _row(at: int, line: str, mark: str, heading: str) -> Column:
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
            raise Unreadable(
                f"Line {at}, cell {i}: {brief(cell)} looks like the end of a longer number. "
                "Put semicolons between the values.",
                len(values),
            )
        values.append(cell_value(cell, mark, f"Line {at}, cell {i}", len(values)))
    return Column(tuple(values), heading, pieces.count(""), mark)

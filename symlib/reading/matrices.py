"""Reading a square matrix of numbers: typed, pasted from a spreadsheet, or printed by a program or a book."""

from __future__ import annotations

import re

from ..base.arguments import brief
from ..base.scalars import Coefficient
from .arithmetic import quickly
from .faults import Doubt, ReadingError
from .grammar import Parser
from .lists import CONTAINERS, by_spaced_commas, by_spaces
from .numbers import Understood, number_tree, value_of
from .tokens import BRACKETS, BREAKS, Token, Tokens, span_of, spelling, split, tokenize, unwrapped, without
from .trees import Notation

Row = list[list[Token]]
_ENTRY = Notation(mend="Type a number, such as -3, 2/5 or 0.25.")


def read_matrix(text: str, max_order: int) -> Understood:
    """The rows of a matrix. A blank entry is 0, and labels on the rows and columns are passed over.

    >>> read_matrix("Matrix([[1, 2], [3, 4]])", 6).value
    [[1, 2], [3, 4]]
    """
    parser = Parser(text, _ENTRY)
    if re.search(r"\bn(row|col) *=", text):
        raise ReadingError("R fills a matrix column by column. Print it, and paste what R prints.")
    lines = _lines(split(tokenize(text), "=")[-1]) or [[]]
    rows = _without_labels(parser, [_cells(line, len(lines)) for line in lines])
    if len(rows) > max_order:
        raise ReadingError(f"This matrix has {len(rows)} rows; the explorer goes up to {max_order}.")
    for i, row in enumerate(rows, 1):
        if len(row) != len(rows):
            raise ReadingError(
                f"Row {i} has length {len(row)}, but the number of rows is {len(rows)}. "
                "Make the matrix square, as in 1, 2; 3, 4."
            )
    with quickly():
        found = [
            [_entry(parser, cell, i, j) for j, cell in enumerate(row, 1)] for i, row in enumerate(rows, 1)
        ]
    return Understood(found, "", tuple(parser.doubts))


def _lines(tokens: Tokens) -> list[list[Token]]:
    """Rows are in brackets of their own, or end at line breaks, or else at semicolons."""
    while True:
        solid = without(tokens, ".", *BREAKS)
        name, inside = unwrapped(solid, *CONTAINERS)
        if name or (len(solid) == 1 and solid[0].kind in BRACKETS):
            tokens = inside if name else solid[0].inside
        else:
            break
    brackets = without(solid, ",", ";")
    if brackets and all(token.kind in BRACKETS for token in brackets):
        return [without(token.inside, "\n") for token in brackets if token.inside]
    lines = [line for line in split(tokens, "\n") if without(line, *BREAKS)]
    if lines[1:] and all(len(split(line, ";")) == len(lines) for line in lines):  # a file with semicolons
        return [[t._replace(kind="\t") if t.kind == ";" else t for t in line] for line in lines]
    return [row for line in lines for row in split(line, ";") if without(row, *BREAKS)]


def _cells(line: list[Token], order: int) -> Row:
    """Tabs part the cells, or else commas, or else spaces. The number of rows may show a comma to be decimal."""
    tabbed = split(line, "\t")
    ways = [tabbed, split(line, ",", "\t"), by_spaced_commas(line), by_spaces(line) or [[]]]
    if len(line) > 1 and line[-1].kind in (",", "\t"):
        ways.append(_cells(line[:-1], order))
    fitting = [way for way in ways if len(way) == order and not any(c and c[-1].kind == "," for c in way)]
    return fitting[0] if fitting else next((way for way in ways if way[1:]), ways[0])


def _without_labels(parser: Parser, rows: list[Row]) -> list[Row]:
    """A first row or column of words, as in R's [,1], or of 1, 2, ... around an empty corner."""
    top, side = list(map(spelling, rows[0])), [spelling(row[0]) for row in rows[1:]]

    def are_words(labels: list[str]) -> bool:
        return bool(labels) and all(
            re.match(r"\[,?[0-9]+,?\]$|(?!\w+\([-0-9])[\"']?[^\W\d]", label) for label in labels
        )

    def count(labels: list[str]) -> bool:
        return bool(labels) and any(labels == [str(k + i) for i in range(len(labels))] for k in (0, 1))

    cornered = len(top) == len(rows) and not top[0]
    headings = top[1:] if cornered else top
    narrow = bool(side) and len(top) + 1 == len(rows[1])
    numbered = (cornered or narrow) and len(side) > 1 and count(headings) and count(side)
    drop_top = numbered or (are_words(headings) and bool(side))
    drop_side = numbered or are_words(side) or (drop_top and (cornered or narrow) and count(side))
    if not drop_top and not (drop_side and are_words(top[:1])):
        return rows
    kept = [row[1:] if drop_side else row for row in (rows[1:] if drop_top else rows)]
    whole = "; ".join(", ".join(spelling(cell) or "0" for cell in row) for row in rows)
    where = "row and column were" if drop_top and drop_side else "row was" if drop_top else "column was"
    parser.doubts.append(
        Doubt(f"The first {where} read as labels.", (whole,) if numbered and cornered else ())
    )
    return kept


def _entry(parser: Parser, cell: list[Token], row: int, column: int) -> Coefficient:
    try:
        return value_of(number_tree(parser, cell), _ENTRY) if cell else 0
    except ReadingError:
        typed = brief(parser.typed(span_of(cell)))
        raise ReadingError(f"Row {row}, column {column} holds {typed}. {_ENTRY.mend}") from None

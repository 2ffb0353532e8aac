"""Explorers of the bases, and of the tables that connect them."""

from __future__ import annotations

from ..base.arguments import Parts
from ..counts.characters import character, character_table
from ..counts.tableau_counts import count_standard_tableaux
from ..drawing import equation, labelled_table, latex
from ..drawing.formulas import wrapped
from ..drawing.grids import cell, short_label
from ..drawing.markup import tag
from ..drawing.series import power
from ..reading.partitions import spell
from ..ring import Basis, SymmetricFunction, m, p, s
from ..ring.transitions import transition_table
from ..ring.variables import rearrangements
from ..shapes.partitions import Partition, count_rearrangements, partitions
from ..shapes.tableaux import standard_tableaux
from .controls import BasisChoice, PartitionPicker, Selection, Slider, Texts
from .explorer import explorer
from .layout import counted, note, paged_gallery, section


def _expansion(source: Basis, index: Parts, target: Basis) -> str:
    return equation(latex.element(source, index), target(source[index])).html


def _not_schur(texts: Texts) -> bool:
    return texts["source"] != "s"


@explorer(
    "One partition, three ways",
    shape=PartitionPicker("Partition λ", [3, 2], max_weight=12),
    basis=BasisChoice("Expand in", "m"),
    page=Selection("The page"),
)
def portrait(shape: Partition, basis: Basis, page: int) -> str:
    """A partition's Schur function, its standard tableaux and its row of the character table."""
    count = count_standard_tableaux(shape)
    row = "".join(
        tag("div", tag("dt", short_label(cycles)) + tag("dd", cell(character(shape, cycles))))
        for cycles in reversed(list(partitions(shape.weight)))
    )
    return (
        section("Its Schur function", _expansion(s, shape, basis))
        + section(
            "Its " + counted(count, "standard tableau", "standard tableaux"),
            paged_gallery(standard_tableaux(shape), count, page, 6),
        )
        + section("Its row of the character table, by cycle type", tag("dl", row, class_="symlib-row"))
    )


@explorer(
    "Any basis in any other",
    index=PartitionPicker("Index λ", [3, 1], max_weight=12, any_order=_not_schur),
    source=BasisChoice("From", "p"),
    target=BasisChoice("To", "e"),
)
def change_of_basis(index: Partition, source: Basis, target: Basis) -> str:
    """One basis element, written in another basis."""
    values = target(source[index]).terms.values()
    size = len(list(partitions(index.weight)))
    whole = "are whole numbers" if all(isinstance(c, int) for c in values) else "include fractions"
    signs = "All are positive" if all(c > 0 for c in values) else "Not all are positive"
    return _expansion(source, index, target) + note(
        f"This uses {len(values)} of the {counted(size, 'basis element')} of degree {index.weight}. "
        f"The coefficients {whole}. {signs}."
    )


def monomial(exponents: Parts) -> str:
    """LaTeX for a product of powers of x_1, x_2, ..."""
    return " ".join(power(f"x_{i}" if i < 10 else f"x_{{{i}}}", k) for i, k in enumerate(exponents, 1) if k)


@explorer(
    "In finitely many variables",
    index=PartitionPicker("Index λ", [2, 1], max_weight=6, any_order=_not_schur),
    source=BasisChoice("Basis", "h"),
    variables=Slider("Variables", 3, 0, 5),
)
def in_variables(index: Partition, source: Basis, variables: int) -> str:
    """A basis element as a polynomial, with a line for each kind of monomial."""
    f = m(source[index])
    kept = SymmetricFunction(m, {kind: c for kind, c in f.terms.items() if len(kind) <= variables})
    names = ", ".join(f"x_{i + 1}" for i in range(variables))
    html = equation(f"{latex.element(source, index)}({names})", kept).html
    lines: list[str] = []
    for kind, c in kept.terms.items():
        pieces = latex.signed_terms((c, monomial(powers)) for powers in rearrangements(kind, variables))
        lead = "= " if not lines else "+ " if c > 0 else ""
        lines.append(wrapped([lead + pieces[0], *pieces[1:]]))
    size = sum(count_rearrangements(kind, variables) for kind in kept.terms)
    html += "".join(lines) + note(
        f"In {counted(variables, 'variable')} it has {counted(size, 'different monomial')}, "
        f"and the sum of its coefficients is {kept.evaluate([1] * variables)}."
    )
    if f != kept:
        html += section("Lost for want of variables", equation(f - kept).html)
    return html


@explorer(
    "The character table",
    shape=PartitionPicker("Shape λ", [3, 1], max_weight=9),
    column=Selection("The column"),
)
def character_rows(shape: Partition, column: int) -> str:
    """A character table, with one row read as a Schur function and one column as a power sum."""
    table = character_table(shape.weight)
    cycles = table.columns[min(column, len(table.columns) - 1)]
    grid = labelled_table(
        table,
        row=shape,
        column=cycles,
        action=lambda a, b: {"shape": spell(a), "column": str(table.columns.index(b))},
    )
    over_z = latex.signed_terms(
        (1 if value > 0 else -1, rf"\frac{{{abs(value)}}}{{{mu.z()}}}\,{latex.element(p, mu)}")
        for mu, value in table.row(shape).items()
        if value
    )
    return (
        grid.html
        + section("Down the marked column", _expansion(p, cycles, s))
        + section(
            r"Along the marked row, each entry over $z_\mu$", equation(latex.element(s, shape), over_z).html
        )
    )


@explorer(
    "Transition tables",
    source=BasisChoice("Rows", "s"),
    target=BasisChoice("Columns", "m"),
    weight=Slider("Weight", 5, 0, 9),
)
def transition_tables(source: Basis, target: Basis, weight: int) -> str:
    """The table that writes every element of one basis in another."""
    table = transition_table(source, target, weight)
    example = table.rows[len(table.rows) // 2]
    return labelled_table(table, row=example).html + section(
        "The marked row says (a dot is 0)", _expansion(source, example, target)
    )

"""Explorers of partitions and tableaux."""

from __future__ import annotations

from itertools import accumulate

from ..counts.tableau_counts import count_semistandard_tableaux, count_standard_tableaux
from ..drawing import diagram, equation, gallery, hasse_diagram, table
from ..drawing.grids import short_label
from ..reading.partitions import spell
from ..shapes.partitions import Partition, partitions
from ..shapes.tableaux import semistandard_tableaux, standard_tableaux
from ..values import to_latex
from .controls import Choice, PartitionPicker, Selection
from .explorer import explorer
from .layout import columns, counted, note, paged_gallery, section


@explorer(
    "A diagram, its conjugate and its hooks",
    shape=PartitionPicker("Shape λ", [4, 3, 1], max_weight=24),
    box=Selection("The box"),
)
def hooks(shape: Partition, box: int) -> str:
    """A diagram beside its conjugate, with the hook lengths and one hook outlined."""
    if not shape:
        return note(r"The empty diagram is its own conjugate. It has no hooks, and $f^\varnothing = 1$.")
    cells, lengths, conjugate = list(shape.cells()), shape.hook_lengths(), shape.conjugate()
    row, column = cells[min(box, len(cells) - 1)]
    hook = [(i, j) for i, j in cells if (i == row and j >= column) or (j == column and i >= row)]
    mirrored = [(j, i) for i, j in hook]
    pictures = [
        diagram(
            shape,
            lengths,
            colours=dict.fromkeys(hook, 2),
            outline=hook,
            size=30,
            action=lambda cell: {"box": str(cells.index(cell))},
        ),
        diagram(
            conjugate, conjugate.hook_lengths(), colours=dict.fromkeys(mirrored, 2), outline=mirrored, size=30
        ),
    ]
    arm, leg = shape[row] - column - 1, conjugate[column] - row - 1
    product = r" \cdot ".join(str(k) for line in lengths for k in line if k > 1) or "1"
    return (
        gallery(pictures, [rf"$\lambda = {to_latex(shape)}$", rf"$\lambda' = {to_latex(conjugate)}$"]).html
        + note(
            f"The box in row {row + 1}, column {column + 1} has arm {arm} and leg {leg}, "
            f"so its hook length is {arm + leg + 1}."
        )
        + equation(
            r"f^\lambda", rf"\frac{{{shape.weight}!}}{{{product}}}", count_standard_tableaux(shape)
        ).html
    )


@explorer(
    "A gallery of tableaux",
    shape=PartitionPicker("Shape λ", [3, 2], max_weight=10),
    entries=Choice(
        "Entries",
        "standard",
        {"standard": "standard"} | {str(n): f"semistandard, up to {n}" for n in range(1, 6)},
    ),
    page=Selection("The page"),
)
def tableau_gallery(shape: Partition, entries: str, page: int) -> str:
    """Every standard tableau of a shape, or every semistandard one with bounded entries."""
    if entries == "standard":
        count, found = count_standard_tableaux(shape), standard_tableaux(shape)
        title = counted(count, "standard tableau", "standard tableaux")
    else:
        count, found = (
            count_semistandard_tableaux(shape, int(entries)),
            semistandard_tableaux(shape, int(entries)),
        )
        title = (
            counted(count, "semistandard tableau", "semistandard tableaux") + f" with entries up to {entries}"
        )
    why = "" if count else note(f"The first column needs {len(shape)} different entries.")
    return section(f"${to_latex(shape)}$ has {title}", why, paged_gallery(found, count, page, 20))


@explorer("The dominance order", shape=PartitionPicker("Partition λ", [4, 1, 1], max_weight=9))
def dominance_lattice(shape: Partition) -> str:
    """The partitions of one weight in dominance order, marked by how each compares with the chosen one."""
    shapes = list(partitions(shape.weight))
    above = [other for other in shapes if other != shape and other.dominates(shape)]
    below = [other for other in shapes if other != shape and shape.dominates(other)]
    marks = dict.fromkeys(above, "▲ ") | dict.fromkeys(below, "▼ ") | {shape: "● "}
    apart = [other for other in shapes if other not in marks]
    picture = hasse_diagram(
        shapes,
        Partition.dominates,
        lambda other: marks.get(other, "") + short_label(other),
        colours=dict.fromkeys(above, 1) | dict.fromkeys(below, 3) | {shape: 2},
        action=lambda other: {"shape": spell(other)},
    )
    summary = note(
        f"● ${to_latex(shape)}$ has {len(above)} above it (▲) and {len(below)} below it (▼). "
        f"It is incomparable with {len(apart) or 'none'}{' (dashed)' if apart else ''}."
    )
    if apart:
        length = max(map(len, [shape, *apart]))
        sums = [[other, *accumulate((*other, *[0] * (length - len(other))))] for other in [shape, *apart]]
        summary += table(["Sum of rows up to", *range(1, length + 1)], sums).html
    return columns(picture.html, summary)

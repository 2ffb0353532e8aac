"""Explorers of Merca's recursion, of the lattice of set partitions, and of the transition matrix."""

from __future__ import annotations

from ..augmented import Reduction, by_set_partitions, reduce_monomial, single_entry
from ..drawing import equation, latex, table
from ..drawing.augmented import blocks_label, entry_name, heat_map, mobius_lattice, reduction_tree, signed
from ..drawing.grids import cell, short_label
from ..reading.partitions import spell
from ..ring import aug, p
from ..ring.transitions import transition_table
from ..shapes.partitions import Partition
from ..values import to_html
from .controls import Choice, PartitionPicker, Selection
from .explorer import explorer
from .layout import columns, counted, note, section

_RULES = {
    "last": "last part, one merger at a time",
    "smallest": "smallest part, equal mergers grouped",
    "largest": "largest part, equal mergers grouped",
}


@explorer(
    "The recursion tree of an augmented monomial",
    index=PartitionPicker("Index λ", [2, 1, 1], max_weight=10, any_order=True),
    rule=Choice("Take out the", "last", _RULES),
    node=Selection("The node"),
)
def recursion_tree(index: Partition, rule: str, node: int) -> str:
    """Merca's recursion, applied again and again until only power sums are left."""
    steps: dict[Partition, Reduction] = {}
    copies = {index: 1}
    for length in range(len(index), 1, -1):
        for a in [a for a in copies if len(a) == length]:
            steps[a] = reduce_monomial(a, a[0 if rule == "largest" else -1], group=rule != "last")
            for b in (steps[a].rest, *(shorter for _, shorter in steps[a].merged)):
                copies[b] = copies.get(b, 0) + copies[a]
    expansion = p(aug[index])
    result = equation(latex.element(aug, index), expansion).html
    if not steps:
        return note("With fewer than two parts there is nothing to reduce. Add a row.") + result
    inner = list(steps)
    marked = inner[min(node, len(inner) - 1)]
    leaves = sum(count for a, count in copies.items() if a not in steps)
    return (
        reduction_tree(index, steps, marked, lambda a: {"node": str(inner.index(a))}).html
        + section(
            f"The step at {short_label(marked)} ({counted(copies[marked], 'copy', 'copies')} in the tree)",
            to_html(steps[marked]),
        )
        + section(f"The {leaves:,} leaves add up to {len(expansion.terms)} terms", result)
    )


@explorer(
    "The lattice of set partitions, with Möbius values",
    index=PartitionPicker("Index λ", [3, 2, 1, 1], max_weight=15, any_order=True),
    node=Selection("The set partition"),
)
def set_partition_lattice(index: Partition, node: int) -> str:
    """The set partitions of the positions of a partition, and the term that each contributes."""
    if len(index) > 4:
        raise ValueError(f"The lattice for {len(index)} parts is too wide to draw; choose at most 4 parts.")
    expansion, terms, _ = by_set_partitions(index)
    nodes = [term.blocks for term in terms]
    blocks, value, sums = terms[min(node, len(terms) - 1)]
    finer = sorted(
        (term for term in terms if term.blocks.refines(blocks)), key=lambda term: term.blocks.block_sizes()
    )
    values = " ".join(signed(term.mobius) for term in finer)
    rows = [
        (
            beta,
            ", ".join(blocks_label(term.blocks) for term in terms if term.sums == beta),
            coefficient,
        )
        for beta, coefficient in expansion.terms.items()
    ]
    return columns(
        mobius_lattice(len(index), blocks, lambda a: {"node": str(nodes.index(a))}).html,
        section(
            f"At and below {blocks_label(blocks)}",
            note(f"{values} = {cell(sum(term.mobius for term in finer))}"),
        )
        + section("Its own term", equation(value * p[sums]).html),
    ) + section(
        f"The {counted(len(terms), 'set partition')} for ${latex.element(aug, index)}$, "
        f"collected into {counted(len(rows), 'term')}",
        table(["block sums", "from", "total"], rows).html,
    )


@explorer(
    "What an entry of the transition matrix depends on",
    row=PartitionPicker("Row λ", [2, 1, 1, 1], max_weight=8, any_order=True),
    part=Choice("Take out the", "largest", {"largest": "largest part", "smallest": "smallest part"}),
    column=Selection("The column"),
)
def entry_dependence(row: Partition, part: str, column: int) -> str:
    """The matrix from augmented monomials to power sums, with the entries from which one entry is made."""
    matrix = transition_table(aug, p, row.weight)
    beta = matrix.columns[min(column, len(matrix.columns) - 1)]
    value, steps, cost = single_entry(row, beta, smallest=part == "smallest")
    terms = steps[0].terms if steps else ()
    direct = [entry for _, entry in terms]
    needed = {entry for step in steps for _, entry in step.terms}
    html = heat_map(
        matrix,
        (row, beta),
        direct,
        needed,
        lambda a, b: {"row": spell(a), "column": str(matrix.columns.index(b))},
    ).html
    if not steps:
        place = "on" if value else "above"
        return html + note(f"${entry_name(row, beta)} = {value}$, since it lies {place} the diagonal.")
    values = [(c, single_entry(*entry).result) for c, entry in terms]
    numbers = latex.signed_terms((c, str(x) if abs(c) == 1 and x >= 0 else f"({x})") for c, x in values)
    names = latex.signed_terms((c, entry_name(*entry)) for c, entry in terms)
    html += section(
        f"Taking out the part {steps[0].part} leads to the entries in solid frames",
        equation(entry_name(row, beta), names, numbers, value).html,
    ) + note(
        f"Followed to the end, it rests on {counted(len(needed), 'entry', 'entries')}, at a cost of {cost}."
    )
    if (weight := direct[0][0].weight) < row.weight:
        smaller = heat_map(transition_table(aug, p, weight), None, direct, needed)
        html += section(f"The first term comes from the matrix of weight {weight}", smaller.html)
    return html

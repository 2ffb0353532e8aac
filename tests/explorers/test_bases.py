"""What the explorers of shapes, bases and products assert."""

import re
from itertools import accumulate, product

from symfn import partitions

from explorers import independent as true
from explorers.readers import LETTERS, Page, entries, parts, states, terms, value
from symlib import explorers


def test_hooks():
    for at, page in states(explorers.hooks, most=7):
        boxes = true.boxes(at.shape)
        arm = {(i, j): sum(a == i and b > j for a, b in boxes) for i, j in boxes}
        leg = {(i, j): sum(a > i and b == j for a, b in boxes) for i, j in boxes}
        (shape, _, lengths), (conjugate, _, mirrored) = page.diagrams()
        assert (shape, conjugate) == (at.shape, true.conjugate(at.shape))
        assert all(lengths[i][j] == mirrored[j][i] == arm[i, j] + leg[i, j] + 1 for i, j in boxes)
        box = i, j = boxes[min(at.box, len(boxes) - 1)]
        said = page.numbers("row #, column # has arm # and leg #, so its hook length is #")
        assert said == [i + 1, j + 1, arm[box], leg[box], arm[box] + leg[box] + 1]
        [[_, fraction, count]] = page.formulas
        assert value(fraction) == value(count) == true.degree(at.shape)


def test_tableau_gallery():
    for at, page in states(explorers.tableau_gallery, 18):
        standard = at.entries == "standard"
        expected = (
            true.standard_tableaux(at.shape) if standard else true.tableaux(at.shape, top=int(at.entries))
        )
        assert page.numbers("has # s") == [len(expected)]
        assert page.on_every_page(Page.fillings) == expected
        assert (f"needs {len(at.shape)} different entries" in page.text) == (not expected)


def test_dominance_lattice():
    for at, page in states(explorers.dominance_lattice, 22, least=6, most=7):
        shapes = partitions(sum(at.shape))
        under = {a: {b for b in shapes if a != b and true.dominates(a, b)} for a in shapes}
        above, below = {a for a in shapes if at.shape in under[a]}, under[at.shape]
        apart = set(shapes) - above - below - {at.shape}
        assert page.numbers("has # above it .* and # below it") == [len(above), len(below)]
        assert f"incomparable with {len(apart) or 'none'}" in page.text
        assert {parts(x) for (x,) in page.labelled("▲(.*)")} == above
        assert {parts(x) for (x,) in page.labelled("▼(.*)")} == below
        facts = (fact.split(" covers ") for fact in page.labels[0].split(";"))
        covers = {(parts(a), parts(b)) for a, others in facts for b in others.split(" and ")}
        assert covers == {
            (a, b) for a in shapes for b in under[a] if all(b not in under[c] for c in under[a])
        }
        lines = page.tables[0][1:] if apart else []
        assert {parts(line[0]) for line in lines[1:]} == apart
        for shape, *sums in lines:
            assert entries(sums) == list(accumulate(parts(shape) + (0,) * 7))[: len(sums)]


def test_portrait():
    for at, page in states(explorers.portrait, 21, least=0):
        [[left, right]] = page.formulas
        assert terms(left, "s") == {at.shape: 1}
        assert terms(right, at.basis) == true.converted("s", at.shape, at.basis)
        assert page.numbers("Its # standard") == [true.degree(at.shape)]
        assert page.on_every_page(Page.fillings) == true.standard_tableaux(at.shape)
        row = dict(zip(map(parts, page.find(".//dt")), entries(page.find(".//dd"))))
        assert row == {cycles: true.character(at.shape, cycles) for cycles in partitions(sum(at.shape))}


def test_change_of_basis():
    for source, target in product(LETTERS, repeat=2):
        for at, page in states(explorers.change_of_basis, 6, least=0, source=[source], target=[target]):
            expected, n = true.converted(source, at.index, target), sum(at.index)
            [[left, right]] = page.formulas
            assert (terms(left, source), terms(right, target)) == ({at.index: 1}, expected)
            said = page.numbers("uses # of the # basis elements? of degree #")
            assert said == [len(expected), len(partitions(n)), n]
            whole, positive = all(c.denominator == 1 for c in expected.values()), min(expected.values()) > 0
            assert page.says(r"The coefficients (.*)\. (.*) are positive") == (
                "are whole numbers" if whole else "include fractions",
                "All" if positive else "Not all",
            )


def test_in_variables():
    for at, page in states(explorers.in_variables, 42, most=4):
        f, whole = true.element(at.source, at.index), true.converted(at.source, at.index, "m")
        (_, kept), *lines = page.formulas
        assert "+ -" not in page.text
        lost = terms(lines.pop()[0], "m") if "Lost" in page.text else {}
        assert terms(kept, "m") == {kind: c for kind, c in whole.items() if len(kind) <= at.variables}
        assert lost == {kind: c for kind, c in whole.items() if len(kind) > at.variables}
        xs = [true.arbitrary("x", (i + 1,)) for i in range(at.variables)]
        summands = (value(line[-1].removeprefix("+"), **true.unknowns("x")) for line in lines)
        assert sum(summands) == true.evaluated(f, xs)
        powers = product(range(5), repeat=at.variables)
        count = sum(true.descending(filter(None, ks)) in whole for ks in powers)
        said = page.numbers("it has # different monomials?, and the sum of its coefficients is #")
        assert said == [count, true.evaluated(f, [1] * at.variables)]


def test_character_rows():
    for at, start in states(explorers.character_rows, most=6):
        assert start.grid() == true.character_table(sum(at.shape))
        headings, sizes = start.tables[0][:2]
        assert entries(sizes[1:]) == [true.class_size(parts(x)) for x in headings[1:]]
        shape, cycles, page = start.click_entry()
        (power, down), (schur, along) = page.formulas
        assert (terms(power, "p"), terms(down, "s")) == ({cycles: 1}, true.converted("p", cycles, "s"))
        assert (terms(schur, "s"), terms(along, "p")) == ({shape: 1}, true.converted("s", shape, "p"))


def test_transition_tables():
    for source in LETTERS:
        for at, page in states(explorers.transition_tables, 7, source=[source], weight=range(6)):
            assert page.grid() == true.transition_table(source, at.target, at.weight)
            assert re.findall(r"(\w)_", page.tables[0][0][0]) == [LETTERS[source], LETTERS[at.target]]
            [[left, right]], [marked] = page.formulas, page.find(".//tbody//th[@style]")
            assert terms(left, source) == {parts(marked): 1}
            assert terms(right, at.target) == true.converted(source, parts(marked), at.target)


def test_calculator():
    typed = {
        f"{a}[2,1] * {b}[2] - 3 * p[4]": true.element(a, (2, 1)).to("p") * true.element(b, (2,)).to("p")
        - true.element("p", (4,)) * 3
        for a, b in product("mehps", repeat=2)
    }
    for at, page in states(explorers.calculator, 21, expression=typed, variables=["any"]):
        assert terms(page.formulas[0][-1], at.basis) == true.terms_in(at.basis, typed[at.expression])
    for at, page in states(explorers.calculator, 14, expression=typed, variables=[1, 2, 3]):
        xs = [true.arbitrary("x", (i + 1,)) for i in range(at.variables)]
        (result,), (polynomial,) = page.formulas
        written = sum(
            c * true.evaluated(true.element(at.basis, i), xs) for i, c in terms(result, at.basis).items()
        )
        assert written == value(polynomial, **true.unknowns("x")) == true.evaluated(typed[at.expression], xs)


def test_plethysms():
    for at, page in states(explorers.plethysms, most=4, where=lambda at: sum(at.outer) * sum(at.inner) < 10):
        outer, inner = true.element("s", at.outer), true.element("s", at.inner)
        expected = true.terms_in("s", outer.plethysm(inner))
        [[left, right]] = page.formulas
        assert list(map(parts, left.split("["))) == [at.outer, at.inner]
        assert terms(right, "s") == expected
        captions = map(int, re.findall(r"× (\d+)", page.text))
        assert {shape: c for (shape, _, _), c in zip(page.diagrams(), captions)} == expected
        letters = len(true.tableaux(at.inner, top=at.variables))
        count = true.evaluated(outer, [1] * letters)
        assert page.numbers("has # monomial.* function has #.* have # in all") == [letters, count, count]


def test_kronecker_products():
    for at, page in states(explorers.kronecker_products, where=lambda at: sum(at.left) == sum(at.right)):
        expected = true.element("s", at.left).internal_product(true.element("s", at.right))
        (_, product), (left, right) = page.formulas
        assert terms(product, "s") == true.terms_in("s", expected)
        assert value(left) == value(right) == true.degree(at.left) * true.degree(at.right)
        for cycles, *column in list(zip(*page.tables[0]))[1:]:
            a, b = (true.character(shape, parts(cycles)) for shape in (at.left, at.right))
            assert entries(column) == [a, b, a * b]
    for at, page in states(explorers.kronecker_products, 4, where=lambda at: sum(at.left) != sum(at.right)):
        assert page.formulas[0][1] == "0"
        assert page.numbers("λ has # box.* μ has #") == [sum(at.left), sum(at.right)]

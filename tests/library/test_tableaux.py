from collections import Counter
from itertools import product
from math import comb, factorial

import pytest

from support import up_to
from symlib import (
    SkewShape,
    Tableau,
    WorkLimitError,
    character,
    character_table,
    count_semistandard_tableaux,
    count_standard_tableaux,
    kostka,
    partitions,
    semistandard_tableaux,
    standard_tableaux,
)

SHAPES = [SkewShape(a, b) for a, b in product(up_to(6), up_to(3)) if a.contains(b)]


def by_definition(shape, largest):
    """Try every filling."""
    cells = list(shape.cells())
    for entries in product(range(1, largest + 1), repeat=len(cells)):
        at = dict(zip(cells, entries))
        if all(at.get((i, j + 1), 99) >= x and at.get((i + 1, j), 99) > x for (i, j), x in at.items()):
            yield Tableau([[at[i, j] for j in row] for i, row in enumerate(shape.rows())], shape.inner)


@pytest.mark.parametrize("largest", range(4))
def test_semistandard_tableaux_against_every_filling(largest):
    for shape in SHAPES:
        expected = list(by_definition(shape, largest))
        assert list(semistandard_tableaux(shape, largest)) == expected
        assert count_semistandard_tableaux(shape, largest) == len(expected)
        assert all(tableau.is_semistandard() for tableau in expected)
        for content, count in Counter(tableau.content() for tableau in expected).items():
            found = Counter(semistandard_tableaux(shape, content=content))
            assert found == Counter(t for t in expected if t.content() == content)
            assert kostka(shape, content) == count == count_semistandard_tableaux(shape, content=content)


def test_standard_tableaux():
    for shape in SHAPES:
        found = list(standard_tableaux(shape))
        assert len(set(found)) == len(found) == count_standard_tableaux(shape)
        if shape.weight <= 4:
            assert set(found) == {t for t in by_definition(shape, shape.weight) if t.is_standard()}
    assert sum(count_standard_tableaux(shape) ** 2 for shape in partitions(15)) == factorial(15)


def test_fillings_that_break_the_rules():
    assert not Tableau([[2, 1]]).is_semistandard()
    assert not Tableau([[1], [1]]).is_semistandard()
    assert not Tableau([[1, 3]]).is_standard()
    with pytest.raises(ValueError, match="out of order"):
        Tableau([[1], [2, 3]])
    with pytest.raises(TypeError, match="exactly one"):
        semistandard_tableaux([2])
    assert kostka([2, 1], [2]) == 0


def test_long_shapes_do_not_overflow_the_stack():
    assert next(standard_tableaux([1500])).rows == (tuple(range(1, 1501)),)
    assert next(semistandard_tableaux([1] * 1500, 1500)).is_standard()
    assert character([500, 500], [1] * 1000) == comb(1000, 500) // 501
    # A two-row character is a difference of two counts of fixed subsets.
    assert character([600, 400], [2] * 500) == comb(500, 200)


@pytest.mark.parametrize("n", range(9))
def test_characters_are_orthogonal(n):
    table = character_table(n)
    for a, b in product(table.columns, repeat=2):
        assert sum(table.column(a)[k] * table.column(b)[k] for k in table.rows) == a.z() * (a == b)


def test_tables_take_labels_and_not_positions():
    table = character_table(4)
    assert table[[3, 1], [1, 2, 1]] == table.row([3, 1])[2, 1, 1] == 1
    with pytest.raises(TypeError, match="pair of partitions"):
        table[0, 1]
    with pytest.raises(ValueError, match="out of order"):
        table[[1, 3], [4]]
    with pytest.raises(ValueError, match="not a label"):
        table[[3], [3]]
    with pytest.raises(ValueError, match="weight 3, but"):
        character([2, 1], [2])


def test_a_content_with_no_tableau_is_seen_at_once():
    assert list(semistandard_tableaux(SkewShape([7] * 4, [1]), content=[8] + [1] * 19)) == []
    # The 1s need every column, so nearly every way to place the larger entries is a dead end.
    first = next(semistandard_tableaux(SkewShape([7] * 4, [1]), content=[7] + [1] * 20))
    assert first.is_semistandard() and first.content() == (7, *[1] * 20)
    with pytest.raises(WorkLimitError):
        next(semistandard_tableaux(range(60, 0, -1), content=[30] * 61))

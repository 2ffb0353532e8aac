from collections import Counter
from itertools import permutations, product

import pytest
from sympy import bell
from sympy.combinatorics import Permutation
from sympy.functions.combinatorial.numbers import partition as partition_number
from sympy.utilities.iterables import multiset_partitions

from support import up_to
from symlib import (
    Partition,
    SetPartition,
    SkewShape,
    count_partitions,
    count_set_partitions,
    cycle_type,
    partitions,
    set_partitions,
)
from symlib.reading.partitions import spell
from symlib.shapes.bounds import partition_bound, subshape_bound


def test_a_partition_is_its_tuple():
    assert Partition([3, 1, 1, 0]) == (3, 1, 1)
    assert {(3, 1, 1): "found"}[Partition(iter([3, 1, 1]))] == "found"
    assert Partition([3]) != Partition([2, 1])


@pytest.mark.parametrize("n", range(13))
def test_partitions_come_once_each_in_order(n):
    found = list(partitions(n))
    assert found == sorted(set(found), reverse=True)
    assert len(found) == partition_number(n) == count_partitions(n)
    assert all(Partition(list(shape)).weight == n for shape in found)
    for rows, columns in product(range(7), repeat=2):
        boxed = [shape for shape in found if len(shape) <= rows and max(shape, default=0) <= columns]
        assert list(partitions(n, max_length=rows, max_part=columns)) == boxed
        assert count_partitions(n, max_length=rows, max_part=columns) == len(boxed)
        assert partition_bound(n, rows, columns) == len(boxed)


def test_large_counts_and_laziness():
    assert count_partitions(5000) == partition_number(5000)
    assert next(partitions(5000)) == (5000,)


def test_diagrams_against_their_cells():
    for shape in up_to(8):
        cells = set(shape.cells())
        assert set(shape.conjugate().cells()) == {(j, i) for i, j in cells}
        assert set(shape.corners()) == {(i, j) for i, j in cells if not {(i + 1, j), (i, j + 1)} & cells}
        assert subshape_bound(shape) == sum(set(other.cells()) <= cells for other in up_to(8))
        for i, j in cells:
            hook = [(a, b) for a, b in cells if (a == i and b >= j) or (b == j and a >= i)]
            assert shape.hook_lengths()[i][j] == len(hook)


def test_conjugation_reverses_dominance():
    for a, b in product(partitions(8), repeat=2):
        assert a.dominates(b) == b.conjugate().dominates(a.conjugate())
        assert a >= b or not a.dominates(b)
    assert not Partition([3]).dominates([2])


@pytest.mark.parametrize("n", range(7))
def test_classes_by_sorting_permutations(n):
    assert Counter(map(cycle_type, permutations(range(n)))) == {k: k.class_size() for k in partitions(n)}
    for image in permutations(range(n)):
        assert cycle_type([i + 1 for i in image]).sign() == Permutation(list(image)).signature()


@pytest.mark.parametrize("n", range(8))
def test_set_partitions(n):
    found = list(set_partitions(n))
    assert len(found) == bell(n) == count_set_partitions(n)
    assert set(found) == set(map(SetPartition, multiset_partitions(list(range(1, n + 1))) if n else [[]]))
    sizes = Counter(blocks.block_sizes() for blocks in found)
    assert sizes == {k: count_set_partitions(n, block_sizes=k) for k in partitions(n)}


def test_refinement_has_60_pairs_on_four_elements():
    assert sum(a.refines(b) for a, b in product(set_partitions(4), repeat=2)) == 60
    assert not SetPartition([[1]]).refines([[1, 2]])


@pytest.mark.parametrize(
    "text",
    ["3,1,1", "3 1 1", "[3, 1, 1]", "(3,1,1)", "{3,1,1}", "3+1+1", "3·1·1", "3 1^2", "3,1^{2}", "3 1²", "3,1,1,0,0",
     " 3,\u00a01 ,\t1\r\n", "\ufeff3;1;1", "３，１，１", "3,1,1,", "3, 1**2", "( 3 , 1 ^ 2 )"],
)  # fmt: skip
def test_what_people_type(text):
    assert Partition.parse(text) == (3, 1, 1)


@pytest.mark.parametrize(
    ("text", "parts"),
    [("3²1", (3, 3, 1)), ("∅", ()), ("[]", ()), ("0", ()), ("10", (10,)), ("321,", (321,)), ("21 3", (21, 3)),
     ("1^12", (1,) * 12), ("2^{21}", (2,) * 21), ("10^2", (10, 10))],
)  # fmt: skip
def test_other_spellings(text, parts):
    assert Partition.parse(text) == parts == Partition.parse(spell(parts))


@pytest.mark.parametrize(
    ("text", "apart", "whole"),
    [("321", (3, 2, 1), (321,)), ("[21]", (2, 1), (21,)), ("21^3", (2, 1, 1, 1), (21, 21, 21)),
     ("32²1", (3, 2, 2, 1), (32, 32, 1)), ("2^21", (2, 2, 1), (2,) * 21)],
)  # fmt: skip
def test_ambiguous_text_offers_both_readings(text, apart, whole):
    with pytest.raises(ValueError, match="two readings") as caught:
        Partition.parse(text)
    assert [Partition.parse(spelling) for spelling in caught.value.spellings] == [apart, whole]
    assert all(spelling in str(caught.value) for spelling in caught.value.spellings)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1,3", "out of order"), ("3,0,1", "out of order"), ("3,−1", "negative"), ("3,,1", "out of place"),
     ("3.5", "out of place"), ("(3,1", "bracket is open"), ("3+", "nothing follows"), ("½", "out of place"),
     ("1^999999999", "limit"), ("9" * 5000, "digits"), ("3^", "out of place")],
    ids=lambda value: value[:12],
)  # fmt: skip
def test_bad_text_names_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        Partition.parse(text)


@pytest.mark.parametrize("parts", ["31", 3, [2.0], [True], {3, 1}, {3: 1}, None, [[1]]], ids=repr)
def test_wrong_types(parts):
    with pytest.raises(TypeError, match="must be a"):
        Partition(parts)


def test_other_bad_input():
    for call, cause in [
        (lambda: partitions(-1), "negative"),
        (lambda: SkewShape([2], [1, 1]), "does not fit"),
        (lambda: cycle_type([1, 1]), "lacks 2"),
        (lambda: SetPartition([[1, 2], [2]]), "occurs 2 times"),
        (lambda: SetPartition([[1], []]), "empty block"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()


def test_parts_out_of_order_are_read_only_on_request():
    assert Partition.parse("1,3,2", any_order=True) == (3, 2, 1)
    with pytest.raises(ValueError, match="out of order"):
        Partition.parse("1,3,2")


def test_blocks_may_be_given_as_sets():
    assert SetPartition({frozenset({3, 1}), frozenset({2})}) == SetPartition([[1, 3], [2]])

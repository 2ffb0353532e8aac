"""Pickles of the papers' packages. A record's pickle names its module, so moving one needs an alias left behind."""

import pickle
from pathlib import Path

from symlib import augmented, combining, immanants, operators, representations, sampling, schur, series


def records():
    return [
        combining.double_expansion([2, 1]),
        combining.in_power_sums(["a", "b"]),
        sampling.read_data("Days\n1\n2,5", decimal=","),
        augmented.by_multiplicities([2, 1, 1]),
        augmented.by_set_partitions([2, 1]),
        augmented.single_entry([2, 1, 1], [4]),
        operators.solve_monomial([2, 2]),
        representations.by_frobenius([2, 1], [3]),
        representations.by_compounds(3),
        representations.by_branching(3),
        representations.by_lattices([2, 1]),
        list(representations.rim_hook_tableaux([2, 2], [2, 1, 1])),
        immanants([[1, 2], [3, 4]]),
        list(schur.alternant_terms([2, 1])),
        list(schur.kostka_by_elimination(3)),
        schur.young_symmetrizer([[1, 2], [3]]),
        series.tail_power(2, 4),
    ]


def test_pickles_of_the_first_format_still_open():
    stored = pickle.loads((Path(__file__).parent / "records-1.pickle").read_bytes())
    assert [(type(x), x) for x in stored] == [(type(x), x) for x in records()]

"""What every value promises: repr, copying, pickling, immutability and display."""

import copy
import pickle
import subprocess
import sys
from fractions import Fraction
from xml.etree import ElementTree

import pytest
import sympy

import symlib
from support import ROOT, text_of
from symlib import (
    Partition,
    SetPartition,
    SkewShape,
    Tableau,
    aug,
    character_table,
    h,
    m,
    p,
    s,
    transition_table,
)

n = sympy.Symbol("n")
VALUES = [
    Partition([3, 1, 1]), Partition(), SetPartition([[1, 3], [2]]), SetPartition([]), SkewShape([3, 1], [1]),
    Tableau([[1, 2], [3]]), Tableau([[], [1]], [2]), Tableau([]), s, aug[2, 2], p(h[3]) - 2, m(0), -s[1] / 3,
    (n / 2 + sympy.Rational(1, 3)) * s[2] - s[1] / (n**2 - n), character_table(3), character_table(0),
    transition_table(h, p, 2),
]  # fmt: skip
each_value = pytest.mark.parametrize("value", VALUES, ids=lambda value: repr(value)[:30])


@each_value
def test_repr_copy_and_pickle_rebuild_it(value):
    names = {name: getattr(symlib, name) for name in symlib.__all__} | {"n": n, "Fraction": Fraction}
    for twin in (eval(repr(value), names), copy.deepcopy(value), pickle.loads(pickle.dumps(value))):
        assert (twin, type(twin), hash(twin)) == (value, type(value), hash(value))


def test_pickles_of_the_first_format_still_open():
    stored = (ROOT / "tests" / "released" / "values-1.pickle").read_bytes()
    assert pickle.loads(stored) == VALUES


@each_value
def test_it_cannot_be_changed(value):
    for name in ("rows", "basis", "outer", "blocks", "name", "other"):
        with pytest.raises(AttributeError):
            setattr(value, name, None)


@each_value
def test_it_shows_in_a_notebook(value):
    assert sympy.latex(value) in value._repr_latex_()
    assert ElementTree.fromstring(value._repr_html_()).tag in ("div", "svg")


def test_results_are_read_only():
    with pytest.raises(TypeError):
        m(s[2, 1]).terms[2, 1] = 5
    with pytest.raises(TypeError):
        character_table(3).row([3])[3,] = 5
    Partition([2, 2]).multiplicities().clear()
    assert Partition([2, 2]).multiplicities() == {2: 2}


def test_latex():
    assert sympy.latex(p(h[2]) - 1) == r"\frac{1}{2}\,p_{2} + \frac{1}{2}\,p_{1,1} - 1"
    assert sympy.latex((1 - n) * aug[1, 1, 1, 1]) == r"- \left(n - 1\right)\,\tilde m_{1^{4}}"


def test_a_long_expansion_folds_and_loses_nothing():
    html = m(h[12])._repr_html_()
    assert "41 more terms" in html
    assert text_of(html).count("m_{") == 77


def test_import_loads_no_third_party_package():
    code = "import sys; before = set(sys.modules); import symlib.explorers; print(*set(sys.modules) - before)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {name.partition(".")[0] for name in loaded.split()} - sys.stdlib_module_names == {"symlib"}

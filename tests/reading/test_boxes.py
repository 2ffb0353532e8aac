"""Partitions, numbers, polynomials and matrices, as people and programs write them."""

from fractions import Fraction as F

import numpy as np
import pandas as pd
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from support import text_of
from symlib import Partition, explorers
from symlib.explorers import answer_box
from symlib.explorers.explorer import REGISTRY


def read(explorer, name, text):
    return explorer.controls[name].read(text, explorer.texts)


@pytest.mark.parametrize(
    ("text", "parts"),
    [("Partition([4, 3, 1])", (4, 3, 1)), (r"\varnothing", ()), (r"\{3, 1^{2}\}", (3, 1, 1)), ("λ = (4,3,1)", (4, 3, 1)),
     (r"$\lambda=\left(4,3,1\right)$.", (4, 3, 1)), (r"4\,3\,1", (4, 3, 1)), ("12", (12,)), ("Partition([21])", (21,)),
     ("array([4, 3, 1])", (4, 3, 1)), ("c(4, 3, 1)", (4, 3, 1)), ("[1] 4 3 1", (4, 3, 1)), ("8 = 4+3+1", (4, 3, 1))],
)  # fmt: skip
def test_partitions(text, parts):
    assert Partition.parse(text) == parts


@pytest.mark.parametrize(
    ("text", "value"),
    [("1 1/2", F(3, 2)), ("-1 1/2", F(-3, 2)), ("α = –½", F(-1, 2)), (r"\frac13", F(1, 3)), ("0,5", F(1, 2)), ("1,125", F(9, 8)), ("- 1 / 3", F(-1, 3))],
)  # fmt: skip
def test_exponents(text, value):
    assert read(explorers.partial_sums, "exponent", text).value == value


@pytest.mark.parametrize(
    "text",
    ["1 + 2x + 3x^2", "1; 2; 3", "1, 2 3", "S = 1+2x+3x²", "3*t**2 + 2*t + 1", "S(x) = 1 + 2x + 3x^2 + O(x^3)", "[1 2 3]",
     r"1+2x+3x^2+\cdots", "poly1d([3, 2, 1])", "1.0 + 2.0·x + 3.0·x²", "(1+x)^2 + 2x^2", "a = [1, 2, 3]", "1,2,3,",
     "Poly(3*x**2 + 2*x + 1, x, domain='ZZ')", repr(np.polynomial.Polynomial([1, 2, 3])), "Matrix([1, 2, 3])"],
)  # fmt: skip
def test_a_series(text):
    found = read(explorers.partial_sums, "coefficients", text)
    assert (found.value, found.latex) == ([1, 2, 3], r"1 + 2\,x + 3\,x^{2}")


@pytest.mark.parametrize(
    ("text", "values"),
    [("x^3 - 5x + 3", [1, 0, -5, 3]), ("x³ – 5x + 3 = 0", [1, 0, -5, 3]), ("x^3 = 5x - 3", [1, 0, -5, 3]),
     ("f(x) = x^3-5x+3", [1, 0, -5, 3]), ("y = (x-1)(x-2)", [1, -3, 2]), ("x = x^2 - 1", [-1, 1, 1]), ("1; 0,5; 2", [1, F(1, 2), 2]),
     ("1, –2", [1, -2]), ("Polynomial([2, -3, 1])", [1, -3, 2]), ("poly1d([1, -3, 2])", [1, -3, 2]), ("1 0 -1/2", [1, 0, F(-1, 2)]),
     ("1 0 - 2", [1, 0, -2]), ("1 - 2 3 - 5", [1, -2, 3, -5])],
)  # fmt: skip
def test_an_equation(text, values):
    assert read(explorers.from_coefficients, "coefficients", text).value == values


@pytest.mark.parametrize(
    ("text", "values", "other"),
    [("1 0,5 2", [1, 0, 5, 2], [1, F(1, 2), 2]), ("1, 0,5, 2", [1, 0, 5, 2], [1, F(1, 2), 2]),
     ("1, 2 1/2", [1, 2, F(1, 2)], [1, F(5, 2)]), ("1, 2 000", [1, 2, 0], [1, 2000]), ("1,0;-2", [1, -2], [1, 0, -2])],
)  # fmt: skip
def test_a_doubtful_list_offers_its_other_reading(text, values, other):
    found = read(explorers.from_coefficients, "coefficients", text)
    (spelling,) = found.doubts[0].spellings
    assert (found.value, read(explorers.from_coefficients, "coefficients", spelling).value) == (values, other)
    assert f"Use {spelling}" in text_of(explorers.from_coefficients(coefficients=text).html())


@pytest.mark.parametrize(
    ("text", "words"),
    [("x^2 + y", "letters x, y"), ("1/x", "divides by a letter"), ("x^2 +", "text ends"), ("1, 2, ..., 6", "write each one out"), ("sin(x)", "Type a polynomial"),
     ("Polynomial([1., 2.], domain=[0., 1.], window=[-1., 1.])", "domain of its own"), ("x^2 = 1 = x", "equals sign")],
)  # fmt: skip
def test_what_is_not_a_polynomial(text, words):
    with pytest.raises(ValueError, match=words):
        read(explorers.from_coefficients, "coefficients", text)


ROWS = [[1, -2], [F(1, 2), 4]]
FLOATS = np.array(ROWS, dtype=float)


@pytest.mark.parametrize(
    "text",
    [repr(sympy.Matrix(ROWS)), sympy.latex(sympy.Matrix(ROWS)), sympy.pretty(sympy.Matrix(ROWS), use_unicode=True),
     repr(FLOATS), str(FLOATS), repr(FLOATS.astype("float32")), repr(ROWS), str(pd.DataFrame(FLOATS)),
     pd.DataFrame(FLOATS).to_csv(), pd.DataFrame(FLOATS, list("ab"), list("cd")).to_csv(sep="\t"),
     r"A=\begin{pmatrix}1&-2\\\frac12&4\end{pmatrix}.", r"\left(\begin{array}{rr} 1 & -2 \\ 1/2 & 4 \\ \end{array}\right)",
     "[  1  -2]\n[1/2   4]", "     [,1] [,2]\n[1,]  1.0   -2\n[2,]  0.5    4", "[1 -2; 0.5 4]", "{{1, -2}, {1/2, 4}}",
     "1;-2\n0,5;4", "1\t-2\n0,5\t4\n", "1, -2; 0,5, 4", "\t1\t2\n1\t1\t-2\n2\t½\t4", "a\tb\n1\t-2\n.5\t4", "(1,-2), (1/2,4)"],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_a_matrix(text):
    reply = explorers.all_immanants.respond({"matrix": text})
    assert reply["parts"] == {"matrix": [["1", "-2"], ["1/2", "4"]]}, reply["errors"]
    assert r"\begin{pmatrix} 1 & -2 \\ \frac{1}{2} & 4" in text_of(reply["html"])


def test_labels_that_are_numbers_are_mentioned_and_can_be_kept():
    found = read(explorers.all_immanants, "matrix", "\t1\t2\n1\t5\t6\n2\t7\t8")
    assert found.value == [[5, 6], [7, 8]]
    assert found.doubts[0][:2] == (
        "The first row and column were read as labels.",
        ("0, 1, 2; 1, 5, 6; 2, 7, 8",),
    )
    assert len(read(explorers.all_immanants, "matrix", "\t1\t2\n3\t5\t6\n2\t7\t8").value) == 3
    with pytest.raises(ValueError, match="column by column"):
        read(explorers.all_immanants, "matrix", "matrix(c(1, 2, 3, 4), nrow = 2)")


@pytest.mark.parametrize(
    ("explorer", "name", "text", "value"),
    [
        ("both_expansions", "parts", "[a, b, c]", ("a", "b", "c")),
        ("both_expansions", "parts", "[(1, 0), (0, 1)]", ((1, 0), (0, 1))),
        ("both_expansions", "parts", "$1,2^2$", (1, 2, 2)),
        ("chosen_weights", "weights", r"\frac12, ⅙", [F(1, 2), F(1, 6)]),
        ("every_sample", "population", "c(1, 2.5, 3)", (1, F(5, 2), 3)),
        ("word_peaks", "word", "(1, 2, 2)", (1, 2, 2)),
        ("word_peaks", "word", "xYY", (1, 2, 2)),
        ("ribbon_product", "first", "α = (1,3)", (1, 3)),
        ("ribbon_product", "first", "132", (1, 3, 2)),
    ],
)
def test_the_other_boxes(explorer, name, text, value):
    assert read(REGISTRY[explorer], name, text).value == value
    assert ", as read: " in text_of(REGISTRY[explorer](**{name: text}).html())


PIECES = [
    *"0123sexk+-*/^!_,;.=()[]{}<> \n\t&'∅½²₁ω⊥∘",
    "12",
    "2.5",
    r"\frac",
    r"\binom",
    r"\{",
    r"\}",
    "s[2,1]",
    "sqrt",
    "c(",
]
BOXES = [
    (explorers.calculator, "expression"), (explorers.all_immanants, "matrix"), (explorers.partial_sums, "exponent"),
    (explorers.from_coefficients, "coefficients"), (explorers.pasted_data, "data"), (explorers.hooks, "shape"),
    (explorers.both_expansions, "parts"), (answer_box([1, 2], terms=["x", "[2]"]), "answer"), (answer_box(2), "answer"),
]  # fmt: skip


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_result_or_a_sentence(text):
    for explorer, name in BOXES:
        reply = explorer.respond({name: text})
        assert reply["html"] or all(error["message"].endswith(".") for error in reply["errors"].values())

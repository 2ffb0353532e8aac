"""The calculator's and the answer boxes' language."""

import pytest
import sympy
from hypothesis import given

from support import functions, text_of
from symlib import Partition, aug, e, h, m, p, s
from symlib.explorers import answer_box
from symlib.expressions import read_expression
from symlib.reading.tokens import ExpressionError

N, a1 = sympy.symbols("N a1")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("s[2,1]^2 - 3 p[4,2]", s[2, 1] ** 2 - 3 * p[4, 2]),
        ("m_{2,1}*e_3", m[2, 1] * e[3]),
        ("h2 e1", h[2] * e[1]),
        ("2e1e2", 2 * e[2, 1]),
        ("−e₁² × 0.25", -e[1, 1] / 4),
        ("1/2 p2 + -p[1,2]", p[2] / 2 - p[2, 1]),
        ("-2^2 + 2^3^2 + 4!/2**-1", 556),
        ("aug[1^2](h1 + 1)", aug[1, 1] * (h[1] + 1)),
        ("s[()] + s[] + e0", 3),
        ("omega(s[3,1]) + inner(p2, p2)", s[2, 1, 1] + 2),
        ("skew(s[2,1], h1) + plethysm(p2, p3) + kronecker(e2, e2)", p[1, 1] + p[6] + h[2]),
    ],
)
def test_what_people_type(text, value):
    assert read_expression(text).value == value


@given(functions(6))
def test_it_reads_its_own_latex_and_python(f):
    assert read_expression(sympy.latex(f)).value == f == read_expression(repr(f)).value


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("s[2,1] + q3", "q", "no meaning"),
        ("e1 + s[1,2]", "s[1,2]", "out of order"),
        ("(e1 + e2", "", "expected “\\)”"),
        ("e1 + * e2", "*", "stands where"),
        ("s2,1", ",", "square brackets"),
        ("h(2)", "h", "needs an index"),
        ("h2 3", "3", "needs an operator"),
        ("e2/e1", "/", "divides by a symmetric"),
        ("1/(e1 - h1)", "/", "divides by 0"),
        ("p0", "p0", "number of variables"),
        ("", "", "text ends"),
        ("__import__('os')", "_", "no meaning"),
        ("<b>x</b>", "<", "no meaning"),
        (r"\href{a}{b}", r"\href", "no meaning"),
        ("s[8]*s[7]", "*", "weight 15"),
        ("e1^15", "^", "weight 15"),
        ("s[1^99999999]", "s[1^99999999]", "limit"),
        ("plethysm(h5, h5)", "plethysm", "weight 25"),
        ("9^9^9", "^", "exponent"),
        ("(9^99)^99", "^", "digits"),
        ("101!", "!", "factorial"),
        ("(" * 21 + "1" + ")" * 21, "(", "nesting"),
        ("1" + "^1" * 30, "^", "nesting"),
        ("1+" * 250 + "1", "1", "500 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_errors_point_at_their_place(text, place, cause):
    with pytest.raises(ExpressionError, match=cause) as caught:
        read_expression(text)
    assert text[slice(*caught.value.span)] == place


def test_an_ambiguous_index_offers_whole_expressions():
    with pytest.raises(ExpressionError) as caught:
        read_expression("1 + s21 e1")
    assert caught.value.spellings == ("1 + s[2,1] e1", "1 + s[21,] e1")


def verdict(box, typed):
    reply = box.respond({"answer": typed})
    return text_of(reply["html"]) if reply["html"] else reply["errors"]["answer"]["message"]


@pytest.mark.parametrize(
    ("answer", "basis", "typed", "expected"),
    [
        (p[2], None, "2 h2 - h1^2", "Correct"),
        (p[2], e, "e1 (e1 - 1) + e1 - 2e2", "Correct"),
        (p[2], e, "p2", "asks for the elementary basis"),
        (s[1] ** 2, s, "s1^2", "Multiply it out"),
        (p[2], e, "e3", "degree 3, but the answer has degree 2"),
        (p[2], e, "e1^2 - e2", r"coefficient of  \(e_{2}\) , which is  \(-1\)"),
        (p[2], None, "-p2", "sign"),
        (p[2], None, "0", "Yours is 0"),
        (h[12], h, "h[12,]", "Correct"),
        (e[2], None, "omega(h2)", "work it out"),
        (70, None, "8!/(6*4*3*4*2)", "Correct"),
        (70, None, "69", "too small"),
        (70, None, "e1", "is a scalar"),
        (N * (N - 1) / 2, None, "(N^2 - N)/2", "Correct"),
        (N * (N - 1) / 2, None, "N(N-1)", "constant factor"),
        (N * (N - 1) / 2, None, "N^2", "different function"),
        (a1 * s[1] / N, None, "a_1 p1 / N", "Correct"),
        (N + a1, None, "(N + a1 + 1)^100", "too many symbolic terms"),
        ([1, -2, 0], None, "(1, −2, 0)", "Correct"),
        ([1, -2, 0], None, "1 -2 0", "Correct"),
        ([1, -2, 0], None, "1, 2, 0", "value number 2"),
        ([1, -2, 0], None, "1, 2", "2 values"),
        ([1, -2, 0], None, "1, x, 0", "At character 4"),
        (Partition([3, 1]), None, "3 1", "Correct"),
        (Partition([3, 1]), None, "2,1,1", "rows and columns"),
        (Partition([3, 1]), None, "3", "weight 3"),
    ],
)
def test_answer_boxes(answer, basis, typed, expected):
    assert expected in verdict(answer_box(answer, basis=basis), typed)

"""Branches of the base and the ring that ordinary numbers and small functions do not reach."""

from itertools import product

import pytest
import symfn
import sympy

from support import up_to
from symlib import WorkLimitError, h, m, p, s, work_limit
from symlib.base.determinants import determinant
from symlib.base.limits import early_stage, meter


@pytest.mark.parametrize("order", [1, 2, 3, 4])
def test_the_determinant_of_symbols(order):
    matrix = sympy.Matrix(order, order, sympy.symbols(f"a:{order * order}"))
    assert sympy.expand(determinant(matrix.tolist()) - matrix.det()) == 0


def test_skewing_complete_functions_by_power_sums():
    for a, b in product(up_to(5), up_to(3)):
        expected = symfn.h(list(a)).to("s").skew_by(symfn.p(list(b)).to("s"))
        assert h[a].skew(p[b]).terms == dict(expected.to("h").terms)


def test_equal_coefficients_may_be_written_differently():
    root = sympy.sqrt(2)
    assert p[1] / (1 + root) == p[1] * (root - 1)
    assert p[1] / (1 + root) != p[1] * (root + 1)


def test_zero_times_a_function_that_is_too_large_to_convert():
    assert m(0) * s[30, 20, 10] == 0


def test_the_early_stage_of_a_job_that_is_too_large_is_refused_early():
    with work_limit(1000):
        with early_stage(1000, "A job that fits"):
            meter("Its first stage")(900)
        with pytest.raises(WorkLimitError, match="A large job"), early_stage(1001, "A large job"):
            meter("Its first stage", estimate=900)(900)

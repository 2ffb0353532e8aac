"""The k-statistics of data in its usual containers, and the reader of pasted text."""

import re
from decimal import Decimal
from fractions import Fraction as F
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from support import text_of
from symlib import WorkLimitError, explorers, k_statistic, polykay, work_limit
from symlib.sampling import k_statistic_formula, read_data

DAYS = [1, 2, 3, 4, 10]
quick = settings(max_examples=40, deadline=None)


@pytest.mark.parametrize(
    "container",
    [
        list,
        iter,
        np.array,
        pd.Series,
        lambda xs: pd.Series(xs, index=list("abcde"), dtype="Int8"),
        lambda xs: list(np.array(xs, dtype=np.uint8)),
        lambda xs: list(map(Decimal, xs)),
        lambda xs: pd.DataFrame({"days": xs}),
        lambda xs: np.array(xs).reshape(-1, 1),
        lambda xs: read_data(" ".join(map(str, xs))),
    ],
)
def test_exact_data_gives_exact_values(container):
    found = [k_statistic(container(DAYS), r) for r in (1, 2, 3, 4)]
    assert found == [4, F(25, 2), 75, F(985, 2)]
    assert list(map(type, found)) == [int, F, int, F]


@pytest.mark.parametrize("container", [list, np.array, pd.Series, lambda xs: np.array(xs, np.longdouble)])
def test_a_large_shift_changes_nothing(container):
    found = [k_statistic(container([x + 1e9 for x in DAYS]), r) for r in (2, 3, 4)]
    assert found == [12.5, 75, 492.5]
    assert set(map(type, found)) == {float}


def test_scipy_cancels_to_zero_as_the_chapter_says():
    assert stats.kstat(np.array(DAYS) + 1e9, 2) == 0


def test_scipy_agrees_on_ordinary_data():
    data = np.random.default_rng(1).gamma(2, size=200)
    for r in (1, 2, 3, 4):
        assert k_statistic(data, r) == pytest.approx(stats.kstat(data, r), rel=1e-10)
    for r in (1, 2):
        estimate = k_statistic(data, r) ** 2 - polykay(data, [r, r])
        assert estimate == pytest.approx(stats.kstatvar(data, r), rel=1e-10)


@pytest.mark.parametrize("kind", [np.int8, np.int32, np.int64, np.uint64])
def test_fixed_width_integers_never_overflow(kind):
    low, high = np.iinfo(kind).min, np.iinfo(kind).max
    array = np.array([low, high, high, high], dtype=kind)
    for data in (array, list(array), pd.Series(array)):
        assert k_statistic(data, 4) == F((high - low) ** 4, 4)
    assert k_statistic(np.column_stack([array, array]), (2, 2)) == F((high - low) ** 4, 4)


def test_numpy_truth_values_are_zeros_and_ones():
    heads = np.array([True, False, True])
    assert k_statistic(heads, 2) == k_statistic(list(heads), 2) == F(1, 3)


def test_the_standardised_statistics_are_those_of_pandas():
    days = pd.Series(DAYS, dtype=float)
    k2, k3, k4 = (k_statistic(days, r) for r in (2, 3, 4))
    assert (k2**0.5, k3 / k2**1.5, k4 / k2**2) == pytest.approx((days.std(), days.skew(), days.kurt()))


def test_tables_keep_each_columns_type():
    frame = pd.DataFrame({"x": [2**62 + x for x in DAYS], "y": [0.5, 1.0, 1.5, 2.0, 5.0]})
    assert k_statistic(frame, (1, 1)) == 6.25
    assert k_statistic(np.array([True, False, True, True]), 2) == F(1, 4)


@quick
@given(st.lists(st.floats(-1e60, 1e60), min_size=4, max_size=7), st.integers(1, 4))
def test_floats_are_rounded_once(data, r):
    assert k_statistic(data, r) == float(k_statistic_formula(r, len(data)).evaluate(map(F, data)))


@quick
@given(st.lists(st.fractions(-9, 9, max_denominator=6), min_size=5, max_size=7), st.integers(2, 5))
def test_shift_scale_and_condensation(data, r):
    k = k_statistic(data, r)
    assert k_statistic([F(1, 7) - 3 * x for x in data], r) == (-3) ** r * k
    assert k_statistic([(x, x / 2) for x in data], (r - 1, 1)) == F(k, 2)


@pytest.mark.parametrize(
    ("data", "order", "error", "words"),
    [
        ([1, float("nan"), 3], 1, ValueError, "Value 2 is nan"),
        (np.array([1, 2, -np.inf]), 1, ValueError, "Value 3 is -inf"),
        ([Decimal("NaN")], 1, ValueError, "not finite"),
        (pd.Series([1, None], dtype="Int64"), 1, ValueError, "Value 2 is missing"),
        (np.ma.array([1, 2], mask=[0, 1]), 1, ValueError, "Value 2 is missing"),
        ([(1, 2), (3, float("inf"))], (1, 1), ValueError, "column 2, value 2"),
        ([1, 2, 3], 4, ValueError, "at least 4 values, but the data has 3"),
        ([], 1, ValueError, "at least 1 value, but the data has 0"),
        ([1e300, -1e300], 2, ValueError, "too large for a float"),
        ([1, 2], (1, 1), ValueError, "list of rows"),
        ([(1, 2), (3,)], (1, 1), ValueError, "Row 2"),
        ([(1, 2), (3, 4)], 1, TypeError, "joint order"),
        (["1", "2"], 1, TypeError, "read_data"),
        ({1, 2}, 1, TypeError, "sequence"),
        ([1j], 1, TypeError, "real numbers"),
        (np.array([1, 2], dtype="datetime64[ns]"), 1, TypeError, "times"),
        ([1, 2], -1, ValueError, "negative"),
        ([F(1, k) for k in range(1, 20000)], 2, WorkLimitError, "one denominator"),
    ],
)
def test_bad_data_is_named(data, order, error, words):
    with pytest.raises(error, match=words):
        k_statistic(data, order)


@pytest.mark.parametrize(
    ("text", "values", "heading", "blanks"),
    [
        ("\ufeffMass (kg)\r\n1,5\r\n\r\n−2\r\n", "1.5 -2", "Mass (kg)", 1),
        ("Mass\n\n2\n3", "2 3", "Mass", 1),
        ("Trial 1\t1.5\t\t2e3\t-.5\n", "1.5 2000 -0.5", "Trial 1", 1),
        ("\t2\t3", "2 3", "", 1),
        ("a\tb\n1\t2", "1 2", "a\tb", 0),
        ("1,5;2,25;3", "1.5 2.25 3", "", 0),
        ("1,5 2,5", "1.5 2.5", "", 0),
        ("1,2,3,4,10", "1 2 3 4 10", "", 0),
        ("[1, 2.5, 3]", "1 2.5 3", "", 0),
        ('"x"\r"1,5"\r"2"', "1.5 2", "x", 0),
        ('"1,5","2,5"', "1.5 2.5", "", 0),
        ("1,250.5\n980", "1250.5 980", "", 0),
        ("1.250,5\n980", "1250.5 980", "", 0),
        ("1\u202f250,5\n2’000", "1250.5 2000", "", 0),
        ("0,125\n1,250", "0.125 1.25", "", 0),
        ("1.250\n2.375", "1.25 2.375", "", 0),
        ("1;\n\t2\n3,\n", "1 2 3", "", 0),
        ("１．５\n２", "1.5 2", "", 0),
    ],
)
@pytest.mark.filterwarnings("ignore:These were read")
def test_pasted_text(text, values, heading, blanks):
    assert read_data(text)[:3] == (tuple(map(F, values.split())), heading, blanks)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,250\n980", "two ways"),
        ("1.250\n980", "two ways"),
        ("1,5", "two ways"),
        ("x,y\n1,2\n3,4", "two columns"),
        ("1\t2\n3\t4", "Line 1.*more than one cell"),
        ("a\t1\nb\t2", "Line 1.*more than one cell"),
        ("12,checked\n13,checked", "more than one cell"),
        ("1 250\n980", "more than one cell"),
        ("1,5\n2.5", "one decimal mark"),
        ("1,000,2,500", "longer number"),
        ("NaN\n1\n2", "Line 1: 'NaN' marks a missing"),
        ("x\n1\n#DIV/0!", "Line 3.*missing"),
        ("5 kg\n6\n7", "Line 1: '5 kg' is not a number"),
        ("about 1.5\t2\t3", "cell 1.*not a number"),
        ("Height: 1, 2, 3", "not a number"),
        ("Title\nMass\n1", "Line 2.*one heading"),
        ("1\n1e999999999", "exponent"),
        (" \n;;\n", "no numbers"),
        ("x\x00\n1\n2", "Line 1.*not a number"),
        pytest.param("1" + ",000" * 49000 + "x\n1", "Line 1", id="a long cell is refused at once"),
    ],
)
def test_doubtful_text_is_refused_with_its_cause(text, words):
    with pytest.raises(ValueError, match=words):
        read_data(text)


def test_the_decimal_mark_settles_a_doubt():
    assert read_data("1,250\n980", ".").values == (1250, 980)
    assert read_data("1,250\n980", ",").values == (F(5, 4), 980)


@quick
@given(
    st.lists(st.decimals(-(10**6), 10**6, places=2), min_size=2, max_size=5),
    st.sampled_from(["\n", "\r\n", "\n\n", "\t", ";", "; ", " ", ", "]),
    st.sampled_from(".,"),
    st.sampled_from(["", "Größe"]),
)
@pytest.mark.filterwarnings("ignore:These were read")
def test_what_is_written_is_read(values, separator, mark, heading):
    cells = [str(x).replace(".", mark).replace("-", "−") for x in values]
    found = read_data(separator.join([heading] * bool(heading) + cells))
    assert (found.values, found.heading) == (tuple(map(F, values)), heading)


@pytest.mark.parametrize(
    "text", ["7", "5\n5\n5\n5", "1e330\n-1e330\n1e-330\n0", "<b>$x$ \\(y\\)\n1\n2", "x<i>\x01\n1\n2"]
)
def test_the_explorer_gives_a_result_or_a_sentence(text):
    reply = explorers.pasted_data.respond({"data": text, "order": "6"})
    if reply["errors"]:
        assert reply["errors"].keys() == {"data"}
    else:
        assert ElementTree.fromstring(f"<div>{reply['html']}</div>").find(".//i") is None


def test_the_explorer_shows_the_cancellation():
    shown = re.sub(r"\s+", " ", text_of(explorers.pasted_data(shift="9").html()))
    assert "Read 5 values" in shown
    assert r"\(k_2\) 12.5 0 10.9 " in shown


@pytest.mark.parametrize("sign", [1, -1])
def test_huge_values_of_either_sign_are_refused(sign):
    with work_limit(10_000):
        assert k_statistic([1, 2, 3 * sign], 2) == (1 if sign > 0 else 7)
        with pytest.raises(WorkLimitError):
            k_statistic([1, 2, 2**100_000 * sign], 2)

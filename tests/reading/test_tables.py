"""Data in tables, in files' text, and as programs print it."""

import warnings
from fractions import Fraction as F

import numpy as np
import pandas as pd
import pytest

from support import text_of
from symlib import explorers
from symlib.reading.data import read_any_column
from symlib.sampling import read_data

MASSES = (F(31, 2), 17, F(-9, 4))
FRAME = pd.DataFrame({"id": [1, 2, 3], "name": ["Ås", "b, c", "d"], "mass": [15.5, 17, -2.25]})


def shown(text, **others):
    return " ".join(text_of(explorers.pasted_data(data=text, **others).html()).split())


@pytest.mark.parametrize(
    "text",
    ["c(15.5, 17, -2.25)", "x <- c(15.5, 17,\n       -2.25)", "array([15.5 , 17.  , -2.25])", "31/2, 17, -9/4", "15½\n17\n−2¼",
     "[15.5, 17,\n -2.25]", "15.5, 17,\n-2.25", "[1] 15.50 17.00\n[3] -2.25", "[15.5  17.\n -2.25]",
     "np.array([15.5, 17, -2.25], dtype=float32)", "[Fraction(31, 2), 17, Fraction(-9, 4)]",
     "[np.float64(15.5), np.float64(17.0), np.float64(-2.25)]", r"\frac{31}{2}; 17; -\frac94"],
)  # fmt: skip
def test_a_list(text):
    with warnings.catch_warnings(action="error"):
        assert read_data(text).values == MASSES


@pytest.mark.parametrize("write", [repr, str])
def test_a_long_array_is_read_whole_or_refused(write):
    assert read_data(write(np.arange(100) / 4)).values == tuple(F(k, 4) for k in range(100))
    with pytest.raises(ValueError, match=r"'\.\.\.'"):
        read_data(write(np.arange(5000)))


@pytest.mark.filterwarnings("ignore:Line . was passed over", "ignore:Line .*summary")
@pytest.mark.parametrize(
    "text",
    [FRAME.to_csv(index=False), FRAME.to_csv(), FRAME.to_csv(sep="\t", index=False, lineterminator="\r\n"),
     "\ufeff" + FRAME.to_csv(sep=";", decimal=",", index=False), FRAME.to_csv(decimal=",", index=False),
     FRAME.to_csv(quoting=1, index=False, lineterminator="\r"), "sep=;\n" + FRAME.to_csv(sep=";", index=False),
     "Trial of 2024,,\n,,\n" + FRAME.to_csv(index=False), "Masses\n\n" + FRAME.to_csv(index=False) + "Total,,30.25\n",
     str(FRAME[["id", "mass"]]), "| id | mass |\n|---|---:|\n| 1 | 15.5 |\n| 2 | 17 |\n| 3 | -2.25 |",
     "```csv\nid,mass\n1.0,15.5\n2.0,17\n3.0,-2.25\n```", "id, mass\n1, 15.5\n2, 17\n3,\n4, -2.25", "id\tmass\t\n1\t15,5\t\n\t\t\n2\t17\t\n3\t−2,25\t\n"],
    ids=lambda text: text[:20],
)  # fmt: skip
def test_a_table(text):
    assert read_data(text, column="Mass").values == MASSES
    assert "Read 3 values : 15.5; 17; −2.25. The heading is mass" in shown(text)
    with pytest.raises(ValueError, match=r"choose a column: \[.*'mass'"):
        read_data(text)


@pytest.mark.filterwarnings("ignore:The commas were read")
def test_the_reader_picks_a_column():
    text = "height,mass\n170,65\n180,80\n165,72"
    html = explorers.pasted_data(data=text).html()
    assert "170; 180; 165" in html and "{&quot;column&quot;: &quot;mass&quot;}" in html
    assert "65; 80; 72" in shown(text, column="mass") and read_data(text, column=2).values == (65, 80, 72)
    assert read_data("1 2 3\n4 5 6", column="all").values == (1, 2, 3, 4, 5, 6)
    assert "15.5; 17; −2.25" in shown(str(FRAME["mass"]))


@pytest.mark.parametrize(
    ("text", "values", "doubt"),
    [
        ("170,65\n180,80\n165,72", (F("170.65"), F("180.8"), F("165.72")), "may be 2 columns"),
        ("1 2 3\n4 5", (1, 2, 3, 4, 5), "joined into one list"),
        ("id\tmass\n1\t15", (1, 15), "may be 2 columns"),
        ("about 1200\n980\n15000", (980, 15000), "Line 1, 'about 1200', was read as a heading"),
    ],
)
def test_a_doubtful_reading_is_kept_with_a_warning(text, values, doubt):
    with pytest.warns(UserWarning, match=doubt):
        assert read_data(text).values == values


@pytest.mark.parametrize(
    "text",
    [
        "Height, m\n1,75\n1,62",
        "Mass, kg\n71,5\n62\n83,1",
        "Mass (kg, dry)\n1,5\n2,7",
        "− 5\n− 6\n− 7",
        "1 200,5\n2 300,1\n7",
    ],
)
def test_the_explorer_does_not_cut_a_number_into_columns(text):
    assert explorers.pasted_data.respond({"data": text})["errors"].keys() == {"data"}


def test_commas_within_numbers():
    assert "1200.5; 2300.25" in shown("Income, $\n1,200.50\n2,300.25")
    assert "1.75; 1.62" in shown("Height, m\n1,75\n1,62", decimal="comma") and "1.5; 2.7" in shown(
        "a,b\n1,5\n2,7", decimal="comma"
    )
    assert "each line could be one number" in shown("a,b\n1,5\n2,7")
    rows = "12,5 13,1\n11,9 12,2"
    assert (
        "12.5; 11.9" in shown(rows)
        and "Column 2 all" in shown(rows)
        and "Read 4 values" in shown(rows, column="all")
    )


def test_the_explorer_offers_what_is_in_doubt():
    assert "may be 2 columns. Take a column: Column 1 Column 2" in shown("170,65\n180,80\n165,72")
    assert "65; 80; 72. They are from the column 2" in shown("170,65\n180,80\n165,72", column="2")
    assert "columns" not in shown("170,65\n180,80\n165,72", decimal="comma") + shown("Mass\n1,5\n2,5")
    assert "Take a column: id mass" in shown("id\tmass\n1\t15")
    assert "holds a number" in shown("about 1200\n980\n15000")


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("a,b\n1,2\n3,NA", "b", "Line 3: 'NA' marks a missing"),
        ("a,b\n1,$2\n3,$4", "b", "Line 2: '\\$2' is not a number"),
        ("a,b\n1,2\n3,4,5\n6,7", "b", "Line 3 has more cells"),
        ("a;b\n1;1,250\n2;980", "b", "two ways"),
        ("a,b\n1,about 2\n3,4\n5,6", "b", "Line 2: 'about 2' is not a number"),
        ("a,b\n1,(2)\n3,4", "b", "minus sign in front"),
        ("a,b\n1,2\n3,4", "c", r"choose from \['a', 'b'\]"),
        ("a,a\n1,2\n3,4", "a", r"choose from \['1', '2'\]"),
        ("1\n2\n3", "b", "single list"),
    ],
)
def test_a_fault_in_a_table_is_named(text, column, words):
    with pytest.raises(ValueError, match=words):
        read_data(text, column=column)


def test_naming_a_column_settles_that_commas_part_columns():
    text = "case,days\n1,1\n2,2\n3,10"
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert read_data(text, column="days").values == (1, 2, 10)
    assert "parting columns" in read_any_column(text, None).doubts[0].remark

"""What several test files share."""

import html
import re
from fractions import Fraction
from pathlib import Path

from hypothesis import strategies as st

from refresh import notebooks
from symlib import SymmetricFunction, aug, e, forgotten, h, m, p, partitions, s

ROOT = Path(__file__).resolve().parent.parent
BASES = (m, e, h, p, s, aug, forgotten)


def pages():
    """The sources of the book's pages: the notebooks, and the two pages that Sphinx generates."""
    return [*notebooks(), *sorted((ROOT / "book" / "reference").glob("*.md"))]


def page_name(path):
    return path.relative_to(ROOT).with_suffix("").as_posix()


def up_to(weight):
    """Every partition from weight 0."""
    return [shape for n in range(weight + 1) for shape in partitions(n)]


def functions(weight=4):
    """A Hypothesis strategy: mixed degrees, any basis, integer and rational coefficients."""
    scalars = st.builds(Fraction, st.integers(-5, 5), st.integers(1, 3))
    terms = st.dictionaries(st.sampled_from(up_to(weight)), scalars, max_size=3)
    return st.builds(SymmetricFunction, st.sampled_from(BASES), terms)


def text_of(markup):
    """The text of some HTML, with its LaTeX and without its tags."""
    return html.unescape(re.sub(r"<[^>]*>", " ", markup))

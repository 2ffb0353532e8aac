"""What the build does to its pages: formulas, previews and the names of files."""

import re
from pathlib import Path

import pytest
from sphinx.errors import ExtensionError

from live_book import assets, formulas
from live_book.previews import Previews
from support import text_of
from symlib.drawing.markup import math

PAGE = Path("/site/book/page.html")


def test_only_marked_formulas_are_typeset():
    html = formulas.typeset({PAGE: math("a<b") + r"<code>\(c\)</code> $d$"})[PAGE]
    assert re.findall("<annotation[^>]*>(.*?)</", html) == ["a&lt;b"]
    assert html.endswith(r"<code>\(c\)</code> $d$")


@pytest.mark.parametrize("latex", [r"\nonsense x", r"\frac{1}{", "x^1^2"])
def test_a_bad_formula_is_named_with_its_page(latex):
    with pytest.raises(ExtensionError, match=f"page.html: .*{re.escape(latex)}"):
        formulas.typeset({PAGE: math("x") + math(latex)})


OTHER = """<article><h1>2. Other</h1><section id="part"><h2>A part</h2><p>It opens so.</p>
<div class="cell">code</div>
<div class="theorem" id="thm"><p class="admonition-title">Theorem 1 (Pieri’s rule)</p><p>It holds.</p></div>
<div class="math" id="equation-e">E</div>
<ul><li>Paget and Wildon, <a class="external">a paper</a></li></ul></section></article>"""
GLOSSARY = """<article><section><h1>Glossary</h1><section id="a-to-c">
<p><strong>bead.</strong> A place. <a class="internal">Chapter 2</a></p></section></section></article>"""


@pytest.mark.parametrize(
    ("link", "words", "shown"),
    [
        ("other.html#thm", "Theorem 1", "Theorem 1 (Pieri’s rule) It holds. Go to chapter 2"),
        ("other.html#equation-e", "(1)", "E Go to chapter 2"),
        ("other.html#part", "the rule of Pieri", "Theorem 1 (Pieri’s rule) It holds. Go to chapter 2"),
        ("other.html#part", "Paget and Wildon", "Paget and Wildon, a paper Go to chapter 2"),
        ("other.html#part", "the beads", "bead. A place. Go to chapter 2"),
        (
            "other.html#part",
            "chapter 2",
            "A part It opens so. Theorem 1 (Pieri’s rule) It holds. Go to chapter 2",
        ),
        ("glossary.html", "bead", "bead. A place. Go to Glossary"),
        ("other.html", "chapter 2", None),
    ],
)
def test_a_preview_shows_what_the_link_names(link, words, shown):
    pages = {PAGE.with_stem("other"): OTHER, PAGE.with_stem("glossary"): GLOSSARY}
    previews = Previews(pages, Path("/site/previews"), b"")
    html = previews.attach(
        f'<article><a class="reference internal" href="{link}">{words}</a></article>', PAGE
    )
    assert [" ".join(text_of(file).split()) for file in previews.files.values()] == ([shown] if shown else [])
    for path, preview in previews.files.items():
        assert f'data-preview="../previews/{path.name}"' in html and " id=" not in preview


def test_the_address_of_a_themes_file_changes_with_its_content(tmp_path):
    links = set()
    for content in ("one", "two", "one"):
        (tmp_path / "proof.css").write_text(content)
        links.add(assets.trim('<link rel="stylesheet" href="proof.css" />', tmp_path / "page.html"))
    assert len(links) == 2

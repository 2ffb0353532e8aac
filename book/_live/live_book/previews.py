"""What a reference shows in place: the statement, glossary entry, source or opening that its link means."""

from __future__ import annotations

import copy
import os
import re
from collections.abc import Mapping
from html import escape
from pathlib import Path
from urllib.parse import unquote

from bs4 import BeautifulSoup, Tag

from . import node

_ARTICLE = re.compile(r"<article.*</article>", re.DOTALL)
# A solution's title links to its exercise, but a click there unfolds the solution.
_LINK = re.compile(
    r'(?<!Solution to)<a class="reference internal" href="([^"#]*)#?([^"]*)"(.*?</a>)', re.DOTALL
)
_OPENING = 300  # characters of a section, after which its preview ends with the sentence
_ALIKE = 0.4  # the share of their words that a link and a title must have in common
_SMALL_WORDS = {"the", "a", "and", "of", "for", "formula", "theorem", "is"}
_STATEMENTS = ".theorem, .lemma, .corollary, .proposition, .definition"


class Previews:
    """The previews of some pages. `files` holds each one's HTML, under a path that `attach` has linked to."""

    def __init__(self, pages: Mapping[Path, str], folder: Path, edition: bytes) -> None:
        """`edition` is whatever else decides a preview's final content."""
        self.files: dict[Path, str] = {}
        self._folder, self._edition = folder, edition
        self._articles = {
            path: BeautifulSoup(found[0], "html.parser")
            for path, html in pages.items()
            if (found := _ARTICLE.search(html))
        }
        self._glossary = {
            _words(term.get_text()): term.parent
            for path, article in self._articles.items()
            if path.stem == "glossary"
            for term in article.select("section section > p > strong:first-child")
        }

    def attach(self, html: str, page: Path) -> str:
        """The page, with the address of a preview on each link that has one."""

        def linked(link: re.Match[str]) -> str:
            target = Path(os.path.normpath(page.parent / unquote(link[1]))) if link[1] else page
            text = re.sub("<[^>]*>", "", link[3].partition(">")[2])
            preview = self._preview(target, unquote(link[2]), _words(text))
            if not preview:
                return link[0]
            file = self._folder / f"{node.digest([preview.encode(), self._edition])}.html"
            self.files[file] = preview
            address = Path(os.path.relpath(file, page.parent)).as_posix()
            return f'<a data-preview="{address}"{link[0].removeprefix("<a")}'

        return _ARTICLE.sub(lambda article: _LINK.sub(linked, article[0]), html)

    def _preview(self, page: Path, anchor: str, words: frozenset[str]) -> str | None:
        article = self._articles.get(page)
        if article is None or article.h1 is None:
            return None
        target = article.find(id=anchor) if anchor else None
        entry = self._glossary.get(words)
        if target is None or page.stem == "glossary":
            parts = [entry] if entry else []
        elif target.name == "section":
            parts = [part for part in (entry, _named_in(target, words)) if part] or _opening(target)
        else:
            parts = [target] if target.name == "div" else []
        if not parts:
            return None
        title = article.h1.get_text().removesuffix("#")
        place = f"chapter {title.partition('.')[0]}" if title[0].isdigit() else escape(title)
        return "".join(map(_excerpt, parts)) + f'<p class="symlib-place-link"><a>Go to {place}</a></p>'


def _words(text: str) -> frozenset[str]:
    """The words of a name, so that "the Bell polynomials" and "Bell polynomial" are the same."""
    prose = re.sub(r"\\\(.*?\\\)|['’]s\b", "", text.lower())
    return frozenset(word.removesuffix("s") for word in re.findall(r"\w+", prose) if word not in _SMALL_WORDS)


def _named_in(section: Tag, words: frozenset[str]) -> Tag | None:
    """The statement of a section, or the source in its list, that a link's words name."""
    if not words:
        return None

    def likeness(statement: Tag) -> float:
        heading = statement.select_one(".admonition-title")
        title = _words(heading.get_text().partition("(")[2] if heading else "")
        return len(title & words) / len(title | words)

    named = [found for found in section.select(_STATEMENTS) if likeness(found) >= _ALIKE]
    named.sort(key=likeness, reverse=True)
    named += [item for item in section.select("li:has(a.external)") if words <= _words(item.get_text())]
    return named[0] if named else None


def _opening(section: Tag) -> list[Tag]:
    """A section's heading and first lines, as far as its first cell, and then its first statement."""
    parts: list[Tag] = []
    length = 0
    for part in section.find_all(recursive=False):
        classes = part.get_attribute_list("class")
        if part.name == "section" or "cell" in classes or (length > _OPENING and "math" not in classes):
            break
        parts.append(part)
        length += len(part.get_text())
    statement = section.select_one(_STATEMENTS)
    return parts if statement is None or statement in parts else [*parts, statement]


def _excerpt(part: Tag) -> str:
    """A part as it can stand in another page: with no cells, ids or links into its own."""
    part = copy.copy(part)
    for unwanted in part.select(".cell, .headerlink"):
        unwanted.decompose()
    for link in part.select("a.internal"):
        if link is part.contents[-1] and link.get_text().startswith("Chapter"):  # the end of a glossary entry
            link.decompose()
        else:
            link.unwrap()
    for element in [part, *part.select("[id]")]:
        element.attrs.pop("id", None)
    if re.fullmatch(r"h\d", part.name):
        return f"<p><strong>{part.decode_contents()}</strong></p>"
    return part.decode_contents() if part.name == "li" else str(part)

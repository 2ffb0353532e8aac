"""Pieces that explorers' results share."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from itertools import islice

from ..drawing.markup import button, gallery, math, prose, tag
from ..reading.numbers import Understood


def note(text: str) -> str:
    """A paragraph of text with $LaTeX$."""
    return tag("p", prose(text))


def reading(name: str, label: str, read: Understood) -> str:
    """How the text of the control `name` was read, with a button for each other reading."""
    lines = [tag("span", f"{escape(label)}, as read: ") + math(read.latex)] if read.latex else []
    for doubt in read.doubts:
        offers = (
            button("Use " + typed(other), {name: other}) for other in doubt.spellings if len(other) < 2000
        )
        lines.append(" ".join([typed(doubt.remark), *offers]))
    return tag("div", "".join(tag("p", line) for line in lines), class_="symlib-reading") if lines else ""


def typed(text: str) -> str:
    """Text that may hold what a reader typed. No typesetter takes it for mathematics, and no browser for markup."""
    shown = "".join(c if c.isprintable() else " " for c in text[:300])
    return escape(shown, quote=False).replace("\\", "\\\u2060").replace("$", "<span>$</span>")


def section(title: str, *content: str) -> str:
    """A titled part of a result."""
    return tag("div", tag("p", prose(title), class_="symlib-heading") + "".join(content))


def columns(*content: str) -> str:
    """Parts that stand side by side where there is room."""
    return tag("div", "".join(tag("div", part) for part in content), class_="symlib-columns")


def counted(count: int, one: str, many: str | None = None) -> str:
    """A number with its noun."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def paged_gallery(items: Iterable[object], count: int, page: int, size: int) -> str:
    """One page of a lazy list of pictures, with buttons that set the control named `page`."""
    last = max(count - 1, 0) // size
    page = min(page, last)
    html = gallery(islice(items, page * size, (page + 1) * size)).html
    if not last:
        return html
    back, on = (
        button(label, {"page": str(to % (last + 1))})
        for label, to in (("Previous", page - 1), ("Next", page + 1))
    )
    place = tag("span", f"{page * size + 1:,} to {min((page + 1) * size, count):,} of {count:,}")
    return tag("div", back + on + place, class_="symlib-pager") + html

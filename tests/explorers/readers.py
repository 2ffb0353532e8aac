"""Seeded states of an explorer, and readers for what its result says."""

import json
import random
import re
from collections import Counter
from fractions import Fraction
from html.parser import HTMLParser
from math import factorial, prod
from types import SimpleNamespace
from xml.etree.ElementTree import TreeBuilder

import symfn

LETTERS = {"m": "m", "e": "e", "h": "h", "p": "p", "s": "s", "aug": "M", "forgotten": "f"}
"""How each basis is written in the text of a `Page`, which has M for an m with a tilde."""

NUMBER = r"-?\d+(?:,\d{3})*(?:/\d+|\.\d+)?"
SUBSCRIPT = r"_\{(?:[^{}]|\{\d+\})*\}|_\d"
DIAGRAM = r"Diagram of shape (\S+?)(?: without (\S+?))?(?: with rows ([\w ;]*))?(?:, \d+ boxes outlined.*)?"


def states(explorer, count=14, *, least=1, most=5, where=lambda state: True, **values):
    """Pairs of a state and its result. Each control deals from a shuffled deck, so that all its values occur.

    Partitions have from `least` to `most` boxes. `values` gives any control a deck of its own.
    """
    rng = random.Random(explorer.name)

    def deck(name, control):
        if name in values:
            return list(values[name])
        if control.kind == "partition":
            return [shape for n in range(least, most + 1) for shape in symfn.partitions(n)]
        if control.kind == "slider":
            return list(range(control.low, control.high + 1))
        return list({"choice": getattr(control, "options", ()), "selection": range(8)}[control.kind])

    def dealt(cards):
        while True:
            yield from rng.sample(cards, len(cards))

    assert values.keys() <= explorer.controls.keys()
    hands = {name: dealt(deck(name, control)) for name, control in explorer.controls.items()}
    while count:
        drawn = {name: next(hand) for name, hand in hands.items()}
        if where(state := SimpleNamespace(**drawn)):
            count -= 1
            yield state, Page(explorer, {name: typed(x) for name, x in drawn.items()}, rng)


def typed(value):
    """A tuple is typed with commas, and a list of them is a matrix."""
    if isinstance(value, list):
        return "; ".join(map(typed, value))
    return (", ".join(map(str, value)) or "∅") if isinstance(value, tuple) else str(value)


def plain(text):
    """Text with one spelling for minus signs, spaces, subscripts and powers."""
    text = re.sub(r"\\\((\\displaystyle (\{\}(?!_))?)?|\\\)", " ", text)
    text = re.sub(r"\\tilde m|m̃", "M", text.replace("−", "-").replace(r"\,", " "))
    for mark, digits in (("^", "⁰¹²³⁴⁵⁶⁷⁸⁹"), ("_", "₀₁₂₃₄₅₆₇₈₉")):
        text = re.sub(f"[{digits}]+", mark + r"{\g<0>}", text).translate(str.maketrans(digits, "0123456789"))
    return " ".join(text.split())


def parsed(html):
    tree, parser = TreeBuilder(), HTMLParser()
    parser.handle_starttag = lambda name, attributes: tree.start(name, dict(attributes))
    parser.handle_endtag, parser.handle_data = tree.end, tree.data
    parser.feed(html)
    return tree.close()


def written(element):
    inside = (element.text or "") + "".join(written(child) + (child.tail or "") for child in element)
    if element.tag in ("sub", "sup"):
        return ("_" if element.tag == "sub" else "^") + "{" + inside + "}"
    return inside if element.tag in ("span", "i", "b", "u", "strong") else f" {inside} "


def texts(element, path):
    return [plain(written(found)) for found in element.findall(path)]


def cells(table):
    return [texts(row, "*") for row in table.iter("tr")]


class Page:
    """The result for one state: its text, its formulas as lists of sides, its tables, and its pictures' labels."""

    def __init__(self, explorer, state, rng):
        print(explorer.name, state)  # shown if the test fails
        reply = explorer.respond(state)
        assert not reply["errors"], reply["errors"]
        self.explorer, self.state, self.rng = explorer, state, rng
        self.root = parsed(f"<div>{reply['html']}</div>")
        self.text = plain(written(self.root))
        self.formulas = [
            [side.strip() for side in re.sub(r"\d+ more terms", "", formula).split("=")]
            for formula in self.find(".//div[@class='symlib-formula']")
        ]
        self.tables = list(map(cells, self.root.iter("table")))
        self.labels = [plain(x.get("aria-label")) for x in self.root.findall(".//*[@aria-label]")]

    def find(self, path):
        return texts(self.root, path)

    def says(self, pattern):
        """What the groups of a pattern match in the text."""
        found = re.search(pattern, self.text)
        assert found, (pattern, self.text)
        return found.groups()

    def numbers(self, pattern):
        """The numbers in the text where the pattern has #."""
        return [Fraction(x.replace(",", "")) for x in self.says(pattern.replace("#", f"({NUMBER})"))]

    def labelled(self, pattern):
        return [found.groups() for label in self.labels if (found := re.fullmatch(pattern, label))]

    def diagrams(self):
        """Each diagram's outer shape, inner shape, and rows of labels."""
        return [(parts(a), parts(b or ""), rows(c or "")) for a, b, c in self.labelled(DIAGRAM)]

    def fillings(self):
        return [filling for _, _, filling in self.diagrams()]

    def grid(self, position=0):
        """A table whose headings are partitions, by row and column."""
        (_, *columns), *lines = self.tables[position]
        lines = [line for line in lines if line[0] != "class size"]
        return {(parts(a), parts(b)): entry(x) for a, *xs in lines for b, x in zip(columns, xs, strict=True)}

    def changed(self, **changes):
        return Page(self.explorer, self.state | changes, self.rng)

    def click(self, button):
        return self.changed(**json.loads(button.get("data-set")))

    def click_entry(self, read=lambda heading: parts(heading)):
        """Click somewhere in the first table. Returns the headings of that row and column, and the new page."""
        line = self.rng.choice(self.root.find(".//tbody"))
        j = self.rng.randrange(1, len(line))
        row, column = texts(line, "th")[0], self.tables[0][0][j]
        return read(row), read(column), self.click(line[j].find(".//button"))

    def on_every_page(self, read):
        """What `read` finds on all the pages of a gallery, sorted."""
        first = self.changed(page="0")
        size, total = first.numbers("Next 1 to # of #") if "Previous Next" in first.text else (1, 1)
        others = [self.changed(page=str(n)) for n in range(1, -(-total // size))]
        return sorted(item for page in [first, *others] for item in read(page))


def parts(text):
    """The numbers in 3,1^{2}, or in the like."""
    runs = re.findall(r"(\d+)(?:\^\{?(\d+))?", text)
    return tuple(int(part) for part, times in runs for _ in range(int(times or 1)))


def rows(text):
    found = (tuple(int(x) if x.isdigit() else x for x in row.split()) for row in text.split(";"))
    return tuple(found) if text else ()


def entry(text):
    return None if text == "?" else 0 if text in ("·", "") else value(text)


def entries(line):
    return list(map(entry, line))


def terms(text, basis):
    """A sum of multiples of one letter, as a dict. Square brackets count as the letter B."""
    letter, found = LETTERS.get(basis, basis), Counter()
    for term in re.findall("[+-]?[^+-]+", re.sub(r"\[(.*?)\]", r"B_{\1}", text).replace(" ", "")):
        sign, size, index = re.fullmatch(rf"([+-]?)(.*?)(?:{letter}({SUBSCRIPT}))?", term).groups()
        found[parts(index or "")] += value(sign + (size or "1"))
    return {index: c for index, c in found.items() if c}


def value(text, **meanings):
    """The value of some LaTeX. A letter with a subscript means a function of the subscript's numbers."""
    text = re.sub(r"\\cdot|\\;|\\big[lr]", " ", re.sub(r"\[(.*?)\]", r"B_{\1}", text)).replace("'", "")
    tokens = re.findall(rf"\d+(?:/\d+|\.\d+)?|(?:!+|\\[a-z]+|[a-zA-Z])(?:{SUBSCRIPT})?|\S", text)[::-1]

    def ahead():
        return tokens[-1] if tokens else ")"

    def total():
        found = 0 if ahead() in "+-" else product()
        while ahead() in "+-":
            found += (1 if tokens.pop() == "+" else -1) * product()
        return found

    def product():
        found = factor()
        while ahead() not in "+-)}":
            found *= factor()
        return found

    def factor():
        found = atom()
        if ahead().startswith("!"):
            marks, _, step = tokens.pop().partition("_")
            found = Fraction(prod(range(int(found), 0, -(parts(step)[0] if step else len(marks)))))
        if ahead() == "^":
            tokens.pop()
            found **= int(atom())
        return found

    def atom():
        token = tokens.pop()
        if token in "({":
            found = total()
            assert tokens.pop() in ")}", text
            return found
        if token == r"\frac":
            return atom() / atom()
        if token == r"\binom":
            top, k = atom(), int(atom())
            return Fraction(prod(top - i for i in range(k)), factorial(k))
        if token[0].isdigit():
            return Fraction(token)
        name, _, index = token.lstrip("\\").partition("_")
        return meanings[name](*map(parts, index.split("),("))) if index else meanings[name]

    found = total()
    assert not tokens, text
    return found


def matrices(text, **meanings):
    """The entries of each matrix or determinant in some LaTeX."""
    bodies = re.findall(r"\\begin\{.matrix\}(.*?)\\end", text)
    return [[[value(x, **meanings) for x in row.split("&")] for row in body.split(r"\\")] for body in bodies]

r"""The one grammar of expressions.

    sum     = term {("+" | "-") term}
    term    = signed {["*" | "/" | "∗" | "∘"] signed}
    signed  = {"+" | "-"} ("ω" signed | factor)
    factor  = atom {"!" ["_" step] | "[" sum "]" | "." method} ["^" (signed | "⊥" product)]
    atom    = number | name | element | bracket | function bracket | \frac argument argument

As in TeX, an argument without braces is one character. Products and quotients are read from left to right.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from ..base.arguments import brief
from ..base.limits import work_limit
from .faults import Doubt, ReadingError, Span, replaced
from .indices import Indices, is_index, is_list
from .partitions import listed, part_readings
from .tokens import BRACKETS, BREAKS, MAX_DEPTH, Token, Tokens, span_of, spelling, split, too_deep, without
from .trees import Node, Notation

CALLS = {
    "omega": 1, "inner": 2, "skew": 2, "plethysm": 2, "kronecker": 2, "expand": 2, "evaluate": 2,
    "binomial": 2, "factorial": 1, "sqrt": 1, "quotient": 2, "itself": 1,
}  # fmt: skip
"""The functions that may be typed, with their numbers of arguments."""

VARIABLES = ("x", "y", "z", "w", "a", "b", "c")
"""These may always stand side by side, so that xy is a product."""

_ALIASES = {
    "inner": "scalar",
    "skew": "skew_by",
    "kronecker": "itensor kronecker_product inner_tensor internal_product",
    "binomial": "C comb binom nCr",
    "quotient": "Fraction Rational",
    "itself": "S Integer int float int8 int16 int32 int64 float32 float64",
}
_FUNCTIONS = {name: name for name in CALLS} | {x: name for name, xs in _ALIASES.items() for x in xs.split()}
_OPERANDS = {"number", "fraction", "word", "other", "∅", "√", r"\frac", r"\binom", *BRACKETS}


def _subscript(tokens: Tokens) -> str:
    """The one spelling of a name's subscript, in which 2,1^2 and 2,1,1 and 211 are alike."""
    with suppress(ValueError), work_limit(100):
        return "".join(map(str, listed(part_readings(tokens)[-1])))
    return spelling(tokens)


class Parser:
    """Makes trees of the tokens of one text. `doubts` gathers what it has to say of how it read them."""

    def __init__(self, text: str, notation: Notation) -> None:
        self.text, self.notation = text, notation
        self.doubts: list[Doubt] = []
        self.indices = Indices(text, notation, self.doubts)
        self.unread: list[Token] = []
        self.depth = 0
        self.known = {*notation.bases, *VARIABLES, *(name.rstrip("0123456789_") for name in notation.symbols)}
        longest_first = sorted({*self.known, "omega"}, key=len, reverse=True)
        self.letters = re.compile("|".join(map(re.escape, longest_first)), re.IGNORECASE)

    def parse(self, tokens: Tokens, end: int | None = None) -> Node:
        """The tree of one whole expression, which ends at the place `end`."""
        if end is None:
            end = tokens[-1].span[1] if tokens else len(self.text)
        found = list(self.words(without(tokens, *BREAKS)))
        outer, depth = self.unread, self.depth
        self.unread = [Token("stop", "", (end, end + 1)), *reversed(found)]
        try:
            node = self.sum()
            if mark := self.take(r"\choose", r"\over"):
                node = self.call("binomial" if mark.kind == r"\choose" else "quotient", node, self.sum())
            if not self.take("stop"):
                raise self.out_of_place(self.unread[-1], node)
            return node
        finally:
            self.unread, self.depth = outer, depth

    def words(self, tokens: Tokens) -> Iterator[Token]:
        """Join the pieces of names such as skew_by and int64, part letters such as nx, and drop LaTeX's {}."""
        skip = 0
        for i, token in enumerate(tokens):
            if i < skip or (token.kind == "{" and not token.inside and (not i or tokens[i - 1].kind != "_")):
                continue
            if token.kind != "word":
                yield token
                continue
            for stop in range(min(i + 3, len(tokens) - 1), i, -1):
                name = "".join(piece.text for piece in tokens[i:stop])
                if name in _FUNCTIONS and name not in self.known and tokens[stop].kind == "(":
                    yield Token("function", _FUNCTIONS[name], span_of(tokens[i:stop]), token.spaced)
                    skip = stop
                    break
            else:
                pieces = list(self.letters.finditer(token.text, endpos=200))
                if pieces[1:] and "".join(piece[0] for piece in pieces) == token.text:
                    start = token.span[0]
                    yield from (Token("word", x[0], (start + x.start(), start + x.end())) for x in pieces)
                else:
                    yield token

    def take(self, *kinds: str) -> Token | None:
        """The next token, if it is of one of these kinds."""
        return self.unread.pop() if self.unread[-1].kind in kinds else None

    def nested(self, at: Token, read: Callable[[], Node]) -> Node:
        """Read something one level deeper."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise too_deep(at)
        node = read()
        self.depth -= 1
        return node

    def inside(self, bracket: Token, tokens: Tokens | None = None) -> Node:
        """The expression in a bracket, or one of several."""
        chosen = bracket.inside if tokens is None else tokens
        return self.nested(bracket, lambda: self.parse(chosen, bracket.span[1] - 1))

    def call(self, name: str, *operands: Node, span: Span | None = None) -> Node:
        """A node for a function or an operator."""
        spans = [node.span for node in operands] + ([span] if span else [])
        return Node("call", (min(spans)[0], max(stop for _, stop in spans)), operands, name)

    def doubt(self, remark: str, span: Span, *others: str) -> None:
        """Say how a place was read, and offer other texts for it."""
        if len(self.doubts) < 3:
            self.doubts.append(Doubt(remark, tuple(replaced(self.text, span, other) for other in others)))

    def typed(self, span: Span) -> str:
        """The text at a place."""
        return self.text[slice(*span)]

    def out_of_place(self, token: Token, before: Node) -> ReadingError:
        """The fault of a token that cannot follow an expression."""
        if token.kind == "," and before.has_element():
            return ReadingError(
                "',' is out of place. Put an index in square brackets, as in s[2,1].", token.span
            )
        return ReadingError(f"{brief(token.text)} is out of place. {self.notation.mend}", token.span)

    # The rules, from the loosest to the tightest.

    def sum(self) -> Node:
        """Terms with signs between them."""
        terms, signs = [self.term()], ["+"]
        while sign := self.take("+", "-"):
            terms.append(self.term())
            signs.append(sign.kind)
        return (
            Node("sum", (terms[0].span[0], terms[-1].span[1]), tuple(terms), signs) if terms[1:] else terms[0]
        )

    def term(self) -> Node:
        """Products, with the Kronecker product and plethysm between them."""
        node, depth = self.product(), self.depth
        while mark := self.take("∗", "∘"):
            self.depth += 1
            node = self.call(
                "kronecker" if mark.kind == "∗" else "plethysm", node, self.nested(mark, self.product)
            )
        self.depth = depth
        return node

    def product(self) -> Node:
        """Factors, with or without signs between them."""
        factors, marks = [self.signed()], [""]
        while (token := self.unread[-1]).kind in ("*", "·", "/", "function", *_OPERANDS):
            if token.kind in ("number", "fraction") and self.typed(factors[-1].span)[-1:] not in "!)":
                self.require_operator(factors[-1], token)
            self.take("*", "·", "/")
            factors.append(self.signed())
            marks.append({"*": "·", "·": "·", "/": "/"}.get(token.kind, ""))
            self.doubt_product(factors[-2], token, factors[-1])
        if not factors[1:]:
            return factors[0]
        self.doubt_denominators(factors, marks)
        return Node("product", (factors[0].span[0], factors[-1].span[1]), tuple(factors), marks)

    def require_operator(self, before: Node, number: Token) -> None:
        """Two numbers side by side are a product only after a factorial, as in 2!_3 7!_3."""
        while before.kind == "sum" and len(before.operands) == 1:
            before = before.operands[0]
        if before.kind == "name" and len(word := before.detail[0]) > 1:
            raise ReadingError(f"{brief(word)} has no meaning here. {self.notation.mend}", before.span)
        if not (before.kind == "call" and before.detail == "factorial"):
            mended = replaced(self.text, (before.span[1], number.span[0]), " * ")
            raise ReadingError("a number needs an operator before it, such as *.", number.span, (mended,))

    def doubt_product(self, left: Node, mark: Token, right: Node) -> None:
        """Two ways to write a product that mean something else in other books, or in this one."""
        if left.kind != "element" or self.notation.weight is not None:
            return
        f, g, both = self.typed(left.span), self.typed(right.span), (left.span[0], right.span[1])
        if mark.kind == "(" and not mark.spaced and right.kind == "brackets":
            self.doubt(
                "Round brackets were read as a product. A plethysm takes square ones.",
                both,
                f"{f}[{g[1:-1]}]",
            )
        alike = right.kind == "element" and sum(left.detail[1]) == sum(right.detail[1])
        if alike and mark.kind == "*" and f[:2] == g[:2] == "s_":
            self.doubt("* was read as the ordinary product, not Kronecker's.", both, f"kronecker({f}, {g})")

    def doubt_denominators(self, factors: list[Node], marks: list[str]) -> None:
        """In a/bc only b divides, though many people mean both."""
        for i in (i for i, mark in enumerate(marks) if mark == "/"):
            stop = i + 1
            while stop < len(factors) and not marks[stop] and not factors[stop].has_element():
                stop += 1
            if stop > i + 1:
                span = factors[i].span[0], factors[stop - 1].span[1]
                remark = (
                    f"Only {brief(self.typed(factors[i].span))} divides. To divide by more, use brackets."
                )
                self.doubt(remark, span, f"({self.typed(span)})")

    def signed(self) -> Node:
        """A factor after any signs, or after ω."""
        first, negative = self.unread[-1], False
        while sign := self.take("+", "-"):
            negative ^= sign.kind == "-"
        if (token := self.unread[-1]).kind == "word" and token.text == "omega":
            self.unread.pop()
            node = self.call("omega", self.nested(token, self.signed), span=token.span)
        else:
            node = self.factor()
        return Node("sum", (first.span[0], node.span[1]), (node,), ["-"]) if negative else node

    def factor(self) -> Node:
        """An atom, with what follows it and binds tightly."""
        node, depth = self.atom(), self.depth
        while longer := self.suffix(node):
            node, self.depth = longer, self.depth + 1
            if self.depth > MAX_DEPTH:
                raise too_deep(self.unread[-1])
        self.depth = depth
        return self.power(node, mark) if (mark := self.take("^")) else node

    def suffix(self, node: Node) -> Node | None:
        """A factorial, a plethysm or a method."""
        if mark := self.take("!"):
            count = 1
            while not self.unread[-1].spaced and (again := self.take("!")):
                mark, count = again, count + 1
            step = (
                self.argument()
                if count == 1 and self.take("_")
                else Node("number", mark.span, detail=str(count))
            )
            return self.call("factorial", node, step)
        if self.unread[-1].kind == "[" and not self.unread[-1].spaced and node.has_element():
            bracket = self.unread.pop()
            return self.call("plethysm", node, self.inside(bracket), span=bracket.span)
        if self.unread[-1].kind == "." and self.unread[-2].kind == "function":
            self.unread.pop()
            return self.function(self.unread.pop(), node)
        if (
            self.unread[-1].kind == "("
            and node.kind == "element"
            and len(split(self.unread[-1].inside, ",")) > 1
        ):
            bracket = self.unread.pop()
            return self.call("evaluate", node, *self.arguments(bracket), span=bracket.span)
        return None

    def power(self, base: Node, mark: Token) -> Node:
        """A power, a falling power n^{(3)}, or the skewing g^⊥ f."""
        token = self.unread[-1]
        if spelling([token]) == "⊥":
            self.unread.pop()
            return self.call("skew", self.nested(mark, self.product), base)
        kinds = [x.kind for x in token.inside]
        calculator = self.notation.bases and self.notation.weight is None
        if token.kind == "{" and kinds == ["("] and not (calculator or base.has_element()):
            return self.call("falling", base, self.inside(self.unread.pop().inside[0]), span=token.span)
        if token.kind == "(" and kinds == ["number"] and base.kind == "name" and self.notation.symbols:
            falling = "{" + self.typed(token.span) + "}"
            self.doubt("That was read as an ordinary power. A falling power has braces.", token.span, falling)
        return self.call(
            "power", base, self.argument() if token.kind == "{" else self.nested(mark, self.signed)
        )

    def argument(self) -> Node:
        """A group in braces, or one character: TeX reads \\frac12 as a half."""
        token = self.unread[-1]
        if token.kind == "number" and token.text[0] != "." and token.text[1:]:
            start, stop = token.span
            self.unread[-1] = Token("number", token.text[1:], (start + 1, stop))
            return Node("number", (start, start + 1), detail=token.text[0])
        if token.kind in ("{", "("):
            return self.inside(self.unread.pop())._replace(span=token.span)
        if token.kind == "number":
            return Node("number", self.unread.pop().span, detail=token.text)
        if token.kind == "word" and token.text not in self.notation.bases:
            return Node("name", self.unread.pop().span, detail=(token.text, ""))
        return self.nested(token, self.atom)

    def atom(self) -> Node:
        """What needs no operator."""
        token = self.unread[-1]
        if token.kind not in ("function", *_OPERANDS) or token.kind in ("∅", "matrix"):
            found = f"{brief(token.text)} stands" if token.text else "the text ends"
            raise ReadingError(f"{found} where {self.notation.wanted} belongs.", token.span)
        self.unread.pop()
        if token.kind == "other":
            raise ReadingError(f"{brief(token.text)} has no meaning here. {self.notation.mend}", token.span)
        if token.kind == "number":
            return self.number(token)
        if token.kind == "fraction":
            return self.call(
                "quotient", *(Node("number", token.span, detail=x) for x in token.text.split("/"))
            )
        if token.kind == "√":
            root = self.argument() if self.unread[-1].kind == "{" else self.nested(token, self.atom)
            return self.call("sqrt", root, span=token.span)
        if token.kind in (r"\frac", r"\binom"):
            name = "quotient" if token.kind == r"\frac" else "binomial"
            return self.call(name, self.argument(), self.argument(), span=token.span)
        if token.kind == "function":
            return self.function(token)
        return self.name(token) if token.kind == "word" else self.bracket(token)

    def number(self, token: Token) -> Node:
        """A number, or a mixed number such as 46 2/3."""
        whole = Node("number", token.span, detail=token.text)
        after = self.unread[:-5:-1]
        if after[0].kind == "number" and after[0].spaced and after[1].kind == "/":
            count, written = 3, spelling(after[:3])
        elif after[0].kind == r"\frac" and not self.notation.bases and after[1].kind == "number":
            count, written = 2, "/".join(after[1].text)
        elif after[0].kind == r"\frac" and not self.notation.bases:
            count, written = 3, "/".join(spelling([x]) for x in after[1:3])
        else:
            count, written = 1, after[0].text if after[0].kind == "fraction" else ""
        halves = re.fullmatch("([0-9]{1,9})/([0-9]{1,9})", written)
        if not (token.text.isdigit() and halves and int(halves[1]) < int(halves[2])):
            return whole
        span = span_of(after[:count])
        del self.unread[-count:]
        fraction = self.call("quotient", *(Node("number", span, detail=x) for x in halves.groups()))
        return Node("sum", (token.span[0], span[1]), (whole, fraction), ["+", "+"])

    def arguments(self, bracket: Token) -> list[Node]:
        """The expressions between commas."""
        return [self.inside(bracket, run) for run in split(bracket.inside, ",")] if bracket.inside else []

    def function(self, name: Token, *first: Node) -> Node:
        """A call, or a method of its first argument."""
        bracket = self.unread.pop()
        if name.text == "evaluate" and first and [token.kind for token in bracket.inside] == ["["]:
            return self.call("evaluate", *first, *self.arguments(bracket.inside[0]), span=bracket.span)
        operands = [*first, *self.arguments(bracket)]
        span = name.span[0], bracket.span[1]
        if len(operands) != CALLS[name.text] and not (name.text == "evaluate" and operands):
            count = "one argument" if CALLS[name.text] == 1 else "two arguments, with a comma between them"
            raise ReadingError(f"{self.typed(name.span)} takes {count}.", span)
        if name.text == "factorial":
            operands.append(Node("number", span, detail="1"))
        return self.call(name.text, *operands, span=span)

    def name(self, word: Token) -> Node:
        """A letter or a basis, with its subscript. The subscript may come after a power, as in p^2_1."""
        if [token.kind for token in self.unread[:-4:-1]][::2] == ["^", "_"] and len(self.unread) > 4:
            self.unread[-4:] = self.unread[-2:] + self.unread[-4:-2]
        is_basis, token = word.text in self.notation.bases, self.unread[-1]
        if is_basis and any(spelling([word, token]) == symbol for symbol in self.notation.symbols):
            is_basis = False
        index = None
        if self.take("_"):
            index = self.take("number", "word", "∅", *BRACKETS)
        elif (is_basis and token.kind in ("number", "[", "{")) or (
            not token.spaced and (token.kind == "number" or (token.kind == "[" and is_index(token.inside)))
        ):
            index = self.unread.pop()
        elif token.kind == "(" and is_basis:
            return self.basis_call(word, self.unread.pop())
        if index and index.kind == "number":
            index = self.with_more_parts(index)
        span = word.span[0], (index or word).span[1]
        if not is_basis or (index is None and word.text in self.notation.symbols):
            subscript = _subscript(index.inside if index.kind in BRACKETS else [index]) if index else ""
            return Node("name", span, detail=(word.text, subscript))
        if index is None:
            raise ReadingError(
                f"{word.text} needs an index in square brackets, as in {word.text}[2,1].", span
            )
        return self.indices.element(word.text, index, span)

    def with_more_parts(self, first: Token) -> Token:
        """In s_2,1 and s2,1 the subscript goes on through each comma that has no space beside it."""
        parts = [first]
        while [(x.kind, x.spaced) for x in self.unread[:-3:-1]] == [(",", False), ("number", False)]:
            parts += [self.unread.pop(), self.unread.pop()]
        return Token("{", "{", span_of(parts), inside=tuple(parts)) if parts[1:] else first

    def basis_call(self, word: Token, bracket: Token) -> Node:
        """s([2,1]) and s(2,1) are elements, but e(p[3]) is a change of basis."""
        span, inside = (word.span[0], bracket.span[1]), bracket.inside
        if not is_index(inside):
            return self.call("in " + self.notation.bases[word.text], self.inside(bracket), span=span)
        if self.notation.weight is None and [token.kind for token in inside] == ["number"]:
            mended = replaced(self.text, span, f"{word.text}[{inside[0].text}]")
            raise ReadingError(f"{word.text} needs an index in square brackets.", word.span, (mended,))
        return self.indices.element(word.text, bracket, span)

    def bracket(self, token: Token) -> Node:
        """A group, an inner product, or an index that stands for its element, as {2,1} does for s[2,1]."""
        bases, inside = self.notation.bases, token.inside
        if token.kind == "⟨":
            if len(pair := self.arguments(token)) != 2:
                raise ReadingError(
                    f"angle brackets hold two functions, in an inner product. {self.notation.mend}",
                    token.span,
                )
            return self.call("inner", *pair, span=token.span)
        if "s" in bases and token.kind in ("{", r"\{") and is_index(inside):
            if token.kind == r"\{" or is_list(inside) or self.notation.weight is not None:
                return self.indices.element("s", token, token.span)
            self.doubt("A number in braces was read as a number.", token.span, "s_" + self.typed(token.span))
        if self.notation.basis and (is_list(inside) or (token.kind == "[" and inside and is_index(inside))):
            return self.indices.element(self.notation.basis, token, token.span)
        if token.kind == "[" and self.notation.bracketed:
            return Node("name", token.span, detail=("", _subscript(inside)))
        return Node("brackets", token.span, (self.inside(token),), token.kind)

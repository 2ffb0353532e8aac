"""Answer boxes: explorers that compare a typed answer with the right one, and give a hint if they differ."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..base.arguments import brief
from ..base.limits import WorkLimitError, work_limit
from ..base.scalars import exact, is_symbolic
from ..drawing import latex
from ..drawing.markup import prose, tag
from ..expressions import Reading, read_expression
from ..reading.partitions import spell
from ..reading.tokens import ExpressionError
from ..ring import BASES, Basis, SymmetricFunction, check_basis
from ..shapes.partitions import Partition
from ..values import to_latex
from .controls import Setting, TextBox, Texts
from .explorer import Explorer, explorer
from .layout import counted

_PROMPTS = {
    "function": "Type a symmetric function, such as 2 e[2] - e[1,1]/3.",
    "scalar": "Type a number. Fractions, powers and factorials are fine.",
    "list": "Type the values in order, with commas between them.",
    "partition": "Type a partition, such as 4,2,1.",
}


def _read(text: str, texts: Texts) -> Any:
    """A partition, a list of readings or one reading, as the question requires; None for a blank."""
    if not text.strip():
        return None
    if texts["kind"] == "partition":
        try:
            with work_limit(1000):
                return Partition.parse(text, any_order=True)
        except WorkLimitError:
            raise ValueError(f"{brief(text)} has more than 1,000 parts; the answer has fewer.") from None
    symbols = texts["symbols"].split()
    if texts["kind"] != "list":
        return read_expression(text, symbols=symbols, functions=False)
    readings = []
    for start, stop in _items(text):
        try:
            readings.append(read_expression(text[start:stop], symbols=symbols, functions=False))
        except ExpressionError as error:
            raise error.shifted(text[:start], text[stop:]) from None
    return readings


def _items(text: str) -> list[tuple[int, int]]:
    """The spans of a list's items, within any outer brackets. Spaces separate them if nothing else does."""
    outer = re.fullmatch(r"\s*(?:\[(.*)\]|\(([^()]*)\)|\{([^{}]*)\})\s*", text, re.DOTALL)
    start, stop = outer.span(outer.lastindex or 0) if outer else (0, len(text))
    item = r"[^,;\s][^,;]*" if re.search("[,;]", text) else r"\S+"
    return [match.span() for match in re.compile(item).finditer(text, start, stop)]


def _partition_hint(given: Partition, right: Partition) -> str | None:
    if given == right:
        return None
    if given.weight != right.weight:
        return f"Your partition has weight {given.weight}, but the answer has weight {right.weight}."
    if given == right.conjugate():
        return "You have exchanged rows and columns."
    row = next(i for i, (a, b) in enumerate(zip(given, right)) if a != b)
    return f"The weight is right. Part number {row + 1} is the first that differs."


def _scalar_hint(given: SymmetricFunction, right: SymmetricFunction) -> str | None:
    if given == right:
        return None
    if any(given.degrees()):
        return "The answer is a scalar, but yours is a symmetric function."
    if given == -right:
        return "Check the sign."
    a, b = given.coefficient(()), right.coefficient(())
    if not (is_symbolic(a) or is_symbolic(b)):
        return f"Your value, ${to_latex(a)}$, is too {'large' if a > b else 'small'}."
    if a != 0 and not is_symbolic(exact(b / a)):
        return "Yours differs from the answer by a constant factor."
    return "Yours is a different function. Put in small numbers, and compare with a case done by hand."


def _list_hint(given: list[Reading], right: list[Reading]) -> str | None:
    if len(given) != len(right):
        return f"You gave {counted(len(given), 'value')}, but the answer has {len(right)}."
    wrong = [str(i) for i, (a, b) in enumerate(zip(given, right), 1) if a.value != b.value]
    return f"Look again at {'values' if wrong[1:] else 'value'} number {', '.join(wrong)}." if wrong else None


def _function_hint(given: Reading, right: Reading, required: str) -> str | None:
    if given.value == right.value:
        if required and given.bases - {required}:
            return f"That equals the answer, but the question asks for the {BASES[required].title} basis."
        if required and given.multiplied and not BASES[required].multiplicative:
            return "That equals the answer, but it still holds a product. Multiply it out."
        return None
    if not given.value or not right.value:
        return "Yours is 0, and the answer is not." if right.value else "More cancels than you have found."
    if given.value.degrees() != right.value.degrees():
        yours, wanted = (" and ".join(map(str, r.value.degrees())) for r in (given, right))
        return f"Yours has degree {yours}, but the answer has degree {wanted}."
    if given.value == -right.value:
        return "Check the overall sign."
    basis = BASES[required or min(given.bases or right.bases or {"p"})]
    wrong = list(basis(given.value - right.value).terms)
    name = latex.element(basis, wrong[0])
    others = f" So {'are' if wrong[2:] else 'is'} {counted(len(wrong) - 1, 'other')}." if wrong[1:] else ""
    yours = to_latex(basis(given.value).coefficient(wrong[0]))
    return f"Your coefficient of ${name}$, which is ${yours}$, is wrong.{others}"


@explorer(
    "Check your answer",
    answer=TextBox("Your answer", "", _read, submit="Check"),
    kind=Setting(),
    expected=Setting(),
    basis=Setting(),
    symbols=Setting(),
    hint=Setting(),
)
def checked_answer(answer: Any, kind: str, expected: str, basis: str, symbols: str, hint: str) -> str:
    right = _read(expected, {"kind": kind, "symbols": symbols})
    if answer is None:
        prompt = _PROMPTS[kind]
        if kind == "scalar" and symbols:
            prompt = f"Type an expression in {', '.join(symbols.split())}."
        return tag("p", prose(prompt), style="font-size:.85em")
    if kind == "function":
        fault = _function_hint(answer, right, basis)
    elif kind == "scalar":
        fault = _scalar_hint(answer.value, right.value)
    else:
        fault = _list_hint(answer, right) if kind == "list" else _partition_hint(answer, right)
    verdict = "✓ Correct." if fault is None else f"✗ Not yet. {fault} {hint}"
    return tag("p", prose(verdict), class_="symlib-verdict", data_correct=str(fault is None).lower())


def answer_box(answer: Any, *, basis: Basis | None = None, hint: str = "") -> Explorer:
    """A box that accepts anything equal to `answer`: a function, a scalar, a list of scalars or a Partition.

    With `basis`, a function must be written out in that basis. `hint` is added after a wrong answer, and may
    hold `$LaTeX$`. The reader may type whichever symbols the answer holds.

    >>> from symlib import e, p
    >>> "Correct" in answer_box(p[2], basis=e)(answer="e1^2 - 2 e2").html()
    True
    """
    if basis is not None:
        check_basis(basis)
        answer = basis(answer)
    if isinstance(answer, Partition):
        return checked_answer(kind="partition", expected=spell(answer), hint=hint)
    if isinstance(answer, SymmetricFunction):
        kind, values = "function", list(answer.terms.values())
        expected = re.sub(r"\[([0-9]{2,})\]", r"[\1,]", repr(answer))
    else:
        kind = "list" if isinstance(answer, Sequence) else "scalar"
        values = list(map(exact, answer if kind == "list" else [answer]))
        expected = ", ".join(map(str, values)) + ("," if kind == "list" else "")
    symbols = sorted({str(x) for value in values if is_symbolic(value) for x in value.free_symbols})
    return checked_answer(
        kind=kind, expected=expected, basis=basis or "", symbols=" ".join(symbols), hint=hint
    )

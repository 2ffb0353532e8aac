"""The controls of an explorer. Each holds text, and reads a checked value from it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any

from ..base.arguments import brief
from ..base.limits import WorkLimitError, work_limit
from ..base.scalars import exact
from ..reading.partitions import plain_characters, spell
from ..ring import BASES
from ..shapes.partitions import Partition

Texts = Mapping[str, str]
"""The state of an explorer: the text of each control, by name."""


class Control:
    """A labelled input. `kind` tells controls.js what to draw."""

    kind: str
    max_length = 2000
    """Longer text is refused unread."""

    def __init__(self, label: str, default: Any) -> None:
        self.label = label
        self.default = default if isinstance(default, str) else self.spell(default)

    def spell(self, value: Any) -> str:
        """The text for a Python value."""
        return str(value)

    def read(self, text: str, texts: Texts) -> Any:
        """The value of the text, given every control's text. Bad text raises ValueError."""
        raise NotImplementedError

    def describe(self) -> dict[str, Any]:
        """What controls.js needs to know."""
        return {"kind": self.kind, "label": self.label}


class PartitionPicker(Control):
    """A clickable diagram beside a text box. `any_order` may depend on the other controls' text."""

    kind = "partition"

    def __init__(
        self,
        label: str,
        default: Iterable[int],
        *,
        max_weight: int,
        any_order: bool | Callable[[Texts], bool] = False,
    ) -> None:
        super().__init__(label, default)
        self.max_weight = max_weight
        self.any_order = any_order

    def spell(self, value: Any) -> str:
        parts = tuple(value) if isinstance(value, Iterable) else (value,)
        return spell(parts)

    def read(self, text: str, texts: Texts) -> Partition:
        any_order = self.any_order(texts) if callable(self.any_order) else self.any_order
        mend = f"This explorer goes up to {self.max_weight} boxes; choose a smaller partition."
        try:
            with work_limit(10_000):
                shape = Partition.parse(text, any_order=any_order)
        except WorkLimitError:
            raise ValueError(f"{brief(text)} has too many parts. {mend}") from None
        if shape.weight > self.max_weight:
            raise ValueError(f"{brief(text)} has {shape.weight} boxes. {mend}")
        return shape

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"maxWeight": self.max_weight}


class Slider(Control):
    """A whole number in a range."""

    kind = "slider"

    def __init__(self, label: str, default: int, low: int, high: int) -> None:
        super().__init__(label, default)
        self.low, self.high = low, high

    def read(self, text: str, texts: Texts) -> int:
        if not re.fullmatch("-?[0-9]{1,9}", text.strip()) or not self.low <= int(text) <= self.high:
            raise ValueError(f"{self.label} cannot be {brief(text)}; choose from {self.low} to {self.high}.")
        return int(text)

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"min": self.low, "max": self.high}


class Choice(Control):
    """One of a few options, each a short key with a label."""

    kind = "choice"

    def __init__(self, label: str, default: str, options: Mapping[str, str]) -> None:
        super().__init__(label, default)
        self.options = dict(options)

    def read(self, text: str, texts: Texts) -> Any:
        if text not in self.options:
            raise ValueError(f"{brief(text)} is not an option; choose one of {', '.join(self.options)}.")
        return text

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"options": list(self.options.items())}


class BasisChoice(Choice):
    """One of the bases."""

    def __init__(self, label: str, default: str) -> None:
        super().__init__(
            label, default, {key: f"{basis.typed}: {basis.title}" for key, basis in BASES.items()}
        )

    def read(self, text: str, texts: Texts) -> Any:
        return BASES[super().read(text, texts)]


class Selection(Control):
    """A position that buttons in the result set, such as a page number. Any other change returns it to 0."""

    kind = "selection"

    def __init__(self, label: str) -> None:
        super().__init__(label, 0)

    def read(self, text: str, texts: Texts) -> int:
        if not re.fullmatch("[0-9]{1,9}", text):
            raise ValueError(f"{self.label} cannot be {brief(text)}; change any control to start again.")
        return int(text)


class TextBox(Control):
    """Text that `reader` turns into a value. With `submit`, it is read only when that button is pressed."""

    kind = "text"

    def __init__(
        self, label: str, default: str, reader: Callable[[str, Texts], Any], *, submit: str | None = None
    ) -> None:
        super().__init__(label, default)
        self.reader = reader
        self.submit = submit

    def read(self, text: str, texts: Texts) -> Any:
        return self.reader(text, texts)

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"submit": self.submit}


class TextArea(TextBox):
    """Text of several lines, such as a column pasted from a spreadsheet."""

    kind = "area"
    max_length = 200_000


class MatrixGrid(Control):
    """A square matrix of exact numbers: a grid of inputs and a choice of size, above the same matrix as text.

    Semicolons, new lines or brackets end the rows. Commas, tabs or else spaces part the entries, and a blank
    is 0. `matrixCells` in controls.js splits the text in the same way.
    """

    kind = "matrix"

    def __init__(self, label: str, default: Iterable[Iterable[Any]], *, max_order: int) -> None:
        super().__init__(label, default)
        self.max_order = max_order

    def spell(self, value: Any) -> str:
        rows = value.tolist() if hasattr(value, "tolist") else value
        return "; ".join(", ".join(map(str, row)) for row in rows)

    def read(self, text: str, texts: Texts) -> list[list[Any]]:
        bare = re.sub(r"[\[\]{}()]", "", re.sub(r"[\]})]\s*,?\s*[\[{(]", ";", text))
        lines = [line for line in re.split(r"[;\r\n]", bare) if line.strip()] or ["0"]
        if len(lines) > self.max_order:
            raise ValueError(f"This matrix has {len(lines)} rows; the explorer goes up to {self.max_order}.")
        rows = [re.split(r"[,\t]", line) if re.search(r"[,\t]", line) else line.split() for line in lines]
        for i, row in enumerate(rows, 1):
            if len(row) != len(rows):
                raise ValueError(
                    f"Row {i} has length {len(row)}, but the number of rows is {len(rows)}. "
                    "Make the matrix square, as in 1, 2; 3, 4."
                )
        return [[_entry(x.strip(), i, j) for j, x in enumerate(row, 1)] for i, row in enumerate(rows, 1)]

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"maxOrder": self.max_order}


def _entry(text: str, row: int, column: int) -> Any:
    number = plain_characters(text) or "0"
    if len(number) > 12 or not re.fullmatch(r"[-+]?([0-9]+/0*[1-9][0-9]*|[0-9]+\.?[0-9]*|\.[0-9]+)", number):
        raise ValueError(
            f"Row {row}, column {column} holds {brief(text)}. "
            "Type a number of at most 12 characters, such as -3, 2/5 or 0.25."
        )
    return exact(Fraction(number))


class Setting(Control):
    """Text that the author fixes. The reader cannot change it, and an explorer that has one has no link."""

    kind = "setting"

    def __init__(self) -> None:
        super().__init__("Setting", "")

    def read(self, text: str, texts: Texts) -> str:
        return text

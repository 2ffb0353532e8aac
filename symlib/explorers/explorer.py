"""An explorer: a pure function from values to HTML, with the controls that supply the values."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from ..base.arguments import brief
from ..drawing.markup import tag
from ..reading.numbers import Understood
from .controls import Control, Texts
from .layout import reading

if TYPE_CHECKING:
    from .widget import ExplorerWidget

REGISTRY: dict[str, Explorer] = {}
"""Every explorer by name. The page finds them here."""


class Explorer:
    """Shows as an ipywidget in Jupyter, and live in the book. Call it to choose its starting values.

    >>> from symlib.explorers import portrait
    >>> portrait(shape=[4, 3, 1])
    portrait(shape='4,3,1', basis='m', page='0')
    """

    def __init__(
        self, render: Callable[..., str], title: str, controls: Mapping[str, Control], texts: Texts
    ) -> None:
        self.name = render.__name__
        self.title = title
        self.controls = dict(controls)
        self.texts = dict(texts)
        self.__doc__ = render.__doc__
        self._render = render

    def __call__(self, **values: Any) -> Explorer:
        started = Explorer(self._render, self.title, self.controls, self.texts | self.spell(values))
        started.html()
        return started

    def __repr__(self) -> str:
        shown = (f"{k}={text!r}" for k, text in self.texts.items() if self.controls[k].kind != "setting")
        return f"{self.name}({', '.join(shown)})"

    def spell(self, values: Mapping[str, Any]) -> dict[str, str]:
        """The controls' text for some Python values."""
        for name in values.keys() - self.controls.keys():
            raise TypeError(f"{self.name} has no control {brief(name)}; it has {', '.join(self.controls)}.")
        return {k: v if isinstance(v, str) else self.controls[k].spell(v) for k, v in values.items()}

    def respond(self, texts: Texts) -> dict[str, Any]:
        """The reply to a state: the result's HTML (None after an error), the errors, and what pickers and grids show.

        An error of the function itself, rather than of one control, has the key "".
        """
        state = {name: str(texts.get(name, text)) for name, text in self.texts.items()}
        values, errors, html, readings = {}, {}, None, []
        for name, text in state.items():
            try:
                if len(text) > (longest := self.controls[name].max_length):
                    raise ValueError(f"This text has {len(text):,} characters; shorten it to {longest:,}.")
                values[name] = self.controls[name].read(text, state)
                if isinstance(values[name], Understood):
                    readings.append(reading(name, self.controls[name].label, values[name]))
                    values[name] = values[name].value
            except ValueError as error:
                errors[name] = _report(error)
        if not errors:
            try:
                html = "".join(readings) + self._render(**values)
            except ValueError as error:
                errors[""] = _report(error)
        parts = {
            name: drawn
            for name, value in values.items()
            if (drawn := self.controls[name].drawn(value)) is not None
        }
        return {"texts": state, "html": html, "errors": errors, "parts": parts}

    def _start(self) -> dict[str, Any]:
        reply = self.respond({})
        for error in reply["errors"].values():
            raise ValueError(error["message"])
        return reply

    def html(self) -> str:
        """The result for the starting values."""
        return str(self._start()["html"])

    def describe(self) -> dict[str, Any]:
        """What controls.js needs to draw the controls."""
        controls = [{"name": name, **control.describe()} for name, control in self.controls.items()]
        return {"title": self.title, "controls": controls}

    def widget(self) -> ExplorerWidget:
        """A new ipywidget for this explorer."""
        from .widget import ExplorerWidget

        return ExplorerWidget(self.describe(), self.respond, self.spell)

    def _repr_html_(self) -> str:
        start = self._start()
        output = tag("div", start.pop("html"), data_output="", class_="symlib-output mathjax_process")
        spec = json.dumps(self.describe() | {"start": start}, ensure_ascii=False)
        return tag("div", output, class_="symlib-explorer", data_explorer=self.name, data_spec=spec)

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        bundle: dict[str, Any] = {"text/plain": repr(self), "text/html": self._repr_html_()}
        if "ipykernel" in sys.modules:
            bundle = {**self.widget()._repr_mimebundle_(), **bundle}
        return bundle


def _report(error: ValueError) -> dict[str, Any]:
    """An error as data: its sentence, the spellings to offer, and the place in the text."""
    return {
        "message": str(error),
        "spellings": list(getattr(error, "spellings", ())),
        "span": getattr(error, "span", None),
    }


def explorer(title: str, /, **controls: Control) -> Callable[[Callable[..., str]], Explorer]:
    """Make an explorer of a function that takes one argument for each control and returns HTML."""

    def register(render: Callable[..., str]) -> Explorer:
        made = Explorer(
            render, title, controls, {name: control.default for name, control in controls.items()}
        )
        REGISTRY[made.name] = made
        return made

    return register

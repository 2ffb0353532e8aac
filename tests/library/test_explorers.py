"""Explorers as Python objects. The browser tests operate them."""

import re
from xml.etree import ElementTree

import ipywidgets
import pytest

from support import text_of
from symlib import explorers
from symlib.explorers.explorer import REGISTRY

PUBLIC = [REGISTRY[name] for name in explorers.__all__ if name in REGISTRY]
each_explorer = pytest.mark.parametrize("explorer", PUBLIC, ids=lambda explorer: explorer.name)


def edge_cases(control):
    if control.kind == "partition":
        return ["∅", "1", f"{control.max_weight},", f"1^{control.max_weight}"]
    if control.kind == "slider":
        return [str(control.low), str(control.high)]
    return {"choice": list(getattr(control, "options", ())), "selection": ["1", "999999"]}.get(
        control.kind, []
    )


@each_explorer
def test_the_ends_of_each_control_give_a_result_or_a_sentence(explorer):
    assert len(ElementTree.fromstring(f"<div>{explorer.html()}</div>")) > 0
    for name, control in explorer.controls.items():
        for text in edge_cases(control):
            reply = explorer.respond({name: text})
            if reply["errors"]:  # only a clash with another control is acceptable
                assert len(explorer.controls) > 1 and reply["errors"].keys() == {""}, (
                    name,
                    text,
                    reply["errors"],
                )
                assert reply["errors"][""]["message"].endswith(".")
            else:
                assert len(ElementTree.fromstring(f"<div>{reply['html']}</div>")) > 0


@each_explorer
@pytest.mark.parametrize("typed", ['<img src=x onerror="alert(1)">', r"$\href{x}{alert}$ \(x\)", "1" * 10**5])
def test_typed_markup_never_reaches_the_result(explorer, typed):
    for name in explorer.controls:
        reply = explorer.respond({name: typed})
        assert name in reply["errors"] or not re.search(r"<img|\\href", reply["html"] or "")


def test_order_matters_only_for_schur_functions():
    assert explorers.change_of_basis.respond({"index": "1,3", "source": "m"})["parts"] == {"index": [3, 1]}
    errors = explorers.change_of_basis.respond({"index": "1,3", "source": "s"})["errors"]
    assert "out of order" in errors["index"]["message"]


def test_bad_starting_values_raise():
    with pytest.raises(ValueError, match="up to 12 boxes"):
        explorers.portrait(shape=[13])
    with pytest.raises(TypeError, match="no control 'size'"):
        explorers.portrait(size=3)


def test_the_widget_follows_python_and_keeps_its_last_good_result():
    widget = explorers.portrait.widget()
    assert isinstance(widget, ipywidgets.Widget)
    widget.update(shape=[4, 3, 1])
    widget.update(shape="1,2")
    assert "70 standard tableaux" in text_of(widget.output.value)

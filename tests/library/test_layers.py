"""Imports run one way, pictures load by topic, and costs stay apart from the mathematics."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib import import_module
from importlib.util import resolve_name
from inspect import getdoc

import pytest

import symlib
from support import ROOT
from symlib.values import TOPICS

FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in (ROOT / "symlib").rglob("*.py")
}
TREES = {name: ast.parse(path.read_text("utf-8")) for name, path in FILES.items()}
LAYERS = [
    {"values"}, {"base"}, {"reading"}, {"shapes"}, {"counts"}, {"ring"}, {"expressions"},
    set(TOPICS), {"drawing"}, {"explorers"}, {"__init__"},
]  # fmt: skip


def imports(name):
    """The modules of symlib that a module imports anywhere, inside its functions too."""
    for node in ast.walk(TREES[name]):
        if isinstance(node, ast.Import):
            assert not any(alias.name.startswith("symlib") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
            for alias in node.names if base.startswith("symlib") else ():
                full = f"{base}.{alias.name}"
                yield next(x for x in (full, f"{full}.__init__", base, f"{base}.__init__") if x in FILES)


def layer(name):
    """A folder that is in no layer is an error."""
    (number,) = (i for i, folders in enumerate(LAYERS) if name.split(".")[1] in folders)
    return number


def calls(name, *functions):
    for node in ast.walk(TREES[name]):
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in functions:
            yield node


def test_imports_run_one_way():
    graph = {name: set(imports(name)) for name in FILES}
    assert [(name, other) for name in graph for other in graph[name] if layer(other) > layer(name)] == []
    assert set(TopologicalSorter(graph).static_order()) == set(FILES)  # it raises on a cycle


def test_only_the_hook_for_pictures_imports_upward_by_name():
    """The other two load their own contents on first use."""
    by_name = {name for name in FILES if any(calls(name, "import_module", "__import__"))}
    assert by_name == {"symlib.values", "symlib.__init__", "symlib.drawing.__init__"}


def run(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True, timeout=120).split()


@pytest.mark.parametrize(
    ("value", "topics"),
    [
        ("s[1]", set()),
        ("character_table(3)", set()),
        ("drawing.equation(s[1], 1)", set()),
        ("series.tail_power(2, 4)", {"series"}),
        ("operators.solve_monomial([2])", {"operators"}),
    ],
)
def test_showing_a_value_loads_only_its_own_topic(value, topics):
    loaded = run(
        f"import sys, symlib; symlib.{value.replace('(s[', '(symlib.s[')}._repr_html_(); print(*sys.modules)"
    )
    assert {name.split(".")[1] for name in loaded if name.startswith("symlib.")} & set(TOPICS) == topics


def test_the_first_display_may_come_from_many_threads():
    code = """if True:
        import sys, threading, symlib
        from concurrent.futures import ThreadPoolExecutor
        sys.setswitchinterval(1e-6)
        values = [symlib.s[1], symlib.Partition([2]), symlib.series.tail_power(2, 4), symlib.immanants([[1]])] * 4
        gate = threading.Barrier(len(values))
        def show(value):
            gate.wait()
            return value._repr_latex_() + value._repr_html_()
        with ThreadPoolExecutor(len(values)) as pool:
            shown = list(pool.map(show, values))
        print(shown == [value._repr_latex_() + value._repr_html_() for value in values])"""
    assert run(code) == ["True"]


def prices_in(call):
    """The arithmetic with constants in a call's own arguments, apart from what is passed on to a cost."""
    waiting = list(call.args)
    while waiting:
        node = waiting.pop()
        if isinstance(node, ast.BinOp) and any(isinstance(x, ast.Constant) for x in (node.left, node.right)):
            yield ast.unparse(node)
        elif isinstance(node, ast.BinOp):
            waiting += [node.left, node.right]


def test_every_cost_formula_has_a_name_and_a_reason():
    charges = [call for name in FILES for call in calls(name, "require", "spend", "meter", "charge")]
    assert len(charges) > 100
    assert [price for call in charges for price in prices_in(call)] == []
    assert list(prices_in(ast.parse("require(steps + 10 * n, job)").body[0].value)) == ["10 * n"]
    costs = [node for name in FILES if name.endswith(".costs") for node in TREES[name].body]
    assert [
        node.name for node in costs if isinstance(node, ast.FunctionDef) and not ast.get_docstring(node)
    ] == []


@pytest.mark.parametrize(
    "name", sorted(name for name, path in FILES.items() if "\n__all__" in path.read_text("utf-8"))
)
def test_public_names_have_docstrings(name):
    module = import_module(name.removesuffix(".__init__"))
    assert [name for name in module.__all__ if not getdoc(getattr(module, name))] == []


def test_an_unknown_name_is_an_attribute_error():
    assert "hammond" in dir(symlib) and not hasattr(symlib, "hamond")
    assert "table" in dir(symlib.drawing) and not hasattr(symlib.drawing, "tabel")

"""Pictures, formulas and tables for notebooks and pages. Each name loads only the topic that it draws."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .diagrams import diagram, tableau_diagram
    from .distributions import dot_plot
    from .expansions import combination_table, grouping_diagram
    from .formulas import equation
    from .graphs import cycle_diagram, hasse_diagram
    from .grids import labelled_table, table
    from .lattice_paths import word_diagram
    from .markup import Figure, gallery
    from .matrices import matrix_diagram
    from .plots import axes

__all__ = [
    "Figure",
    "axes",
    "combination_table",
    "cycle_diagram",
    "diagram",
    "dot_plot",
    "equation",
    "gallery",
    "grouping_diagram",
    "hasse_diagram",
    "labelled_table",
    "matrix_diagram",
    "table",
    "tableau_diagram",
    "word_diagram",
]

_HOMES = {
    "Figure": "markup",
    "axes": "plots",
    "combination_table": "expansions",
    "cycle_diagram": "graphs",
    "diagram": "diagrams",
    "dot_plot": "distributions",
    "equation": "formulas",
    "gallery": "markup",
    "grouping_diagram": "expansions",
    "hasse_diagram": "graphs",
    "labelled_table": "grids",
    "matrix_diagram": "matrices",
    "table": "grids",
    "tableau_diagram": "diagrams",
    "word_diagram": "lattice_paths",
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name in _HOMES:
            return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        if name.isidentifier() and find_spec(f"{__name__}.{name}"):  # as in symlib.drawing.series.monomial
            return import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__

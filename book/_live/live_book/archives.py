"""Python for the page: Pyodide, and symlib and SymPy as zips of bytecode."""

from __future__ import annotations

import shutil
import zipfile
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path

from sphinx.errors import ExtensionError

from . import node
from .node import LIVE, MODULES

_PYODIDE = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip"]


def write(target: Path) -> dict[str, str]:
    """Put the three parts into a folder, and return the names that their contents give them."""
    pyodide, symlib, sympy = target / "pyodide", target / "symlib.zip", target / "sympy.zip"
    pyodide.mkdir(parents=True)
    for name in _PYODIDE:
        shutil.copy(MODULES / "pyodide" / name, pyodide)
    _zip(symlib, [LIVE.parent.parent / "symlib", LIVE / "page_python"])
    _zip(sympy, map(_package_folder, ["sympy", "mpmath"]))
    _precompile(symlib)
    # Bytecode is larger than source, so of these two only what a start loads is compiled.
    _precompile(pyodide / "python_stdlib.zip", imports=["page_python"], path=[symlib])
    _precompile(sympy, optimize=2, imports=["sympy"], path=[sympy])
    return {part.stem: _name_by_content(part) for part in (pyodide, symlib, sympy)}


def _name_by_content(part: Path) -> str:
    files = sorted(part.iterdir()) if part.is_dir() else [part]
    return part.rename(part.with_stem(f"{part.stem}-{node.digest(map(Path.read_bytes, files))}")).name


def _package_folder(name: str) -> Path:
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ExtensionError(f"{name} is not installed; run pip install -r requirements.txt.")
    return Path(spec.origin).parent


def _zip(target: Path, packages: Iterable[Path]) -> None:
    """The packages' sources without their tests. Dates are left out, so equal sources give equal bytes."""
    with zipfile.ZipFile(target, "w") as archive:
        for package in packages:
            for path in sorted(package.rglob("*.py")):
                name = path.relative_to(package.parent)
                if not {"tests", "benchmarks"} & set(name.parts):
                    archive.writestr(
                        zipfile.ZipInfo(name.as_posix()), path.read_bytes(), zipfile.ZIP_DEFLATED
                    )


def _precompile(
    archive: Path, optimize: int = 0, imports: Sequence[str] = (), path: Sequence[Path] = ()
) -> None:
    """Replace an archive's sources by bytecode: those that the imports load, or else all.

    The last result is kept with the npm modules.
    """
    inputs = [archive, *path, LIVE / "precompile.mjs", Path(__file__)]
    kept = MODULES / f".{archive.stem}-{node.digest(map(Path.read_bytes, inputs))}.zip"
    if not kept.exists():
        for old in MODULES.glob(f".{archive.stem}-*.zip"):
            old.unlink(missing_ok=True)
        request = {
            "archive": str(archive),
            "optimize": optimize,
            "imports": imports,
            "path": [*map(str, path)],
        }
        node.run("precompile.mjs", request)
        shutil.copy(archive, kept)
    shutil.copy(kept, archive)

"""The licences of what the site bundles."""

from __future__ import annotations

import json
from importlib import metadata
from pathlib import Path

from sphinx.errors import ExtensionError

from .node import LIVE

# Python distributions whose code, scripts or styles end up in the site.
_SHIPPED = [
    "sympy",
    "mpmath",
    "sphinx",
    "sphinx-book-theme",
    "pydata-sphinx-theme",
    "sphinx-copybutton",
    "sphinx-design",
    "sphinx-togglebutton",
    "sphinx-proof",
    "sphinx-exercise",
    "sphinx-thebe",
    "myst-nb",
    "pygments",
]


def write(target: Path) -> None:
    """One file with the licence of everything that the site bundles."""
    texts = {path.stem: path.read_text("utf-8") for path in sorted((LIVE / "licences").iterdir())}
    packages = json.loads((LIVE / "package-lock.json").read_text("utf-8"))["packages"]
    for folder, package in packages.items():
        if folder and not package.get("dev"):
            for path in sorted((LIVE / folder).glob("LICENSE*")):
                texts[f"{folder.removeprefix('node_modules/')} {package['version']}"] = path.read_text(
                    "utf-8"
                )
    for name in _SHIPPED:
        distribution = metadata.distribution(name)
        files = [f for f in distribution.files or [] if "LICENSE" in f.name.upper()]
        if not files:
            raise ExtensionError(f"{name} has no licence file to ship.")
        texts[f"{name} {distribution.version}"] = "\n\n".join(f.read_text("utf-8") for f in files)
    rule = "=" * 79
    target.write_text(
        "".join(f"{rule}\n{name}\n{rule}\n\n{text}\n\n" for name, text in texts.items()), "utf-8"
    )

"""This program as a wheel would hold it, whether it runs from a clone or is installed."""

from __future__ import annotations

import tomllib
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

import overhaul

_NAME = "overhaul-planner"


class Project(NamedTuple):
    files: dict[str, Path]
    """By their place in site-packages."""
    requirements: list[str]
    licence: str


def this_project() -> Project:
    root = Path(overhaul.__file__).parent.parent
    return _clone(root) if (root / "addin" / "bundle").is_dir() else _installed()


def _clone(root: Path) -> Project:
    """From pyproject.toml, since what pip noted of a clone goes out of date."""
    settings = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))
    layout = settings["tool"]["setuptools"]
    homes, data = layout["package-dir"], layout["package-data"]
    files = {}
    for package in layout["packages"]:
        top = max((name for name in homes if f"{package}.".startswith(f"{name}.")), key=len)
        folder = root.joinpath(homes[top], *package.removeprefix(top).split("."))
        for pattern in ["*.py", *data.get("*", []), *data.get(package, [])]:
            for path in filter(Path.is_file, folder.glob(pattern)):
                files[f"{package.replace('.', '/')}/{path.relative_to(folder).as_posix()}"] = path
    return Project(files, settings["project"]["dependencies"], (root / "LICENSE").read_text("utf-8"))


def _installed() -> Project:
    installed = distribution(_NAME)
    ours = [file for file in installed.files or [] if file.parts[0] == "overhaul" and file.suffix != ".pyc"]
    files = {file.as_posix(): Path(file.locate()) for file in ours}
    return Project(files, installed.requires or [], installed.read_text("licenses/LICENSE") or "")

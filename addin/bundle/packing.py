"""Putting the zip together. It holds no clock time, so the same inputs give the same files."""

from __future__ import annotations

import hashlib
import io
import re
import tempfile
import zipfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from overhaul import __version__
from overhaul.data.findings import refusal
from overhaul.defaults import LANGUAGES
from overhaul.wording import Voice
from overhaul.workbook_templates.__main__ import workbooks

from . import layout
from .embeddable import Embeddable
from .project import this_project
from .wheels import fetch_wheels, metadata, unpacked

_LIBRARIES = "Lib/site-packages"
_SEARCHED = [_LIBRARIES, f"{_LIBRARIES}/win32", f"{_LIBRARIES}/win32/lib"]  # as pywin32.pth would have it
_BESIDE_PYTHON = "pywin32_system32/"  # where Windows finds these DLLs with no installing
_UNUSED = re.compile(
    r"""pulp/solverdir/cbc/(?!win/i64/)
      | xlwings/(pro/|xlwingslib\.|addin/) | xlwings-.*/LICENSE_PRO  # PRO is not free to pass on
      | PyWin32\.chm | (pythonwin|adodbapi|isapi)/ | win32/(scripts|include|libs)/ | win32/pythonservice\.exe
      | win32comext/(?!shell/) | win32com/HTML/ | win32.*/(demos|test)/ | pulp/tests/ | [^/]+\.pth$""",
    re.VERBOSE | re.IGNORECASE,
)
_LICENCE = re.compile(r"(?:[^/]+\.dist-info/(?:licenses/|(?=licen[cs]e|copying|notice))|.*/(?=coin-license))(.+)", re.I)


def build_bundle(python: Embeddable) -> bytes:
    if not find_spec("pip"):
        raise refusal("bundle.no_pip")
    project = this_project()
    runtime = python.searching([folder.replace("/", "\\") for folder in _SEARCHED])
    runtime |= {f"{_LIBRARIES}/{name}": path.read_bytes() for name, path in project.files.items()}
    runtime[f"{_LIBRARIES}/win32com/gen_py/__init__.py"] = b""  # a cache of its own, not the shared one in TEMP
    licences = {"overhaul-planner/LICENSE": project.licence.encode()}
    licences |= {f"python/{name}": data for name, data in python.files.items() if name.startswith("LICENSE")}
    parts = [f"Overhaul Planner {__version__}", f"Python {python.version}  sha256:{python.sha256}"]
    with tempfile.TemporaryDirectory() as folder:
        for wheel in fetch_wheels(project.requirements, python.version, Path(folder)):
            about = metadata(wheel)
            parts.append(f"{about['Name']} {about['Version']}  sha256:{_checksum(wheel.read_bytes())}")
            for name, data in _used(wheel):
                runtime[name] = data
                if licence := _LICENCE.fullmatch(name.removeprefix(f"{_LIBRARIES}/")):
                    licences[f"{about['Name'].lower()}/{licence[1]}"] = data
    files = layout.scripts() | {"README.txt": _read_me(parts)}
    for top, held in ((layout.PYTHON, runtime), (layout.LICENCES, licences), (layout.WORKBOOKS, dict(workbooks()))):
        files |= {f"{top}/{name}": data for name, data in sorted(held.items())}
    files[layout.MANIFEST] = "".join(f"{_checksum(data)}  {name}\n" for name, data in files.items()).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _used(wheel: Path) -> Iterator[tuple[str, bytes]]:
    for name, data in unpacked(wheel):
        if name.startswith(_BESIDE_PYTHON):
            yield name.removeprefix(_BESIDE_PYTHON), data
        elif not _UNUSED.match(name):
            yield f"{_LIBRARIES}/{name}", data


def _read_me(parts: list[str]) -> bytes:
    sections = [layout.NAME, *(Voice(language).say("bundle.read_me") for language in LANGUAGES), "\n".join(parts)]
    return ("\n\n".join(sections) + "\n").replace("\n", "\r\n").encode("utf-8-sig")


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
